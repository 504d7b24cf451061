/** Which rows and columns of a table are shown, and in what order. */
import type { TableColumn } from '../../model.ts';
import { byText, isTraffic } from '../base/format.ts';
import { type LiveTable, latestRate, type Row } from './rates.ts';

export interface Selection {
  readonly table: LiveTable;
  /** The positions, in the table, of the columns that are shown. */
  readonly columnOrder: readonly number[];
  readonly rows: readonly Row[];
}

/** A word picks the rows that hold it. One that no row holds must be in the table's name, or picks columns. */
export function select(table: LiveTable, words: readonly string[]): Selection {
  const { columns } = table;
  const holds = (text: unknown, word: string): boolean =>
    String(text ?? '')
      .toLowerCase()
      .includes(word);
  const isLabel = (at: number): boolean => columns[at]?.kind === 'label';
  const isScalar = !isLabel(0);

  let columnOrder = [...columns.keys()].sort((a, b) => rankOf(columns[a]) - rankOf(columns[b]));
  let rows = table.rows;
  for (const word of words) {
    const inCell = (row: Row, at: number): boolean =>
      columns[at]?.kind !== 'counter' && holds(row.cells[at], word);
    const inRow = (row: Row): boolean => columns.some((_, at) => inCell(row, at));
    if (!isScalar && table.rows.some(inRow)) rows = rows.filter(inRow);
    else if (!holds(table.name, word)) {
      const fits = (at: number): boolean =>
        holds(columns[at]?.name, word) || rows.some((row) => inCell(row, at));
      if (!columnOrder.some(fits)) rows = [];
      columnOrder = columnOrder.filter((at) => isLabel(at) || fits(at));
    }
  }
  return { table, columnOrder, rows };
}

/** State, traffic and errors come before the rest, which may be a long scroll away. */
function rankOf(column: TableColumn | undefined): number {
  if (column === undefined || column.kind === 'label') return 0;
  if (column.kind === 'word' && /Stat(us|e)$/.test(column.name)) return 1;
  if (isTraffic(column)) return 2;
  return column.kind === 'counter' && /(Errors|Discards)$/.test(column.name) ? 3 : 4;
}

/** `order` is a column's name, after a minus sign for the largest first. Rows with no value come last. */
export function sorted({ table, rows }: Selection, order: string, byTotals: boolean): readonly Row[] {
  const at = table.columns.findIndex(({ name }) => name === order.replace(/^-/, ''));
  if (at === -1) return rows;
  const byRate = table.columns[at]?.kind === 'counter' && !byTotals;
  const keyOf = (row: Row): string | number | undefined =>
    byRate ? latestRate(row.histories[at]) : (row.cells[at] ?? undefined);
  const sign = order.startsWith('-') ? -1 : 1;
  return rows.toSorted((first, second) => {
    const [a, b] = [keyOf(first), keyOf(second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : byText(String(a), String(b)));
  });
}
