/** X.509 certificates (RFC 5280 section 4.1), made at run time so that no private key is kept in the tree. */
import { generateKeyPairSync, randomInt, sign } from 'node:crypto';
import { encodeElement, encodeInteger, encodeOid } from '../../../src/snmp/codec/ber.ts';

const DAY_MILLIS = 86_400_000;
const element = (tag: number, ...parts: (Buffer | string)[]) =>
  encodeElement(
    tag,
    parts.map((part) => Buffer.from(part)),
  );
const sequence = (...parts: Buffer[]) => element(0x30, ...parts);
const nameOf = (name: string) => sequence(element(0x31, sequence(encodeOid('2.5.4.3'), element(0x0c, name))));
const extension = (oid: string, value: Buffer) => sequence(encodeOid(oid), element(0x04, value));
const inDays = (days: number) =>
  element(0x18, new Date(Date.now() + days * DAY_MILLIS).toISOString().replace(/[-:T]|\.\d+/g, ''));

const ECDSA_WITH_SHA256 = sequence(encodeOid('1.2.840.10045.4.3.2'));
const IS_CA = extension('2.5.29.19', sequence(element(0x01, Buffer.of(0xff))));

export const san = {
  email: (address: string) => element(0x81, address),
  dns: (name: string) => element(0x82, name),
  uri: (uri: string) => element(0x86, uri),
  ip: (hex: string) => element(0x87, Buffer.from(hex, 'hex')),
};

export const LOOPBACK = [san.ip('7f000001')];

/** With no issuer it is a CA that signs itself. `cert` and `key` are PEM. */
export function makeCertificate(name: string, { issuer = undefined, sans = [], days = 1 } = {}) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const extensions = [
    ...(issuer ? [] : [IS_CA]),
    ...(sans.length > 0 ? [extension('2.5.29.17', sequence(...sans))] : []),
  ];
  const body = sequence(
    element(0xa0, encodeInteger(2)),
    encodeInteger(randomInt(1, 2 ** 31)),
    ECDSA_WITH_SHA256,
    nameOf(issuer?.name ?? name),
    sequence(inDays(-2), inDays(days)),
    nameOf(name),
    publicKey.export({ type: 'spki', format: 'der' }),
    ...(extensions.length > 0 ? [element(0xa3, sequence(...extensions))] : []),
  );
  const signature = element(0x03, Buffer.of(0), sign('sha256', body, issuer?.key ?? privateKey));
  const base64 = sequence(body, ECDSA_WITH_SHA256, signature).toString('base64');
  return {
    name,
    cert: `-----BEGIN CERTIFICATE-----\n${base64.replace(/.{1,64}/g, '$&\n')}-----END CERTIFICATE-----\n`,
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
  };
}
