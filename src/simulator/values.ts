/** Short ways to write values, and their form on the wire. */

import { encodeElement, encodeInteger, encodeOid, Tag } from '../snmp/codec/ber.ts';
import type { Value } from '../snmp/model.ts';
import type { WireValue } from './model.ts';

export const integer = (value: number): Value => ({ type: 'integer', value });
export const counter32 = (value: number): Value => ({ type: 'counter32', value });
export const gauge = (value: number): Value => ({ type: 'gauge32', value });
export const timeTicks = (value: number): Value => ({ type: 'timeTicks', value });
export const float = (value: number): Value => ({ type: 'float', value });
export const oid = (value: string): Value => ({ type: 'oid', value });
export const ipAddress = (value: string): Value => ({ type: 'ipAddress', value });
export const octets = (value: Buffer): Value => ({ type: 'octets', value });
export const text = (value: string): Value => octets(Buffer.from(value));
export const hex = (digits: string): Value => octets(parseHex(digits));

export function counter64(value: number | bigint): Value {
  return { type: 'counter64', value: value < 2 ** 53 ? Number(value) : BigInt(value) };
}

/** Tag, length and content, as bytes or in hex. */
export function raw(element: string | Buffer): WireValue {
  return { type: 'raw', value: typeof element === 'string' ? parseHex(element) : element };
}

export const NULL = raw('05 00');
export const NO_SUCH_OBJECT = raw('80 00');
export const NO_SUCH_INSTANCE = raw('81 00');
export const END_OF_MIB_VIEW = raw('82 00');

/** Spaces and colons may stand between the bytes. */
export function parseHex(digits: string): Buffer {
  const bare = digits.replace(/[\s:]/g, '');
  const bytes = Buffer.from(bare, 'hex');
  if (bytes.length * 2 !== bare.length) throw new RangeError('the value is not whole bytes in hex');
  return bytes;
}

/** The tags that Net-SNMP nests inside an Opaque, each with its length (draft-perkins-opaque-01). */
const FLOAT_HEADER = parseHex('9f 78 04');
const DOUBLE_HEADER = parseHex('9f 79 08');

/** The content of the Opaque that holds a number: single precision where that loses nothing. */
export function floatContent(value: number): Buffer {
  const single = Object.is(Math.fround(value), value);
  const number = Buffer.alloc(single ? 4 : 8);
  if (single) number.writeFloatBE(value);
  else number.writeDoubleBE(value);
  return Buffer.concat([single ? FLOAT_HEADER : DOUBLE_HEADER, number]);
}

/** A float where that gives the same bytes on the wire. */
export function opaque(content: Buffer): Value {
  if (content.length === 7 || content.length === 11) {
    const number = content.length === 7 ? content.readFloatBE(3) : content.readDoubleBE(3);
    if (floatContent(number).equals(content)) return float(number);
  }
  return { type: 'opaque', value: content };
}

export function encodeValue({ type, value }: WireValue): Buffer {
  switch (type) {
    case 'raw':
      return value;
    case 'octets':
    case 'opaque':
      return encodeElement(Tag[type], [value]);
    case 'float':
      return encodeElement(Tag.opaque, [floatContent(value)]);
    case 'oid':
      return encodeOid(value);
    case 'ipAddress':
      return encodeElement(Tag.ipAddress, [Buffer.from(value.split('.').map(Number))]);
    default:
      return encodeInteger(value, Tag[type]);
  }
}
