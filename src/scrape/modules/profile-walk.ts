/** A module of profiles in one scrape: chooses the device's profiles, and fetches what their expressions need. */

import { groupBy } from '../../common/group-by.ts';
import { parentOid } from '../../common/oid.ts';
import { Pacer } from '../../common/pacer.ts';
import { unlessSame } from '../../common/same-list.ts';
import type { Fetch, ModulePlan } from '../../plan/model.ts';
import { Assessment } from '../../profiles/assess.ts';
import { profileOf } from '../../profiles/compiler/catalog.ts';
import { HEALTH, type ProfileCatalog } from '../../profiles/compiler/model.ts';
import { forProduct } from '../../profiles/compiler/roots.ts';
import { HOUR_MILLIS, ProfileMemory } from '../../profiles/memory.ts';
import { enterpriseOf, rankProfiles } from '../../profiles/vendors.ts';
import type { Answer } from '../../snmp/model.ts';
import type { Answers } from '../answers/answers.ts';
import { OPENING, SYS_OBJECT_ID } from '../answers/system-objects.ts';
import { agentOf } from '../device/agent.ts';
import { searchEnterprises } from '../device/enterprises.ts';
import { DeviceRecord } from '../device/record.ts';

export interface ProfileContext {
  readonly record: DeviceRecord;
  readonly catalog: ProfileCatalog;
  /** It has the answers of `OPENING`. */
  readonly answers: Answers;
  readonly trace?: (line: string) => void;
}

export interface ProfileWalk {
  /** Absent when there was nothing to read. */
  readonly assessment?: Assessment;
  readonly answers: readonly Answer[];
  /** A kept value whose replacement did not arrive is no gap, so this can hold with answers that are incomplete. */
  readonly complete: boolean;
}

/** Leaves a minute for the scrape, so that a first row shows within five. */
const PROBE_MILLIS = 240_000;
/** A value can say which row to read next, so fetching and evaluating alternate. */
const MOST_ROUNDS = 12;

/** For a device that is looked at once: what the module would read, with nothing remembered. */
export async function walkProfilesOnce(
  module: Pick<ModulePlan, 'name' | 'profiles'>,
  catalog: ProfileCatalog,
  answers: Answers,
): Promise<ProfileWalk> {
  await answers.fetch([OPENING]);
  return walkProfiles(module, { record: new DeviceRecord(agentOf(answers)), catalog, answers });
}

export async function walkProfiles(
  { name, profiles: module = HEALTH }: Pick<ModulePlan, 'name' | 'profiles'>,
  context: ProfileContext,
): Promise<ProfileWalk> {
  const { record, catalog, answers, trace } = context;
  const memory = record.profiles.get(name) ?? new ProfileMemory();
  record.profiles.set(name, memory);
  const sinceProbe = answers.startedAt - memory.probedAt;
  const isProbe = answers.startedAt >= memory.probeAt || (record.expects(name) && sinceProbe >= PROBE_MILLIS);
  if (!isProbe && memory.readings.size === 0 && module !== HEALTH) return { answers: [], complete: true };
  if (record.agent.sysObjectId === undefined && !answers.of(SYS_OBJECT_ID).complete)
    return { answers: [answers.of(SYS_OBJECT_ID)], complete: false };

  const asked = new Map<string, Fetch>();
  const fetchNew = async (fetches: readonly Fetch[]): Promise<boolean> => {
    const fresh = fetches.filter(({ how, oid }) => !asked.has(how + oid));
    for (const fetch of fresh) asked.set(fetch.how + fetch.oid, fetch);
    await answers.fetch([...groupBy(fresh, ({ oid }) => parentOid(oid)).values()]);
    return fresh.length > 0;
  };
  await fetchNew(memory.liveFetches);
  const hasSearched = !isProbe || (await searchEnterprises(record, catalog, answers));
  if (isProbe) {
    const { sysObjectId } = record.agent;
    memory.startProbe(
      answers.startedAt,
      rankProfiles(catalog, module, enterpriseOf(sysObjectId), [...record.enterprises.keys()]).map(
        (summary) => forProduct(profileOf(catalog, summary.name), sysObjectId),
      ),
    );
  }
  const input = { module, kinds: catalog.kinds, answers, memory, isProbe, pacer: new Pacer() };
  let assessment = await new Assessment(input).run();
  for (let round = 1; round < MOST_ROUNDS && (await fetchNew(assessment.objects.wanted)); round++) {
    assessment.objects.keepInstances();
    assessment = await new Assessment(input).run();
  }

  if (assessment.parts.length > 0) record.expect(name);
  if (isProbe && hasSearched && assessment.profiles !== undefined) {
    memory.probedAt = answers.startedAt;
    memory.probeAt = answers.startedAt + record.probeMillis(HOUR_MILLIS);
  }
  memory.liveFetches = unlessSame(memory.liveFetches, assessment.objects.liveFetches());
  if (trace !== undefined) traceAssessment(name, assessment, trace);
  const fetched = Array.from(asked.values(), (fetch) => answers.of(fetch));
  return { assessment, answers: fetched, complete: assessment.complete && hasSearched };
}

function traceAssessment(
  module: string,
  { profiles = [], givers }: Assessment,
  trace: (line: string) => void,
): void {
  trace(`${module} uses the profiles ${profiles.map(({ name }) => name).join(', ')}`);
  for (const { profile, reading, count } of givers) {
    const parts = count === 1 ? '1 part' : `${count} parts`;
    const objects = reading.objects.map(({ name }) => name).join(', ');
    trace(`${module}: ${profile.name} gives ${reading.kind} of ${parts}, from ${objects}`);
  }
}
