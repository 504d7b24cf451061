import type { RateLimit } from './model.ts';

export class TokenBucket {
  /** Counted down from full, so that a limit can change between two requests. */
  #spent = 0;
  #lastMillis = 0;

  take({ intervalMillis, burst }: RateLimit, nowMillis: number): boolean {
    const earned = (nowMillis - this.#lastMillis) / intervalMillis;
    this.#spent = Math.max(0, Math.min(this.#spent, burst) - earned);
    this.#lastMillis = nowMillis;
    if (this.#spent + 1 > burst) return false;
    this.#spent += 1;
    return true;
  }
}
