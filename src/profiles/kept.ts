/**
 * What is kept of a device between scrapes, as deflated JSON. A switch's names, limits and inventory take about
 * 200 KiB as objects, and a fortieth of that here.
 */
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { Column } from '../metrics/column.ts';
import type { Cell } from '../snmp/model.ts';
import type { Part } from './parts.ts';

/** Times here are on the clock of `performance.now()`. */
export interface KeptColumn {
  readonly column: Column;
  readonly readAt: number;
  /** It is empty, but was not before. The agent may only be restarting a part of itself. */
  readonly hasEmptied: boolean;
}

/** Its cells stand one after another, each as its index, type and value. */
type PackedColumn = [key: string, readAt: number, hasEmptied: boolean, cells: (string | number)[]];

type Packed = string | Uint8Array;

/** A string costs least. But a longer one, each time that it is replaced, leaves a hole that V8 is slow to fill. */
const LONGEST_STRING = 1024;

/** It is copied, since zlib's Buffer would keep a larger one alive. */
function pack(value: unknown): Packed {
  const bytes = deflateRawSync(JSON.stringify(value));
  return bytes.length > LONGEST_STRING ? new Uint8Array(bytes) : bytes.toString('latin1');
}

function unpack<T>(packed: Packed): T {
  return JSON.parse(
    inflateRawSync(typeof packed === 'string' ? Buffer.from(packed, 'latin1') : packed).toString(),
  );
}

/** By `oid` for a whole object, and `oid[index]` for one instance. They are unpacked when a scrape first needs one. */
export class KeptColumns {
  #packed: Packed = '';
  #open: Map<string, KeptColumn> | undefined;
  #hasChanged = false;

  get(key: string): KeptColumn | undefined {
    return this.#all().get(key);
  }

  /** The column must be whole. */
  set(key: string, kept: KeptColumn): void {
    this.#all().set(key, kept);
    this.#hasChanged = true;
  }

  drop(goes: (key: string, kept: KeptColumn) => boolean): void {
    const all = this.#all();
    for (const [key, kept] of all) if (goes(key, kept)) this.#hasChanged = all.delete(key);
  }

  /** To be called when a scrape has done with them. */
  close(): void {
    if (this.#hasChanged) {
      const columns = Array.from(
        this.#all(),
        ([key, { column, readAt, hasEmptied }]): PackedColumn => [
          key,
          readAt,
          hasEmptied,
          column.cells.flatMap(packedCell),
        ],
      );
      this.#packed = columns.length === 0 ? '' : pack(columns);
    }
    [this.#open, this.#hasChanged] = [undefined, false];
  }

  #all(): Map<string, KeptColumn> {
    if (this.#open !== undefined) return this.#open;
    this.#open = new Map();
    for (const [key, readAt, hasEmptied, cells] of this.#packed ? unpack<PackedColumn[]>(this.#packed) : [])
      this.#open.set(key, { column: new Column(cellsOf(cells), true), readAt, hasEmptied });
    return this.#open;
  }
}

/** JSON has no bytes, bigints or NaN. */
function packedCell({ index, type, value }: Cell): (string | number)[] {
  if (typeof value === 'object') return [index, type, value.toString('latin1')];
  return [index, type, typeof value === 'number' && Number.isFinite(value) ? value : String(value)];
}

function cellsOf(packed: PackedColumn[3]): Cell[] {
  const cells: Cell[] = [];
  for (let at = 0; at < packed.length; at += 3) {
    const [index, type] = [packed[at], packed[at + 1]];
    let value: unknown = packed[at + 2];
    if (type === 'octets' || type === 'opaque') value = Buffer.from(value as string, 'latin1');
    else if (type === 'counter64' && typeof value === 'string') value = BigInt(value);
    else if (type === 'float') value = Number(value);
    cells.push({ type, value, index } as Cell);
  }
  return cells;
}

/** The parts of one reading of a kind that is `cached`. */
export class KeptParts {
  readonly readAt: number;
  readonly #parts: Packed | Part[];

  constructor(parts: readonly Part[], readAt: number) {
    this.readAt = readAt;
    // Counters lead back to their columns, which the counter rules need.
    const hasCounters = parts.some(({ counters }) => counters.some((cells) => cells?.length));
    this.#parts = hasCounters ? [...parts] : pack(parts.map(({ kind, reading, counters, ...own }) => own));
  }

  of(kind: Part['kind'], reading: Part['reading']): readonly Part[] {
    if (Array.isArray(this.#parts)) return this.#parts;
    return unpack<Part[]>(this.#parts).map((own) => Object.assign(own, { kind, reading, counters: [] }));
  }
}
