/**
 * Steady traffic on one port, read by several scrapers from an agent that caches its counters. It runs the
 * real observer, tracker and sampler on a virtual clock. `npx tsx test/counters/steady-simulation.ts` prints figures.
 */

import { pathToFileURL } from 'node:url';
import { createLogger } from '../../src/common/log.ts';
import { openCounterTracker } from '../../src/counters/tracker.ts';
import { Answers } from '../../src/scrape/answers/answers.ts';
import { SYS_UP_TIME } from '../../src/scrape/answers/system-objects.ts';
import { CounterObserver } from '../../src/scrape/counters/counter-observer.ts';
import { CounterSampler } from '../../src/scrape/counters/counter-sampler.ts';
import { VirtualClock } from '../support/virtual-time.ts';
import { seededRandom } from './simulation.ts';
import { counted, DAY, EPOCH, MINUTE, TURN } from './support.ts';

const OCTETS = '1.3.6.1.2.1.2.2.1.10';
const PACKET_OCTETS = 1200;

export interface Setup {
  /** Ranges a minute. */
  readonly wraps: number;
  readonly refreshMillis: number;
  /** Of each scraper, within the minute. */
  readonly offsets: readonly number[];
  readonly twin?: boolean;
  /** The port's packets are counted, and its speed is known. */
  readonly packets?: boolean;
  readonly sampling?: boolean;
  /** How long after the Counter32 the twin is read. */
  readonly skewMillis?: number;
  readonly minutes?: number;
  /** Minutes at the start that are left out of the count. */
  readonly warmUp?: number;
}

/** For each scraper: what Prometheus would count over the truth, less one. */
export async function simulateSteady(setup: Setup, random: () => number) {
  const clock = new VirtualClock();
  const realNow = Date.now;
  clock.install();
  const zero = performance.now();
  const now = () => performance.now() - zero;
  Date.now = () => EPOCH + now();
  try {
    return await clock.runUntil(run(setup, random, now));
  } finally {
    clock.uninstall();
    Date.now = realNow;
  }
}

async function run(setup: Setup, random: () => number, now: () => number) {
  const { wraps, refreshMillis, offsets, skewMillis = 0, minutes = 60, warmUp = 0 } = setup;
  const pause = (millis: number) => new Promise((resolve) => setTimeout(resolve, Math.round(millis)));
  const [start, phase] = [Math.floor(random() * 1000 * TURN), random() * refreshMillis];
  const refreshedAt = () => now() - (refreshMillis && (now() + phase) % refreshMillis);
  const octetsAt = (millis: number) => start + Math.floor(((millis + MINUTE) * wraps * TURN) / MINUTE);
  const stats = { packetsSent: 0 };
  const connection = {
    address: 'port',
    stats: { packetsSent: 1 },
    close() {},
    async read({ gets }) {
      stats.packetsSent++;
      const numberOf = (oid) =>
        oid === SYS_UP_TIME.oid ? Math.floor((DAY + now()) / 10) : octetsAt(refreshedAt()) % TURN;
      const cells = (oid) => [{ index: '', type: 'counter32', value: numberOf(oid) }];
      return new Map(gets.map((oid) => [oid, { cells: cells(oid), complete: true }]));
    },
  };
  const log = createLogger('error', 'logfmt', () => {});
  const tracker = await openCounterTracker({ maxSeries: 100, retentionMillis: DAY, log });
  const errors = [];
  const client = { connect: async () => connection };
  const sampler =
    setup.sampling && new CounterSampler({ client, tracker, onError: (error) => errors.push(error) });
  const observer = new CounterObserver(tracker, sampler || undefined);
  const limits = { speed: (1.2 * wraps * TURN) / MINUTE, largestFrame: 1522 };

  async function scrape() {
    const startedAt = Date.now();
    const answers = new Answers(connection, {});
    await answers.fetch([[SYS_UP_TIME]]);
    await pause(20);
    const column = (object, bits, value) => {
      const readAt = { first: Date.now(), last: Date.now() };
      return { object, bits, rows: ['1'], values: [bits === 32 ? value % TURN : value], readAt };
    };
    const truth = octetsAt(refreshedAt());
    const columns = [{ ...column(OCTETS, 32, truth), source: { indexOf: () => '1' } }];
    if (setup.packets) {
      Object.assign(columns[0], { port: { packets: ['packets'], limitsOf: () => limits } });
      columns.push(column('packets', 32, Math.floor(truth / PACKET_OCTETS)));
    }
    await pause(skewMillis * (0.9 + 0.2 * random()));
    if (setup.twin) {
      Object.assign(columns[0], { twin: 'twin' });
      columns.push(column('twin', 64, octetsAt(refreshedAt())));
    }
    const job = { credentials: { version: 2 }, auth: { name: 'public' } };
    const source = { job, address: 'port', connectOptions: { deadline: Infinity }, answers, startedAt };
    const tracked = await observer.observe(source, [{ columns }]);
    return { truth, shown: tracked.columns.get(OCTETS).values('extend')[0], atRisk: tracked.atRisk };
  }

  const scrapers = await Promise.all(
    offsets.map(async (offset) => {
      const seen = [];
      for (let minute = 0; minute < minutes; minute++) {
        await pause(minute * MINUTE + offset + 100 * random() - now());
        seen.push(await scrape());
      }
      return seen.slice(warmUp);
    }),
  );
  await tracker.close();
  if (errors.length > 0) throw errors[0];
  const errorOf = (seen) => counted(seen.map(({ shown }) => shown)) / (seen.at(-1).truth - seen[0].truth) - 1;
  return {
    errors: scrapers.map(errorOf),
    atRisk: scrapers.flat().filter(({ atRisk }) => atRisk > 0).length,
    samples: sampler ? sampler.stats().samples : 0,
  };
}

