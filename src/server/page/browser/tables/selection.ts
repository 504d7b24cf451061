/** Which rows and columns of a table are shown, and in what order. */
import { compareKeys, matching } from '../../common/filter.ts';
import type { TableColumn } from '../../model.ts';
import { isTraffic, isTrouble } from '../base/format.ts';
import { textOfCell } from './cells.ts';
import { type LiveTable, latestRate, plain, type Row } from './rates.ts';

export interface Selection {
  readonly table: LiveTable;
  /** The positions, in the table, of the columns that are shown. */
  readonly columnOrder: readonly number[];
  readonly rows: readonly Row[];
}

/** What MIBs shorten, and nobody searches for in that form. */
const LONG_FORMS = { Errs: 'errors', Frms: 'frames', Pkts: 'packets', Colls: 'collisions' };

/**
 * A word picks the rows that show it. One that no row shows must be in the table's name, or picks columns.
 * A table from a MIB has its columns in order of interest.
 */
export function select(table: LiveTable, words: readonly string[], totals = false): Selection {
  const { columns, name, oid } = table;
  const isLabel = (at: number): boolean => columns[at]?.kind === 'label';
  let columnOrder = [...columns.keys()];
  if (oid !== undefined) columnOrder.sort((a, b) => rankOf(columns[a]) - rankOf(columns[b]));
  if (words.length === 0) return { table, columnOrder, rows: table.rows };

  const texts = new Map(table.rows.map((row) => [row, textsOf(columns, row, totals)]));
  const shows = (row: Row, word: string): boolean =>
    texts.get(row)?.some((text) => text.includes(word)) ?? false;
  const inRows = words.filter((word) => isLabel(0) && table.rows.some((row) => shows(row, word)));
  let rows = matching(table.rows, inRows, (row) => texts.get(row)?.join(' ') ?? '');
  for (const word of words.filter((word) => !inRows.includes(word) && !name.toLowerCase().includes(word))) {
    const fits = (at: number): boolean =>
      spelledOut(columns[at]?.name).includes(word) ||
      rows.some((row) => texts.get(row)?.[at]?.includes(word));
    if (!columnOrder.some(fits)) rows = [];
    columnOrder = columnOrder.filter((at) => isLabel(at) || fits(at));
  }
  return { table, columnOrder, rows };
}

/** Each cell's, and then the labels joined, as in port 2.3. The digits of a rate change too often to search by. */
function textsOf(columns: readonly TableColumn[], row: Row, totals: boolean): string[] {
  const texts = columns.map((column, at) => {
    const text = textOfCell(column, row, at, totals).toLowerCase();
    return column.kind === 'counter' && !totals ? text.replace(/[\d.,]/g, '') : text;
  });
  return [...texts, texts.filter((_, at) => columns[at]?.kind === 'label').join('.')];
}

function spelledOut(name = ''): string {
  const long = Object.entries(LONG_FORMS).flatMap(([short, word]) => (name.includes(short) ? word : []));
  return [name, ...long].join(' ').toLowerCase();
}

/** State, traffic and errors come before the rest, which may be a long scroll away. */
function rankOf(column: TableColumn | undefined): number {
  if (column === undefined || column.kind === 'label') return 0;
  if (column.kind === 'word' && /Stat(us|e)$/.test(column.name)) return 1;
  if (isTraffic(column)) return 2;
  return isTrouble(column) ? 3 : 4;
}

/** `order` is a column's name, after a minus sign for the largest first. Rows with no value come last. */
export function sorted({ table, rows }: Selection, order: string, byTotals: boolean): readonly Row[] {
  const at = table.columns.findIndex(({ name }) => name === order.replace(/^-/, ''));
  if (at === -1) return rows;
  const byRate = table.columns[at]?.kind === 'counter' && !byTotals;
  const keyOf = ({ cells }: Row): string | number | undefined =>
    cells[at] === '' ? undefined : plain(cells[at]);
  const rateOf = ({ histories }: Row): number | undefined => (byRate ? latestRate(histories[at]) : undefined);
  const sign = order.startsWith('-') ? -1 : 1;
  return rows.toSorted(
    (a, b) => compareKeys(rateOf(a), rateOf(b), sign) || compareKeys(keyOf(a), keyOf(b), sign),
  );
}
