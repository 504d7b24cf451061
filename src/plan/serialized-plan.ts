/**
 * A plan on its way between processes, or from the build. A module's tables stay as bytes until they are first read,
 * since a config may have hundreds of modules, and an exporter uses few.
 */
import { deserialize, serialize } from 'node:v8';
import type { Compiled } from './compile.ts';
import type { ModulePlan } from './model.ts';

type Body = Pick<ModulePlan, 'tables' | 'fetches'>;

export interface SerializedModule {
  readonly head: Omit<ModulePlan, keyof Body>;
  readonly body: Uint8Array;
}

export interface SerializedPlan {
  /** Its plan, if it has one, lacks the modules. */
  readonly rest: Compiled;
  readonly modules: readonly SerializedModule[];
}

/** A bundled module goes from the build, through the compiler, to the exporter without being opened. */
const serializedForms = new WeakMap<ModulePlan, SerializedModule>();

export function serializePlan({ plan, ...problems }: Compiled): SerializedPlan {
  return {
    rest: { ...problems, plan: plan && { ...plan, modules: new Map() } },
    modules: Array.from(plan?.modules.values() ?? [], serializeModule),
  };
}

export function deserializePlan({ rest, modules }: SerializedPlan): Compiled {
  return { ...rest, plan: rest.plan && { ...rest.plan, modules: deserializeModules(modules) } };
}

export function serializeModule(module: ModulePlan): SerializedModule {
  const known = serializedForms.get(module);
  if (known !== undefined) return known;
  const { tables, fetches, ...head } = module;
  return { head, body: serialize({ tables, fetches }) };
}

export function deserializeModules(modules: readonly SerializedModule[]): Map<string, ModulePlan> {
  return new Map(modules.map((module) => [module.head.name, deserializeModule(module)]));
}

function deserializeModule(serialized: SerializedModule): ModulePlan {
  let body: Body | undefined;
  const open = (): Body => {
    body ??= deserialize(serialized.body) as Body;
    return body;
  };
  const module = {
    ...serialized.head,
    get tables(): Body['tables'] {
      return open().tables;
    },
    get fetches(): Body['fetches'] {
      return open().fetches;
    },
  };
  serializedForms.set(module, serialized);
  return module;
}
