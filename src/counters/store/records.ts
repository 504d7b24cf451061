/** The records of one column's series in memory, and their bytes on disk. */

export const Field = {
  reading: 0,
  offset: 1,
  seenAt: 2,
  startTime: 3,
  rawStartTime: 4,
  rate: 5,
  dip: 6,
  boot: 7,
  discontinuity: 8,
  base: 9,
  rebaseStartTime: 10,
  flags: 11,
} as const;
export type Field = (typeof Field)[keyof typeof Field];

const FIELDS: readonly Field[] = Object.values(Field);

/** The layout of a saved record is part of the file format. */
const SAVED = [
  { field: Field.reading, offset: 0, type: 'float64' },
  { field: Field.offset, offset: 8, type: 'float64' },
  { field: Field.seenAt, offset: 16, type: 'float64' },
  { field: Field.startTime, offset: 24, type: 'float64' },
  { field: Field.rawStartTime, offset: 32, type: 'float64' },
  { field: Field.rate, offset: 40, type: 'float32' },
  { field: Field.dip, offset: 44, type: 'uint32' },
  { field: Field.boot, offset: 48, type: 'uint32' },
  { field: Field.discontinuity, offset: 52, type: 'uint32' },
] as const;
export const SAVED_BYTES = 56;

/**
 * Most fields are the same in all of a column's series, such as when they were read, and in a column of errors even
 * the values are. Such a field is held once, which saves three quarters of the memory.
 */
export class Records {
  readonly #length: number;
  /** By field: the value of every series, unless they have `own` ones. */
  readonly #common: number[];
  readonly #own: (number[] | undefined)[];

  constructor(length: number, from?: Records) {
    this.#length = length;
    this.#common = from === undefined ? doubles(FIELDS.length, 0) : from.#common.slice();
    this.#own = FIELDS.map((field) => (from === undefined ? undefined : from.#own[field]?.slice()));
  }

  get(field: Field, slot: number): number {
    const own = this.#own[field];
    return (own === undefined ? this.#common[field] : own[slot]) as number;
  }

  set(field: Field, slot: number, value: number): void {
    const own = this.#own[field];
    if (own !== undefined) own[slot] = value;
    else if (!Object.is(value, this.#common[field])) this.#separate(field)[slot] = value;
  }

  copy(): Records {
    return new Records(this.#length, this);
  }

  copyRecord(slot: number, from: Records, fromSlot: number): void {
    for (const field of FIELDS) this.set(field, slot, from.get(field, fromSlot));
  }

  /** Goes back to one value for each field that no longer differs between the series. */
  compact(): void {
    for (const field of FIELDS) {
      const own = this.#own[field];
      if (own === undefined || !isConstant(own)) continue;
      this.#common[field] = own[0] as number;
      this.#own[field] = undefined;
    }
  }

  write(slot: number, saved: DataView, at: number): void {
    for (const { field, offset, type } of SAVED) {
      const value = this.get(field, slot);
      if (type === 'float64') saved.setFloat64(at + offset, value, true);
      else if (type === 'float32') saved.setFloat32(at + offset, value, true);
      else saved.setUint32(at + offset, value, true);
    }
  }

  read(slot: number, saved: DataView, at: number): void {
    for (const { field, offset, type } of SAVED) {
      if (type === 'float64') this.set(field, slot, saved.getFloat64(at + offset, true));
      else if (type === 'float32') this.set(field, slot, saved.getFloat32(at + offset, true));
      else this.set(field, slot, saved.getUint32(at + offset, true));
    }
  }

  #separate(field: Field): number[] {
    const own = doubles(this.#length, this.#common[field] as number);
    this.#own[field] = own;
    return own;
  }
}

/** NaN goes in first, so that V8 gives all these arrays one form, and reads them with the same code. */
function doubles(length: number, value: number): number[] {
  const values = new Array<number>(length);
  values[0] = Number.NaN;
  for (let at = 0; at < length; at++) values[at] = value;
  return values;
}

function isConstant(values: readonly number[]): boolean {
  for (let at = 1; at < values.length; at++) if (!Object.is(values[at], values[0])) return false;
  return true;
}
