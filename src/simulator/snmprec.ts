/** snmpsim's format: `OID|tag|value`, where the tag is BER's in decimal, with `x` after it for hex. */

import { encodeElement, Tag } from '../snmp/codec/ber.ts';
import type { Value } from '../snmp/model.ts';
import {
  ipAddressOf,
  type NumberType,
  parseIpAddress,
  parseNumber,
  parseOid,
  type RecordedItem,
} from './fields.ts';
import type { WireValue } from './model.ts';
import { floatContent, NULL, octets, oid, opaque, parseHex, raw } from './values.ts';

const NUMBER_TYPES: readonly NumberType[] = ['integer', 'counter32', 'gauge32', 'timeTicks', 'counter64'];
const ABSENT_TAGS: readonly number[] = [Tag.noSuchObject, Tag.noSuchInstance, Tag.endOfMibView];
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** With no line ending. Text is written in hex unless it is plain ASCII that no editor would trim. */
export function formatSnmprecLine(name: string, { type, value }: Value): string {
  if (type === 'float') return `${name}|${Tag.opaque}x|${floatContent(value).toString('hex')}`;
  if (type !== 'octets' && type !== 'opaque') return `${name}|${Tag[type]}|${value}`;
  const text = value.toString('latin1');
  const plain = type === 'octets' && /^[ -~]*$/.test(text) && text === text.trim();
  return plain ? `${name}|${Tag.octets}|${text}` : `${name}|${Tag[type]}x|${value.toString('hex')}`;
}

export function* snmprecItems(lines: readonly string[], encoding: BufferEncoding): Generator<RecordedItem> {
  for (const [at, line] of lines.entries()) {
    if (!/^\s*(#|$)/.test(line)) yield { line: at + 1, parse: () => parseLine(line, encoding) };
  }
}

function parseLine(line: string, encoding: BufferEncoding): [string, WireValue] | undefined {
  const match = /^([^|]*)\|(\d*)([xe]?)(?::([^|]*))?\|(.*)$/s.exec(line);
  if (match === null) throw new RangeError('expected OID|tag|value');
  const [, name = '', tag = '', form = '', variation, written = ''] = match;
  if (ABSENT_TAGS.includes(Number(tag))) return undefined;
  const field = variation === undefined ? { form, written } : firstValue(variation, form, written);
  if (tag === '') throw new RangeError('the tag is missing');
  const value =
    field.form === ''
      ? fromText(Number(tag), field.written, encoding)
      : fromBytes(
          Number(tag),
          field.form === 'x' ? parseHex(field.written) : unescapeBytes(field.written, encoding),
        );
  return [parseOid(name), value];
}

/** A variation module makes snmpsim compute a value. Where the line gives a first one, that is served. */
function firstValue(variation: string, form: string, parameters: string): { form: string; written: string } {
  const parameter = (name: string): string | undefined =>
    new RegExp(`(?:^|,)${name}=([^,]*)`).exec(parameters)?.[1];
  const hexValue = parameter('hexvalue');
  if (hexValue !== undefined) return { form: 'x', written: hexValue };
  const written =
    variation === 'numeric' ? (parameter('initial') ?? parameter('min') ?? '0') : parameter('value');
  if (written === undefined) throw new RangeError("the value comes from one of snmpsim's variation modules");
  return { form, written };
}

function fromText(tag: number, written: string, encoding: BufferEncoding): WireValue {
  const numberType = NUMBER_TYPES.find((type) => Tag[type] === tag);
  if (numberType !== undefined) return parseNumber(numberType, written);
  if (tag === Tag.oid) return oid(parseOid(written));
  // snmpsim writes an address whose four bytes are all printable as those characters.
  if (tag === Tag.ipAddress && written.length !== 4) return parseIpAddress(written);
  return fromBytes(tag, Buffer.from(written, encoding));
}

/** For the types that are not strings, the bytes are the content as it was on the wire. */
function fromBytes(tag: number, bytes: Buffer): WireValue {
  if (tag === Tag.octets) return octets(bytes);
  if (tag === Tag.opaque) return opaque(bytes);
  if (tag === Tag.ipAddress) return ipAddressOf(bytes);
  if (tag === Tag.null) return NULL;
  if (tag === Tag.oid || NUMBER_TYPES.some((type) => Tag[type] === tag))
    return raw(encodeElement(tag, [bytes]));
  throw new RangeError(`the tag ${tag} is not an SNMP type`);
}

/** The `e` form has the escapes of a Python string. */
function unescapeBytes(written: string, encoding: BufferEncoding): Buffer {
  const bytes = Buffer.from(written, encoding).toString('latin1');
  const plain = bytes.replace(/\\(x[\da-fA-F]{2}|[0-7]{1,3}|[nrt\\'"])/g, (_, code: string) => {
    if (code.startsWith('x')) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    return /\d/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code);
  });
  return Buffer.from(plain, 'latin1');
}
