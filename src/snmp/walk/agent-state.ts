import type { KnownAgent } from '../session/exchange.ts';
import type { EngineClock } from '../usm/engine-clock.ts';
import type { FetchHistory } from './object-fetch.ts';
import { AgentPolicy } from './policy.ts';
import { SendQueue } from './send-queue.ts';

const MOST_OBJECTS_REMEMBERED = 512;
const MOST_ROTATIONS_REMEMBERED = 32;

/** What is known of one device, over all scrapes. */
export class AgentState implements KnownAgent {
  readonly policy = new AgentPolicy();
  readonly queue = new SendQueue(this.policy);
  /** As of its last reply that was verified. */
  engine: EngineClock | undefined;
  maxMessageBytes: number | undefined;
  readonly #objects = new Map<string, FetchHistory>();
  #rotations: Map<string, number> | undefined;

  historyOf(oid: string): FetchHistory | undefined {
    return this.#objects.get(oid);
  }

  remember(oid: string, history: FetchHistory | undefined): void {
    if (history === undefined) this.#objects.delete(oid);
    else if (this.#objects.size < MOST_OBJECTS_REMEMBERED || this.#objects.has(oid))
      this.#objects.set(oid, history);
  }

  /** Where a read that last ran out of time is to start among its rotating objects. */
  rotationOf(read: string): number | undefined {
    return this.#rotations?.get(read);
  }

  rotate(read: string, start: number | undefined): void {
    this.#rotations?.delete(read);
    if (start === undefined) return;
    this.#rotations = new Map(
      [...(this.#rotations ?? []), [read, start] as const].slice(-MOST_ROTATIONS_REMEMBERED),
    );
  }
}
