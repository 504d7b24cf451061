/** Config files and MIBs in, a plan out. */

import { createHash } from 'node:crypto';
import { UserError } from '../common/errors.ts';
import { didYouMean } from '../common/nearest.ts';
import { VERSION } from '../common/package.ts';
import { type Config, describeConfig, readBundledConfig, readConfig } from '../config/config.ts';
import { resolveCredentials, withUnsetCommunityMarked } from '../config/credentials.ts';
import { BUNDLED_FILE } from '../config/default-files.ts';
import type { Entry } from '../config/entry.ts';
import { type FlagConfig, type GivenEntries, withEntries, withFlagConfig } from '../config/flag-config.ts';
import { CONTENT_KEYS, type ModuleConfig } from '../config/schema/module-schema.ts';
import { Problems } from '../config/yaml/problems.ts';
import type { FileLimits } from '../config/yaml/yaml-file.ts';
import { compileFaults } from '../faults/rules/table.ts';
import { openMibTree } from '../mib/tree.ts';
import { compileCatalog } from '../profiles/compiler/folder.ts';
import { compileDiscovery, type DiscoveryFlags } from './discovery.ts';
import { choicesOver, compileEssential, EVERYTHING, type InterfaceChoice } from './interfaces.ts';
import { warnOfMibs } from './mib-warnings.ts';
import { AUTO, type AuthPlan, type ModulePlan, type Plan } from './model.ts';
import { compileModule } from './modules/module.ts';
import { Names } from './modules/names.ts';
import { type Precompiled, readPrecompiled } from './precompiled.ts';
import { compileLists } from './target-lists.ts';
import { compileTargets } from './targets.ts';
import { type AuthOf, compileTraps } from './traps.ts';

export interface PlanSources extends GivenEntries, DiscoveryFlags {
  readonly configFiles: readonly string[];
  readonly configLimits: FileLimits;
  readonly expandEnvironment: boolean;
  readonly mibs: Parameters<typeof openMibTree>[0];
  readonly profileDirs?: readonly string[];
  readonly flags?: FlagConfig;
  /** In place of that at the top of the config. */
  readonly detail?: InterfaceChoice['detail'];
  /** For `mibmeter check`: see `Problems.warnUnlessStrict`. */
  readonly strict?: boolean;
}

