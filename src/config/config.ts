/** The user's config files, laid over the bundled one. */
import { existsSync, readFileSync } from 'node:fs';
import { withAddedSettings } from './added-settings.ts';
import { type ConfigFile, readConfigFile, type Section } from './config-file.ts';
import { BUNDLED_FILE, findDefaultFiles, isUsersFile } from './default-files.ts';
import type { Entry } from './entry.ts';
import { expandGlob } from './glob.ts';
import type { ModuleConfig } from './schema/module-schema.ts';
import type { Problems } from './yaml/problems.ts';
import { type FileLimits, SECRET_KEYS } from './yaml/yaml-values.ts';

export interface Config extends ConfigFile {
  /** The user's files, in the order they were read. */
  readonly files: readonly string[];
  /** snmp_exporter refuses a config that has none. */
  readonly hasOwnAuths: boolean;
  /** Kept apart as well, since they can be extended even where the user has replaced them. */
  readonly bundledModules: Section<ModuleConfig>;
  readonly bundledInterfaces: ConfigFile['interfaces'];
}

export type BundledConfig = Pick<ConfigFile, 'auths' | 'modules' | 'conventions' | 'interfaces' | 'faults'>;

const BUNDLED_LIMITS: FileLimits = { maxFileBytes: Infinity, maxNesting: Infinity };
/** How the bundled file starts. */
const BUNDLED_MARK = '# The bundled config.';

export function readBundledConfig(problems: Problems): BundledConfig | undefined {
  warnIfOverwritten(problems);
  return readConfigFile(BUNDLED_FILE, BUNDLED_LIMITS, problems);
}

export function readConfig(
  patterns: readonly string[],
  limits: FileLimits,
  problems: Problems,
  bundled = readBundledConfig(problems),
): Config {
  const files = findFiles(patterns, problems);
  const own = files.flatMap((file) => readConfigFile(file, limits, problems) ?? []);
  const gather = <T>(sectionOf: (file: ConfigFile) => Section<T>): Section<T> =>
    withoutRepeats(
      own.flatMap((file) => [...sectionOf(file)]),
      problems,
    );
  const auths = gather((file) => file.auths);
  const bundledModules = bundled?.modules ?? new Map();
  const modules = withAddedSettings(
    own.flatMap((file) => [...file.modules]),
    bundledModules,
  );
  const [enumLabels, ...others] = own.flatMap((file) => file.enumLabels ?? []);
  for (const { value, place } of others)
    if (value !== enumLabels?.value) problems.error(place, `is already defined at ${enumLabels?.place}`);
  return {
    files,
    enumLabels,
    hasOwnAuths: auths.size > 0,
    bundledModules,
    bundledInterfaces: bundled?.interfaces,
    auths: auths.size > 0 ? auths : (bundled?.auths ?? auths),
    modules: new Map([...bundledModules, ...withoutRepeats(modules, problems)]),
    conventions: new Map([...(bundled?.conventions ?? []), ...gather((file) => file.conventions)]),
    interfaces: gather((file) => new Map(file.interfaces && [['interfaces', file.interfaces]])).get(
      'interfaces',
    ),
    targets: own.flatMap((file) => file.targets),
    targetLists: own.flatMap((file) => file.targetLists),
    discovery: own.flatMap((file) => file.discovery),
    traps: gather((file) => new Map(file.traps && [['traps', file.traps]])).get('traps'),
    faults: [...(bundled?.faults ?? []), ...own.flatMap((file) => file.faults)],
  };
}

/** The config as it was written, in JSON, with its secrets hidden. */
export function describeConfig(config: Config): string {
  const written = <T>(section: Section<T>): Record<string, unknown> =>
    Object.fromEntries([...section].map(([name, entry]) => [name, entry.written]));
  const whole = {
    auths: written(config.auths),
    interfaces: config.interfaces?.written,
    targets: config.targets.map((entry) => entry.written),
    target_lists: config.targetLists.map((entry) => entry.written),
    discovery: config.discovery.map((entry) => entry.written),
    traps: config.traps?.written,
    faults: writtenFaults(config),
    conventions: written(config.conventions),
    enum_labels: config.enumLabels?.value,
    modules: written(config.modules),
  };
  return JSON.stringify(whole, (key, value: unknown) =>
    SECRET_KEYS.includes(key) && typeof value === 'string' ? '<secret>' : value,
  );
}

/** Those of the user's files as one, since the bundled file's are in force beside any. */
function writtenFaults({ faults }: Config): object | undefined {
  const merged: Record<string, unknown> = {};
  for (const { written, file } of faults)
    for (const [key, value] of file === BUNDLED_FILE ? [] : Object.entries(Object(written)))
      merged[key] = Array.isArray(value) ? [merged[key] ?? [], value].flat() : value;
  return Object.keys(merged).length > 0 ? merged : undefined;
}

/** In a clone, writing a modules.yml of one's own takes away the bundled modules. */
function warnIfOverwritten(problems: Problems): void {
  if (!existsSync(BUNDLED_FILE) || readFileSync(BUNDLED_FILE, 'utf8').includes(BUNDLED_MARK)) return;
  problems.warn(
    BUNDLED_FILE,
    'the bundled config has been overwritten, so its modules, such as if_mib, are gone; move your config to ' +
      'another file, name that with --config.file, and restore this one with `git checkout modules.yml` or by ' +
      'installing mibmeter again',
  );
}

function findFiles(patterns: readonly string[], problems: Problems): string[] {
  if (patterns.length === 0) return findDefaultFiles();
  const files = patterns.flatMap((pattern) => {
    const matches = expandGlob(pattern);
    if (matches.length === 0) problems.warn(pattern, 'matches no file');
    return matches;
  });
  if (files.length === 0) problems.error('--config.file', `no file matches ${patterns.join(' or ')}`);
  // As in snmp_exporter, a file may be absent while another is there.
  const absent = files.some(existsSync) ? files.filter((file) => !existsSync(file)) : [];
  for (const file of absent) problems.warn(file, 'no such file; the other config files are read without it');
  return [...new Set(files)].filter((file) => isUsersFile(file) && !absent.includes(file));
}

function withoutRepeats<E extends Entry<unknown>>(
  entries: readonly (readonly [string, E])[],
  problems: Problems,
): Map<string, E> {
  const section = new Map<string, E>();
  for (const [name, entry] of entries) {
    const earlier = section.get(name);
    if (earlier === undefined) section.set(name, entry);
    else problems.error(entry.place, `is already defined at ${earlier.place}`);
  }
  return section;
}
