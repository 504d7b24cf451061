import type { Config } from '../config/config.ts';
import type { Problems } from '../config/problems.ts';
import type { Plan } from './model.ts';

export interface DiscoveryFlags {
  readonly discover?: readonly string[];
}

export interface DiscoveryPlan {
  readonly networks: readonly string[];
}

interface DiscoverySources {
  readonly config: Config;
  readonly auths: Plan['auths'];
  readonly sources: DiscoveryFlags;
}

export function compileDiscovery({ config }: DiscoverySources, _problems: Problems): DiscoveryPlan[] {
  return config.discovery.flatMap(({ value }) => value ?? []);
}
