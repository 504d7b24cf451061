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
/** With -OT, each line of hex ends with its characters in brackets. */
const HEX_LINE = /^\s*([\dA-F]{2}\s*)+(\[.*\]\s*)?$/i;
/** What a paste from a terminal has between the values. A command may hold a community. */
const SHELL_LINES = [
  /(^|[\s/\\>$#])snmp(bulk)?(walk|get|getnext|table)(\.exe)?\s/,
  /^(\(\S+\) )?\[?[\w.-]+@[\w.-]+([: ][^$#%>]*)?[$#%>](\s|$)/,
  /^(PS |[A-Z]:\\)[^>]*>/,
  /^([\w.:~/()-]+ ?)?[$#>]\s*$/,
  /^([$%❯➜](\s|$)|```|\^C)/,
];
const UP_TIME = /^(\.?1|iso)\.3\.6\.1\.2\.1\.1\.3\.0$|sysUpTime/;

/** What holds for a whole file. */
interface Style {
  readonly encoding: BufferEncoding;
  readonly findNode?: FindNode;
  readonly hasBareTicks: boolean;
}

const NUMBER_TYPES: ReadonlyMap<string, NumberType> = new Map([
  ['integer', 'integer'],
  ['integer32', 'integer'],
  ['counter', 'counter32'],
  ['counter32', 'counter32'],
  ['counter64', 'counter64'],
  ['gauge', 'gauge32'],
  ['gauge32', 'gauge32'],
  ['unsigned32', 'gauge32'],
  ['uinteger32', 'gauge32'],
  ['timeticks', 'timeTicks'],
]);

export function isSnmpwalkLine(line: string): boolean {
  return VALUE_START.test(line);
}

export function* snmpwalkItems(
  lines: readonly string[],
  encoding: BufferEncoding,
  findNode?: FindNode,
): Generator<RecordedItem> {
  const style = { encoding, findNode, hasBareTicks: hasBareTicks(lines) };
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? '';
    const end = endOfValue(lines, at);
    const written = lines.slice(at, end).join('\n');
    if (line.trim() !== '' && !REMARK.test(line))
      yield { line: at + 1, parse: () => parseItem(written, style) };
    at = end;
  }
}

/** With -Ot, TimeTicks never have a type, and all else has. A lone number is as likely to be someone's edit. */
function hasBareTicks(lines: readonly string[]): boolean {
  const bare: string[] = [];
  let hasTypes = false;
  for (const line of lines) {
    const [start, name = ''] = VALUE_START.exec(line) ?? [];
    if (start === undefined) continue;
    const written = line.slice(start.length).trim();
    if (/^\d+$/.test(written)) bare.push(name);
    else if (/^(Timeticks:|"[^"])/i.test(written)) return false;
    else hasTypes ||= /^[A-Z][\w-]*:/.test(written);
  }
  return hasTypes && (bare.length > 1 || bare.some((name) => UP_TIME.test(name)));
}

/** The position after the last line of the value that starts at `first`. */
function endOfValue(lines: readonly string[], first: number): number {
  const line = lines[first] ?? '';
  if (!VALUE_START.test(line)) return first + 1;
  const start = line.replace(VALUE_START, '').replace(WRONG_TYPE, '');
  if (/^STRING: "/i.test(start)) return endOfQuoted(lines, first, start.slice('STRING: "'.length));
  const continues = (next: string): boolean => {
    if (VALUE_START.test(next) || REMARK.test(next) || isShellLine(next)) return false;
    return /^(STRING|BITS):/i.test(start) || (/^(Hex-STRING|OPAQUE):/i.test(start) && HEX_LINE.test(next));
  };
  let end = first + 1;
  while (end < lines.length && continues(lines[end] ?? '')) end++;
  if (isShellLine(lines[end] ?? '')) while (end > first + 1 && lines[end - 1]?.trim() === '') end--;
  // The file's last line ending is not part of a value.
  return end === lines.length && end > first + 1 && lines.at(-1) === '' ? end - 1 : end;
}

function isShellLine(line: string): boolean {
  return !VALUE_START.test(line) && SHELL_LINES.some((pattern) => pattern.test(line));
}

/** A string that is never closed costs only its first line, even where a later value has a quote. */
function endOfQuoted(lines: readonly string[], first: number, opening: string): number {
  for (let at = first; at < lines.length; at++) {
    const line = (at === first ? opening : (lines[at] ?? '')).replace(/\\./g, '');
    if (!line.includes('"')) continue;
    if (at > first && isShellLine(line)) break;
    return at > first && VALUE_START.test(line) && / (STRING: )?"/.test(line) ? first + 1 : at + 1;
  }
  return first + 1;
}

function parseItem(item: string, style: Style): [string, WireValue] | undefined {
  const [start, name = ''] = VALUE_START.exec(item) ?? [];
  if (start === undefined) throw new RangeError('expected OID = TYPE: value');
  const written = item.slice(start.length).replace(WRONG_TYPE, '');
  return ABSENT.test(written) ? undefined : [parseNamedOid(name, style.findNode), parseValue(written, style)];
}

function parseValue(written: string, { encoding, findNode, hasBareTicks }: Style): WireValue {
  const [, type, body = ''] = /^([A-Za-z][\w -]*): ?(.*)$/s.exec(written) ?? [];
  if (type === undefined) return parseUntyped(written.trim(), hasBareTicks);
  const numberType = NUMBER_TYPES.get(type.toLowerCase());
  if (numberType !== undefined) return parseNumber(numberType, digitsOf(body.trim()));
  switch (type.toLowerCase()) {
    case 'string':
      return body.startsWith('"') ? parseQuoted(body, encoding) : parseHinted(body, encoding);
    case 'hex-string':
      return hex(withoutCharacters(body));
    case 'bits':
      return parseBits(body);
    case 'oid':
      return oid(parseNamedOid(body, findNode));
    case 'ipaddress':
      return parseIpAddress(body);
    case 'network address':
      return ipAddressOf(parseHex(body));
    case 'opaque':
      return /^\w+:/.test(body) ? parseOpaque(body.trim()) : opaque(parseHex(withoutCharacters(body)));
    default:
      throw new RangeError(`the type "${type}" is unknown`);
  }
}

function withoutCharacters(hexLines: string): string {
  return hexLines.replace(/\[.*\]/g, '');
}

function parseUntyped(written: string, hasBareTicks: boolean): WireValue {
  if (written === '""') return octets(Buffer.alloc(0));
  if (written === 'NULL') return NULL;
  if (hasBareTicks && /^\d+$/.test(written)) return parseNumber('timeTicks', written);
  throw new RangeError('the value has no type (snmpwalk must run without -Oq, -OQ or -Ot)');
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
