/** Sweeps each `discovery` entry at its interval, and keeps the list of targets and its file up to date. */
import { isDeepStrictEqual } from 'node:util';
import type { Registry } from 'prom-client';
import { messageOf } from '../../common/errors.ts';
import { groupBy } from '../../common/group-by.ts';
import { countAddresses } from '../../common/ip-range.ts';
import type { Logger } from '../../common/log.ts';
import { memoize } from '../../common/memoize.ts';
import { sleep } from '../../common/sleep.ts';
import type { DiscoveryPlan } from '../../plan/discovery.ts';
import type { LivePlan } from '../../plan/live-plan.ts';
import type { Plan } from '../../plan/model.ts';
import type { Peer } from '../../snmp/transport/transport.ts';
import type { SweepStatus, Target, TargetFinder } from '../model.ts';
import { TargetAddresses } from '../target-addresses.ts';
import type { TargetList, Targets } from '../target-list.ts';
import { covers, entryOf, foundTargets } from './found-targets.ts';
import { addressOf, type FoundDevice, Inventory, isShared } from './inventory.ts';
import { InventoryFile } from './inventory-file.ts';
import { registerDiscoveryMetrics } from './metrics.ts';
import { type ProbeResult, Prober, type ProberOptions } from './prober.ts';
import { sweep } from './sweep.ts';

export interface DiscoveryOptions extends ProberOptions {
  readonly plans: LivePlan;
  readonly targets: TargetList;
  readonly registry: Registry;
  readonly log: Logger;
  /** Without it, found devices last until the process ends. */
  readonly storagePath?: string;
}

type Writable<T> = { -readonly [K in keyof T]: T[K] };
type Progress = Writable<Omit<SweepStatus, 'discovery' | 'addresses' | 'devices'>>;

interface SweepLoop {
  readonly entry: DiscoveryPlan;
  readonly stop: AbortController;
  readonly progress: Progress;
}

/** How long a found device may wait for others before it becomes a target and is stored. */
const PUBLISH_MILLIS = 1000;
/** How long to wait for the addresses of given targets that have a host name. */
const DNS_WAIT = { startMillis: 1000, sweepMillis: 10_000 };

const foundByEntry = memoize((targets: Targets) =>
  groupBy(targets.values(), ({ found }) => found?.discovery),
);

/** Resolves once the stored devices are targets. The first sweeps go on after that. */
export async function startDiscovery(options: DiscoveryOptions): Promise<Discovery> {
  const file = new InventoryFile(options.storagePath, options.log);
  const discovery = new Discovery(options, file, new Inventory(await file.load()));
  await discovery.start();
  return discovery;
}

export type { Discovery };

class Discovery implements TargetFinder {
  readonly #options: DiscoveryOptions;
  readonly #file: InventoryFile;
  readonly #inventory: Inventory;
  readonly #prober: Prober;
  readonly #addresses = new TargetAddresses(() => this.#publishSoon());
  /** By the name of the entry. */
  readonly #loops = new Map<string, SweepLoop>();
  #publishTimer: NodeJS.Timeout | undefined;
  #lookedUp: Targets | undefined;
  #closed = false;

  constructor(options: DiscoveryOptions, file: InventoryFile, inventory: Inventory) {
    this.#options = options;
    this.#file = file;
    this.#inventory = inventory;
    this.#prober = new Prober(options);
  }

  get packets(): number {
    return this.#prober.budget.packets;
  }

