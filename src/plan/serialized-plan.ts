/** A plan on its way between processes. Unpacking a large one in one go would hold up every scrape. */
import { deserialize, serialize } from 'node:v8';
import { Pacer } from '../common/pacer.ts';
import type { Compiled } from './compile.ts';
import type { ModulePlan } from './model.ts';

export interface SerializedPlan {
  /** Its plan, if it has one, lacks the modules. */
  readonly rest: Compiled;
  readonly modules: readonly Uint8Array[];
}

export function pack({ plan, ...problems }: Compiled): SerializedPlan {
  return {
    rest: { ...problems, plan: plan && { ...plan, modules: new Map() } },
    modules: Array.from(plan?.modules.values() ?? [], (module) => serialize(module)),
  };
}

export async function unpack({ rest, modules: packed }: SerializedPlan): Promise<Compiled> {
  const pacer = new Pacer();
  const modules = new Map<string, ModulePlan>();
  for (const bytes of packed) {
    const module: ModulePlan = deserialize(bytes);
    modules.set(module.name, module);
    if (pacer.isDue) await pacer.rest();
  }
  return { ...rest, plan: rest.plan && { ...rest.plan, modules } };
}
