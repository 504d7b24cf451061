import { type Element, readElement, readInteger, readOid, Tag } from '../snmp/codec/ber.ts';

export class MalformedMessage extends Error {}

/** RFC 2578 section 3.5 allows 128 arcs, of up to five bytes each. */
const MAX_OID_BYTES = 128 * 5;

/** Reads a run of BER elements in order, and throws MalformedMessage at anything unexpected. */
export class Reader {
  readonly #bytes: Buffer;
  readonly #end: number;
  #offset: number;

  constructor(bytes: Buffer, start = 0, end = bytes.length) {
    this.#bytes = bytes;
    this.#offset = start;
    this.#end = end;
  }

  get done(): boolean {
    return this.#offset >= this.#end;
  }

  get nextTag(): number | undefined {
    return this.done ? undefined : this.#bytes[this.#offset];
  }

  /** A reader of what the next element holds. */
  enter(tag: number = Tag.sequence): Reader {
    const { start, end } = this.#take(tag);
    return new Reader(this.#bytes, start, end);
  }

  integer(): number {
    return readInteger(this.#bytes, this.#take(Tag.integer, 1, 5));
  }

  /** A view of the message's own bytes, not a copy. */
  octets(): Buffer {
    const { start, end } = this.#take(Tag.octets);
    return this.#bytes.subarray(start, end);
  }

  oid(): string {
    const oid = readOid(this.#bytes, this.#take(Tag.oid, 1, MAX_OID_BYTES));
    // An arc of very many bytes reads as 1e+30 or Infinity.
    if (!/^[\d.]+$/.test(oid)) throw new MalformedMessage();
    return oid;
  }

  #take(tag: number, minLength = 0, maxLength = Number.POSITIVE_INFINITY): Element {
    const element = readElement(this.#bytes, this.#offset);
    if (element?.tag !== tag || element.end > this.#end) throw new MalformedMessage();
    const length = element.end - element.start;
    if (length < minLength || length > maxLength) throw new MalformedMessage();
    this.#offset = element.end;
    return element;
  }
}
