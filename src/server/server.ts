/** The listening sockets. */
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { ListenOptions } from 'node:net';
import type { Express } from 'express';
import { messageOf, UserError } from '../common/errors.ts';
import { formatListenAddress, type ListenAddress, listenError } from '../common/listen-address.ts';
import type { Logger } from '../common/log.ts';
import { ConnectionLimits } from './http/connection-limits.ts';
import { fileShares } from './open-files.ts';
import type { WebConfig } from './tls/web-config.ts';

export interface ServerOptions {
  readonly listenAddresses: readonly ListenAddress[];
  readonly systemdSocket: boolean;
  readonly web: WebConfig;
  readonly log: Logger;
}

export interface WebServer {
  readonly urls: readonly string[];
  /** Lets scrapes in flight finish, for a while. */
  close(): Promise<void>;
}

/** Longer than usual scrape intervals, so that Prometheus keeps its connections. */
const KEEP_ALIVE_MILLIS = 300_000;
/** Well inside the ten seconds that Docker waits, since the counter state is saved after it. */
const GRACE_MILLIS = 5000;
const IDLE_SWEEP_MILLIS = 20;
/** See sd_listen_fds(3). */
const FIRST_SYSTEMD_FD = 3;

export async function startServer(app: Express, options: ServerOptions): Promise<WebServer> {
  const { web, log } = options;
  const limits = new ConnectionLimits(fileShares().keptConnections);
  const servers: Server[] = [];
  const close = async (): Promise<void> => void (await Promise.all(servers.map(drain)));
  for (const place of options.systemdSocket ? systemdSockets() : options.listenAddresses) {
    const server = web.createServer(app);
    server.keepAliveTimeout = KEEP_ALIVE_MILLIS;
    limits.applyTo(server);
    try {
      await once(server.listen(place as ListenOptions), 'listening');
    } catch (error) {
      await close();
      if ('fd' in place) throw new UserError(`Cannot listen on systemd's socket: ${messageOf(error)}`);
      throw listenError(place, '--web.listen-address', error);
    }
    servers.push(
      server.on('error', (error) => log.error('Cannot accept a connection', { err: error.message })),
    );
  }
  return { urls: servers.map((server) => urlOf(server, web.scheme)), close };
}

function systemdSockets(): { fd: number }[] {
  const length = Number(process.env.LISTEN_PID) === process.pid ? Number(process.env.LISTEN_FDS) : 0;
  if (length > 0) return Array.from({ length }, (_, at) => ({ fd: FIRST_SYSTEMD_FD + at }));
  throw new UserError('--web.systemd-socket is set, but systemd passed no socket');
}

function urlOf(server: Server, scheme: string): string {
  const bound = server.address();
  if (bound === null || typeof bound === 'string') return `unix:${bound ?? ''}`;
  const host = ['::', '0.0.0.0'].includes(bound.address) ? 'localhost' : bound.address;
  return `${scheme}://${formatListenAddress({ host, port: bound.port })}`;
}

async function drain(server: Server): Promise<void> {
  // A connection that is busy now stays open after its answer, unless it is swept.
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MILLIS);
  const cut = setTimeout(() => server.closeAllConnections(), GRACE_MILLIS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(cut);
}
