/** Loads the files into which the build joins the program. It uses no `import`, since that would slow every start. */

const fs = process.getBuiltinModule('node:fs');
const vm = process.getBuiltinModule('node:vm');
const { setFlagsFromString } = process.getBuiltinModule('node:v8');
const { createRequire } = process.getBuiltinModule('node:module');

const PIECE_BYTES = 64 * 1024;

export function runBundle(file: string): void {
  // A SIGHUP waits until the program has loaded, and then ends it only if it has no listener of its own.
  process.once('SIGHUP', () => process.listenerCount('SIGHUP') === 0 && process.kill(process.pid, 'SIGHUP'));
  // All that is loaded lasts, which would make V8 grow the young heap for good.
  setFlagsFromString('--semi-space-growth-factor=1');
  const code = `(function (require, __filename) {${readCode(file)}\n})`;
  vm.runInThisContext(code, { filename: file })(createRequire(file), file);
  setFlagsFromString('--semi-space-growth-factor=2');
}

/** In pieces: once glibc has freed a large block, it keeps as much in reserve for each thread, 5 MiB in all. */
function readCode(file: string): string {
  const descriptor = fs.openSync(file, 'r');
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  let code = '';
  for (let size = fs.readSync(descriptor, piece); size > 0; size = fs.readSync(descriptor, piece))
    code += piece.toString('ascii', 0, size);
  fs.closeSync(descriptor);
  return code;
}
