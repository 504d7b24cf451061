/** Writes an observed column, and what was decided about it, into the state. */

import type { Finding, Findings } from './evidence.ts';
import type { Observation } from './model.ts';
import { type Decision, HALF_RANGE, RANGE, UNEXPLAINED_FALL } from './rules/decide.ts';
import { nextRate } from './rules/rate.ts';
import { MILLIS_PER_TICK } from './rules/restart.ts';
import { hasMisbehaved, isSound } from './rules/twin.ts';
import { type AlignedTable, readAtOf } from './step.ts';
import { UNKNOWN_BOOT } from './store/device-state.ts';
import { NO_DISCONTINUITY, type Series } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';

/**
 * A series that has wrapped is saved in the background each time it passes one of these marks. After a
 * crash it can then land below what was shown, yet above what was saved, only by nearly its whole range.
 */
const MARK_SPACING = RANGE / 64;
/** A twin's history is kept while the series moves over half its range in this time. */
const TWIN_HISTORY_MILLIS = 300_000;

export type AppliedColumn = Readonly<Omit<ColumnWriter, 'applySeries'>>;

export function applyColumn(table: AlignedTable, aligned: AlignedColumn, findings: Findings): AppliedColumn {
  const { column, observed } = aligned;
  const writer = new ColumnWriter(table, aligned);
  column.firstReadAt ||= readAtOf(observed, table.observation);
  for (let slot = 0; slot < observed.values.length; slot++) writer.applySeries(slot, findings.get(slot));
  return writer;
}

/** Its public fields gather the outcome. */
class ColumnWriter {
  /** By slot: the stored values, which are the observed ones unless those were stale. */
  readonly stored: number[];
  /** By slot: the device's values of the Counter64 series that are held through a dip. */
  dipped: Map<number, number> | undefined;
  /** Rows to save. */
  readonly changed: string[] = [];
  /** Whether no response may show this column until they are saved. */
  urgent = false;
  wraps = 0;
  resets = 0;
  atRisk = 0;
  readonly #table: AlignedTable;
  readonly #aligned: AlignedColumn;
  readonly #observation: Observation;
  readonly #readAt: number;
  readonly #discontinuities: readonly number[];

  constructor(table: AlignedTable, aligned: AlignedColumn) {
    this.#table = table;
    this.#aligned = aligned;
    this.#discontinuities = table.discontinuitiesOf(aligned);
    this.#observation = table.observation;
    this.#readAt = readAtOf(aligned.observed, table.observation);
    this.stored = aligned.observed.values.slice();
  }

