/** Hands what a scrape has read to the owner of faults. */
import type { Judged, ScrapedModule } from '../faults/model.ts';
import type { FaultMonitor } from '../faults/monitor.ts';
import { mergeFamilies } from '../metrics/families.ts';
import type { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import { keyOfChoice } from '../plan/interfaces.ts';
import { suitsDetail } from './device/auto.ts';
import type { Served } from './device/background-walk.ts';
import type { Ports } from './interfaces/ports.ts';
import type { Agent, ScrapeJob } from './model.ts';

export interface Read {
  readonly address: string;
  readonly agent: Agent;
  readonly modules: readonly Served[];
  readonly ports?: Ports;
  /** What the graph of links knows of the device. */
  readonly added?: readonly Family[];
  /** `auto` was cut short, so the device may have modules that are not among these. */
  readonly mayLackModules: boolean;
  /** In Unix milliseconds. */
  readonly startedAt: number;
  readonly isTrial: boolean;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
}

export function judgeModules(monitor: FaultMonitor, job: ScrapeJob, read: Read): Promise<Judged> {
  const { plan, credentials, auth, labels, target, interfaces } = job;
  const { address, agent, startedAt, isTrial, mayLackModules, ports } = read;
  const modules = read.modules.map(
    ({ outcome: { name, complete, remarks }, families }): ScrapedModule => ({
      name,
      complete,
      remarks,
      families,
    }),
  );
  const isLeftOut =
    ports && ((row: LabelSet): boolean => ports.isRowChosen((name) => row.get(name)) === false);
  return monitor.judge(
    {
      device: JSON.stringify([address, credentials.version === 3 ? credentials.context : '']),
      auth: auth.name,
      scrapedAs: { target, choice: keyOfChoice(interfaces) },
      // A history outlasts the process, so it keeps to the time of day.
      agent: { ...agent, uptime: agent.uptime && { ...agent.uptime, startedAt, finishedAt: Date.now() } },
      mayHaveBeenMissed: (module) =>
        mayLackModules && suitsDetail(plan.modules.get(module) ?? {}, interfaces),
      isTrial,
      millisLeft: read.deadline - performance.now(),
    },
    {
      at: startedAt,
      labels,
      isLeftOut,
      modules,
      families: mergeFamilies([...modules.flatMap(({ families }) => families), ...(read.added ?? [])]),
    },
    plan.faults,
  );
}
