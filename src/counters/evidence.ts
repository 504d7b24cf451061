/** Gathers the evidence for each counter that fell, and decides. Nothing here changes the state. */

import type { Observation } from './model.ts';
import {
  type Decision,
  decide,
  decideAfterLoad,
  evidenceOf,
  type RowEvidence,
  type Step,
} from './rules/decide.ts';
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
  readonly discontinuities: ReadonlyMap<string, number> | undefined;
}

/** By slot. A series that simply rose has none. */
export type Decisions = ReadonlyMap<number, Decision>;

/** Many agents refresh their counters only every few seconds, so a shorter interval gives no true rate. */
const SHORTEST_INTERVAL_MILLIS = 15_000;
const NO_DECISIONS: Decisions = new Map();

export function decideColumn(table: AlignedTable, aligned: AlignedColumn): Decisions {
  const { values } = aligned.observed;
  let decisions: Map<number, Decision> | undefined;
  for (let slot = 0; slot < values.length; slot++) {
    const series = aligned.column.series(slot);
    const rose = (values[slot] ?? 0) >= series.reading + series.dip;
    if (rose && (series.isLive || series.offset <= 0)) continue;
    const decision = decideSeries(table, aligned, slot);
    if (decision === undefined || decision.verdict === 'rise') continue;
    decisions ??= new Map();
    decisions.set(slot, decision);
  }
  return decisions ?? NO_DECISIONS;
}

/** Whether an overlapping scrape got there first. Which of the two read the newer value is unknown. */
export function isOvertaken(series: Series, observation: Observation): boolean {
  return overlaps(observation, series.seenAt) && series.isLive;
}

export function intervalSince(series: Series, observation: Observation): number {
  return Math.max(observation.finishedAt - series.seenAt, SHORTEST_INTERVAL_MILLIS);
}

function decideSeries(table: AlignedTable, aligned: AlignedColumn, slot: number): Decision | undefined {
  const series = aligned.column.series(slot);
  if (isOvertaken(series, table.observation)) return undefined;
  const step = stepOf(table, aligned, slot);
  const row = step.announced ? 'none' : rowEvidence(table, aligned, slot);
  if (series.isLive) return decide(step, row);
  const ageMillis = table.observation.finishedAt - series.seenAt;
  return decideAfterLoad(step, row, { offset: series.offset, ageMillis });
}

function stepOf(table: AlignedTable, { column, observed }: AlignedColumn, slot: number): Step {
  const series = column.series(slot);
  const discontinuity = table.discontinuities?.get(observed.rows[slot] ?? '');
  const discontinued =
    discontinuity !== undefined &&
    series.discontinuity !== NO_DISCONTINUITY &&
    series.discontinuity !== discontinuity >>> 0;
  return {
    bits: observed.bits,
    previous: series.reading + series.dip,
    next: observed.values[slot] ?? 0,
    expected: Number.isNaN(series.rate) ? undefined : series.rate * intervalSince(series, table.observation),
    announced: discontinued || table.boot === UNKNOWN_BOOT || table.boot !== series.boot,
  };
}

function rowEvidence(table: AlignedTable, own: AlignedColumn, ownSlot: number): RowEvidence {
  const row = own.observed.rows[ownSlot] ?? '';
  const { seenAt } = own.column.series(ownSlot);
  let found: RowEvidence = 'none';
  for (const other of table.columns) {
    const slot = other === own ? undefined : other.column.slotOf(row, ownSlot);
    if (slot === undefined || slot >= other.observed.rows.length) continue;
    const evidence = evidenceSince(seenAt, table, other, slot);
    if (evidence === 'cleared') return evidence;
    if (evidence === 'rose') found = evidence;
  }
  return found;
}

/** Modules read different parts of a row, so the other counter's last reading may be from another time. */
function evidenceSince(since: number, table: AlignedTable, other: AlignedColumn, slot: number): RowEvidence {
  const series = other.column.series(slot);
  if (series.seenAt === 0) return 'none';
  if (series.seenAt > since && series.startTime > since) return 'cleared';
  if (isOvertaken(series, table.observation)) return 'none';
  const step = stepOf(table, other, slot);
  // That break came before the interval in question, or it would be announced for both counters.
  if (step.announced) return 'none';
  const evidence = evidenceOf(step);
  // A rise over only the end of the interval does not rule out a clear before it.
  return evidence === 'rose' && series.seenAt > since ? 'none' : evidence;
}
