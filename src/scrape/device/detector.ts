/** `module=auto`: finds the modules that suit a device, and remembers them. */

import { LRUCache } from 'lru-cache';
import { isAtOrBelow } from '../../common/oid.ts';
import type { DetectPlan, Fetch, ModulePlan, Plan } from '../../plan/model.ts';
import type { Answers } from '../answers/answers.ts';
import { SYS_OBJECT_ID, SYS_UP_TIME, sysObjectIdOf } from '../answers/system-objects.ts';
import { Freshness } from './freshness.ts';

export interface Detection {
  readonly modules: readonly ModulePlan[];
  /** False when the device did not answer every probe, so that a module may be missing. */
  readonly complete: boolean;
}

interface Remembered {
  /** Weak, so that a device which is no longer scraped keeps no old plan alive. */
  readonly plan: WeakRef<Plan>;
  readonly names: readonly string[];
  readonly sysObjectId: string | undefined;
  readonly freshness: Freshness;
}

const REMEMBER_MILLIS = 3_600_000;

export class Detector {
  readonly #devices: LRUCache<string, Remembered>;

  constructor(maxDevices: number) {
    this.#devices = new LRUCache({ maxSize: maxDevices, sizeCalculation: () => 1 });
  }

  async detect(
    device: string,
    plan: Plan,
    answers: Answers,
    trace?: (line: string) => void,
  ): Promise<Detection> {
    await answers.fetch([[SYS_UP_TIME, SYS_OBJECT_ID]]);
    const { complete } = answers.of(SYS_OBJECT_ID);
    const sysObjectId = sysObjectIdOf(answers);
    const earlier = this.#devices.get(device);
    const remembered = earlier?.names.flatMap((name) => plan.modules.get(name) ?? []);
    const stillHolds =
      earlier?.plan.deref() === plan &&
      earlier.sysObjectId === sysObjectId &&
      !earlier.freshness.isOlderThan(REMEMBER_MILLIS) &&
      !earlier.freshness.hasRestarted(answers);
    if (remembered !== undefined && (stillHolds || !complete)) {
      trace?.(`auto remembers ${earlier?.names.join(', ')}`);
      return { modules: remembered, complete: true };
    }
    const found = await probe(plan, sysObjectId, answers);
    const names = found.modules.map(({ name }) => name);
    trace?.(`auto chose ${names.join(', ') || 'no module'} for sysObjectID ${sysObjectId ?? 'unknown'}`);
    if (!complete || !found.complete) {
      this.#devices.delete(device);
      return { modules: [...new Set([...found.modules, ...(remembered ?? [])])], complete: false };
    }
    const freshness = new Freshness(answers);
    this.#devices.set(device, { plan: new WeakRef(plan), names, sysObjectId, freshness });
    return found;
  }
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
