/** The faults of every device, and the histories that they are judged by. */
import { LRUCache } from 'lru-cache';
import { MILLIS_PER_TICK } from '../counters/rules/restart.ts';
import { type Agent, changeBetween } from '../scrape/device/agent.ts';
import { faultsOf, forget, isHolding } from './findings.ts';
import { judge } from './judge.ts';
import type { DeviceHistory, Fault, Judged, Scrape, ScrapedAs } from './model.ts';
import { recognise } from './recognise.ts';
import { identitiesOf } from './roster.ts';
import { type FaultPlan, Rulebook } from './rules/rulebook.ts';
import { DAY_MILLIS, type HistoryStore } from './store.ts';

const LEAST_LOAD_MILLIS = 200;
const CLOSE_MILLIS = 3000;

/** Who was scraped, and how. */
export interface Visit {
  /** The same for every auth. */
  readonly device: string;
  readonly auth: string;
  readonly scrapedAs: ScrapedAs;
  readonly agent: Agent;
  /** Whether a module that the scrape lacks may be one that it was meant to have. */
  readonly mayHaveBeenMissed: (module: string) => boolean;
  /** It is judged by the device's history, and leaves that as it was. */
  readonly isTrial: boolean;
  /** Until the scrape's deadline. */
  readonly millisLeft: number;
}

export class FaultMonitor {
  readonly #store: HistoryStore | undefined;
  readonly #histories: LRUCache<string, DeviceHistory>;
  readonly #loading = new Map<string, Promise<void>>();

  constructor(maxDevices: number, store?: HistoryStore) {
    this.#store = store;
    this.#histories = new LRUCache({ maxSize: maxDevices, sizeCalculation: () => 1 });
  }

  async judge(
    visit: Visit,
    read: Omit<Scrape, 'sysName' | 'uptimeSeconds'>,
    plan: FaultPlan,
  ): Promise<Judged> {
    const { agent, isTrial } = visit;
    const [device, kept] = await this.#historyOf(visit);
    const history = isTrial ? structuredClone(kept) : kept;
    const names = read.modules.map(({ name }) => name);
    const missed = [...new Set(this.modulesOf(device))].filter(
      (module) => !names.includes(module) && visit.mayHaveBeenMissed(module),
    );
    const scrape = {
      ...read,
      modules: [...read.modules, ...missed.map((name) => ({ name, complete: false, families: [] }))],
      sysName: agent.sysName ?? history.agent?.sysName,
      uptimeSeconds: agent.uptime && (agent.uptime.ticks * MILLIS_PER_TICK) / 1000,
    };
    const book = Rulebook.of(plan);
    history.auth = visit.auth;
    if ((history.scrapedAs?.choice ?? '') !== visit.scrapedAs.choice) history.hasChanged = true;
    history.scrapedAs = visit.scrapedAs;
    recognise(history, agent, scrape, book);
    const faults = judge(history, scrape, book);
    // A file that is never written is taken for that of a device that is no longer scraped.
    const isDue = history.hasChanged || read.at - history.savedAt > DAY_MILLIS;
    if (isDue && history === this.#histories.peek(device)) this.#store?.save(device, history);
    return { device, modules: [...names, ...missed], faults };
  }

  /** The modules in which the device has had things. */
  modulesOf(device: string): string[] {
    return this.#histories.peek(device)?.rosters.map(({ module }) => module) ?? [];
  }

  /** By id, for a kind of thing that is matched by its name. */
  namesOf(device: string, thing: string): Map<string, string> {
    const rosters = this.#histories.peek(device)?.rosters.filter((roster) => roster.thing === thing) ?? [];
    return new Map(rosters.flatMap(identitiesOf).map(([id = '', name = '']) => [id, name]));
  }

  /** What held in these modules when each was last scraped. */
  faultsOf(device: string, modules: readonly string[]): Fault[] {
    const rosters = this.#histories.peek(device)?.rosters ?? [];
    return faultsOf(rosters.filter(({ module }) => module === '' || modules.includes(module))).filter(
      isHolding,
    );
  }

  /** Gives the faults that it has ended. */
  forget(device: string, isChosen: (fault: Fault) => boolean): Fault[] {
    const history = this.#histories.peek(device);
    if (history === undefined) return [];
    const ended = forget(history, isChosen, Date.now());
    if (history.hasChanged) this.#store?.save(device, history);
    return ended;
  }

  async close(): Promise<void> {
    await atMost(CLOSE_MILLIS, this.#store?.close());
  }

  /** A target keeps the device's history through a change of its choice. Another, with other rows, goes on from a copy. */
  async #historyOf(visit: Visit): Promise<[string, DeviceHistory]> {
    const [device, history] = await this.#historyOfDevice(visit);
    const { target, choice } = visit.scrapedAs;
    if (
      history.scrapedAs === undefined ||
      history.scrapedAs.choice === choice ||
      history.scrapedAs.target === target
    )
      return [device, history];
    const own = `${device} for ${target}`;
    return [own, await this.#load(own, visit, history)];
  }

  /** Behind a proxy, the community chooses the device. */
  async #historyOfDevice(visit: Visit): Promise<[string, DeviceHistory]> {
    const { device, auth, agent } = visit;
    const history = await this.#load(device, visit);
    const change = history.agent && history.auth !== auth ? changeBetween(history.agent, agent) : undefined;
    if (change !== 'swap' && change !== 'rename') return [device, history];
    const own = `${device} ${auth}`;
    return [own, await this.#load(own, visit)];
  }

  /** If the disk stalls, the first scrape waits until its deadline. Then each has an empty history that is not kept. */
  async #load(device: string, { millisLeft }: Visit, model?: DeviceHistory): Promise<DeviceHistory> {
    const known = this.#histories.get(device);
    if (known !== undefined) return known;
    const loading =
      this.#loading.get(device) ?? atMost(Math.max(millisLeft, LEAST_LOAD_MILLIS), this.#read(device, model));
    this.#loading.set(device, loading);
    await loading;
    return this.#histories.get(device) ?? emptyHistory();
  }

  async #read(device: string, model?: DeviceHistory): Promise<void> {
    this.#histories.set(
      device,
      (await this.#store?.load(device)) ?? structuredClone(model) ?? emptyHistory(),
    );
    this.#loading.delete(device);
  }
}

function emptyHistory(): DeviceHistory {
  return { rosters: [], hasChanged: false, serials: {}, isInDoubt: false, savedAt: 0 };
}

async function atMost(millis: number, work: Promise<void> | undefined): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, millis);
  });
  await Promise.race([work, timeUp]);
  clearTimeout(timer);
}
