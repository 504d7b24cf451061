import type { LivePlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import type { ScrapeJob } from '../scrape/model.ts';
import { jobOf, type ScrapeQuery } from '../scrape/resolve-query.ts';

/** By name. A change replaces the whole map, so what is derived from one can be memoized. */
export type Targets = Plan['targets'];

/** The devices that the exporter knows by name. `/sd`, the page and pushing all read this one list. */
export class TargetList {
  readonly #plans: LivePlan;

  constructor(plans: LivePlan) {
    this.#plans = plans;
  }

  get current(): Targets {
    return this.#plans.current.targets;
  }

  onChange(listener: (targets: Targets) => void): void {
    this.#plans.onChange(() => listener(this.current));
  }

  /** A target's name brings its address, auth and modules. */
  jobOf(query: ScrapeQuery): ScrapeJob {
    return jobOf(this.#plans.current, query, this.current);
  }
}
