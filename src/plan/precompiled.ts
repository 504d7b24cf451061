/** The bundled config as the build compiled it, so that a start parses none of it and none of its MIBs. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { packagePath } from '../common/package.ts';
import type { BundledConfig } from '../config/config.ts';
import { BUNDLED_FILE, findDefaultFiles } from '../config/default-files.ts';
import type { Entry } from '../config/entry.ts';
import { Place } from '../config/yaml/problems.ts';
import type { PlanSources } from './compile.ts';
import type { Plan } from './model.ts';
import { deserializeModules, type SerializedModule, serializeModule } from './serialized-plan.ts';

export interface Precompiled {
  readonly config: BundledConfig;
  /** The plan of an exporter that is given no config. */
  readonly plan: Plan;
}

interface Stored {
  readonly stamp: string;
  readonly config: BundledConfig;
  readonly plan: Omit<Plan, 'modules'>;
  readonly modules: readonly SerializedModule[];
}

const FILE = packagePath('dist/bundled-plan.bin');
const TOP = Place.inFile(() => BUNDLED_FILE);

/** With nothing to write, the config is at fault, and each start compiles it and says so. */
export function writePrecompiled(precompiled: Precompiled | undefined): void {
  rmSync(FILE, { force: true });
  if (precompiled === undefined) return;
  const {
    config,
    plan: { modules, ...plan },
  } = precompiled;
  const stored: Stored = {
    stamp: stampOfSources(),
    config,
    plan,
    modules: Array.from(modules.values(), serializeModule),
  };
  writeFileSync(FILE, serialize(stored));
}

/** Undefined when modules.yml or mibs/ has changed since the build, or this Node cannot read the file. */
export function readPrecompiled(): Precompiled | undefined {
  const stored = readStored();
  if (stored === undefined) return undefined;
  const { auths, modules, conventions, interfaces, faults } = stored.config;
  const config = {
    auths: withPlaces('auths', auths),
    modules: withPlaces('modules', modules),
    conventions: withPlaces('conventions', conventions),
    interfaces: interfaces && { ...interfaces, file: BUNDLED_FILE, place: TOP.at('interfaces') },
    faults: faults.map((entry) => ({ ...entry, file: BUNDLED_FILE, place: TOP.at('faults') })),
  };
  return { config, plan: { ...stored.plan, modules: deserializeModules(stored.modules) } };
}

/** Such a start needs no child process. Undefined if the sources add anything to the bundled config. */
export function readDefaultPlan(sources: PlanSources): Plan | undefined {
  // The limits and `expandEnvironment` apply only to what the user gives.
  const {
    configLimits,
    maxAddresses,
    expandEnvironment,
    configFiles,
    mibs,
    profileDirs = [],
    ...others
  } = sources;
  const paths = [...configFiles, ...mibs.dirs, ...profileDirs, ...findDefaultFiles()];
  const addsNothing = paths.length === 0 && Object.values(others).every((given) => given === undefined);
  return addsNothing ? readPrecompiled()?.plan : undefined;
}

function readStored(): Stored | undefined {
  try {
    const stored: Stored = deserialize(readFileSync(FILE));
    return stored.stamp === stampOfSources() ? stored : undefined;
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

/** A place holds a function, so it is not stored. */
function withPlaces<E extends Entry<unknown>>(key: string, section: ReadonlyMap<string, E>): Map<string, E> {
  return new Map(
    [...section].map(([name, entry]) => [name, { ...entry, file: BUNDLED_FILE, place: TOP.at(key, name) }]),
  );
}
