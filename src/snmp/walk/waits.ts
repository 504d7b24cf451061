import { LONGEST_TIMER_MILLIS } from '../../common/duration.ts';
import { removeFrom } from '../../common/remove-from.ts';

export interface Wait {
  /** On the clock of `performance.now()`. */
  readonly endsAt: number;
  readonly action: () => void;
}

/** The waits of one conversation. Nearly all are cancelled by a reply, so they share a timer that is seldom set. */
export class Waits {
  #waits: Wait[] = [];
  #timer: NodeJS.Timeout | undefined;
  #firesAt = Infinity;

  after(millis: number, action: () => void): Wait {
    const wait = { endsAt: performance.now() + Math.max(1, Math.ceil(millis)), action };
    this.#waits.push(wait);
    if (wait.endsAt < this.#firesAt) this.#setTimer(wait.endsAt);
    return wait;
  }

  cancel(wait: Wait | undefined): void {
    if (wait !== undefined) removeFrom(this.#waits, wait);
  }

  close(): void {
    this.#waits = [];
    clearTimeout(this.#timer);
  }

  #setTimer(at: number): void {
    clearTimeout(this.#timer);
    this.#firesAt = at;
    // An answer that is already waiting must be read first, or a busy event loop would look like loss.
    this.#timer = setTimeout(
      () => setImmediate(() => this.#endBefore(at)),
      Math.min(Math.max(1, Math.round(at - performance.now())), LONGEST_TIMER_MILLIS),
    );
  }

  #endBefore(at: number): void {
    for (const wait of this.#waits.filter(({ endsAt }) => endsAt <= at)) {
      if (!this.#waits.includes(wait)) continue;
      this.cancel(wait);
      wait.action();
    }
    clearTimeout(this.#timer);
    this.#firesAt = Infinity;
    if (this.#waits.length > 0) this.#setTimer(Math.min(...this.#waits.map(({ endsAt }) => endsAt)));
  }
}
