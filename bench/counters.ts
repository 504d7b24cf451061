/** Cost of the counter state: `npx tsx bench/counters.ts`. */

import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createLogger } from '../src/common/log.ts';
import type { Observation } from '../src/counters/model.ts';
import { openCounterTracker } from '../src/counters/tracker.ts';
import { median } from './support/measure.ts';

const COLUMNS = 20;
const ROWS = 60;
const DEVICES = 1000;
const SERIES = COLUMNS * ROWS * DEVICES;
const MIB = 2 ** 20;
const START = Date.now();

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Row names are new strings each time, as they are when they come off the wire. */
function scrape(device: number, minute: number, value: number, firstRow = 1): Observation {
  const rows = (): string[] => Array.from({ length: ROWS }, (_, row) => `${row + firstRow}.${device}`);
  const columns = Array.from({ length: COLUMNS }, (_, column) => ({
    object: `1.3.6.1.2.1.2.2.1.${column}`,
    bits: 32 as const,
    rows: rows(),
    values: Array.from({ length: ROWS }, (_, row) => value + row),
  }));
  const startedAt = START + minute * 60_000;
  return {
    device: `device-${device}:161 public_v2`,
    startedAt,
    finishedAt: startedAt + 500,
    uptimeTicks: 1e6 + minute * 6000,
    tables: [{ columns, discontinuities: new Map(rows().map((row) => [row, 0])) }],
  };
}

async function memory(): Promise<number> {
  collectGarbage();
  await setTimeout(100);
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function timed<T>(work: () => Promise<T>): Promise<[T, number]> {
  const start = performance.now();
  return [await work(), performance.now() - start];
}

/** Scrapes every device once, and gives the median time that one took. */
async function round(minute: number, value: number): Promise<number> {
  const times: number[] = [];
  for (let device = 0; device < DEVICES; device++) {
    const observation = scrape(device, minute, value);
    times.push((await timed(() => tracker.observe(observation)))[1]);
    await setImmediate();
  }
  return median(times);
}

function report(what: string, amount: number, unit: string): void {
  console.log(`${what.padEnd(52)}${amount.toFixed(amount < 10 ? 2 : 0).padStart(8)} ${unit}`);
}

/** The median time for a scrape in which one row is new, after so many have come and gone. */
async function withRowsGone(gone: number): Promise<number> {
  const churning = await openCounterTracker({ maxSeries: SERIES, retentionMillis: 86_400_000, log });
  let minute = 0;
  for (let row = 0; row < gone; row += ROWS) await churning.observe(scrape(0, minute++, 0, row));
  const times: number[] = [];
  for (let row = gone; row < gone + 100; row++) {
    const observation = scrape(0, minute++, 0, row);
    times.push((await timed(() => churning.observe(observation)))[1]);
  }
  await churning.close();
  return median(times);
}

const directory = await mkdtemp(join(tmpdir(), 'mibmeter-bench-'));
const log = createLogger('warn', 'logfmt', (line) => process.stderr.write(line));
const open = () => openCounterTracker({ directory, maxSeries: SERIES, retentionMillis: 86_400_000, log });

const [tracker, openEmpty] = await timed(open);
report('Open an empty state', openEmpty, 'ms');
const empty = await memory();
await round(0, 4.2e9);
await round(1, 4.21e9);
report('Observe 1,200 counters, nothing to save (median)', await round(2, 4.22e9), 'ms');

const delay = monitorEventLoopDelay({ resolution: 1 });
delay.enable();
report('Observe 1,200 counters that all wrap, with fsync', await round(3, 1000), 'ms');
const [, closing] = await timed(() => tracker.close());
delay.disable();
report('Longest event loop stall while saving', delay.max / 1e6, 'ms');
report('Save 1.2 million series and close', closing, 'ms');

const used = (await memory()) - empty;
report('Memory for 1,000 devices', used / MIB, 'MiB');
report('Memory per million series', ((used / tracker.stats().series) * 1e6) / MIB, 'MiB');
const sizes = await Promise.all((await readdir(directory)).map((name) => stat(join(directory, name))));
report(
  'Disk per million series',
  ((sizes.reduce((sum, { size }) => sum + size, 0) / SERIES) * 1e6) / MIB,
  'MiB',
);

const [reopened, openFull] = await timed(open);
report('Open 1.2 million series', openFull, 'ms');
await reopened.close();
await rm(directory, { recursive: true });

report(
  'A scrape with a new row: after 50,000 over after 600',
  (await withRowsGone(50_000)) / (await withRowsGone(600)),
  'times',
);
