/** Walks a module apart from the scrapes, and keeps its finished series for them to serve. */

import { LONGEST_TIMER_MILLIS } from '../../common/duration.ts';
import type { Family } from '../../metrics/model.ts';
import { slotOf } from '../../plan/interfaces.ts';
import type { ModulePlan } from '../../plan/model.ts';
import {
  type Failure,
  failedOutcome,
  type ModuleOutcome,
  type ScrapeJob,
  type ScrapeResult,
} from '../model.ts';

/** A result is served for this many periods, and walks go on for this many after the last scrape. */
const PERIODS = 3;
const BUSY_RETRY_MILLIS = 1000;
/** While there is no whole result, the pause after a walk starts at this and doubles, until it fills the period. */
const FIRST_RETRY_MILLIS = 30_000;
/** For a module that has no `refresh`, and is here because it did not fit a scrape. */
const MOVED_MILLIS = { leastPeriod: 60_000, longestWalk: 600_000, longestIdle: 900_000 };

/** Starts a walk, whose counters pass the counter rules there, once. Undefined while too many run. It must not reject. */
export type StartWalk = (
  job: ScrapeJob,
  timeoutMillis: number,
  signal: AbortSignal,
) => Promise<ScrapeResult | undefined> | undefined;

/** What a scrape serves for one module. */
export interface Served {
  readonly families: readonly Family[];
  readonly outcome: ModuleOutcome;
  readonly cause?: Failure;
  readonly countersAtRisk?: number;
}

/** Times here are on the clock of `performance.now()`. */
export class BackgroundWalk {
  readonly module: ModulePlan;
  readonly #slot: string;
  readonly #startWalk: StartWalk;
  readonly #stop = new AbortController();
  /** The scrapes that have nothing to serve yet. */
  readonly #waiting = new Set<() => void>();
  #home: Map<string, BackgroundWalk>;
  #job: ScrapeJob;
  #askedAt = performance.now();
  #askedEveryMillis = 0;
  #walkStartedAt = this.#askedAt;
  /** Of the last walk that was whole. */
  #walkMillis = Infinity;
  #state: 'idle' | 'walking' | 'resting' = 'idle';
  /** Walks in a row that have left no whole result to serve. */
  #failures = 0;
  #kept: (Served & { readonly startedAt: number }) | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** It stands in `home` until it ends. */
  constructor(module: ModulePlan, job: ScrapeJob, home: Map<string, BackgroundWalk>, startWalk: StartWalk) {
    this.module = module;
    this.#job = job;
    this.#startWalk = startWalk;
    this.#slot = slotOf(module, job.interfaces);
    this.#home = home.set(this.#slot, this);
  }

  /** How many series it keeps. */
  get size(): number {
    return this.#kept?.families.reduce((sum, { values }) => sum + values.length, 0) ?? 0;
  }

  /** Takes over from a scrape that ran out of time. What that got serves until the first walk has ended. */
  continueFrom(served: Served, walkedAt: number): void {
    this.#keep(served, walkedAt);
    void this.#walk();
  }

