/** A host's two addresses, and how each gives the other. */
import { isIP } from 'node:net';
import { parseNetwork } from '../common/ip-range.ts';
import { toArcs } from '../common/oid.ts';
import { address, mac } from '../profiles/expressions/typed.ts';
import { BadRequest } from '../scrape/model.ts';
import type { Cell } from '../snmp/model.ts';
import type { Reader } from './reader.ts';
import { ARP_TABLES } from './sources.ts';

export interface Binding {
  readonly mac: string;
  readonly ip: string;
}

export type HostAddress =
  { readonly mac: string; readonly ip?: never } | { readonly ip: string; readonly mac?: never };

export function parseHostAddress(given: string): HostAddress {
  const text = given.trim();
  // Six bytes of text would pass for six octets.
  const [ip, hardware] = [address(text.replace(/%\S+$/, '')), text.length > 6 ? mac(text) : undefined];
  if (ip !== undefined) return { ip };
  if (hardware !== undefined) return { mac: hardware };
  throw new BadRequest(
    `${JSON.stringify(text.slice(0, 100))} is not a MAC or IP address; write one such as 00:00:5e:00:53:01, 0000.5e00.5301, 192.0.2.1 or 2001:db8::1`,
  );
}

/** All zeros stand for an address that is not known yet. */
export function macIn({ value }: Pick<Cell, 'value'>): string | undefined {
  const text = Buffer.isBuffer(value) ? mac(value) : undefined;
  return text === '00:00:00:00:00:00' ? undefined : text;
}

/** From one device's ARP and neighbour tables. */
export async function findBindings(reader: Reader, host: HostAddress): Promise<Binding[]> {
  const bindings: Binding[] = [];
  // The index of a link-local address may end in a zone, which is not known.
  const octets = host.ip === undefined || host.ip.startsWith('fe80:') ? undefined : octetsOf(host.ip);
  for (const { column, prefixes, status } of ARP_TABLES) {
    const layouts = Object.entries(prefixes);
    const [prefix] = layouts.find(([, size]) => size === octets?.length) ?? [];
    if (octets && prefix === undefined) continue;
    const cells = await (octets
      ? reader.inEachGroup(column, prefix + octets.join('.'))
      : reader.walk(column));
    const rows = cells.flatMap((cell) => {
      const [hardware, rest] = [macIn(cell), cell.index.replace(/^\d+\./, '')];
      if (hardware === undefined || hardware !== (host.mac ?? hardware)) return [];
      const [start = '', size = 0] = layouts.find(([each]) => rest.startsWith(each)) ?? [];
      const ip = address(Buffer.from(toArcs(rest.slice(start.length)).slice(0, size)));
      return ip !== undefined && ip === (host.ip ?? ip) ? { index: cell.index, mac: hardware, ip } : [];
    });
    bindings.push(...(await reader.withoutVoid(rows, status)));
  }
  return bindings;
}

function octetsOf(ip: string): Buffer | undefined {
  const network = parseNetwork(ip);
  const size = isIP(ip) === 4 ? 4 : 16;
  return typeof network === 'string'
    ? undefined
    : Buffer.from(network.first.toString(16).padStart(32, '0'), 'hex').subarray(-size);
}
