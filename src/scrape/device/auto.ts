/** `module=auto`: finds the modules that suit a device. */
import { isAtOrBelow } from '../../common/oid.ts';
import type { InterfaceChoice } from '../../plan/interfaces.ts';
import type { DetectPlan, Fetch, ModulePlan, Plan } from '../../plan/model.ts';
import { HOUR_MILLIS } from '../../profiles/memory.ts';
import type { Answers } from '../answers/answers.ts';
import { SYS_OBJECT_ID } from '../answers/system-objects.ts';
import type { DeviceRecord } from './record.ts';

export interface Detection {
  readonly modules: readonly ModulePlan[];
  /** False when the device did not answer every probe, so that a module may be missing. */
  readonly complete: boolean;
}

export async function detectModules(
  record: DeviceRecord,
  plan: Plan,
  answers: Answers,
  trace?: (line: string) => void,
): Promise<Detection> {
  const { auto, agent } = record;
  const { complete } = answers.of(SYS_OBJECT_ID);
  const remembered = auto?.names.flatMap((name) => plan.modules.get(name) ?? []) ?? [];
  if (auto !== undefined && (answers.startedAt < auto.probeAt || !complete)) {
    trace?.(`auto remembers ${auto.names.join(', ')}`);
    return { modules: remembered, complete: true };
  }
  const found = await probe(plan, agent.sysObjectId, answers);
  const isSure = complete && found.complete;
  const modules = isSure ? found.modules : [...new Set([...found.modules, ...remembered])];
  const names = modules.map(({ name }) => name);
  trace?.(`auto chose ${names.join(', ') || 'no module'} for sysObjectID ${agent.sysObjectId ?? 'unknown'}`);
  // A table that was empty for a moment must not cost its module an hour.
  const millis = remembered.every((module) => modules.includes(module)) ? HOUR_MILLIS : 0;
  if (isSure) record.auto = { names, probeAt: answers.startedAt + record.probeMillis(millis) };
  return { modules, complete: isSure };
}

/** What is detected holds for the device, whose targets may differ in their detail. */
export function suitsDetail({ detect }: Pick<ModulePlan, 'detect'>, { detail }: InterfaceChoice): boolean {
  return detect !== undefined && (detect.detail ?? detail) === detail;
}

async function probe(plan: Plan, sysObjectId: string | undefined, answers: Answers): Promise<Detection> {
  const fitsProduct = ({ sysObjectIds }: DetectPlan): boolean =>
    sysObjectIds.length === 0 || sysObjectIds.some((prefix) => isAtOrBelow(sysObjectId ?? '', prefix));
  const probesOf = ({ detect }: ModulePlan): Fetch[] =>
    detect?.has.map((oid) => ({ how: 'first', oid })) ?? [];
  const isThere = (fetch: Fetch): boolean =>
    answers.of(fetch).cells.length + answers.of(fetch).unreadable.length > 0;
  const candidates = [...plan.modules.values()].filter(
    ({ detect }) => detect !== undefined && fitsProduct(detect),
  );
  const probes = candidates.flatMap(probesOf);
  await answers.fetch([probes]);
  return {
    modules: candidates.filter((module) => probesOf(module).length === 0 || probesOf(module).some(isThere)),
    complete: probes.every((fetch) => answers.of(fetch).complete),
  };
}
