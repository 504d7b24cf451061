import type { Fetch } from '../plan/model.ts';
import type { Instances } from './expressions/evaluator.ts';
import type { ProfileReading } from './profiles/model.ts';

interface Cached {
  readonly instances: Instances;
  isStale: boolean;
}

/** What earlier scrapes have learned of one device. */
export class DeviceMemory {
  /** Names, units, limits and the inventory, by `oid` for a whole object and `oid[index]` for one instance. */
  readonly cached = new Map<string, Cached>();
  /** Objects whose only instance is 0, which a GET reads for less than a walk. */
  readonly scalars = new Set<string>();
  /** Readings of which the device has no object. */
  readonly absent = new Set<ProfileReading>();
  /** What the last scrape read, apart from the cache. The next one asks for it all at once. */
  liveFetches: readonly Fetch[] = [];
  readonly #rows = new WeakMap<ProfileReading, string>();

  /** Everything is to be read again. What is cached serves until its replacement has arrived. */
  expire(): void {
    for (const [oid, entry] of this.cached) {
      if (entry.isStale) this.cached.delete(oid);
      entry.isStale = true;
    }
    this.scalars.clear();
    this.absent.clear();
  }

  /** When a part comes or goes, the cached columns of its table no longer fit. */
  noteRows(reading: ProfileReading, indexes: readonly string[]): void {
    const [before, now] = [this.#rows.get(reading), indexes.join(' ')];
    if (before === now) return;
    this.#rows.set(reading, now);
    if (before !== undefined) for (const { oid } of reading.columns) this.cached.delete(oid);
  }
}
