/** Asks one address whether an agent is there, which auth it takes, and who it is. */
import { allowedBy } from '../../common/allow-list.ts';
import { codeOf } from '../../common/errors.ts';
import { memoize } from '../../common/memoize.ts';
import type { AuthPlan } from '../../plan/model.ts';
import { DEFAULT_WALK_OPTIONS } from '../../scrape/answers/walk-options.ts';
import { SnmpClient } from '../../snmp/client.ts';
import { type Connection, type Credentials, SnmpError, type WalkOptions } from '../../snmp/model.ts';
import { networkFailure } from '../../snmp/session/failures.ts';
import { RequestWriter } from '../../snmp/session/request-writer.ts';
import { joinHostPort } from '../../snmp/transport/endpoint.ts';
import type { Peer, Transport } from '../../snmp/transport/transport.ts';
import { type Identity, isBlank, readIdentity, SYS_OBJECT_ID } from './identity.ts';
import { PacketBudget } from './packet-budget.ts';
import { isSharedAddress } from './shared-address.ts';

export interface ProberOptions {
  readonly packetsPerSecond: number;
  /** The rules of --snmp.allow-target. */
  readonly allowTargets: readonly string[];
  /** For every probe: --snmp.use-unconnected-udp-socket. */
  readonly acceptAnySource?: boolean;
  readonly transportTo: (peer: Peer) => Transport;
}

export interface Probe {
  readonly peer: Peer;
  readonly signal: AbortSignal;
  /** Whether a reply from another address or port counts. */
  readonly acceptAnySource: boolean;
}

export interface Answer {
  readonly auth: AuthPlan;
  readonly identity: Identity;
  /** Whether the address may pass to another device. */
  readonly isShared: boolean;
}

/** A silent address has neither an answer nor a problem. */
export interface ProbeResult {
  readonly peer: Peer;
  readonly answer?: Answer;
  /** An agent is there but took no auth, or this host could not send. It holds no secret. */
  readonly problem?: string;
}

/** The wait after each attempt. Routers often drop the first packet to a host while they ask for it by ARP. */
const PING_WAITS_MILLIS = [1000, 2000];
const READ = { timeoutMillis: 3000, retries: 2, timeoutsInAll: 6, valueLimit: 20_000 };
/** What the network says of an address with no agent. EACCES is a broadcast address. */
const NO_AGENT_CODES = ['ECONNREFUSED', 'ECONNRESET', 'EHOSTUNREACH', 'EHOSTDOWN', 'ENETUNREACH', 'EACCES'];

/** On SNMPv3 this is engine discovery, which names no user. */
const pingOf = memoize(
  (credentials: Credentials) =>
    new RequestWriter(credentials).write(
      { operation: 'GET', oids: [SYS_OBJECT_ID], repetitions: 0 },
      undefined,
    )?.bytes,
);

export class Prober {
  readonly budget: PacketBudget;
  /** Its own, so that what a sweep learns never pushes a scraped device out of memory. */
  readonly #client: SnmpClient;
  readonly #options: ProberOptions;
  /** Each ends one ping that is waiting. */
  readonly #pings = new Set<() => void>();

  constructor(options: ProberOptions) {
    this.#options = options;
    this.budget = new PacketBudget(options.packetsPerSecond);
    const transportTo = (peer: Peer): Transport => this.budget.pace(options.transportTo(peer));
    this.#client = new SnmpClient({ maxDevices: 1, transportTo });
  }

