/** Lets each key through so many times in a period. Keys beyond `maxKeys` share one limit. */
export class RateLimiter {
  readonly #limits: { readonly times: number; readonly periodMillis: number; readonly maxKeys: number };
  readonly #used = new Map<string, number>();
  #periodEnds = 0;

  constructor(limits: { times: number; periodMillis: number; maxKeys: number }) {
    this.#limits = limits;
  }

  take(key: string, nowMillis = performance.now()): boolean {
    const { times, periodMillis, maxKeys } = this.#limits;
    if (nowMillis >= this.#periodEnds) {
      this.#used.clear();
      this.#periodEnds = nowMillis + periodMillis;
    }
    const account = this.#used.has(key) || this.#used.size < maxKeys ? key : '';
    const used = (this.#used.get(account) ?? 0) + 1;
    this.#used.set(account, used);
    return used <= times;
  }
}
