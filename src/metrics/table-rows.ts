/** Finds the rows of a table's cells. Most columns have the same rows, and so share all that is made from them. */
import { isSameList } from '../common/same-list.ts';
import type { LabelSet } from './label-set.ts';

export interface Row {
  readonly index: string;
  /** Names the row in the counter state. */
  readonly key: string;
  labels: LabelSet;
  /** A later row differs from this one only in a hidden index, such as a time mark. */
  superseded: boolean;
}

/** The rows of a metric's series. `labels` and `keys` are in step with them. */
export class RowList {
  readonly rows: readonly Row[];
  #labels: LabelSet[] | undefined;
  #keys: string[] | undefined;

  constructor(rows: readonly Row[]) {
    this.rows = rows;
  }

  get labels(): readonly LabelSet[] {
    this.#labels ??= this.rows.map(({ labels }) => labels);
    return this.#labels;
  }

  /** Whether the cells are of these rows, in this order. */
  fits(cells: readonly { readonly index: string }[]): boolean {
    if (cells.length !== this.rows.length) return false;
    for (let at = 0; at < cells.length; at++) if (cells[at]?.index !== this.rows[at]?.index) return false;
    return true;
  }

  get keys(): readonly string[] {
    this.#keys ??= this.rows.map(({ key }) => key);
    return this.#keys;
  }
}

export class TableRows {
  /** Those that can be shown. */
  readonly all: RowList;
  readonly #rows: readonly Row[];
  /** The latest of each length. */
  readonly #lists = new Map<number, RowList>();
  #byIndex: Map<string, Row> | undefined;

  constructor(rows: readonly Row[]) {
    this.#rows = rows;
    this.all = this.listOf(rows.filter(({ superseded }) => !superseded));
  }

  /** The row is likely to be at `position`. Undefined when it cannot be labelled rightly. */
  rowOf(index: string, position = 0): Row | undefined {
    const likely = this.#rows[position];
    if (likely?.index === index) return likely;
    if (this.#byIndex === undefined) {
      this.#byIndex = new Map();
      for (const row of this.#rows) this.#byIndex.set(row.index, row);
    }
    return this.#byIndex.get(index);
  }

  listOf(rows: readonly Row[]): RowList {
    const known = this.#lists.get(rows.length);
    if (known !== undefined && isSameList(known.rows, rows)) return known;
    const list = new RowList(rows);
    this.#lists.set(rows.length, list);
    return list;
  }
}
