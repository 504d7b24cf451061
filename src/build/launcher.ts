#!/usr/bin/env node
/**
 * The package's `bin`, which runs the bundle. `require` would read it into one large block of memory. Once glibc has
 * freed such a block, it keeps as much in reserve for every thread, which comes to 5 MiB or more.
 */
const { createRequire } = process.getBuiltinModule('node:module');
const { closeSync, openSync, readSync } = process.getBuiltinModule('node:fs');
const { compileFunction } = process.getBuiltinModule('node:vm');

const filename = createRequire(import.meta.url).resolve('../bundle/main.cjs');
const file = openSync(filename, 'r');
const piece = Buffer.allocUnsafe(64 * 1024);
let code = '';
for (let size = readSync(file, piece); size > 0; size = readSync(file, piece))
  code += piece.toString('ascii', 0, size);
closeSync(file);
compileFunction(code, ['require', '__filename'], { filename })(createRequire(filename), filename);
