/** Works out how each object of a module is fetched. */
import { isBelow } from '../../common/oid.ts';
import type { Fetch, MetricPlan, ObjectPlan, TablePlan } from '../model.ts';

export class Fetches {
  readonly byObject = new Map<string, readonly Fetch[]>();

  add(object: string, fetches: readonly Fetch[]): void {
    const all = [...(this.byObject.get(object) ?? []), ...fetches];
    const walks = all.filter(({ how }) => how === 'walk');
    const distinct = new Map(all.map((fetch) => [`${fetch.how} ${fetch.oid}`, fetch]));
    const needed = [...distinct.values()].filter(({ oid }) => !walks.some((walk) => isBelow(oid, walk.oid)));
    if (needed.length > 0) this.byObject.set(object, needed);
  }

  /** Fetches the rows of `object` that are fetched of `leader`. */
  follow(object: string, leader: string): void {
    const fetches = this.byObject.get(leader) ?? [];
    this.add(
      object,
      fetches.map(({ how, oid }) => ({ how, oid: object + oid.slice(leader.length) })),
    );
  }

  followWithDiscontinuity({ discontinuity, metrics }: TablePlan): void {
    if (discontinuity?.scalar) this.add(discontinuity.oid, [{ how: 'get', oid: `${discontinuity.oid}.0` }]);
    else if (discontinuity !== undefined) {
      for (const metric of metrics.filter(isCounter)) this.follow(discontinuity.oid, metric.oid);
    }
  }
}

export function isCounter({ format, records }: MetricPlan): boolean {
  return format.type === 'counter' && records === undefined;
}

/** The other columns of its row that an object needs. */
export function companionsOf({ subtypeOid, join, scaled }: ObjectPlan & Partial<MetricPlan>): string[] {
  const unitOid = typeof scaled?.unit === 'object' ? scaled.unit.oid : undefined;
  const forScale = [
    unitOid,
    scaled?.factorOid,
    scaled?.prefix?.oid,
    scaled?.decimalsOid,
    scaled?.status?.oid,
  ];
  return [subtypeOid, join?.overflowOid, join?.counter64Oid, ...forScale].filter((oid) => oid !== undefined);
}

/** The object that comes just before `oid` in its row or group. */
export function previousOid(oid: string): string {
  return oid.replace(/\d+$/, (arc) => String(Math.max(0, Number(arc) - 1)));
}

export function instanceFetches(oid: string, instances: Iterable<string>): Fetch[] {
  return [...new Set(instances)].map((instance) => ({ how: 'get', oid: `${oid}.${instance}` }));
}
