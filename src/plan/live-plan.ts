import { messageOf, UserError } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';
import { compileInBackground } from './background.ts';
import type { PlanSources } from './compile.ts';
import type { Plan } from './model.ts';
import { readDefaultPlan } from './precompiled.ts';

/** The plan in force. A reload replaces it whole, so a scrape in flight goes on with the one it took. */
export class LivePlan {
  current: Plan;
  /** In Unix milliseconds. */
  loadedAt = Date.now();
  lastReloadWorked = true;
  readonly #sources: PlanSources;
  readonly #log: Logger;
  readonly #listeners: ((plan: Plan) => void)[] = [];
  readonly #preparers: ((plan: Plan) => Promise<void>)[] = [];
  #running: Promise<unknown> = Promise.resolve();
  #queued: Promise<void> | undefined;

  private constructor(plan: Plan, sources: PlanSources, log: Logger) {
    this.current = plan;
    this.#sources = sources;
    this.#log = log;
  }

  static async load(sources: PlanSources, log: Logger): Promise<LivePlan> {
    return new LivePlan(readDefaultPlan(sources) ?? (await loadPlan(sources, log)), sources, log);
  }

  onChange(listener: (plan: Plan) => void): void {
    this.#listeners.push(listener);
  }

  /** A new plan comes into force only after `prepare` has resolved. */
  beforeChange(prepare: (plan: Plan) => Promise<void>): void {
    this.#preparers.push(prepare);
  }

  /** Rejects with what is wrong, and keeps the old plan. Calls during a reload share the next one. */
  reload(): Promise<void> {
    this.#queued ??= this.#running.then(() => {
      this.#queued = undefined;
      return this.#replace();
    });
    this.#running = this.#queued.catch(() => undefined);
    return this.#queued;
  }

  async #replace(): Promise<void> {
    try {
      const plan = await loadPlan(this.#sources, this.#log);
      for (const prepare of this.#preparers) await prepare(plan);
      this.current = plan;
    } catch (error) {
      this.lastReloadWorked = false;
      this.#log.error('Reload failed; the old config stays in force', { err: messageOf(error) });
      throw error;
    }
    this.lastReloadWorked = true;
    this.loadedAt = Date.now();
    for (const listener of this.#listeners) listener(this.current);
    this.#log.info('Reloaded the config');
  }
}

/** Rejects with a UserError that lists every fault. */
export async function loadPlan(sources: PlanSources, log: Logger): Promise<Plan> {
  const { plan, errors, warnings } = await compileInBackground(sources);
  const { flags } = sources;
  if (plan && flags && plan.flagTarget === undefined) {
    const listed = await (await import('./read-lists.ts')).findListed(plan, flags.target, log);
    return loadPlan({ ...sources, flags: { ...flags, listed } }, log);
  }
  for (const warning of warnings) log.warn(warning);
  if (plan === undefined) throw new UserError(errors.join('\n'));
  return plan;
}
