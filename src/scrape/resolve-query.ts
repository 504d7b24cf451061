/** Turns what a caller asks for into a job, by the plan in force. */
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../common/errors.ts';
import { didYouMean } from '../common/nearest.ts';
import {
  AUTO,
  type AuthPlan,
  authsOf,
  DEFAULT_AUTH,
  DEFAULT_MODULE,
  type ModulePlan,
  type Plan,
  type TargetPlan,
} from '../plan/model.ts';
import type { Credentials, Endpoint } from '../snmp/model.ts';
import { parseEndpoint } from '../snmp/transport/endpoint.ts';
import { BadRequest, type ScrapeJob } from './model.ts';

export interface ScrapeQuery {
  /** An address, or the name of a configured target, which then supplies the defaults. */
  readonly target: string;
  readonly modules?: readonly string[];
  readonly auth?: string;
  /** From /sd: `auth` is only the first of the target's auths, as they were when Prometheus asked. */
  readonly authFallback?: boolean;
  readonly context?: string;
  /** In hex. */
  readonly engineId?: string;
}

export function jobOf(plan: Plan, query: ScrapeQuery, targets = plan.targets): ScrapeJob {
  const configured = targets.get(query.target);
  const names = new Set(query.modules?.length ? query.modules : (configured?.modules ?? [DEFAULT_MODULE]));
  const auto = !plan.modules.has(AUTO) && names.delete(AUTO);
  const modules = [...names].map(
    (name) => plan.modules.get(name) ?? unknown('module', name, [AUTO, ...plan.modules.keys()]),
  );
  for (const { name, fault } of modules) refuseIfFaulty(`Module '${name}'`, fault);
  const chosen = chosenAuth(plan, query, configured);
  const auth = chosen ?? configured?.auth ?? defaultAuth(plan, modules);
  const fallbacks = chosen ? undefined : configured?.fallbackAuths;
  const endpoint = endpointOf(configured?.address ?? query.target);
  return {
    plan,
    target: query.target,
    endpoint,
    auth,
    credentials: credentialsOf(auth, query),
    fallbacks: fallbacks?.map((other) => ({ auth: other, credentials: credentialsOf(other, query) })),
    modules,
    auto,
    labels: configured?.labels ?? {},
    interfaces: configured?.interfaces ?? plan.interfaces,
  };
}

function endpointOf(address: string): Endpoint {
  try {
    return parseEndpoint(address);
  } catch (error) {
    throw new BadRequest(`Bad 'target' parameter: ${messageOf(error)}`);
  }
}

function chosenAuth(
  plan: Plan,
  { auth: name, authFallback }: ScrapeQuery,
  target?: TargetPlan,
): AuthPlan | undefined {
  if (name === undefined) return undefined;
  const isTargets =
    target && authFallback && (!plan.auths.has(name) || authsOf(target).some((own) => own.name === name));
  return isTargets ? undefined : namedAuth(plan, name);
}

function namedAuth(plan: Plan, name: string): AuthPlan {
  refuseIfFaulty(`Auth '${name}'`, plan.unusableAuths.get(name));
  return plan.auths.get(name) ?? unknown('auth', name, [...plan.auths.keys()]);
}

function defaultAuth(plan: Plan, modules: readonly ModulePlan[]): AuthPlan {
  const [own, ...others] = modules.flatMap(({ auth }) => auth ?? []);
  if (own === undefined) return namedAuth(plan, DEFAULT_AUTH);
  if (others.every(({ credentials }) => isDeepStrictEqual(credentials, own.credentials))) return own;
  throw new BadRequest(
    "These modules have different credentials; add an 'auth' parameter, or scrape them apart",
  );
}

function credentialsOf({ credentials }: AuthPlan, { context, engineId }: ScrapeQuery): Credentials {
  const contextEngineId = engineId?.replace(/^0x/, '').toLowerCase();
  if (contextEngineId !== undefined && !/^([0-9a-f]{2}){1,32}$/.test(contextEngineId)) {
    throw new BadRequest("Bad 'snmp_engineid' parameter: it must be up to 32 bytes in hex");
  }
  if (credentials.version !== 3) return credentials;
  return { ...credentials, context: context ?? credentials.context, contextEngineId };
}

function refuseIfFaulty(subject: string, fault: string | undefined): void {
  if (fault !== undefined) throw new BadRequest(`${subject} cannot be used: ${fault}`);
}

function unknown(parameter: string, name: string, known: readonly string[]): never {
  const advice = didYouMean(name, known) || `; the '${parameter}' parameter takes ${known.join(', ')}`;
  throw new BadRequest(`Unknown ${parameter} '${name}'${advice}`);
}
