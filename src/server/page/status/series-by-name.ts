/** Looks up a scrape's series by name and label. It runs after every scrape, so it copies as little as it can. */
import type { LabelSet } from '../../../metrics/label-set.ts';
import type { Family } from '../../../metrics/model.ts';

export interface Series {
  readonly labels: LabelSet;
  readonly value: number;
}

export class SeriesByName {
  readonly #families = new Map<string, Family>();

  constructor(families: readonly Family[]) {
    for (const family of families) this.#families.set(family.name, family);
  }

  has(name: string): boolean {
    return this.#families.has(name);
  }

  /** The series of a metric, or only those whose value passes `test`. */
  of(name: string, test?: (value: number) => boolean): Series[] {
    const found: Series[] = [];
    const family = this.#families.get(name);
    if (family === undefined) return found;
    for (let at = 0; at < family.values.length; at++) {
      const value = family.values[at] as number;
      if (test === undefined || test(value)) found.push({ labels: family.labels[at] as LabelSet, value });
    }
    return found;
  }

  /** A metric's value in the row with these labels. The metric is indexed when the first row is asked for. */
  lookUp(name: string): (labels: LabelSet) => number | undefined {
    let values: Map<string, number> | undefined;
    return (labels) => {
      values ??= new Map(this.of(name).map((series) => [series.labels.text, series.value]));
      return values.get(labels.text);
    };
  }
}

/** As in Prometheus, a label that is absent is empty. */
export function labelOf(labels: LabelSet, name: string): string {
  return labels.get(name) ?? '';
}

export const isOne = (value: number): boolean => value === 1;
