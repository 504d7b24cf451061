/** The process that `background.ts` starts. It does one job and ends, which frees all that parsing took. */
import { stringify } from 'yaml';
import { compilePlan, type PlanSources } from './compile.ts';
import { pack } from './serialized-plan.ts';

export type CompilerTask = { readonly compile: PlanSources } | { readonly jsonToYaml: string };

// A terminal and systemd send these to the whole group, and it is for the exporter to act on them.
for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => undefined);

process.once('message', (task: CompilerTask) => {
  const result =
    'compile' in task
      ? pack(compilePlan(task.compile))
      : stringify(JSON.parse(task.jsonToYaml), {
          schema: 'failsafe',
          lineWidth: 0,
          aliasDuplicateObjects: false,
        });
  process.send?.(result, () => process.exit());
});
