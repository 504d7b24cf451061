/** The bundled config and its modules as the build compiled them, so that a start parses no MIB. */
import { packagePath } from '../common/package.ts';
import type { BundledConfig } from '../config/config.ts';
import { BUNDLED_FILE } from '../config/default-files.ts';
import type { Entry } from '../config/entry.ts';
import { Place } from '../config/problems.ts';
import { readBuildOutput, writeBuildOutput } from './build-output.ts';
import type { ModulePlan } from './model.ts';

export interface Precompiled {
  readonly config: BundledConfig;
  readonly modules: ReadonlyMap<string, ModulePlan>;
}

const FILE = packagePath('dist/bundled-plan.bin');

export function writePrecompiled(precompiled: Precompiled | undefined): void {
  writeBuildOutput(FILE, precompiled);
}

export function readPrecompiled(): Precompiled | undefined {
  const stored = readBuildOutput<Precompiled>(FILE);
  if (stored === undefined) return undefined;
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
