import { isAtOrBelow } from '../../common/oid.ts';
import type { Placed, Problems } from '../../config/yaml/problems.ts';
import type { TablePlan } from '../model.ts';
import type { Names } from './names.ts';

/** The OIDs of the module's columns that a filter's targets name. Scalars have no rows to filter. */
export function filteredColumns(
  targets: readonly Placed<string>[],
  tables: readonly TablePlan[],
  names: Names,
  problems: Problems,
): Set<string> {
  const columns = tables.flatMap(({ indexes, metrics, lookups }) =>
    indexes.length === 0 ? [] : [...metrics, ...lookups].map(({ oid }) => oid),
  );
  return new Set(
    targets.flatMap((target) => {
      const root = names.oid(target);
      if (root === undefined) return [];
      const found = columns.filter((oid) => isAtOrBelow(oid, root));
      if (found.length === 0) problems.warn(target.place, 'has no effect: the module reads no such column');
      return found;
    }),
  );
}
