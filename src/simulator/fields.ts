/** What both recording formats write alike. Each parser throws a RangeError that says what is wrong. */

import { isWalkable, toArcs } from '../common/oid.ts';
import { encodeElement, Tag } from '../snmp/codec/ber.ts';
import type { Value } from '../snmp/model.ts';
import type { WireValue } from './model.ts';
import { counter64, ipAddress, raw } from './values.ts';

/** One value of a recording, not yet parsed. */
export interface RecordedItem {
  readonly line: number;
  /** Undefined when the text says that there is no value. */
  parse(): readonly [oid: string, value: WireValue] | undefined;
}

export type NumberType = keyof typeof RANGES;

/** An INTEGER may pass 2^31, since agents do send unsigned numbers in it. */
const RANGES = {
  integer: [-(2n ** 31n), 2n ** 32n],
  counter32: [0n, 2n ** 32n],
  gauge32: [0n, 2n ** 32n],
  timeTicks: [0n, 2n ** 32n],
  counter64: [0n, 2n ** 64n],
} as const;

export function parseNumber(type: NumberType, digits: string): Value {
  if (!/^\s*[-+]?\d+\s*$/.test(digits)) throw new RangeError('the value is not a whole number');
  const value = BigInt(digits);
  const [lowest, limit] = RANGES[type];
  if (value < lowest || value >= limit) throw new RangeError(`the value is out of range for ${type}`);
  return type === 'counter64' ? counter64(value) : { type, value: Number(value) };
}

/** Net-SNMP writes the first arc as a word when it has no MIBs. */
export function parseOid(written: string): string {
  const oid = written
    .trim()
    .replace(/^\.?iso\b/, '1')
    .replace(/^\./, '');
  if (!/^\d+(\.\d+)+$/.test(oid)) throw new RangeError('the OID is not numeric (snmpwalk needs -On)');
  if (!isWalkable(oid)) throw new RangeError('the OID is out of range');
  return /(^|\.)0\d/.test(oid) ? toArcs(oid).join('.') : oid;
}

export function parseIpAddress(dotted: string): Value {
  const parts = /^\d+(\.\d+){3}$/.test(dotted.trim()) ? toArcs(dotted) : undefined;
  if (parts === undefined || parts.some((part) => part > 255))
    throw new RangeError('the value is not an IPv4 address');
  return ipAddress(parts.join('.'));
}

/** One of the wrong size is replayed as the device sent it. */
export function ipAddressOf(bytes: Buffer): WireValue {
  return bytes.length === 4 ? ipAddress(bytes.join('.')) : raw(encodeElement(Tag.ipAddress, [bytes]));
}
