/** Walked columns in, metric families out. */
import { Pacer } from '../common/pacer.ts';
import type { CounterMode, CounterTable, Tracked } from '../counters/model.ts';
import { isNumberType } from '../decode/number.ts';
import type { ModulePlan, TablePlan } from '../plan/model.ts';
import type { Columns } from './column.ts';
import { CounterBatch } from './counter-batch.ts';
import type { Family, Note } from './model.ts';
import { numberSeries } from './number-series.ts';
import type { MetricContext, Pending } from './points.ts';
import { recordSeries } from './record-series.ts';
import { RepeatedValues } from './repeated-values.ts';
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
}

export interface CollectOptions {
  /** For the modules that name none. */
  readonly counterMode: CounterMode;
  readonly wrapLargeCounters: boolean;
}

export interface Collected {
  readonly families: readonly Family[];
  /** Absent when there were no counters. */
  readonly tracked?: Tracked;
}

export async function collect(
  modules: readonly WalkedModule[],
  { counterMode, wrapLargeCounters }: CollectOptions,
  observe: (tables: readonly CounterTable[]) => Promise<Tracked>,
): Promise<Collected> {
  const pacer = new Pacer();
  const counters = new CounterBatch();
  const pending: Pending[] = [];
  const repeated = modules.length > 1 ? new RepeatedValues() : undefined;
  for (const { plan, columns, note, keptRows } of modules) {
    const labelled = new Map<TablePlan, TableRows>();
    for (const [table, whole] of wholeTablesOf(plan)) {
      const rows = labelled.get(whole) ?? (await labelRows(whole, columns, note, { pacer, kept: keptRows }));
      labelled.set(whole, rows);
      const track = counters.trackerFor(table, columns, plan.counter32 ?? counterMode);
      for (const metric of table.metrics) {
        if (metric.join === undefined && columns.get(metric.oid).cells.length === 0) continue;
        const context = { table, metric, columns, rows, note, track, wrapLargeCounters };
        repeated?.check(plan.name, context);
        pending.push(seriesOf(context));
        if (pacer.isDue) await pacer.rest();
      }
    }
  }
  const { tables } = counters;
  const tracked = tables.length > 0 ? await observe(tables) : undefined;
  if (tracked !== undefined) counters.apply(tracked);
  if (pacer.isDue) await pacer.rest();
  const families: Family[] = [];
  for (const finish of pending) for (const family of finish()) families.push(family);
  return { families, tracked };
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
