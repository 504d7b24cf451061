/** The output of Net-SNMP's `snmpwalk`, with or without MIBs loaded: `OID = TYPE: value`. */

import { ipAddressOf, type NumberType, parseIpAddress, parseNumber, type RecordedItem } from './fields.ts';
import type { WireValue } from './model.ts';
import { type FindNode, parseNamedOid } from './named-oid.ts';
import { float, hex, NULL, octets, oid, opaque, parseHex } from './values.ts';

const VALUE_START =
  /^\s*(\.?(?:\d+|iso)(?:\.\d+)+|(?:[\w-]+::[\w-]+|[a-z][\w-]*(?=\.\d)|sysUpTimeInstance)(?:"[^"]*"|'[^']*'|[^\s"'])*) =(?: |$)/;
const WRONG_TYPE = /^Wrong Type \(should be [^)]*\): /;
const ABSENT = /^(No more variables|No Such (Object|Instance))/;
/** What the programs print besides values, and people's comments. */
const REMARK = /^(#|End of MIB|Timeout: |Error in packet|Error: OID not increasing)/;
const QUOTED = /^"((?:[^"\\]|\\.)*)"/s;
const HEX_LINE = /^\s*([\dA-F]{2}\s*)+$/i;

const NUMBER_TYPES: ReadonlyMap<string, NumberType> = new Map([
  ['INTEGER', 'integer'],
  ['Counter32', 'counter32'],
  ['Counter64', 'counter64'],
  ['Gauge32', 'gauge32'],
  ['Unsigned32', 'gauge32'],
  ['UInteger32', 'gauge32'],
  ['Timeticks', 'timeTicks'],
]);

export function isSnmpwalkLine(line: string): boolean {
  return VALUE_START.test(line);
}

export function* snmpwalkItems(
  lines: readonly string[],
  encoding: BufferEncoding,
  findNode?: FindNode,
): Generator<RecordedItem> {
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? '';
    const end = endOfValue(lines, at);
    const written = lines.slice(at, end).join('\n');
    if (line.trim() !== '' && !REMARK.test(line))
      yield { line: at + 1, parse: () => parseItem(written, encoding, findNode) };
    at = end;
  }
}

/** The position after the last line of the value that starts at `first`. */
function endOfValue(lines: readonly string[], first: number): number {
  const line = lines[first] ?? '';
  if (!VALUE_START.test(line)) return first + 1;
  const start = line.replace(VALUE_START, '').replace(WRONG_TYPE, '');
  if (start.startsWith('STRING: "')) return endOfQuoted(lines, first, start.slice('STRING: "'.length));
  const continues = (next: string): boolean => {
    if (VALUE_START.test(next) || REMARK.test(next)) return false;
    return /^(STRING|BITS):/.test(start) || (/^(Hex-STRING|OPAQUE):/.test(start) && HEX_LINE.test(next));
  };
  let end = first + 1;
  while (end < lines.length && continues(lines[end] ?? '')) end++;
  // The file's last line ending is not part of a value.
  return end === lines.length && end > first + 1 && lines.at(-1) === '' ? end - 1 : end;
}

/** A string that is never closed costs only its first line, even where a later value has a quote. */
function endOfQuoted(lines: readonly string[], first: number, opening: string): number {
  for (let at = first; at < lines.length; at++) {
    const line = (at === first ? opening : (lines[at] ?? '')).replace(/\\./g, '');
    if (!line.includes('"')) continue;
    return at > first && VALUE_START.test(line) && / (STRING: )?"/.test(line) ? first + 1 : at + 1;
  }
  return first + 1;
}

function parseItem(
  item: string,
  encoding: BufferEncoding,
  findNode?: FindNode,
): [string, WireValue] | undefined {
  const [start, name = ''] = VALUE_START.exec(item) ?? [];
  if (start === undefined) throw new RangeError('expected OID = TYPE: value');
  const written = item.slice(start.length).replace(WRONG_TYPE, '');
  return ABSENT.test(written)
    ? undefined
    : [parseNamedOid(name, findNode), parseValue(written, encoding, findNode)];
}

