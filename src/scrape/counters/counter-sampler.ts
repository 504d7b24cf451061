/** Reads a device's fast Counter32 series between its scrapes, so that no wrap goes unseen. */

import type { CounterTable, CounterTracker, FastSeries } from '../../counters/model.ts';
import { RANGE } from '../../counters/rules/decide.ts';
import { SHORTEST_SAMPLE_MILLIS } from '../../counters/rules/rate.ts';
import { restartedBetween, type Uptime } from '../../counters/rules/restart.ts';
import type { SnmpClient } from '../../snmp/client.ts';
import { type ConnectOptions, SnmpError, type WalkOptions } from '../../snmp/model.ts';
import { Answers } from '../answers/answers.ts';
import { SYS_UP_TIME, uptimeTicksOf } from '../answers/system-objects.ts';
import { instanceOids, type SampledColumn, sampledColumnsOf, tablesOf } from './counter-sample.ts';

export interface SamplerOptions {
  readonly client: Pick<SnmpClient, 'connect'>;
  readonly tracker: CounterTracker;
  /** Hears of an error that the device did not cause. */
  readonly onError: (error: unknown) => void;
}

/** How a scrape reached the device, and what it found. */
export interface ScrapedDevice {
  readonly device: string;
  readonly address: string;
  readonly connectOptions: ConnectOptions;
  readonly walkOptions: WalkOptions;
  readonly uptime: Uptime | undefined;
  readonly tables: readonly CounterTable[];
  readonly fast: readonly FastSeries[];
}

export interface SamplerStats {
  series: number;
  samples: number;
  failures: number;
  packets: number;
}

interface SampledDevice extends Omit<ScrapedDevice, 'tables' | 'fast'> {
  /** By object. */
  readonly columns: Map<string, SampledColumn>;
  periodMillis: number;
  timer?: NodeJS.Timeout;
}

/** A counter then moves a third of its range, which leaves room for a burst or one lost sample. */
const MOVE_PER_SAMPLE = RANGE / 3;
/** A reply that takes longer is of no use to a counter this fast, and the next sample takes its place. */
const TIMEOUT_MILLIS = { least: 1000, most: 5000 };
const NEVER_ABORTED = new AbortController().signal;

export class CounterSampler {
  readonly #options: SamplerOptions;
  readonly #devices = new Map<string, SampledDevice>();
  readonly #totals = { samples: 0, failures: 0, packets: 0 };

  constructor(options: SamplerOptions) {
    this.#options = options;
  }

