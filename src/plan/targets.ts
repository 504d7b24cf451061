import { didYouMean } from '../common/nearest.ts';
import type { Config } from '../config/config.ts';
import type { Entry } from '../config/entry.ts';
import type { TargetConfig } from '../config/schema/schema.ts';
import type { Placed, Problems } from '../config/yaml/problems.ts';
import { AUTO, type AuthPlan, DEFAULT_AUTH, type Plan, type TargetPlan } from './model.ts';
import { placeEach } from './modules/module-spec.ts';

interface TargetSources {
  readonly config: Config;
  readonly auths: Plan['auths'];
  readonly flagTarget: Entry<TargetConfig> | undefined;
  /** Credentials from the command line, which no request can send to another target. */
  readonly flagAuth: AuthPlan | undefined;
}

export function compileTargets(
  sources: TargetSources,
  problems: Problems,
): Pick<Plan, 'targets' | 'flagTarget'> {
  const targets = new Map<string, TargetPlan>();
  for (const { value, place } of sources.config.targets) {
    if (value === undefined) continue;
    const target = compileTarget({ value, place }, undefined, sources, problems);
    if (targets.has(target.name)) problems.error(place, `an earlier target is also named "${target.name}"`);
    targets.set(target.name, target);
  }
  if (sources.flagTarget?.value === undefined) return { targets };
  const { value, place } = sources.flagTarget;
  const flagTarget = compileTarget({ value, place }, sources.flagAuth, sources, problems);
  return { targets: targets.set(flagTarget.name, flagTarget), flagTarget };
}

export function isKnownAuth(
  { value: name, place }: Placed<string>,
  config: Config,
  problems: Problems,
): boolean {
  const auth = config.auths.get(name);
  if (auth?.fault !== undefined && !problems.strict)
    problems.error(place, `the auth "${name}" cannot be used: ${auth.fault}`);
  if (auth !== undefined) return true;
  const known = [...config.auths.keys()];
  problems.error(
    place,
    `there is no auth "${name}"${didYouMean(name, known) || `; use one of ${known.join(', ')}`}`,
  );
  return false;
}

export function checkModuleNames(
  { value, place }: Placed<readonly string[]>,
  config: Config,
  problems: Problems,
): void {
  for (const { value: module, place: at } of placeEach(value, place)) {
    if (module === AUTO || config.modules.has(module)) continue;
    problems.error(
      at,
      `there is no module "${module}"${didYouMean(module, [AUTO, ...config.modules.keys()])}`,
    );
  }
}

function compileTarget(
  { value, place }: Placed<TargetConfig>,
  ownAuth: AuthPlan | undefined,
  { config, auths }: TargetSources,
  problems: Problems,
): TargetPlan {
  checkModuleNames({ value: value.modules, place: place.at('modules') }, config, problems);
  const modulesBringAuth = value.modules.some((name) => {
    const module = config.modules.get(name)?.value;
    return module?.auth ?? module?.version;
  });
  const authName = value.auth ?? (modulesBringAuth ? undefined : DEFAULT_AUTH);
  const named = (name: string): AuthPlan | undefined =>
    isKnownAuth({ value: name, place: place.at('auth') }, config, problems) ? auths.get(name) : undefined;
  return {
    name: value.name ?? value.address,
    address: value.address,
    auth: ownAuth ?? (authName === undefined ? undefined : named(authName)),
    modules: value.modules,
    intervalMillis: value.interval,
    labels: value.labels,
  };
}
