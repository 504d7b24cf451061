import { contentEnd, contentStart, readInteger, Tag } from './ber.ts';

/**
 * Reads a header's fields one after another. Once a field is missing, of another type or cut short,
 * `sound` is false and what is read means nothing, so a caller need check only once, at the end.
 */
export class Fields {
  sound = true;
  offset = 0;
  readonly #bytes: Buffer;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  /** Steps into an element, and gives its stated end, which lies past the bytes if they were cut. */
  enter(tag: number): number {
    const { offset } = this;
    const start = contentStart(this.#bytes, offset);
    if (start < 0 || this.#bytes[offset] !== tag) this.sound = false;
    this.offset = start < 0 ? this.#bytes.length : start;
    return start < 0 ? this.offset : contentEnd(this.#bytes, offset, start);
  }

  integer(): number {
    const start = this.#skip(Tag.integer);
    const value = readInteger(this.#bytes, { start, end: this.offset });
    if (start === this.offset || !Number.isSafeInteger(value)) this.sound = false;
    return value;
  }

  /** The content itself, not a copy. */
  octets(tag: number = Tag.octets): Buffer {
    return this.#bytes.subarray(this.#skip(tag), this.offset);
  }

  rest(): Buffer {
    return this.#bytes.subarray(this.offset);
  }

  #skip(tag: number): number {
    const end = this.enter(tag);
    const start = this.offset;
    if (end > this.#bytes.length) this.sound = false;
    this.offset = Math.min(end, this.#bytes.length);
    return start;
  }
}
