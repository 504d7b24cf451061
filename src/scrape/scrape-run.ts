import { allowedBy } from '../common/allow-list.ts';
import { type CounterStatus, deviceName } from '../counters/model.ts';
import { labelReader } from '../decode/label-text.ts';
import { type CollectOptions, collect } from '../metrics/collect.ts';
import { mergeFamilies } from '../metrics/families.ts';
import type { Family } from '../metrics/model.ts';
import type { RowCache } from '../metrics/row-cache.ts';
import { AUTO, type ModulePlan } from '../plan/model.ts';
import type { SnmpClient } from '../snmp/client.ts';
import { type Connection, type ConnectOptions, SnmpError, type WalkOptions } from '../snmp/model.ts';
import { Anomalies } from './answers/anomalies.ts';
import { Answers } from './answers/answers.ts';
import { SYS_NAME, SYS_UP_TIME } from './answers/system-objects.ts';
import { walkOptionsOf } from './answers/walk-options.ts';
import { counterFamilies } from './counters/counter-families.ts';
import type { CounterObserver } from './counters/counter-observer.ts';
import type { Detector } from './device/detector.ts';
import type { HealthOrder } from './device/health-order.ts';
import type { HealthReader, HealthResult } from './device/health-reader.ts';
import type { LabelCache } from './device/label-cache.ts';
import type { Failure, ModuleOutcome, ScrapeJob, ScrapeOptions, ScrapeResult } from './model.ts';
import { failedOutcome, outcomeOf } from './modules/module-outcome.ts';
import { walkModules } from './modules/walk-modules.ts';
import type { Refresher } from './refresher.ts';
import { moduleFamilies } from './reports/status-families.ts';

/** What all scrapes share. */
export interface Services extends CollectOptions {
  readonly client: SnmpClient;
  readonly counters: CounterObserver;
  readonly detector: Detector;
  readonly health: HealthReader;
  readonly healthOrder: HealthOrder;
  readonly labelCache: LabelCache;
  readonly refresher: Refresher;
  readonly rowCache: RowCache;
  readonly walkDefaults: WalkOptions;
  readonly valueLimit: number;
  readonly allowTargets: readonly string[];
}

interface ScrapeData {
  readonly families: readonly Family[];
  readonly modules: readonly ModuleOutcome[];
  readonly cause?: Failure;
  readonly tracked?: CounterStatus;
  readonly sysName?: string;
  /** The modules with `refresh`, which the scrape has left out, and the device's key. */
  readonly deferred?: { readonly device: string; readonly modules: readonly ModulePlan[] };
  /** The device answered, so the scrape has not failed, even if it has no series yet. */
  readonly isUp?: boolean;
}

const UNEXPLAINED: Failure = {
  code: 'agent',
  message: 'The device left part of the walk unanswered; see debug=true',
};

const readAsText = labelReader({ type: 'DisplayString' });

/** One scrape of one device, from connecting to finished families. */
export class ScrapeRun {
  readonly #job: ScrapeJob;
  readonly #options: ScrapeOptions;
  readonly #services: Services;
  readonly #startedAt = Date.now();
  readonly #clockAtStart = performance.now();
  #walkSeconds: number | undefined;
  #connection: Connection | undefined;

  constructor(job: ScrapeJob, options: ScrapeOptions, services: Services) {
    this.#job = job;
    this.#options = options;
    this.#services = services;
  }

  get hasAnswered(): boolean {
    return this.#connection?.answered ?? false;
  }

  async run(signal: AbortSignal): Promise<ScrapeResult> {
    try {
      const connectOptions = this.#connectOptions(signal);
      this.#connection = await this.#services.client.connect(connectOptions);
      const data = await this.#walkAndCollect(this.#connection, connectOptions);
      return this.#resultOf(await this.#addRefreshed(data, this.#connection, connectOptions));
    } catch (error) {
      if (error instanceof SnmpError) return this.failWith(error);
      throw error;
    } finally {
      this.#connection?.close();
    }
  }