  /** Those of `auths` that may be sent to this address. */
  allowedAuths(auths: readonly AuthPlan[], ip: string): AuthPlan[] {
    return auths.filter(({ allowTargets }) => allowedBy(this.#options.allowTargets, allowTargets, ip)(ip));
  }

  /** Tries the auths in order. */
  async probe(probe: Probe, auths: readonly AuthPlan[]): Promise<ProbeResult> {
    const { peer } = probe;
    let result: ProbeResult = { peer };
    let speaksV3: boolean | undefined;
    for (const auth of this.allowedAuths(auths, peer.ip)) {
      const isV3 = auth.credentials.version === 3;
      const heard = (isV3 ? speaksV3 : undefined) ?? (await this.#ping(probe, auth.credentials));
      if (typeof heard !== 'boolean') {
        if (NO_AGENT_CODES.includes(codeOf(heard.error) ?? '')) return result;
        return { problem: networkFailure(joinHostPort(peer.ip, peer.port), heard.error).message, ...result };
      }
      if (isV3) speaksV3 = heard;
      if (!heard) continue;
      const answer = await this.withConnection(probe, auth.credentials, async (...conversation) => {
        const identity = await readIdentity(...conversation);
        return identity && { auth, identity, isShared: await isSharedAddress(peer.ip, ...conversation) };
      });
      if (typeof answer === 'string') result = { problem: answer, ...result };
      else if (!isBlank(answer.identity)) return { peer, answer };
      // An auth that sees nothing of the device is the last resort.
      else if (result.answer === undefined) result = { peer, answer };
    }
    return result;
  }

  /** Runs `read` on a connection that keeps to the packet budget. A string says why it failed. */
  async withConnection<T extends object>(
    probe: Probe,
    credentials: Credentials,
    read: (connection: Connection, options: WalkOptions) => Promise<T | undefined>,
  ): Promise<T | string> {
    const { peer, signal } = probe;
    // At a low rate, a request spends much of its timeout in the queue.
    const timeoutMillis = READ.timeoutMillis + 10 * this.budget.gapMillis;
    try {
      const connection = await this.#client.connect({
        endpoint: { transport: 'udp', host: peer.ip, port: peer.port },
        credentials,
        deadline: performance.now() + READ.timeoutsInAll * timeoutMillis,
        signal,
        valueLimit: READ.valueLimit,
      });
      const options = {
        ...DEFAULT_WALK_OPTIONS,
        timeoutMillis,
        retries: READ.retries,
        maxInFlight: 1,
        acceptAnySource: this.#hearsStrangers(probe),
      };
      const result = await read(connection, options).finally(() => connection.close());
      return result ?? connection.failure?.message ?? `${connection.address} gave no usable answer`;
    } catch (error) {
      if (error instanceof SnmpError) return error.message;
      throw error;
    }
  }

  /** Abort the probes' signals first. */
  close(): void {
    this.#client.close();
    this.budget.close();
    for (const end of this.#pings) end();
  }

  #hearsStrangers({ acceptAnySource }: Probe): boolean {
    return acceptAnySource || this.#options.acceptAnySource === true;
  }

  /** Whether anything answers. Most addresses are silent, and this costs far less than a session for each. */
  async #ping(probe: Probe, credentials: Credentials): Promise<boolean | { error: unknown }> {
    const { peer, signal } = probe;
    const hearsStrangers = this.#hearsStrangers(probe);
    const bytes = pingOf(credentials);
    let outcome: boolean | { error: unknown } = false;
    let wake = (): void => {};
    const end = (how: typeof outcome = false): void => {
      outcome ||= how;
      wake();
    };
    let transport: Transport | undefined;
    this.#pings.add(end);
    try {
      for (const millis of PING_WAITS_MILLIS) {
        if (outcome || signal.aborted) break;
        await this.budget.take();
        if (transport === undefined && !signal.aborted) {
          transport = this.#options.transportTo(peer);
          await transport.open({
            onMessage: (_, stranger) => (stranger === undefined || hearsStrangers) && end(true),
            onError: (error) => end({ error }),
          });
        }
        if (outcome || signal.aborted || bytes === undefined) break;
        await new Promise<void>((resolve) => {
          // An answer that is already waiting must be read first, or a busy event loop would look like silence.
          const timer = setTimeout(() => setImmediate(resolve), millis);
          wake = () => {
            clearTimeout(timer);
            resolve();
          };
          transport?.send(bytes, hearsStrangers);
        });
      }
      return outcome;
    } catch (error) {
      return { error };
    } finally {
      this.#pings.delete(end);
      transport?.close();
    }
  }
}
