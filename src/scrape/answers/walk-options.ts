import { memoize } from '../../common/memoize.ts';
import type { ModulePlan } from '../../plan/model.ts';
import type { WalkOptions } from '../../snmp/model.ts';

export const DEFAULT_WALK_OPTIONS: WalkOptions = {
  timeoutMillis: 5000,
  retries: 3,
  maxValues: 50,
  maxInFlight: 16,
  acceptAnySource: false,
};

/** One value can make a part, which has a state, an `_info` series and perhaps a fault. */
const SERIES_PER_PROFILE_VALUE = 3;

/** By their OIDs, the objects that give a series for each of their states or bits, with the number of those. */
const stateCountsOf = memoize(({ tables }: ModulePlan) => {
  const metrics = tables.flatMap((table) => table.metrics);
  const sets = metrics.filter(({ format }) => format.type === 'EnumAsStateSet' || format.type === 'Bits');
  return new Map(sets.map(({ oid, format }) => [oid, format.enums?.size ?? 1]));
});

/** Undefined for an object of none of the modules. */
function seriesPerValueOf(oid: string, modules: readonly ModulePlan[]): number | undefined {
  let most: number | undefined;
  for (const module of modules)
    if (module.fetches.has(oid)) most = Math.max(most ?? 1, stateCountsOf(module).get(oid) ?? 1);
  return most;
}

/** A scrape's modules share one walk, so it takes the gentlest and most patient of their limits. */
export function walkOptionsOf(modules: readonly ModulePlan[], defaults: WalkOptions): WalkOptions {
  const choose = (
    key: Exclude<keyof WalkOptions, 'acceptAnySource' | 'seriesPerValue'>,
    best: typeof Math.min,
  ): number => {
    return modules.length === 0
      ? defaults[key]
      : best(...modules.map(({ walk }) => walk[key] ?? defaults[key]));
  };
  const hasProfiles = modules.some(({ profiles }) => profiles !== undefined);
  const ofTables = modules.filter(({ fetches }) => fetches.size > 0);
  return {
    timeoutMillis: choose('timeoutMillis', Math.max),
    retries: choose('retries', Math.max),
    maxValues: choose('maxValues', Math.min),
    maxInFlight: choose('maxInFlight', Math.min),
    seriesPerValue: (oid) => seriesPerValueOf(oid, ofTables) ?? (hasProfiles ? SERIES_PER_PROFILE_VALUE : 1),
    acceptAnySource:
      modules.length === 0
        ? defaults.acceptAnySource
        : modules.some(({ walk }) => walk.acceptAnySource ?? defaults.acceptAnySource),
  };
}
