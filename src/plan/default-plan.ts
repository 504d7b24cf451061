/** The plan of an exporter that is given no config. The build compiles it, so such a start needs no child process. */
import { packagePath } from '../common/package.ts';
import { findDefaultFiles } from '../config/default-files.ts';
import { readBuildOutput, writeBuildOutput } from './build-output.ts';
import type { Compiled, PlanSources } from './compile.ts';
import type { Plan } from './model.ts';

const FILE = packagePath('dist/default-plan.bin');

export function writeDefaultPlan({ plan, warnings }: Compiled): void {
  writeBuildOutput(FILE, warnings.length === 0 ? plan : undefined);
}

/** Undefined if the sources add anything to the bundled config. */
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
  return addsNothing ? readBuildOutput(FILE) : undefined;
}
