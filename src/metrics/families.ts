import { groupBy } from '../common/group-by.ts';
import type { LabelSet } from './label-set.ts';
import type { Family } from './model.ts';

/** One family for each name, with each series once: modules may overlap, and the first to give a series wins. */
export function mergeFamilies(families: readonly Family[]): Family[] {
  const filled = families.filter(({ values }) => values.length > 0);
  return [...groupBy(filled, ({ name }) => name).values()].map((alike) =>
    alike[1] ? merge(alike) : alike[0],
  );
}

function merge(alike: readonly [Family, ...Family[]]): Family {
  const seen = new Set<string>();
  const labels: LabelSet[] = [];
  const values: number[] = [];
  const startTimes: number[] = [];
  for (const family of alike) {
    for (const [at, labelSet] of family.labels.entries()) {
      const { identity } = labelSet;
      if (seen.has(identity)) continue;
      seen.add(identity);
      labels.push(labelSet);
      values.push(family.values[at] ?? Number.NaN);
      if (family.startTimes !== undefined) startTimes.push(family.startTimes[at] ?? 0);
    }
  }
  return {
    ...alike[0],
    labels,
    values,
    startTimes: startTimes.length === values.length ? startTimes : undefined,
    discontinuities: alike.flatMap(({ discontinuities }) => discontinuities ?? []),
  };
}
