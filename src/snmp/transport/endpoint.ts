import { isIP, SocketAddress } from 'node:net';
import { type Endpoint, SnmpError } from '../model.ts';

const DEFAULT_PORT = 161;
const LONGEST_HOST = 253;

/** Reads `[udp|tcp[4|6]://]host[:port]`. An IPv6 address needs brackets only before a port. */
export function parseEndpoint(text: string): Endpoint {
  const refuse = (problem: string): SnmpError =>
    new SnmpError('bad-target', `target ${JSON.stringify(text.slice(0, 300))} ${problem}`);
  const [, scheme = 'udp', rest = ''] = /^(?:(\w+):\/\/)?(.*)$/s.exec(text) ?? [];
  const [, transport, digit] = /^(udp|tcp)([46])?$/.exec(scheme.toLowerCase()) ?? [];
  if (transport !== 'udp' && transport !== 'tcp')
    throw refuse('has an unknown transport; use udp:// or tcp://');
  const parts = splitHostPort(rest);
  if (parts === undefined || !isHost(parts.host)) {
    throw refuse(
      'is not [udp|tcp://]host[:port], such as 192.0.2.1, switch-1:1161 or tcp://[2001:db8::1]:161',
    );
  }
  const port = parts.port ?? DEFAULT_PORT;
  if (port < 1 || port > 65535) throw refuse('has a port outside 1 to 65535');
  const host = isIP(parts.host) ? canonicalIp(parts.host) : parts.host;
  if (digit === undefined) return { transport, host, port };
  const family = digit === '6' ? 6 : 4;
  if (isIP(host) && isIP(host) !== family)
    throw refuse(`is not an IPv${family} address; use ${transport}://`);
  return { transport, host, port, family };
}

export function joinHostPort(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

export function splitHostPort(text: string): { host: string; port?: number } | undefined {
  if (isIP(text) === 6) return { host: text };
  const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:[\]]*))(?::(\d+))?$/.exec(text) ?? [];
  const host = bracketed ?? plain;
  if (host === undefined || (bracketed !== undefined && isIP(bracketed) === 0)) return undefined;
  return port === undefined ? { host } : { host, port: Number(port) };
}

/** One spelling for each address, so that state and allow lists cannot be sidestepped by another. */
export function canonicalIp(ip: string): string {
  if (isIP(ip) !== 6) return ip;
  const [address = '', zone] = ip.split('%');
  const short = new SocketAddress({ address, family: 'ipv6' }).address;
  return /^::ffff:(\d+\.[\d.]+)$/.exec(short)?.[1] ?? (zone === undefined ? short : `${short}%${zone}`);
}

function isHost(host: string): boolean {
  if (isIP(host) !== 0) return true;
  return host.length <= LONGEST_HOST && /^\w[\w.-]*$/.test(host) && !/^[\d.]+$|\.\./.test(host);
}
