/** Loads the files into which the build joins the program. It uses no `import`, since that would slow every start. */
import type { Script } from 'node:vm';

const fs = process.getBuiltinModule('node:fs');
const vm = process.getBuiltinModule('node:vm');
const { createRequire } = process.getBuiltinModule('node:module');

const PIECE_BYTES = 64 * 1024;

export function runBundle(file: string): void {
  // A SIGHUP waits until the program has loaded, and then ends it only if it has no listener of its own.
  process.once('SIGHUP', () => process.listenerCount('SIGHUP') === 0 && process.kill(process.pid, 'SIGHUP'));
  scriptOf(file, readCodeCache(file)).runInThisContext()(createRequire(file), file);
}

/** V8 ignores a cache that another version of Node has made. */
export function scriptOf(file: string, cachedData?: Buffer): Script {
  delayMemoryReducer();
  return new vm.Script(`(function (require, __filename) {${readCode(file)}\n})`, {
    filename: file,
    cachedData,
  });
}

/** Node 20's form of a setting in `cli/v8-settings.ts`. It is too late once the bundle has loaded. */
function delayMemoryReducer(): void {
  if (Number.parseInt(process.versions.v8, 10) < 12)
    process
      .getBuiltinModule('node:v8')
      .setFlagsFromString(`--gc-memory-reducer-start-delay-ms=${2 ** 31 - 1}`);
}

export function codeCacheOf(file: string): string {
  return `${file}.cache`;
}

function readCodeCache(file: string): Buffer | undefined {
  return fs.existsSync(codeCacheOf(file)) ? fs.readFileSync(codeCacheOf(file)) : undefined;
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
