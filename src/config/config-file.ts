import type { z } from 'zod';
import { checkedEntry, type Entry } from './entry.ts';
import { isGeneratedFile, type ModuleEntry, moduleEntry } from './module-entry.ts';
import { type DiscoveryConfig, discoverySchema } from './schema/discovery-schema.ts';
import { type FaultsConfig, faultsSchema } from './schema/faults-schema.ts';
import { type InterfacesConfig, interfacesSchema } from './schema/interfaces-schema.ts';
import { type Override, overrideSchema } from './schema/override-schema.ts';
import {
  type AuthConfig,
  authSchema,
  type EnumLabels,
  fileSchema,
  type TargetConfig,
  targetSchema,
} from './schema/schema.ts';
import { type TargetListConfig, targetListSchema } from './schema/target-list-schema.ts';
import { type TrapsConfig, trapsSchema } from './schema/traps-schema.ts';
import { hasOnlySnmpYmlKeys, isSnmpYmlKey } from './snmp-yml.ts';
import { authTolerance } from './tolerance.ts';
import type { Placed, Problems } from './yaml/problems.ts';
import { type Tolerance, validate } from './yaml/validate.ts';
import { type FileLimits, readYamlFile } from './yaml/yaml-file.ts';
import { isMap } from './yaml/yaml-values.ts';

export type Section<T> = Map<string, Entry<T>>;

export interface ConfigFile {
  readonly auths: Section<AuthConfig>;
  readonly modules: Map<string, ModuleEntry>;
  readonly conventions: Section<Override>;
  readonly enumLabels: Placed<EnumLabels> | undefined;
  readonly interfaces: Entry<InterfacesConfig> | undefined;
  readonly targets: Entry<TargetConfig>[];
  readonly targetLists: Entry<TargetListConfig>[];
  readonly discovery: Entry<DiscoveryConfig>[];
  readonly traps: Entry<TrapsConfig> | undefined;
  readonly faults: Entry<FaultsConfig>[];
}

export function readConfigFile(file: string, limits: FileLimits, problems: Problems): ConfigFile | undefined {
  const read = readYamlFile(file, limits, problems, isSnmpYmlKey);
  if (read === undefined) return undefined;
  const { place } = read;
  const top = withoutAnchorHolders(read.value);
  if (isMap(top) && Object.keys(top).length === 0) problems.warn(file, 'is empty');
  const flat = isFlatForm(top);
  const sections = validate(fileSchema, { value: flat ? { modules: top } : top, place }, problems)?.value;
  if (sections === undefined) return undefined;

  const entry = <T>(schema: z.ZodType<T>, found: Placed<unknown>, tolerance?: Tolerance): Entry<T> =>
    checkedEntry(schema, found, file, problems, tolerance);
  const section = <T>(key: 'auths' | 'modules' | 'conventions', entryOf: (found: Placed<unknown>) => T) =>
    new Map(
      Object.entries(sections[key]).map(([name, value]) => [
        name,
        entryOf({ value, place: flat ? place.at(name) : place.at(key, name) }),
      ]),
    );
  const fileKind = isGeneratedFile(Object.values(sections.modules))
    ? 'generated'
    : hasOnlySnmpYmlKeys(top)
      ? 'ambiguous'
      : 'own';
  return {
    auths: section('auths', (found) => entry(authSchema, found, authTolerance(found.value))),
    modules: section('modules', (found) => moduleEntry(found, { file, fileKind }, problems)),
    conventions: section('conventions', (found) => entry(overrideSchema, found)),
    enumLabels: sections.enum_labels && { value: sections.enum_labels, place: place.at('enum_labels') },
    interfaces: sections.interfaces
      ? entry(interfacesSchema, { value: sections.interfaces, place: place.at('interfaces') })
      : undefined,
    targets: sections.targets.map((value, at) =>
      entry(targetSchema, { value, place: place.at('targets', at) }),
    ),
    targetLists: sections.target_lists.map((value, at) =>
      entry(targetListSchema, { value, place: place.at('target_lists', at) }),
    ),
    discovery: sections.discovery.map((value, at) =>
      entry(discoverySchema, { value, place: place.at('discovery', at) }),
    ),
    traps: sections.traps
      ? entry(trapsSchema, { value: sections.traps, place: place.at('traps') })
      : undefined,
    faults: sections.faults
      ? [entry(faultsSchema, { value: sections.faults, place: place.at('faults') })]
      : [],
  };
}

/** Before 0.23, snmp_exporter had its modules at the top level. */
function isFlatForm(top: unknown): boolean {
  if (!isMap(top) || 'modules' in top || 'auths' in top) return false;
  return Object.values(top).some((value) => isMap(value) && [value.metrics, value.get].some(Array.isArray));
}

/** Top-level keys that start with `x-` are a place to keep YAML anchors. */
function withoutAnchorHolders(top: unknown): unknown {
  return isMap(top) ? Object.fromEntries(Object.entries(top).filter(([key]) => !key.startsWith('x-'))) : top;
}
