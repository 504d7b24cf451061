/** The graph in the running exporter: scrapes feed it, the page and /metrics read it, and it is kept on disk. */
import { randomBytes } from 'node:crypto';
import { Pacer } from '../common/pacer.ts';
import type { Family } from '../metrics/model.ts';
import { Graph } from './graph.ts';
import type { Device, DeviceView, Link, Port, Unmonitored, Uplink } from './model.ts';
import { isAnswering, isBeingScraped, isSilent } from './outages.ts';
import { identityOf, interfacesOf, NEIGHBORS, ROUTING, type Scrape, sessionsOf, tablesOf } from './report.ts';
import { identityFamily, linkFamilies, neighborFamilies, sessionFamilies, uplinkFamilies } from './series.ts';
import type { GraphStore, Stored } from './store.ts';
import { type Listed, UnmonitoredList } from './unmonitored.ts';
import { uplinksOf } from './uplinks.ts';

export interface TopologyOptions {
  readonly maxDevices: number;
  /** The devices are reached by another network than the one that they make up, so none is behind another. */
  readonly isOutOfBand: boolean;
  readonly store?: Pick<GraphStore, 'load' | 'save'>;
  readonly now?: () => number;
}

/** What a scrape gains from the graph. Some of the families are internal. */
export interface Additions {
  readonly ofNeighbors: readonly Family[];
  readonly ofDevice: readonly Family[];
}

const NO_ADDITIONS: Additions = { ofNeighbors: [], ofDevice: [] };
const HOUR_MILLIS = 3_600_000;
const UNUSED_MILLIS = 24 * HOUR_MILLIS;
/** The whole file is written, so a larger graph waits longer: a minute for 10,000 devices. */
const SAVE_MILLIS = { least: 1000, perDevice: 6 };

export class Topology {
  readonly id: string;
  readonly #graph: Graph;
  readonly #options: TopologyOptions;
  readonly #now: () => number;
  #listed: ReadonlyMap<string, Listed> = new Map();
  #sweptAt: number;
  #savedVersion: number;
  #saveTimer: NodeJS.Timeout | undefined;
  #saving = Promise.resolve();
  #outage: { version: number; at: number; behind: ReadonlyMap<string, string> } | undefined;

  static async open(options: TopologyOptions): Promise<Topology> {
    return new Topology(options, await options.store?.load());
  }

  private constructor(options: TopologyOptions, stored: Stored | undefined) {
    this.#options = options;
    this.#now = options.now ?? Date.now;
    this.#graph = new Graph(options.maxDevices);
    this.#sweptAt = this.#now();
    this.id = stored?.id ?? randomBytes(6).toString('hex');
    for (const device of stored?.devices ?? []) {
      // Until it is scraped, it is taken to answer still. Otherwise a cause could seem to be behind another for a while.
      if (isAnswering(device, stored?.savedAt ?? 0)) device.scrapedAt = this.#now();
      this.#graph.add(device);
    }
    this.#savedVersion = this.#graph.version;
  }

