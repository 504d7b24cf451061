import { lookup, Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import { LRUCache } from 'lru-cache';
import { canonicalIp } from './endpoint.ts';

/** After this long, the system's resolver is taken to be stuck behind other names. */
const PATIENCE_MILLIS = 250;
const MOST_QUEUED = 256;

export interface NameSources {
  /** Knows the hosts file and search domains, but Node runs only two at once and cannot cancel them. */
  system(name: string): Promise<string[]>;
  /** Asks the DNS servers itself, any number at once. */
  direct(name: string, signal: AbortSignal): Promise<string[]>;
}

const realSources: NameSources = {
  system: async (name) => (await lookup(name, { all: true })).map(({ address }) => address),
  async direct(name, signal) {
    const resolver = new Resolver();
    signal.addEventListener('abort', () => resolver.cancel());
    const families = [resolver.resolve4(name), resolver.resolve6(name)];
    const addresses = (await Promise.all(families.map((family) => family.catch(() => [])))).flat();
    // With no address, this rejects with the cause.
    return addresses.length > 0 ? addresses : Promise.race(families);
  },
};

/** Looks up names in such a way that a few slow ones do not hold up the rest. */
export class NameResolver {
  readonly #sources: NameSources;
  readonly #queued = new Map<string, Promise<string[]>>();
  readonly #lastKnown: LRUCache<string, string[]>;

  constructor(maxNames: number, sources: NameSources = realSources) {
    this.#sources = sources;
    this.#lastKnown = new LRUCache({ maxSize: maxNames, sizeCalculation: () => 1 });
  }

  /**
   * IPv4 addresses first, as few agents listen on IPv6, and sorted, as DNS servers rotate them.
   * Aborting `signal` ends what can be ended.
   */
  async resolve(host: string, signal: AbortSignal): Promise<string[]> {
    let timer: NodeJS.Timeout | undefined;
    const addresses = await new Promise<string[]>((resolve, reject) => {
      const system = this.#askSystem(host);
      system?.then(resolve, reject);
      timer = setTimeout(() => {
        // The system has the last word on failure, as it may know a name that DNS does not.
        this.#askElsewhere(host, signal).then(resolve, system === undefined ? reject : () => {});
      }, PATIENCE_MILLIS);
    }).finally(() => clearTimeout(timer));
    return addresses
      .map(canonicalIp)
      .sort()
      .sort((a, b) => isIP(a) - isIP(b));
  }

  #askSystem(name: string): Promise<string[]> | undefined {
    if (this.#queued.has(name) || this.#queued.size >= MOST_QUEUED) return this.#queued.get(name);
    const answer = this.#sources.system(name).finally(() => this.#queued.delete(name));
    this.#queued.set(name, answer);
    answer.then(
      (addresses) => this.#lastKnown.set(name, addresses),
      () => this.#lastKnown.delete(name),
    );
    return answer;
  }

  async #askElsewhere(name: string, signal: AbortSignal): Promise<string[]> {
    signal.throwIfAborted();
    return this.#lastKnown.get(name) ?? this.#sources.direct(name, signal);
  }
}
