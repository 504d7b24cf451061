/** The records of one column's series in memory, and their bytes on disk. */

export const Field = {
  last: 0,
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

export const SAVED_BYTES = 56;

/**
 * Most fields are the same in all of a column's series, such as when they were read, and in a column of errors even
 * the values are. Such a field is held once, which saves over half of the memory.
 */
export class Records {
  #length: number;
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
    else if (!Object.is(value, this.get(field, slot))) this.#separate(field)[slot] = value;
  }

  /** The value that every series has. Only after `compact` does undefined mean that they differ. */
  common(field: Field): number | undefined {
    return this.#own[field] === undefined ? this.#common[field] : undefined;
  }

  /** A copy of the field, for the first `count` series. */
  list(field: Field, count: number): number[] {
    return this.#own[field]?.slice(0, count) ?? doubles(count, this.#common[field] as number);
  }

  /** Gives the slot of a further record, whose fields are yet to be set. */
  append(): number {
    for (const own of this.#own) own?.push(0);
    return this.#length++;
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

  /** The layout is part of the file format. */
  write(slot: number, saved: DataView, at: number): void {
    saved.setFloat64(at, this.get(Field.last, slot), true);
    saved.setFloat64(at + 8, this.get(Field.offset, slot), true);
    saved.setFloat64(at + 16, this.get(Field.seenAt, slot), true);
    saved.setFloat64(at + 24, this.get(Field.startTime, slot), true);
    saved.setFloat64(at + 32, this.get(Field.rawStartTime, slot), true);
    saved.setFloat32(at + 40, this.get(Field.rate, slot), true);
    saved.setUint32(at + 44, this.get(Field.dip, slot), true);
    saved.setUint32(at + 48, this.get(Field.boot, slot), true);
    saved.setUint32(at + 52, this.get(Field.discontinuity, slot), true);
  }

  read(slot: number, saved: DataView, at: number): void {
    this.set(Field.last, slot, saved.getFloat64(at, true));
    this.set(Field.offset, slot, saved.getFloat64(at + 8, true));
    this.set(Field.seenAt, slot, saved.getFloat64(at + 16, true));
    this.set(Field.startTime, slot, saved.getFloat64(at + 24, true));
    this.set(Field.rawStartTime, slot, saved.getFloat64(at + 32, true));
    this.set(Field.rate, slot, saved.getFloat32(at + 40, true));
    this.set(Field.dip, slot, saved.getUint32(at + 44, true));
    this.set(Field.boot, slot, saved.getUint32(at + 48, true));
    this.set(Field.discontinuity, slot, saved.getUint32(at + 52, true));
  }

  #separate(field: Field): number[] {
    const own = this.list(field, this.#length);
    this.#own[field] = own;
    return own;
  }
}

/** NaN goes in first, so that V8 gives all these arrays one form, and reads them with the same code. */
function doubles(length: number, value: number): number[] {
  const values = new Array<number>(length);
  if (length > 0) values[0] = Number.NaN;
  for (let at = 0; at < length; at++) values[at] = value;
  return values;
}

function isConstant(values: readonly number[]): boolean {
  for (let at = 1; at < values.length; at++) if (!Object.is(values[at], values[0])) return false;
  return true;
}
