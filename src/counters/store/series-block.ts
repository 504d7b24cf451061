import type { PacketSize } from '../rules/port.ts';
import type { TwinHistory } from '../rules/twin.ts';
import type { DeviceState } from './device-state.ts';
import { Field, Records, SAVED_BYTES } from './records.ts';
import { ScrapeCadence } from './scrape-cadence.ts';
import { Series } from './series.ts';

const DISCONTINUITIES_KEPT = 16;

/**
 * The series of one object of one device. Records are kept in the order of the last scrape, with the
 * rows that it lacked at the end, so the usual scrape finds each by position and needs no index.
 */
export class SeriesBlock {
  readonly device: DeviceState;
  readonly object: string;
  /** By row, for the few rows that are fast. Neither is saved. */
  twinHistories: Map<string, TwinHistory> | undefined;
  packetSizes: Map<string, PacketSize> | undefined;
  /** The labels of the rows that have wrapped, and their boot. By the labels' names, then by row. Not saved. */
  wrappedRows: Map<string, Map<string, { readonly text: string; readonly boot: number }>> | undefined;
  /** When this process first read the column. */
  firstReadAt = 0;
  /** When a series was last seen to start again. */
  lastResetAt = 0;
  /** The latest start times that mark a discontinuity. */
  discontinuities: readonly number[] | undefined;
  readonly scrapes = new ScrapeCadence();
  /** The device's boot when these series were loaded, if all went by index; otherwise 0. */
  loadedByIndexAt = 0;
  #rows: readonly string[] = [];
  #records = new Records(0);
  #index: Map<string, number> | undefined;
  #lent = false;
  /** No series was last seen before this. */
  #oldest = 0;

  constructor(device: DeviceState, object: string) {
    this.device = device;
    this.object = object;
  }

  get rows(): readonly string[] {
    return this.#rows;
  }

  /** For work on a whole column, with the limits of `series`. */
  get records(): Records {
    return this.#records;
  }

  noteDiscontinuity(startTime: number): void {
    const known = this.discontinuities ?? [];
    if (!known.includes(startTime)) this.discontinuities = [...known, startTime].slice(-DISCONTINUITIES_KEPT);
  }

  /** For reading, and for writing the fields that no earlier result depends on. */
  series(slot: number): Series {
    return new Series(this.#records, slot);
  }

  /** For changing offsets and start times: results that were given out keep the old records. */
  edit(slot: number): Series {
    if (this.#lent) this.#records = this.#records.copy();
    this.#lent = false;
    return this.series(slot);
  }

  /** The records, for a result. The next `edit` works on a copy. */
  lend(): Records {
    this.#lent = true;
    return this.#records;
  }

  slotOf(row: string, guess: number): number | undefined {
    if (this.#rows[guess] === row) return guess;
    if (this.#index === undefined) {
      this.#index = new Map();
      for (let slot = 0; slot < this.#rows.length; slot++) this.#index.set(this.#rows[slot] as string, slot);
    }
    return this.#index.get(row);
  }

  /** Frees what `slotOf` built, which is as large as the records. */
  dropIndex(): void {
    this.#index = undefined;
  }

  /** Frees what the series need only while they change. */
  compact(): void {
    this.#records.compact();
    this.dropIndex();
  }

  startsWith(rows: readonly string[]): boolean {
    return startsWith(this.#rows, rows);
  }

  /** Moves these rows to the front, in this order, with blank records for those that are new. */
  arrange(rows: readonly string[]): void {
    const wanted = new Set(rows);
    this.#rebuild([...rows, ...this.#rows.filter((row) => !wanted.has(row))]);
  }

  /** Forgets the series that were last seen before `cutoff`. */
  expire(cutoff: number): void {
    if (this.#oldest >= cutoff) return;
    this.#oldest = Number.POSITIVE_INFINITY;
    const kept = this.#rows.filter((row, slot) => {
      const { seenAt } = this.series(slot);
      if (seenAt >= cutoff) this.#oldest = Math.min(this.#oldest, seenAt);
      else
        for (const byRow of [this.twinHistories, this.packetSizes, ...(this.wrappedRows?.values() ?? [])])
          byRow?.delete(row);
      return seenAt >= cutoff;
    });
    if (kept.length < this.#rows.length) this.#rebuild(kept);
  }

  /** The saved part of the records of these rows, or of all. */
  pack(only?: ReadonlySet<string>): PackedSeries {
    const rows: string[] = [];
    const bytes = Buffer.allocUnsafe((only?.size ?? this.#rows.length) * SAVED_BYTES);
    const saved = dataViewOf(bytes);
    this.#rows.forEach((row, slot) => {
      if (only?.has(row) === false) return;
      this.#records.write(slot, saved, rows.length * SAVED_BYTES);
      rows.push(row);
    });
    return { rows, bytes: bytes.subarray(0, rows.length * SAVED_BYTES) };
  }

  unpack({ rows, bytes }: PackedSeries): void {
    const added = rows.filter((row, at) => this.slotOf(row, at) === undefined);
    if (added.length > 0) this.#rebuild([...this.#rows, ...added]);
    const saved = dataViewOf(bytes);
    for (const [at, row] of rows.entries())
      this.#records.read(this.slotOf(row, at) ?? 0, saved, at * SAVED_BYTES);
    if (added.length > 0) this.#records.compact();
  }

  #rebuild(rows: readonly string[]): void {
    const records = new Records(rows.length);
    rows.forEach((row, slot) => {
      const from = this.slotOf(row, slot);
      if (from === undefined) this.#oldest = 0;
      else records.copyRecord(slot, this.#records, from);
    });
    this.#rows = this.#shared(rows);
    this.#records = records;
    this.#lent = false;
    this.dropIndex();
  }

  /** The columns of a table mostly have the same rows, and one list serves them all. */
  #shared(rows: readonly string[]): readonly string[] {
    for (const other of this.device.columns.values()) {
      if (other.rows.length === rows.length && other.startsWith(rows)) return other.rows;
    }
    return rows;
  }
}

export interface PackedSeries {
  readonly rows: readonly string[];
  /** SAVED_BYTES for each row. */
  readonly bytes: Buffer;
}

function dataViewOf({ buffer, byteOffset, length }: Buffer): DataView {
  return new DataView(buffer, byteOffset, length);
}

function startsWith(rows: readonly string[], first: readonly string[]): boolean {
  if (first.length > rows.length) return false;
  for (let at = 0; at < first.length; at++) if (rows[at] !== first[at]) return false;
  return true;
}
