import { allowedBy } from '../common/allow-list.ts';
import { type CounterStatus, deviceName } from '../counters/model.ts';
import { faultFamilies } from '../faults/findings.ts';
import type { Judged } from '../faults/model.ts';
import type { FaultMonitor } from '../faults/monitor.ts';
import type { CollectOptions } from '../metrics/collect.ts';
import { mergeFamilies } from '../metrics/families.ts';
import type { Family } from '../metrics/model.ts';
import { keyOfChoice, slotOf } from '../plan/interfaces.ts';
import { AUTO, type ModulePlan } from '../plan/model.ts';
import { HEALTH } from '../profiles/compiler/model.ts';
import type { SnmpClient } from '../snmp/client.ts';
import { type Connection, type ConnectOptions, SnmpError, type WalkOptions } from '../snmp/model.ts';
import type { Topology } from '../topology/topology.ts';
import { Answers } from './answers/answers.ts';
import { OPENING } from './answers/system-objects.ts';
import { walkOptionsOf } from './answers/walk-options.ts';
import { counterFamilies } from './counters/counter-families.ts';
import type { CounterObserver } from './counters/counter-observer.ts';
import { agentOf } from './device/agent.ts';
import { detectModules, suitsDetail } from './device/auto.ts';
import { BackgroundWalk, type Served, type StartWalk } from './device/background-walk.ts';
import { DeviceRecord, type DeviceRecords } from './device/record.ts';
import { feedAnswer } from './feed-topology.ts';
import { judgeModules } from './judge-modules.ts';
import {
  type Agent,
  type Failure,
  failedOutcome,
  type Login,
  type ModuleOutcome,
  type ScrapeJob,
  type ScrapeOptions,
  type ScrapeResult,
} from './model.ts';
import { readModules } from './modules/read-modules.ts';
import { withAdvice } from './reports/advice.ts';
import { moduleFamilies } from './reports/status-families.ts';

/** What all scrapes share. */
export interface Services extends CollectOptions {
  readonly client: SnmpClient;
  readonly counters: CounterObserver;
  readonly faults: FaultMonitor;
  /** A single scrape from the command line has none. */
  readonly topology?: Topology;
  readonly records: DeviceRecords;
  readonly startWalk: StartWalk;
  readonly walkDefaults: WalkOptions;
  readonly valueLimit: number;
  readonly allowTargets: readonly string[];
}

interface ScrapeData {
  readonly families: readonly Family[];
  readonly modules: readonly ModuleOutcome[];
  readonly cause?: Failure;
  readonly tracked?: CounterStatus;
  readonly agent?: Agent;
  readonly judged?: Judged;
  /** What the graph of links has for the device. */
  readonly links?: readonly Family[];
  readonly emptyModules?: readonly string[];
  /** The device answered, so the scrape has not failed, even if it has no series yet. */
  readonly isUp?: boolean;
}

const UNEXPLAINED: Failure = {
  code: 'agent',
  message: 'The device left part of the walk unanswered; see debug=true',
};

