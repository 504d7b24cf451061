import type { z } from 'zod';
import { type DiscoveryConfig, discoverySchema } from './discovery-schema.ts';
import { generatedModuleSchema, type ModuleConfig, mibModuleSchema } from './module-schema.ts';
import { type Override, overrideSchema } from './override-schema.ts';
import type { Place, Placed, Problems } from './problems.ts';
import { type AuthConfig, authSchema, fileSchema, type TargetConfig, targetSchema } from './schema.ts';
import { type TrapsConfig, trapsSchema } from './traps-schema.ts';

import { validate } from './validate.ts';
import { type FileLimits, readYamlFile } from './yaml-file.ts';

/** An entry that was at fault has no `value`, but its name is still known to those that refer to it. */
export interface Entry<T> {
  readonly value: T | undefined;
  /** False when keys at fault were left out of `value`, so that the rest could still be checked. */
  readonly whole: boolean;
  readonly place: Place;
  readonly written: unknown;
  readonly file: string;
}

export type Section<T> = Map<string, Entry<T>>;

export interface ConfigFile {
  readonly auths: Section<AuthConfig>;
  readonly modules: Section<ModuleConfig>;
  readonly conventions: Section<Override>;
  readonly targets: Entry<TargetConfig>[];
  readonly discovery: Entry<DiscoveryConfig>[];
  readonly traps: Entry<TrapsConfig> | undefined;
}

export function readConfigFile(file: string, limits: FileLimits, problems: Problems): ConfigFile | undefined {
  const read = readYamlFile(file, limits, problems);
  if (read === undefined) return undefined;
  const { place } = read;
  const top = withoutAnchorHolders(read.value);
  if (isMap(top) && Object.keys(top).length === 0) problems.warn(file, 'is empty');
  const flat = isFlatForm(top);
  const sections = validate(fileSchema, { value: flat ? { modules: top } : top, place }, problems)?.value;
  if (sections === undefined) return undefined;

  const entry = <T>(schema: z.ZodType<T>, found: Placed<unknown>): Entry<T> =>
    checkedEntry(schema, found, file, problems);
  const section = <T>(key: 'auths' | 'modules' | 'conventions', schemaOf: (value: unknown) => z.ZodType<T>) =>
    new Map(
      Object.entries(sections[key]).map(([name, value]) => [
        name,
        entry(schemaOf(value), { value, place: flat ? place.at(name) : place.at(key, name) }),
      ]),
    );
  return {
    auths: section('auths', () => authSchema),
    modules: section<ModuleConfig>('modules', (value) =>
      isMap(value) && 'metrics' in value ? generatedModuleSchema : mibModuleSchema,
    ),
    conventions: section('conventions', () => overrideSchema),
    targets: sections.targets.map((value, at) =>
      entry(targetSchema, { value, place: place.at('targets', at) }),
    ),
    discovery: sections.discovery.map((value, at) =>
      entry(discoverySchema, { value, place: place.at('discovery', at) }),
    ),
    traps: sections.traps
      ? entry(trapsSchema, { value: sections.traps, place: place.at('traps') })
      : undefined,
  };
}

export function checkedEntry<T>(
  schema: z.ZodType<T>,
  found: Placed<unknown>,
  file: string,
  problems: Problems,
): Entry<T> {
  const checked = validate(schema, found, problems);
  return {
    value: checked?.value,
    whole: checked?.whole ?? false,
    place: found.place,
    written: found.value,
    file,
  };
}

/** Before 0.23, snmp_exporter had its modules at the top level. */
function isFlatForm(top: unknown): boolean {
  if (!isMap(top) || 'modules' in top || 'auths' in top) return false;
  return Object.values(top).some((value) => isMap(value) && Array.isArray(value.metrics));
}

/** Top-level keys that start with `x-` are a place to keep YAML anchors. */
function withoutAnchorHolders(top: unknown): unknown {
  return isMap(top) ? Object.fromEntries(Object.entries(top).filter(([key]) => !key.startsWith('x-'))) : top;
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
