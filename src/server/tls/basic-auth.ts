/** HTTP basic authentication (RFC 7617) against bcrypt hashes. */
import { createHmac, randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { LRUCache } from 'lru-cache';
import { BcryptQueue } from './bcrypt-queue.ts';

export type Verdict = 'accepted' | 'refused' | 'busy';

const CACHED_VERDICTS = 1000;

export class BasicAuth {
  readonly #queue = new BcryptQueue();
  /** The caches hold keyed digests, never passwords. */
  readonly #digestKey = randomBytes(32);
  /** Apart, so that wrong guesses cannot push a right password out. */
  readonly #accepted = new LRUCache<string, true>({ max: CACHED_VERDICTS });
  readonly #refused = new LRUCache<string, true>({ max: CACHED_VERDICTS });
  /** Many scrapes come with the same password after a start, and one comparison serves them all. */
  readonly #pending = new Map<string, Promise<Verdict>>();

  check(request: IncomingMessage, users: ReadonlyMap<string, string>): Verdict | Promise<Verdict> {
    const credentials = credentialsOf(request);
    if (credentials === undefined) return 'refused';
    const { user, password } = credentials;
    const standIn = this.#standInHash(user, users);
    const isKnown = users.has(user);
    const hash = users.get(user) ?? standIn;
    const key = this.#digest(JSON.stringify([user, isKnown, hash, password])).toString('base64');
    if (this.#accepted.get(key)) return 'accepted';
    if (this.#refused.get(key)) return 'refused';
    const pending = this.#pending.get(key);
    if (pending !== undefined) return pending;

    const verdict = this.#queue
      .compare({ password, hash }, request.socket.remoteAddress ?? '')
      ?.then((matches): Verdict => {
        (matches && isKnown ? this.#accepted : this.#refused).set(key, true);
        return matches && isKnown ? 'accepted' : 'refused';
      })
      .finally(() => this.#pending.delete(key));
    if (verdict === undefined) return 'busy';
    this.#pending.set(key, verdict);
    return verdict;
  }

  /** An unknown name always costs what one of the real users costs, so timing does not tell them apart. */
  #standInHash(user: string, users: ReadonlyMap<string, string>): string {
    return [...users.values()][this.#digest(user).readUInt32BE() % users.size] ?? '';
  }

  #digest(text: string): Buffer {
    return createHmac('sha256', this.#digestKey).update(text).digest();
  }
}

function credentialsOf({ headers }: IncomingMessage): { user: string; password: string } | undefined {
  const [, encoded = ''] = /^Basic +([A-Za-z0-9+/]+=*)$/i.exec(headers.authorization ?? '') ?? [];
  const text = Buffer.from(encoded, 'base64').toString();
  const colon = text.indexOf(':');
  return colon < 0 ? undefined : { user: text.slice(0, colon), password: text.slice(colon + 1) };
}
