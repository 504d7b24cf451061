/** Scrapes listed targets once, when the page's reader asks, at a bounded rate. */
import { messageOf } from '../../common/errors.ts';
import { AUTO } from '../../plan/model.ts';
import { HEALTH } from '../../profiles/compiler/model.ts';
import { BadRequest } from '../../scrape/model.ts';
import type { CheckProgress } from './model.ts';
import type { PageParts } from './page.ts';

type CheckerParts = Pick<PageParts, 'plans' | 'targets' | 'scraper' | 'log' | 'snmp'>;

/** A check of the fleet. */
interface Round {
  readonly onlyUnchecked: boolean;
  /** The targets that it has queued or passed over. */
  readonly seen: Set<string>;
}

const START_EVERY_MILLIS = 100;
const MOST_AT_ONCE = 16;
/** Nobody waits for one check, so a large device has time to give its health after its interfaces. */
const TIMEOUT_MILLIS = 30_000;

/** Most of `--snmp.max-scrapes` stays free for Prometheus. */
export function mostAtOnceOf({ maxScrapes }: PageParts['snmp']): number {
  return Math.min(MOST_AT_ONCE, Math.ceil(maxScrapes / 4));
}

export class Checker {
  readonly #parts: CheckerParts;
  readonly #isChecked: (name: string) => boolean;
  readonly #mostAtOnce: number;
  readonly #waiting = new Set<string>();
  readonly #running = new Set<string>();
  #round: Round | undefined;
  #done = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(parts: CheckerParts, isChecked: (name: string) => boolean) {
    this.#parts = parts;
    this.#isChecked = isChecked;
    this.#mostAtOnce = mostAtOnceOf(parts.snmp);
    parts.targets.onChange(() => this.#queueRound());
  }

  get progress(): CheckProgress | undefined {
    if (this.#round === undefined) return undefined;
    return { done: this.#done, total: this.#done + this.#running.size + this.#waiting.size };
  }

  isChecking(name: string): boolean {
    return this.#waiting.has(name) || this.#running.has(name);
  }

  checkOne(name: string): void {
    if (!this.#parts.targets.current.has(name)) throw new BadRequest(`'${name}' is not a listed target`);
    this.#queue(name);
    this.#start();
  }

  /** While a sweep runs, the check goes on to the devices that it finds. */
  checkFleet({ onlyUnchecked }: Pick<Round, 'onlyUnchecked'>): void {
    if (this.#round !== undefined) return;
    this.#round = { onlyUnchecked, seen: new Set() };
    this.#done = 0;
    this.#queueRound();
    this.#start();
  }

  /** The scrapes in flight run to their end. */
  stop(): void {
    this.#waiting.clear();
    this.#round = undefined;
  }

  #queueRound(): void {
    if (this.#round === undefined) return;
    const { seen, onlyUnchecked } = this.#round;
    for (const name of this.#parts.targets.current.keys()) {
      if (!seen.has(name) && !(onlyUnchecked && this.#isChecked(name))) this.#queue(name);
      seen.add(name);
    }
  }

  #queue(name: string): void {
    if (!this.#running.has(name)) this.#waiting.add(name);
  }

  #start(): void {
    if (this.#timer !== undefined) return;
    this.#timer = setInterval(() => this.#step(), START_EVERY_MILLIS).unref();
    this.#step();
  }

  #step(): void {
    const [next] = this.#waiting;
    if (next !== undefined) {
      if (this.#running.size < this.#mostAtOnce) void this.#check(next);
      return;
    }
    const isSweeping =
      this.#round !== undefined && this.#parts.targets.sweeps().some(({ running }) => running);
    if (this.#running.size > 0 || isSweeping) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#round = undefined;
  }

  async #check(name: string): Promise<void> {
    const { plans, targets, scraper, log } = this.#parts;
    this.#waiting.delete(name);
    this.#running.add(name);
    try {
      // A reload may have removed it, and its name must not be taken for an address.
      const own = targets.current.get(name)?.modules;
      if (own === undefined) return;
      const health = [...plans.current.modules.values()].find(({ profiles }) => profiles === HEALTH);
      const modules = health === undefined || own.includes(AUTO) ? own : [...own, health.name];
      await scraper.scrape(targets.jobOf({ target: name, modules }), {
        timeoutMillis: TIMEOUT_MILLIS,
        isProbe: true,
      });
    } catch (error) {
      log.error('A check failed', { target: name, err: messageOf(error) });
    } finally {
      this.#running.delete(name);
      this.#done++;
    }
  }
}
