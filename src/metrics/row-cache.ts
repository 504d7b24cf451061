/** Keeps the labelled rows of a device's tables, since they are nearly always those of its last scrape. */
import { memoize } from '../common/memoize.ts';
import type { TablePlan } from '../plan/model.ts';
import type { Columns } from './column.ts';
import type { KeptRows, LabelledRows } from './rows.ts';

interface Entry {
  readonly labelled: LabelledRows;
  /** All that the rows were made from. */
  readonly source: string;
  readonly bytes: number;
  usedAt: number;
}

/** Enough for the interfaces of about 1,500 switches. */
const MOST_BYTES = 32 * 2 ** 20;
const UNUSED_MILLIS = 15 * 60_000;
/** Estimates, without the text. */
const BYTES = { entry: 500, row: 200, note: 200 };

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

  of(device: string, module: string): KeptRows {
    return async (table, indexes, columns, labelAfresh) => {
      const source = sourceOf(table, indexes, columns);
      if (source === undefined) return labelAfresh();
      // The same after a reload, so that the new plan's rows replace the old one's.
      const key = `${device} ${module} ${table.metrics[0]?.oid}`;
      return this.#find(key, source) ?? this.#keep(key, source, await labelAfresh());
    };
  }

  #find(key: string, source: string): LabelledRows | undefined {
    const entry = this.#entries.get(key);
    if (entry?.source !== source) return undefined;
    entry.usedAt = this.#now();
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.labelled;
  }

  #keep(key: string, source: string, labelled: LabelledRows): LabelledRows {
    const usedAt = this.#now();
    this.#forget(key);
    for (const [oldKey, old] of this.#entries) {
      if (usedAt - old.usedAt < UNUSED_MILLIS) break;
      this.#forget(oldKey);
    }
    const bytes = source.length + bytesOf(labelled);
    if (bytes <= this.#freeBytes) {
      this.#freeBytes -= bytes;
      this.#entries.set(key, { labelled, source, bytes, usedAt });
    }
    return labelled;
  }

  #forget(key: string): void {
    this.#freeBytes += this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }
}

/** Undefined when a label column has not arrived in full, for then the same cells give other rows. */
function sourceOf(table: TablePlan, indexes: readonly string[], columns: Columns): string | undefined {
  const parts: (string | number | readonly string[])[] = [idOf(table), indexes];
  for (const oid of labelOidsOf(table)) {
    const { cells, complete } = columns.get(oid);
    if (!complete) return undefined;
    parts.push(cells.length);
    let position = 0;
    for (const { index, type, value } of cells) {
      // The usual index and type go without saying.
      if (index !== indexes[position++] || type !== 'octets') parts.push([index, type]);
      parts.push(typeof value === 'object' ? value.toString('latin1') : String(value));
    }
  }
  return JSON.stringify(parts);
}

function bytesOf({ rows, notes }: LabelledRows): number {
  let bytes = BYTES.entry + notes.length * BYTES.note;
  for (const { labels } of rows) bytes += BYTES.row + labels.byteLength;
  return bytes;
}
