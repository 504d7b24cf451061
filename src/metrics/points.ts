import type { MetricPlan, TablePlan } from '../plan/model.ts';
import type { Cell } from '../snmp/model.ts';
import type { Columns } from './column.ts';
import type { Family, Note } from './model.ts';
import type { Row, RowList, TableRows } from './table-rows.ts';

/** All that turning one metric's cells into series needs. */
export interface MetricContext {
  readonly table: TablePlan;
  readonly metric: MetricPlan;
  readonly columns: Columns;
  readonly rows: TableRows;
  readonly note: Note;
  readonly wrapLargeCounters: boolean;
  readonly track: Track;
}

/** Has the points' values corrected, and their start times set, before any `Pending` is called. */
export type Track = (object: string, bits: 32 | 64, points: Points) => void;

/** Counters are corrected for a whole scrape at once, so families are made only after that. */
export type Pending = () => Family[];

export class Points {
  readonly list: RowList;
  values: readonly number[];
  startTimes: readonly number[] = [];
  /** As in `Family`. */
  discontinuities: readonly number[] | undefined;

  constructor(list: RowList, values: readonly number[]) {
    this.list = list;
    this.values = values;
  }
}

export class PointsBuilder {
  readonly #rows: Row[] = [];
  readonly #values: number[] = [];

  add(row: Row, value: number): void {
    this.#rows.push(row);
    this.#values.push(value);
  }

  build(table: TableRows): Points {
    return new Points(table.listOf(this.#rows), this.#values);
  }
}

/** The metric's cells that have a row to show, in step with those rows. */
export function shownCells({ table, metric, columns, rows }: MetricContext): {
  cells: readonly Cell[];
  list: RowList;
} {
  const all = columns.get(metric.oid).cells;
  const usable = table.indexes.length === 0 ? all.slice(0, 1) : all;
  if (rows.all.fits(usable)) return { cells: usable, list: rows.all };
  const cells: Cell[] = [];
  const shown: Row[] = [];
  for (let at = 0; at < usable.length; at++) {
    const cell = usable[at] as Cell;
    const row = rows.rowOf(cell.index, at);
    if (row === undefined || row.superseded) continue;
    cells.push(cell);
    shown.push(row);
  }
  return { cells, list: rows.listOf(shown) };
}

/** A gauge under the metric's own name, unless `fields` say otherwise. */
export function familyOf(
  { table, metric }: MetricContext,
  fields: Pick<Family, 'labels' | 'values'> & Partial<Omit<Family, 'isAdditive' | 'walkedAt' | 'origin'>>,
): Family {
  const { name, help, isInternal } = metric;
  return { name, help, type: 'gauge', isInternal, ...fields, origin: { table, metric } };
}
