import type { ModulePlan } from '../../plan/model.ts';
import type { WalkOptions } from '../../snmp/model.ts';

export const DEFAULT_WALK_OPTIONS: WalkOptions = {
  timeoutMillis: 5000,
  retries: 3,
  maxValues: 50,
  maxInFlight: 16,
  acceptAnySource: false,
};

/** A scrape's modules share one walk, so it takes the gentlest and most patient of their limits. */
export function walkOptionsOf(modules: readonly ModulePlan[], defaults: WalkOptions): WalkOptions {
  const choose = (key: Exclude<keyof WalkOptions, 'acceptAnySource'>, best: typeof Math.min): number => {
    return modules.length === 0
      ? defaults[key]
      : best(...modules.map(({ walk }) => walk[key] ?? defaults[key]));
  };
  return {
    timeoutMillis: choose('timeoutMillis', Math.max),
    retries: choose('retries', Math.max),
    maxValues: choose('maxValues', Math.min),
    maxInFlight: choose('maxInFlight', Math.min),
    acceptAnySource:
      modules.length === 0
        ? defaults.acceptAnySource
        : modules.some(({ walk }) => walk.acceptAnySource ?? defaults.acceptAnySource),
  };
}
