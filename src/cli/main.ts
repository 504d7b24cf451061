import { codeOf, UserError } from '../common/errors.ts';
import { showSourceOnCrash } from '../common/stack-trace.ts';
import { runProgram } from './program.ts';
import { obeySignalsAsProcess1 } from './service/signals.ts';
import { print } from './terminal.ts';

showSourceOnCrash();
obeySignalsAsProcess1();

// A reader such as `head` has all that it wants.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
  process.exit();
});
// A log that can no longer be written must not end the service.
process.stderr.on('error', () => undefined);

runProgram(process.argv.slice(2)).catch((error) => {
  if (!(error instanceof UserError)) throw error;
  print(`${error.message}\n`, process.stderr);
  process.exitCode = 1;
});
