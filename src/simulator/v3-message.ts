/** The layout of an SNMPv3 message: RFC 3412 section 6, with the parameters of RFC 3414 section 2.4. */

import { randomBytes, timingSafeEqual } from 'node:crypto';
import { encodeElement, encodeInteger, Tag } from '../snmp/codec/ber.ts';
import type { SecurityLevel } from '../snmp/model.ts';
import { LARGEST_MESSAGE } from './listener.ts';
import type { EngineClock, RequestPdu } from './model.ts';
import { readPdu } from './pdu.ts';
import { MalformedMessage, Reader } from './reader.ts';
import { type Cipher, SALT_BYTES, type Signer } from './usm-crypto.ts';

const USM = 3;
const Flag = { auth: 1, priv: 2, reportable: 4 } as const;
const SMALLEST_MAX_SIZE = 484;
const EMPTY = Buffer.alloc(0);

interface Header {
  readonly id: number;
  readonly maxSize?: number;
  readonly engineId: Buffer;
  readonly clock: EngineClock;
  readonly username: Buffer;
}

export interface V3Message extends Header {
  readonly bytes: Buffer;
  readonly maxSize: number;
  readonly level: SecurityLevel;
  readonly reportable: boolean;
  /** A view into `bytes`. */
  readonly digest: Buffer;
  readonly salt: Buffer;
  /** Encrypted at the level authPriv. */
  readonly payload: ScopedPdu | Buffer;
}

export interface ScopedPdu {
  readonly contextEngineId: Buffer;
  readonly context: Buffer;
  readonly pdu: RequestPdu;
}

export interface Keys {
  readonly signer?: Signer;
  readonly cipher?: Cipher;
}

export function readV3Message(bytes: Buffer): V3Message {
  const message = new Reader(bytes).enter();
  message.integer();
  const header = message.enter();
  const [id, maxSize, [flags = 0], model] = [
    header.integer(),
    header.integer(),
    header.octets(),
    header.integer(),
  ];
  if (model !== USM || maxSize < SMALLEST_MAX_SIZE) throw new MalformedMessage();
  const level = levelOf(flags);
  const security = message.enter(Tag.octets).enter();
  return {
    bytes,
    id,
    maxSize,
    level,
    reportable: (flags & Flag.reportable) !== 0,
    engineId: security.octets(),
    clock: { boots: security.integer(), time: security.integer() },
    username: security.octets(),
    digest: security.octets(),
    salt: security.octets(),
    payload: level === 'authPriv' ? message.octets() : readScopedPdu(message),
  };
}

export function readScopedPdu(reader: Reader): ScopedPdu {
  const scoped = reader.enter();
  return { contextEngineId: scoped.octets(), context: scoped.octets(), pdu: readPdu(scoped) };
}

/** The digest is of the whole message, with zeros in its own place. */
export function isAuthentic({ bytes, digest }: V3Message, signer: Signer): boolean {
  if (digest.length !== signer.digestBytes) return false;
  const start = digest.byteOffset - bytes.byteOffset;
  return timingSafeEqual(digest, signer.sign(Buffer.from(bytes).fill(0, start, start + digest.length)));
}

export function encodeScopedPdu(contextEngineId: Buffer, context: Buffer, pdu: Buffer): Buffer {
  return encodeElement(Tag.sequence, [encodeOctets(contextEngineId), encodeOctets(context), pdu]);
}

/** The message has the security level that the keys make up. */
export function encodeV3Message(header: Header, scopedPdu: Buffer, { signer, cipher }: Keys): Buffer {
  const { id, engineId, clock, username } = header;
  const flags = Buffer.of((signer ? Flag.auth : 0) | (cipher ? Flag.priv : 0));
  const salt = cipher ? randomBytes(SALT_BYTES) : EMPTY;
  const saltField = encodeOctets(salt);
  const payload = cipher ? encodeOctets(cipher.encrypt(scopedPdu, salt, clock)) : scopedPdu;
  const security = encodeElement(Tag.sequence, [
    encodeOctets(engineId),
    encodeInteger(clock.boots),
    encodeInteger(clock.time),
    encodeOctets(username),
    encodeOctets(Buffer.alloc(signer?.digestBytes ?? 0)),
    saltField,
  ]);
  const bytes = encodeElement(Tag.sequence, [
    encodeInteger(3),
    encodeElement(Tag.sequence, [
      encodeInteger(id),
      encodeInteger(header.maxSize ?? LARGEST_MESSAGE),
      encodeOctets(flags),
      encodeInteger(USM),
    ]),
    encodeOctets(security),
    payload,
  ]);
  signer?.sign(bytes).copy(bytes, bytes.length - payload.length - saltField.length - signer.digestBytes);
  return bytes;
}

function levelOf(flags: number): SecurityLevel {
  if (flags & Flag.auth) return flags & Flag.priv ? 'authPriv' : 'authNoPriv';
  if (flags & Flag.priv) throw new MalformedMessage();
  return 'noAuthNoPriv';
}

function encodeOctets(bytes: Buffer): Buffer {
  return encodeElement(Tag.octets, [bytes]);
}
