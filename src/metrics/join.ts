/** A low Counter32, its overflow count and its Counter64 twin as one series. */
import { numberReader } from '../decode/number.ts';
import type { JoinPlan } from '../plan/model.ts';
import { noteUnusable } from './cell-text.ts';
import { Column } from './column.ts';
import { type MetricContext, type Points, PointsBuilder } from './points.ts';

const RANGE = 2 ** 32;
/** Overflows that fit below 2^53. */
const EXACT_TURNS = 2 ** 21;

/** `wide` points are whole; `narrow` ones have only their low word, and are corrected as any Counter32 is. */
export function joinedPoints(join: JoinPlan, context: MetricContext): { narrow: Points; wide: Points } {
  const { metric, columns, wrapLargeCounters } = context;
  const read = numberReader({ type: 'counter', unsigned: true }, wrapLargeCounters);
  const numberAt = (column: Column, index: string): number | undefined => {
    const cell = column.cell(index);
    return cell && read(cell);
  };
  const lows = columns.get(metric.oid);
  const twins = join.counter64Oid === undefined ? Column.ABSENT : columns.get(join.counter64Oid);
  const before = join.overflowOid === undefined ? Column.ABSENT : columns.get(join.overflowOid);
  const after = join.overflowOid === undefined ? Column.ABSENT : columns.reread(join.overflowOid);
  const [narrow, wide] = [new PointsBuilder(), new PointsBuilder()];
  for (const cell of [...lows.cells, ...twins.cells.filter(({ index }) => lows.cell(index) === undefined)]) {
    const { index } = cell;
    const row = context.rows.rowOf(index);
    if (row === undefined || row.superseded) continue;
    const [twin, low, earlier, later] = [twins, lows, before, after].map((column) => numberAt(column, index));
    if (twin !== undefined) wide.add(row, twin);
    else if (low === undefined) noteUnusable(metric, cell, context.note);
    else if (earlier !== undefined && later !== undefined) {
      const turns = turnsAt(low, earlier, later);
      if (turns !== undefined) wide.add(row, (wrapLargeCounters ? turns % EXACT_TURNS : turns) * RANGE + low);
      else
        context.note(
          'unsteady_counter',
          `the overflow count of ${metric.name}.${index} jumped; it is left out`,
        );
    } else if (earlier === undefined && !before.lacks(index) && !twins.lacks(index)) narrow.add(row, low);
  }
  return { narrow: narrow.build(context.rows), wide: wide.build(context.rows) };
}

/** The overflow count when `low` was read, from its values before and after that. */
function turnsAt(low: number, earlier: number, later: number): number | undefined {
  if (earlier === later) return earlier;
  if ((earlier + 1) % RANGE !== later) return undefined;
  return low >= RANGE / 2 ? earlier : later;
}
