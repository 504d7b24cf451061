/** The thread that `background.ts` starts. It does one job and ends, which frees all that parsing took. */
import { parentPort, workerData } from 'node:worker_threads';
import { stringify } from 'yaml';
import { compilePlan, type PlanSources } from './compile.ts';
import { pack } from './serialized-plan.ts';

export type WorkerTask = { readonly compile: PlanSources } | { readonly jsonToYaml: string };

const task: WorkerTask = workerData;
parentPort?.postMessage(
  'compile' in task
    ? pack(compilePlan(task.compile))
    : stringify(JSON.parse(task.jsonToYaml), {
        schema: 'failsafe',
        lineWidth: 0,
        aliasDuplicateObjects: false,
      }),
);
