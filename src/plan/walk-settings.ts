import type { WalkOptions } from '../snmp/model.ts';
import type { ModuleParts } from './module-parts.ts';
import { placeEach } from './module-spec.ts';

export interface WalkSettings {
  /** The limits that the module sets itself. */
  readonly walk: Partial<WalkOptions>;
  readonly cacheLabelsMillis?: number;
  /** The OIDs of the columns to read first. */
  readonly priority?: readonly string[];
}

export function compileWalkSettings({ settings, names, place }: ModuleParts): WalkSettings {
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
    priority: placeEach(settings.priority, place.at('priority')).flatMap((name) => names.oid(name) ?? []),
  };
}
