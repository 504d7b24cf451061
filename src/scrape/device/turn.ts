/** Less time than this before the deadline counts as none. */
export const LEAST_MILLIS = 50;
/** For how many scrapes a stage runs beside the earlier ones before it tries waiting again. */
const SCRAPES_BESIDE = { first: 2, most: 60 };

/**
 * Decides when a stage of a device's scrapes starts. It waits for the earlier ones, so that a vendor's table that hangs
 * costs them nothing. If they leave it no time, it runs beside them. From time to time it waits again, since it may by
 * now be what makes them late.
 */
export class Turn {
  #crowdedOut: { readonly scrapes: number; left: number } | undefined;

  /** `deadline` is on the clock of `performance.now()`. */
  async take<T>(deadline: number, earlier: Promise<unknown>, run: () => Promise<T>): Promise<T> {
    const crowded = this.#crowdedOut;
    const goesBeside = crowded !== undefined && crowded.left-- > 0;
    const waiting = earlier.then(() => {
      const scrapes = Math.min(crowded ? 4 * crowded.scrapes : SCRAPES_BESIDE.first, SCRAPES_BESIDE.most);
      if (performance.now() < deadline - LEAST_MILLIS) this.#crowdedOut = undefined;
      else if (!goesBeside) this.#crowdedOut = { scrapes, left: scrapes };
    });
    if (!goesBeside) await waiting;
    const [result] = await Promise.all([run(), waiting]);
    return result;
  }
}
