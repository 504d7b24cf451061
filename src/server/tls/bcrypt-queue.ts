/** bcrypt is slow on purpose, so it runs on a thread of its own, where guesses cannot stall scrapes. */

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../common/package.ts';
import type { Comparison } from './bcrypt-worker.ts';

const MAX_WAITING_PER_CLIENT = 64;
const MAX_CLIENTS = 64;
/** The thread holds some megabytes, and is seldom needed once passwords are cached. */
const IDLE_MILLIS = 10_000;

interface PendingCheck {
  readonly comparison: Comparison;
  readonly resolve: (matches: Promise<boolean>) => void;
}

export class BcryptQueue {
  /** Clients take turns, so one that guesses does not keep the others waiting. */
  readonly #waiting = new Map<string, PendingCheck[]>();
  #worker: Worker | undefined;
  #idle: NodeJS.Timeout | undefined;

  /** Undefined if too many are waiting already. */
  compare(comparison: Comparison, client: string): Promise<boolean> | undefined {
    const checks = this.#waiting.get(client) ?? [];
    if (checks.length >= MAX_WAITING_PER_CLIENT) return undefined;
    if (checks.length === 0 && this.#waiting.size >= MAX_CLIENTS) return undefined;
    const isRunning = this.#waiting.size > 0;
    this.#waiting.set(client, checks);
    return new Promise((resolve) => {
      checks.push({ comparison, resolve });
      if (!isRunning) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    clearTimeout(this.#idle);
    // A client that is put back at the end of the map comes round again in this same loop.
    for (const [client, checks] of this.#waiting) {
      const { comparison, resolve } = checks[0] as PendingCheck;
      const matches = this.#run(comparison);
      resolve(matches);
      await matches.catch(() => this.#stopWorker());
      checks.shift();
      this.#waiting.delete(client);
      if (checks.length > 0) this.#waiting.set(client, checks);
    }
    this.#idle = setTimeout(() => this.#stopWorker(), IDLE_MILLIS).unref();
  }

  async #run(comparison: Comparison): Promise<boolean> {
    this.#worker ??= new Worker(packagePath('dist/server/tls/bcrypt-worker.js'));
    const answer = once(this.#worker, 'message');
    // Guesses that still wait must not hold up a shutdown.
    this.#worker.unref();
    this.#worker.postMessage(comparison);
    return (await answer)[0] === true;
  }

  #stopWorker(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }
}
