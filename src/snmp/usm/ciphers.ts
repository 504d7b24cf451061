/** Completes net-snmp's ciphers and bounds its key cache, for every session and receiver in the process. */

import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { type NetSnmpCipher, netSnmp } from '../codec/net-snmp.ts';
import type { AuthProtocol, PrivProtocol } from '../model.ts';

const { Authentication, Encryption } = netSnmp;

/** net-snmp's numbers for the protocols. 5 and 7 are gaps in its table, which are filled below. */
export const AUTH_NUMBERS: Readonly<Record<AuthProtocol, number>> = {
  MD5: 2,
  SHA: 3,
  SHA224: 4,
  SHA256: 5,
  SHA384: 6,
  SHA512: 7,
};
export const PRIV_NUMBERS: Readonly<Record<PrivProtocol, number>> = {
  DES: 2,
  AES: 4,
  AES192: 5,
  AES256: 6,
  AES192C: 7,
  AES256C: 8,
};

const KEYS_KEPT = 30_000;
const STRETCHED_BYTES = 1024 * 1024;
const DES_BLOCK = 8;

// Bounded by `maxSize`, since `max` would allocate every slot at start.
const masterKeys = new LRUCache<string, Buffer>({ maxSize: KEYS_KEPT, sizeCalculation: () => 1 });
const localKeys = new LRUCache<string, Buffer>({ maxSize: KEYS_KEPT, sizeCalculation: () => 1 });

function hash(protocol: number, bytes: Buffer): Buffer {
  return createHash(Authentication.algorithms[protocol]?.CRYPTO_ALGORITHM ?? '')
    .update(bytes)
    .digest();
}

function remembered(keys: LRUCache<string, Buffer>, name: string, make: () => Buffer): Buffer {
  const known = keys.get(name);
  if (known !== undefined) return known;
  const key = make();
  keys.set(name, key);
  return key;
}

/** RFC 3414, A.2. The costly half does not depend on the engine, so devices with one password share it. */
function passwordToKey(protocol: number, password: string | Buffer, engineId: Buffer): Buffer {
  const secret = typeof password === 'string' ? `text ${password}` : `key ${password.toString('hex')}`;
  return remembered(localKeys, `${protocol} ${engineId.toString('hex')} ${secret}`, () => {
    const master = remembered(masterKeys, `${protocol} ${secret}`, () =>
      hash(protocol, Buffer.alloc(STRETCHED_BYTES, password)),
    );
    return hash(protocol, Buffer.concat([master, engineId, master]));
  });
}

/** RFC 3414, 8.1.1. OpenSSL 3 hides DES, but triple DES with one key three times is the same cipher. */
function desParameters(localKey: Buffer, salt: Buffer): [algorithm: string, key: Buffer, iv: Uint8Array] {
  const key = Buffer.alloc(3 * DES_BLOCK, localKey.subarray(0, DES_BLOCK));
  return ['des-ede3-cbc', key, salt.map((byte, at) => byte ^ (localKey[DES_BLOCK + at] ?? 0))];
}

const des: NetSnmpCipher = {
  encryptPdu(plain, _privProtocol, password, authProtocol, { engineID }) {
    const salt = randomBytes(DES_BLOCK);
    const cipher = createCipheriv(...desParameters(passwordToKey(authProtocol, password, engineID), salt));
    const padded = Buffer.concat([plain], Math.ceil(plain.length / DES_BLOCK) * DES_BLOCK);
    return { encryptedPdu: cipher.setAutoPadding(false).update(padded), msgPrivacyParameters: salt };
  },
  decryptPdu(encrypted, _privProtocol, salt, password, authProtocol, { engineID }) {
    const cipher = createDecipheriv(...desParameters(passwordToKey(authProtocol, password, engineID), salt));
    return cipher.setAutoPadding(false).update(encrypted);
  },
};

export function cipherOf(privProtocol: number): NetSnmpCipher {
  const cipher = Encryption.algorithms[privProtocol];
  if (cipher === undefined) throw new Error(`net-snmp has no privacy protocol ${privProtocol}`);
  return cipher;
}

function with192Bits(privProtocol: number): NetSnmpCipher {
  return { ...cipherOf(privProtocol), CRYPTO_ALGORITHM: 'aes-192-cfb', KEY_LENGTH: 24 };
}

Authentication.passwordToKey = passwordToKey;
Encryption.algorithms[PRIV_NUMBERS.DES] = des;
Encryption.algorithms[PRIV_NUMBERS.AES192] = with192Bits(PRIV_NUMBERS.AES256);
Encryption.algorithms[PRIV_NUMBERS.AES192C] = with192Bits(PRIV_NUMBERS.AES256C);
