/** The IP addresses of targets, so that a trap or a found device can be matched with one. */
import { isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { memoize } from '../common/memoize.ts';
import type { Endpoint } from '../snmp/model.ts';
import { NameResolver } from '../snmp/transport/dns.ts';
import { parseEndpoint } from '../snmp/transport/endpoint.ts';
import type { Peer } from '../snmp/transport/transport.ts';
import type { Target } from './model.ts';

const LOOKUPS_AT_ONCE = 4;
const LOOKUP_MILLIS = 5000;
const MOST_NAMES = 50_000;

const endpointOf = memoize((target: Target): Endpoint => parseEndpoint(target.address));

export class TargetAddresses {
  readonly #resolver = new NameResolver(MOST_NAMES);
  readonly #ipsByHost = new Map<string, readonly string[]>();
  readonly #onChange: () => void;
  #wanted = new Set<string>();
  /** Look-ups that are due. A new refresh adds to them, so frequent ones cannot starve the last names. */
  readonly #queue = new Set<string>();
  #running: Promise<void> | undefined;

  /** `onChange` is called when a name has resolved to other addresses than before. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Empty for a host name that has not been resolved. */
  peersOf(target: Target): Peer[] {
    const { host, port } = endpointOf(target);
    const ips = target.found?.ips ?? (isIP(host) ? [host] : this.#ipsByHost.get(host));
    return ips?.map((ip) => ({ ip, port })) ?? [];
  }

  /** Looks up the targets' host names. It resolves within `waitMillis`, and the look-ups then go on. */
  async refresh(targets: Iterable<Target>, waitMillis: number): Promise<void> {
    const hosts = Array.from(targets, (target) => endpointOf(target).host);
    this.#wanted = new Set(hosts.filter((host) => isIP(host) === 0));
    for (const host of this.#ipsByHost.keys()) if (!this.#wanted.has(host)) this.#ipsByHost.delete(host);
    for (const host of this.#wanted) this.#queue.add(host);
    if (this.#queue.size === 0) return;
    this.#running ??= this.#drain();
    await Promise.race([this.#running, sleep(waitMillis, undefined, { ref: false })]);
  }

  close(): void {
    this.#queue.clear();
  }

  async #drain(): Promise<void> {
    const work = async (): Promise<void> => {
      for (const host of this.#queue) {
        this.#queue.delete(host);
        if (this.#wanted.has(host)) await this.#lookUp(host);
      }
    };
    do await Promise.all(Array.from({ length: LOOKUPS_AT_ONCE }, work));
    while (this.#queue.size > 0);
    this.#running = undefined;
  }

  /** A name that fails keeps the addresses that it had. */
  async #lookUp(host: string): Promise<void> {
    const ips = await this.#resolver.resolve(host, AbortSignal.timeout(LOOKUP_MILLIS)).catch(() => undefined);
    if (ips === undefined || ips.sort().join() === this.#ipsByHost.get(host)?.join()) return;
    this.#ipsByHost.set(host, ips);
    this.#onChange();
  }
}
