/** What one sample asks a device for, and its answers as an observation's tables. */

import { groupBy } from '../../common/group-by.ts';
import type { CounterTable, FastSeries } from '../../counters/model.ts';
import type { Answers } from '../answers/answers.ts';

interface SampledRow {
  readonly row: string;
  readonly oid: string;
  readonly discontinuityOid: string | undefined;
}

/** The fast series of one object. It keeps nothing of the scrape that found them. */
export interface SampledColumn {
  readonly object: string;
  /** The same for columns whose rows are evidence for each other. */
  readonly table: string;
  readonly rows: readonly SampledRow[];
  readonly hasLabelledRows: boolean;
  /** As in `FastSeries`, for the fastest row. */
  rate: number;
  readonly ceiling: number;
  readonly gapMillis: number;
  /** On the clock of `performance.now()`. By then, the scrapes have stopped. */
  readonly expiresAt: number;
}

/** With several scrapers the gap is shorter than the interval, so this also outlasts one that stops. */
const MISSED_SCRAPES = 3;

export function sampledColumnsOf(
  tables: readonly CounterTable[],
  fast: readonly FastSeries[],
): SampledColumn[] {
  const byObject = groupBy(fast, ({ object }) => object);
  return tables.flatMap(({ columns, discontinuities }) =>
    columns.flatMap(({ object, rows, source, hasLabelledRows = false }): SampledColumn[] => {
      const series = byObject.get(object);
      if (series === undefined || source === undefined) return [];
      const positions = new Map(rows.map((row, position) => [row, position]));
      const { discontinuity } = source;
      const sampledRows = series.map(({ row }) => {
        const index = source.indexOf(positions.get(row) ?? 0);
        const timed = discontinuity !== undefined && discontinuities?.has(row);
        return {
          row,
          oid: index === '' ? object : `${object}.${index}`,
          discontinuityOid: timed ? `${discontinuity.oid}.${discontinuity.scalar ? '0' : index}` : undefined,
        };
      });
      const { gapMillis } = series[0];
      return [
        {
          object,
          table: columns[0]?.object ?? object,
          rows: sampledRows,
          hasLabelledRows,
          rate: series.reduce((most, { rate }) => Math.max(most, rate), 0),
          ceiling: series.reduce((most, { ceiling }) => Math.max(most, ceiling), 0),
          gapMillis,
          expiresAt: performance.now() + MISSED_SCRAPES * gapMillis,
        },
      ];
    }),
  );
}

/** Each once. A row's discontinuity time follows its counter, so that it is never the older of the two. */
export function instanceOids(columns: Iterable<SampledColumn>): string[] {
  const rows = [...columns].flatMap((column) => column.rows);
  return [...new Set([...rows.map(({ oid }) => oid), ...rows.flatMap((row) => row.discontinuityOid ?? [])])];
}

/** A counter whose discontinuity time did not arrive is left out. */
export function tablesOf(sampled: readonly SampledColumn[], answers: Answers): CounterTable[] {
  const numberAt = (oid: string): number | undefined => {
    const [cell] = answers.of({ how: 'get', oid }).cells;
    const fits = typeof cell?.value === 'number' && cell.type !== 'counter64' && cell.type !== 'float';
    return fits ? cell.value >>> 0 : undefined;
  };
  return [...groupBy(sampled, ({ table }) => table).values()].flatMap((alike) => {
    const discontinuities = new Map<string, number>();
    const columns = alike.flatMap(({ object, rows: wanted }) => {
      const [rows, values]: [string[], number[]] = [[], []];
      for (const { row, oid, discontinuityOid } of wanted) {
        const value = numberAt(oid);
        const time = discontinuityOid === undefined ? undefined : numberAt(discontinuityOid);
        if (value === undefined || (discontinuityOid !== undefined && time === undefined)) continue;
        if (time !== undefined) discontinuities.set(row, time);
        rows.push(row);
        values.push(value);
      }
      return rows.length === 0 ? [] : [{ object, bits: 32 as const, rows, values }];
    });
    return columns.length === 0 ? [] : [{ columns, discontinuities }];
  });
}
