/** The jobs that `background.ts` hands to a child process. */
import { stringify } from 'yaml';
import { compilePlan, type PlanSources } from './compile.ts';
import { type SerializedPlan, serializePlan } from './serialized-plan.ts';

export type CompilerTask = { readonly compile: PlanSources } | { readonly jsonToYaml: string };

export function perform(task: CompilerTask): SerializedPlan | string {
  if ('compile' in task) return serializePlan(compilePlan(task.compile));
  return stringify(JSON.parse(task.jsonToYaml), {
    schema: 'failsafe',
    lineWidth: 0,
    aliasDuplicateObjects: false,
  });
}
