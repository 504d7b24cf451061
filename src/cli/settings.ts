/** Flags' values, as the options of the parts that they set up. */
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { UserError } from '../common/errors.ts';
import { createLogger, type Logger } from '../common/log.ts';
import type { FlagConfig } from '../config/flag-config.ts';
import { systemMibDirs } from '../mib/files.ts';
import type { MibTreeOptions } from '../mib/tree.ts';
import type { PlanSources } from '../plan/compile.ts';
import { AUTO } from '../plan/model.ts';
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

type TargetSettings = ValuesOf<typeof DEVICE_FLAGS> &
  Partial<Pick<ServeSettings, 'modules' | 'walk' | 'interval'>>;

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

export function planSourcesOf(settings: ValuesOf<typeof CONFIG_FLAGS>, flags?: FlagConfig): PlanSources {
  return {
    configFiles: settings.configFiles,
    configLimits: { maxFileBytes: settings.configMaxFileBytes, maxNesting: settings.configMaxNesting },
    expandEnvironment: settings.expandEnvironment,
    mibs: mibOptionsOf(settings),
    profileDirs: settings.profileDirs,
    flags,
  };
}

export function flagConfigOf(target: string, settings: TargetSettings, defaultModule: string): FlagConfig {
  const given = Object.entries(settings).filter(
    ([key, value]) => key in CREDENTIAL_FLAGS && value !== undefined,
  );
  return {
    target,
    defaultModule,
    modules: settings.modules?.flat() ?? [],
    walk: settings.walk ?? [],
    auth: settings.auth,
    interval: settings.interval,
    credentials: Object.fromEntries(given.map(([key, value]) => [key, String(value)])),
  };
}

export function serveSourcesOf(settings: ServeSettings): PlanSources {
  const flags = flagConfigOf(settings.target ?? '', settings, AUTO);
  if (settings.target !== undefined) return planSourcesOf(settings, flags);
  const { modules, walk, auth, interval, credentials } = flags;
  if (modules.length + walk.length + Object.keys(credentials).length > 0 || auth || interval) {
    throw new UserError('--module, --walk, --auth, --interval and credential flags need a --target');
  }
  return planSourcesOf(settings);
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
