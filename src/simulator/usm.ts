/** The authoritative engine of the user-based security model: RFC 3414 section 3.2. */

import { randomBytes } from 'node:crypto';
import { UserError } from '../common/errors.ts';
import { Tag } from '../snmp/codec/ber.ts';
import type { SecurityLevel, UserCredentials } from '../snmp/model.ts';
import type { Accepted, EngineClock, Reply, Reported, ReportReason } from './model.ts';
import { encodePdu } from './pdu.ts';
import { Reader } from './reader.ts';
import { createCipher, createSigner } from './usm-crypto.ts';
import {
  encodeScopedPdu,
  encodeV3Message,
  isAuthentic,
  type Keys,
  readScopedPdu,
  readV3Message,
  type ScopedPdu,
  type V3Message,
} from './v3-message.ts';
import { counter32, parseHex } from './values.ts';

/** A user may read only at the security level that `auth` and `priv` make up. */
export type User = Pick<UserCredentials, 'username' | 'auth' | 'priv'>;

export interface EngineOptions {
  readonly users?: readonly User[];
  /** In hex. By default a random one. */
  readonly engineId?: string;
  /** By default 1. */
  readonly engineBoots?: number;
  /** The engine's time at the start, in seconds. By default 0. */
  readonly engineTime?: number;
  /** No reply is larger, and SNMPv3 messages state it as their msgMaxSize. */
  readonly maxMessageSize?: number;
}

const TIME_WINDOW_SECONDS = 150;
/** The enterprise number kept for examples (RFC 5612), then "octets follow" (RFC 3411, SnmpEngineID). */
const ENGINE_ID_PREFIX = '80007ed905';
/** Stands for a request id that could not be read (RFC 3412 section 7.1, step 3c). */
const UNKNOWN_REQUEST_ID = 2 ** 31 - 1;

const REPORT_COUNTERS: Readonly<Record<ReportReason, string>> = {
  unsupportedSecurityLevel: '1.3.6.1.6.3.15.1.1.1.0',
  notInTimeWindow: '1.3.6.1.6.3.15.1.1.2.0',
  unknownUser: '1.3.6.1.6.3.15.1.1.3.0',
  unknownEngineId: '1.3.6.1.6.3.15.1.1.4.0',
  wrongDigest: '1.3.6.1.6.3.15.1.1.5.0',
  decryptionError: '1.3.6.1.6.3.15.1.1.6.0',
  unknownContext: '1.3.6.1.6.3.12.1.5.0',
};

export class Engine {
  readonly #users: readonly User[];
  readonly #hasContext: (name: string) => boolean;
  readonly #reportCounts = new Map<ReportReason, number>();
  readonly #maxSize: number | undefined;
  #id: Buffer;
  #keys: ReadonlyMap<string, Keys>;
  #boots: number;
  #timeAtStart: number;
  #startedAt = performance.now();

  constructor(options: EngineOptions, hasContext: (name: string) => boolean) {
    this.#users = options.users ?? [];
    this.#hasContext = hasContext;
    this.#maxSize = options.maxMessageSize;
    this.#id = parseHex(options.engineId ?? ENGINE_ID_PREFIX + randomBytes(8).toString('hex'));
    this.#keys = keysByUsername(this.#users, this.#id);
    this.#boots = options.engineBoots ?? 1;
    this.#timeAtStart = options.engineTime ?? 0;
  }

  get uptimeMillis(): number {
    return performance.now() - this.#startedAt;
  }

  reboot({ engineId, engineBoots }: EngineOptions): void {
    if (engineId !== undefined) this.#id = parseHex(engineId);
    this.#keys = keysByUsername(this.#users, this.#id);
    this.#boots = engineBoots ?? this.#boots + 1;
    this.#timeAtStart = 0;
    this.#startedAt = performance.now();
    this.#reportCounts.clear();
  }

