/** Keeps the labelled rows of a device's tables, since they are nearly always those of its last scrape. */
import { memoize } from '../common/memoize.ts';
import { isNumberType } from '../decode/number.ts';
import type { TablePlan } from '../plan/model.ts';
import type { Cell } from '../snmp/model.ts';
import type { Columns } from './column.ts';
import { MOST_VARIANTS } from './label-set.ts';
import type { KeptRows, LabelledRows } from './rows.ts';

interface Entry extends LabelledRows {
  readonly indexes: readonly string[];
  /** The cells of each of the table's label columns. */
  readonly sources: readonly (readonly Cell[])[];
  readonly bytes: number;
  usedAt: number;
}

/** Enough for the interfaces of about fifty switches. */
const MOST_BYTES = 8 * 2 ** 20;
const UNUSED_MILLIS = 15 * 60_000;
/** Estimates, without the text. A label set holds its text as pairs, as a string and as bytes. */
const BYTES = { labelSet: 400, character: 3, cell: 200, note: 200 };

let tablesSeen = 0;
/** A number stands for the table, so that no entry keeps an old plan alive. */
const idOf = memoize((_: TablePlan) => tablesSeen++);
const labelOidsOf = memoize(({ lookups }: TablePlan) =>
  lookups.flatMap(({ oid, subtypeOid }) => (subtypeOid === undefined ? [oid] : [oid, subtypeOid])),
);

/** A full cache turns new tables away. Devices are scraped in turn, so evicting the oldest would serve none. */
export class RowCache {
  /** The least recently used first. */
  readonly #entries = new Map<string, Entry>();
  readonly #now: () => number;
  #freeBytes: number;

  constructor(mostBytes = MOST_BYTES, now = (): number => performance.now()) {
    this.#freeBytes = mostBytes;
    this.#now = now;
  }

  of(device: string): KeptRows {
    const keyOf = (table: TablePlan): string => `${idOf(table)} ${device}`;
    return {
      find: (table, indexes, columns) => this.#find(keyOf(table), indexes, sourcesOf(table, columns)),
      keep: (table, indexes, columns, labelled) => {
        const sources = sourcesOf(table, columns);
        if (sources !== undefined) this.#keep(keyOf(table), table, { ...labelled, indexes, sources });
      },
    };
  }

  #find(key: string, indexes: readonly string[], sources: Entry['sources'] | undefined): Entry | undefined {
    const entry = this.#entries.get(key);
    if (entry === undefined || sources === undefined) return undefined;
    const isSame =
      areEqual(entry.indexes, indexes, Object.is) &&
      areEqual(entry.sources, sources, (kept, read) => areEqual(kept, read, isSameCell));
    if (!isSame) return undefined;
    entry.usedAt = this.#now();
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry;
  }

  #keep(key: string, table: TablePlan, found: Omit<Entry, 'bytes' | 'usedAt'>): void {
    const usedAt = this.#now();
    this.#forget(key);
    for (const [oldKey, old] of this.#entries) {
      if (usedAt - old.usedAt < UNUSED_MILLIS) break;
      this.#forget(oldKey);
    }
    const bytes = bytesOf(table, found);
    if (bytes > this.#freeBytes) return;
    this.#freeBytes -= bytes;
    for (const { labels } of found.rows.values()) labels.keepVariants();
    this.#entries.set(key, {
      ...found,
      sources: found.sources.map((cells) => cells.map(copyOf)),
      bytes,
      usedAt,
    });
  }

  #forget(key: string): void {
    this.#freeBytes += this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }
}

/** Undefined when a label column has not arrived in full, for then the same cells give other rows. */
function sourcesOf(table: TablePlan, columns: Columns): Entry['sources'] | undefined {
  const sources = labelOidsOf(table).map((oid) => columns.get(oid));
  return sources.every(({ complete }) => complete) ? sources.map(({ cells }) => cells) : undefined;
}

function areEqual<T>(a: readonly T[], b: readonly T[], isEqual: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((item, at) => isEqual(item, b[at] as T));
}

function isSameCell(a: Cell, b: Cell): boolean {
  if (a.index !== b.index || a.type !== b.type) return false;
  return typeof a.value === 'object' ? a.value.equals(b.value as Buffer) : Object.is(a.value, b.value);
}

/** A cell's bytes are a view of the datagram that brought it, which should not be kept. */
function copyOf(cell: Cell): Cell {
  return cell.type === 'octets' || cell.type === 'opaque'
    ? { ...cell, value: Buffer.from(cell.value) }
    : cell;
}

function bytesOf({ metrics }: TablePlan, { rows, sources, notes }: Omit<Entry, 'bytes' | 'usedAt'>): number {
  const withText = metrics.filter(({ format }) => !isNumberType(format.type)).length;
  const setsPerRow = 1 + Math.min(withText, MOST_VARIANTS);
  let bytes = BYTES.labelSet + notes.length * BYTES.note;
  for (const { labels } of rows.values())
    bytes += setsPerRow * (BYTES.labelSet + BYTES.character * labels.text.length);
  for (const cells of sources)
    for (const { value } of cells) bytes += BYTES.cell + (typeof value === 'object' ? value.length : 0);
  return bytes;
}
