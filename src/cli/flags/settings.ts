/** Flags' values, as the options of the parts that they set up. */
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { UserError } from '../../common/errors.ts';
import { createLogger, type Logger } from '../../common/log.ts';
import type { FlagConfig } from '../../config/flag-config.ts';
import { systemMibDirs } from '../../mib/files.ts';
import type { MibTreeOptions } from '../../mib/tree.ts';
import type { PlanSources } from '../../plan/compile.ts';
import type { FlagDiscovery } from '../../plan/discovery.ts';
import { AUTO } from '../../plan/model.ts';
import type { ValuesOf } from './flag.ts';
import {
  type CONFIG_FLAGS,
  CREDENTIAL_FLAGS,
  type DEVICE_FLAGS,
  type LOG_FLAGS,
  type MIB_FLAGS,
  type SERVE_FLAGS,
} from './flags.ts';

export type ServeSettings = ValuesOf<typeof SERVE_FLAGS>;

type TargetSettings = Omit<ValuesOf<typeof DEVICE_FLAGS>, 'maxValues' | 'maxBytes'> &
  Partial<Pick<ServeSettings, 'modules' | 'walk' | 'interval' | 'detail'>>;

export function loggerOf({ logLevel, logFormat }: ValuesOf<typeof LOG_FLAGS>): Logger {
  return createLogger(logLevel, logFormat, (line) => process.stderr.write(line));
}

export function mibOptionsOf(settings: ValuesOf<typeof MIB_FLAGS>): MibTreeOptions {
  return {
    dirs: settings.mibDirs,
    systemDirs: systemMibDirs(process.env),
    maxFileBytes: settings.mibMaxFileBytes,
    maxNesting: settings.mibMaxNesting,
  };
}

export function planSourcesOf(
  settings: ValuesOf<typeof CONFIG_FLAGS> & Pick<PlanSources, 'detail'>,
  flags?: FlagConfig,
): PlanSources {
  return {
    configFiles: settings.configFiles,
    configLimits: { maxFileBytes: settings.configMaxFileBytes, maxNesting: settings.configMaxNesting },
    expandEnvironment: settings.expandEnvironment,
    mibs: mibOptionsOf(settings),
    profileDirs: settings.profileDirs,
    detail: settings.detail,
    flags,
  };
}

export function flagConfigOf(target: string, settings: TargetSettings, defaultModule: string): FlagConfig {
  return {
    target,
    defaultModule,
    modules: settings.modules?.flat() ?? [],
    walk: settings.walk ?? [],
    auth: settings.auth,
    interval: settings.interval,
    detail: settings.detail,
    credentials: credentialsOf(settings),
  };
}

/** By the keys of an auth. */
export function credentialsOf(settings: ValuesOf<typeof CREDENTIAL_FLAGS>): Record<string, string> {
  const given = Object.entries(settings).filter(
    ([key, value]) => key in CREDENTIAL_FLAGS && value !== undefined,
  );
  return Object.fromEntries(given.map(([key, value]) => [key, String(value)]));
}

/** The flags that describe a device go to --target if there is one, and else to --discover. */
export function serveSourcesOf(settings: ServeSettings): PlanSources {
  const { target, auth: auths, maxAddresses } = settings;
  const flags = flagConfigOf(target ?? '', { ...settings, auth: auths.at(-1) }, AUTO);
  const discover = flagDiscoveryOf(settings, target === undefined ? { ...flags, auths } : {});
  if (target !== undefined) return { ...planSourcesOf(settings, flags), discover, maxAddresses };
  const { modules, walk, auth, interval, credentials } = flags;
  if (discover !== undefined && walk.length > 0)
    throw new UserError('--walk needs a --target; give --discover a --module instead');
  const isGiven = modules.length + walk.length + Object.keys(credentials).length > 0 || auth || interval;
  if (isGiven && discover === undefined) {
    throw new UserError(
      '--module, --walk, --auth, --interval and credential flags need a --target or --discover',
    );
  }
  return { ...planSourcesOf(settings), discover, maxAddresses };
}

function flagDiscoveryOf(
  { discover, discoveryPort: port }: ServeSettings,
  { modules, auths, interval, credentials = {} }: Partial<FlagConfig & { auths: readonly string[] }>,
): FlagDiscovery | undefined {
  if (discover.length === 0) {
    if (port === undefined) return undefined;
    throw new UserError('--discovery.port needs --discover; an entry in the config has its own port');
  }
  return {
    entry: {
      networks: discover.flat(),
      port,
      interval,
      modules: modules?.length ? modules : undefined,
      auths: auths?.length ? auths : undefined,
    },
    flagNames: {
      networks: '--discover',
      port: '--discovery.port',
      interval: '--interval',
      modules: '--module',
      auths: '--auth',
    },
    credentials,
  };
}

export function storagePathOf({ storagePath }: ServeSettings): string {
  const stateHome = process.env.XDG_STATE_HOME ?? '';
  return (
    storagePath ?? join(isAbsolute(stateHome) ? stateHome : join(homeFolder(), '.local/state'), 'mibmeter')
  );
}

/** A container's user may have no entry in /etc/passwd. */
function homeFolder(): string {
  try {
    return homedir();
  } catch {
    return '/';
  }
}
