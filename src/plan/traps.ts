import type { Config } from '../config/config.ts';
import { impliedLevel } from '../config/credentials.ts';
import type { Entry } from '../config/entry.ts';
import type { AuthConfig } from '../config/schema/schema.ts';
import type { Problems } from '../config/yaml/problems.ts';
import { adviceFor } from '../mib/explain.ts';
import type { MibTree } from '../mib/model.ts';
import { SECURITY_LEVELS } from '../snmp/model.ts';
import type { AuthPlan, TrapsPlan } from './model.ts';
import { placeEach } from './modules/module-spec.ts';
import { isKnownAuth } from './targets.ts';

export type AuthOf = (name: string, entry: Entry<AuthConfig>) => AuthPlan | undefined;

export function compileTraps(config: Config, authOf: AuthOf, tree: MibTree, problems: Problems): TrapsPlan {
  const secrets = secretObjectsOf(config);
  if (config.traps?.value === undefined) return { auths: [], mibs: [], secrets };
  const { value, place } = config.traps;
  for (const { value: module, place: at } of placeEach(value.mibs, place.at('mibs'))) {
    if (tree.nodesOf(module) !== undefined) continue;
    problems.error(
      at,
      `there is no MIB module "${module}" in --mibs.dir${adviceFor(module, tree.moduleNames(), 'file')}`,
    );
  }
  const auths = placeEach(value.auths, place.at('auths'))
    .filter((name) => isKnownAuth(name, config, problems))
    .flatMap(({ value: name }) =>
      atEachLevel(config.auths.get(name)).flatMap((entry) => authOf(name, entry) ?? []),
    );
  return {
    auths,
    mibs: value.mibs,
    engineId: value.engine_id,
    allowClockFallback: value.allow_clock_fallback,
    secrets,
  };
}

/** A trap may come at the auth's security level, or at any higher one that its passwords allow. */
function atEachLevel(entry: Entry<AuthConfig> | undefined): Entry<AuthConfig>[] {
  const auth = entry?.value;
  if (entry === undefined || auth === undefined) return [];
  if (auth.version !== '3' || auth.security_level === undefined) return [entry];
  const higher = SECURITY_LEVELS.slice(
    SECURITY_LEVELS.indexOf(auth.security_level) + 1,
    SECURITY_LEVELS.indexOf(impliedLevel(auth)) + 1,
  );
  return [entry, ...higher.map((level) => ({ ...entry, value: { ...auth, security_level: level } }))];
}

function secretObjectsOf({ modules, bundledModules }: Config): string[] {
  const overrides = [...modules.values(), ...bundledModules.values()].flatMap(({ value }) =>
    value !== undefined && 'overrides' in value ? Object.entries(value.overrides) : [],
  );
  return [...new Set(overrides.filter(([, { secret }]) => secret).map(([key]) => key))];
}