  async start(): Promise<void> {
    const { plans, targets, registry } = this.#options;
    await this.#addresses.refresh(targets.given.values(), DNS_WAIT.startMillis);
    registerDiscoveryMetrics(registry, this);
    targets.updateFound(this);
    targets.onChange(() => this.#lookUpGiven());
    plans.onChange((plan) => this.#follow(plan));
    this.#follow(plans.current);
  }

  targetsFor(plan: Plan, given: Targets): Target[] {
    return foundTargets(
      this.#inventory.devices,
      plan,
      { targets: given, peers: this.#peersOf(given) },
      this.#prober,
    );
  }

  sweeps(): SweepStatus[] {
    const found = foundByEntry(this.#options.targets.current);
    return Array.from(this.#loops.values(), ({ entry, progress }) => ({
      discovery: entry.name,
      addresses: Number(countAddresses(entry.ranges)),
      devices: found.get(entry.name)?.length ?? 0,
      ...progress,
    }));
  }

  async close(): Promise<void> {
    for (const { stop } of this.#loops.values()) stop.abort();
    this.#prober.close();
    this.#addresses.close();
    const saving = this.#publish();
    this.#closed = true;
    await saving;
  }

  /** An entry that a reload has changed is swept at once. The others keep their times. */
  #follow(plan: Plan): void {
    if (this.#closed) return;
    const before = new Map(this.#loops);
    for (const [name, { entry, stop }] of before) {
      if (plan.discovery.some((other) => isDeepStrictEqual(other, entry))) continue;
      stop.abort();
      this.#loops.delete(name);
    }
    for (const entry of plan.discovery.filter(({ name }) => !this.#loops.has(name))) {
      const progress = {
        completedSweeps: 0,
        ...before.get(entry.name)?.progress,
        running: true,
        swept: 0,
        answered: 0,
      };
      const loop = { entry, progress, stop: new AbortController() };
      this.#loops.set(entry.name, loop);
      void this.#run(loop);
    }
  }

  #lookUpGiven(): void {
    const { given } = this.#options.targets;
    if (given !== this.#lookedUp && !this.#closed) void this.#addresses.refresh(given.values(), 0);
    this.#lookedUp = given;
  }

  async #run(loop: SweepLoop): Promise<void> {
    const { entry, stop } = loop;
    while (!stop.signal.aborted) {
      const startedAt = performance.now();
      await this.#sweep(loop, startedAt).catch((error) =>
        this.#options.log.error('A sweep failed', { discovery: entry.name, err: messageOf(error) }),
      );
      loop.progress.running = false;
      const pauseMillis = Math.max(1, startedAt + entry.sweepIntervalMillis - performance.now());
      if (!stop.signal.aborted) await sleep(pauseMillis, stop.signal);
    }
  }

  async #sweep({ entry, stop: { signal }, progress }: SweepLoop, startedAt: number): Promise<void> {
    const { targets, log } = this.#options;
    Object.assign(progress, { running: true, swept: 0, answered: 0 });
    await this.#addresses.refresh(targets.given.values(), DNS_WAIT.sweepMillis);
    const problems = { count: 0, first: undefined as string | undefined };
    const onResult = (result: ProbeResult): void => {
      progress.swept++;
      if (result.answer !== undefined) progress.answered++;
      else if (result.problem !== undefined) {
        problems.count++;
        problems.first ??= result.problem;
      }
      this.#record(entry, result);
    };
    await sweep(entry, { prober: this.#prober, signal, known: this.#knownAddresses(entry), onResult });
    if (signal.aborted) return;

    this.#inventory.settle((peer) => covers(entry, peer));
    this.#forgetSilent(entry);
    // Only now is it known whether a sysName is unique, and whether a device has an address of its own.
    this.#name(entry, () => true);
    void this.#publish();
    const durationSeconds = Math.round(performance.now() - startedAt) / 1000;
    const { swept: addresses, answered } = progress;
    progress.last = { endedAt: Date.now(), durationSeconds, answered };
    log[progress.completedSweeps++ === 0 ? 'info' : 'debug']('Swept', {
      discovery: entry.name,
      addresses,
      answered,
      duration_seconds: durationSeconds,
    });
    if (problems.count === 0) return;
    log.warn('Some addresses could not be read', {
      discovery: entry.name,
      count: problems.count,
      first: problems.first,
    });
  }

  /** Asked first, so that a device's further addresses are compared with what it says now. */
  #knownAddresses(entry: DiscoveryPlan): Map<string, string | undefined> {
    const known = new Map<string, string | undefined>();
    const devices = [...this.#inventory.devices];
    for (const { peer, auth } of devices) if (covers(entry, peer)) known.set(peer.ip, auth);
    for (const peer of this.#peersOf(this.#options.targets.given))
      if (covers(entry, peer) && !known.has(peer.ip)) known.set(peer.ip, undefined);
    for (const { peers, auth } of devices)
      for (const peer of peers) if (covers(entry, peer)) known.set(peer.ip, auth);
    return known;
  }

  #record(entry: DiscoveryPlan, { peer, answer }: ProbeResult): void {
    const known = this.#inventory.at(peer);
    // Where entries overlap, a device stays with its own for as long as it answers that one.
    if (known !== undefined && !this.#belongsTo(entry, known) && (!answer || known.silentSince === undefined))
      return;
    if (answer === undefined) {
      this.#inventory.missed(peer, Date.now());
      return;
    }
    const authBefore = known?.auth;
    this.#inventory.answered({ ...answer, peer, auth: answer.auth.name });
    if (this.#inventory.at(peer) !== known || answer.auth.name !== authBefore) this.#publishSoon();
  }

  #forgetSilent(entry: DiscoveryPlan): void {
    const { plans, log } = this.#options;
    for (const device of this.#inventory.devices) {
      const owner = entryOf(device, plans.current.discovery);
      const isOverdue =
        device.peers.length === 0 || Date.now() - (device.silentSince ?? Infinity) >= entry.forgetAfterMillis;
      if (owner !== undefined && (owner.name !== entry.name || !isOverdue)) continue;
      this.#inventory.remove(device);
      log.info('Forgot a device', { target: device.name, address: addressOf(device.peer) });
    }
  }

  #name(entry: DiscoveryPlan, isReady: (device: FoundDevice) => boolean): void {
    const { targets, log } = this.#options;
    const added = [...this.#inventory.devices].filter(
      (device) => !device.name && isReady(device) && this.#belongsTo(entry, device),
    );
    this.#inventory.name(added, entry.nameFrom === 'sys_name', (name) => targets.given.has(name));
    for (const { name, peer, auth } of added)
      log.info('Found a device', { discovery: entry.name, target: name, address: addressOf(peer), auth });
  }

  #belongsTo(entry: DiscoveryPlan, device: FoundDevice): boolean {
    return entryOf(device, this.#options.plans.current.discovery)?.name === entry.name;
  }

  #peersOf(targets: Targets): Peer[] {
    return [...targets.values()].flatMap((target) => this.#addresses.peersOf(target));
  }

  #publishSoon(): void {
    if (!this.#closed) this.#publishTimer ??= setTimeout(() => void this.#publish(), PUBLISH_MILLIS);
  }

  #publish(): Promise<void> {
    clearTimeout(this.#publishTimer);
    this.#publishTimer = undefined;
    for (const { entry } of this.#loops.values())
      if (entry.nameFrom === 'address') this.#name(entry, (device) => !isShared(device, device.peer));
    this.#options.targets.updateFound(this);
    return this.#file.save(this.#inventory.devices);
  }
}
