/** Polls each target at its interval, in a loop of its own, so that none waits for another. */

import { groupBy } from '../common/group-by.ts';
import { sleep } from '../common/sleep.ts';
import type { TargetPlan } from '../plan/model.ts';

type Timed = Pick<TargetPlan, 'name' | 'intervalMillis'>;

/** Must not reject. */
export type Poll = (name: string, timeoutMillis: number, signal: AbortSignal) => Promise<void>;

export interface ScheduleListener {
  scheduled(targets: number): void;
  started(lateMillis: number): void;
  skipped(name: string, polls: number): void;
}

interface Loop {
  readonly intervalMillis: number;
  readonly stop: AbortController;
  readonly ended: Promise<void>;
}

/** A poll's deadline lies this much before the next poll, to finish what it has. */
const MARGIN = { share: 0.1, longestMillis: 500 };

export class Schedule {
  readonly #poll: Poll;
  readonly #listener: ScheduleListener;
  readonly #loops = new Map<string, Loop>();

  constructor(poll: Poll, listener: ScheduleListener) {
    this.#poll = poll;
    this.#listener = listener;
  }

  /** Targets that stay keep their times. New ones are spread evenly over their interval, the first at once. */
  set(targets: readonly Timed[]): void {
    const before = new Map(this.#loops);
    const intervals = new Map(targets.map(({ name, intervalMillis }) => [name, intervalMillis]));
    for (const [name, { intervalMillis, stop }] of before) {
      if (intervals.get(name) === intervalMillis) continue;
      stop.abort();
      this.#loops.delete(name);
    }
    const now = performance.now();
    const added = targets.filter(({ name }) => !this.#loops.has(name));
    for (const [intervalMillis, alike] of groupBy(added, (target) => target.intervalMillis)) {
      for (const [at, target] of alike.entries()) {
        const stop = new AbortController();
        const first = now + (intervalMillis * at) / alike.length;
        const earlier = before.get(target.name)?.ended ?? Promise.resolve();
        const ended = earlier.then(() => this.#run(target, first, stop.signal));
        this.#loops.set(target.name, { intervalMillis, stop, ended });
      }
    }
    this.#listener.scheduled(this.#loops.size);
  }

  /** Polls in flight are cut short. */
  async close(): Promise<void> {
    const loops = [...this.#loops.values()];
    for (const { stop } of loops) stop.abort();
    await Promise.all(loops.map(({ ended }) => ended));
  }

  async #run({ name, intervalMillis }: Timed, first: number, signal: AbortSignal): Promise<void> {
    const marginMillis = Math.min(intervalMillis * MARGIN.share, MARGIN.longestMillis);
    for (let due = first; !signal.aborted; ) {
      const lateMillis = performance.now() - due;
      if (lateMillis < 0) {
        await sleep(Math.ceil(-lateMillis), signal);
      } else if (lateMillis > intervalMillis / 2) {
        const polls = Math.round(lateMillis / intervalMillis);
        this.#listener.skipped(name, polls);
        due += polls * intervalMillis;
      } else {
        this.#listener.started(lateMillis);
        await this.#poll(name, intervalMillis - lateMillis - marginMillis, signal);
        due += intervalMillis;
      }
    }
  }
}
