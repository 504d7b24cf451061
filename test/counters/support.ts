import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from '../../src/common/log.ts';
import type { CounterTracker, Observation, Tracked } from '../../src/counters/model.ts';
import { openCounterTracker, type TrackerOptions } from '../../src/counters/tracker.ts';

export const TURN = 2 ** 32;
export const MINUTE = 60_000;
export const DAY = 86_400_000;
export const EPOCH = Date.UTC(2026, 0, 1);

/** Values by object, for row "1" or by row. An object whose name ends in 64 has 64 bits: `a64` is the twin of `a`. */
export type Values = Record<string, number | Record<string, number>>;
export type Extras = Partial<Observation> & { discontinuity?: number };

/** A scrape of one table that takes a second, on a device that started a day before minute 0. */
export function scrapeAt(minute: number, values: Values, extras: Extras = {}): Observation {
  const columns = Object.entries(values).map(([object, cells]) => {
    const byRow = typeof cells === 'number' ? { 1: cells } : cells;
    const bits = object.endsWith('64') ? (64 as const) : (32 as const);
    const twin = `${object}64` in values ? `${object}64` : undefined;
    return { object, bits, twin, rows: Object.keys(byRow), values: Object.values(byRow) };
  });
  const { discontinuity, ...overrides } = extras;
  const discontinuities = discontinuity === undefined ? undefined : new Map([['1', discontinuity]]);
  return {
    device: 'switch',
    startedAt: EPOCH + minute * MINUTE,
    finishedAt: EPOCH + minute * MINUTE + 1000,
    uptimeTicks: Math.round((DAY + minute * MINUTE) / 10),
    tables: [{ columns, discontinuities }],
    ...overrides,
  };
}

export function shown(tracked: Tracked, object = 'a', mode = 'extend', position = 0) {
  return tracked.columns.get(object).values(mode)[position];
}

/** What Prometheus makes of a series: any fall is a restart from zero. */
export function counted(samples: number[]) {
  return samples
    .slice(1)
    .reduce((sum, next, at) => sum + (next >= samples[at] ? next - samples[at] : next), 0);
}

export async function until(condition: () => boolean | Promise<boolean>) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 1000) throw new Error(`never happened: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

/** Call inside `describe`: trackers and folders are cleared away after each test. */
export function useTrackers() {
  const trackers: CounterTracker[] = [];
  const folders: string[] = [];
  const warnings: string[] = [];
  afterEach(async () => {
    for (const tracker of trackers.splice(0)) await tracker.close();
    for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
    warnings.length = 0;
  });
  return {
    warnings,
    newFolder() {
      const folder = mkdtempSync(join(tmpdir(), 'mibmeter-'));
      folders.push(folder);
      return folder;
    },
    async open(options: Partial<TrackerOptions> = {}) {
      const log = createLogger('warn', 'logfmt', (line) => warnings.push(line));
      const defaults = { maxSeries: 1e6, retentionMillis: 7 * DAY, log, now: () => EPOCH };
      const tracker = await openCounterTracker({ ...defaults, ...options });
      trackers.push(tracker);
      return tracker;
    },
  };
}
