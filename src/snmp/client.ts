import { isIP } from 'node:net';
import { LRUCache } from 'lru-cache';
import { codeOf, messageOf } from '../common/errors.ts';
import { abortedFailure, DeviceConnection, watchEnd } from './connection.ts';
import { type Connection, type ConnectOptions, type Endpoint, SnmpError } from './model.ts';
import { type PacketEvent, SessionLog } from './session/session-log.ts';
import { NameResolver, type NameSources } from './transport/dns.ts';
import { canonicalIp, joinHostPort } from './transport/endpoint.ts';
import { TcpTransport } from './transport/tcp.ts';
import { type Peer, parseSource, type Source, type Transport } from './transport/transport.ts';
import { SharedUdpPort, UdpTransport } from './transport/udp.ts';
import { AgentState } from './walk/agent-state.ts';

export interface ClientOptions {
  /** How many devices to remember. Beyond it, the one scraped longest ago is learned again. */
  readonly maxDevices: number;
  /** The memory that the values of one connection may cost. Beyond it, answers are incomplete. */
  readonly maxBytes?: number;
  /** `ip:port`, `[ip]:port`, `:port` or a bare address. The constructor throws a `UserError` for any other. */
  readonly sourceAddress?: string;
  /** In place of the system's sockets. */
  readonly transportTo?: (peer: Peer) => Transport;
  /** In place of the system's resolver. */
  readonly nameSources?: NameSources;
  /** A retry is both `retried` and `sent`. */
  readonly onPacket?: (event: PacketEvent) => void;
}

/** Opens connections, and holds what is learned about devices between them. */
export class SnmpClient {
  readonly #options: ClientOptions;
  readonly #source: Source;
  readonly #names: NameResolver;
  readonly #devices: LRUCache<string, AgentState>;
  /** For a name with several addresses, the one to use. Counters are kept by address, so it must be steady. */
  readonly #preferred: LRUCache<string, string>;
  readonly #connections = new Set<Connection>();
  /** By address family. */
  readonly #sharedPorts = new Map<number, SharedUdpPort>();
  #closed = false;

  constructor(options: ClientOptions) {
    this.#options = options;
    this.#source = parseSource(options.sourceAddress ?? '');
    this.#names = new NameResolver(options.maxDevices, options.nameSources);
    this.#preferred = new LRUCache({ maxSize: options.maxDevices, sizeCalculation: () => 1 });
    this.#devices = new LRUCache({ maxSize: options.maxDevices, sizeCalculation: () => 1 });
  }

  /** Sends no SNMP message. Besides the usual causes, it may reject with `aborted`, and for TCP with `timeout`. */
  async connect(options: ConnectOptions): Promise<Connection> {
    const { transport: protocol, host, port } = options.endpoint;
    const ips = this.#usable(isIP(host) ? [canonicalIp(host)] : await this.#resolve(options), options);
    const name = isIP(host) ? undefined : nameKeyOf(options);
    const preferred = name && this.#preferred.get(name);
    const ip = ips.find((candidate) => candidate === preferred) ?? ips[0];
    if (this.#closed || options.signal.aborted) throw abortedFailure();
    const address = joinHostPort(ip, port);
    options.trace?.(`connecting to ${address} over ${protocol}, SNMP version ${options.credentials.version}`);
    const transport = this.#options.transportTo?.({ ip, port }) ?? this.#transportTo({ ip, port }, protocol);
    const log = new SessionLog(address, options, this.#options.onPacket, this.#options.maxBytes);
    const agent = options.isApart ? new AgentState() : this.#agent(`${protocol} ${address}`);
    const connection = new DeviceConnection(options, transport, agent, log, ({ code }) => {
      this.#connections.delete(connection);
      if (name === undefined) return;
      if (log.heard) this.#preferred.set(name, ip);
      else if (code === 'timeout' || code === 'network')
        this.#preferred.set(name, ips[ips.indexOf(ip) + 1] ?? ips[0]);
    });
    this.#connections.add(connection);
    await connection.open();
    return connection;
  }

  /** A UDP transport from the source address, for a caller that sends on a schedule of its own. */
  udpTransportTo(peer: Peer): Transport {
    return this.#options.transportTo?.(peer) ?? this.#transportTo(peer, 'udp');
  }

  /** Ends every open connection. */
  close(): void {
    this.#closed = true;
    for (const connection of this.#connections) connection.close();
    for (const port of this.#sharedPorts.values()) port.close();
  }

  async #resolve(options: ConnectOptions): Promise<string[]> {
    const { host } = options.endpoint;
    const unresolved = (cause: string): SnmpError =>
      new SnmpError(
        'unresolved',
        `the name ${host} could not be resolved (${cause}); check its spelling and DNS`,
      );
    const over = new AbortController();
    return new Promise<string[]>((resolve, reject) => {
      const unwatch = watchEnd(options, (aborted) =>
        reject(aborted ? abortedFailure() : unresolved('timeout')),
      );
      over.signal.addEventListener('abort', unwatch);
      this.#names
        .resolve(host, over.signal)
        .then(resolve, (error) => reject(unresolved(codeOf(error) ?? messageOf(error))));
    }).finally(() => over.abort());
  }

  #usable(addresses: readonly string[], { endpoint, allow }: ConnectOptions): [string, ...string[]] {
    const { host, family, transport } = endpoint;
    const ofFamily = addresses.filter((ip) => family === undefined || isIP(ip) === family);
    if (family !== undefined && ofFamily.length === 0)
      throw new SnmpError(
        'unresolved',
        `the name ${host} has no IPv${family} address; check DNS, or use ${transport}://`,
      );
    const allowed = ofFamily.filter((ip) => allow?.(ip) ?? true);
    if (allowed.length === 0) {
      const advice = "check --snmp.allow-target and the auth's allow_targets";
      throw new SnmpError('not-allowed', `the target ${endpoint.host} is not allowed; ${advice}`);
    }
    const sourceIp = this.#source.ip;
    const [ip, ...others] = allowed.filter(
      (candidate) => sourceIp === undefined || isIP(candidate) === isIP(sourceIp),
    );
    if (ip !== undefined) return [ip, ...others];
    const problem = `has no address in the family of the source address ${sourceIp}`;
    throw new SnmpError('network', `${endpoint.host} ${problem}; check --snmp.source-address`);
  }

  #agent(key: string): AgentState {
    const agent = this.#devices.get(key) ?? new AgentState();
    this.#devices.set(key, agent);
    return agent;
  }

  #transportTo(peer: Peer, protocol: Endpoint['transport']): Transport {
    if (protocol === 'tcp') return new TcpTransport(peer, this.#source.ip);
    if (this.#source.port === 0) return new UdpTransport(peer, this.#source.ip);
    const family = isIP(peer.ip);
    let port = this.#sharedPorts.get(family);
    if (port === undefined || port.closed) {
      port = new SharedUdpPort(family, this.#source);
      this.#sharedPorts.set(family, port);
    }
    return port.transportTo(peer);
  }
}

/** With the credentials, since wrong ones look like a dead address and must not move the scrapes that work. */
function nameKeyOf({ endpoint, credentials }: ConnectOptions): string {
  return JSON.stringify([endpoint, credentials.version === 3 ? credentials.username : credentials.community]);
}