  /** The module's last result. If there is none to be had, this waits for the walk until the deadline. */
  async serve(job: ScrapeJob, deadline: number, signal: AbortSignal): Promise<Served> {
    const now = performance.now();
    [this.#job, this.#askedEveryMillis, this.#askedAt] = [job, now - this.#askedAt, now];
    if (this.#state === 'idle') void this.#walk();
    const isFirst =
      this.module.refreshMillis === undefined && this.#walkMillis === Infinity && this.#failures === 0;
    if (this.#state === 'walking' && (isFirst || this.#servable === undefined))
      await this.#endOfWalk(deadline, signal);
    const kept = this.#servable;
    if (this.module.refreshMillis === undefined && this.#walkMillis < (deadline - now) / 2) this.end();
    if (kept === undefined) return this.#pending();
    const ageSeconds = Math.round(performance.now() - kept.startedAt) / 1000;
    return { ...kept, outcome: { ...kept.outcome, ageSeconds } };
  }

  moveTo(home: Map<string, BackgroundWalk>): void {
    this.#home.delete(this.#slot);
    this.#home = home.set(this.#slot, this);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#stop.abort();
    if (this.#home.get(this.#slot) === this) this.#home.delete(this.#slot);
  }

  /** Without `refresh`, the agent rests for as long as it has worked, and is walked no more often than it is scraped. */
  get #periodMillis(): number {
    const restedMillis =
      this.#walkMillis === Infinity ? MOVED_MILLIS.longestWalk / PERIODS : 2 * this.#walkMillis;
    return (
      this.module.refreshMillis ?? Math.max(MOVED_MILLIS.leastPeriod, restedMillis, this.#askedEveryMillis)
    );
  }

  get #servable(): (Served & { readonly startedAt: number }) | undefined {
    const kept = this.#kept;
    return kept && performance.now() - kept.startedAt <= PERIODS * this.#periodMillis ? kept : undefined;
  }

  async #walk(): Promise<void> {
    const { module } = this;
    const startedAt = performance.now();
    if (startedAt - this.#askedAt >= PERIODS * this.#periodMillis) {
      this.#state = 'idle';
      this.#after(module.refreshMillis ? 0 : MOVED_MILLIS.longestIdle, () => this.end());
      return;
    }
    const job = { ...this.#job, modules: [module], auto: false };
    const walking = this.#startWalk(job, module.refreshMillis ?? MOVED_MILLIS.longestWalk, this.#stop.signal);
    this.#state = walking === undefined ? 'resting' : 'walking';
    if (walking === undefined) return this.#after(BUSY_RETRY_MILLIS, () => this.#walk());
    clearTimeout(this.#timer);
    this.#walkStartedAt = startedAt;
    const result = await walking;
    this.#state = 'resting';
    const outcome = result?.modules[0];
    if (outcome?.complete) this.#walkMillis = performance.now() - startedAt;
    if (result && outcome) {
      const { families, cause, countersAtRisk } = result;
      this.#keep({ families, outcome, cause, countersAtRisk }, result.startedAt);
    }
    for (const wake of this.#waiting) wake();
    if (this.#stop.signal.aborted) return;
    this.#failures = this.#servable?.outcome.complete ? 0 : this.#failures + 1;
    const retryMillis = this.#failures === 0 ? Infinity : FIRST_RETRY_MILLIS * 2 ** (this.#failures - 1);
    this.#after(Math.min(retryMillis, startedAt + this.#periodMillis - performance.now()), () =>
      this.#walk(),
    );
  }

  /** A partial result is served, as partial, only where there is no whole one. */
  #keep(served: Served, walkedAt: number): void {
    if (!served.outcome.complete && this.#servable?.outcome.complete) return;
    const families = served.families.map((family) => ({ ...family, walkedAt }));
    this.#kept = { ...served, families, startedAt: this.#walkStartedAt };
  }

  #after(millis: number, action: () => unknown): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, Math.min(Math.max(0, Math.ceil(millis)), LONGEST_TIMER_MILLIS)).unref();
  }

  #endOfWalk(deadline: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(wake);
        signal.removeEventListener('abort', wake);
        resolve();
      };
      const millis = signal.aborted ? 0 : Math.max(0, deadline - performance.now());
      const timer = setTimeout(wake, Math.min(millis, LONGEST_TIMER_MILLIS));
      this.#waiting.add(wake);
      signal.addEventListener('abort', wake);
    });
  }

  #pending(): Served {
    const { name } = this.module;
    const seconds = ((performance.now() - this.#walkStartedAt) / 1000).toFixed(1);
    const state =
      this.#state === 'walking'
        ? `its background walk has run for ${seconds} s, and a later scrape will serve it`
        : 'its next background walk has not begun; try a longer refresh, or see --snmp.max-scrapes';
    return {
      families: [],
      outcome: failedOutcome(name),
      cause: { code: 'timeout', message: `The module ${name} has no result yet: ${state}` },
    };
  }
}
