import { isAtOrBelow } from '../../../common/oid.ts';
import type { Plan } from '../../../plan/model.ts';

/** The modules that export something at or below an OID. A second module for it would double those series. */
export function modulesCollecting(modules: Plan['modules'], root: string): string[] {
  return [...modules.values()]
    .filter(({ tables }) => tables.some(({ metrics }) => metrics.some(({ oid }) => isAtOrBelow(oid, root))))
    .map(({ name }) => name);
}
