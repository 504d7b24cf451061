/** The bundled config and its modules as the build compiled them, so that a start parses no MIB. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { packagePath } from '../common/package.ts';
import { BUNDLED_FILE, type BundledConfig } from '../config/config.ts';
import type { Entry } from '../config/entry.ts';
import { Place } from '../config/problems.ts';
import type { ModulePlan } from './model.ts';

export interface Precompiled {
  readonly config: BundledConfig;
  readonly modules: ReadonlyMap<string, ModulePlan>;
}

const FILE = packagePath('dist/bundled-plan.bin');

/** With nothing to write, the config is at fault, and each start compiles it and says so. */
export function writePrecompiled(precompiled: Precompiled | undefined): void {
  if (precompiled === undefined) rmSync(FILE, { force: true });
  else writeFileSync(FILE, serialize({ ...precompiled, stamp: stampOfSources() }));
}

/** Undefined when modules.yml or mibs/ has changed since the build, or this Node cannot read the file. */
export function readPrecompiled(): Precompiled | undefined {
  let stored: Precompiled & { readonly stamp: string };
  try {
    stored = deserialize(readFileSync(FILE));
    if (stored.stamp !== stampOfSources()) return undefined;
  } catch {
    return undefined;
  }
  const { auths, modules, conventions } = stored.config;
  const config = {
    auths: withPlaces('auths', auths),
    modules: withPlaces('modules', modules),
    conventions: withPlaces('conventions', conventions),
  };
  return { config, modules: stored.modules };
}

/** A place holds a function, so it is not stored. */
function withPlaces<E extends Entry<unknown>>(key: string, section: ReadonlyMap<string, E>): Map<string, E> {
  const top = Place.inFile(() => BUNDLED_FILE);
  return new Map(
    [...section].map(([name, entry]) => [name, { ...entry, file: BUNDLED_FILE, place: top.at(key, name) }]),
  );
}

function stampOfSources(): string {
  const hash = createHash('sha256').update(readFileSync(BUNDLED_FILE));
  const folder = packagePath('mibs');
  for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)));
  return hash.digest('hex');
}
