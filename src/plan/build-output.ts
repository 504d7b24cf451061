/** Files in which the build stores what it has compiled from the bundled config. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { packagePath } from '../common/package.ts';
import { BUNDLED_FILE } from '../config/default-files.ts';

/** With nothing to write, the config is at fault, and each start compiles it and says so. */
export function writeBuildOutput(file: string, content: object | undefined): void {
  if (content === undefined) rmSync(file, { force: true });
  else writeFileSync(file, serialize({ content, stamp: stampOfSources() }));
}

/** Undefined when modules.yml or mibs/ has changed since the build, or this Node cannot read the file. */
export function readBuildOutput<T>(file: string): T | undefined {
  try {
    const { content, stamp } = deserialize(readFileSync(file));
    return stamp === stampOfSources() ? content : undefined;
  } catch {
    return undefined;
  }
}

function stampOfSources(): string {
  const hash = createHash('sha256').update(readFileSync(BUNDLED_FILE));
  const folder = packagePath('mibs');
  for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)));
  return hash.digest('hex');
}
