/** The target, module and credentials of the command line, checked as a config file's would be. */
import type { Config } from './config.ts';
import { checkedEntry, type Entry } from './entry.ts';
import type { Detail } from './schema/interfaces-schema.ts';
import { mibModuleSchema } from './schema/module-schema.ts';
import { type AuthConfig, authSchema, type TargetConfig, targetSchema } from './schema/schema.ts';
import { trapsSchema } from './schema/traps-schema.ts';
import { WALK_MODULE } from './walk-module.ts';
import { Place, type Problems } from './yaml/problems.ts';

export interface FlagConfig {
  /** An address, or the name of a configured target. */
  readonly target: string;
  /**
   * What the config's lists have under that name, as a config file would have it, or false if nothing. Until they
   * have been searched, a config with lists gives no `flagTarget` for a name that is not its own.
   */
  readonly listed?: object | false;
  readonly modules: readonly string[];
  /** For a target that the config does not have, when no module is named. */
  readonly defaultModule: string;
  readonly walk: readonly string[];
  readonly auth?: string;
  readonly interval?: string;
  readonly detail?: Detail;
  /** By the keys of an auth. */
  readonly credentials: Readonly<Record<string, string>>;
}

/** Entries that a command brings itself, as a config file would have them. */
export interface GivenEntries {
  readonly targets?: readonly object[];
  readonly traps?: object;
}

export interface WithFlags {
  readonly config: Config;
  readonly flagTarget?: Entry<TargetConfig>;
  readonly flagAuth?: Entry<AuthConfig>;
}

const TARGET_FLAGS: Readonly<Record<string, string>> = { address: 'target', modules: 'module' };

export function withFlagConfig(config: Config, flags: FlagConfig | undefined, problems: Problems): WithFlags {
  if (flags === undefined) return { config };
  const modules = new Map(config.modules);
  const named = [...flags.modules];
  if (flags.walk.length > 0) {
    const place = Place.ofFlags(() => '--walk');
    modules.set(
      WALK_MODULE,
      checkedEntry(mibModuleSchema, { value: { walk: flags.walk }, place }, '.', problems),
    );
    named.push(WALK_MODULE);
  }
  const configured = config.targets.find(({ value }) => (value?.name ?? value?.address) === flags.target);
  const known = configured?.written ?? flags.listed;
  if (known === undefined && config.targetLists.length > 0) return { config };
  // What is asked for by name is wanted whole.
  const detail = flags.detail ?? (flags.walk.length > 0 ? 'full' : undefined);
  const target = {
    ...Object(known || { address: flags.target, modules: [flags.defaultModule] }),
    ...(named.length > 0 && { modules: named }),
    ...(flags.auth !== undefined && { auth: flags.auth }),
    ...(flags.interval !== undefined && { interval: flags.interval }),
    ...(detail !== undefined && { interfaces: { ...Object(known).interfaces, detail } }),
  };
  const targetPlace = Place.ofFlags((key) => `--${TARGET_FLAGS[key] ?? key}`);
  return {
    config: { ...config, modules },
    flagTarget: checkedEntry(targetSchema, { value: target, place: targetPlace }, '.', problems),
    flagAuth: flagAuthOf(flags, problems),
  };
}

export function withEntries(
  config: Config,
  { targets = [], traps }: GivenEntries,
  problems: Problems,
): Config {
  const place = Place.ofFlags((key) => key);
  const entries = targets.map((value) => checkedEntry(targetSchema, { value, place }, '.', problems));
  return {
    ...config,
    targets: [...config.targets, ...entries],
    traps: traps ? checkedEntry(trapsSchema, { value: traps, place }, '.', problems) : config.traps,
  };
}

export function flagAuthOf(
  { auth, credentials }: Pick<FlagConfig, 'auth' | 'credentials'>,
  problems: Problems,
): Entry<AuthConfig> | undefined {
  if (Object.keys(credentials).length === 0) return undefined;
  const place = Place.ofFlags((key) => `--snmp.${key.replaceAll('_', '-') || '*'}`);
  if (auth !== undefined)
    problems.error('--auth', 'cannot stand beside credentials such as --snmp.community');
  const hasUser = 'username' in credentials || 'username_file' in credentials;
  return checkedEntry(
    authSchema,
    { value: { ...(hasUser && { version: '3' }), ...credentials }, place },
    '.',
    problems,
  );
}
