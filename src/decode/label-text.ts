/** A value as a label's text, in the forms that snmp_exporter gives. Undefined means that it has none. */
import type { Value } from '../snmp/model.ts';
import { readIPv4, readIPv6, readMac, readZoned } from './addresses.ts';
import { hintReader } from './display-hint.ts';
import { type Format, isIntegerType, SUBTYPES, type ValueType } from './format.ts';
import { isNumberType, numberReader } from './number.ts';
import { printableReader, textReader, toHex } from './text.ts';

/** `subtype` is the value of the object before it, for the types that have one. */
export type LabelReader = (value: Value, subtype?: number) => string | undefined;

type OctetsReader = (bytes: Buffer, subtype?: number) => string | undefined;

export function labelReader(format: Format): LabelReader {
  const readOctets = octetsReader(format);
  const readNumber = numberReader({ ...format, type: 'gauge' });
  const words = format.type === 'EnumAsInfo' || format.type === 'EnumAsStateSet' ? format.enums : undefined;
  return (value, subtype) => {
    switch (value.type) {
      case 'octets':
      case 'opaque':
        return readOctets(value.value, subtype);
      case 'oid':
      case 'ipAddress':
        return value.value;
      case 'counter64':
        return String(value.value);
      case 'float':
        return shortestDigits(value.value);
      default: {
        const number = readNumber(value) ?? value.value;
        return words?.get(number) ?? String(number);
      }
    }
  };
}

/** In BITS, bit 0 is the first octet's highest. */
export function isBitSet(bytes: Buffer, position: number): boolean {
  return ((bytes[position >> 3] ?? 0) & (0x80 >> (position & 7))) !== 0;
}

function octetsReader(format: Format): OctetsReader {
  const { type } = format;
  const readText = textReader(format.charset);
  const hinted = format.displayHint === undefined ? undefined : hintReader(format.displayHint, readText);
  if (hinted !== undefined) return hinted;
  const subtypes = SUBTYPES[type];
  if (subtypes !== undefined) return subtypedReader(format, subtypes);
  if (isIntegerType(type) || isNumberType(type)) {
    const readNumber = numberReader(format);
    return (value) => readNumber({ type: 'octets', value })?.toString();
  }
  switch (type) {
    case 'DisplayString':
      return readText;
    case 'PhysAddress48':
      return readMac;
    case 'InetAddressIPv4':
      return readIPv4;
    case 'InetAddressIPv6':
      return readIPv6;
    case 'InetAddressIPv4z':
      return (bytes) => readZoned(bytes, 4);
    case 'InetAddressIPv6z':
      return (bytes) => readZoned(bytes, 16);
    default: {
      if (type !== 'OctetString' || !format.octetsAsText) return asHex;
      const readPrintable = printableReader(format.charset);
      return (bytes) => readPrintable(bytes) ?? asHex(bytes);
    }
  }
}

function subtypedReader(format: Format, subtypes: ReadonlyMap<number, ValueType>): OctetsReader {
  const readers = new Map(
    [...subtypes].map(([subtype, type]) => [subtype, octetsReader({ ...format, type })]),
  );
  return (bytes, subtype) => readers.get(subtype ?? 0)?.(bytes) ?? asHex(bytes);
}

/** A single-precision number needs only the digits that tell it from other singles. */
function shortestDigits(number: number): string {
  const tries = Array.from({ length: 9 }, (_, at) => Number(number.toPrecision(at + 1)));
  return String(tries.find((short) => Math.fround(short) === number) ?? number);
}

function asHex(bytes: Buffer): string {
  return bytes.length === 0 ? '' : `0x${toHex(bytes)}`;
}
