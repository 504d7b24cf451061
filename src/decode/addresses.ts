/** Addresses in the forms that snmp_exporter gives. Some agents send them as text, and those are read too. */
import { isIPv4 } from 'node:net';
import { toHex, unpadded } from './text.ts';

const MAC_OCTETS = 6;
const ZONE_OCTETS = 4;
const MAC_IN_PARTS = /^[\da-f]{1,2}([:. -])[\da-f]{1,2}(\1[\da-f]{1,2}){4}$/i;
const MAC_IN_GROUPS = /^(?:0x)?([\da-f]{12}|[\da-f]{6}-[\da-f]{6}|[\da-f]{4}([.:-][\da-f]{4}){2})$/i;

/** A longer hardware address, such as EUI-64 or InfiniBand's, keeps all its octets. */
export function readMac(bytes: Buffer): string {
  const written = bytes.length > MAC_OCTETS ? macDigitsIn(unpadded(bytes)) : undefined;
  return inGroups((written?.toUpperCase() ?? toHex(bytes)).padEnd(2 * MAC_OCTETS, '0'), 2);
}

export function readIPv4(bytes: Buffer): string | undefined {
  if (bytes.length === 4) return bytes.join('.');
  const text = unpadded(bytes);
  return isIPv4(text) ? text : undefined;
}

export function readIPv6(bytes: Buffer): string | undefined {
  return bytes.length === 16 ? inGroups(toHex(bytes), 4) : undefined;
}

/** RFC 4001: an address of `size` octets, and then the number of its zone. */
export function readZoned(bytes: Buffer, size: 4 | 16): string | undefined {
  if (bytes.length !== size + ZONE_OCTETS) return undefined;
  return `${(size === 4 ? readIPv4 : readIPv6)(bytes.subarray(0, size))}%${bytes.readUInt32BE(size)}`;
}

function macDigitsIn(text: string): string | undefined {
  if (!MAC_IN_PARTS.test(text)) return MAC_IN_GROUPS.exec(text)?.[1]?.replace(/\W/g, '');
  return text
    .split(/\W/)
    .map((part) => part.padStart(2, '0'))
    .join('');
}

function inGroups(hex: string, width: number): string {
  const groups: string[] = [];
  for (let at = 0; at < hex.length; at += width) groups.push(hex.slice(at, at + width));
  return groups.join(':');
}
