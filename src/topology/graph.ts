/** The devices, and who hears whom. No I/O, and no clock of its own. */
import { groupBy } from '../common/group-by.ts';
import { Directory } from './directory.ts';
import { linksBetween } from './links.ts';
import type { Device, Identity, Link, Report, Sighting } from './model.ts';
import { findUnreachable, isAnswering, isBeingScraped, isSilent } from './outages.ts';
import {
  bystandersOf,
  follow,
  isDirect,
  isSwitchOrRouter,
  markIndirect,
  packed,
  portFinderOf,
  portKeyOf,
  sightingOf,
} from './sightings.ts';

/** For one device, of its sightings and of its bystanders. */
const MOST_NEIGHBORS = 4000;
const NONE: readonly never[] = [];

export class Graph {
  /** Rises with each change that is worth storing. */
  version = 0;
  readonly directory = new Directory();
  readonly #maxDevices: number;
  /** The one that was scraped longest ago comes first. */
  readonly #devices = new Map<string, Device>();
  /** By target, the devices that have a sighting of it. */
  readonly #hearers = new Map<string, Set<Device>>();
  readonly #silent = new Set<Device>();

  constructor(maxDevices: number) {
    this.#maxDevices = maxDevices;
  }

  get size(): number {
    return this.#devices.size;
  }

