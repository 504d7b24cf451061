import { isSameList } from '../../common/same-list.ts';
import type { PacketSize } from '../rules/port.ts';
import type { TwinHistory } from '../rules/twin.ts';
import { AbsentSeries } from './absent-series.ts';
import type { DeviceState } from './device-state.ts';
import { Records, SAVED_BYTES } from './records.ts';
import { ScrapeCadence } from './scrape-cadence.ts';
import { Series } from './series.ts';

const DISCONTINUITIES_KEPT = 16;
const BLANK = new Series(new Records(1), 0);

/**
 * The series of one object of one device. Those of the last scrape have slots in its order, so the usual scrape
 * finds each by position and needs no index.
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
  #absent: AbsentSeries | undefined;

  constructor(device: DeviceState, object: string) {
    this.device = device;
    this.object = object;
  }

  /** By slot. */
  get rows(): readonly string[] {
    return this.#rows;
  }

  /** With the series that the last scrape lacked. */
  get size(): number {
    return this.#rows.length + (this.#absent?.size ?? 0);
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

  slotOf(row: string, guess = 0): number | undefined {
    if (this.#rows[guess] === row) return guess;
    this.#index ??= new Map(this.#rows.map((each, slot) => [each, slot]));
    return this.#index.get(row);
  }

  /** A row's series, whether or not the last scrape had it. */
  find(row: string, guess = 0): Series | undefined {
    const slot = this.slotOf(row, guess);
    return slot === undefined ? this.#absent?.find(row) : this.series(slot);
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

  hasRows(rows: readonly string[]): boolean {
    return isSameList(rows, this.#rows);
  }

  /** Gives the slots to these rows, in this order, with blank records for those that are new. */
  arrange(rows: readonly string[]): void {
    const records = new Records(rows.length);
    for (const [slot, row] of rows.entries()) {
      const known = this.find(row, slot);
      if (known !== undefined) new Series(records, slot).copyFrom(known);
      this.#absent?.delete(row);
    }
    const wanted = new Set(rows);
    for (const [slot, row] of this.#rows.entries())
      if (!wanted.has(row)) this.#setAside(row, this.series(slot));
    if (this.#absent?.size === 0) this.#absent = undefined;
    // The columns of a table mostly have the same rows, and one list serves them all.
    this.#rows = [...this.device.columns.values()].find((other) => other.hasRows(rows))?.rows ?? rows;
    this.#records = records;
    this.#lent = false;
    this.dropIndex();
  }

  /** Forgets the series that were last seen before `cutoff`. */
  expire(cutoff: number): void {
    const kept = this.#rows.filter((_, slot) => this.series(slot).seenAt >= cutoff);
    if (kept.length < this.#rows.length) this.arrange(kept);
    const absent = this.#absent;
    if (absent === undefined) return;
    for (const row of absent.rows) {
      if ((absent.find(row)?.seenAt ?? 0) >= cutoff) continue;
      absent.delete(row);
      for (const byRow of [this.twinHistories, this.packetSizes, ...(this.wrappedRows?.values() ?? [])])
        byRow?.delete(row);
    }
    if (absent.size === 0) this.#absent = undefined;
  }

  /** The saved part of the records of these rows, or of all. */
  pack(only?: Iterable<string>): PackedSeries {
    const asked = only === undefined ? [...this.#rows, ...(this.#absent?.rows ?? [])] : [...only];
    const rows: string[] = [];
    const bytes = Buffer.allocUnsafe(asked.length * SAVED_BYTES);
    const saved = dataViewOf(bytes);
    for (const [at, row] of asked.entries()) {
      const series = this.find(row, at);
      if (series === undefined) continue;
      series.write(saved, rows.length * SAVED_BYTES);
      rows.push(row);
    }
    this.dropIndex();
    return { rows, bytes: bytes.subarray(0, rows.length * SAVED_BYTES) };
  }

  /** The first rows to be loaded get slots, since they are most likely those of the next scrape. */
  unpack({ rows, bytes }: PackedSeries): void {
    const isFirst = this.size === 0;
    if (isFirst) this.arrange(rows);
    const saved = dataViewOf(bytes);
    for (const [at, row] of rows.entries()) {
      if (this.find(row, at) === undefined) this.#setAside(row, BLANK);
      this.find(row, at)?.read(saved, at * SAVED_BYTES);
    }
    if (isFirst) this.compact();
  }

  #setAside(row: string, series: Series): void {
    this.#absent ??= new AbsentSeries();
    this.#absent.add(row, series);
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
