/** Finds the varbinds of a PDU (RFC 3416, 3). Names and values stay in place until they are wanted. */

import { type Element, encodeElement, encodeInteger, readElement, readOid, Tag } from './ber.ts';
import { Fields } from './fields.ts';

export const Status = { noError: 0, tooBig: 1, noSuchName: 2, authorizationError: 16 } as const;

const STATUS_NAMES = `noError tooBig noSuchName badValue readOnly genErr noAccess wrongType wrongLength
  wrongEncoding wrongValue noCreation inconsistentValue resourceUnavailable commitFailed undoFailed
  authorizationError notWritable inconsistentName`.split(/\s+/);

/** 128 arcs of 32 bits (RFC 2578, 3.5). */
const LONGEST_OID_BYTES = 128 * 5;

export interface Varbind {
  readonly name: Element;
  /** Undefined when not even its header is there. */
  readonly value: Element | undefined;
  /** Where the varbind ends, which a faulty value's own length may contradict. */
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

/** For a PDU that is known to be sound. */
export function readPduId(bytes: Buffer): number {
  const fields = new Fields(bytes);
  fields.enter(bytes[0] ?? 0);
  return fields.integer();
}

export function readVarbinds(bytes: Buffer, offset: number): VarbindList {
  const list = readElement(bytes, offset);
  const varbinds: Varbind[] = [];
  if (list?.tag !== Tag.sequence) return { bytes, varbinds, torn: true };
  let at = list.start;
  while (at < list.end) {
    const varbind = readElement(bytes, at);
    if (varbind?.tag !== Tag.sequence || varbind.end > bytes.length) break;
    const name = readElement(bytes, varbind.start);
    if (name?.tag !== Tag.oid || name.end > varbind.end || !isWholeOid(bytes, name)) break;
    const value = readElement(bytes, name.end);
    varbinds.push({ name, value: value && value.start <= varbind.end ? value : undefined, end: varbind.end });
    at = varbind.end;
  }
  return { bytes, varbinds, torn: at < list.end };
}

export function isWholeOid(bytes: Buffer, { start, end }: Element): boolean {
  if (end === start || end - start > LONGEST_OID_BYTES) return false;
  let groups = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    // Leading zero groups are harmless; an arc of more than 35 bits is not.
    if (byte < 0x80) groups = 0;
    else if ((groups > 0 || byte > 0x80) && ++groups > 4) return false;
  }
  return (bytes[end - 1] ?? 0) < 0x80;
}

export function nameOf({ bytes }: VarbindList, { name }: Varbind): string {
  return readOid(bytes, name);
}

export function statusName(status: number): string {
  return STATUS_NAMES[status] ?? `error ${status}`;
}

const NO_ERROR_AND_NO_VARBINDS = Buffer.from([Tag.integer, 1, 0, Tag.integer, 1, 0, Tag.sequence, 0]);

export function encodeEmptyPdu(tag: number, id: number): Buffer {
  return encodeElement(tag, [encodeInteger(id), NO_ERROR_AND_NO_VARBINDS]);
}