  /** A copy, since scrapes change their order. */
  get devices(): Device[] {
    return [...this.#devices.values()];
  }

  readonly deviceOf = (target: string | undefined): Device | undefined =>
    target === undefined ? undefined : this.#devices.get(target);

  add(device: Device): Device {
    const [oldest] = this.#devices.values();
    if (oldest !== undefined && this.size >= this.#maxDevices) this.remove(oldest);
    this.#devices.set(device.target, device);
    this.directory.add(device);
    this.#setSightings(device, device.sightings.map(sightingOf));
    if (device.silentSince !== undefined) this.#silent.add(device);
    return device;
  }

  remove(device: Device): void {
    this.#setSightings(device, NONE);
    this.directory.remove(device);
    this.#devices.delete(device.target);
    this.#silent.delete(device);
  }

  answered(report: Report, now: number): void {
    const { target, isListed, identity, startedAt } = report;
    const device =
      this.#devices.get(target) ??
      this.add({
        target,
        isListed,
        identity: copyOf(identity),
        sightings: NONE,
        bystanders: '[]',
        downPorts: NONE,
        scrapedAt: now,
        answeredAt: startedAt,
      });
    // That it has outlived a neighbour must be known after a restart.
    const outlives = ({ silentSince = Infinity }: Device): boolean =>
      device.answeredAt < silentSince && silentSince <= startedAt;
    if (
      this.#silent.delete(device) ||
      device.isListed !== isListed ||
      this.neighborsOf(device).some(outlives)
    )
      this.version++;
    Object.assign(device, { isListed, answeredAt: startedAt, silentSince: undefined });
    this.#touch(device, now);
    this.#setIdentity(device, { ...device.identity, ...identity });
    const changedPorts = this.#hear(device, report, now);
    this.#reviewHearers(device, report, changedPorts, now);
    if (report.interfaces !== undefined) this.#noteDownPorts(device, report);
  }

  /** A target that has never answered has no links, and is not kept. */
  wasSilent(target: string, now: number): void {
    const device = this.#devices.get(target);
    if (device === undefined) return;
    if (device.silentSince === undefined || !isBeingScraped(device, now)) this.version++;
    device.silentSince ??= now;
    this.#silent.add(device);
    this.#touch(device, now);
  }

  /** Whether it neither hears nor is heard. */
  isAlone(target: string): boolean {
    const { sightings = NONE, downPorts = NONE } = this.#devices.get(target) ?? {};
    return sightings.length + downPorts.length === 0 && !this.#hearers.has(target);
  }

  /** Those that a link joins it to. */
  readonly neighborsOf = (device: Device): Device[] => {
    const heard = device.sightings.filter(isDirect).flatMap(({ target }) => this.deviceOf(target) ?? []);
    return [...new Set([...heard, ...(this.#hearers.get(device.target) ?? [])])];
  };

  /** Each has the device as its `from`. */
  linksOf(device: Device, now: number, neighbors = this.neighborsOf(device)): Link[] {
    const ours = groupBy(device.sightings.filter(isDirect), ({ target }) => target);
    return neighbors.flatMap((far) =>
      linksBetween([device, ours.get(far.target) ?? NONE], [far, sightingsOf(device, far)], now),
    );
  }

  unreachable(now: number): Map<string, string> {
    return findUnreachable(this.#silent, this.neighborsOf, now);
  }

  #touch(device: Device, now: number): void {
    device.scrapedAt = now;
    this.#devices.delete(device.target);
    this.#devices.set(device.target, device);
  }

  #setIdentity(device: Device, identity: Identity): void {
    const before = device.identity;
    if (JSON.stringify(identity) === JSON.stringify(before)) return;
    const sharesId = identity.ids?.some(({ id }) => before.ids?.some((old) => old.id === id));
    // Another device has taken the address.
    if (identity.sysName !== before.sysName && !sharesId) this.#setSightings(device, NONE);
    this.directory.remove(device);
    device.identity = copyOf(identity);
    this.directory.add(device);
    this.version++;
  }

  /** Gives the ports that have a new neighbour. */
  #hear(device: Device, { tables, forgetAfterMillis }: Report, now: number): Set<string> {
    const changedPorts = new Set<string>();
    if (tables.length === 0) return changedPorts;
    let all = device.sightings.map(sightingOf);
    for (const table of tables) {
      const followed = follow(all, table.layer === 2 ? bystandersOf(device) : NONE, table, now);
      all = followed.sightings;
      for (const port of followed.changedPorts) changedPorts.add(port);
    }
    all = all.filter((sighting) => {
      const far = this.directory.identify(sighting, device, now);
      if (far?.target !== sighting.target)
        Object.assign(sighting, { target: far?.target, far: undefined, isIndirect: undefined });
      // However long an outage lasts, its links explain it.
      const isOver = now - (sighting.goneAt ?? now) >= forgetAfterMillis && !(far && isSilent(far, now));
      return far !== device && !isOver;
    });
    markIndirect(device.target, all, this.deviceOf);
    const matters = ({ target, layer, role }: Sighting): boolean =>
      target !== undefined || layer === 3 || isSwitchOrRouter(role);
    if (tables.some(({ layer }) => layer === 2))
      device.bystanders = packed(
        all.filter((each) => !matters(each) && each.goneAt === undefined).slice(0, MOST_NEIGHBORS),
      );
    // The order of a table's rows is no change.
    const texts = all.filter(matters).slice(0, MOST_NEIGHBORS).map(textOf).sort();
    if (texts.join() !== device.sightings.map(textOf).sort().join())
      this.#setSightings(
        device,
        texts.map((text) => sightingOf(JSON.parse(text))),
      );
    return changedPorts;
  }

  /** Only a device's own scrape has its interfaces, and shows that one of them now leads elsewhere. */
  #reviewHearers(device: Device, { interfaces }: Report, changedPorts: Set<string>, now: number): void {
    const hearers = [...(this.#hearers.get(device.target) ?? [])];
    if (hearers.length === 0) return;
    const findPort = portFinderOf(device, interfaces);
    const isHeardOn = (port: string, hearer: Device): boolean =>
      device.sightings.some((own) => own.target === hearer.target && portKeyOf(own) === port);
    for (const hearer of hearers) {
      const replaced = sightingsOf(device, hearer).filter((sighting) => {
        const far = findPort(sighting);
        if (JSON.stringify(far) !== JSON.stringify(sighting.far)) {
          sighting.far = far && copyOf(far);
          this.version++;
        }
        const isOld = sighting.goneAt !== undefined || !isAnswering(hearer, now);
        const port = portKeyOf(far ?? {});
        return isOld && sighting.layer === 2 && changedPorts.has(port) && !isHeardOn(port, hearer);
      });
      if (replaced.length > 0)
        this.#setSightings(
          hearer,
          hearer.sightings.filter((sighting) => !replaced.includes(sighting)),
        );
    }
  }

  #noteDownPorts(device: Device, { interfaces = [] }: Report): void {
    const down = new Set(interfaces.filter(({ isDown }) => isDown).map(({ ifIndex }) => ifIndex));
    const hearers = [...(this.#hearers.get(device.target) ?? [])];
    const heardFrom = hearers.flatMap((hearer) =>
      sightingsOf(device, hearer).flatMap(({ far }) => far ?? []),
    );
    const ports = [...device.sightings, ...heardFrom].flatMap(({ ifIndex }) =>
      ifIndex !== undefined && down.has(ifIndex) ? ifIndex : [],
    );
    device.downPorts = ports.length === 0 ? NONE : [...new Set(ports)];
  }

  #setSightings(device: Device, sightings: readonly Sighting[]): void {
    for (const { target = '' } of device.sightings) {
      const hearers = this.#hearers.get(target);
      if (hearers?.delete(device) && hearers.size === 0) this.#hearers.delete(target);
    }
    device.sightings = sightings;
    for (const { target = '' } of sightings.filter(isDirect))
      this.#hearers.set(target, (this.#hearers.get(target) ?? new Set<Device>()).add(device));
    this.version++;
  }
}

function sightingsOf({ target }: Device, hearer: Device): Sighting[] {
  return hearer.sightings.filter((sighting) => sighting.target === target && !sighting.isIndirect);
}

const textOf = (sighting: Sighting): string => JSON.stringify(sighting);

/** A label's value is a slice of its series' text, and would keep all of that in memory. */
function copyOf<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}
