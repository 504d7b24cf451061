/** Sets of IP addresses. Both families share one number line, with IPv4 at ::ffff:0:0/96 (RFC 4291, 2.5.5.2). */
import { isIP, SocketAddress } from 'node:net';

/** Both ends belong to it. */
export interface IpRange {
  readonly first: bigint;
  readonly last: bigint;
}

export interface Network extends IpRange {
  /** Without the network and broadcast addresses of a CIDR range. */
  readonly hosts: IpRange;
}

const IPV4_PREFIX = 0xffffn;

/** Reads a CIDR range, a first-last range or one address. A string says what is wrong with it. */
export function parseNetwork(text: string): Network | string {
  const [, from = '', separator, to = ''] = /^\s*([^\s/%-]+)\s*(?:([/-])\s*([^\s%]+))?\s*$/.exec(text) ?? [];
  const quoted = JSON.stringify(text.slice(0, 100));
  const family = isIP(from);
  if (family === 0 || (separator === '-' && isIP(to) === 0))
    return `${quoted} is not a range such as 192.0.2.0/24 or 192.0.2.10-192.0.2.50, nor an address`;
  const first = ipToNumber(from);
  if (separator === '/') {
    const bits = family === 4 ? 32 : 128;
    if (!/^\d+$/.test(to) || Number(to) > bits) return `${quoted} needs a prefix length from 0 to ${bits}`;
    return cidrNetwork(first, bits - Number(to));
  }
  const last = separator === '-' ? ipToNumber(to) : first;
  if (isIpv4(first) !== isIpv4(last)) return `${quoted} mixes IPv4 and IPv6`;
  return last < first ? `${quoted} ends before it starts` : { first, last, hosts: { first, last } };
}

/** The addresses in `ranges` but not in `holes`, each once, in rising order. */
export function subtractRanges(ranges: readonly IpRange[], holes: readonly IpRange[]): IpRange[] {
  const sortedHoles = mergeRanges(holes);
  return mergeRanges(ranges).flatMap(({ first, last }) => {
    const pieces: IpRange[] = [];
    let from = first;
    for (const hole of sortedHoles.filter((each) => each.last >= first && each.first <= last)) {
      if (hole.first > from) pieces.push({ first: from, last: hole.first - 1n });
      from = hole.last + 1n;
    }
    return from <= last ? [...pieces, { first: from, last }] : pieces;
  });
}

export function countAddresses(ranges: readonly IpRange[]): bigint {
  return ranges.reduce((sum, { first, last }) => sum + last - first + 1n, 0n);
}

export function rangesInclude(ranges: readonly IpRange[], ip: string): boolean {
  const number = ipToNumber(ip);
  return ranges.some(({ first, last }) => first <= number && number <= last);
}

export function* addressesIn(ranges: readonly IpRange[]): Generator<string> {
  for (const { first, last } of ranges) for (let at = first; at <= last; at++) yield numberToIp(at);
}

/** `ip` must be a valid address. */
function ipToNumber(ip: string): bigint {
  if (!ip.includes(':')) return ip.split('.').reduce((sum, part) => (sum << 8n) | BigInt(part), IPV4_PREFIX);
  // The URL parser writes a dotted tail in hex.
  const hex = new URL(`http://[${ip.replace(/%.*/, '')}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = hex.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

function numberToIp(number: bigint): string {
  if (isIpv4(number)) return [24n, 16n, 8n, 0n].map((shift) => (number >> shift) & 255n).join('.');
  const address = number
    .toString(16)
    .padStart(32, '0')
    .replace(/.{4}(?!$)/g, '$&:');
  return new SocketAddress({ address, family: 'ipv6' }).address;
}

function isIpv4(number: bigint): boolean {
  return number >> 32n === IPV4_PREFIX;
}

function cidrNetwork(address: bigint, hostBits: number): Network {
  const mask = (1n << BigInt(hostBits)) - 1n;
  const [first, last] = [address & ~mask, address | mask];
  // Both addresses of a point-to-point link are hosts (RFC 3021, RFC 6164). IPv6 has no broadcast address.
  if (hostBits <= 1) return { first, last, hosts: { first, last } };
  return { first, last, hosts: { first: first + 1n, last: isIpv4(first) ? last - 1n : last } };
}

function mergeRanges(ranges: readonly IpRange[]): IpRange[] {
  const merged: IpRange[] = [];
  for (const { first, last } of ranges.toSorted((a, b) => Number(a.first - b.first))) {
    const previous = merged.at(-1);
    if (previous === undefined || first > previous.last + 1n) merged.push({ first, last });
    else if (last > previous.last) merged[merged.length - 1] = { first: previous.first, last };
  }
  return merged;
}
