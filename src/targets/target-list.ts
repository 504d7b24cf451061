import { isDeepStrictEqual } from 'node:util';
import { isInShard, type Shard, shardKeyOf, WHOLE } from '../common/shard.ts';
import type { LivePlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import type { ScrapeJob } from '../scrape/model.ts';
import { jobOf, type ScrapeQuery } from '../scrape/resolve-query.ts';
import type { SweepStatus, Target, TargetFinder, TargetLister, Targets } from './model.ts';

export type { Targets };

/** The devices that the exporter knows by name. `/sd`, the page and pushing all read this one list. */
export class TargetList {
  readonly #plans: LivePlan;
  readonly #shard: Shard;
  readonly #listeners: ((targets: Targets) => void)[] = [];
  #lister: TargetLister | undefined;
  #finder: TargetFinder | undefined;
  #found: readonly Target[] = [];
  #given: { readonly plan: Plan; readonly targets: Targets } | undefined;
  #merged: { readonly given: Targets; readonly targets: Targets } | undefined;

  constructor(plans: LivePlan, shard = WHOLE) {
    this.#plans = plans;
    this.#shard = shard;
    plans.onChange(() => this.#announce());
  }

  /** The configured targets, then those of the config's lists. */
  get given(): Targets {
    const plan = this.#plans.current;
    if (this.#lister === undefined) return plan.targets;
    if (this.#given?.plan !== plan)
      this.#given = { plan, targets: withTargets(plan.targets, this.#lister.targetsFor(plan)) };
    return this.#given.targets;
  }

  /** The given targets, then those that discovery found. */
  get current(): Targets {
    const { given } = this;
    if (this.#finder === undefined) return given;
    if (this.#merged?.given !== given) {
      this.#found = this.#finder.targetsFor(this.#plans.current, given);
      this.#merged = { given, targets: withTargets(given, this.#found) };
    }
    return this.#merged.targets;
  }

  /** Whether `--shard` gives it to this instance. Every instance knows all the targets. */
  isOurs(target: Target): boolean {
    if (target.name === this.#plans.current.flagTarget?.name) return true;
    return isInShard(shardKeyOf(target, this.#shard), this.#shard);
  }

  /** The progress of each `discovery` entry. */
  sweeps(): readonly SweepStatus[] {
    return this.#finder?.sweeps() ?? [];
  }

  onChange(listener: (targets: Targets) => void): void {
    this.#listeners.push(listener);
  }

  /** Called when a list has changed. */
  updateListed(lister: TargetLister): void {
    this.#lister = lister;
    this.#given = undefined;
    this.#announce();
  }

  /** Discovery calls this whenever its targets may have changed. */
  updateFound(finder: TargetFinder): void {
    this.#finder = finder;
    if (isDeepStrictEqual(finder.targetsFor(this.#plans.current, this.given), this.#found)) return;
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

function withTargets(targets: Targets, more: readonly Target[]): Targets {
  return new Map([...targets, ...more.map((target) => [target.name, target] as const)]);
}
