import { LONGEST_TIMER_MILLIS } from '../../common/duration.ts';

export type Wait = NodeJS.Timeout;

/** The waits of one conversation, which end with it. */
export class Waits {
  readonly #waits = new Set<Wait>();

  after(millis: number, action: () => void): Wait {
    // An answer that is already waiting must be read first, or a busy event loop would look like loss.
    const wait = setTimeout(
      () => setImmediate(() => this.#waits.delete(wait) && action()),
      Math.min(Math.ceil(millis), LONGEST_TIMER_MILLIS),
    );
    this.#waits.add(wait);
    return wait;
  }

  cancel(wait: Wait | undefined): void {
    clearTimeout(wait);
    if (wait !== undefined) this.#waits.delete(wait);
  }

  close(): void {
    for (const wait of this.#waits) this.cancel(wait);
  }
}
