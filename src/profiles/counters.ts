/** Puts the counters that parts have read through the counter rules, and works their values out again. */
import { parentOid } from '../common/oid.ts';
import type { Collector } from '../metrics/collect.ts';
import { Column } from '../metrics/column.ts';
import { LabelSet } from '../metrics/label-set.ts';
import { Points } from '../metrics/points.ts';
import { type Row, RowList } from '../metrics/table-rows.ts';
import type { MetricPlan, TablePlan } from '../plan/model.ts';
import { type CounterCell, Evaluator, type ObjectSource } from './evaluator.ts';
import { rounded, toNumber } from './expressions/values.ts';
import type { Part } from './parts.ts';

export function plainTable(name: string, metrics: readonly MetricPlan[]): TablePlan {
  return { name, rowKind: name, indexes: [], lookups: [], dropped: [], hidden: [], metrics };
}

/** The counters of one object that have one width. Several parts may have read the same. */
interface Gathered {
  readonly counters: CounterCell[];
  readonly rows: Row[];
  readonly values: number[];
  readonly placeOfIndex: Map<string, number>;
  points?: Points;
}

export class TrackedParts {
  readonly #gathered = { 32: new Map<string, Gathered>(), 64: new Map<string, Gathered>() };
  readonly #evaluator: Evaluator;

  constructor(source: ObjectSource) {
    this.#evaluator = new Evaluator(source);
  }

  add({ counters }: Part): void {
    for (const ofValue of counters) for (const counter of ofValue ?? []) this.#addCounter(counter);
  }

  track(trackerFor: Parameters<Collector>[1]): void {
    for (const bits of [32, 64] as const) {
      for (const [oid, gathered] of this.#gathered[bits]) {
        const column = gathered.counters[0]?.column ?? Column.ABSENT;
        gathered.points = new Points(new RowList(gathered.rows), gathered.values);
        trackerFor(plainTable(parentOid(oid), []), { get: () => column, reread: () => column })(
          oid,
          bits,
          gathered.points,
        );
      }
    }
  }

  /** Once the rules have run. Gives the start times that mark a discontinuity. */
  correct(): number[] {
    const all = [...this.#gathered[32].values(), ...this.#gathered[64].values()];
    for (const { counters, placeOfIndex, points } of all) {
      for (const counter of counters) {
        const at = placeOfIndex.get(counter.cell.index) ?? 0;
        counter.corrected = points?.values[at];
        counter.startTime = points?.startTimes[at];
      }
    }
    return all.flatMap(({ points }) => points?.discontinuities ?? []);
  }

  /** Undefined where no counter has been corrected. */
  valueOf({ reading, row }: Part, key: string, counters: CounterCell[]): number | undefined {
    if (counters.every(({ cell, corrected }) => corrected === cell.value)) return undefined;
    const [, expression] = reading.values.find(([other]) => other === key) ?? [];
    const value = expression && toNumber(this.#evaluator.evaluateCounters(expression, row, counters));
    return value && rounded(value);
  }

  #addCounter(counter: CounterCell): void {
    const { index, type, value } = counter.cell;
    const ofWidth = this.#gathered[type === 'counter32' ? 32 : 64];
    const gathered: Gathered = ofWidth.get(counter.oid) ?? {
      counters: [],
      rows: [],
      values: [],
      placeOfIndex: new Map(),
    };
    if (gathered.counters.push(counter) === 1) ofWidth.set(counter.oid, gathered);
    if (gathered.placeOfIndex.has(index)) return;
    gathered.placeOfIndex.set(index, gathered.rows.length);
    gathered.rows.push({ index, key: index, labels: LabelSet.NONE, superseded: false });
    gathered.values.push(Number(value));
  }
}
