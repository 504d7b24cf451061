/** Devices with known traffic, scraped through the tracker. `npx tsx test/counters/simulation.ts` prints the figures. */

import { pathToFileURL } from 'node:url';
import { createLogger } from '../../src/common/log.ts';
import { openCounterTracker } from '../../src/counters/tracker.ts';
import { counted, DAY, EPOCH, MINUTE, TURN } from './support.ts';

const KINDS = ['steady', 'bursty', 'idle'] as const;
const ROWS_OF_EACH_KIND = 20;
const SCRAPES = 2500;
/** Chances per minute. */
const CHANCE = {
  reboot: 0.004,
  discontinuity: 0.004,
  clear: 0.01,
  dip: 0.002,
  missedScrape: 0.03,
  burst: 0.15,
};
/** A missed scrape doubles an interval, which must still stay under half a turn. */
const FASTEST_PER_MINUTE = TURN / 4.5;

type Event = 'none' | 'reboot' | 'discontinuity' | 'clear';

export function seededRandom(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / TURN;
  };
}

function newRow(kind: (typeof KINDS)[number], columns: number, random: () => number) {
  const speed = () => FASTEST_PER_MINUTE * 100 ** -random();
  const counters = Array.from({ length: columns }, () => ({
    value: Math.floor(random() * TURN),
    /** The truth since the last scrape. */
    passed: 0,
    heldBack: 0,
    lastRead: 0,
    lastShown: { extend: 0, raw: 0 },
  }));
  return { kind, counters, speeds: [speed(), speed()], on: false, discontinuity: 0, event: 'none' as Event };
}

type Row = ReturnType<typeof newRow>;

/** A minute of octets in and out, packets in and out, and errors. */
function runMinute(row: Row, random: () => number) {
  if (random() < CHANCE.burst) row.on = !row.on;
  const busy = row.kind === 'steady' ? 0.9 + 0.2 * random() : row.kind === 'bursty' && row.on ? random() : 0;
  const trickle = row.kind === 'idle' && random() < 0.2 ? 3000 * random() : 0;
  const octets = row.speeds.map((speed) => speed * busy + trickle);
  const amounts = [...octets, ...octets.map((amount) => amount / 700), random() < 0.02 ? 1 : 0];
  row.counters.forEach((counter, column) => {
    const amount = Math.ceil(amounts[column]);
    counter.value = (counter.value + amount) % TURN;
    counter.passed += amount;
  });
}

/** The break came part of the way through the minute that has just run. */
function zero(row: Row, event: Event, random: () => number) {
  const share = random();
  for (const counter of row.counters) counter.value = Math.floor(counter.passed * share);
  if (row.event === 'none' || row.event === 'clear') row.event = event;
}

function newTally() {
  return {
    /** Over the intervals with no break, in which the truth can be known. */
    traffic: Object.fromEntries(KINDS.map((kind) => [kind, { truth: 0, extend: 0, raw: 0 }])),
    announced: { breaks: 0, invented: 0 },
    clears: { breaks: 0, takenForWraps: 0 },
  };
}

export async function simulate(columns: number, seed: number, hasUptime = true) {
  const random = seededRandom(seed);
  const log = createLogger('error', 'logfmt', () => {});
  const tracker = await openCounterTracker({ maxSeries: 1e6, retentionMillis: DAY, log, now: () => EPOCH });
  const rows = KINDS.flatMap((kind) =>
    Array.from({ length: ROWS_OF_EACH_KIND }, () => newRow(kind, columns, random)),
  );
  const tally = newTally();
  let ticks = TURN - 50 * 6000;
  let missedLast = true;

  for (let minute = 0; minute < SCRAPES; minute++) {
    const rebooted = random() < CHANCE.reboot;
    ticks = rebooted ? Math.floor(random() * 6000) : (ticks + 6000) % TURN;
    for (const row of rows) {
      runMinute(row, random);
      if (rebooted) zero(row, hasUptime ? 'reboot' : 'clear', random);
      else if (random() < CHANCE.clear) zero(row, 'clear', random);
      else if (hasUptime && random() < CHANCE.discontinuity) {
        zero(row, 'discontinuity', random);
        row.discontinuity = (ticks - 1) >>> 0;
      }
    }
    missedLast = !missedLast && random() < CHANCE.missedScrape;
    if (missedLast) continue;
    const tracked = await tracker.observe(observationOf(rows, minute, hasUptime ? ticks : undefined, random));
    rows.forEach((row, position) => {
      account(
        tally,
        row,
        minute === 0,
        (column, mode) => tracked.columns.get(`${column}`).values(mode)[position],
      );
    });
  }
  await tracker.close();
  return tally;
}

function observationOf(rows: Row[], minute: number, uptimeTicks: number | undefined, random: () => number) {
  const names = rows.map((_, row) => `${row}`);
  const columns = rows[0].counters.map((_, column) => ({
    object: `${column}`,
    bits: 32 as const,
    rows: names,
    values: rows.map(({ counters, event }) => {
      const counter = counters[column];
      const dips =
        minute > 0 && event === 'none' && counter.value >= counter.lastRead && random() < CHANCE.dip;
      if (dips) return Math.ceil(counter.lastRead * (1 - random() / 200));
      counter.lastRead = counter.value;
      return counter.value;
    }),
  }));
  const discontinuities = new Map(rows.map((row, at) => [names[at], row.discontinuity]));
  const startedAt = EPOCH + minute * MINUTE;
  return {
    device: 'd',
    startedAt,
    finishedAt: startedAt + 500,
    uptimeTicks,
    tables: [{ columns, discontinuities }],
  };
}

function account(tally: ReturnType<typeof newTally>, row: Row, first: boolean, show) {
  let invented = false;
  row.counters.forEach((counter, column) => {
    const now = { extend: show(column, 'extend'), raw: show(column, 'raw') };
    const extend = counted([counter.lastShown.extend, now.extend]);
    // A dip holds traffic back for a scrape, so the truth is what passed since the last true reading.
    if (extend > counter.passed + counter.heldBack) invented = true;
    counter.heldBack = now.raw === counter.value ? 0 : counter.heldBack + counter.passed;
    if (!first && row.event === 'none') {
      const sums = tally.traffic[row.kind];
      sums.truth += counter.passed;
      sums.extend += extend;
      sums.raw += counted([counter.lastShown.raw, now.raw]);
    }
    counter.lastShown = now;
    counter.passed = 0;
  });
  if (!first && row.event === 'clear') {
    tally.clears.breaks++;
    if (invented) tally.clears.takenForWraps++;
  } else if (!first && row.event !== 'none') {
    tally.announced.breaks++;
    if (invented) tally.announced.invented++;
  }
  row.event = 'none';
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(3)}%`;
  const cases = { 'rows of five': [5, true], 'rows of five, no sysUpTime': [5, false], lone: [1, true] };
  for (const [name, [columns, hasUptime]] of Object.entries(cases)) {
    const { traffic, announced, clears } = await simulate(columns, Number(process.argv[2] ?? 1), hasUptime);
    console.log(name);
    for (const [kind, { truth, extend, raw }] of Object.entries(traffic)) {
      console.log(`  ${kind}: error ${percent(extend - truth, truth)}, raw ${percent(raw - truth, truth)}`);
    }
    console.log(
      `  reboots and discontinuities that invent traffic: ${announced.invented} of ${announced.breaks}`,
    );
    console.log(`  clears taken for wraps: ${clears.takenForWraps} of ${clears.breaks}`);
  }
}
