/** `refresh`: walks modules in the background, and keeps their finished series for scrapes to serve. */

import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import { LONGEST_TIMER_MILLIS } from '../common/duration.ts';
import type { Family } from '../metrics/model.ts';
import type { ModulePlan } from '../plan/model.ts';
import type { Failure, ModuleOutcome, ScrapeJob, ScrapeResult } from './model.ts';
import { failedOutcome } from './modules/module-outcome.ts';

/** A result is served for this many periods, and walks go on for this many after the last scrape. */
const PERIODS = 3;
/** Series over all devices. An entry counts as a hundred more. */
const MOST_SERIES = 2_000_000;
const ENTRY_SERIES = 100;
const BUSY_RETRY_MILLIS = 1000;
/** While there is no whole result, the pause after a walk starts at this and doubles, until it fills the period. */
const FIRST_RETRY_MILLIS = 30_000;

/** Runs one background walk. Its counters pass the counter rules there, once. It must not reject. */
export type BackgroundWalk = (
  job: ScrapeJob,
  timeoutMillis: number,
  signal: AbortSignal,
) => Promise<ScrapeResult | undefined>;

/** What a scrape serves for one module. */
export interface Refreshed {
  readonly families: readonly Family[];
  readonly outcome: ModuleOutcome;
  readonly cause?: Failure;
  readonly countersAtRisk?: number;
}

interface Kept extends Refreshed {
  /** When its walk began, on the clock of `performance.now()`. */
  readonly startedAt: number;
}

interface Entry {
  readonly key: string;
  readonly periodMillis: number;
  readonly stop: AbortController;
  /** The scrapes that have nothing to serve yet. */
  readonly waiting: Set<() => void>;
  job: ScrapeJob;
  askedAt: number;
  walkStartedAt: number;
  isWalking: boolean;
  /** Walks in a row that have left no whole result to serve. */
  failures: number;
  kept?: Kept;
  timer?: NodeJS.Timeout;
}

export class Refresher {
  readonly #walk: BackgroundWalk;
  readonly #maxWalks: number;
  #walks = 0;
  readonly #entries = new LRUCache<string, { entry: Entry }>({
    maxSize: MOST_SERIES,
    sizeCalculation: ({ entry }) =>
      Math.min(
        MOST_SERIES,
        (entry.kept?.families ?? []).reduce((sum, { values }) => sum + values.length, ENTRY_SERIES),
      ),
    dispose: ({ entry }, _key, reason) => {
      if (reason === 'set') return;
      clearTimeout(entry.timer);
      entry.stop.abort();
    },
  });

  constructor(walk: BackgroundWalk, maxWalks: number) {
    this.#walk = walk;
    this.#maxWalks = maxWalks;
  }

  /** The module's last result. If there is none, this waits for the walk until the deadline. */
  async serve(
    device: string,
    job: ScrapeJob,
    module: ModulePlan,
    deadline: number,
    signal: AbortSignal,
  ): Promise<Refreshed> {
    const entry = this.#entryFor(device, { ...job, modules: [module], auto: false }, module);
    if (entry.isWalking && servable(entry) === undefined) await endOfWalk(entry, deadline, signal);
    const kept = servable(entry);
    if (kept === undefined) return pending(module.name, entry);
    const ageSeconds = Math.round(performance.now() - kept.startedAt) / 1000;
    return { ...kept, outcome: { ...kept.outcome, ageSeconds } };
  }

  #entryFor(device: string, job: ScrapeJob, module: ModulePlan): Entry {
    const key = `${device} ${module.name}`;
    const now = performance.now();
    const known = this.#entries.get(key)?.entry;
    // A reload that leaves the module as it was keeps its result.
    if (known !== undefined && isDeepStrictEqual(known.job.modules[0], module))
      return Object.assign(known, { job, askedAt: now });
    this.#entries.delete(key);
    const entry: Entry = {
      key,
      job,
      periodMillis: module.refreshMillis ?? 0,
      stop: new AbortController(),
      waiting: new Set(),
      askedAt: now,
      walkStartedAt: now,
      isWalking: false,
      failures: 0,
    };
    this.#entries.set(key, { entry });
    void this.#refresh(entry);
    return entry;
  }

  async #refresh(entry: Entry): Promise<void> {
    const { key, periodMillis, stop } = entry;
    const startedAt = performance.now();
    if (startedAt - entry.askedAt >= PERIODS * periodMillis) {
      this.#entries.delete(key);
      return;
    }
    if (this.#walks >= this.#maxWalks) {
      this.#schedule(entry, BUSY_RETRY_MILLIS);
      return;
    }
    this.#walks++;
    Object.assign(entry, { isWalking: true, walkStartedAt: startedAt });
    const result = await this.#walk(entry.job, periodMillis, stop.signal);
    this.#walks--;
    entry.isWalking = false;
    if (result !== undefined) keep(entry, result);
    for (const wake of entry.waiting) wake();
    if (stop.signal.aborted) return;
    entry.failures = servable(entry)?.outcome.complete ? 0 : entry.failures + 1;
    const retryMillis = entry.failures === 0 ? Infinity : FIRST_RETRY_MILLIS * 2 ** (entry.failures - 1);
    this.#schedule(entry, Math.min(retryMillis, startedAt + periodMillis - performance.now()));
    // The cache weighs a value again only if it is a new object.
    this.#entries.set(key, { entry });
  }

  #schedule(entry: Entry, millis: number): void {
    const wait = Math.min(Math.max(0, Math.ceil(millis)), LONGEST_TIMER_MILLIS);
    entry.timer = setTimeout(() => this.#refresh(entry), wait).unref();
  }
}

/** A partial result is served, as partial, only where there is no whole one. */
function keep(
  entry: Entry,
  { families, modules: [outcome], cause, countersAtRisk, startedAt }: ScrapeResult,
): void {
  if (outcome === undefined || (!outcome.complete && servable(entry)?.outcome.complete)) return;
  entry.kept = {
    families: families.map((family) => ({ ...family, walkedAt: startedAt })),
    outcome,
    cause,
    countersAtRisk,
    startedAt: entry.walkStartedAt,
  };
}

function servable({ kept, periodMillis }: Entry): Kept | undefined {
  return kept && performance.now() - kept.startedAt <= PERIODS * periodMillis ? kept : undefined;
}

function endOfWalk({ waiting }: Entry, deadline: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      waiting.delete(wake);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const millis = signal.aborted ? 0 : Math.max(0, deadline - performance.now());
    const timer = setTimeout(wake, Math.min(millis, LONGEST_TIMER_MILLIS));
    waiting.add(wake);
    signal.addEventListener('abort', wake);
  });
}

function pending(name: string, { isWalking, walkStartedAt }: Entry): Refreshed {
  const seconds = ((performance.now() - walkStartedAt) / 1000).toFixed(1);
  const state = isWalking
    ? `its background walk has run for ${seconds} s, and a later scrape will serve it`
    : 'its next background walk has not begun; try a longer refresh, or see --snmp.max-scrapes';
  return {
    families: [],
    outcome: failedOutcome(name),
    cause: { code: 'timeout', message: `The module ${name} has no result yet: ${state}` },
  };
}
