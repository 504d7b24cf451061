/** Hands what a scrape has read to the owner of faults. */
import type { Judged, ModuleReading } from '../faults/model.ts';
import type { FaultMonitor } from '../faults/monitor.ts';
import { mergeFamilies } from '../metrics/families.ts';
import type { Served } from './device/background-walk.ts';
import type { Agent, ScrapeJob } from './model.ts';

export interface Read {
  readonly address: string;
  readonly agent: Agent;
  readonly modules: readonly Served[];
  /** `auto` was cut short, so the device may have modules that are not among these. */
  readonly mayLackModules: boolean;
  /** In Unix milliseconds. */
  readonly startedAt: number;
  readonly isTrial: boolean;
}

export function judgeModules(monitor: FaultMonitor, job: ScrapeJob, read: Read): Promise<Judged> {
  const { plan, credentials, auth, labels } = job;
  const { address, agent, startedAt, isTrial, mayLackModules } = read;
  const modules = read.modules.map(
    ({ outcome: { name, complete, remarks }, families }): ModuleReading => ({
      name,
      complete,
      remarks,
      families,
    }),
  );
  return monitor.judge(
    {
      device: JSON.stringify([address, credentials.version === 3 ? credentials.context : '']),
      auth: auth.name,
      // A history outlasts the process, so it keeps to the time of day.
      agent: { ...agent, uptime: agent.uptime && { ...agent.uptime, startedAt, finishedAt: Date.now() } },
      mayHaveBeenMissed: (module) => mayLackModules && plan.modules.get(module)?.detect !== undefined,
      isTrial,
    },
    { at: startedAt, labels, modules, families: mergeFamilies(modules.flatMap(({ families }) => families)) },
    plan.faults,
  );
}
