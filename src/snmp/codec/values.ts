/** Decodes one value, and repairs the encodings that have only one possible meaning. */

import type { Cell } from '../model.ts';
import { readInteger, readOid, Tag } from './ber.ts';
import { isWholeOid, NO_VALUE, type Varbind } from './pdu.ts';

/** UInteger32, which RFC 1442 had and its successors dropped. */
const OLD_UNSIGNED_TAG = 0x47;
/** Types wrapped in an Opaque, from draft-perkins-opaque-01. Each follows the byte 9f. */
const Wrapped = { marker: 0x9f, counter64: 0x76, float: 0x78, double: 0x79, unsigned64: 0x7b } as const;
const KNOWN_TAGS: ReadonlySet<number> = new Set([...Object.values(Tag), OLD_UNSIGNED_TAG]);
const UNSIGNED_32 = 2 ** 32;

/** Undefined when the value cannot be read with certainty. */
export function readCell(bytes: Buffer, varbind: Varbind, index: string): Cell | undefined {
  const { tag, valueStart: start, valueEnd, end } = varbind;
  // Some agents count a string's terminating NUL in its length, but do not send it.
  if (tag === Tag.octets && (valueEnd === end || valueEnd === end + 1)) {
    return { type: 'octets', value: bytes.subarray(start, end), index };
  }
  if (valueEnd !== end) return undefined;
  switch (tag) {
    case Tag.counter32:
      return readUnsigned(bytes, start, end, 'counter32', index);
    case Tag.counter64:
      return readCounter64(bytes, start, end, index);
    case Tag.integer:
      return readSigned(bytes, start, end, index);
    case Tag.gauge32:
    case OLD_UNSIGNED_TAG:
      return readUnsigned(bytes, start, end, 'gauge32', index);
    case Tag.timeTicks:
      return readUnsigned(bytes, start, end, 'timeTicks', index);
    case Tag.oid:
      return isWholeOid(bytes, start, end)
        ? { type: 'oid', value: readOid(bytes, { start, end }), index }
        : undefined;
    case Tag.ipAddress:
      if (end - start !== 4) return undefined;
      return { type: 'ipAddress', value: bytes.subarray(start, end).join('.'), index };
    case Tag.opaque:
      return readOpaque(bytes.subarray(start, end), index);
    default:
      return undefined;
  }
}

/** Whether a value that `readCell` accepted breaks the encoding rules. */
export function wasRepaired(bytes: Buffer, { tag, valueStart: start, valueEnd, end }: Varbind): boolean {
  if (valueEnd !== end) return true;
  if (tag === Tag.integer) return end - start > 4 && readInteger(bytes, { start, end }) >= UNSIGNED_32 / 2;
  const unsigned = tag >= Tag.counter32 && tag !== Tag.opaque;
  return unsigned && (bytes[start] ?? 0) >= 0x80;
}

/** noSuchObject, noSuchInstance or endOfMibView. */
export function isException({ tag }: Varbind): boolean {
  return tag >= Tag.noSuchObject && tag <= Tag.endOfMibView;
}

export function hasUnknownType({ tag }: Varbind): boolean {
  return tag !== NO_VALUE && !KNOWN_TAGS.has(tag);
}

function readSigned(bytes: Buffer, start: number, end: number, index: string): Cell | undefined {
  const value = readInteger(bytes, { start, end });
  if (start === end || value < -UNSIGNED_32 / 2 || value >= UNSIGNED_32) return undefined;
  // An agent that holds a negative number in an unsigned variable sends it with a zero in front.
  return { type: 'integer', value: value | 0, index };
}

function readUnsigned(
  bytes: Buffer,
  start: number,
  end: number,
  type: 'counter32' | 'gauge32' | 'timeTicks',
  index: string,
): Cell | undefined {
  const value = magnitude(bytes, start, end);
  return start < end && value < UNSIGNED_32 ? { type, value, index } : undefined;
}

function readCounter64(bytes: Buffer, start: number, end: number, index: string): Cell | undefined {
  if (start === end) return undefined;
  const value = magnitude(bytes, start, end);
  if (value <= Number.MAX_SAFE_INTEGER) return { type: 'counter64', value, index };
  const exact = BigInt(`0x${bytes.toString('hex', start, end)}`);
  return exact < 2n ** 64n ? { type: 'counter64', value: exact, index } : undefined;
}

function readOpaque(content: Buffer, index: string): Cell | undefined {
  const type = content[0] === Wrapped.marker ? content[1] : undefined;
  const length = content[2] === content.length - 3 ? content[2] : undefined;
  switch (type) {
    case Wrapped.float:
      return length === 4 ? { type: 'float', value: content.readFloatBE(3), index } : undefined;
    case Wrapped.double:
      return length === 8 ? { type: 'float', value: content.readDoubleBE(3), index } : undefined;
    case Wrapped.counter64:
    case Wrapped.unsigned64:
      return length === undefined ? undefined : readCounter64(content, 3, content.length, index);
    default:
      return { type: 'opaque', value: content, index };
  }
}

/** Reads with no sign, as many agents leave out the zero that should precede a high first bit. */
function magnitude(bytes: Buffer, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 256 + (bytes[at] ?? 0);
  return value;
}
