/** How long a confirmed limit stands before a better one is tried. */
export const REST_MILLIS = 5 * 60_000;
/** The rest doubles, up to this, each time that the same limit is found again. */
const LONGEST_REST_MILLIS = 16 * REST_MILLIS;
/** Full replies after which more is tried. */
const REPLIES_TO_RAISE = 4;
/** A smaller gain is not worth a failed request. */
const LEAST_GAIN = 1.25;

/**
 * The most of one thing that a device takes in a request. A failure lowers it at once, but only as a guess:
 * it soon rises again on trial, and a trial that fails is what confirms a limit.
 */
export class AdaptiveLimit {
  #value = Infinity;
  #proven = 1;
  /** The most that has worked since the last failure. */
  #best = 0;
  #fullReplies = 0;
  /** During a trial, what to return to. */
  #fallback: number | undefined;
  #failedTrials = 0;
  #lastFailure = Infinity;
  #failsAt = Infinity;
  #failsUntil = 0;
  #restMillis = REST_MILLIS;

  get value(): number {
    return this.#value;
  }

  /** The most that is known to have worked. */
  get proven(): number {
    return this.#proven;
  }

  get isConfirmed(): boolean {
    return this.#failsUntil > 0 && performance.now() < this.#failsUntil;
  }

  isTrial(amount: number): boolean {
    return amount > (this.#fallback ?? Infinity);
  }

  worked(amount: number, configured: number): void {
    this.#proven = Math.max(this.#proven, amount);
    // What failed has now worked, so the failure was chance.
    if (amount >= this.#lastFailure && amount <= this.#value) this.#failedTrials = 0;
    // A request that was in flight when the value fell says nothing about the new one.
    if (amount > this.#value || amount * 2 <= Math.min(this.#value, configured)) return;
    this.#best = Math.max(this.#best, amount);
    if (++this.#fullReplies >= REPLIES_TO_RAISE) this.#raise(configured);
  }

  /** With `trialsToConfirm` at 0, a failed trial is so costly that no size between it and the value is tried. */
  failed(amount: number, guess: number, trialsToConfirm: number): void {
    const wasTrial = this.isTrial(amount);
    this.#value = Math.max(1, (wasTrial && this.#fallback) || guess);
    this.#fallback = undefined;
    this.#lastFailure = amount;
    this.#best = 0;
    this.#fullReplies = 0;
    if (!wasTrial || ++this.#failedTrials < trialsToConfirm) return;
    this.#proven = this.#value;
    const isSame = this.#value < this.#failsAt && this.#failsAt <= amount;
    this.#restMillis = isSame ? Math.min(2 * this.#restMillis, LONGEST_REST_MILLIS) : REST_MILLIS;
    if (!isSame) this.#failsAt = trialsToConfirm === 0 ? this.#value + 1 : amount;
    this.#failsUntil = performance.now() + this.#restMillis;
  }

  doubt(): void {
    this.#failsAt = Infinity;
    this.#failsUntil = 0;
  }

  #raise(configured: number): void {
    this.#fullReplies = 0;
    if (this.#value >= configured) {
      this.#fallback = undefined;
      this.#failedTrials = 0;
      return;
    }
    const best = this.#best;
    const next = Math.min(best * 2, this.isConfirmed ? Math.floor((best + this.#failsAt) / 2) : Infinity);
    if (next <= this.#value || next < best * LEAST_GAIN) return;
    this.#fallback = best;
    this.#value = next;
  }
}
