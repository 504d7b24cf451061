/** Gives expressions their values, from this scrape or from the cache, and notes what is still to be fetched. */
import type { Fetch } from '../plan/model.ts';
import type { Cell, Reading } from '../snmp/model.ts';
import type { DeviceMemory } from './device-memory.ts';
import type { Instances, ObjectSource } from './expressions/evaluator.ts';
import type { ProfileObject } from './expressions/model.ts';
import type { Operand } from './expressions/values.ts';

const NONE: Instances = { values: new Map(), complete: true };

export class DeviceObjects implements ObjectSource {
  /** What was needed and has not arrived whole. */
  readonly wanted: Fetch[] = [];
  readonly #live: Fetch[] = [];
  readonly #readingOf: (fetch: Fetch) => Reading;
  readonly #memory: DeviceMemory;
  readonly #thisScrape = new Map<string, Instances>();
  readonly #fromCache = new Map<string, Instances>();

  constructor(readingOf: (fetch: Fetch) => Reading, memory: DeviceMemory) {
    this.#readingOf = readingOf;
    this.#memory = memory;
  }

  /** What was needed and is not cached, in the form that the next scrape will need it. */
  liveFetches(): Fetch[] {
    return this.#live.map((fetch) =>
      fetch.how === 'walk' && this.#memory.scalars.has(fetch.oid)
        ? { how: 'get', oid: `${fetch.oid}.0` }
        : fetch,
    );
  }

  all(object: ProfileObject): Instances {
    const { oid, cached } = object;
    const known = (cached ? this.#fromCache : this.#thisScrape).get(oid);
    if (known !== undefined) return known;
    const walk: Fetch = { how: 'walk', oid };
    const isGot = !cached && this.#memory.scalars.has(oid) && !this.#readingOf(walk).complete;
    const instances = this.#read(isGot ? { how: 'get', oid: `${oid}.0` } : walk, oid, '0', cached);
    if (instances.complete && instances.values.size === 1 && instances.values.has('0'))
      this.#memory.scalars.add(oid);
    return instances;
  }

  one(object: ProfileObject, index: string): Instances {
    const { oid, cached } = object;
    const key = `${oid}[${index}]`;
    const known = (cached ? this.#fromCache : this.#thisScrape).get(key);
    if (known !== undefined) return known;
    // The whole column may be here already, for another reading or another module.
    const isWalked = this.#readingOf({ how: 'walk', oid }).complete;
    if (isWalked || (cached && this.#memory.cached.get(oid)?.isStale === false)) {
      const column = this.#thisScrape.get(oid) ?? this.all(object);
      if (column.values.has(index)) return column;
      // A row that an earlier scrape's column lacks may be new, and is asked for once.
      if (isWalked && cached) this.#memory.cached.set(key, { instances: NONE, isStale: false });
      if (isWalked) return NONE;
    }
    return this.#read({ how: 'get', oid: `${oid}.${index}` }, key, index, cached);
  }

  #read(fetch: Fetch, key: string, indexOfGet: string, cached: boolean): Instances {
    const reading = this.#readingOf(fetch);
    const kept = cached ? this.#memory.cached.get(key) : undefined;
    const isKept = kept !== undefined && !(kept.isStale && reading.complete);
    const instances = isKept ? kept.instances : instancesOf(reading, indexOfGet, cached);
    if (!reading.complete && (kept === undefined || kept.isStale)) this.wanted.push(fetch);
    if (!cached) this.#live.push(fetch);
    else if (!isKept && reading.complete) this.#memory.cached.set(key, { instances, isStale: false });
    (cached ? this.#fromCache : this.#thisScrape).set(key, instances);
    return instances;
  }
}

function instancesOf({ cells, complete }: Reading, indexOfGet: string, toKeep: boolean): Instances {
  const values = new Map<string, Operand>();
  for (const cell of cells) values.set(cell.index || indexOfGet, operandOf(cell, toKeep));
  return { values, complete };
}

/** A cell's bytes are a view of the datagram that brought it, which should not be kept. */
function operandOf({ value }: Cell, toKeep: boolean): Operand {
  if (typeof value === 'bigint') return Number(value);
  return toKeep && typeof value === 'object' ? Buffer.from(new Uint8Array(value).buffer) : value;
}