/** There is a plan only when there are no errors. */
export interface Compiled {
  readonly plan?: Plan;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

/** The bundled config alone, whatever the current folder holds. */
export const BUNDLED_SOURCES: PlanSources = {
  configFiles: [BUNDLED_FILE],
  configLimits: { maxFileBytes: 0, maxNesting: 0 },
  expandEnvironment: false,
  mibs: { dirs: [] },
};

/** For the build. Undefined if the bundled config has a fault or a warning. */
export function compileBundledConfig(): Precompiled | undefined {
  const problems = new Problems();
  const config = readBundledConfig(problems);
  const plan = compileAll(BUNDLED_SOURCES, problems);
  if (config === undefined || problems.errors.size + problems.warnings.size > 0) return undefined;
  return {
    config: {
      auths: config.auths,
      modules: config.modules,
      conventions: config.conventions,
      interfaces: config.interfaces,
      faults: config.faults,
    },
    plan,
  };
}

export function compilePlan(sources: PlanSources): Compiled {
  const problems = new Problems(sources);
  try {
    const plan = compileAll(sources, problems, readPrecompiled());
    const errors = inFileOrder(problems.errors);
    return { plan: errors.length === 0 ? plan : undefined, errors, warnings: [...problems.warnings] };
  } catch (error) {
    if (error instanceof UserError)
      return { errors: [...problems.errors, error.message], warnings: [...problems.warnings] };
    throw error;
  }
}

function inFileOrder(errors: ReadonlySet<string>): string[] {
  return [...errors].sort(new Intl.Collator('en', { numeric: true }).compare);
}

function compileAll(sources: PlanSources, problems: Problems, precompiled?: Precompiled): Plan {
  const fromFiles = readConfig(sources.configFiles, sources.configLimits, problems, precompiled?.config);
  const environment = sources.expandEnvironment ? process.env : undefined;
  const marked = mapDefined(fromFiles.auths, (_, auth) =>
    withUnsetCommunityMarked(auth, environment, problems),
  );
  const { config, flagTarget, flagAuth } = withFlagConfig(
    withEntries({ ...fromFiles, auths: marked }, sources, problems),
    sources.flags,
    problems,
  );
  const tree = openMibTree(sources.mibs);
  const authOf: AuthOf = (name, { value, whole, place, file }) => {
    if (value === undefined || !whole) return undefined;
    const credentials = resolveCredentials({ value, place }, { file, environment }, problems);
    return { name, credentials, allowTargets: value.allow_targets };
  };
  const auths = mapDefined(config.auths, authOf);
  const conventions = mapDefined(config.conventions, (_, { value }) => value);
  const hasOwnConventions = [...config.conventions].some(
    ([name, entry]) => precompiled?.config.conventions.get(name) !== entry,
  );
  // Either can change what a bundled module exports.
  const built = hasOwnConventions || tree.hasOwnReleaseOfBundled() ? undefined : precompiled;
  const usedMibs = new Set<string>();
  const modules = mapDefined(config.modules, (name, entry): ModulePlan | undefined => {
    if (built?.config.modules.get(name) === entry) return built.plan.modules.get(name);
    if (name === AUTO)
      problems.warn(
        entry.place,
        `takes the place of module=${AUTO}, which chooses modules by probing the device`,
      );
    const module = compileModule(name, entry, { config, tree, conventions, problems, usedMibs });
    return module && { ...module, auth: ownAuthOf(name, entry, authOf) };
  });
  const names = new Names(tree, problems, usedMibs);
  const top = config.interfaces ? choicesOver(EVERYTHING, names, problems)(config.interfaces) : EVERYTHING;
  const interfaces = { ...top, detail: sources.detail ?? top.detail };
  const choiceOf = choicesOver(interfaces, names, problems);
  const bundledEssential = precompiled?.plan.essential ?? compileEssential(config.bundledInterfaces, names);
  const targetSources = {
    config,
    auths,
    choiceOf,
    flagTarget,
    flagAuth: flagAuth && authOf('flags', flagAuth),
  };
  const targets = compileTargets(targetSources, problems);
  const traps = compileTraps(config, authOf, tree, problems);
  const profiles = compileCatalog(sources.profileDirs ?? [], sources.configLimits, {
    oidOf: (name) => names.value(name)?.oid,
    problems,
  });
  const ofKinds = new Set(Array.from(profiles.kinds.values(), ({ module }) => module));
  for (const { value, place } of config.modules.values())
    if (value?.profiles !== undefined && !ofKinds.has(value.profiles))
      problems.error(
        place.at('profiles'),
        `no kind of reading has that module${didYouMean(value.profiles, ofKinds)}`,
      );
  warnOfMibs(tree, usedMibs, problems);
  return {
    files: config.files,
    auths,
    unusableAuths: mapDefined(config.auths, (_, { fault }) => fault),
    modules,
    ...targets,
    lists: compileLists(targetSources, sources.configLimits.maxFileBytes, problems),
    discovery: compileDiscovery({ config, auths, modules, authOf, choiceOf, sources }, problems),
    interfaces,
    essential: compileEssential(config.interfaces, names, bundledEssential),
    traps,
    profiles,
    faults: compileFaults(config.faults, precompiled?.config.faults[0], stampOf(config, profiles), problems),
    conventions,
    description: describeConfig(config),
  };
}

/** Of what decides which rows a device's modules give. */
function stampOf({ modules }: Config, { own }: Plan['profiles']): string {
  const contents = [...modules].map(([name, { written }]) => [
    name,
    CONTENT_KEYS.map((key) => Object(written)[key]),
  ]);
  return createHash('sha256')
    .update(JSON.stringify([VERSION, contents, [...own]]))
    .digest('base64')
    .slice(0, 12);
}

function ownAuthOf(name: string, entry: Entry<ModuleConfig>, authOf: AuthOf): AuthPlan | undefined {
  const { auth, version } = entry.value ?? {};
  if (auth === undefined && version === undefined) return undefined;
  return authOf(`module ${name}`, { ...entry, value: { version, ...auth }, place: entry.place.at('auth') });
}

function mapDefined<T, U>(
  map: ReadonlyMap<string, T>,
  convert: (name: string, item: T) => U | undefined,
): Map<string, U> {
  const converted = new Map<string, U>();
  for (const [name, item] of map) {
    const result = convert(name, item);
    if (result !== undefined) converted.set(name, result);
  }
  return converted;
}
