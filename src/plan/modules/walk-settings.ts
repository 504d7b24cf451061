import type { ModuleConfig } from '../../config/schema/module-schema.ts';
import type { Placed } from '../../config/yaml/problems.ts';
import type { WalkOptions } from '../../snmp/model.ts';
import { placeEach } from './module-spec.ts';
import type { Names } from './names.ts';

export interface WalkSettings {
  /** The limits that the module sets itself. */
  readonly walk: Partial<WalkOptions>;
  readonly cacheLabelsMillis?: number;
  /** Set for a module that is walked in the background. */
  readonly refreshMillis?: number;
  /** The OIDs of the columns to read first. */
  readonly priority?: readonly string[];
}

export function compileWalkSettings(
  { value: settings, place }: Placed<ModuleConfig>,
  names: Names,
): WalkSettings {
  return {
    walk: {
      timeoutMillis: settings.timeout,
      retries: settings.retries,
      // As in snmp_exporter, 0 asks for the default.
      maxValues: settings.max_repetitions || undefined,
      maxInFlight: settings.max_in_flight,
      acceptAnySource: settings.use_unconnected_udp_socket,
    },
    cacheLabelsMillis: settings.cache_labels,
    refreshMillis: settings.refresh,
    priority: placeEach(settings.priority, place.at('priority')).flatMap((name) => names.oid(name) ?? []),
  };
}