/** One to three scrapers, of which half the time two are within seconds of each other. */
export function randomOffsets(random: () => number) {
  const offsets = [0, random() * (random() < 0.5 ? 3000 : MINUTE), random() * MINUTE];
  return offsets.slice(0, 1 + Math.floor(random() * 3));
}

/** The most ranges that one scraper's interval can hold, since it sees whole refreshes. */
export function mostWraps({ wraps, refreshMillis }: Setup) {
  const longest = refreshMillis ? Math.ceil((MINUTE + 100) / refreshMillis) * refreshMillis : MINUTE;
  return (wraps * longest) / MINUTE;
}

export const CASES: Record<string, (random: () => number) => Setup> = {
  'lone counter': (random) => ({
    wraps: 0.9 * random() ** 0.3,
    refreshMillis: random() < 0.2 ? 0 : 30_000 * random(),
    offsets: randomOffsets(random),
    warmUp: 5,
  }),
  'with packet counts': (random) => ({ ...CASES['lone counter'](random), packets: true, warmUp: 15 }),
  'with a twin': (random) => ({
    ...CASES['lone counter'](random),
    wraps: 20 * random(),
    twin: true,
    warmUp: 0,
  }),
  'with a twin read seconds later': (random) => ({
    ...CASES['with a twin'](random),
    refreshMillis: 0,
    skewMillis: 5000 * random(),
    warmUp: 3,
  }),
  'with sampling': (random) => {
    const wraps = 20 * random();
    // No reading can tell how often a counter wrapped within one refresh.
    const refreshMillis = random() * Math.min(30_000, (0.45 * MINUTE) / wraps);
    return {
      ...CASES['lone counter'](random),
      wraps,
      refreshMillis,
      packets: true,
      sampling: true,
      minutes: 12,
      warmUp: 3,
    };
  },
};

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [seed = 1, runs = 200] = process.argv.slice(2).map(Number);
  for (const [name, setupOf] of Object.entries(CASES)) {
    const random = seededRandom(seed);
    const misses = [];
    for (let at = 0; at < runs; at++) {
      const setup = setupOf(random);
      const { errors } = await simulateSteady(setup, random);
      if (errors.some((error) => Math.abs(error) > 0.0005))
        misses.push({ ...setup, most: mostWraps(setup), errors });
    }
    console.log(`${name}: ${runs - misses.length} of ${runs} within 0.05%`);
    const rounded = (_, value) => (typeof value === 'number' ? Number(value.toPrecision(4)) : value);
    for (const miss of misses) console.log(`  ${JSON.stringify(miss, rounded)}`);
  }
}
