/** The little of BER (X.690) that checking replies and the simulator need. */
import { toArcs } from '../../common/oid.ts';

export const Tag = {
  integer: 0x02,
  octets: 0x04,
  null: 0x05,
  oid: 0x06,
  sequence: 0x30,
  ipAddress: 0x40,
  counter32: 0x41,
  gauge32: 0x42,
  timeTicks: 0x43,
  opaque: 0x44,
  counter64: 0x46,
  noSuchObject: 0x80,
  noSuchInstance: 0x81,
  endOfMibView: 0x82,
  get: 0xa0,
  getNext: 0xa1,
  response: 0xa2,
  set: 0xa3,
  trapV1: 0xa4,
  getBulk: 0xa5,
  inform: 0xa6,
  trapV2: 0xa7,
  report: 0xa8,
} as const;

export interface Span {
  /** Where the content starts. */
  readonly start: number;
  /** Where the content ends by its stated length, which may lie past the end of the bytes. */
  readonly end: number;
}

export interface Element extends Span {
  readonly tag: number;
}

/** The element at `offset`, or undefined when its header is cut short or has no definite length. */
export function readElement(bytes: Uint8Array, offset: number): Element | undefined {
  const start = contentStart(bytes, offset);
  if (start < 0) return undefined;
  return { tag: bytes[offset] as number, start, end: contentEnd(bytes, offset, start) };
}

/** With `contentEnd`, the same with no object made. It is -1 where `readElement` gives undefined. */
export function contentStart(bytes: Uint8Array, offset: number): number {
  if (offset + 2 > bytes.length) return -1;
  const first = bytes[offset + 1] as number;
  if (first < 0x80) return offset + 2;
  const start = offset + 2 + first - 0x80;
  return first === 0x80 || start > bytes.length ? -1 : start;
}

export function contentEnd(bytes: Uint8Array, offset: number, start: number): number {
  if (start === offset + 2) return start + (bytes[offset + 1] as number);
  let length = 0;
  for (let at = offset + 2; at < start; at++) length = length * 256 + (bytes[at] as number);
  return start + length;
}

export function readInteger(bytes: Uint8Array, { start, end }: Span): number {
  let value = (bytes[start] ?? 0) >= 0x80 && end > start ? -1 : 0;
  for (let at = start; at < Math.min(end, bytes.length); at++) value = value * 256 + (bytes[at] ?? 0);
  return value;
}

export function readOid(bytes: Uint8Array, { start, end }: Span): string {
  const arcs: number[] = [];
  let arc = 0;
  for (let at = start; at < Math.min(end, bytes.length); at++) {
    const byte = bytes[at] ?? 0;
    arc = arc * 128 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    const top = Math.min(2, Math.floor(arc / 40));
    if (arcs.length === 0) arcs.push(top, arc - top * 40);
    else arcs.push(arc);
    arc = 0;
  }
  return arcs.join('.');
}

/** Arcs from the middle of an OID, such as an index. */
export function readArcs(bytes: Uint8Array, start: number, end: number): string {
  let arcs = '';
  let arc = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    arc = arc * 128 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    arcs = arcs === '' ? `${arc}` : `${arcs}.${arc}`;
    arc = 0;
  }
  return arcs;
}

export function encodeElement(tag: number, content: readonly Uint8Array[]): Buffer {
  const length = content.reduce((sum, part) => sum + part.length, 0);
  const lengthBytes: number[] = [];
  for (let rest = length; rest > 0; rest >>>= 8) lengthBytes.unshift(rest & 0xff);
  const header = length < 0x80 ? [tag, length] : [tag, 0x80 | lengthBytes.length, ...lengthBytes];
  return Buffer.concat([Buffer.from(header), ...content]);
}

/** In the fewest bytes of two's complement, which also serves the unsigned types. */
export function encodeInteger(value: number | bigint, tag: number = Tag.integer): Buffer {
  const bytes: number[] = [];
  for (let rest = BigInt(value); ; rest >>= 8n) {
    bytes.unshift(Number(rest & 0xffn));
    if (rest >= -128n && rest < 128n) return Buffer.from([tag, bytes.length, ...bytes]);
  }
}

/** The content of an OID's element. */
export function encodeArcs(oid: string): number[] {
  const arcs = toArcs(oid);
  const first = arcs.shift() ?? 0;
  arcs[0] = first * 40 + (arcs[0] ?? 0);
  const bytes: number[] = [];
  for (const arc of arcs) {
    let unit = 1;
    while (unit * 128 <= arc) unit *= 128;
    for (; unit > 1; unit /= 128) bytes.push(0x80 | (Math.floor(arc / unit) % 128));
    bytes.push(arc % 128);
  }
  return bytes;
}

export function encodeOid(oid: string): Buffer {
  return encodeElement(Tag.oid, [Buffer.from(encodeArcs(oid))]);
}
