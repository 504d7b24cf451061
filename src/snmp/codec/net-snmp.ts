/** Loads net-snmp, which ships no types, and describes the parts of it that are used. */

import { createRequire } from 'node:module';

export interface NetSnmpUser {
  readonly name: string;
  /** 1 to 3, in the order of `SECURITY_LEVELS`. */
  readonly level: number;
  readonly authProtocol: number;
  readonly authKey: string;
  readonly privProtocol: number;
  readonly privKey: string;
}

export interface NetSnmpEngine {
  readonly engineID: Buffer;
  readonly engineBoots: number;
  readonly engineTime: number;
}

type Encrypt = (
  plain: Buffer,
  privProtocol: number,
  password: string,
  authProtocol: number,
  engine: NetSnmpEngine,
) => { encryptedPdu: Buffer; msgPrivacyParameters: Buffer };

export interface NetSnmpCipher {
  readonly CRYPTO_ALGORITHM?: string;
  readonly KEY_LENGTH?: number;
  readonly encryptPdu: Encrypt;
  decryptPdu(
    encrypted: Buffer,
    privProtocol: number,
    salt: Buffer,
    password: string,
    authProtocol: number,
    engine: NetSnmpEngine,
  ): Buffer;
}

type Callback = (error: unknown) => void;

/** It has no `set`, so that no code here can send one. */
export interface NetSnmpSession {
  get(oids: readonly string[], done: Callback): void;
  getNext(oids: readonly string[], done: Callback): void;
  getBulk(oids: readonly string[], nonRepeaters: number, repetitions: number, done: Callback): void;
  // The rest is not documented, which is why package.json pins the exact version.
  msgSecurityParameters?: {
    msgAuthoritativeEngineID: Buffer;
    msgAuthoritativeEngineBoots: number;
    msgAuthoritativeEngineTime: number;
  };
  sendV3Req(pdu: { readonly id: number; contextEngineID?: Buffer }, ...rest: unknown[]): void;
}

type Digest<Result> = (
  message: Buffer,
  protocol: number,
  password: string,
  engineId: Buffer,
  digestInMessage: Buffer,
) => Result;

interface NetSnmp {
  createSession(target: string, community: string, options: object): NetSnmpSession;
  createV3Session(target: string, user: NetSnmpUser, options: object): NetSnmpSession;
  readonly Authentication: {
    readonly algorithms: Readonly<Record<number, { readonly CRYPTO_ALGORITHM: string }>>;
    passwordToKey(protocol: number, password: string | Buffer, engineId: Buffer): Buffer;
    readonly isAuthentic: Digest<boolean>;
    readonly writeParameters: Digest<void>;
  };
  readonly Encryption: { readonly algorithms: Record<number, NetSnmpCipher> };
}

export const netSnmp: NetSnmp = createRequire(import.meta.url)('net-snmp');
