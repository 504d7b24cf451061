/** An HTTPS server that gives each new connection the latest settings. */
import type { RequestListener } from 'node:http';
import { createServer, type Server } from 'node:https';
import { isIPv6, type Socket, SocketAddress } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { isDeepStrictEqual } from 'node:util';
import { codeOf } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import type { ClientPolicy, TlsSettings } from './model.ts';

/** A client that says nothing would otherwise hold up a shutdown, and its socket, for two minutes. */
const HANDSHAKE_MILLIS = 5000;

export function createTlsServer(app: RequestListener, latest: () => TlsSettings, log: Logger): Server {
  const admittedUnder = new WeakMap<Socket, TlsSettings>();
  const server = createServer({ handshakeTimeout: HANDSHAKE_MILLIS }, (request, response) => {
    const admission = admittedUnder.get(request.socket);
    if (admission === undefined) return void request.socket.destroy();
    // Prometheus keeps a connection for ever, and would never meet a new CA or list of names.
    if (!isDeepStrictEqual(admission, latest())) response.setHeader('Connection', 'close');
    app(request, response);
  });

  let applied = apply(server, latest());
  server.prependListener('connection', () => {
    const settings = latest();
    if (settings !== applied) applied = apply(server, settings);
  });
  server.prependListener('secureConnection', (socket: TLSSocket) => {
    const reason = refusalOf(socket, applied.clients);
    if (reason === undefined) return void admittedUnder.set(socket, applied);
    log.debug('Refused a TLS client', { client: socket.remoteAddress, err: reason });
    socket.destroy();
  });
  return server.on('tlsClientError', (error, socket) => {
    const reason = String(socket.authorizationError ?? codeOf(error) ?? error.message);
    log.debug('A TLS handshake failed', { client: socket.remoteAddress, err: reason });
    socket.destroy();
  });
}

function apply(server: Server, settings: TlsSettings): TlsSettings {
  const { requested, required, verified } = settings.clients;
  server.setSecureContext(settings.context);
  // These two are no part of the context: the server reads them from itself for each connection.
  Object.assign(server, { requestCert: requested, rejectUnauthorized: required && verified });
  return settings;
}

function refusalOf(socket: TLSSocket, { required, verified, allowedSans }: ClientPolicy): string | undefined {
  const certificate = socket.getPeerX509Certificate();
  if (certificate === undefined) return required ? 'no certificate' : undefined;
  if (verified && !socket.authorized) return String(socket.authorizationError);
  if (allowedSans === undefined) return undefined;
  const sans = sansOf(certificate.subjectAltName ?? '');
  return sans.some((san) => allowedSans.includes(san)) ? undefined : `no allowed SAN in [${sans.join(' ')}]`;
}

/** Node writes a name as a JSON string if it holds a comma, so that it cannot pass for two names. */
function sansOf(subjectAltName: string): string[] {
  const entries = [...subjectAltName.matchAll(/([^:,]+):("(?:[^"\\]|\\.)*"|[^,]*)(?:, |$)/gy)];
  return entries.flatMap(([, kind = '', written = '']) => {
    const name: string = written.startsWith('"') ? JSON.parse(written) : written;
    if (kind === 'IP Address' && isIPv6(name))
      return new SocketAddress({ address: name, family: 'ipv6' }).address;
    return ['DNS', 'IP Address', 'email', 'URI'].includes(kind) ? name : [];
  });
}
