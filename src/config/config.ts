/** The user's config files, laid over the bundled one. */
import { existsSync, realpathSync } from 'node:fs';
import { packagePath } from '../common/package.ts';
import { type ConfigFile, type Entry, readConfigFile, type Section } from './config-file.ts';
import { expandGlob } from './glob.ts';
import type { ModuleConfig } from './module-schema.ts';
import type { Problems } from './problems.ts';
import { type FileLimits, SECRET_KEYS } from './yaml-values.ts';

export interface Config extends ConfigFile {
  /** The user's files, in the order they were read. */
  readonly files: readonly string[];
  /** Kept apart as well, since they can be extended even where the user has replaced them. */
  readonly bundledModules: Section<ModuleConfig>;
}

const BUNDLED_FILE = packagePath('modules.yml');
const BUNDLED_LIMITS: FileLimits = { maxFileBytes: Infinity, maxNesting: Infinity };
const DEFAULT_FILES = ['modules.yml', 'snmp.yml'];

export function readConfig(patterns: readonly string[], limits: FileLimits, problems: Problems): Config {
  const files = findFiles(patterns, problems);
  const bundled = readConfigFile(BUNDLED_FILE, BUNDLED_LIMITS, problems);
  const own = files.flatMap((file) => readConfigFile(file, limits, problems) ?? []);
  const gather = <T>(sectionOf: (file: ConfigFile) => Section<T>): Section<T> =>
    withoutRepeats(
      own.flatMap((file) => [...sectionOf(file)]),
      problems,
    );
  const auths = gather((file) => file.auths);
  const bundledModules = bundled?.modules ?? new Map();
  return {
    files,
    bundledModules,
    auths: auths.size > 0 ? auths : (bundled?.auths ?? auths),
    modules: new Map([...bundledModules, ...gather((file) => file.modules)]),
    conventions: new Map([...(bundled?.conventions ?? []), ...gather((file) => file.conventions)]),
    targets: own.flatMap((file) => file.targets),
    discovery: own.flatMap((file) => file.discovery),
    traps: gather((file) => new Map(file.traps && [['traps', file.traps]])).get('traps'),
  };
}

/** The config as it was written, in JSON, with its secrets hidden. */
export function describeConfig(config: Config): string {
  const written = <T>(section: Section<T>): Record<string, unknown> =>
    Object.fromEntries([...section].map(([name, entry]) => [name, entry.written]));
  const whole = {
    auths: written(config.auths),
    targets: config.targets.map((entry) => entry.written),
    discovery: config.discovery.map((entry) => entry.written),
    traps: config.traps?.written,
    conventions: written(config.conventions),
    modules: written(config.modules),
  };
  return JSON.stringify(whole, (key, value: unknown) =>
    SECRET_KEYS.includes(key) && typeof value === 'string' ? '<secret>' : value,
  );
}

function findFiles(patterns: readonly string[], problems: Problems): string[] {
  // In a checkout, the modules.yml of the current folder is the bundled one.
  const isOwn = (file: string): boolean =>
    !existsSync(file) || realpathSync(file) !== realpathSync(BUNDLED_FILE);
  if (patterns.length === 0) return DEFAULT_FILES.filter(existsSync).filter(isOwn).slice(0, 1);
  const files = patterns.flatMap((pattern) => {
    const matches = expandGlob(pattern);
    if (matches.length === 0) problems.warn(pattern, 'matches no file');
    return matches;
  });
  if (files.length === 0) problems.error('--config.file', `no file matches ${patterns.join(' or ')}`);
  return [...new Set(files)].filter(isOwn);
}

function withoutRepeats<T>(entries: readonly [string, Entry<T>][], problems: Problems): Section<T> {
  const section: Section<T> = new Map();
  for (const [name, entry] of entries) {
    const earlier = section.get(name);
    if (earlier === undefined) section.set(name, entry);
    else problems.error(entry.place, `is already defined at ${earlier.place}`);
  }
  return section;
}
