import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { readElement, Tag } from '../codec/ber.ts';
import type { Peer, Transport, TransportListener } from './transport.ts';

const LONGEST_MESSAGE_BYTES = 1024 * 1024;
const LONGEST_HEADER_BYTES = 10;

/** RFC 3430: messages follow one another on a stream, and only their own lengths part them. */
export class TcpTransport implements Transport {
  readonly #peer: Peer;
  readonly #sourceIp: string | undefined;
  #socket: Socket | undefined;
  #listener: TransportListener | undefined;

  constructor(peer: Peer, sourceIp: string | undefined) {
    this.#peer = peer;
    this.#sourceIp = sourceIp;
  }

  async open(listener: TransportListener): Promise<void> {
    this.#listener = listener;
    await once(this.#connect(), 'connect');
  }

  send(bytes: Buffer): void {
    (this.#socket?.writable ? this.#socket : this.#connect()).write(bytes);
  }

  close(): void {
    this.#socket?.destroy();
  }

  #connect(): Socket {
    this.close();
    const { ip: host, port } = this.#peer;
    const socket = connect({ host, port, localAddress: this.#sourceIp, noDelay: true });
    let unread: Buffer = Buffer.alloc(0);
    socket.on('error', (error) => this.#listener?.onError(error));
    socket.on('data', (chunk) => {
      unread = this.#deliver(socket, unread.length === 0 ? chunk : Buffer.concat([unread, chunk]));
    });
    this.#socket = socket;
    return socket;
  }

  /** Hands on each whole message, and returns the bytes that are left. */
  #deliver(socket: Socket, bytes: Buffer): Buffer {
    let rest = bytes;
    while (rest.length > 0 && !socket.destroyed) {
      const end = readElement(rest, 0)?.end ?? (rest.length > LONGEST_HEADER_BYTES ? Infinity : undefined);
      if (rest[0] !== Tag.sequence || (end ?? 0) > LONGEST_MESSAGE_BYTES) {
        // The next message cannot be found on this stream, so the next request opens another.
        socket.destroy();
        this.#listener?.onMessage(rest);
      } else if (end === undefined || end > rest.length) {
        break;
      } else {
        this.#listener?.onMessage(rest.subarray(0, end));
        rest = rest.subarray(end);
      }
    }
    return rest;
  }
}
