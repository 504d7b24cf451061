/** Gathers the counters of all a scrape's modules into one observation, and hands the results back. */
import type { CounterMode, CounterTable, Tracked } from '../counters/model.ts';
import type { TablePlan } from '../plan/model.ts';
import type { Columns } from './column.ts';
import type { Points, Track } from './points.ts';

interface GatheredColumn {
  readonly object: string;
  readonly bits: 32 | 64;
  readonly rows: string[];
  readonly values: number[];
}

interface GatheredTable {
  readonly columns: GatheredColumn[];
  readonly discontinuities: Map<string, number>;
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

  get tables(): CounterTable[] {
    return [...this.#tables.values()];
  }

  trackerFor(table: TablePlan, columns: Columns, mode: CounterMode): Track {
    return (name, bits, points) => {
      if (points.rows.length === 0) return;
      const gathered: GatheredTable = this.#tables.get(table.rowKind) ?? {
        columns: [],
        discontinuities: new Map(),
      };
      this.#tables.set(table.rowKind, gathered);
      readDiscontinuities(table, columns, points, gathered);
      // An agent may serve one object in either width, and the two must not share a history.
      const object = bits === 32 ? name : `${name}/64`;
      const earlier = this.#columns.get(object);
      this.#uses.push({ object, points, mode, positions: earlier && mergeInto(earlier, points) });
      if (earlier !== undefined) return;
      const column = { object, bits, rows: points.rows.map(({ key }) => key), values: [...points.values] };
      this.#columns.set(object, column);
      gathered.columns.push(column);
    };
  }

  apply(tracked: Tracked): void {
    for (const { object, points, mode, positions } of this.#uses) {
      const column = tracked.columns.get(object);
      if (column === undefined) throw new Error(`The counter tracker gave nothing for ${object}`);
      for (let at = 0; at < points.values.length; at++) {
        const position = positions?.[at] ?? at;
        points.values[at] = column.value(position, mode);
        points.startTimes.push(column.startTime(position, mode));
      }
    }
  }
}

function readDiscontinuities(table: TablePlan, columns: Columns, points: Points, into: GatheredTable): void {
  if (table.discontinuity === undefined) return;
  const times = columns.get(table.discontinuity.oid);
  for (const { index, key } of points.rows) {
    if (into.discontinuities.has(key)) continue;
    const time = times.number(table.discontinuity.scalar ? '0' : index);
    if (time !== undefined) into.discontinuities.set(key, time);
  }
}

function mergeInto(column: GatheredColumn, points: Points): number[] {
  const positions = new Map(column.rows.map((key, position) => [key, position]));
  return points.rows.map(({ key }, at) => {
    const known = positions.get(key);
    if (known !== undefined) return known;
    column.values.push(points.values[at] ?? 0);
    return column.rows.push(key) - 1;
  });
}
