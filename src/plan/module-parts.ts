import type { ModuleConfig } from '../config/module-schema.ts';
import type { Place, Problems } from '../config/problems.ts';
import type { Fetches } from './fetches.ts';
import type { TablePlan } from './model.ts';
import type { Names } from './names.ts';

/** A module of either form once its tables are compiled, which its settings may refer to. */
export interface ModuleParts {
  /** With those of the modules that it extends. */
  readonly settings: ModuleConfig;
  readonly tables: readonly TablePlan[];
  readonly fetches: Fetches;
  readonly names: Names;
  readonly place: Place;
  readonly problems: Problems;
}
