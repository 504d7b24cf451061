/** Notifications as bytes. SNMPv3 uses the simulator's cryptography, which shares no code with the receiver's. */

import { createCipher, createSigner } from '../../src/simulator/usm-crypto.ts';
import { encodeScopedPdu, encodeV3Message } from '../../src/simulator/v3-message.ts';
import { encodeValue, ipAddress, oid, text, timeTicks } from '../../src/simulator/values.ts';
import { encodeElement, encodeInteger, encodeOid, Tag } from '../../src/snmp/codec/ber.ts';

export const COLD_START = '1.3.6.1.6.3.1.1.5.1';
export const LINK_DOWN = '1.3.6.1.6.3.1.1.5.3';
export const SYNOPTICS = '1.3.6.1.4.1.45';
/** The enterprise number that RFC 5612 sets aside for examples. */
export const EXAMPLE = '1.3.6.1.4.1.32473';
export const SENDER_ENGINE = '80007ed90473656e646572';

/** As an auth in the config. */
export const USER = {
  version: 3,
  username: 'monitor',
  auth_protocol: 'SHA256',
  password: 'signing-password',
  priv_protocol: 'AES',
  priv_password: 'privacy-password',
};

/** `varbinds` has values by OID. */
function list(varbinds) {
  const encoded = Object.entries(varbinds).map(([name, value]) =>
    encodeElement(Tag.sequence, [encodeOid(name), encodeValue(value)]),
  );
  return encodeElement(Tag.sequence, encoded);
}

export function pdu(tag: number, varbinds, id = 1) {
  return encodeElement(tag, [encodeInteger(id), encodeInteger(0), encodeInteger(0), list(varbinds)]);
}

export function trap(trapOid: string, varbinds = {}, { tag = Tag.trapV2 as number, id = 1 } = {}) {
  const header = { '1.3.6.1.2.1.1.3.0': timeTicks(4200), '1.3.6.1.6.3.1.1.4.1.0': oid(trapOid) };
  return pdu(tag, { ...header, ...varbinds }, id);
}

export const inform = (trapOid: string, varbinds = {}, id = 1) =>
  trap(trapOid, varbinds, { tag: Tag.inform, id });

export function trapV1(enterprise, generic, specific, varbinds = {}, agent = ipAddress('0.0.0.0')) {
  return encodeElement(Tag.trapV1, [
    encodeOid(enterprise),
    encodeValue(agent),
    encodeInteger(generic),
    encodeInteger(specific),
    encodeValue(timeTicks(4200)),
    list(varbinds),
  ]);
}

export function withCommunity(content: Buffer, community = 'public') {
  const version = encodeInteger(content[0] === Tag.trapV1 ? 0 : 1);
  return encodeElement(Tag.sequence, [version, encodeValue(text(community)), content]);
}

/** At the level that the user's passwords make up. An inform or a request asks for reports. */
export function withUser(
  content: Buffer,
  user = USER,
  { engine = SENDER_ENGINE, boots = 1, time = 1000 } = {},
) {
  const engineId = Buffer.from(engine, 'hex');
  const signer = user.password ? createSigner(user.auth_protocol, user.password, engineId) : undefined;
  const cipher = user.priv_password
    ? createCipher(user.priv_protocol, user.priv_password, user.auth_protocol, engineId)
    : undefined;
  const askForReports = (bytes: Buffer) => {
    // msgFlags is the one-byte string before msgSecurityModel.
    if (content[0] === Tag.inform || content[0] === Tag.get)
      bytes[bytes.indexOf('02010304', 0, 'hex') - 1] |= 4;
    return bytes;
  };
  const header = { id: 77, engineId, clock: { boots, time }, username: Buffer.from(user.username) };
  return askForReports(
    encodeV3Message(header, encodeScopedPdu(engineId, Buffer.alloc(0), content), {
      signer: signer && { ...signer, sign: (bytes) => signer.sign(askForReports(bytes)) },
      cipher,
    }),
  );
}
