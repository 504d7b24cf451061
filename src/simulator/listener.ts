/** Carries whole messages over UDP or TCP (RFC 3430). */

import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { type AddressInfo, createServer, isIPv6, type Socket } from 'node:net';
import { codeOf, messageOf, UserError } from '../common/errors.ts';
import { formatListenAddress } from '../common/listen-address.ts';
import { readElement, Tag } from '../snmp/codec/ber.ts';
import type { Endpoint } from '../snmp/model.ts';
import type { Packet } from './model.ts';

/** The most that a UDP datagram holds over IPv4. */
export const LARGEST_MESSAGE = 65_507;
const MAX_CONNECTIONS = 1024;

export type Receiver = (message: Buffer, respond: (packet: Packet) => void) => void;

export interface Listener {
  readonly port: number;
  /** UDP only. */
  send?(message: Buffer, to: Omit<Endpoint, 'transport'>): void;
  close(): Promise<void>;
}

export async function listen(endpoint: Endpoint, receive: Receiver): Promise<Listener> {
  try {
    return await (endpoint.transport === 'tcp' ? listenOnTcp : listenOnUdp)(endpoint, receive);
  } catch (error) {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'the port is in use' : messageOf(error);
    throw new UserError(`cannot listen on ${endpoint.transport} ${formatListenAddress(endpoint)}: ${cause}`);
  }
}

/** A peer that has gone, or a reply that cannot be sent, is no fault of the agent's. */
function ignore(): void {}

async function listenOnUdp({ host, port }: Endpoint, receive: Receiver): Promise<Listener> {
  const type = isIPv6(host) ? 'udp6' : 'udp4';
  const socket = createSocket(type).on('error', ignore);
  let other: typeof socket | undefined;
  const otherSocket = (): typeof socket => {
    other ??= createSocket(type).on('error', ignore).bind(0, host);
    return other;
  };
  socket.on('message', (message, peer) => {
    // Port 0 is legal as a source, but Node throws when asked to send to it.
    if (peer.port === 0) return;
    receive(message, ({ bytes, fromOtherPort }) => {
      (fromOtherPort ? otherSocket() : socket).send(bytes, peer.port, peer.address, ignore);
    });
  });
  const close = async (): Promise<void> => {
    await Promise.all([socket, other].map((each) => each && once(each.close(), 'close')));
  };
  try {
    const listening = once(socket, 'listening');
    socket.bind(port, host);
    await listening;
  } catch (error) {
    await close();
    throw error;
  }
  return {
    port: socket.address().port,
    send: (message, to) => socket.send(message, to.port, to.host, ignore),
    close,
  };
}

async function listenOnTcp({ host, port }: Endpoint, receive: Receiver): Promise<Listener> {
  const connections = new Set<Socket>();
  const server = createServer({ noDelay: true }, (connection) => {
    connections.add(connection);
    connection.on('error', ignore).on('close', () => connections.delete(connection));
    serveConnection(connection, receive);
  });
  server.maxConnections = MAX_CONNECTIONS;
  await once(server.on('error', ignore).listen(port, host), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    async close(): Promise<void> {
      for (const connection of connections) connection.destroy();
      await once(server.close(), 'close');
    },
  };
}

/** Only a message's own length marks its end, so after garbage the connection is closed (RFC 3430 section 2.1). */
function serveConnection(connection: Socket, receive: Receiver): void {
  let pending = Buffer.alloc(0);
  const respond = ({ bytes }: Packet): void => {
    if (connection.writable && !connection.write(bytes)) connection.pause();
  };
  connection.on('drain', () => connection.resume());
  connection.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length > 0) {
      const end = readElement(pending, 0)?.end;
      const garbage = pending[0] !== Tag.sequence || pending[1] === 0x80 || (end ?? 0) > LARGEST_MESSAGE;
      if (garbage) connection.destroy();
      if (garbage || end === undefined || end > pending.length) return;
      receive(pending.subarray(0, end), respond);
      pending = pending.subarray(end);
    }
  });
}
