/** Compiles a module of either form. */

import { parentOid } from '../common/oid.ts';
import type { Config } from '../config/config.ts';
import type { Entry } from '../config/config-file.ts';
import type { DynamicFilterConfig, ModuleConfig } from '../config/module-schema.ts';
import type { Override } from '../config/override-schema.ts';
import type { Placed, Problems } from '../config/problems.ts';
import type { MibTree } from '../mib/model.ts';
import { compileCounterSettings } from './counter-settings.ts';
import type { Fetches } from './fetches.ts';
import { filteredColumns } from './filters.ts';
import { compileGeneratedModule } from './generated-module.ts';
import { compileMibModule } from './mib-module.ts';
import type { DetectPlan, FilterPlan, ModulePlan, TablePlan } from './model.ts';
import { moduleSpecOf, placeEach } from './module-spec.ts';
import { Names } from './names.ts';
import { Overrides } from './overrides.ts';
import { compileWalkSettings } from './walk-settings.ts';

export interface Compilation {
  readonly config: Config;
  readonly tree: MibTree;
  readonly conventions: ReadonlyMap<string, Override>;
  readonly problems: Problems;
}

interface Content {
  readonly tables: readonly TablePlan[];
  readonly fetches: Fetches;
  readonly filters: readonly Placed<DynamicFilterConfig>[];
  readonly settings: ModuleConfig;
}

export function compileModule(
  name: string,
  entry: Entry<ModuleConfig>,
  compilation: Compilation,
): ModulePlan | undefined {
  const { value, place } = entry;
  if (value === undefined) return undefined;
  const names = new Names(compilation.tree, compilation.problems);
  const { tables, fetches, filters, settings } = contentOf(value, entry, names, compilation);
  const parts = { settings, tables, fetches, names, place, problems: compilation.problems };
  // A module that replaces a bundled one is still found by `auto`.
  const detecting =
    value.detect === undefined ? compilation.config.bundledModules.get(name) : { value, place };
  const walking = compileWalkSettings(parts);
  const counting = compileCounterSettings(parts);
  return {
    name,
    description: value.description ?? '',
    tables,
    fetches: fetches.byObject,
    filters: filters.flatMap((filter) => filterOf(filter, tables, names, compilation.problems) ?? []),
    ...walking,
    ...counting,
    detect:
      detecting?.value?.detect &&
      detectOf({ value: detecting.value.detect, place: detecting.place.at('detect') }, names),
  };
}

function contentOf(
  value: ModuleConfig,
  entry: Entry<ModuleConfig>,
  names: Names,
  { config, conventions, problems }: Compilation,
): Content {
  const { place } = entry;
  if ('metrics' in value) {
    return {
      ...compileGeneratedModule(value),
      filters: placeEach(value.filters, place.at('filters')),
      settings: value,
    };
  }
  if (entry.whole && value.walk.length + value.extends.length === 0)
    problems.error(place, 'needs `walk`, `extends` or `metrics`');
  const spec = moduleSpecOf(entry, config, problems);
  const context = { place, names, overrides: new Overrides(spec, conventions), problems };
  return { ...compileMibModule(spec, context), filters: spec.dynamicFilters, settings: spec.settings };
}

function filterOf(
  { value, place }: Placed<DynamicFilterConfig>,
  tables: readonly TablePlan[],
  names: Names,
  problems: Problems,
): FilterPlan | undefined {
  const oid = names.oid({ value: value.oid, place: place.at('oid') });
  const targets = filteredColumns(placeEach(value.targets, place.at('targets')), tables, names, problems);
  return oid === undefined ? undefined : { oid, patterns: value.values, targets };
}

function detectOf({ value, place }: Placed<NonNullable<ModuleConfig['detect']>>, names: Names): DetectPlan {
  const probeOf = (written: Placed<string>): string | undefined => {
    if (/^[\d.]+$/.test(written.value)) return names.oid(written)?.replace(/\.0$/, '');
    const node = names.resolve(written)?.node;
    // An index column has no instances of its own, but its row has.
    return node?.kind === 'column' && node.access === 'not-accessible' ? parentOid(node.oid) : node?.oid;
  };
  return {
    has: placeEach(value.has, place.at('has')).flatMap((written) => probeOf(written) ?? []),
    sysObjectIds: placeEach(value.sys_object_id, place.at('sys_object_id')).flatMap(
      (id) => names.oid(id) ?? [],
    ),
  };
}
