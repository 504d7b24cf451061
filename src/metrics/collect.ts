/** Walked values in, metric families out. All the counters of a scrape are corrected together, in between. */
import { Pacer } from '../common/pacer.ts';
import type { CounterMode, CounterTable, Tracked } from '../counters/model.ts';
import { isNumberType } from '../decode/number.ts';
import type { ModulePlan, TablePlan } from '../plan/model.ts';
import type { Columns } from './column.ts';
import { CounterBatch } from './counter-batch.ts';
import type { Family, Note } from './model.ts';
import { numberSeries } from './number-series.ts';
import type { MetricContext, Pending, Track } from './points.ts';
import { recordSeries } from './record-series.ts';
import type { RepeatedValues } from './repeated-values.ts';
import { type KeptRows, labelRows } from './rows.ts';
import type { TableRows } from './table-rows.ts';
import { textSeries } from './text-series.ts';
import { untypedSeries } from './untyped-series.ts';
import { wholeTablesOf } from './whole-tables.ts';
import { wordSeries } from './word-series.ts';

export interface WalkedModule {
  readonly plan: ModulePlan;
  readonly columns: Columns;
  readonly note: Note;
  readonly keptRows?: KeptRows;
  readonly repeated?: RepeatedValues;
}

export interface CollectOptions {
  /** For the modules that name none. */
  readonly counterMode: CounterMode;
  readonly wrapLargeCounters: boolean;
}

/** Hands its counters to `track`, and gives a function that makes the families once those are corrected. */
export type Collector = (
  pacer: Pacer,
  track: (table: TablePlan, columns: Columns) => Track,
) => Promise<() => Family[] | Promise<Family[]>>;

export interface Collected {
  /** For each module. */
  readonly families: readonly (readonly Family[])[];
  /** Absent when there were no counters. */
  readonly tracked?: Tracked;
}

export async function collect(
  modules: readonly { readonly collectors: readonly Collector[]; readonly mode: CounterMode }[],
  observe: (tables: readonly CounterTable[]) => Promise<Tracked>,
): Promise<Collected> {
  const pacer = new Pacer();
  const counters = new CounterBatch();
  const families = modules.map((): Family[] => []);
  const pending: [at: number, finish: Awaited<ReturnType<Collector>>][] = [];
  for (const [at, { collectors, mode }] of modules.entries())
    for (const collector of collectors)
      pending.push([
        at,
        await collector(pacer, (table, columns) => counters.trackerFor(table, columns, mode)),
      ]);
  if (pacer.isDue) await pacer.rest();
  const { tables } = counters;
  const tracked = tables.length > 0 ? await observe(tables) : undefined;
  if (tracked !== undefined) counters.apply(tracked);
  if (pacer.isDue) await pacer.rest();
  for (const [at, finish] of pending) families[at]?.push(...(await finish()));
  return { families, tracked };
}

export function columnCollector(
  { plan, columns, note, keptRows, repeated }: WalkedModule,
  { wrapLargeCounters }: CollectOptions,
): Collector {
  return async (pacer, trackerFor) => {
    const pending: Pending[] = [];
    const labelled = new Map<TablePlan, TableRows>();
    for (const [table, whole] of wholeTablesOf(plan)) {
      const rows = labelled.get(whole) ?? (await labelRows(whole, columns, note, { pacer, kept: keptRows }));
      labelled.set(whole, rows);
      const track = trackerFor(table, columns);
      for (const metric of table.metrics) {
        if (metric.join === undefined && columns.get(metric.oid).cells.length === 0) continue;
        const context = { table, metric, columns, rows, note, track, wrapLargeCounters };
        repeated?.check(plan.name, context);
        pending.push(seriesOf(context));
        if (pacer.isDue) await pacer.rest();
      }
    }
    return () => pending.flatMap((finish) => finish());
  };
}

function seriesOf(context: MetricContext): Pending {
  const { records, format, untyped } = context.metric;
  if (untyped) return untypedSeries(context);
  if (records !== undefined) return recordSeries(records, context);
  if (isNumberType(format.type)) return numberSeries(context);
  const hasWords = format.type === 'EnumAsInfo' || format.type === 'EnumAsStateSet' || format.type === 'Bits';
  const families = hasWords ? wordSeries(context) : textSeries(context);
  return () => families;
}
