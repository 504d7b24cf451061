/** A value beside its series' state, in the terms that the rules take. */

import type { CounterColumn, Observation } from './model.ts';
import { HALF_RANGE, type Step } from './rules/decide.ts';
import { expectedIncrease, isHistoryTooShort, largestIncrease, mayFillRange } from './rules/rate.ts';
import { overlaps } from './rules/restart.ts';
import { UNKNOWN_BOOT } from './store/device-state.ts';
import { NO_DISCONTINUITY, type Series } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';

/** One table of an observation, beside its state. */
export interface AlignedTable {
  readonly observation: Observation;
  /** The boot of the agent that the values belong to. */
  readonly boot: number;
  readonly columns: readonly AlignedColumn[];
  /** By slot: the rows' discontinuity times, or NO_DISCONTINUITY. */
  discontinuitiesOf(column: AlignedColumn): readonly number[];
}

export function alignedTableOf(
  observation: Observation,
  boot: number,
  columns: readonly AlignedColumn[],
  discontinuities: ReadonlyMap<string, number> | undefined,
): AlignedTable {
  // The columns of a table mostly share one list of rows, which is then looked up once.
  const byRows = new Map<readonly string[], number[]>();
  const timeOf = (row: string): number => (discontinuities?.get(row) ?? NO_DISCONTINUITY) >>> 0;
  function discontinuitiesOf({ column: { rows } }: AlignedColumn): number[] {
    const times = byRows.get(rows) ?? rows.map(timeOf);
    byRows.set(rows, times);
    return times;
  }
  return { observation, boot, columns, discontinuitiesOf };
}

export function readAtOf({ readAt }: CounterColumn, { startedAt, finishedAt }: Observation): number {
  return readAt === undefined ? finishedAt : Math.min(Math.max(readAt.last, startedAt), finishedAt);
}

export function elapsedSince(series: Series, observed: CounterColumn, observation: Observation): number {
  return Math.max(readAtOf(observed, observation) - series.seenAt, 0);
}

/**
 * Whether the series was read since this observation began. A reply can be held up on its way, so the
 * times of arrival do not tell which value is the newer.
 */
export function isOverlapped(series: Series, observation: Observation): boolean {
  return overlaps(observation, series.seenAt) && series.isLive;
}

export function hasRestarted({ boot }: AlignedTable, series: Series): boolean {
  return boot === UNKNOWN_BOOT || boot !== series.boot;
}

export function isDiscontinued({ discontinuity }: Series, time = NO_DISCONTINUITY): boolean {
  return time !== discontinuity && time !== NO_DISCONTINUITY && discontinuity !== NO_DISCONTINUITY;
}

export function stepOf(table: AlignedTable, aligned: AlignedColumn, slot: number): Step {
  const { column, observed } = aligned;
  const series = column.series(slot);
  const elapsed = elapsedSince(series, observed, table.observation);
  const expected = expectedIncrease(series.rate, elapsed);
  const historyMillis = series.seenAt - Math.max(series.rebaseStartTime, column.firstReadAt);
  const isNew = series.isLive && isHistoryTooShort(historyMillis, elapsed);
  return {
    bits: observed.bits,
    previous: series.highest,
    next: observed.values[slot] ?? 0,
    expected: Number.isNaN(expected) || (isNew && expected < HALF_RANGE) ? undefined : expected,
    largest: largestIncrease(series.rate, elapsed),
    mayFillRange: mayFillRange(series.rate, elapsed, series.movedOverHalf),
    announced: hasRestarted(table, series) || isDiscontinued(series, table.discontinuitiesOf(aligned)[slot]),
  };
}

export function columnOf({ columns }: AlignedTable, object: string | undefined): AlignedColumn | undefined {
  return object === undefined ? undefined : columns.find(({ observed }) => observed.object === object);
}

/** Where another column has the row that `own` has at `slot`, if this observation and an earlier one read it. */
export function slotBeside(own: AlignedColumn, slot: number, other: AlignedColumn): number | undefined {
  const found = other.column.slotOf(own.observed.rows[slot] ?? '', slot);
  return found !== undefined && other.column.series(found).seenAt !== 0 ? found : undefined;
}
