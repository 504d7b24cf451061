import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../common/group-by.ts';
import { memoize } from '../common/memoize.ts';
import type { ModulePlan, TablePlan } from '../plan/model.ts';

/**
 * For each table, one with the columns of all that are labelled alike, as ifTable and ifXTable are,
 * so that their rows are labelled only once.
 */
export const wholeTablesOf = memoize(({ tables }: ModulePlan): ReadonlyMap<TablePlan, TablePlan> => {
  const wholes = new Map(tables.map((table) => [table, table]));
  // Where an index is left out, a row's labels depend on the other rows of its own table.
  const plain = tables.filter(({ dropped, hidden }) => dropped.length + hidden.length === 0);
  for (const [first, ...others] of groupBy(plain, ({ rowKind }) => rowKind).values()) {
    const alike = [first, ...others.filter((other) => isLabelledAlike(first, other))];
    const whole = { ...first, metrics: alike.flatMap(({ metrics }) => metrics) };
    for (const table of alike) wholes.set(table, whole);
  }
  return wholes;
});

function isLabelledAlike(a: TablePlan, b: TablePlan): boolean {
  return isDeepStrictEqual([a.indexes, a.lookups], [b.indexes, b.lookups]);
}
