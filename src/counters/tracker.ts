import type { Logger } from '../common/log.ts';
import { applyColumn } from './apply.ts';
import { type AlignedTable, type Decisions, decideColumn } from './evidence.ts';
import type { CounterTracker, Observation, Tracked, TrackedColumn, TrackerStats } from './model.ts';
import { restartedBetween, type UptimeReading } from './rules/restart.ts';
import {
  type AgentClock,
  advanceClock,
  type DeviceState,
  UNKNOWN_BOOT,
  uptimeOf,
} from './store/device-state.ts';
import { StateFolder } from './store/folder.ts';
import { type AlignedColumn, CounterState } from './store/state.ts';
import { WriteLog } from './store/write-log.ts';
import { viewOf } from './tracked-column.ts';

export interface TrackerOptions {
  /** Without one, nothing is kept on disk. */
  readonly directory?: string;
  readonly maxSeries: number;
  readonly retentionMillis: number;
  readonly log: Logger;
  /** The clock that observations' times are on. */
  readonly now?: () => number;
}

/** An observation with every decision made, and none carried out. */
interface Decided {
  readonly device: DeviceState;
  readonly clock: AgentClock;
  readonly columns: readonly { table: AlignedTable; aligned: AlignedColumn; decisions: Decisions }[];
}

/** How often old series are dropped and the rest saved, so that their last-seen times on disk stay fresh. */
const UPKEEP_MILLIS = { least: 250, most: 3_600_000 };

export async function openCounterTracker(options: TrackerOptions): Promise<CounterTracker> {
  const state = new CounterState(options.maxSeries);
  const writeLog =
    options.directory === undefined ? undefined : await openWriteLog(options.directory, state, options.log);
  const tracker = new Tracker(options, state, writeLog);
  await tracker.upkeep();
  return tracker;
}

async function openWriteLog(directory: string, state: CounterState, log: Logger): Promise<WriteLog> {
  const folder = new StateFolder(directory, log);
  try {
    await folder.load((saved) => state.restore(saved));
  } catch (error) {
    await folder.close();
    throw error;
  }
  return new WriteLog(folder, state, log);
}

class Tracker implements CounterTracker {
  readonly #options: TrackerOptions;
  readonly #state: CounterState;
  readonly #writeLog: WriteLog | undefined;
  readonly #now: () => number;
  readonly #openedAt: number;
  readonly #timer: NodeJS.Timeout;
  #warnedOfBound = false;
  #closing: Promise<void> | undefined;

  constructor(options: TrackerOptions, state: CounterState, writeLog: WriteLog | undefined) {
    this.#options = options;
    this.#state = state;
    this.#writeLog = writeLog;
    this.#now = options.now ?? Date.now;
    this.#openedAt = this.#now();
    const period = Math.min(Math.max(options.retentionMillis / 4, UPKEEP_MILLIS.least), UPKEEP_MILLIS.most);
    this.#timer = setInterval(() => void this.upkeep(), period).unref();
  }

  async observe(observation: Observation): Promise<Tracked> {
    let decided = this.#decideAll(observation, false);
    const uptime = uptimeOf(observation) ?? decided.clock.uptime;
    if (observation.rereadUptime !== undefined && uptime !== undefined && hasWrap(decided)) {
      const interrupted = await restartedSince(uptime, observation);
      // Other scrapes may have changed the state meanwhile.
      decided = this.#decideAll(observation, interrupted);
    }
    const tracked = this.#apply(decided);
    await decided.device.saving;
    return tracked;
  }

  stats(): TrackerStats {
    return {
      series: this.#state.seriesCount,
      devices: this.#state.deviceCount,
      saveFailures: this.#writeLog?.failures ?? 0,
      storageHealthy: this.#writeLog?.healthy ?? true,
    };
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#closing ??= this.#writeLog?.close();
    await this.#closing;
  }

  async upkeep(): Promise<void> {
    this.#state.expire(this.#now() - this.#options.retentionMillis);
    this.#warnedOfBound = false;
    await this.#writeLog?.checkpoint();
  }

  #decideAll(observation: Observation, interrupted: boolean): Decided {
    const device = this.#state.device(observation.device);
    const { clock, boot } = advanceClock(device.facts, uptimeOf(observation));
    const columns = observation.tables.flatMap(({ columns, discontinuities }) => {
      const table: AlignedTable = {
        observation,
        boot: interrupted ? UNKNOWN_BOOT : boot,
        columns: columns.map((column) => this.#state.align(device, column)),
        discontinuities,
      };
      return table.columns.map((aligned) => ({ table, aligned, decisions: decideColumn(table, aligned) }));
    });
    return { device, clock, columns };
  }

  #apply({ device, clock, columns }: Decided): Tracked {
    const views = new Map<string, TrackedColumn>();
    let { wraps, resets } = device.facts;
    let atRisk = 0;
    for (const { table, aligned, decisions } of columns) {
      const applied = applyColumn(table, aligned, decisions);
      wraps += applied.wraps;
      resets += applied.resets;
      atRisk += applied.atRisk;
      if (applied.changed.length > 0) {
        const saving = this.#writeLog?.save(aligned.column, applied.changed);
        if (applied.urgent) device.saving = saving;
      }
      if (aligned.observed !== aligned.whole) this.#warnOfBound(device);
      views.set(aligned.whole.object, viewOf(aligned, applied.readings, this.#openedAt));
      aligned.column.dropIndex();
    }
    device.facts = { boot: clock.boot, uptime: clock.uptime, wraps, resets };
    return { columns: views, wraps, resets, atRisk };
  }

  #warnOfBound(device: DeviceState): void {
    if (this.#warnedOfBound) return;
    this.#warnedOfBound = true;
    this.#options.log.warn(
      'Counter state is full, so new series go uncorrected; raise --storage.max-series',
      {
        max_series: this.#options.maxSeries,
        device: device.name,
      },
    );
  }
}

function hasWrap({ columns }: Decided): boolean {
  return columns.some(({ decisions }) => [...decisions.values()].some(({ verdict }) => verdict === 'wrap'));
}

/** An agent that does not answer again is taken at its first word. */
async function restartedSince(before: UptimeReading, observation: Observation): Promise<boolean> {
  const ticks = await observation.rereadUptime?.().catch(() => undefined);
  const { finishedAt } = observation;
  return ticks !== undefined && restartedBetween(before, { ticks, startedAt: finishedAt, finishedAt });
}