  failWith(cause: Failure): ScrapeResult {
    const names = [...(this.#job.auto ? [AUTO] : []), ...this.#job.modules.map(({ name }) => name)];
    return this.#resultOf({ families: [], modules: names.map(failedOutcome), cause });
  }

  #connectOptions(signal: AbortSignal): ConnectOptions {
    const { endpoint, credentials, auth } = this.#job;
    const { valueLimit, allowTargets } = this.#services;
    return {
      endpoint,
      credentials,
      deadline: this.#clockAtStart + this.#options.timeoutMillis,
      signal,
      valueLimit,
      allow: allowedBy(allowTargets, auth.allowTargets, endpoint.host),
      trace: this.#options.trace,
      isBackground: this.#options.isBackground,
    };
  }

  async #walkAndCollect(connection: Connection, connectOptions: ConnectOptions): Promise<ScrapeData> {
    const { plan, auto, auth, credentials } = this.#job;
    const { detector, healthOrder, labelCache, walkDefaults } = this.#services;
    const { trace, withSysName, isBackground, isOneOff } = this.#options;
    // Another community can be another view of the device, but a changed password is not.
    const device = deviceName(
      connection.address,
      credentials.version === 3 ? credentials.context : '',
      auth.name,
    );
    const answers = new Answers(connection, walkOptionsOf(this.#job.modules, walkDefaults));
    const detection = auto ? await detector.detect(device, plan, answers, trace) : undefined;
    const modules = [...new Set([...this.#job.modules, ...(detection?.modules ?? [])])];
    answers.options = walkOptionsOf(modules, walkDefaults);
    const opening = withSysName ? [SYS_UP_TIME, SYS_NAME] : [SYS_UP_TIME];
    const deferred = isBackground || isOneOff ? [] : modules.filter(({ refreshMillis }) => refreshMillis);
    const live = modules.filter((module) => !deferred.includes(module));
    const walking = walkModules(live, { device, answers, labelCache, opening, trace });
    const healthModule = live.find((module) => module.health);
    const readHealth = (): Promise<HealthResult> =>
      this.#services.health.read({ device, catalog: plan.profiles, answers, trace });
    const [walks, health] = await Promise.all([
      walking,
      healthModule && healthOrder.run(device, connectOptions.deadline, walking, readHealth),
    ]);
    this.#walkSeconds = this.#secondsSoFar();

    const walked = walks.map((walk) => ({ walk, anomalies: new Anomalies() }));
    const source = {
      device,
      address: connection.address,
      connectOptions,
      walkOptions: answers.options,
      answers,
      startedAt: this.#startedAt,
    };
    const collected = await collect(
      walked.map(({ walk, anomalies }) => ({
        plan: walk.plan,
        columns: walk,
        note: anomalies.note,
        keptRows: this.#services.rowCache.of(device, walk.plan.name),
      })),
      this.#services,
      (tables) => this.#services.counters.observe(source, tables),
    );
    const outcomes = walked.map(({ walk, anomalies }) =>
      outcomeOf(walk, anomalies, connection, walk.plan.health ? health?.fetched : undefined),
    );
    if (detection !== undefined && (!detection.complete || detection.modules.length === 0)) {
      outcomes.push({ ...failedOutcome(AUTO), complete: detection.complete && connection.answered });
    }
    const cause = outcomes.every(({ complete }) => complete)
      ? undefined
      : (connection.failure ?? UNEXPLAINED);
    const [sysName] = answers.of(SYS_NAME).cells.map((cell) => readAsText(cell));
    const families = [...collected.families, ...(health?.families ?? [])];
    return {
      ...collected,
      families,
      modules: outcomes,
      cause,
      sysName,
      deferred: { device, modules: deferred },
    };
  }

  async #addRefreshed(
    data: ScrapeData,
    connection: Connection,
    { deadline, signal }: ConnectOptions,
  ): Promise<ScrapeData> {
    if (!data.deferred?.modules.length) return data;
    const { device, modules } = data.deferred;
    // A device that does not answer is down, whatever is kept of it.
    if (!connection.answered) {
      const outcomes = [...data.modules, ...modules.map(({ name }) => failedOutcome(name))];
      return { ...data, modules: outcomes, cause: connection.failure ?? UNEXPLAINED };
    }
    // Background walks give way for as long as it is open.
    connection.close();
    const served = await Promise.all(
      modules.map((module) => this.#services.refresher.serve(device, this.#job, module, deadline, signal)),
    );
    return {
      ...data,
      families: [...data.families, ...served.flatMap(({ families }) => families)],
      modules: [...data.modules, ...served.map(({ outcome }) => outcome)],
      cause: data.cause ?? served.find(({ cause }) => cause)?.cause,
      tracked: this.#services.counters.statusOf(device, [
        data.tracked?.atRisk,
        ...served.map(({ countersAtRisk }) => countersAtRisk),
      ]),
      isUp: true,
    };
  }

  #resultOf({ families, modules, cause, tracked, sysName, isUp }: ScrapeData): ScrapeResult {
    const durationSeconds = this.#secondsSoFar();
    const { packetsSent = 0, packetsRetried = 0 } = this.#connection?.stats ?? {};
    const stats = {
      packetsSent,
      packetsRetried,
      durationSeconds,
      walkSeconds: this.#walkSeconds ?? durationSeconds,
    };
    const ofScrape = [...(tracked ? counterFamilies(tracked) : []), ...moduleFamilies(modules, stats)];
    return {
      families: mergeFamilies(this.#options.isBackground ? families : [...families, ...ofScrape]),
      modules,
      cause: cause && { code: cause.code, message: cause.message },
      failed: !isUp && cause !== undefined && families.every(({ values }) => values.length === 0),
      address: this.#connection?.address,
      sysName,
      countersAtRisk: tracked?.atRisk,
      startedAt: this.#startedAt,
      durationSeconds,
    };
  }

  #secondsSoFar(): number {
    return Math.round((performance.now() - this.#clockAtStart) * 1000) / 1e6;
  }
}
