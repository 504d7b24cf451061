/** Which object tells when a table's counters were last reset. */

import type { TablePlan } from '../model.ts';
import { isCounter } from './fetches.ts';

export interface DiscontinuityObject {
  readonly oid: string;
  /** As `TablePlan.rowKind`; undefined for a scalar. */
  readonly rowKind: string | undefined;
}

/** RFC 2863: it stands for every counter of an interface, in whichever MIB. */
const IF_COUNTER_DISCONTINUITY_TIME: DiscontinuityObject = {
  oid: '1.3.6.1.2.1.31.1.1.1.19',
  rowKind: 'ifIndex',
};

/** `rowKinds` are the table's own, then those of the tables that its whole index looks up. */
export function withDiscontinuity(
  table: TablePlan,
  rowKinds: readonly string[],
  named: readonly DiscontinuityObject[],
): TablePlan {
  const candidates = [...named, IF_COUNTER_DISCONTINUITY_TIME];
  const object =
    rowKinds.flatMap((kind) => candidates.filter(({ rowKind }) => rowKind === kind))[0] ??
    named.find(({ rowKind }) => rowKind === undefined);
  if (object === undefined || !table.metrics.some(isCounter)) return table;
  return { ...table, discontinuity: { oid: object.oid, scalar: object.rowKind === undefined } };
}
