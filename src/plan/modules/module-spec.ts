/** A module in MIB form, with all that it extends laid underneath. */
import { didYouMean } from '../../common/nearest.ts';
import type { Config } from '../../config/config.ts';
import type { Entry } from '../../config/entry.ts';
import type { ModuleEntry } from '../../config/module-entry.ts';
import type {
  DynamicFilterConfig,
  MibModuleConfig,
  ModuleConfig,
} from '../../config/schema/module-schema.ts';
import type { Override } from '../../config/schema/override-schema.ts';
import type { Place, Placed, Problems } from '../../config/yaml/problems.ts';

export interface WalkEntry extends Placed<string> {
  readonly bundled: boolean;
  /** Whether an OID that no MIB defines is collected all the same. */
  readonly mayBeUntyped: boolean;
}

export interface ModuleSpec {
  /** The keys with a single value; the latest layer that sets one wins. */
  readonly settings: MibModuleConfig;
  readonly walk: readonly WalkEntry[];
  readonly lookups: readonly Placed<MibModuleConfig['lookups'][number]>[];
  readonly overrides: readonly (Placed<Override> & { readonly key: string })[];
  readonly staticFilters: readonly Placed<{ targets: string[]; indices: string[] }>[];
  readonly dynamicFilters: readonly Placed<DynamicFilterConfig>[];
  readonly discontinuity: readonly Placed<string>[];
}

interface Layer extends Placed<MibModuleConfig> {
  readonly bundled: boolean;
}

export function moduleSpecOf(entry: ModuleEntry, config: Config, problems: Problems): ModuleSpec {
  const bundledEntries = new Set(config.bundledModules.values());
  const layers = new Map<Entry<ModuleConfig>, Layer>();
  const addLayers = (current: Entry<ModuleConfig>, children: readonly Entry<ModuleConfig>[]): void => {
    const { value, place } = current;
    if (value === undefined || 'metrics' in value || layers.has(current)) return;
    const bundled = bundledEntries.has(current);
    for (const { value: name, place: at } of placeEach(value.extends, place.at('extends'))) {
      // A module that extends its own name builds on the bundled one that it replaces.
      const useBundled = bundled || config.modules.get(name) === current;
      const parent = (useBundled ? config.bundledModules : config.modules).get(name);
      if (parent === undefined) {
        const known = [...config.modules].filter(([, other]) => other !== current).map(([other]) => other);
        problems.error(at, `there is no other module "${name}"${didYouMean(name, known)}`);
      } else if (children.includes(parent)) {
        problems.error(at, `"${name}" extends this module in turn`);
      } else if (parent.value !== undefined && 'metrics' in parent.value) {
        problems.error(at, `"${name}" has a \`metrics\` list, and such a module cannot be extended`);
      } else addLayers(parent, [...children, current]);
    }
    layers.set(current, { value, place, bundled });
  };
  addLayers(entry, []);
  // snmp_exporter exports nothing for a module that lacks `metrics`, so we export no unknown OID, which may hold a secret.
  return merge([...layers.values()], entry.fileKind !== 'generated');
}

export function placeEach<T>(items: readonly T[] | undefined, list: Place): Placed<T>[] {
  return (items ?? []).map((value, at) => ({ value, place: list.at(at) }));
}

function merge(layers: readonly Layer[], mayBeUntyped: boolean): ModuleSpec {
  return {
    settings: Object.assign({}, ...layers.map(({ value }) => value)),
    walk: layers.flatMap(({ value, place, bundled }) =>
      placeEach(value.walk, place.at('walk')).map((entry) => ({ ...entry, bundled, mayBeUntyped })),
    ),
    lookups: layers.flatMap(({ value, place }) => placeEach(value.lookups, place.at('lookups'))),
    overrides: layers.flatMap(({ value, place }) =>
      Object.entries(value.overrides).map(([key, value]) => ({
        key,
        value,
        place: place.at('overrides', key),
      })),
    ),
    staticFilters: layers.flatMap(({ value, place }) =>
      placeEach(value.filters?.static, place.at('filters', 'static')),
    ),
    dynamicFilters: layers.flatMap(({ value, place }) =>
      placeEach(value.filters?.dynamic, place.at('filters', 'dynamic')),
    ),
    discontinuity: layers.flatMap(({ value, place }) =>
      placeEach(value.discontinuity, place.at('discontinuity')),
    ),
  };
}
