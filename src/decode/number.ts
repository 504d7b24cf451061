/** A value as a sample's number. Undefined means that the metric cannot use it. */
import type { Value } from '../snmp/model.ts';
import { datePatternReader } from './date-pattern.ts';
import { readDateAndTime, readNtpTimestamp } from './dates.ts';
import type { Format, ValueType } from './format.ts';
import { textReader, unpadded } from './text.ts';

export type NumberReader = (value: Value) => number | undefined;

const EXACT_RANGE = 2n ** 53n;

export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const NUMBER_TYPES: readonly ValueType[] = [
  'gauge',
  'counter',
  'Float',
  'Double',
  'DateAndTime',
  'ParseDateAndTime',
  'NTPTimeStamp',
];

export function isNumberType(type: ValueType): boolean {
  return NUMBER_TYPES.includes(type);
}

/** With `wrapLarge`, a Counter64 is taken modulo 2^53, so that a float holds every step of it. */
export function numberReader(format: Format, wrapLarge = true): NumberReader {
  const readOctets = timeReader(format);
  if (readOctets !== undefined)
    return (value) => (value.type === 'octets' ? readOctets(value.value) : undefined);
  const unsigned = format.unsigned === true;
  return ({ type, value }) => {
    if (typeof value === 'number') return unsigned && value < 0 && type === 'integer' ? value >>> 0 : value;
    if (typeof value === 'bigint') return Number(wrapLarge ? value % EXACT_RANGE : value);
    return type === 'octets'
      ? readDecimal(unpadded(value), wrapLarge && format.type === 'counter')
      : undefined;
  };
}

/** Agents send numbers as text, above all those with a fraction, for which SNMP has no type. */
function readDecimal(text: string, wrapLarge: boolean): number | undefined {
  if (wrapLarge && /^\d{16,20}$/.test(text)) return Number(BigInt(text) % EXACT_RANGE);
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function timeReader({
  type,
  datePattern,
  charset,
}: Format): ((bytes: Buffer) => number | undefined) | undefined {
  if (type === 'DateAndTime') return readDateAndTime;
  if (type === 'NTPTimeStamp') return readNtpTimestamp;
  if (type !== 'ParseDateAndTime') return undefined;
  const [readDate, readText] = [datePatternReader(datePattern ?? ''), textReader(charset)];
  return (bytes) => readDate(readText(bytes));
}
