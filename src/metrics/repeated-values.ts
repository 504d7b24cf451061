/** Finds the values that two modules of a scrape export under one name with different labels. */
import type { MetricContext } from './points.ts';

export const REPEATED_VALUES = 'repeated_values';

export class RepeatedValues {
  readonly #first = new Map<string, { module: string; context: MetricContext }>();

  /** Notes an anomaly if an earlier module has given any of this metric's values as other series. */
  check(module: string, context: MetricContext): void {
    const { oid, name, format } = context.metric;
    const key = `${oid} ${name}${format.type === 'EnumAsInfo' ? '_info' : ''}`;
    const first = this.#first.get(key);
    if (first === undefined) this.#first.set(key, { module, context });
    else if (repeats(first.context, context)) {
      context.note(
        REPEATED_VALUES,
        `the modules ${first.module} and ${module} both give ${name}, with different labels, so a sum over it counts each value twice; scrape only one of them`,
      );
    }
  }
}

/** Series that are alike in every way are merged, and so do no harm. */
function repeats(first: MetricContext, second: MetricContext): boolean {
  const { oid, name, format } = first.metric;
  const isStateSet = ({ metric }: MetricContext): boolean => metric.format.type === 'EnumAsStateSet';
  return second.columns.get(oid).cells.some(({ index }) => {
    const [a, b] = [first.rows.rowOf(index), second.rows.rowOf(index)];
    if (a === undefined || b === undefined || first.columns.get(oid).cell(index) === undefined) return false;
    // A row that has the word as a label gets no `_info` series.
    if (format.type === 'EnumAsInfo' && (a.labels.has(name) || b.labels.has(name))) return false;
    return isStateSet(first) !== isStateSet(second) || a.labels.identity !== b.labels.identity;
  });
}
