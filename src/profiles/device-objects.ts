/** Gives expressions their values, from this scrape or from memory, and notes what is still to be fetched. */
import { LRUCache } from 'lru-cache';
import { Column } from '../metrics/column.ts';
import type { Fetch } from '../plan/model.ts';
import type { Answer } from '../snmp/model.ts';
import { isScalar, type ObjectSource } from './evaluator.ts';
import type { Keep, ProfileObject } from './expressions/model.ts';
import type { KeptColumn } from './kept.ts';
import { HOUR_MILLIS, type ProfileMemory } from './memory.ts';

export interface ScrapeAnswers {
  /** On the clock of `performance.now()`. */
  readonly startedAt: number;
  of(fetch: Fetch): Answer;
}

const INDEX = /^(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){0,99}$/;

function isIndex(text: string): boolean {
  return INDEX.test(text) && (text.length < 10 || text.split('.').every((arc) => Number(arc) < 2 ** 32));
}

/** Devices of one kind are asked the same, and so can remember the same objects. */
const sharedFetches = new LRUCache<string, Fetch>({ max: 10_000 });

function shared(fetch: Fetch): Fetch {
  const key = fetch.how + fetch.oid;
  const known = sharedFetches.get(key);
  if (known === undefined) sharedFetches.set(key, fetch);
  return known ?? fetch;
}

/** One pass over a module's readings. */
export class DeviceObjects implements ObjectSource {
  /** What was needed and has not arrived whole. */
  readonly wanted: Fetch[] = [];
  readonly #live: Fetch[] = [];
  readonly #awaited: [fetch: Fetch, key: string, index: string, keep: Keep][] = [];
  readonly #answers: ScrapeAnswers;
  readonly #memory: ProfileMemory;
  readonly #isProbe: boolean;
  /** By how they are kept, and then as in `ProfileMemory.columns`. */
  readonly #given = new Map<Keep | undefined, Map<string, Column>>();

  constructor(answers: ScrapeAnswers, memory: ProfileMemory, isProbe: boolean) {
    this.#answers = answers;
    this.#memory = memory;
    this.#isProbe = isProbe;
  }

  /** What was needed and is not kept, in the form that the next scrape will need it. */
  liveFetches(): Fetch[] {
    const fetches = this.#live.map((fetch) => (fetch.how === 'walk' ? this.#fetchOfAll(fetch.oid) : fetch));
    return [...new Set(fetches.map(shared))];
  }

  get liveCount(): number {
    return this.#live.length;
  }

  /** For a reading that the device has nothing of. Another that needs the same objects will list them again. */
  dropLiveSince(count: number): void {
    if (this.#live.splice(count).length > 0) this.#given.delete(undefined);
  }

  /**
   * To be called once `wanted` has been fetched. The next pass may take an instance from a walk that came with it, and
   * would then not keep it, so that every scrape would ask for both again.
   */
  keepInstances(): void {
    for (const instance of this.#awaited.splice(0)) this.#read(...instance);
  }

  /** To be called when the memory has dropped some columns. */
  forgetKept(): void {
    this.#given.delete('minutes');
    this.#given.delete('hour');
  }

  all({ oid, keep }: ProfileObject): Column {
    const known = this.#given.get(keep)?.get(oid);
    if (known !== undefined) return known;
    const walk: Fetch = { how: 'walk', oid };
    const isWalked = keep !== undefined || this.#isProbe || this.#answers.of(walk).complete;
    const fetch = isWalked ? walk : this.#fetchOfAll(oid);
    const column = this.#read(fetch, oid, '0', keep);
    const memory = this.#memory;
    // A table that is down to its row 0 must still be walked, or the other rows would not be seen to return.
    const first = fetch.how === 'walk' ? column.cells[0]?.index : undefined;
    if (first === '0' && keep === undefined) {
      memory.scalars ??= new Map();
      memory.scalars.set(oid, isScalar(column) && memory.scalars.get(oid) !== false);
    } else if (first !== undefined && !isScalar(column)) memory.scalars?.delete(oid);
    return column;
  }

  one({ oid, keep }: ProfileObject, index: string): Column {
    // The whole column may be here already, for another reading or another module.
    const whole = this.#given.get('never')?.get(oid);
    if (whole?.complete) return whole;
    if (this.#answers.of({ how: 'walk', oid }).complete) return this.all({ name: '', oid, keep: 'never' });
    const kept = this.#memory.columns.get(oid);
    if (this.#isFresh(kept, keep) && kept?.column.cell(index)) return kept.column;
    // The index comes from the device, so it is checked before it goes into a request.
    if (!isIndex(index)) return Column.ABSENT;
    const key = `${oid}[${index}]`;
    return (
      this.#given.get(keep)?.get(key) ?? this.#read({ how: 'get', oid: `${oid}.${index}` }, key, index, keep)
    );
  }

  #fetchOfAll(oid: string): Fetch {
    return this.#memory.scalars?.get(oid) ? { how: 'get', oid: `${oid}.0` } : { how: 'walk', oid };
  }

  /** A kept column that has grown old serves until its replacement has arrived. */
  #read(fetch: Fetch, key: string, indexOfGet: string, keep: Keep | undefined): Column {
    const { cells, complete, readAt } = this.#answers.of(fetch);
    const indexed = fetch.how === 'get' ? cells.map((cell) => ({ ...cell, index: indexOfGet })) : cells;
    const arrived = new Column(indexed, complete, readAt);
    const isKept = keep === 'minutes' || keep === 'hour';
    const kept = isKept ? this.#memory.columns.get(key) : undefined;
    if (keep === undefined) this.#live.push(fetch);
    if (!this.#isFresh(kept, keep)) {
      if (!complete) this.wanted.push(fetch);
      else if (isKept) this.#keep(key, arrived, kept);
      if (!complete && isKept && fetch.how === 'get') this.#awaited.push([fetch, key, indexOfGet, keep]);
    }
    const column = complete ? arrived : (kept?.column ?? arrived);
    const given = this.#given.get(keep) ?? new Map<string, Column>();
    this.#given.set(keep, given.set(key, column));
    return column;
  }

  #keep(key: string, column: Column, before: KeptColumn | undefined): void {
    const hadValues = before !== undefined && (before.hasEmptied || before.column.cells.length > 0);
    const hasEmptied = hadValues && column.cells.length === 0;
    this.#memory.columns.set(key, { column, readAt: this.#answers.startedAt, hasEmptied });
  }

  #isFresh(kept: KeptColumn | undefined, keep: Keep | undefined): boolean {
    if (kept === undefined || keep === undefined || keep === 'never') return false;
    const age = this.#answers.startedAt - kept.readAt;
    const isDue = this.#isProbe && (keep === 'minutes' || kept.column.cells.length === 0);
    return age === 0 || !(isDue || kept.hasEmptied || age > HOUR_MILLIS);
  }
}
