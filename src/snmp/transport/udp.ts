import { createSocket, type RemoteInfo, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { joinHostPort } from './endpoint.ts';
import type { Peer, Source, Transport, TransportListener } from './transport.ts';

function socketFor(family: number): Socket {
  return createSocket({
    type: family === 6 ? 'udp6' : 'udp4',
    ipv6Only: family === 6,
    lookup: (ip, _options, done) => process.nextTick(done, null, ip, family),
  });
}

/** A reply's zone is left out, since the system may spell it differently. */
function keyOf(ip: string, port: number): string {
  return joinHostPort(ip.replace(/%.*/, ''), port);
}

/**
 * Sockets of its own for one conversation. A connected socket learns at once of a closed port, but never
 * sees a reply from another address, so a second, unconnected one is opened when those are wanted.
 */
export class UdpTransport implements Transport {
  readonly #peer: Peer;
  readonly #sourceIp: string | undefined;
  readonly #connected: Socket;
  #unconnected: Socket | undefined;
  #listener: TransportListener | undefined;
  #hasHeard = false;

  constructor(peer: Peer, sourceIp: string | undefined) {
    this.#peer = peer;
    this.#sourceIp = sourceIp;
    this.#connected = socketFor(isIP(peer.ip));
  }

  async open(listener: TransportListener): Promise<void> {
    this.#listener = listener;
    const socket = this.#connected.on('error', this.#onError);
    await once(socket.bind({ address: this.#sourceIp, exclusive: true }), 'listening');
    socket.connect(this.#peer.port, this.#peer.ip);
    await once(socket, 'connect');
    socket.on('message', (bytes) => {
      this.#hasHeard = true;
      listener.onMessage(bytes);
    });
  }

  send(bytes: Buffer, hearStrangers: boolean): void {
    if (hearStrangers) {
      this.#unconnected ??= this.#openUnconnected();
      this.#unconnected.send(bytes, this.#peer.port, this.#peer.ip, this.#onError);
    } else {
      // A callback is costly, and an error in sending matters only as the reason why nothing is heard.
      this.#connected.send(bytes, this.#hasHeard ? undefined : this.#onError);
    }
  }

  close(): void {
    this.#connected.close();
    this.#unconnected?.close();
  }

  readonly #onError = (error: Error | null): void => {
    if (error) this.#listener?.onError(error);
  };

  #openUnconnected(): Socket {
    const device = keyOf(this.#peer.ip, this.#peer.port);
    return socketFor(isIP(this.#peer.ip))
      .on('error', this.#onError)
      .on('message', (bytes, from) => {
        const sender = keyOf(from.address, from.port);
        this.#listener?.onMessage(bytes, sender === device ? undefined : sender);
      })
      .bind({ address: this.#sourceIp, exclusive: true });
  }
}

/** A fixed source port can be bound only once, so all conversations of an address family share it. */
export class SharedUdpPort {
  readonly #socket: Socket;
  readonly #limit: Promise<unknown>;
  /** Each with the address of its device. */
  readonly #listeners = new Map<TransportListener, string>();
  #closed = false;

  constructor(family: number, source: Source) {
    this.#socket = socketFor(family).unref();
    this.#socket.on('error', () => this.close());
    this.#socket.on('message', (bytes, from) => this.#deliver(bytes, from));
    this.#limit = once(this.#socket.bind({ address: source.ip, port: source.port }), 'listening');
  }

  get closed(): boolean {
    return this.#closed;
  }

  transportTo(peer: Peer): Transport {
    let own: TransportListener | undefined;
    return {
      open: async (listener) => {
        own = listener;
        this.#listeners.set(listener, keyOf(peer.ip, peer.port));
        await this.#limit;
      },
      send: (bytes) => {
        if (!this.#closed)
          this.#socket.send(bytes, peer.port, peer.ip, (error) => error && own?.onError(error));
      },
      close: () => own && this.#listeners.delete(own),
    };
  }

  close(): void {
    if (!this.#closed) this.#socket.close();
    this.#closed = true;
  }

  #deliver(bytes: Buffer, from: RemoteInfo): void {
    const sender = keyOf(from.address, from.port);
    const all = [...this.#listeners];
    const own = all.filter(([, device]) => device === sender);
    for (const [listener] of own) listener.onMessage(bytes);
    if (own.length === 0) for (const [listener] of all) listener.onMessage(bytes, sender);
  }
}
