/** Writes an observed column, and what was decided about it, into the state. */

import { type AlignedTable, type Decisions, intervalSince, isOvertaken } from './evidence.ts';
import type { Observation } from './model.ts';
import { type Decision, HALF_RANGE, RANGE } from './rules/decide.ts';
import { MILLIS_PER_TICK } from './rules/restart.ts';
import { UNKNOWN_BOOT } from './store/device-state.ts';
import { NO_DISCONTINUITY, type Series } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';

export interface Applied {
  /** By slot: the observed values, except where an overlapping scrape got there first. */
  readonly readings: number[];
  /** Rows to save. */
  readonly changed: string[];
  /** Whether no response may show this column until they are saved. */
  urgent: boolean;
  wraps: number;
  resets: number;
  atRisk: number;
}

/**
 * A series that has wrapped is saved in the background each time it passes one of these marks. After a
 * crash it can then land below what was shown, yet above what was saved, only by nearly a whole turn.
 */
const MARK_SPACING = RANGE / 64;

export function applyColumn(table: AlignedTable, aligned: AlignedColumn, decisions: Decisions): Applied {
  const readings = aligned.observed.values.slice();
  const applied: Applied = { readings, changed: [], urgent: false, wraps: 0, resets: 0, atRisk: 0 };
  for (let slot = 0; slot < readings.length; slot++) {
    const series = aligned.column.series(slot);
    if (isOvertaken(series, table.observation)) {
      readings[slot] = series.reading;
      applied.atRisk += series.atRisk;
    } else {
      applySeries(table, aligned, slot, decisions.size > 0 ? decisions.get(slot) : undefined, applied);
    }
  }
  return applied;
}

function applySeries(
  table: AlignedTable,
  { column, observed }: AlignedColumn,
  slot: number,
  decision: Decision | undefined,
  applied: Applied,
): void {
  const { observation } = table;
  const row = observed.rows[slot] ?? '';
  const value = observed.values[slot] ?? 0;
  const before = column.series(slot);
  const previous = before.reading + before.dip;
  const routine = decision === undefined && before.isLive && before.dip === 0;
  const series = routine ? before : column.edit(slot);

  series.atRisk = 0;
  if (series.seenAt === 0) {
    begin(series, observation);
    applied.changed.push(row);
  } else if (decision === undefined) {
    rise(series, value - previous, observed.bits, observation);
    if (observed.bits === 32) noteProgress(applied, row, series, previous, value);
  } else {
    observation.trace?.(`${observed.object}.${row}: ${previous} to ${value}, ${describe(decision)}`);
    fall(series, value, decision, observation);
    noteFall(applied, row, decision);
  }
  series.reading = value;
  stamp(series, table, row);
  applied.atRisk += series.atRisk;
}

function begin(series: Series, observation: Observation): void {
  series.startTime = bootTimeOf(observation) ?? observation.startedAt;
  series.rawStartTime = series.startTime;
  series.rate = Number.NaN;
  series.discontinuity = NO_DISCONTINUITY;
}

/** The rate follows a burst at once, and forgets it by halves. */
function rise(series: Series, increase: number, bits: 32 | 64, observation: Observation): void {
  const rate = increase / intervalSince(series, observation);
  series.rate = series.rate > rate ? (series.rate + rate) / 2 : rate;
  series.atRisk = bits === 32 && increase > HALF_RANGE ? 1 : 0;
  series.dip = 0;
}

function fall(series: Series, value: number, { verdict }: Decision, observation: Observation): void {
  const previous = series.reading + series.dip;
  // The earliest that it can have happened, so that the new value is never squeezed into too short a time.
  const fellAt = Math.min(Math.max(series.seenAt + 1, bootTimeOf(observation) ?? 0), observation.finishedAt);
  if (value < series.reading) series.rawStartTime = fellAt;
  if (verdict === 'dip') {
    series.dip = previous - value;
  } else if (verdict === 'wrap') {
    series.offset += RANGE;
    rise(series, RANGE - previous + value, 32, observation);
  } else {
    series.offset = verdict === 'rezero' ? -value : 0;
    series.startTime = verdict === 'rezero' ? observation.startedAt : fellAt;
    series.dip = 0;
    series.base = 0;
    if (series.isLive) series.rebaseStartTime = fellAt;
  }
}

/** Records when, and in which life of the agent and of the row, the series was read. */
function stamp(series: Series, { observation, boot, discontinuities }: AlignedTable, row: string): void {
  series.seenAt = observation.finishedAt;
  series.boot = boot;
  const discontinuity = discontinuities?.get(row);
  if (discontinuity !== undefined && discontinuity >>> 0 !== series.discontinuity) {
    series.discontinuity = discontinuity;
    // The counter may have been read just before the break, and then falls only in the next scrape.
    if (isDuring(observation, discontinuity)) series.boot = UNKNOWN_BOOT;
  }
  if (!series.isLive) {
    // The base is never saved: `rebase` starts from zero in each process, whatever is on disk.
    series.base = series.reading + series.dip + series.offset;
    series.rebaseStartTime = observation.startedAt || 1;
  }
}

function noteProgress(applied: Applied, row: string, series: Series, previous: number, value: number): void {
  const crossedHalf = previous < HALF_RANGE && value >= HALF_RANGE;
  const passedMark =
    series.offset > 0 && Math.floor(previous / MARK_SPACING) < Math.floor(value / MARK_SPACING);
  if (crossedHalf || passedMark) applied.changed.push(row);
  if (crossedHalf) applied.urgent = true;
}

function noteFall(applied: Applied, row: string, { verdict }: Decision): void {
  if (verdict === 'dip') return;
  applied[verdict === 'wrap' ? 'wraps' : 'resets']++;
  applied.changed.push(row);
  applied.urgent = true;
}

function describe({ verdict, rule }: Decision): string {
  return `${verdict === 'rezero' ? 'a reset to zero' : `a ${verdict}`}: ${rule}`;
}

function bootTimeOf({ startedAt, uptimeTicks }: Observation): number | undefined {
  return uptimeTicks === undefined ? undefined : Math.max(0, startedAt - uptimeTicks * MILLIS_PER_TICK);
}

function isDuring({ startedAt, finishedAt, uptimeTicks }: Observation, ticks: number): boolean {
  if (uptimeTicks === undefined || ticks === 0) return false;
  return ((ticks - uptimeTicks) >>> 0) * MILLIS_PER_TICK <= finishedAt - startedAt;
}
