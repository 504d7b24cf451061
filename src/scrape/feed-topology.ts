/** Hands a scrape to the graph of links, and takes back the series that the graph has for the device. */
import { memoize } from '../common/memoize.ts';
import type { Family } from '../metrics/model.ts';
import type { ProfileCatalog } from '../profiles/compiler/model.ts';
import { NEIGHBORS } from '../topology/report.ts';
import type { Topology } from '../topology/topology.ts';
import type { Served } from './device/background-walk.ts';
import type { Read } from './judge-modules.ts';
import type { Failure, ScrapeJob, ScrapeOptions, ScrapeResult } from './model.ts';

export interface Linked {
  /** The module of neighbours has gained the rows that its faults are about. */
  readonly modules: readonly Served[];
  readonly added: readonly Family[];
}

const SILENCES: readonly Failure['code'][] = ['timeout', 'network', 'unresolved'];

const makersOf = memoize(
  ({ summaries }: ProfileCatalog) => new Set(summaries.flatMap(({ vendor }) => vendor?.toLowerCase() ?? [])),
);

export function feedAnswer(
  topology: Topology,
  job: ScrapeJob,
  options: ScrapeOptions,
  { address, agent, modules, ports, startedAt }: Omit<Read, 'mayLackModules' | 'isTrial' | 'deadline'>,
): Linked {
  const { plan, target } = job;
  if (hasOwnContext(job)) return { modules, added: [] };
  // A user's own module may have one of the names.
  const profilesOf = ({ outcome }: Served): string => plan.modules.get(outcome.name)?.profiles ?? '';
  const { ofNeighbors, ofDevice } = topology.answered(
    {
      target,
      endpoint: address,
      sysName: agent.sysName,
      startedAt,
      modules: new Map(modules.map((module) => [profilesOf(module), module.outcome.complete])),
      families: modules.flatMap(({ families }) => families),
      isLeftOut: ({ ifIndex, ifName }) =>
        ports?.isRowChosen((name) => (name === 'ifIndex' ? ifIndex : ifName)) === false,
      makers: makersOf(plan.profiles),
      forgetAfterMillis: plan.faults.forgetAfterMillis,
    },
    !options.isProbe,
  );
  const home = modules.find((module) => profilesOf(module) === NEIGHBORS);
  return {
    modules: modules.map((module) =>
      module === home ? { ...module, families: [...module.families, ...ofNeighbors] } : module,
    ),
    added: ofDevice,
  };
}

/** For a scrape that had no answer. A pushed device says who it is even then. */
export function feedSilence(
  topology: Topology,
  job: ScrapeJob,
  options: ScrapeOptions,
  result: ScrapeResult,
): ScrapeResult {
  if (hasOwnContext(job)) return result;
  if (!options.isProbe && result.cause && SILENCES.includes(result.cause.code))
    topology.wasSilent(job.target);
  return { ...result, families: [...result.families, ...topology.identityOf(job.target)] };
}

/** A context that the caller chose shows only a part of the device, such as one VLAN. */
function hasOwnContext({ credentials, auth }: ScrapeJob): boolean {
  return (
    credentials.version === 3 &&
    auth.credentials.version === 3 &&
    credentials.context !== auth.credentials.context
  );
}
