import type { EngineClock } from '../usm/engine-clock.ts';
import { Limits } from './limits.ts';
import type { FetchHistory } from './object-fetch.ts';

/** An agent's processor is often busy for this long, and a resend would only add to its work. */
const SHORTEST_WAIT_MILLIS = 200;
/** How much of a slow round trip is still counted after each further reply. */
const FADING = 0.9;
const MOST_OBJECTS_REMEMBERED = 512;

/** One who waits for a turn to send. */
export interface Sender {
  /** How many requests may be in flight, with its own. */
  maxInFlight(): number;
  /** Given the turn, which it must hand back with `AgentState.release`. */
  start(): void;
}

/** What is known of one device, over all scrapes. */
export class AgentState {
  readonly limits = new Limits();
  #slowestMillis: number | undefined;
  /** As of its last reply that was verified. */
  engine: EngineClock | undefined;
  readonly #objects = new Map<string, FetchHistory>();
  #inFlight = 0;
  readonly #waiting = new Set<Sender>();
  #admitting = false;

  /** How long to wait before the first resend, once the device has ever answered. */
  get patienceMillis(): number | undefined {
    const shortest = this.limits.lossy ? SHORTEST_WAIT_MILLIS / 2 : SHORTEST_WAIT_MILLIS;
    return this.#slowestMillis === undefined ? undefined : Math.max(shortest, 2 * this.#slowestMillis);
  }

  /** Follows the slow replies rather than the mean, since some objects take an agent far longer than others. */
  measure(roundTripMillis: number): void {
    this.#slowestMillis = Math.max(roundTripMillis, (this.#slowestMillis ?? 0) * FADING);
  }

  historyOf(oid: string): FetchHistory | undefined {
    return this.#objects.get(oid);
  }

  remember(oid: string, history: FetchHistory): void {
    if (history.rows === undefined && !history.hangs && history.refusedAt === undefined)
      this.#objects.delete(oid);
    else if (this.#objects.size < MOST_OBJECTS_REMEMBERED || this.#objects.has(oid))
      this.#objects.set(oid, history);
  }

  /** Turns go in the order of asking, and a sender waits for one at a time. */
  enqueue(sender: Sender): void {
    this.#waiting.add(sender);
    this.#admit();
  }

  withdraw(sender: Sender): void {
    this.#waiting.delete(sender);
    this.#admit();
  }

  release(): void {
    this.#inFlight--;
    this.#admit();
  }

  #admit(): void {
    // A sender that starts may enqueue itself again; the loop that is running will come to it.
    if (this.#admitting) return;
    this.#admitting = true;
    try {
      for (const sender of this.#waiting) {
        if (this.#inFlight >= sender.maxInFlight()) break;
        this.#waiting.delete(sender);
        this.#inFlight++;
        sender.start();
      }
    } finally {
      this.#admitting = false;
    }
  }
}
