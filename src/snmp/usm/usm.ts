/** Verifies and decrypts SNMPv3 messages (RFC 3414) with net-snmp's digests and ciphers, before net-snmp parses them. */

import { encodeElement, Tag } from '../codec/ber.ts';
import { Fields } from '../codec/fields.ts';
import {
  type Engine,
  encodeMessage,
  encodeOctets,
  Flag,
  readMessage,
  type UserMessage,
} from '../codec/message.ts';
import { type NetSnmpEngine, type NetSnmpUser, netSnmp } from '../codec/net-snmp.ts';
import type { UserCredentials } from '../model.ts';
import { AUTH_NUMBERS, cipherOf, PRIV_NUMBERS } from './ciphers.ts';

const NO_PROTOCOL = 1;
const SALT_BYTES = 8;

export interface ScopedPdu {
  readonly contextEngineId: Buffer;
  readonly context: Buffer;
  readonly pdu: Buffer;
}

export type UsmProblem = 'wrong-user' | 'wrong-level' | 'wrong-digest' | 'wrong-privacy' | 'malformed';

export function toNetSnmpUser({ username, auth, priv }: UserCredentials): NetSnmpUser {
  return {
    name: username,
    level: auth === undefined ? 1 : priv === undefined ? 2 : 3,
    authProtocol: auth === undefined ? NO_PROTOCOL : AUTH_NUMBERS[auth.protocol],
    authKey: auth?.password ?? '',
    privProtocol: priv === undefined ? NO_PROTOCOL : PRIV_NUMBERS[priv.protocol],
    privKey: priv?.password ?? '',
  };
}

/** Checks the name and the level, which net-snmp leaves to its caller. Only a report may fail this. */
export function senderProblem(message: UserMessage, user: NetSnmpUser): UsmProblem | undefined {
  if (message.username.toString() !== user.name) return 'wrong-user';
  return levelOf(message) < user.level ? 'wrong-level' : undefined;
}

/** Verifies and decrypts as far as the message's own flags ask. */
export function unseal(message: UserMessage, user: NetSnmpUser): ScopedPdu | UsmProblem {
  const { bytes, flags, engine, digest, salt, data } = message;
  const { authProtocol, authKey, privProtocol, privKey } = user;
  if (levelOf(message) > user.level) return 'wrong-level';
  if (
    flags & Flag.auth &&
    !netSnmp.Authentication.isAuthentic(bytes, authProtocol, authKey, engine.id, digest)
  ) {
    return 'wrong-digest';
  }
  if (!(flags & Flag.priv)) return readScopedPdu(data) ?? 'malformed';
  if (salt.length !== SALT_BYTES) return 'malformed';
  const plain = cipherOf(privProtocol).decryptPdu(
    data,
    privProtocol,
    salt,
    privKey,
    authProtocol,
    toEngine(engine),
  );
  return readScopedPdu(plain) ?? 'wrong-privacy';
}

/** The message with other content, encrypted and signed as its flags ask. Only for one that `unseal` passed. */
export function reseal(message: UserMessage, scoped: ScopedPdu, user: NetSnmpUser): Buffer {
  const { authProtocol, authKey, privProtocol, privKey } = user;
  const { flags, engine } = message;
  const plain = encodeElement(Tag.sequence, [
    encodeOctets(scoped.contextEngineId),
    encodeOctets(scoped.context),
    scoped.pdu,
  ]);
  const { encryptedPdu: data, msgPrivacyParameters: salt } =
    flags & Flag.priv
      ? cipherOf(privProtocol).encryptPdu(plain, privProtocol, privKey, authProtocol, toEngine(engine))
      : { encryptedPdu: plain, msgPrivacyParameters: message.salt };
  const bytes = encodeMessage({ ...message, digest: Buffer.alloc(message.digest.length), salt, data });
  const unsigned = flags & Flag.auth ? readMessage(bytes) : undefined;
  if (unsigned?.version === 3) {
    netSnmp.Authentication.writeParameters(bytes, authProtocol, authKey, engine.id, unsigned.digest);
  }
  return bytes;
}

function readScopedPdu(bytes: Buffer): ScopedPdu | undefined {
  const fields = new Fields(bytes);
  // What follows the stated end is the cipher's padding.
  const end = fields.enter(Tag.sequence);
  const contextEngineId = fields.octets();
  const context = fields.octets();
  return fields.sound ? { contextEngineId, context, pdu: bytes.subarray(fields.offset, end) } : undefined;
}

function levelOf({ flags }: UserMessage): number {
  return flags & Flag.priv ? 3 : flags & Flag.auth ? 2 : 1;
}

function toEngine({ id, boots, time }: Engine): NetSnmpEngine {
  return { engineID: id, engineBoots: boots, engineTime: time };
}
