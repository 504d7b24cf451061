/** An OID as Net-SNMP prints it when it has MIBs: `IF-MIB::ifMtu.1`, or `ipAddressIfIndex.ipv4."192.0.2.1"`. */
import { isIPv4 } from 'node:net';
import type { IndexPart, MibNode } from '../mib/model.ts';
import { parseOid } from './fields.ts';

/** Finds `name` or `MODULE::name`. Throws a RangeError that says why it cannot. */
export type FindNode = (name: string) => MibNode;

const NAMED = /^((?:[\w-]+::)?[a-zA-Z][\w-]*)(.*)$/s;
/** A string in double quotes has its length before it, and one in single quotes has none. */
const INDEX_PIECE = /\.(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w-]+))/gy;
/** Net-SNMP takes this name from a MIB that few machines have besides. */
const SYS_UP_TIME_INSTANCE = /^(DISMAN-E\w+-MIB::)?sysUpTimeInstance$/;

export function parseNamedOid(written: string, findNode: FindNode | undefined): string {
  const [, name, suffix = ''] = NAMED.exec(written.trim()) ?? [];
  if (name === undefined || name === 'iso' || findNode === undefined) return parseOid(written);
  if (SYS_UP_TIME_INSTANCE.test(name)) return '1.3.6.1.2.1.1.3.0';
  const { oid, index = [] } = findNode(name);
  const pieces = [...suffix.matchAll(INDEX_PIECE)];
  if (pieces.map(([piece]) => piece).join('') !== suffix)
    throw new RangeError('the index cannot be read (run snmpwalk with -On)');
  const arcs = pieces.flatMap(([, counted, bare, word], at): number[] => {
    if (word !== undefined) return /^\d+$/.test(word) ? [Number(word)] : [numberOf(word, index, at)];
    const octets = octetsOf(counted ?? bare ?? '', /^ipv[46]z?$/.test(pieces[at - 1]?.[3] ?? ''));
    return counted === undefined ? octets : [octets.length, ...octets];
  });
  return parseOid([oid, ...arcs].join('.'));
}

/** An address takes several pieces, so the word's own index is the one at its position or an earlier one. */
function numberOf(word: string, index: readonly IndexPart[], position: number): number {
  const enums = index.slice(0, position + 1).flatMap(({ node }) => [...(node.syntax?.enums ?? [])]);
  const found = enums.findLast(([, other]) => other === word);
  if (found === undefined) throw new RangeError(`the index has no value named "${word}"`);
  return found[0];
}

function octetsOf(text: string, isAddress: boolean): number[] {
  if (isAddress) {
    const [address = '', zone] = text.split('%');
    const octets = isIPv4(address)
      ? address.split('.').map(Number)
      : address.split(':').map((hex) => Number.parseInt(hex, 16));
    return zone === undefined
      ? octets
      : [...octets, ...[24, 16, 8, 0].map((shift) => (Number(zone) >>> shift) & 0xff)];
  }
  // Net-SNMP prints a dot for each octet that is not printable, so a string of nothing else has lost its value.
  if (/^\.+$|\.{3}/.test(text))
    throw new RangeError('the index has lost its unprintable octets (run snmpwalk with -On)');
  return [...Buffer.from(text.replace(/\\(.)/g, '$1'), 'latin1')];
}
