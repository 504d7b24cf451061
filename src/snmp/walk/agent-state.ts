import { unlessSame } from '../../common/same-list.ts';
import type { KnownAgent } from '../session/exchange.ts';
import type { EngineClock } from '../usm/engine-clock.ts';
import type { FetchHistory } from './object-fetch.ts';
import { AgentPolicy } from './policy.ts';
import { SendQueue } from './send-queue.ts';

const MOST_OBJECTS_REMEMBERED = 512;
const MOST_ROTATIONS_REMEMBERED = 32;

/** What a read that ran out of time leaves for the next read of the same objects. */
export interface Rotation {
  /** Where to start among the rotating objects. */
  readonly start: number;
  /** It missed by so much that finishing some columns matters more than filling every request. */
  readonly isFarBehind: boolean;
}

/** Of nearly every column only its rows are known, and a bare number takes a third of the memory. */
type Known = FetchHistory | number;

/** What is known of one device, over all scrapes. */
export class AgentState implements KnownAgent {
  readonly policy = new AgentPolicy();
  readonly queue = new SendQueue(this.policy);
  /** As of its last reply that was verified. */
  engine: EngineClock | undefined;
  maxMessageBytes: number | undefined;
  #open: Map<string, Known> | undefined;
  /** Between scrapes, the keys and values of that map, which take under half of its memory. */
  #oids: readonly string[] = [];
  #known: readonly Known[] = [];
  #rotations: Map<string, Rotation> | undefined;

  historyOf(oid: string): FetchHistory | undefined {
    const known = this.#objects.get(oid);
    return typeof known === 'number'
      ? { rows: known, hangs: false, slowRowMillis: 0, refusedAt: undefined }
      : known;
  }

  remember(oid: string, history: FetchHistory | undefined): void {
    if (history === undefined) this.#objects.delete(oid);
    else if (this.#objects.size < MOST_OBJECTS_REMEMBERED || this.#objects.has(oid)) {
      const { rows, hangs, slowRowMillis, refusedAt } = history;
      const isPlain = !hangs && slowRowMillis === 0 && refusedAt === undefined;
      this.#objects.set(oid, isPlain && rows !== undefined ? rows : history);
    }
  }

  /** To be called when a connection has ended. */
  compact(): void {
    if (this.#open === undefined) return;
    this.#oids = unlessSame(this.#oids, [...this.#open.keys()]);
    this.#known = unlessSame(this.#known, [...this.#open.values()]);
    this.#open = undefined;
  }

  rotationOf(read: string): Rotation | undefined {
    return this.#rotations?.get(read);
  }

  rotate(read: string, rotation: Rotation | undefined): void {
    this.#rotations?.delete(read);
    if (rotation === undefined) return;
    this.#rotations = new Map(
      [...(this.#rotations ?? []), [read, rotation] as const].slice(-MOST_ROTATIONS_REMEMBERED),
    );
  }

  get #objects(): Map<string, Known> {
    if (this.#open !== undefined) return this.#open;
    this.#open = new Map();
    for (let at = 0; at < this.#oids.length; at++)
      this.#open.set(this.#oids[at] as string, this.#known[at] as Known);
    return this.#open;
  }
}
