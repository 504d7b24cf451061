/**
 * A simulated SNMP agent. It shares no protocol code with the exporter's client beyond BER, so that
 * each is a check on the other. A message goes from the listener through its version's security
 * (pdu.ts, usm.ts) to operations.ts, and back by the reply queue; hooks may change it at each step.
 */

import { formatListenAddress } from '../common/listen-address.ts';
import { DataSet, View } from './data-set.ts';
import { LARGEST_MESSAGE, type Listener, listen } from './listener.ts';
import {
  type Accepted,
  ErrorStatus,
  type Hooks,
  type NextLookup,
  type Packet,
  type Reported,
  type Request,
  type ValueSource,
  type Values,
} from './model.ts';
import { answer, failure, type Lookups, sealWithin } from './operations.ts';
import { openCommunityMessage, readVersion } from './pdu.ts';
import { MalformedMessage } from './reader.ts';
import { ReplyQueue } from './reply-queue.ts';
import { Engine, type EngineOptions } from './usm.ts';

export interface AgentOptions extends EngineOptions {
  /** May be shared with other agents. */
  readonly data?: DataSet;
  /** This agent's own, laid over `data`. */
  readonly values?: Values;
  /** The values of further SNMPv3 contexts, by name. As on a Catalyst, `public@20` reads `vlan-20`. */
  readonly contexts?: Readonly<Record<string, Values>>;
  /** By default UDP, on a free port of 127.0.0.1. */
  readonly transport?: 'udp' | 'tcp';
  readonly host?: string;
  readonly port?: number;
  /** By default `public`. */
  readonly community?: string;
  /** By default all three. */
  readonly versions?: readonly (1 | 2 | 3)[];
  readonly delayMillis?: number;
  readonly hooks?: readonly Hooks[];
  /** How many of the latest requests `requests` keeps. By default none. */
  readonly history?: number;
}

export interface AgentStats {
  /** Every message, whatever became of it. */
  received: number;
  /** Those that were malformed, or had the wrong version or community. */
  ignored: number;
  /** Those that passed the security checks. */
  requests: number;
  reports: number;
  sent: number;
  /** The most requests that waited for a reply at once. Without a delay it cannot pass 1. */
  maxInFlight: number;
}

export async function startAgent(options: AgentOptions = {}): Promise<Agent> {
  const agent = new Agent(options);
  await agent.listen();
  return agent;
}

export type { Agent };

class Agent {
  readonly stats: AgentStats = { received: 0, ignored: 0, requests: 0, reports: 0, sent: 0, maxInFlight: 0 };
  /** As they arrived, oldest first. */
  readonly requests: Request[] = [];
  /** May be replaced while the agent runs. */
  hooks: readonly Hooks[];
  readonly #options: AgentOptions;
  readonly #view: View;
  readonly #contexts = new Map<string, View>();
  readonly #engine: Engine;
  readonly #replies = new ReplyQueue();
  #listener: Listener | undefined;
  #port: number;

  constructor(options: AgentOptions) {
    this.#options = options;
    this.#port = options.port ?? 0;
    this.hooks = options.hooks ?? [];
    this.#view = new View(options.data ?? new DataSet(), options.values ?? {});
    for (const [name, values] of Object.entries(options.contexts ?? {})) {
      this.#contexts.set(name, new View(new DataSet(), values));
    }
    this.#engine = new Engine(options, (context) => context === '' || this.#contexts.has(context));
  }

  get host(): string {
    return this.#options.host ?? '127.0.0.1';
  }

  get port(): number {
    return this.#port;
  }

  /** Such as `127.0.0.1:40123` or `[::1]:40123`. */
  get address(): string {
    return formatListenAddress(this);
  }

  set(oid: string, value: ValueSource): void {
    this.#view.set(oid, value);
  }

  delete(oid: string): void {
    this.#view.set(oid, () => undefined);
  }

  /** Time starts again from zero, for SNMPv3 and for values that are functions. Boots rise by one unless given. */
  reboot(identity: Pick<EngineOptions, 'engineId' | 'engineBoots'> = {}): void {
    this.#engine.reboot(identity);
  }

