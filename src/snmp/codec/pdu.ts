/** Finds the varbinds of a PDU (RFC 3416, 3). Names and values stay in place until they are wanted. */

import { contentEnd, contentStart, encodeElement, encodeInteger, readElement, readOid, Tag } from './ber.ts';
import { Fields } from './fields.ts';

export const Status = { noError: 0, tooBig: 1, noSuchName: 2, authorizationError: 16 } as const;

const STATUS_NAMES = `noError tooBig noSuchName badValue readOnly genErr noAccess wrongType wrongLength
  wrongEncoding wrongValue noCreation inconsistentValue resourceUnavailable commitFailed undoFailed
  authorizationError notWritable inconsistentName`.split(/\s+/);

/** 128 arcs of 32 bits (RFC 2578, 3.5). */
const LONGEST_OID_BYTES = 128 * 5;

/** A varbind's `tag` when not even the header of its value is there. */
export const NO_VALUE = -1;

/** Where the contents of its name and value lie. */
export interface Varbind {
  readonly nameStart: number;
  readonly nameEnd: number;
  readonly tag: number;
  readonly valueStart: number;
  /** By the value's own length, which a faulty agent may make differ from `end`. */
  readonly valueEnd: number;
  readonly end: number;
}

export interface VarbindList {
  readonly bytes: Buffer;
  /** Those before the first that is cut short or has no readable name, so positions can be trusted. */
  readonly varbinds: readonly Varbind[];
  /** Whether there was such a one. */
  readonly torn: boolean;
}

export interface Pdu extends VarbindList {
  readonly tag: number;
  readonly id: number;
  readonly status: number;
  /** Counted from 1; 0 names no varbind. */
  readonly errorIndex: number;
}

/** Any PDU but SNMPv1's trap, which has other fields before its list. */
export function readPdu(bytes: Buffer): Pdu | undefined {
  const tag = bytes[0] ?? 0;
  const fields = new Fields(bytes);
  fields.enter(tag);
  const id = fields.integer();
  const status = fields.integer();
  const errorIndex = fields.integer();
  if (!fields.sound) return undefined;
  const { varbinds, torn } = readVarbinds(bytes, fields.offset);
  return { tag, id, status, errorIndex, bytes, varbinds, torn };
}

export function readVarbinds(bytes: Buffer, offset: number): VarbindList {
  const list = readElement(bytes, offset);
  const varbinds: Varbind[] = [];
  if (list?.tag !== Tag.sequence) return { bytes, varbinds, torn: true };
  let at = list.start;
  while (at < list.end) {
    const varbind = readVarbind(bytes, at);
    if (varbind === undefined) break;
    varbinds.push(varbind);
    at = varbind.end;
  }
  return { bytes, varbinds, torn: at < list.end };
}

function readVarbind(bytes: Buffer, offset: number): Varbind | undefined {
  const start = contentStart(bytes, offset);
  const nameStart = start < 0 ? -1 : contentStart(bytes, start);
  if (nameStart < 0 || bytes[offset] !== Tag.sequence || bytes[start] !== Tag.oid) return undefined;
  const end = contentEnd(bytes, offset, start);
  const nameEnd = contentEnd(bytes, start, nameStart);
  if (end > bytes.length || nameEnd > end || !isWholeOid(bytes, nameStart, nameEnd)) return undefined;
  const valueStart = contentStart(bytes, nameEnd);
  const hasValue = valueStart >= 0 && valueStart <= end;
  const tag = hasValue ? (bytes[nameEnd] as number) : NO_VALUE;
  const valueEnd = hasValue ? contentEnd(bytes, nameEnd, valueStart) : -1;
  return { nameStart, nameEnd, tag, valueStart, valueEnd, end };
}

export function isWholeOid(bytes: Buffer, start: number, end: number): boolean {
  if (end === start || end - start > LONGEST_OID_BYTES) return false;
  // Too long an arc has five high bytes in a row, so one of every five bytes can rule that out.
  let probe = start + 4;
  while (probe < end && (bytes[probe] as number) < 0x80) probe += 5;
  if (probe >= end) return (bytes[end - 1] as number) < 0x80;
  let groups = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    // Leading zero groups are harmless; an arc of more than 35 bits is not.
    if (byte < 0x80) groups = 0;
    else if ((groups > 0 || byte > 0x80) && ++groups > 4) return false;
  }
  return (bytes[end - 1] ?? 0) < 0x80;
}

export function nameOf(bytes: Buffer, { nameStart, nameEnd }: Varbind): string {
  return readOid(bytes, { start: nameStart, end: nameEnd });
}

/** The walk order of two names, without making text of them. */
export function compareNames(bytes: Buffer, a: Varbind, b: Varbind): number {
  // Most of two neighbours' bytes are the same, so decoding starts at the last whole arc that they share.
  let shared = 0;
  const shorter = Math.min(a.nameEnd - a.nameStart, b.nameEnd - b.nameStart);
  while (shared < shorter && bytes[a.nameStart + shared] === bytes[b.nameStart + shared]) shared++;
  while (shared > 0 && (bytes[a.nameStart + shared - 1] ?? 0) >= 0x80) shared--;
  let atA = a.nameStart + shared;
  let atB = b.nameStart + shared;
  while (atA < a.nameEnd && atB < b.nameEnd) {
    let arcA = 0;
    let arcB = 0;
    do arcA = arcA * 128 + ((bytes[atA] ?? 0) & 0x7f);
    while ((bytes[atA++] ?? 0) >= 0x80);
    do arcB = arcB * 128 + ((bytes[atB] ?? 0) & 0x7f);
    while ((bytes[atB++] ?? 0) >= 0x80);
    if (arcA !== arcB) return arcA - arcB;
  }
  return a.nameEnd - atA - (b.nameEnd - atB);
}

export function statusName(status: number): string {
  return STATUS_NAMES[status] ?? `error ${status}`;
}

const NO_ERROR_AND_NO_VARBINDS = Buffer.from([Tag.integer, 1, 0, Tag.integer, 1, 0, Tag.sequence, 0]);

export function encodeEmptyPdu(tag: number, id: number): Buffer {
  return encodeElement(tag, [encodeInteger(id), NO_ERROR_AND_NO_VARBINDS]);
}
