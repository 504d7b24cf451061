/** Reads the packet counts that go with a column of octets. */

import { HALF_RANGE, increaseOf } from './rules/decide.ts';
import { type AlignedTable, columnOf, elapsedSince, hasRestarted, slotBeside } from './step.ts';
import type { AlignedColumn } from './store/state.ts';

export interface Packets {
  readonly count: number;
  readonly elapsedMillis: number;
  /** The recent increase per millisecond, before this count. */
  readonly rate: number;
}

export function packetColumnsOf(table: AlignedTable, { observed }: AlignedColumn): AlignedColumn[] {
  return observed.port?.packets.flatMap((object) => columnOf(table, object) ?? []) ?? [];
}

/** The packets of a row since they were last read; undefined if they are not counted, or were cleared. */
export function packetsOf(
  table: AlignedTable,
  own: AlignedColumn,
  slot: number,
  packetColumns: readonly AlignedColumn[],
): Packets | undefined {
  let [count, rate, elapsedMillis] = [0, 0, -1];
  for (const other of packetColumns) {
    const otherSlot = slotBeside(own, slot, other);
    if (otherSlot === undefined) continue;
    const series = other.column.series(otherSlot);
    const increase = increaseOf({ previous: series.highest, next: other.observed.values[otherSlot] ?? 0 });
    if (increase > HALF_RANGE || hasRestarted(table, series)) return undefined;
    count += increase;
    rate += series.rate || 0;
    elapsedMillis = Math.max(elapsedMillis, elapsedSince(series, other.observed, table.observation));
  }
  return elapsedMillis < 0 ? undefined : { count, rate, elapsedMillis };
}