  /** After `close`, this brings the agent back on the same port. */
  async listen(): Promise<void> {
    const endpoint = { transport: this.#options.transport ?? 'udp', host: this.host, port: this.port };
    this.#listener = await listen(endpoint, (message, respond) => this.receive(message, respond));
    this.#port = this.#listener.port;
  }

  async close(): Promise<void> {
    const listener = this.#listener;
    this.#listener = undefined;
    this.#replies.clear();
    await listener?.close();
  }

  /** From its own address and port, as a trap is sent. */
  send(message: Buffer, to: { readonly host: string; readonly port: number }): void {
    this.#listener?.send?.(message, to);
  }

  /** Takes a message as if it had come from the network. */
  receive(message: Buffer, respond: (packet: Packet) => void): void {
    this.stats.received++;
    const opened = this.#open(message);
    if (opened === undefined) this.stats.ignored++;
    const bytes = opened && ('report' in opened ? this.#report(opened) : this.#reply(opened));
    if (bytes === undefined) return;
    let packets: readonly Packet[] = [{ bytes, delayMillis: this.#options.delayMillis ?? 0 }];
    for (const hooks of this.hooks) packets = packets.flatMap((packet) => hooks.send?.(packet) ?? packet);
    // A hook may have closed the agent.
    if (this.#listener === undefined) return;
    this.#replies.post(packets, (packet) => {
      this.stats.sent++;
      respond(packet);
    });
  }

  #open(message: Buffer): Accepted | Reported | undefined {
    try {
      const version = readVersion(message);
      if (this.#options.versions?.includes(version) === false) return undefined;
      if (version === 3) return this.#engine.open(message);
      const accepted = openCommunityMessage(message, version);
      const [{ request }, community] = [accepted, this.#options.community ?? 'public'];
      if (request.securityName === community) return accepted;
      const context = `vlan-${request.securityName.slice(community.length + 1)}`;
      const isForVlan = request.securityName.startsWith(`${community}@`) && this.#contexts.has(context);
      return isForVlan ? { ...accepted, request: { ...request, context } } : undefined;
    } catch (error) {
      if (error instanceof MalformedMessage) return undefined;
      throw error;
    }
  }

  #report({ report, reason, seal }: Reported): Buffer | undefined {
    this.stats.reports++;
    const changed = this.#applyHooks(report, (hooks, current) => hooks.report?.(current, reason));
    return changed && seal(changed);
  }

  #reply(accepted: Accepted): Buffer | undefined {
    this.#note(accepted.request);
    const request = this.#applyHooks(accepted.request, (hooks, current) => hooks.request?.(current));
    if (request === undefined) return undefined;
    const maxSize = Math.min(accepted.maxSize, this.#options.maxMessageSize ?? LARGEST_MESSAGE);
    const correct = accepted.denied
      ? failure(request, ErrorStatus.authorizationError, 0)
      : answer(request, this.#lookups(request), maxSize);
    const reply = this.#applyHooks(correct, (hooks, current) => hooks.reply?.(current, request));
    return reply && sealWithin(maxSize, request, reply, accepted.seal);
  }

  #note(request: Request): void {
    this.stats.requests++;
    this.stats.maxInFlight = Math.max(this.stats.maxInFlight, this.#replies.waiting + 1);
    if (this.requests.push(request) > (this.#options.history ?? 0)) this.requests.shift();
  }

  #lookups({ context, version }: Request): Lookups {
    const view = this.#contexts.get(context) ?? this.#view;
    const moment = { uptimeMillis: this.#engine.uptimeMillis, hasCounter64: version !== 1 };
    let next: NextLookup = (oid) => view.next(oid, moment);
    for (const hooks of this.hooks) {
      const inner = next;
      if (hooks.next !== undefined) next = (oid) => hooks.next?.(oid, inner);
    }
    return { get: (oid) => view.get(oid, moment), next };
  }

  /** Passes a subject through one hook of each set; undefined when one of them drops it. */
  #applyHooks<T extends object>(
    subject: T,
    call: (hooks: Hooks, current: T) => T | 'drop' | undefined,
  ): T | undefined {
    let current = subject;
    for (const hooks of this.hooks) {
      const result = call(hooks, current);
      if (result === 'drop') return undefined;
      current = result ?? current;
    }
    return current;
  }
}
