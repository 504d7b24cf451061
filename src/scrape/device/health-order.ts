import { LRUCache } from 'lru-cache';

/** Less time than this before the deadline counts as none. */
const LEAST_MILLIS = 50;
/** For how many scrapes health runs beside the other modules before it tries going last again. */
const SCRAPES_BESIDE = { first: 2, most: 60 };

/**
 * Decides when a scrape reads health. The other modules go first, so that a vendor's table that hangs costs them
 * nothing. Where they took all the time in the last scrape, health runs beside them, or it would never be read.
 * From time to time it goes last again, since it may by now be what makes them late.
 */
export class HealthOrder {
  readonly #crowdedOut: LRUCache<string, { readonly scrapes: number; left: number }>;

  constructor(maxDevices: number) {
    this.#crowdedOut = new LRUCache({ maxSize: maxDevices, sizeCalculation: () => 1 });
  }

  /** `deadline` is on the clock of `performance.now()`. */
  async run<T>(
    device: string,
    deadline: number,
    otherModules: Promise<unknown>,
    read: () => Promise<T>,
  ): Promise<T> {
    const crowded = this.#crowdedOut.get(device);
    const goesBeside = crowded !== undefined && crowded.left-- > 0;
    const waiting = otherModules.then(() => {
      const scrapes = Math.min(crowded ? 4 * crowded.scrapes : SCRAPES_BESIDE.first, SCRAPES_BESIDE.most);
      if (performance.now() < deadline - LEAST_MILLIS) this.#crowdedOut.delete(device);
      else if (!goesBeside) this.#crowdedOut.set(device, { scrapes, left: scrapes });
    });
    if (!goesBeside) await waiting;
    const [result] = await Promise.all([read(), waiting]);
    return result;
  }
}
