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
  /** Absent for a configured target. */
  readonly found?: Found;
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
  /** No name among them is that of a target in the plan. */
  targetsFor(plan: Plan): readonly Target[];
  sweeps(): readonly SweepStatus[];
}
