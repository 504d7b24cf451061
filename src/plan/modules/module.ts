/** Compiles a module of either form. */

import { parentOid } from '../../common/oid.ts';
import type { Config } from '../../config/config.ts';
import type { ModuleEntry } from '../../config/module-entry.ts';
import type { DynamicFilterConfig, ModuleConfig } from '../../config/schema/module-schema.ts';
import type { Override } from '../../config/schema/override-schema.ts';
import type { Placed, Problems } from '../../config/yaml/problems.ts';
import type { Format } from '../../decode/format.ts';
import type { MibTree } from '../../mib/model.ts';
import { HEALTH } from '../../profiles/compiler/model.ts';
import type { DetectPlan, FilterPlan, ModulePlan, TablePlan } from '../model.ts';
import type { Fetches } from './fetches.ts';
import { filterPatternsOf } from './filter-patterns.ts';
import { filteredColumns } from './filters.ts';
import { compileGeneratedModule } from './generated-module.ts';
import { compileMibModule, labelsOf } from './mib-module.ts';
import { moduleSpecOf, placeEach } from './module-spec.ts';
import { Names } from './names.ts';
import { Overrides } from './overrides.ts';
import { compileWalkSettings } from './walk-settings.ts';

export interface Compilation {
  readonly config: Config;
  readonly tree: MibTree;
  readonly conventions: ReadonlyMap<string, Override>;
  readonly problems: Problems;
  /** Gathers the MIB modules that the user's modules take objects from. */
  readonly usedMibs?: Set<string>;
}

interface Content extends Pick<ModulePlan, 'walkEntries' | 'wordLabels'> {
  readonly tables: readonly TablePlan[];
  readonly fetches: Fetches;
  readonly filters: readonly Placed<DynamicFilterConfig>[];
  readonly settings: ModuleConfig;
}

export function compileModule(name: string, entry: ModuleEntry, shared: Compilation): ModulePlan | undefined {
  const { value, place } = entry;
  if (value === undefined) return undefined;
  const names = new Names(shared.tree, shared.problems, shared.usedMibs);
  const faults: string[] = [];
  const problems = contentProblemsOf(entry, shared, faults);
  const contentNames =
    problems === shared.problems ? names : new Names(shared.tree, problems, shared.usedMibs);
  const { tables, fetches, filters, settings, ...notes } = contentOf(name, value, entry, contentNames, {
    ...shared,
    problems,
  });
  // A module that replaces a bundled one is still found by `auto`, unless it only shares the name of one of profiles.
  const replaced = shared.config.bundledModules.get(name);
  const inherited = profilesOf(replaced?.value) && !profilesOf(settings) ? undefined : replaced;
  const detecting = value.detect === undefined ? inherited : { value, place };
  return {
    name,
    description: value.description ?? '',
    fault: tables.length === 0 && !('metrics' in value) ? faults[0] : undefined,
    tables,
    profiles: profilesOf(settings),
    fetches: fetches.byObject,
    filters: filters.flatMap((filter) => filterOf(filter, tables, contentNames, shared.problems) ?? []),
    ...notes,
    ...compileWalkSettings({ value: settings, place }, names),
    counter32: settings.counter32,
    detect:
      detecting?.value?.detect &&
      detectOf({ value: detecting.value.detect, place: detecting.place.at('detect') }, names),
  };
}

function profilesOf(settings: ModuleConfig | undefined): string | undefined {
  return settings?.profiles ?? (settings?.health ? HEALTH : undefined);
}

/** snmp_exporter loads a module whatever objects it names. What is tolerated for that reason is added to `faults`. */
function contentProblemsOf(
  { value, fileKind }: ModuleEntry,
  { config, problems }: Compilation,
  faults: string[],
): Problems {
  const isGenerated = 'metrics' in Object(value) || fileKind === 'generated';
  if (!isGenerated && !(fileKind === 'ambiguous' && config.hasOwnAuths)) return problems;
  return problems.withErrorsTo((place, message) => {
    faults.push(`${place}: ${message}`);
    return isGenerated ? problems.warn(place, message) : problems.warnUnlessStrict(place, message);
  });
}

function contentOf(
  name: string,
  value: ModuleConfig,
  entry: ModuleEntry,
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
  if (entry.whole && !profilesOf(value) && value.walk.length + value.extends.length === 0)
    problems.warn(place, 'has no `walk`, `extends` or `metrics`, so it exports nothing');
  const spec = moduleSpecOf(entry, config, problems);
  // The bundled dashboards and alerts count on the words of the bundled modules.
  const isBundled = config.bundledModules.get(name) === entry;
  const overrides = new Overrides(spec, conventions, isBundled ? 'words' : config.enumLabels?.value);
  const { tables, fetches, walkEntries } = compileMibModule(spec, { place, names, overrides, problems });
  const content = { tables, fetches, filters: spec.dynamicFilters, settings: spec.settings };
  if (isBundled) return content;
  const labels = labelsOf(tables);
  return {
    ...content,
    walkEntries,
    wordLabels: [...overrides.wordLabels].filter((label) => labels.has(label)),
  };
}

function filterOf(
  { value, place }: Placed<DynamicFilterConfig>,
  tables: readonly TablePlan[],
  names: Names,
  problems: Problems,
): FilterPlan | undefined {
  const oid = names.oid({ value: value.oid, place: place.at('oid') });
  const targets = filteredColumns(placeEach(value.targets, place.at('targets')), tables, names, problems);
  if (oid === undefined) return undefined;
  // A module in generated form has the words itself, and may have no MIB.
  const wordsOf = (): Format['enums'] =>
    tables
      .flatMap(({ metrics, lookups }) => [...metrics, ...lookups])
      .find((object) => object.oid === oid && object.format.enums)?.format.enums ??
    names.locate(oid)?.node.syntax?.enums;
  const patterns = filterPatternsOf({ value: value.values, place: place.at('values') }, wordsOf, problems);
  return { oid, patterns, targets };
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
    detail: value.detail,
  };
}
