import type { Logger } from '../common/log.ts';
import { type AppliedColumn, applyColumn } from './apply.ts';
import { decideColumn, type Finding, type Findings } from './evidence.ts';
import { fastSeriesOf } from './fast-series.ts';
import type {
  CounterTracker,
  FastSeries,
  Observation,
  Tracked,
  TrackedColumn,
  TrackerStats,
} from './model.ts';
import { scrapesOf, takeOverSeries } from './other-auths.ts';
import { noteWrappedRows, withRenumberedRows } from './renumbered-rows.ts';
import { restartedBetween, type Uptime } from './rules/restart.ts';
import { type AlignedTable, alignedTableOf, columnOf } from './step.ts';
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
import { trackedColumnOf } from './tracked-column.ts';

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
  /** The same agent under other auths. */
  readonly others: readonly DeviceState[];
  readonly clock: AgentClock;
  readonly columns: readonly DecidedColumn[];
}

interface DecidedColumn {
  readonly table: AlignedTable;
  readonly aligned: AlignedColumn;
  readonly findings: Findings;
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
    if (!observation.isSample) noteScrape(decided, observation.startedAt);
    const fast = observation.findFast ? findFast(decided) : [];
    const tracked = { ...this.#apply(decided), fast };
    const { saving } = decided.device;
    if (saving !== undefined && !observation.isSample) {
      await this.#writeLog?.wait(saving, (observation.deadline ?? Infinity) - this.#now());
    }
    return tracked;
  }

  totalsOf(device: string): Pick<Tracked, 'wraps' | 'resets'> {
    return this.#state.device(device).facts;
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
    await this.#writeLog?.wait(this.#writeLog.checkpoint());
  }

  #decideAll(observation: Observation, interrupted: boolean): Decided {
    const device = this.#state.device(observation.device);
    const { clock, boot } = advanceClock(device.facts, uptimeOf(observation));
    const tables = observation.tables.map(({ columns, discontinuities }) => {
      const aligned = columns.map((column) => this.#state.align(device, column));
      return alignedTableOf(observation, interrupted ? UNKNOWN_BOOT : boot, aligned, discontinuities);
    });
    const others = this.#state.othersOf(device);
    takeOverSeries(device, others, tables);
    const columns: DecidedColumn[] = [];
    for (const table of tables) {
      for (const aligned of table.columns) {
        const findings = withRenumberedRows(table, aligned, decideColumn(table, aligned));
        columns.push({ table, aligned, findings });
      }
    }
    return { device, others, clock, columns };
  }

  #apply({ device, clock, columns }: Decided): Omit<Tracked, 'fast'> {
    const tracked = new Map<string, TrackedColumn>();
    let { wraps, resets } = device.facts;
    let atRisk = 0;
    for (const { table, aligned, findings } of columns) {
      const applied = applyColumn(table, aligned, findings);
      wraps += applied.wraps;
      resets += applied.resets;
      atRisk += applied.atRisk;
      if (wraps > 0) noteWrappedRows(table, aligned);
      if (applied.changed.length > 0) this.#save(table, aligned, applied);
      if (aligned.observed !== aligned.whole) this.#warnOfBound(device);
      tracked.set(aligned.whole.object, trackedColumnOf(aligned, applied, this.#openedAt));
      aligned.column.compact();
    }
    device.facts = { boot: clock.boot, uptime: clock.uptime, wraps, resets, view: device.facts.view };
    return { columns: tracked, wraps, resets, atRisk };
  }

  #save(table: AlignedTable, { column, observed }: AlignedColumn, { changed, urgent }: AppliedColumn): void {
    // A twin can count the wraps during a crash only if it was saved together with its Counter32.
    const twin = columnOf(table, observed.twin);
    if (twin !== undefined) void this.#writeLog?.save(twin.column, changed);
    const saving = this.#writeLog?.save(column, changed);
    if (!urgent || saving === undefined) return;
    const { device } = column;
    device.saving = saving;
    void saving.then(() => {
      if (device.saving === saving) device.saving = undefined;
    });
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
  const isWrap = ({ decision }: Finding): boolean => decision !== 'stale' && decision.verdict === 'wrap';
  return columns.some(({ findings }) => findings.size > 0 && [...findings.values()].some(isWrap));
}

function findFast({ columns }: Decided): FastSeries[] {
  return columns.flatMap(({ table, aligned, findings }) => fastSeriesOf(table, aligned, findings));
}

function noteScrape({ columns, others }: Decided, at: number): void {
  for (const { aligned } of columns)
    aligned.column.scrapes.note(at, scrapesOf(others, aligned.observed.object));
}

/** If the agent does not answer again, its first sysUpTime stands. */
async function restartedSince(before: Uptime, observation: Observation): Promise<boolean> {
  const ticks = await observation.rereadUptime?.().catch(() => undefined);
  const { finishedAt } = observation;
  return ticks !== undefined && restartedBetween(before, { ticks, startedAt: finishedAt, finishedAt });
}
