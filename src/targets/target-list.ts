import { isDeepStrictEqual } from 'node:util';
import type { LivePlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import type { ScrapeJob } from '../scrape/model.ts';
import { jobOf, type ScrapeQuery } from '../scrape/resolve-query.ts';
import type { SweepStatus, Target, TargetFinder } from './model.ts';

/** By name. A change replaces the whole map, so what is derived from one can be memoized. */
export type Targets = ReadonlyMap<string, Target>;

/** The devices that the exporter knows by name. `/sd`, the page and pushing all read this one list. */
export class TargetList {
  readonly #plans: LivePlan;
  readonly #listeners: ((targets: Targets) => void)[] = [];
  #finder: TargetFinder | undefined;
  #found: readonly Target[] = [];
  #merged: { readonly plan: Plan; readonly targets: Targets } | undefined;

  constructor(plans: LivePlan) {
    this.#plans = plans;
    plans.onChange(() => this.#announce());
  }

  /** The configured targets, then those that discovery found. */
  get current(): Targets {
    const plan = this.#plans.current;
    if (this.#finder === undefined) return plan.targets;
    if (this.#merged?.plan !== plan) {
      this.#found = this.#finder.targetsFor(plan);
      const found = this.#found.map((target) => [target.name, target] as const);
      this.#merged = { plan, targets: new Map([...plan.targets, ...found]) };
    }
    return this.#merged.targets;
  }

  /** The progress of each `discovery` entry. */
  sweeps(): readonly SweepStatus[] {
    return this.#finder?.sweeps() ?? [];
  }

  onChange(listener: (targets: Targets) => void): void {
    this.#listeners.push(listener);
  }

  /** Discovery calls this whenever its targets may have changed. */
  updateFrom(finder: TargetFinder): void {
    this.#finder = finder;
    if (isDeepStrictEqual(finder.targetsFor(this.#plans.current), this.#found)) return;
    this.#merged = undefined;
    this.#announce();
  }

  /** A target's name brings its address, auth and modules. */
  jobOf(query: ScrapeQuery): ScrapeJob {
    return jobOf(this.#plans.current, query, this.current);
  }

  #announce(): void {
    const targets = this.current;
    for (const listener of this.#listeners) listener(targets);
  }
}
