/** A large config takes seconds to parse, so that work is kept off the thread that serves scrapes. */
import { Worker } from 'node:worker_threads';
import { codeOf } from '../common/errors.ts';
import type { Compiled, PlanSources } from './compile.ts';
import type { Plan } from './model.ts';
import { type SerializedPlan, unpack } from './serialized-plan.ts';
import type { WorkerTask } from './worker.ts';

const yamlOfPlans = new WeakMap<Plan, Promise<string>>();

export async function compileInBackground(sources: PlanSources): Promise<Compiled> {
  try {
    return await unpack(await run<SerializedPlan>({ compile: sources }));
  } catch (error) {
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    return {
      errors: ["the config and its MIBs do not fit in memory; raise Node's --max-old-space-size"],
      warnings: [],
    };
  }
}

/** The config as it was written, with its secrets hidden. */
export function configAsYaml(plan: Plan): Promise<string> {
  const yaml = yamlOfPlans.get(plan) ?? run<string>({ jsonToYaml: plan.description });
  yamlOfPlans.set(plan, yaml);
  return yaml;
}

function run<T>(task: WorkerTask): Promise<T> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('worker.js', import.meta.url), { workerData: task })
      .once('message', resolve)
      .once('error', reject);
  });
}
