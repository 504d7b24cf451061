/** Keeps the labelled rows of a device's tables, since they are nearly always those of its last scrape. */
import { memoize } from '../common/memoize.ts';
import type { TablePlan } from '../plan/model.ts';
import type { Columns } from './column.ts';
import type { KeptRows, LabelledRows } from './rows.ts';

interface Entry {
  readonly labelled: LabelledRows;
  /** All that the rows were made from. */
  readonly source: string;
}

/** A larger table would hold megabytes between scrapes. */
const MOST_ROWS = 2000;

let tablesSeen = 0;
/** A number stands for the table, so that no entry keeps an old plan alive. */
const idOf = memoize((_: TablePlan) => tablesSeen++);
const labelOidsOf = memoize(({ lookups }: TablePlan) =>
  lookups.flatMap(({ oid, subtypeOid }) => (subtypeOid === undefined ? [oid] : [oid, subtypeOid])),
);

export class RowCache {
  /** By module and table, so the plan bounds their number. */
  readonly #entries = new Map<string, Entry>();

  /** How many rows it holds. */
  get size(): number {
    return [...this.#entries.values()].reduce((sum, { labelled }) => sum + labelled.rows.length, 0);
  }

  of(module: string): KeptRows {
    return async (table, indexes, columns, labelAfresh) => {
      const source = indexes.length > MOST_ROWS ? undefined : sourceOf(table, indexes, columns);
      if (source === undefined) return labelAfresh();
      const key = `${module} ${table.metrics[0]?.oid}`;
      const known = this.#entries.get(key);
      if (known?.source === source) return known.labelled;
      const labelled = await labelAfresh();
      this.#entries.set(key, { labelled, source });
      return labelled;
    };
  }
}

/** Undefined when a label column has not arrived in full, for then the same cells give other rows. */
function sourceOf(table: TablePlan, indexes: readonly string[], columns: Columns): string | undefined {
  const parts: (string | number | readonly string[])[] = [idOf(table), indexes];
  for (const oid of labelOidsOf(table)) {
    const { cells, complete } = columns.get(oid);
    if (!complete) return undefined;
    parts.push(cells.length);
    let position = 0;
    for (const { index, type, value } of cells) {
      // The usual index and type go without saying.
      if (index !== indexes[position++] || type !== 'octets') parts.push([index, type]);
      parts.push(typeof value === 'object' ? value.toString('latin1') : String(value));
    }
  }
  return JSON.stringify(parts);
}
