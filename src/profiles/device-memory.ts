import type { Fetch } from '../plan/model.ts';
import type { ProfileReading } from './compiler/model.ts';
import type { Instances } from './expressions/evaluator.ts';
import type { Operand } from './expressions/values.ts';

interface Cached {
  readonly instances: Instances;
  isStale: boolean;
}

/** The start of a column whose walk ran out of time. */
interface UnfinishedWalk {
  readonly values: Map<string, Operand>;
  readonly lastIndex: string;
}

/** What earlier scrapes have learned of one device. */
export class DeviceMemory {
  /** Names, units, limits and the inventory, by `oid` for a whole object and `oid[index]` for one instance. */
  readonly cached = new Map<string, Cached>();
  /** By `oid`: columns that are to be cached, whose walk the next scrape takes up where it stopped. */
  readonly unfinished = new Map<string, UnfinishedWalk>();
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
    this.unfinished.clear();
    this.scalars.clear();
    this.absent.clear();
  }

  /** When a part comes or goes, the cached columns of its table no longer fit. */
  noteRows(reading: ProfileReading, indexes: readonly string[]): void {
    const [before, now] = [this.#rows.get(reading), indexes.join(' ')];
    if (before === now) return;
    this.#rows.set(reading, now);
    if (before === undefined) return;
    for (const { oid } of reading.columns) {
      this.cached.delete(oid);
      this.unfinished.delete(oid);
    }
  }
}
