import { removeFrom } from '../../common/remove-from.ts';
import { type AgentPolicy, USUAL_IN_FLIGHT } from './policy.ts';

/** Scrapes that never pause must not starve a background walk, so it sends at least this often. */
const LONGEST_YIELD_MILLIS = 2000;

/** A walk that waits for a slot to send in. */
export interface Sender {
  readonly isBackground: boolean;
  /** How many requests may be in flight, with its own. */
  maxInFlight(): number;
  /** Given a slot, which it must hand back with `SendQueue.release`. */
  start(): void;
}

/** Shares one agent's slots for requests in flight among all walks, in the order of asking. */
export class SendQueue {
  readonly #policy: AgentPolicy;
  /** Not a Set: the tables that one outgrows would keep finished walks alive until the next full collection. */
  readonly #waiting: Sender[] = [];
  #inFlight = 0;
  #scrapes = 0;
  #yieldingSince = 0;
  #admitting = false;
  #pause: NodeJS.Timeout | undefined;

  constructor(policy: AgentPolicy) {
    this.#policy = policy;
  }

  get inFlight(): number {
    return this.#inFlight;
  }

  /** Background walks give way until the function that this returns is called. */
  beginScrape(): () => void {
    if (this.#scrapes++ === 0) this.#yieldingSince = performance.now();
    return () => {
      this.#scrapes--;
      this.#admit();
    };
  }

  enqueue(sender: Sender): void {
    if (!this.#waiting.includes(sender)) this.#waiting.push(sender);
    this.#admit();
  }

  withdraw(sender: Sender): void {
    removeFrom(this.#waiting, sender);
    this.#admit();
  }

  /** `settle` runs before the slot goes to anyone, so that the next request is shaped by the last reply. */
  release(settle?: () => void): void {
    this.#inFlight--;
    settle?.();
    this.#admit();
  }

  #admit(): void {
    // A sender that starts may enqueue itself again; the loop that is running will come to it.
    if (this.#admitting) return;
    this.#admitting = true;
    clearTimeout(this.#pause);
    try {
      for (let sender = this.#next(); sender !== undefined; sender = this.#next()) {
        if (this.#inFlight >= sender.maxInFlight() || this.#pauses()) break;
        if (sender.isBackground) this.#yieldingSince = performance.now();
        removeFrom(this.#waiting, sender);
        this.#inFlight++;
        sender.start();
      }
    } finally {
      this.#admitting = false;
    }
  }

  #next(): Sender | undefined {
    return this.#waiting.find((sender) => !sender.isBackground || this.#mayBackgroundSend(sender));
  }

  /** It leaves a slot free for a scrape that may come. */
  #mayBackgroundSend(sender: Sender): boolean {
    if (this.#scrapes > 0) return performance.now() >= this.#yieldingSince + LONGEST_YIELD_MILLIS;
    return this.#inFlight < Math.max(1, sender.maxInFlight() - 1);
  }

  #pauses(): boolean {
    const millis = this.#inFlight < USUAL_IN_FLIGHT ? 0 : this.#policy.pauseMillis;
    if (millis >= 1 && millis < Infinity) this.#pause = setTimeout(() => this.#admit(), millis);
    return millis >= 1;
  }
}
