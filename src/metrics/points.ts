import type { MetricPlan, TablePlan } from '../plan/model.ts';
import type { Cell } from '../snmp/model.ts';
import type { Columns } from './column.ts';
import type { Family, Note } from './model.ts';
import type { Row, RowOf } from './rows.ts';

/** All that turning one metric's cells into series needs. */
export interface MetricContext {
  readonly table: TablePlan;
  readonly metric: MetricPlan;
  readonly columns: Columns;
  readonly rowOf: RowOf;
  readonly note: Note;
  readonly wrapLargeCounters: boolean;
  readonly track: Track;
}

/** Has the points' values corrected, and their start times set, before any `Pending` is called. */
export type Track = (object: string, bits: 32 | 64, points: Points) => void;

/** Counters are corrected for a whole scrape at once, so families are made only after that. */
export type Pending = () => Family[];

export class Points {
  readonly rows: Row[] = [];
  readonly values: number[] = [];
  readonly startTimes: number[] = [];
  /** As in `Family`. */
  discontinuities: readonly number[] | undefined;

  add(row: Row, value: number): void {
    this.rows.push(row);
    this.values.push(value);
  }
}

export function forEachCell(context: MetricContext, visit: (cell: Cell, row: Row) => void): void {
  const { cells } = context.columns.get(context.metric.oid);
  const count = context.table.indexes.length === 0 ? Math.min(1, cells.length) : cells.length;
  for (let at = 0; at < count; at++) {
    const cell = cells[at] as Cell;
    const row = context.rowOf(cell.index, at);
    if (row !== undefined && !row.superseded) visit(cell, row);
  }
}

/** A gauge under the metric's own name, unless `fields` say otherwise. */
export function familyOf(
  { table, metric }: MetricContext,
  fields: Pick<Family, 'labels' | 'values'> & Partial<Family>,
): Family {
  return { name: metric.name, help: metric.help, type: 'gauge', origin: { table, metric }, ...fields };
}