  /** The targets that have answered a scrape or a poll of this instance. */
  devices(): DeviceView[] {
    const [now, unreachable] = [this.#now(), this.unreachable()];
    return this.#graph.devices.map((device) => {
      const { target, identity } = device;
      const behind = unreachable.get(target);
      const silence = behind === undefined ? 'silent' : 'unreachable';
      const state = isAnswering(device, now) ? 'answering' : isSilent(device, now) ? silence : 'unknown';
      return { target, state, behind, role: identity.role };
    });
  }

  /** The cause that each unreachable target is behind. */
  unreachable(): ReadonlyMap<string, string> {
    const [{ version }, now] = [this.#graph, this.#now()];
    if (this.#outage?.version !== version || Math.abs(now - this.#outage.at) >= 1000)
      this.#outage = {
        version,
        at: now,
        behind: this.#options.isOutOfBand ? new Map() : this.#graph.unreachable(now),
      };
    return this.#outage.behind;
  }

  /** Each link once. */
  async links(): Promise<Link[]> {
    const links: Link[] = [];
    await this.#eachDevice((device) => {
      const later = this.#graph.neighborsOf(device).filter(({ target }) => target > device.target);
      links.push(...this.#graph.linksOf(device, this.#now(), later));
    });
    return links;
  }

  /** Each has the target as its `from`. */
  linksOf(target: string): Link[] {
    const device = this.#graph.deviceOf(target);
    return device === undefined ? [] : this.#graph.linksOf(device, this.#now());
  }

  /** The target's ports that lead to a switch or router, whether or not that is monitored. */
  uplinksOf(target: string): Uplink[] {
    const device = this.#graph.deviceOf(target);
    return device === undefined ? [] : uplinksOf(this.#graph, device, this.linksOf(target));
  }

  /** What the devices hear now, and is no target of any instance. Nothing may be sent to these addresses. */
  async unmonitored(): Promise<Unmonitored[]> {
    const list = new UnmonitoredList(this.#graph, this.#listed.values(), this.#now());
    await this.#eachDevice((device) => list.addNeighborsOf(device));
    return list.all;
  }

  /** To be called with all the targets, at the start and whenever they change. */
  follow(listed: ReadonlyMap<string, Listed>): void {
    for (const device of this.#graph.devices) {
      const [before, after] = [this.#listed, listed].map((targets) => targets.get(device.target)?.address);
      if (device.isListed && (after === undefined || (before ?? after) !== after)) this.#graph.remove(device);
    }
    this.#listed = listed;
    this.#saveSoon();
  }

  /** A scrape that does not `count`, such as a probe, gets the same series and changes nothing. */
  answered(scrape: Scrape, counts: boolean): Additions {
    const now = this.#now();
    const double = this.#doubleOf(scrape, counts);
    if (counts && double === undefined) this.#record(scrape, now);
    const device = double ?? this.#graph.deviceOf(scrape.target);
    if (device === undefined || this.#standsApart(device.target, scrape)) return NO_ADDITIONS;
    const graph = this.#graph;
    const links = graph.linksOf(device, now);
    const sessions = this.#options.isOutOfBand
      ? []
      : sessionFamilies(graph, device, links, sessionsOf(scrape), now);
    const isChosen = (port: Port): boolean => !scrape.isLeftOut?.(port);
    const uplinks = uplinksOf(graph, device, links).filter(isChosen);
    const hasNeighbors = scrape.modules.has(NEIGHBORS);
    return {
      ofNeighbors: hasNeighbors ? neighborFamilies(graph, device, uplinks, now) : [],
      ofDevice: [
        ...linkFamilies(hasNeighbors ? links.filter(({ from }) => isChosen(from)) : []),
        ...this.identityOf(device.target),
        ...uplinkFamilies(uplinks),
        ...sessions,
      ],
    };
  }

  wasSilent(target: string): void {
    this.#graph.wasSilent(target, this.#now());
    this.#saveSoon();
  }

  /** A device with no link needs none, since it alerts by itself. */
  identityOf(target: string): Family[] {
    const device = this.#graph.deviceOf(target);
    const isNeeded = device && !this.#options.isOutOfBand && this.#graph.neighborsOf(device).length > 0;
    return isNeeded ? [identityFamily(this.id, device)] : [];
  }

  async close(): Promise<void> {
    await this.#save();
    clearTimeout(this.#saveTimer);
  }

  #record(scrape: Scrape, now: number): void {
    const { target, startedAt, forgetAfterMillis } = scrape;
    const identity = identityOf(scrape);
    const interfaces = this.#standsApart(target, scrape) ? undefined : interfacesOf(scrape);
    const addresses = identity.addresses ?? this.#graph.deviceOf(target)?.identity.addresses;
    const tables = tablesOf(scrape, addresses, interfaces);
    const isListed = this.#listed.has(target);
    this.#graph.answered(
      { target, isListed, startedAt, identity, tables, interfaces, forgetAfterMillis },
      now,
    );
    this.#sweep(now);
    this.#saveSoon();
  }

  /** It has no link, and this scrape shows neither neighbours nor sessions. */
  #standsApart(target: string, { modules }: Scrape): boolean {
    return !modules.has(NEIGHBORS) && !modules.has(ROUTING) && this.#graph.isAlone(target);
  }

  /** After a start or a pause in the scrapes, all times are old. So devices get an hour of scrapes to show up in. */
  #sweep(now: number): void {
    const millis = Math.abs(now - this.#sweptAt);
    if (millis < HOUR_MILLIS) return;
    this.#sweptAt = now;
    for (const device of millis < 2 * HOUR_MILLIS ? this.#graph.devices : [])
      if (now - device.scrapedAt > UNUSED_MILLIS) this.#graph.remove(device);
  }

  /** One device may be scraped by two names. A listed one stands for it, or else the first, while it is in use. */
  #doubleOf({ target, endpoint, sysName }: Scrape, mayReplace: boolean): Device | undefined {
    const doubles = this.#graph.directory
      .scrapedAt(endpoint)
      .filter(
        (other) => other.target !== target && other.identity.sysName === (sysName ?? other.identity.sysName),
      );
    const isListed = this.#listed.has(target);
    const standing = isListed ? undefined : doubles.find((other) => isBeingScraped(other, this.#now()));
    if (standing === undefined && mayReplace)
      for (const other of doubles) if (!other.isListed) this.#graph.remove(other);
    return standing;
  }

  async #eachDevice(visit: (device: Device) => void): Promise<void> {
    const pacer = new Pacer();
    for (const device of this.#graph.devices) {
      visit(device);
      if (pacer.isDue) await pacer.rest();
    }
  }

  #saveSoon(): void {
    if (this.#graph.version === this.#savedVersion || this.#options.store === undefined) return;
    const millis = Math.max(SAVE_MILLIS.least, this.#graph.size * SAVE_MILLIS.perDevice);
    this.#saveTimer ??= setTimeout(() => {
      this.#saveTimer = undefined;
      void this.#save();
    }, millis).unref();
  }

  #save(): Promise<void> {
    this.#saving = this.#saving.then(async () => {
      const { version, devices } = this.#graph;
      if (version === this.#savedVersion) return;
      if (await this.#options.store?.save({ id: this.id, savedAt: this.#now(), devices }))
        this.#savedVersion = version;
    });
    return this.#saving;
  }
}