  applySeries(slot: number, finding: Finding | undefined): void {
    const { column, observed } = this.#aligned;
    const before = column.series(slot);
    const decision = finding?.decision;
    if (decision === 'stale') {
      this.stored[slot] = before.last;
      this.atRisk += Number(before.isAtRisk);
      return;
    }
    const row = observed.rows[slot] ?? '';
    const value = observed.values[slot] ?? 0;
    const previous = before.highest;
    const isRise = decision === undefined || (decision.verdict === 'rise' && !decision.discontinuous);
    const series = isRise && before.isLive && before.dip === 0 ? before : column.edit(slot);
    // A scrape reports the risk that the samples since the last one found.
    const sampledAtRisk = series.wasSampled && series.isAtRisk;

    series.clearFlags();
    if (series.seenAt === 0) this.#begin(series, row, value);
    else if (isRise) {
      this.#rise(series, value - previous, value);
      if (observed.bits === 32) this.#saveProgress(row, series, previous, value);
    } else this.#applyDecision(slot, series, decision);

    let atRisk = series.movedOverHalf || sampledAtRisk;
    if (finding !== undefined) atRisk = this.#remember(row, series, finding, atRisk);
    else if (atRisk && this.#hasSoundTwin(row)) atRisk = false;
    if (atRisk) {
      series.isAtRisk = true;
      this.atRisk++;
    }
    this.#stamp(series, slot);
  }

  #begin(series: Series, row: string, value: number): void {
    series.startTime = bootTimeOf(this.#observation) ?? this.#observation.startedAt;
    series.rawStartTime = series.startTime;
    series.rate = Number.NaN;
    series.discontinuity = NO_DISCONTINUITY;
    series.last = value;
    this.changed.push(row);
  }

  #rise(series: Series, increase: number, value: number): void {
    const { observed } = this.#aligned;
    const elapsed = Math.max(this.#readAt - series.seenAt, 0);
    series.rate = nextRate(series.rate, increase, elapsed, this.#observation.isSample);
    if (increase > HALF_RANGE && observed.bits === 32) series.movedOverHalf = true;
    series.dip = 0;
    series.last = value;
  }

  #applyDecision(slot: number, series: Series, decision: Decision): void {
    const { column, observed } = this.#aligned;
    const [row = '', value = 0] = [observed.rows[slot], observed.values[slot]];
    const { startedAt, trace } = this.#observation;
    const previous = series.highest;
    trace?.(`${observed.object}.${row}: ${previous} to ${value}, ${describe(decision)}`);
    // The earliest that it can have happened, so that the new value is never squeezed into too short a time.
    const fellAt = Math.min(Math.max(series.seenAt + 1, bootTimeOf(this.#observation) ?? 0), this.#readAt);
    if (value < series.last) series.rawStartTime = fellAt;
    if (decision.verdict === 'dip') {
      this.#hold(slot, series, value);
      return;
    }
    this.changed.push(row);
    this.urgent = true;
    if (decision.verdict === 'wrap') {
      const { wraps = 1 } = decision;
      series.offset += wraps * RANGE;
      this.wraps += wraps;
      this.#rise(series, wraps * RANGE + value - previous, value);
      return;
    }
    const startTime = decision.verdict === 'reset' ? fellAt : startedAt;
    if (decision.verdict === 'rise') this.#rise(series, value - previous, value);
    else this.#reset(series, value, decision);
    series.startTime = startTime;
    if (series.isLive) series.rebaseStartTime = startTime;
    if (decision.discontinuous) {
      series.rawStartTime = startTime;
      column.noteDiscontinuity(startTime);
    }
    column.lastResetAt = this.#readAt;
    column.twinHistories?.delete(row);
  }

  #hold(slot: number, series: Series, value: number): void {
    if (this.#aligned.observed.bits === 32) {
      series.dip = series.highest - value;
      series.last = value;
      return;
    }
    // The dip of a Counter64 can be too deep for its field, so the highest value stays as the last.
    this.stored[slot] = series.last;
    this.dipped ??= new Map();
    this.dipped.set(slot, value);
  }

  #reset(series: Series, value: number, decision: Decision): void {
    // Whether it was a clear or a wrap, this much has passed, and it helps to judge the next fall.
    if (decision === UNEXPLAINED_FALL) this.#rise(series, value, value);
    series.offset = decision.verdict === 'rezero' ? -value : 0;
    series.last = value;
    series.dip = 0;
    series.base = 0;
    series.wasReset = decision.verdict === 'reset';
    this.resets++;
  }

  /** Keeps what the twin and the packets have shown, and tells whether the series is at risk in their light. */
  #remember(row: string, series: Series, finding: Finding, atRisk: boolean): boolean {
    const { column } = this.#aligned;
    if (finding.packetSize !== undefined) {
      column.packetSizes ??= new Map();
      column.packetSizes.set(row, finding.packetSize);
    }
    const isAtRisk = atRisk || finding.mayHideWrap === true;
    const hasStartedAgain = series.wasReset || series.startTime === this.#observation.startedAt;
    if (finding.twin === undefined) {
      if (series.boot !== this.#table.boot) column.twinHistories?.delete(row);
      return isAtRisk && !this.#hasSoundTwin(row);
    }
    const history = finding.twin.historyAt(series.highest + series.offset);
    if (hasMisbehaved(history) || series.rate * TWIN_HISTORY_MILLIS > HALF_RANGE) {
      column.twinHistories ??= new Map();
      column.twinHistories.set(row, hasStartedAgain ? { ...history, anchor: history.last } : history);
    } else column.twinHistories?.delete(row);
    return isAtRisk && !isSound(history);
  }

  #hasSoundTwin(row: string): boolean {
    const history = this.#aligned.column.twinHistories?.get(row);
    return history !== undefined && isSound(history);
  }

  /** Records when the series was read, and after which restart and discontinuity. */
  #stamp(series: Series, slot: number): void {
    const { observation, boot } = this.#table;
    const { seenAt } = series;
    const isEarlier = this.#readAt < seenAt && seenAt <= observation.finishedAt;
    if (!isEarlier) series.seenAt = this.#readAt;
    series.boot = boot;
    if (observation.isSample) series.wasSampled = true;
    const discontinuity = this.#discontinuities[slot] ?? NO_DISCONTINUITY;
    if (discontinuity !== series.discontinuity && discontinuity !== NO_DISCONTINUITY) {
      series.discontinuity = discontinuity;
      // The counter may have been read just before the break, and then shows it only in the next scrape.
      if (isDuring(observation, discontinuity)) {
        series.boot = UNKNOWN_BOOT;
        series.awaitsDiscontinuity = true;
      }
    }
    if (!series.isLive) {
      // The base is never saved: `rebase` starts from zero in each process, whatever is on disk.
      if (this.#aligned.observed.bits === 32) series.base = series.highest + series.offset;
      series.rebaseStartTime = observation.startedAt || 1;
    }
  }

  #saveProgress(row: string, series: Series, previous: number, value: number): void {
    const crossedHalf = previous < HALF_RANGE && value >= HALF_RANGE;
    const passedMark = Math.floor(previous / MARK_SPACING) < Math.floor(value / MARK_SPACING);
    if (crossedHalf || (series.offset > 0 && passedMark)) this.changed.push(row);
    if (crossedHalf) this.urgent = true;
  }
}

function describe({ verdict, rule, wraps = 1 }: Decision): string {
  if (verdict === 'wrap' && wraps > 1) return `${wraps} wraps: ${rule}`;
  return `${verdict === 'rezero' ? 'a reset to zero' : `a ${verdict}`}: ${rule}`;
}

function bootTimeOf({ startedAt, uptimeTicks }: Observation): number | undefined {
  return uptimeTicks === undefined ? undefined : Math.max(0, startedAt - uptimeTicks * MILLIS_PER_TICK);
}

function isDuring({ startedAt, finishedAt, uptimeTicks }: Observation, ticks: number): boolean {
  if (uptimeTicks === undefined || ticks === 0) return false;
  return ((ticks - uptimeTicks) >>> 0) * MILLIS_PER_TICK <= finishedAt - startedAt;
}
