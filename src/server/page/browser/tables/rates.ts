/** The rates of a device's counters, from one probe to the next. */
import type { Table, TableCell, TableColumn } from '../../model.ts';

export const KEPT_RATES = 24;

/** Per second, oldest first. NaN where the counter fell, since what passed in between is unknown. */
export type History = readonly number[];

export interface Row {
  /** Its labels, by which it is known from one probe to the next. */
  readonly key: string;
  readonly cells: readonly TableCell[];
  /** In step with `cells`; only counters have one. */
  readonly histories: readonly (History | undefined)[];
}

export interface LiveTable extends Omit<Table, 'rows'> {
  readonly rows: readonly Row[];
}

/** A device's tables at one moment. */
export interface Sample {
  readonly seconds: number;
  readonly tables: readonly LiveTable[];
}

export function sampleOf(tables: readonly Table[], seconds: number, before?: Sample): Sample {
  const elapsed = seconds - (before?.seconds ?? seconds);
  const earlier = new Map(elapsed > 0 ? before?.tables.map((table) => [table.name, table]) : []);
  return {
    seconds,
    tables: tables.map((table) => liveTableOf(table, earlier.get(table.name), elapsed)),
  };
}

function liveTableOf(table: Table, before: LiveTable | undefined, elapsed: number): LiveTable {
  const earlierRows = new Map(before?.rows.map((row) => [row.key, row]));
  const places = table.columns.map(({ name, kind }) =>
    kind === 'counter'
      ? (before?.columns.findIndex((column) => column.name === name && column.kind === kind) ?? -1)
      : -1,
  );
  const rows = table.rows.map((cells): Row => {
    const key = keyOf(cells, table.columns);
    const earlier = earlierRows.get(key);
    const histories = places.map((place, at) => {
      const [old, value] = [earlier?.cells[place], cells[at]];
      if (typeof old !== 'number' || typeof value !== 'number') return undefined;
      const rate = value >= old ? (value - old) / elapsed : Number.NaN;
      return [...(earlier?.histories[place] ?? []).slice(1 - KEPT_RATES), rate];
    });
    return { key, cells, histories };
  });
  return { ...table, rows };
}

/** As in Prometheus, a row is known by its labels, and an empty one is no label. */
function keyOf(cells: readonly TableCell[], columns: readonly TableColumn[]): string {
  return JSON.stringify(
    columns.flatMap(({ name, kind }, at) => (kind === 'label' && cells[at] ? [name, plain(cells[at])] : [])),
  );
}

export function plain(cell: TableCell | undefined): string | number | undefined {
  return typeof cell === 'object' ? cell?.text : cell;
}

export function latestRate(history: History | undefined): number | undefined {
  const rate = history?.at(-1);
  return Number.isNaN(rate) ? undefined : rate;
}
