import { didYouMean } from '../common/nearest.ts';
import type { Config } from '../config/config.ts';
import type { Entry } from '../config/entry.ts';
import type { TargetConfig } from '../config/schema/schema.ts';
import type { Placed, Problems } from '../config/yaml/problems.ts';
import type { ChoiceOf } from './interfaces.ts';
import {
  AUTO,
  type AuthPlan,
  DEFAULT_AUTH,
  type Plan,
  type TargetPlan,
  type TargetSettings,
  withAuths,
} from './model.ts';
import { placeEach } from './modules/module-spec.ts';

const NAMES_SHOWN = 20;

export interface TargetSources {
  readonly config: Config;
  readonly auths: Plan['auths'];
  readonly choiceOf: ChoiceOf;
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
  problems.error(place, noSuchAuth(name, config.auths));
  return false;
}

export function noSuchAuth(name: string, auths: ReadonlyMap<string, unknown>): string {
  const advice = didYouMean(name, auths.keys()) || `; use one of ${someOf(auths)}`;
  return `there is no auth "${name}"${advice}`;
}

export function noSuchModule(name: string, known: Iterable<string>): string {
  return `there is no module "${name}"${didYouMean(name, [AUTO, ...known])}`;
}

export function checkModuleNames(
  { value, place }: Placed<readonly string[]>,
  config: Config,
  problems: Problems,
): void {
  for (const { value: module, place: at } of placeEach(value, place)) {
    if (module === AUTO || config.modules.has(module)) continue;
    problems.error(at, noSuchModule(module, config.modules.keys()));
  }
}

/** What a target has in common with an entry of `target_lists`. */
export function compileSettings(
  { value, place }: Placed<Omit<TargetConfig, 'name' | 'address'>>,
  { config, auths, choiceOf }: TargetSources,
  problems: Problems,
): TargetSettings {
  checkModuleNames({ value: value.modules, place: place.at('modules') }, config, problems);
  const names = [value.auth ?? []]
    .flat()
    .filter((name) => isKnownAuth({ value: name, place: place.at('auth') }, config, problems));
  return {
    ...withAuths(names.flatMap((name) => auths.get(name) ?? [])),
    modules: value.modules,
    intervalMillis: value.interval,
    labels: value.labels,
    interfaces: choiceOf({ value: value.interfaces, place: place.at('interfaces') }),
  };
}

function compileTarget(
  { value, place }: Placed<TargetConfig>,
  ownAuth: AuthPlan | undefined,
  sources: TargetSources,
  problems: Problems,
): TargetPlan {
  const modulesBringAuth = value.modules.some((name) => {
    const module = sources.config.modules.get(name)?.value;
    return module?.auth ?? module?.version;
  });
  const auth = ownAuth ? undefined : (value.auth ?? (modulesBringAuth ? undefined : DEFAULT_AUTH));
  return {
    name: value.name ?? value.address,
    address: value.address,
    ...compileSettings({ value: { ...value, auth }, place }, sources, problems),
    ...(ownAuth && { auth: ownAuth }),
  };
}

function someOf(named: ReadonlyMap<string, unknown>): string {
  const names: string[] = [];
  for (const name of named.keys()) if (names.push(name) === NAMES_SHOWN) break;
  return names.join(', ') + (named.size > names.length ? ' and others' : '');
}