  /** A wrong privacy key gives garbage, which throws MalformedMessage and so goes unanswered. */
  open(bytes: Buffer): Accepted | Reported | undefined {
    const message = readV3Message(bytes);
    if (!message.engineId.equals(this.#id)) return this.#report(message, 'unknownEngineId');
    const securityName = message.username.toString();
    const userKeys = this.#keys.get(securityName);
    if (userKeys === undefined) return this.#report(message, 'unknownUser');
    const keys = atLevel(userKeys, message.level);
    if (levelOf(keys) !== message.level) return this.#report(message, 'unsupportedSecurityLevel');
    if (keys.signer !== undefined) {
      if (!isAuthentic(message, keys.signer)) return this.#report(message, 'wrongDigest');
      if (!this.#isTimely(message.clock))
        return this.#report(message, 'notInTimeWindow', atLevel(keys, 'authNoPriv'));
    }
    const scoped = decrypt(message, keys);
    if (scoped === undefined) return this.#report(message, 'decryptionError');
    const context = scoped.context.toString();
    if (!this.#hasContext(context))
      return this.#report({ ...message, payload: scoped }, 'unknownContext', keys);
    return {
      request: { ...scoped.pdu, version: 3, securityName, context, size: bytes.length },
      maxSize: message.maxSize,
      denied: message.level !== levelOf(userKeys),
      seal: (reply) => {
        const pdu = encodePdu(Tag.response, reply);
        return this.#seal(message, reply, encodeScopedPdu(scoped.contextEngineId, scoped.context, pdu), keys);
      },
    };
  }

  #clock(): EngineClock {
    return { boots: this.#boots, time: this.#timeAtStart + Math.floor(this.uptimeMillis / 1000) };
  }

  #isTimely({ boots, time }: EngineClock): boolean {
    return boots === this.#boots && Math.abs(time - this.#clock().time) <= TIME_WINDOW_SECONDS;
  }

  #report(message: V3Message, reason: ReportReason, keys: Keys = {}): Reported | undefined {
    const count = (this.#reportCounts.get(reason) ?? 0) + 1;
    this.#reportCounts.set(reason, count);
    if (!message.reportable) return undefined;
    const id = Buffer.isBuffer(message.payload) ? UNKNOWN_REQUEST_ID : message.payload.pdu.id;
    const varbinds = [{ oid: REPORT_COUNTERS[reason], value: counter32(count) }];
    return {
      reason,
      report: { id, errorStatus: 0, errorIndex: 0, varbinds },
      seal: (report) => {
        const pdu = encodePdu(Tag.report, report);
        return this.#seal(message, report, encodeScopedPdu(this.#id, Buffer.alloc(0), pdu), keys);
      },
    };
  }

  #seal(request: V3Message, reply: Reply, scopedPdu: Buffer, keys: Keys): Buffer {
    const header = {
      id: request.id,
      maxSize: this.#maxSize,
      username: request.username,
      engineId: this.#id,
      clock: reply.clock ?? this.#clock(),
    };
    return encodeV3Message(header, scopedPdu, atLevel(keys, reply.securityLevel ?? request.level));
  }
}

function keysByUsername(users: readonly User[], engineId: Buffer): Map<string, Keys> {
  const keys = new Map<string, Keys>();
  for (const { username, auth, priv } of users) {
    if (auth?.password === '' || priv?.password === '')
      throw new UserError(`the user ${username} has an empty password`);
    keys.set(username, {
      signer: auth && createSigner(auth.protocol, auth.password, engineId),
      cipher: auth && priv && createCipher(priv.protocol, priv.password, auth.protocol, engineId),
    });
  }
  return keys;
}

function decrypt({ payload, salt, clock }: V3Message, { cipher }: Keys): ScopedPdu | undefined {
  if (!Buffer.isBuffer(payload)) return payload;
  const plain = cipher?.decrypt(payload, salt, clock);
  return plain && readScopedPdu(new Reader(plain));
}

function atLevel(keys: Keys, level: SecurityLevel): Keys {
  if (level === 'authPriv') return keys;
  return level === 'authNoPriv' ? { signer: keys.signer } : {};
}

function levelOf({ signer, cipher }: Keys): SecurityLevel {
  if (signer === undefined) return 'noAuthNoPriv';
  return cipher === undefined ? 'authNoPriv' : 'authPriv';
}
