/** Asks a Counter32's twin how many times it wrapped. */

import { RANGE } from './rules/decide.ts';
import { consultTwin, newTwinHistory, TWIN_TOLERANCE, type TwinVerdict } from './rules/twin.ts';
import { type AlignedTable, isOverlapped, readAtOf, slotBeside, stepOf } from './step.ts';
import type { AlignedColumn } from './store/state.ts';

/** The usual case, which needs no history: both counters rose a little, and alike. */
export function roseWithTwin(
  own: AlignedColumn,
  slot: number,
  twin: AlignedColumn,
  increase: number,
): boolean {
  const twinSlot = increase < RANGE / 4 ? slotBeside(own, slot, twin) : undefined;
  if (twinSlot === undefined) return false;
  const rise = (twin.observed.values[twinSlot] ?? 0) - twin.column.series(twinSlot).highest;
  return (rise > 0 || rise === increase) && Math.abs(rise - increase) <= TWIN_TOLERANCE;
}

/** Whether the twin's value is older than the one that an overlapping scrape has stored. */
export function isTwinBehind(own: AlignedColumn, slot: number, twin: AlignedColumn): boolean {
  const twinSlot = slotBeside(own, slot, twin);
  return (
    twinSlot !== undefined && (twin.observed.values[twinSlot] ?? 0) < twin.column.series(twinSlot).highest
  );
}

export function twinEvidence(
  table: AlignedTable,
  own: AlignedColumn,
  slot: number,
  twin: AlignedColumn,
): TwinVerdict | undefined {
  const { observation } = table;
  const twinSlot = slotBeside(own, slot, twin);
  if (twinSlot === undefined) return undefined;
  const [series, twinSeries] = [own.column.series(slot), twin.column.series(twinSlot)];
  const { next, previous, announced } = stepOf(table, twin, twinSlot);
  if (announced || (next < previous && isOverlapped(twinSeries, observation))) return undefined;
  const history =
    own.column.twinHistories?.get(own.observed.rows[slot] ?? '') ??
    newTwinHistory({
      total: series.highest + series.offset,
      twin: previous,
      twinReadAt: twinSeries.seenAt,
      skewMillis: series.seenAt - twinSeries.seenAt,
    });
  const twinReadAt = readAtOf(twin.observed, observation);
  return consultTwin(history, {
    previous: series.highest,
    next: own.observed.values[slot] ?? 0,
    offset: series.offset,
    twin: next,
    twinReadAt,
    skewMillis: readAtOf(own.observed, observation) - twinReadAt,
    spreadMillis: spreadOf(own) + spreadOf(twin),
  });
}

function spreadOf({ observed: { readAt } }: AlignedColumn): number {
  return readAt === undefined ? 0 : readAt.last - readAt.first;
}
