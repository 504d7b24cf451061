/** Gives expressions their values, from this scrape or from the cache, and notes what is still to be fetched. */
import type { Fetch } from '../plan/model.ts';
import type { Answer, Cell } from '../snmp/model.ts';
import type { DeviceMemory } from './device-memory.ts';
import type { Instances, ObjectSource } from './expressions/evaluator.ts';
import type { ProfileObject } from './expressions/model.ts';
import type { Operand } from './expressions/values.ts';

const NONE: Instances = { values: new Map(), complete: true };
/** A column with more rows than this may be endless, so its walk is not taken up again. */
const MOST_RESUMED_ROWS = 100_000;
const WALK_ERRORS = ['agent_error', 'walk_loop'];

export class DeviceObjects implements ObjectSource {
  /** What was needed and has not arrived whole. */
  readonly wanted: Fetch[] = [];
  readonly #live: Fetch[] = [];
  readonly #answerOf: (fetch: Fetch) => Answer;
  readonly #memory: DeviceMemory;
  readonly #thisScrape = new Map<string, Instances>();
  readonly #fromCache = new Map<string, Instances>();

  constructor(answerOf: (fetch: Fetch) => Answer, memory: DeviceMemory) {
    this.#answerOf = answerOf;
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
    const resumed = cached ? this.#resume(walk) : undefined;
    if (resumed !== undefined) {
      this.#fromCache.set(oid, resumed);
      return resumed;
    }
    const isKnownScalar = !cached && this.#memory.scalars.has(oid) && !this.#answerOf(walk).complete;
    const instances = this.#read(isKnownScalar ? { how: 'get', oid: `${oid}.0` } : walk, oid, '0', cached);
    if (instances.complete && instances.values.size === 1 && instances.values.has('0'))
      this.#memory.scalars.add(oid);
    return instances;
  }

  one(object: ProfileObject, index: string): Instances {
    const { oid, cached } = object;
    const key = `${oid}[${index}]`;
    const known = (cached ? this.#fromCache : this.#thisScrape).get(key);
    if (known !== undefined) return known;
    // The whole column may be here already, for another answer or another module.
    const isWalked = this.#answerOf({ how: 'walk', oid }).complete;
    if (isWalked || (cached && this.#memory.cached.get(oid)?.isStale === false)) {
      const column = this.#thisScrape.get(oid) ?? this.all(object);
      if (column.values.has(index)) return column;
      // A row that an earlier scrape's column lacks may be new, and is asked for once.
      if (isWalked && cached) this.#memory.cached.set(key, { instances: NONE, isStale: false });
      if (isWalked) return NONE;
    }
    return this.#read({ how: 'get', oid: `${oid}.${index}` }, key, index, cached);
  }

  /** Reads a column over several scrapes, once one has not been enough. Undefined for any other column. */
  #resume(walk: Fetch): Instances | undefined {
    const { oid } = walk;
    const { cached, unfinished } = this.#memory;
    const whole = this.#answerOf(walk);
    const kept = cached.get(oid);
    if (whole.complete || kept?.isStale === false) {
      unfinished.delete(oid);
      return undefined;
    }
    const earlier = unfinished.get(oid);
    const restAfter = (index: string): Fetch => ({ how: 'rest', oid: `${oid}.${index}`, column: oid });
    const { cells, complete, anomalies } = earlier ? this.#answerOf(restAfter(earlier.lastIndex)) : whole;
    const lastIndex = cells.at(-1)?.index ?? earlier?.lastIndex;
    const values = earlier?.values ?? new Map<string, Operand>();
    unfinished.delete(oid);
    // After an error, only a walk from the start can compare the column with the rest of its table.
    const hasFailed = !complete && anomalies.some(({ kind }) => WALK_ERRORS.includes(kind));
    if (hasFailed || lastIndex === undefined || values.size + cells.length > MOST_RESUMED_ROWS)
      return undefined;
    for (const cell of cells) values.set(cell.index, operandOf(cell, true));
    const instances = { values, complete };
    if (complete) {
      cached.set(oid, { instances, isStale: false });
      return instances;
    }
    unfinished.set(oid, { values, lastIndex });
    // A walk that has just been cut short is not tried again in the same scrape.
    if (cells.length === 0 && whole.cells.length === 0) this.wanted.push(restAfter(lastIndex));
    return kept?.instances ?? instances;
  }

  #read(fetch: Fetch, key: string, indexOfGet: string, cached: boolean): Instances {
    const answer = this.#answerOf(fetch);
    const kept = cached ? this.#memory.cached.get(key) : undefined;
    const isKept = kept !== undefined && !(kept.isStale && answer.complete);
    const instances = isKept ? kept.instances : instancesOf(answer, indexOfGet, cached);
    if (!answer.complete && (kept === undefined || kept.isStale)) this.wanted.push(fetch);
    if (!cached) this.#live.push(fetch);
    else if (!isKept && answer.complete) this.#memory.cached.set(key, { instances, isStale: false });
    (cached ? this.#fromCache : this.#thisScrape).set(key, instances);
    return instances;
  }
}

function instancesOf({ cells, complete }: Answer, indexOfGet: string, toKeep: boolean): Instances {
  const values = new Map<string, Operand>();
  for (const cell of cells) values.set(cell.index || indexOfGet, operandOf(cell, toKeep));
  return { values, complete };
}

/** A cell's bytes are a view of the datagram that brought it, which should not be kept. */
function operandOf({ value }: Cell, toKeep: boolean): Operand {
  if (typeof value === 'bigint') return Number(value);
  return toKeep && typeof value === 'object' ? Buffer.from(new Uint8Array(value).buffer) : value;
}
