/** Puts the counters that parts have read through the counter rules, and works their values out again. */
import { groupBy } from '../common/group-by.ts';
import { parentOid } from '../common/oid.ts';
import type { Collector } from '../metrics/collect.ts';
import { LabelSet } from '../metrics/label-set.ts';
import { Points } from '../metrics/points.ts';
import { RowList } from '../metrics/table-rows.ts';
import type { MetricPlan, TablePlan } from '../plan/model.ts';
import { type CounterCell, Evaluator, type ObjectSource } from './evaluator.ts';
import { rounded, toNumber } from './expressions/values.ts';
import type { Part } from './parts.ts';

export function plainTable(name: string, metrics: readonly MetricPlan[]): TablePlan {
  return { name, rowKind: name, indexes: [], lookups: [], dropped: [], hidden: [], metrics };
}

export class TrackedParts {
  readonly #places = new Map<string, { readonly points: Points; readonly at: number }>();
  readonly #points: Points[] = [];
  readonly #evaluator: Evaluator;

  constructor(parts: readonly Part[], source: ObjectSource, trackerFor: Parameters<Collector>[1]) {
    this.#evaluator = new Evaluator(source);
    const counters = parts.flatMap((part) => part.counters);
    for (const [oid, ofObject] of groupBy(counters, (counter) => counter.oid)) {
      for (const [type, alike] of groupBy(ofObject, ({ cell }) => cell.type)) {
        const cells = [...new Map(alike.map(({ cell }) => [cell.index, cell])).values()];
        const rows = cells.map(({ index }) => ({
          index,
          key: index,
          labels: LabelSet.NONE,
          superseded: false,
        }));
        const points = new Points(
          new RowList(rows),
          cells.map(({ value }) => Number(value)),
        );
        const { column } = alike[0];
        const track = trackerFor(plainTable(parentOid(oid), []), { get: () => column, reread: () => column });
        track(oid, type === 'counter32' ? 32 : 64, points);
        for (const [at, cell] of cells.entries()) this.#places.set(`${oid}.${cell.index}`, { points, at });
        this.#points.push(points);
      }
    }
  }

  get discontinuities(): number[] {
    return this.#points.flatMap(({ discontinuities }) => discontinuities ?? []);
  }

  /** Once the rules have run. Undefined for a value that reads no counter. */
  valueOf({ reading, row }: Part, key: string): { value?: number; startTime?: number } | undefined {
    const [, expression] = reading.values.find(([other]) => other === key) ?? [];
    if (expression === undefined || this.#places.size === 0 || !reading.tracked.includes(key))
      return undefined;
    let startTime: number | undefined;
    const corrected = ({ oid, cell }: CounterCell): number | undefined => {
      const place = this.#places.get(`${oid}.${cell.index}`);
      if (place !== undefined) startTime = Math.max(startTime ?? 0, place.points.startTimes[place.at] ?? 0);
      return place?.points.values[place.at];
    };
    const value = toNumber(this.#evaluator.evaluateCounters(expression, row, corrected));
    return { value: value && rounded(value), startTime };
  }
}
