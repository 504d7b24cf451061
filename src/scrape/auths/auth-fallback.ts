/** Scrapes a target that has several auths. While the one that worked last goes on working, this costs no request. */
import { setMaxListeners } from 'node:events';
import { LRUCache } from 'lru-cache';
import { walkOptionsOf } from '../answers/walk-options.ts';
import type { Failure, Login, ScrapeJob, ScrapeOptions, ScrapeResult } from '../model.ts';
import { findLogin, type Search } from './find-login.ts';

export interface Run {
  readonly hasAnswered: boolean;
  run(signal: AbortSignal): Promise<ScrapeResult>;
  failWith(cause: Failure): ScrapeResult;
}

interface Parts extends Pick<Search, 'client' | 'allowTargets'> {
  readonly walkDefaults: Search['walkOptions'];
  readonly maxDevices: number;
}

export class AuthFallback {
  readonly #parts: Parts;
  /** The name of the auth, by target. */
  readonly #lastWorked: LRUCache<string, string>;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#lastWorked = new LRUCache({ maxSize: parts.maxDevices, sizeCalculation: () => 1 });
  }

  /** `runOf` makes a scrape that uses none of its job's fallbacks. */
  runOf(job: ScrapeJob, options: ScrapeOptions, runOf: (job: ScrapeJob, options: ScrapeOptions) => Run): Run {
    const { client, allowTargets, walkDefaults } = this.#parts;
    const { target, endpoint, auth, credentials, fallbacks = [] } = job;
    const deadline = performance.now() + options.timeoutMillis;
    const all = [{ auth, credentials }, ...fallbacks];
    const first = all.find((login) => login.auth.name === this.#lastWorked.get(target)) ?? {
      auth,
      credentials,
    };
    const logins = [first, ...all.filter((login) => login.auth !== first.auth)];
    const start = (login: Login): Run => {
      options.trace?.(`using the auth ${login.auth.name}`);
      return runOf(
        { ...job, ...login, fallbacks: all.filter((other) => other.auth !== login.auth) },
        { ...options, timeoutMillis: deadline - performance.now() },
      );
    };
    let current = start(first);

    const run = async (signal: AbortSignal): Promise<ScrapeResult> => {
      const startedAt = Date.now();
      const giveUp = new AbortController();
      const abort = (): void => giveUp.abort();
      setMaxListeners(0, giveUp.signal);
      signal.addEventListener('abort', abort);
      const scraping = current.run(giveUp.signal);
      const walkOptions = walkOptionsOf(job.modules, walkDefaults);
      const { login, failure } = await findLogin(
        logins,
        { client, allowTargets, walkOptions, endpoint, deadline, signal, trace: options.trace },
        {
          hasAnswered: () => current.hasAnswered,
          ended: scraping.then(
            ({ cause }) => cause,
            () => undefined,
          ),
        },
      );
      const other = current.hasAnswered ? undefined : login;
      if (other !== undefined) abort();
      let result = await scraping;
      if (other !== undefined) {
        current = start(other);
        result = await current.run(signal);
        result = { ...result, durationSeconds: (Date.now() - startedAt) / 1000 };
      }
      const used = (other ?? first).auth;
      if (current.hasAnswered) this.#lastWorked.set(target, used.name);
      if (current.hasAnswered || other !== undefined || failure === undefined)
        return { ...result, auth: used };
      const names = logins.map((each) => each.auth.name).join(', ');
      return {
        ...result,
        cause: { code: failure.code, message: `${failure.message} (none of the auths ${names} worked)` },
      };
    };
    return {
      run,
      failWith: (cause) => current.failWith(cause),
      get hasAnswered(): boolean {
        return current.hasAnswered;
      },
    };
  }
}
