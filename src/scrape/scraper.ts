/** The one way in for every scrape, be it from HTTP, a push or the command line. */

import { setMaxListeners } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';
import { keyOfChoice } from '../plan/interfaces.ts';
import { Admission, type Running } from './admission.ts';
import { AuthFallback } from './auths/auth-fallback.ts';
import { DeviceRecords } from './device/record.ts';
import { feedSilence } from './feed-topology.ts';
import type { Failure, ScrapeJob, ScrapeOptions, ScrapeResult } from './model.ts';
import { logOutcome } from './reports/outcome-log.ts';
import { ScrapeRun, type Services } from './scrape-run.ts';

export interface ScraperOptions extends Omit<Services, 'records' | 'startWalk'> {
  readonly maxScrapes: number;
  readonly maxDevices: number;
  readonly log: Logger;
  /** Logs the packets of every scrape. */
  readonly debugPackets: boolean;
}

export type ScrapeListener = (job: ScrapeJob, result: ScrapeResult) => void;

interface Shared {
  readonly job: ScrapeJob;
  /** Dropped at the end, or the tables that the Map outgrows would keep it until the next full collection. */
  result: Promise<ScrapeResult> | undefined;
  readonly stop: AbortController;
  callers: number;
}

const BUSY: Failure = { code: 'busy', message: 'Too many scrapes are in flight; see --snmp.max-scrapes' };
/** The device is to blame for this one, so that an outage of many still shows as theirs. */
const SILENT: Failure = {
  code: 'timeout',
  message: 'The device had not replied when its scrape had to give way to others; see --snmp.max-scrapes',
};

export class Scraper {
  readonly #services: Services & ScraperOptions;
  readonly #admission: Admission;
  readonly #authFallback: AuthFallback;
  readonly #shared = new Map<string, Shared>();
  readonly #listeners: ScrapeListener[] = [];
  #inFlight = 0;
  #backgroundWalks = 0;

  constructor(options: ScraperOptions) {
    this.#services = {
      ...options,
      records: new DeviceRecords(options.maxDevices),
      startWalk: (...walk) =>
        this.#backgroundWalks < options.maxScrapes ? this.#walkInBackground(...walk) : undefined,
    };
    this.#authFallback = new AuthFallback(options);
    this.#admission = new Admission(options.maxScrapes, options.maxDevices);
  }

  get inFlight(): number {
    return this.#inFlight;
  }

  /** For what reads devices outside a scrape, within the same limits. */
  get access(): Pick<Services, 'client' | 'allowTargets' | 'walkDefaults' | 'valueLimit'> {
    const { client, allowTargets, walkDefaults, valueLimit } = this.#services;
    return { client, allowTargets, walkDefaults, valueLimit };
  }

  /** The listener hears of each walk once, however many callers shared it. */
  onFinished(listener: ScrapeListener): void {
    this.#listeners.push(listener);
  }

  /** Never rejects for something that the device did. The walk stops once all its callers have gone. */
  async scrape(job: ScrapeJob, options: ScrapeOptions): Promise<ScrapeResult> {
    const [shared, result] = this.#joinOrStart(job, this.#withPacketLog(job, options));
    const leave = (): void => {
      if (--shared.callers === 0) shared.stop.abort();
    };
    shared.callers++;
    if (options.signal?.aborted) leave();
    options.signal?.addEventListener('abort', leave);
    try {
      return await result;
    } finally {
      options.signal?.removeEventListener('abort', leave);
    }
  }

  async #walkInBackground(
    job: ScrapeJob,
    timeoutMillis: number,
    signal: AbortSignal,
  ): Promise<ScrapeResult | undefined> {
    const { log } = this.#services;
    this.#backgroundWalks++;
    try {
      const options = this.#withPacketLog(job, { timeoutMillis, isBackground: true });
      const result = await new ScrapeRun(job, options, this.#services).run(signal);
      logOutcome(job, result, log, 'background walk');
      return result;
    } catch (error) {
      log.error('A background walk failed', { target: job.target, err: messageOf(error) });
      return undefined;
    } finally {
      this.#backgroundWalks--;
    }
  }

  #withPacketLog({ target }: ScrapeJob, options: ScrapeOptions): ScrapeOptions {
    if (!(options.debugPackets || this.#services.debugPackets)) return options;
    const trace = (line: string): void => {
      this.#services.log.debug(line, { target });
      options.trace?.(line);
    };
    return { ...options, trace };
  }

  #joinOrStart(job: ScrapeJob, options: ScrapeOptions): [Shared, Promise<ScrapeResult>] {
    const key = options.trace === undefined ? sharingKeyOf(job, options) : undefined;
    const running = key === undefined ? undefined : this.#shared.get(key);
    if (
      running?.result &&
      running.job.plan === job.plan &&
      running.job.auth === job.auth &&
      isDeepStrictEqual(running.job.fallbacks, job.fallbacks) &&
      !running.stop.signal.aborted
    )
      return [running, running.result];
    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    const result = this.#run(job, options, stop).finally(() => {
      shared.result = undefined;
      if (key !== undefined && this.#shared.get(key) === shared) this.#shared.delete(key);
    });
    const shared: Shared = { job, result, stop, callers: 0 };
    if (key !== undefined) this.#shared.set(key, shared);
    return [shared, result];
  }

  async #run(job: ScrapeJob, options: ScrapeOptions, stop: AbortController): Promise<ScrapeResult> {
    const runOf = (...given: [ScrapeJob, ScrapeOptions]): ScrapeRun =>
      new ScrapeRun(...given, this.#services);
    const run = job.fallbacks ? this.#authFallback.runOf(job, options, runOf) : runOf(job, options);
    const running: Running = {
      target: `${job.endpoint.host} ${job.endpoint.port} ${job.auth.name}`,
      hasAnswered: () => run.hasAnswered,
      evict: (isSilent) => stop.abort(isSilent ? SILENT : BUSY),
    };
    let result: ScrapeResult | undefined;
    if (this.#admission.admit(running)) {
      this.#inFlight++;
      result = await run.run(stop.signal).finally(() => {
        this.#inFlight--;
        this.#admission.release(running);
      });
    }
    if (result === undefined || stop.signal.reason === BUSY) result = run.failWith(BUSY);
    else if (stop.signal.reason === SILENT) result = run.failWith(SILENT);
    else if (stop.signal.aborted && result.cause)
      result = { ...result, cause: { ...result.cause, code: 'aborted' } };
    const { topology } = this.#services;
    if (topology && result.agent === undefined) result = feedSilence(topology, job, options, result);
    for (const listener of this.#listeners) listener(job, result);
    return result;
  }
}

function sharingKeyOf(
  { endpoint, auth, credentials, modules, auto, labels, interfaces }: ScrapeJob,
  options: ScrapeOptions,
): string {
  const context = credentials.version === 3 ? [credentials.context, credentials.contextEngineId] : [];
  const names = modules.map(({ name }) => name);
  return JSON.stringify([
    endpoint,
    auth.name,
    context,
    names,
    auto,
    labels,
    keyOfChoice(interfaces),
    options.timeoutMillis,
    options.isTrial,
  ]);
}
