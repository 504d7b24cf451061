import type { Plan, TargetPlan } from '../plan/model.ts';

/** What a sweep learned about a target. */
export interface Found {
  /** The name of its `discovery` entry. */
  readonly discovery: string;
  readonly sysName?: string;
  readonly sysObjectId?: string;
  readonly vendor?: string;
  /** Every IP address that it has answered on. */
  readonly ips: readonly string[];
}

export interface Target extends TargetPlan {
  /** Absent for a configured or listed target. */
  readonly found?: Found;
}

/** By name. A change replaces the whole map, so what is derived from one can be memoized. */
export type Targets = ReadonlyMap<string, Target>;

/** The config's lists, as the list of targets sees them. */
export interface TargetLister {
  /** No name among them is that of a target in the plan. */
  targetsFor(plan: Plan): readonly Target[];
}

/** The state of one `discovery` entry. */
export interface SweepStatus {
  readonly discovery: string;
  readonly running: boolean;
  readonly addresses: number;
  /** How many of them the sweep in progress has finished with; all of them between sweeps. */
  readonly swept: number;
  /** How many of those answered. A device may have several. */
  readonly answered: number;
  /** The targets that this entry gives, silent ones included. */
  readonly devices: number;
  readonly completedSweeps: number;
  /** The last complete sweep. `endedAt` is in Unix milliseconds. */
  readonly last?: { readonly endedAt: number; readonly durationSeconds: number; readonly answered: number };
}

/** Discovery, as the list of targets sees it. */
export interface TargetFinder {
  /** No name among them is that of a given target. */
  targetsFor(plan: Plan, given: Targets): readonly Target[];
  sweeps(): readonly SweepStatus[];
}
