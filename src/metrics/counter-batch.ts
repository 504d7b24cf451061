/** Gathers the counters of all a scrape's modules into one observation, and hands the results back. */
import type { CounterColumn, CounterMode, CounterTable, Tracked } from '../counters/model.ts';
import type { TablePlan } from '../plan/model.ts';
import type { Column, Columns } from './column.ts';
import { type CounterObject, narrowTwinOf, portOf } from './counter-relations.ts';
import type { Points, Track } from './points.ts';
import type { Row, RowList } from './table-rows.ts';

interface GatheredColumn extends CounterColumn, CounterObject {
  rows: readonly string[];
  values: readonly number[];
  /** In step with `rows`. */
  labelled: readonly Row[];
  twin?: string;
  source?: CounterColumn['source'];
  hasLabelledRows: boolean;
}

interface GatheredTable {
  readonly columns: GatheredColumn[];
  readonly discontinuities: Map<string, number>;
}

/** One module's table. */
interface TableSource {
  readonly table: TablePlan;
  readonly columns: Columns;
  readonly mode: CounterMode;
  readonly byLabels: boolean;
  /** Of its looked-up labels. */
  readonly names: string;
  /** The rows whose discontinuity times have been read. */
  readonly timed: RowList[];
}

interface Use {
  readonly object: string;
  readonly points: Points;
  readonly mode: CounterMode;
  /** Where the points lie in the column, if another module brought it first. */
  readonly positions?: readonly number[];
}

export class CounterBatch {
  readonly #tables = new Map<string, GatheredTable>();
  readonly #columns = new Map<string, GatheredColumn>();
  readonly #uses: Use[] = [];
  /** Turns a time on the clock of `performance.now()` into Unix milliseconds. */
  readonly #clockOffset = Date.now() - performance.now();

  get tables(): CounterTable[] {
    const tables = [...this.#tables.values()];
    for (const { columns } of tables) pairTwins(columns);
    return tables;
  }

  trackerFor(table: TablePlan, columns: Columns, mode: CounterMode): Track {
    // Prometheus knows a series by its labels. Without the index, they can move to another row.
    const byLabels = table.indexes.some(({ label }) => table.dropped.includes(label));
    const names = table.lookups.map(({ name }) => name).join();
    return this.#track.bind(this, { table, columns, mode, byLabels, names, timed: [] });
  }

  #track(source: TableSource, name: string, bits: 32 | 64, points: Points): void {
    const { table, columns, mode, byLabels, names, timed } = source;
    const { list, values } = points;
    if (values.length === 0) return;
    const gathered: GatheredTable = this.#tables.get(table.rowKind) ?? {
      columns: [],
      discontinuities: new Map(),
    };
    this.#tables.set(table.rowKind, gathered);
    const rows = byLabels ? list.labels.map(({ text }) => text || '{}') : list.keys;
    if (!timed.includes(list)) readDiscontinuities(table, columns, list, rows, gathered);
    timed.push(list);
    // An agent may serve one object in either width, and the two must not share a history.
    const object = bits === 32 ? name : `${name}/64`;
    const earlier = this.#columns.get(object);
    this.#uses.push({ object, points, mode, positions: earlier && mergeInto(earlier, points, rows) });
    // A field of a record is tracked under a name that is no metric's OID.
    const metric = table.metrics.find(({ oid }) => oid === name);
    const column: GatheredColumn = earlier ?? {
      object,
      oid: name,
      name: metric?.name ?? name,
      bits,
      rows,
      values,
      labelled: list.rows,
      twin: undefined,
      source: undefined,
      readAt: this.#readAtOf(columns.get(name)),
      hasLabelledRows: false,
      labels:
        bits === 32 && !byLabels && names !== ''
          ? { names, textOf: (position) => column.labelled[position]?.labels.text ?? '' }
          : undefined,
      rowKeyOf: (position) => column.labelled[position]?.key ?? '',
      port: portOf(name, columns, (position) => column.labelled[position]?.index ?? ''),
    };
    column.hasLabelledRows ||= byLabels;
    if (metric !== undefined && mode !== 'raw') {
      const indexOf = (position: number): string => column.labelled[position]?.index ?? '';
      column.source ??= { indexOf, discontinuity: table.discontinuity };
    }
    if (earlier !== undefined) return;
    this.#columns.set(object, column);
    gathered.columns.push(column);
  }

  apply(tracked: Tracked): void {
    for (const { object, points, mode, positions } of this.#uses) {
      const column = tracked.columns.get(object);
      if (column === undefined) throw new Error(`The counter tracker gave nothing for ${object}`);
      points.discontinuities = column.discontinuities;
      const count = points.values.length;
      const own = (all: readonly number[]): readonly number[] =>
        positions?.map((position) => all[position] as number) ??
        (all.length > count ? all.slice(0, count) : all);
      points.values = own(column.values(mode));
      points.startTimes = own(column.startTimes(mode));
    }
  }

  #readAtOf({ readAt }: Column): CounterColumn['readAt'] {
    const offset = this.#clockOffset;
    return readAt && { first: Math.floor(readAt.first + offset), last: Math.floor(readAt.last + offset) };
  }
}

function pairTwins(columns: readonly GatheredColumn[]): void {
  const narrow = columns.filter(({ bits }) => bits === 32);
  for (const wide of columns) {
    const twin = wide.bits === 64 ? narrowTwinOf(wide, narrow) : undefined;
    if (twin !== undefined) twin.twin = wide.object;
  }
}

function readDiscontinuities(
  { discontinuity }: TablePlan,
  columns: Columns,
  list: RowList,
  rows: readonly string[],
  into: GatheredTable,
): void {
  if (discontinuity === undefined) return;
  const times = columns.get(discontinuity.oid);
  if (times.cells.length === 0) return;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as string;
    if (into.discontinuities.has(row)) continue;
    const time = times.number(discontinuity.scalar ? '0' : (list.rows[at]?.index ?? ''), at);
    if (time !== undefined) into.discontinuities.set(row, time);
  }
}

/** The column's lists may be shared, so it gets longer copies. */
function mergeInto(column: GatheredColumn, points: Points, rows: readonly string[]): number[] {
  const positions = new Map(column.rows.map((row, position) => [row, position]));
  const isNew = (_: unknown, at: number): boolean => !positions.has(rows[at] as string);
  let end = column.rows.length;
  column.rows = column.rows.concat(rows.filter(isNew));
  column.values = column.values.concat(points.values.filter(isNew));
  column.labelled = column.labelled.concat(points.list.rows.filter(isNew));
  return rows.map((row) => positions.get(row) ?? end++);
}
