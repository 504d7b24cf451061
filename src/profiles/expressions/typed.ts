/** Addresses and the parts of an index, written as a device's own command line writes them. */
import { isIP } from 'node:net';
import { toArcs } from '../../common/oid.ts';
import { readIPv4, readIPv6, readMac } from '../../decode/addresses.ts';
import type { IndexFormat } from '../../decode/format.ts';
import { findSpans } from '../../decode/index-layout.ts';
import { canonicalIp } from '../../snmp/transport/endpoint.ts';
import { type Operand, toText } from './values.ts';

const USUAL_MAC = /^[\da-f]{2}(?::[\da-f]{2}){5}$/;

/** A zone follows the address as four more octets (RFC 4001), and is left out. */
export function address(operand: Operand): string | undefined {
  const text = toText(operand) ?? '';
  if (typeof operand !== 'object' || (operand.length > 4 && isIP(text)))
    return isIP(text) ? canonicalIp(text) : undefined;
  if (operand.length === 4 || operand.length === 8) return readIPv4(operand.subarray(0, 4));
  const long = operand.length === 16 || operand.length === 20 ? readIPv6(operand.subarray(0, 16)) : undefined;
  return long && canonicalIp(long);
}

/** From six octets, or from any usual spelling. */
export function mac(operand: Operand): string | undefined {
  if (typeof operand === 'string' && USUAL_MAC.test(operand)) return operand;
  const bytes = typeof operand === 'string' ? Buffer.from(operand) : operand;
  const text = typeof bytes === 'object' && bytes.length >= 6 ? readMac(bytes) : '';
  return text.length === '00:00:00:00:00:00'.length ? text.toLowerCase() : undefined;
}

/** Undefined if the index does not fit. More arcs may follow, so a layout also serves the tables that extend it. */
export function indexParts(layout: readonly IndexFormat[], index: string): Operand[] | undefined {
  const arcs = toArcs(index);
  const spans =
    findSpans(layout, arcs, arcs.length, arcs.length) ?? findSpans(layout, arcs, 0, arcs.length - 1);
  return spans?.map(({ contentStart, end }, at) => {
    const type = layout[at]?.type;
    if (type === 'gauge') return arcs[contentStart];
    const bytes = Buffer.from(arcs.slice(contentStart, end));
    return type === 'PhysAddress48' ? mac(bytes) : type?.startsWith('InetAddress') ? address(bytes) : bytes;
  });
}
