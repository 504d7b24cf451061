/** PDUs (RFC 3416 section 3), and the community messages that carry them on SNMPv1 and v2c. */

import { encodeElement, encodeInteger, encodeOid, Tag } from '../snmp/codec/ber.ts';
import type { Accepted, Reply, RequestPdu, Varbind } from './model.ts';
import { MalformedMessage, Reader } from './reader.ts';
import { encodeValue } from './values.ts';

const REQUEST_TYPES = ['get', 'getNext', 'getBulk', 'set'] as const;
const encoded = new WeakMap<Varbind, Buffer>();

export function readPdu(reader: Reader): RequestPdu {
  const type = REQUEST_TYPES.find((name) => Tag[name] === reader.nextTag);
  if (type === undefined) throw new MalformedMessage();
  const pdu = reader.enter(Tag[type]);
  const id = pdu.integer();
  const count = (value: number): number => (type === 'getBulk' ? Math.max(0, value) : 0);
  const nonRepeaters = count(pdu.integer());
  const maxRepetitions = count(pdu.integer());
  const oids: string[] = [];
  for (const list = pdu.enter(); !list.done; ) oids.push(list.enter().oid());
  return { type, id, oids, nonRepeaters, maxRepetitions };
}

export function encodeVarbind(varbind: Varbind): Buffer {
  let bytes = encoded.get(varbind);
  if (bytes === undefined) {
    bytes = encodeElement(Tag.sequence, [encodeOid(varbind.oid), encodeValue(varbind.value)]);
    encoded.set(varbind, bytes);
  }
  return bytes;
}

export function encodePdu(tag: number, reply: Reply): Buffer {
  return encodeElement(tag, [
    encodeInteger(reply.id),
    encodeInteger(reply.errorStatus),
    encodeInteger(reply.errorIndex),
    encodeElement(Tag.sequence, reply.varbinds.map(encodeVarbind)),
  ]);
}

/** SNMPv1 is 0 on the wire, and v2c is 1. */
export function readVersion(bytes: Buffer): 1 | 2 | 3 {
  const number = new Reader(bytes).enter().integer();
  if (number === 3) return 3;
  if (number !== 0 && number !== 1) throw new MalformedMessage();
  return number === 0 ? 1 : 2;
}

export function openCommunityMessage(bytes: Buffer, version: 1 | 2): Accepted {
  const message = new Reader(bytes).enter();
  const versionField = encodeInteger(message.integer());
  const community = message.octets();
  const pdu = readPdu(message);
  if (version === 1 && pdu.type === 'getBulk') throw new MalformedMessage();
  const header = [versionField, encodeElement(Tag.octets, [community])];
  return {
    request: { ...pdu, version, securityName: community.toString(), context: '', size: bytes.length },
    maxSize: Number.POSITIVE_INFINITY,
    seal: (reply) => encodeElement(Tag.sequence, [...header, encodePdu(Tag.response, reply)]),
  };
}
