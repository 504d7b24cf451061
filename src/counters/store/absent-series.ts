import { Records } from './records.ts';
import { Series } from './series.ts';

/**
 * The series of a column that its last scrape lacked. They may come back, so they are kept until they expire, and a
 * device whose interfaces come and go has far more of them than of live ones. No scrape goes through them all.
 */
export class AbsentSeries {
  readonly #records = new Records(0);
  readonly #slots = new Map<string, number>();
  readonly #freeSlots: number[] = [];

  get size(): number {
    return this.#slots.size;
  }

  get rows(): Iterable<string> {
    return this.#slots.keys();
  }

  find(row: string): Series | undefined {
    const slot = this.#slots.get(row);
    return slot === undefined ? undefined : new Series(this.#records, slot);
  }

  add(row: string, series: Series): void {
    const slot = this.#freeSlots.pop() ?? this.#records.append();
    this.#slots.set(row, slot);
    new Series(this.#records, slot).copyFrom(series);
  }

  delete(row: string): void {
    const slot = this.#slots.get(row);
    if (slot !== undefined) this.#freeSlots.push(slot);
    this.#slots.delete(row);
  }
}
