/** What `module=auto` would read on a device, and what its own modules do. */
import { isAtOrBelow } from '../common/oid.ts';
import type { ModulePlan, Plan } from '../plan/model.ts';
import { Answers } from '../scrape/answers/answers.ts';
import { OPENING } from '../scrape/answers/system-objects.ts';
import { agentOf } from '../scrape/device/agent.ts';
import { detectModules } from '../scrape/device/auto.ts';
import { DeviceRecord } from '../scrape/device/record.ts';
import { walkProfilesOnce } from '../scrape/modules/profile-walk.ts';
import type { Connection, WalkOptions } from '../snmp/model.ts';

export interface Coverage {
  /** The names of the modules that read something at or below an OID. */
  modulesCollecting(oid: string): string[];
  readonly complete: boolean;
}

/** Notes each object that had values, since profiles choose what to read as they go. */
class NotingAnswers extends Answers {
  readonly objects = new Set<string>();

  override async fetch(...args: Parameters<Answers['fetch']>): Promise<void> {
    await super.fetch(...args);
    for (const fetch of args[0].flat())
      if (fetch.how !== 'next' && this.of(fetch).cells.length > 0) this.objects.add(fetch.oid);
  }
}

export async function findCoverage(
  connection: Connection,
  plan: Plan,
  own: readonly ModulePlan[],
  options: WalkOptions,
): Promise<Coverage> {
  const opening = new Answers(connection, options);
  await opening.fetch([OPENING]);
  const detection = await detectModules(new DeviceRecord(agentOf(opening)), plan, opening);
  const objectsByModule = new Map<string, string[]>();
  let { complete } = detection;
  for (const { name, tables, profiles } of [...detection.modules, ...own]) {
    const answers = new NotingAnswers(connection, options);
    const walk = profiles ? await walkProfilesOnce({ name, profiles }, plan.profiles, answers) : undefined;
    complete &&= walk?.complete ?? true;
    // A column that a module only borrows for a label does not count.
    const metrics = tables.flatMap((table) => table.metrics.map(({ oid }) => oid));
    objectsByModule.set(name, [...metrics, ...(walk?.assessment?.parts.length ? answers.objects : [])]);
  }
  return {
    complete,
    modulesCollecting: (oid) =>
      [...objectsByModule].flatMap(([name, objects]) =>
        objects.some((object) => isAtOrBelow(object, oid)) ? name : [],
      ),
  };
}