function parseValue(written: string, encoding: BufferEncoding, findNode?: FindNode): WireValue {
  const [, type, body = ''] = /^([A-Za-z][\w -]*): ?(.*)$/s.exec(written) ?? [];
  if (type === undefined) return parseUntyped(written.trim());
  const numberType = NUMBER_TYPES.get(type);
  if (numberType !== undefined) return parseNumber(numberType, digitsOf(body.trim()));
  switch (type) {
    case 'STRING':
      return body.startsWith('"') ? parseQuoted(body, encoding) : parseHinted(body, encoding);
    case 'Hex-STRING':
      return hex(body);
    case 'BITS':
      return parseBits(body);
    case 'OID':
      return oid(parseNamedOid(body, findNode));
    case 'IpAddress':
      return parseIpAddress(body);
    case 'Network Address':
      return ipAddressOf(parseHex(body));
    case 'OPAQUE':
      return opaque(parseHex(body));
    case 'Opaque':
      return parseOpaque(body.trim());
    default:
      throw new RangeError(`the type "${type}" is unknown`);
  }
}

/** With -Ot, TimeTicks are a bare number. */
function parseUntyped(written: string): WireValue {
  if (written === '""') return octets(Buffer.alloc(0));
  if (written === 'NULL') return NULL;
  if (/^\d+$/.test(written)) return parseNumber('timeTicks', written);
  throw new RangeError('the value has no type (snmpwalk must run without -Oq or -OQ)');
}

/** From `up(1)`, `(500) 0:00:05.00` and `30 seconds`; and from `23.5`, which is 235 under the hint "d-1". */
function digitsOf(body: string): string {
  const labelled = /^[\w-]*\((-?\d+)\)/.exec(body)?.[1];
  return labelled ?? /^(-?\d*\.?\d+)(\s|$)/.exec(body)?.[1]?.replace('.', '') ?? body;
}

function parseQuoted(body: string, encoding: BufferEncoding): WireValue {
  const inner = QUOTED.exec(body)?.[1];
  if (inner === undefined) throw new RangeError('the string has no closing quote');
  return octets(Buffer.from(inner.replace(/\\(["\\])/g, '$1'), encoding));
}

/** Without quotes, the string went through a DISPLAY-HINT. Those of MAC addresses and dates are undone. */
function parseHinted(body: string, encoding: BufferEncoding): WireValue {
  const trimmed = body.trim();
  if (/^[\da-f]{1,2}(:[\da-f]{1,2}){5}$/.test(trimmed)) {
    return octets(Buffer.from(trimmed.split(':').map((byte) => Number.parseInt(byte, 16))));
  }
  if (/^\d+-\d\d?-\d\d?,\d\d?:\d\d?:\d\d?\.\d+(,[-+]\d\d?:\d\d?)?$/.test(trimmed)) {
    const [year = 0, ...fields] = trimmed.split(/\D+/).map(Number);
    const direction = /,([-+])/.exec(trimmed)?.[1];
    if (direction !== undefined) fields.splice(6, 0, direction.charCodeAt(0));
    return octets(Buffer.from([year >> 8, year, ...fields]));
  }
  return octets(Buffer.from(body, encoding));
}

/** The bytes in upper-case hex come first, then the bits that are set, each by its name or its number. */
function parseBits(body: string): WireValue {
  const words = body.split(/\s+/).filter((word) => word !== '');
  const bytes: string[] = [];
  let setBits = 0;
  for (const word of words) {
    // Bit 10 looks like a byte, but each set bit has a word of its own at the end.
    if (!/^[\dA-F]{2}$/.test(word) || bytes.length + setBits >= words.length) break;
    bytes.push(word);
    setBits += Number.parseInt(word, 16).toString(2).replaceAll('0', '').length;
  }
  return hex(bytes.join(''));
}

function parseOpaque(body: string): WireValue {
  const [, type, digits] = /^(Float|Double): (-?\d+(?:\.\d+)?)(?:\s|$)/.exec(body) ?? [];
  if (type === undefined) throw new RangeError('the Opaque holds no finite Float or Double');
  return float(type === 'Float' ? Math.fround(Number(digits)) : Number(digits));
}
