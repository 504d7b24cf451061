import { isIP } from 'node:net';
import { UserError } from '../../common/errors.ts';
import { canonicalIp, splitHostPort } from './endpoint.ts';

export interface Peer {
  readonly ip: string;
  readonly port: number;
}

/** Where requests come from. Port 0 lets the system choose. */
export interface Source {
  readonly ip: string | undefined;
  readonly port: number;
}

export interface TransportListener {
  /** `stranger` is the sender's address when that is not the device's. */
  onMessage(bytes: Buffer, stranger?: string): void;
  onError(error: unknown): void;
}

/** Carries whole messages to and from one device. */
export interface Transport {
  /** Resolves once messages can be sent, and rejects with the system's error if they cannot. */
  open(listener: TransportListener): Promise<void>;
  /** With `hearStrangers`, a reply from any address reaches the listener. */
  send(bytes: Buffer, hearStrangers: boolean): void;
  close(): void;
}

/** Reads `ip:port`, `[ip]:port`, `:port` or a bare address. */
export function parseSource(text: string): Source {
  const { host, port = 0 } = splitHostPort(text) ?? {};
  if (host === undefined || (host !== '' && isIP(host) === 0) || port > 65535) {
    throw new UserError(`source address ${JSON.stringify(text)} is not IP, IP:PORT, [IP]:PORT or :PORT`);
  }
  const ip = canonicalIp(host);
  return { ip: ['', '0.0.0.0', '::'].includes(ip) ? undefined : ip, port };
}
