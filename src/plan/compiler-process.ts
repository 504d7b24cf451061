/** The process that `background.ts` starts. It does one job and ends, which frees all that parsing took. */
import { showSourceOnCrash } from '../common/stack-trace.ts';
import { type CompilerTask, perform } from './compiler-task.ts';

showSourceOnCrash();

// A terminal and systemd send these to the whole group, and it is for the exporter to act on them.
for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => undefined);

process.once('message', (task: CompilerTask) => {
  process.send?.(perform(task), () => process.exit());
});