  stats(): SamplerStats {
    let series = 0;
    for (const { columns } of this.#devices.values())
      for (const { rows } of columns.values()) series += rows.length;
    return { ...this.#totals, series };
  }

  /** Of each column that the scrape read, samples the fast series and no others. */
  follow({ tables, fast, ...scraped }: ScrapedDevice): void {
    const known = this.#devices.get(scraped.device);
    if (known === undefined && fast.length === 0) return;
    const columns = known?.columns ?? new Map<string, SampledColumn>();
    const sampledBefore = new Set(instanceOids(columns.values()));
    for (const table of tables) for (const { object } of table.columns) columns.delete(object);
    for (const column of sampledColumnsOf(tables, fast)) columns.set(column.object, column);
    const { endpoint, credentials, valueLimit, allow } = scraped.connectOptions;
    const connectOptions = { endpoint, credentials, valueLimit, allow, deadline: 0, signal: NEVER_ABORTED };
    const device: SampledDevice = Object.assign(known ?? { columns, periodMillis: 0 }, scraped, {
      connectOptions,
    });
    this.#devices.set(device.device, device);
    // A counter that wraps unseen is faster than it looks, so a new series is first read as often as allowed.
    const hasNewSeries = instanceOids(columns.values()).some((oid) => !sampledBefore.has(oid));
    if (!hasNewSeries && columns.size > 0 && device.periodMillis <= periodOf(device)) return;
    device.periodMillis = 0;
    // Without a timer a sample is in flight, and sets the next itself.
    if (known !== undefined && device.timer === undefined) return;
    clearTimeout(device.timer);
    this.#schedule(device, 0);
  }

  #schedule(device: SampledDevice, spentMillis: number): void {
    if (device.columns.size === 0) {
      this.#devices.delete(device.device);
      return;
    }
    device.periodMillis = Math.max(
      Math.min(2 * device.periodMillis, periodOf(device)),
      SHORTEST_SAMPLE_MILLIS,
    );
    device.timer = setTimeout(() => void this.#run(device), Math.ceil(device.periodMillis - spentMillis));
    device.timer.unref?.();
  }

  async #run(device: SampledDevice): Promise<void> {
    const start = performance.now();
    device.timer = undefined;
    for (const [object, { expiresAt }] of device.columns)
      if (expiresAt < start) device.columns.delete(object);
    if (device.columns.size > 0) {
      const complete = await this.#sample(device).catch((error: unknown) => {
        if (!(error instanceof SnmpError)) this.#options.onError(error);
        return false;
      });
      this.#totals.samples++;
      if (!complete) {
        this.#totals.failures++;
        device.periodMillis /= 4;
      }
    }
    this.#schedule(device, Math.min(performance.now() - start, device.periodMillis));
  }

  /** Tells whether every value arrived. */
  async #sample(device: SampledDevice): Promise<boolean> {
    const startedAt = Date.now();
    const timeoutMillis = Math.min(Math.max(device.periodMillis, TIMEOUT_MILLIS.least), TIMEOUT_MILLIS.most);
    const deadline = performance.now() + timeoutMillis;
    const connection = await this.#options.client.connect({ ...device.connectOptions, deadline });
    const answers = new Answers(connection, device.walkOptions);
    const columns = [...device.columns.values()];
    const fetches = instanceOids(columns).map((oid) => ({ how: 'get' as const, oid }));
    try {
      // The name now leads to another device, whose scrapes will start their own samples.
      if (connection.address !== device.address) device.columns.clear();
      else await answers.fetch([device.uptime === undefined ? fetches : [SYS_UP_TIME, ...fetches]]);
    } finally {
      this.#totals.packets += connection.stats.packetsSent;
      connection.close();
    }
    const span = { startedAt, finishedAt: Date.now() };
    const ticks = uptimeTicksOf(answers);
    // Without its sysUpTime, a sample cannot tell a restart from a wrap.
    if (device.uptime !== undefined && ticks === undefined) return false;
    const { uptime } = device;
    const restarted =
      uptime !== undefined &&
      ticks !== undefined &&
      uptime.finishedAt <= startedAt &&
      restartedBetween(uptime, { ...span, ticks });
    // A restart may renumber rows, and only a scrape reads the labels that go with them.
    const renumbered = restarted ? columns.filter(({ hasLabelledRows }) => hasLabelledRows) : [];
    for (const { object } of renumbered) device.columns.delete(object);
    const tables = tablesOf(
      columns.filter((column) => !renumbered.includes(column)),
      answers,
    );
    if (tables.length === 0) return false;
    const observation = {
      ...span,
      device: device.device,
      uptimeTicks: ticks,
      tables,
      isSample: true,
      findFast: true,
    };
    const { fast } = await this.#options.tracker.observe(observation);
    for (const column of columns) column.rate = 0;
    for (const { object, rate } of fast) {
      const column = device.columns.get(object);
      if (column !== undefined) column.rate = Math.max(column.rate, rate);
    }
    return fetches.every((fetch) => answers.of(fetch).complete);
  }
}

/** One request serves all the series of a device, so the fastest sets the pace. */
function periodOf({ columns }: SampledDevice): number {
  const periods = [...columns.values()].map(({ rate, ceiling, gapMillis }) =>
    Math.min(MOVE_PER_SAMPLE / Math.max(rate, ceiling), gapMillis / 2),
  );
  return Math.max(Math.min(...periods), SHORTEST_SAMPLE_MILLIS);
}