/** Whether a module leans on earlier scrapes, so that the device must be recognised before it is walked. */
const remembers = ({ profiles, cacheLabelsMillis, refreshMillis }: ModulePlan): boolean =>
  Boolean(profiles || cacheLabelsMillis || refreshMillis);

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
      return this.#resultOf(await this.#read(this.#connection, connectOptions));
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

  async #read(connection: Connection, connectOptions: ConnectOptions): Promise<ScrapeData> {
    const { plan, auto, fallbacks, interfaces, modules: named } = this.#job;
    const { records, counters, faults, topology, walkDefaults } = this.#services;
    const { trace, isBackground, isOneOff, isTrial = false } = this.#options;
    const { address } = connection;
    // Another community can be another view of the device, but a changed password is not.
    const nameWith = ({ auth, credentials }: Login): string =>
      deviceName(address, credentials.version === 3 ? credentials.context : '', auth.name);
    const device = nameWith(this.#job);
    const answers = new Answers(connection, walkOptionsOf(named, walkDefaults));
    if (auto || named.some(remembers) || keyOfChoice(interfaces) !== '') await answers.fetch([OPENING]);
    if (connection.answered && fallbacks) records.takeOver(device, fallbacks.map(nameWith));
    const record = connection.answered
      ? records.recognise(device, plan, agentOf(answers), trace)
      : new DeviceRecord({});
    const detection = auto ? await detectModules(record, plan, answers, trace) : undefined;
    const detected = detection?.modules.filter((module) => suitsDetail(module, interfaces)) ?? [];
    const modules = [...new Set([...named, ...detected])];
    for (const module of modules)
      if (named.includes(module) || module.profiles === HEALTH) record.expect(module.name);
    answers.options = walkOptionsOf(modules, walkDefaults);
    const mayDefer = !isBackground && !isOneOff;
    const isInBackground = (module: ModulePlan): boolean => record.walks.has(slotOf(module, interfaces));
    const deferred = modules.filter((module) => mayDefer && (module.refreshMillis || isInBackground(module)));

    const source = {
      device,
      address,
      connectOptions,
      walkOptions: answers.options,
      answers,
      startedAt: this.#startedAt,
    };
    const read = await readModules(
      modules.filter((module) => !deferred.includes(module)),
      {
        record,
        job: this.#job,
        catalog: plan.profiles,
        answers,
        connection,
        deadline: connectOptions.deadline,
        options: this.#services,
        rowCache: () => records.rowsOf(device, plan),
        observe: (tables) => counters.observe(source, tables),
        trace,
      },
    );
    this.#walkSeconds = secondsBetween(this.#clockAtStart, read.walkedUntil);
    const unfinished = read.modules.flatMap(({ plan, outcome }) => (outcome.complete ? [] : plan));
    const failure = connection.failure
      ? withAdvice(connection.failure, unfinished, isBackground)
      : UNEXPLAINED;
    // Background walks give way for as long as it is open.
    connection.close();
    const own = read.modules.map(({ plan, families, outcome, isTooLarge }): Served => {
      const served = { families, outcome, cause: outcome.complete ? undefined : failure };
      if (isTooLarge && mayDefer && !isTrial && !isInBackground(plan)) {
        trace?.(`${plan.name} does not fit the scrape, and moves to the background`);
        this.#backgroundWalkOf(plan, record).continueFrom(served, this.#startedAt);
      }
      return served;
    });
    const served = await Promise.all(
      deferred.map((module): Served | Promise<Served> =>
        // A device that does not answer is down, whatever is kept of it.
        connection.answered
          ? this.#backgroundWalkOf(module, record).serve(
              this.#job,
              connectOptions.deadline,
              connectOptions.signal,
            )
          : { families: [], outcome: failedOutcome(module.name), cause: failure },
      ),
    );
    records.weigh(device);

    const all = [...own, ...served];
    const hasDetected = detection?.complete && connection.answered;
    const agent = connection.answered ? agentOf(answers) : undefined;
    const seen =
      agent && !isBackground
        ? { address, agent, modules: all, ports: read.ports, startedAt: this.#startedAt }
        : undefined;
    const linked = seen && topology && feedAnswer(topology, this.#job, this.#options, seen);
    const judged =
      seen &&
      (await judgeModules(faults, this.#job, {
        ...seen,
        ...linked,
        mayLackModules: auto && !hasDetected,
        deadline: connectOptions.deadline,
        isTrial: isTrial || connectOptions.signal?.aborted === true,
      }));
    for (const module of judged ? faults.modulesOf(judged.device) : [])
      if (plan.modules.get(module)?.profiles) record.expect(module);
    // Every device gets every module of profiles from `auto`, but shows only those that it has had rows of.
    const isEmpty = ({ name }: ModuleOutcome): boolean =>
      !record.expects(name) &&
      plan.modules.get(name)?.tables.length === 0 &&
      Boolean(plan.modules.get(name)?.profiles);
    const empty = all.map(({ outcome }) => outcome).filter(isEmpty);
    const outcomes = all.map(({ outcome }) => outcome).filter((outcome) => !empty.includes(outcome));
    const isSettled = hasDetected && empty.every(({ complete }) => complete);
    if (auto && (!isSettled || detected.length === empty.length))
      outcomes.push({ ...failedOutcome(AUTO), complete: isSettled === true });
    return {
      families: all.flatMap(({ families }) => families),
      modules: outcomes,
      emptyModules: empty.flatMap(({ name, complete }) => (complete ? name : [])),
      cause: all.find(({ cause }) => cause)?.cause ?? (auto && !isSettled ? failure : undefined),
      tracked: counters.statusOf(device, [
        read.tracked?.atRisk,
        ...served.map(({ countersAtRisk }) => countersAtRisk),
      ]),
      agent,
      judged,
      links: linked?.added,
      isUp: connection.answered && deferred.length > 0,
    };
  }

  #backgroundWalkOf(module: ModulePlan, { walks }: DeviceRecord): BackgroundWalk {
    return (
      walks.get(slotOf(module, this.#job.interfaces)) ??
      new BackgroundWalk(module, this.#job, walks, this.#services.startWalk)
    );
  }

  #resultOf(data: ScrapeData): ScrapeResult {
    const { families, modules, emptyModules = [], cause, tracked, agent, judged, links = [], isUp } = data;
    const durationSeconds = secondsBetween(this.#clockAtStart, performance.now());
    const { packetsSent = 0, packetsRetried = 0 } = this.#connection?.stats ?? {};
    const stats = {
      packetsSent,
      packetsRetried,
      durationSeconds,
      walkSeconds: this.#walkSeconds ?? durationSeconds,
    };
    const ofScrape = [
      ...links.filter(({ isInternal }) => !isInternal),
      ...faultFamilies(judged?.faults ?? []),
      ...(tracked ? counterFamilies(tracked) : []),
      ...moduleFamilies(modules, stats),
    ];
    const exported = families.filter(({ isInternal }) => !isInternal);
    return {
      families: mergeFamilies(this.#options.isBackground ? families : [...exported, ...ofScrape]),
      internalFamilies: families.filter(({ isInternal }) => isInternal),
      emptyModules,
      modules,
      cause: cause && { code: cause.code, message: cause.message },
      failed: !isUp && cause !== undefined && families.every(({ values }) => values.length === 0),
      address: this.#connection?.address,
      agent,
      judged,
      countersAtRisk: tracked?.atRisk,
      startedAt: this.#startedAt,
      durationSeconds,
    };
  }
}

function secondsBetween(from: number, to: number): number {
  return Math.round((to - from) * 1000) / 1e6;
}
