/** All that is remembered of a device in memory, apart from its counters and how to walk it. */
import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import { MILLIS_PER_TICK } from '../../counters/rules/restart.ts';
import { RowCache } from '../../metrics/row-cache.ts';
import type { Plan } from '../../plan/model.ts';
import { ProfileMemory } from '../../profiles/memory.ts';
import type { ColumnLengths } from '../interfaces/port-rows.ts';
import type { Agent } from '../model.ts';
import { changeBetween, latestOf } from './agent.ts';
import type { BackgroundWalk } from './background-walk.ts';
import type { KeptLabels } from './label-cache.ts';
import { Turn } from './turn.ts';

/** An agent that has just started is still filling its tables. */
const SOONEST_PROBE_MILLIS = 60_000;
/** Cached labels and rows, and the series of background walks, over all devices. */
const MOST_VALUES = 4_000_000;

export class DeviceRecord {
  agent: Agent;
  /** Weak, so that a device which is no longer scraped keeps no old plan alive. */
  readonly plan: WeakRef<Plan> | undefined;
  /** The modules that `auto` chose, and when it is to choose again. */
  auto: { readonly names: readonly string[]; readonly probeAt: number } | undefined;
  /** Those that it has objects of, each with when a probe last found it. */
  readonly enterprises = new Map<number, number>();
  /** By the name of a module. */
  readonly profiles = new Map<string, ProfileMemory>();
  /** These two go by what `slotOf` gives. */
  readonly labels = new Map<string, KeptLabels>();
  readonly walks = new Map<string, BackgroundWalk>();
  readonly columnLengths: ColumnLengths = new Map();
  readonly rows = new RowCache();
  /** When health is read, and when the other modules of profiles. */
  readonly turns = [new Turn(), new Turn()] as const;
  readonly #expected = new Set<string>();

  /** `earlier` is the same device before a restart or a reload. It passes on only where to look. */
  constructor(agent: Agent, plan?: Plan, earlier?: DeviceRecord) {
    this.agent = agent;
    this.plan = plan && new WeakRef(plan);
    if (earlier === undefined) return;
    for (const [name, memory] of earlier.profiles) this.profiles.set(name, new ProfileMemory(memory));
    for (const name of earlier.#expected) this.#expected.add(name);
  }

  /** The device has had rows of this module of profiles, so `auto` shows it even while it has none. */
  expect(module: string): void {
    this.#expected.add(module);
  }

  expects(module: string): boolean {
    return this.#expected.has(module);
  }

  /** How long what the device lacks is taken to stay so. The time begins at its uptime, and so doubles. */
  probeMillis(longest: number): number {
    const uptimeMillis = (this.agent.uptime?.ticks ?? Infinity) * MILLIS_PER_TICK;
    return Math.max(Math.min(uptimeMillis, longest), SOONEST_PROBE_MILLIS);
  }

  get values(): number {
    return [this.rows, ...this.labels.values(), ...this.walks.values()].reduce(
      (sum, { size }) => sum + size,
      0,
    );
  }
}

/** By the name that `deviceName` gives. Beyond either bound, the device that was scraped longest ago is forgotten. */
export class DeviceRecords {
  readonly #records: LRUCache<string, { readonly record: DeviceRecord }>;

  constructor(maxDevices: number) {
    this.#records = new LRUCache({
      maxSize: maxDevices,
      sizeCalculation: ({ record }) =>
        Math.max(1, Math.ceil(Math.min(1, record.values / MOST_VALUES) * maxDevices)),
      dispose: ({ record }, _key, reason) => {
        if (reason !== 'set') for (const walk of record.walks.values()) walk.end();
      },
    });
  }

  /** The one place that notices a reload, a restart or a swap. Each starts a new record. */
  recognise(device: string, plan: Plan, agent: Agent, trace?: (line: string) => void): DeviceRecord {
    const known = this.#records.get(device)?.record;
    const oldPlan = known?.plan?.deref();
    const change = known && (changeBetween(known.agent, agent) ?? (oldPlan === plan ? undefined : 'reload'));
    if (known !== undefined && change === undefined)
      return Object.assign(known, { agent: latestOf(known.agent, agent) });
    if (change !== undefined) trace?.(`what was remembered of the device is dropped after a ${change}`);
    const record = new DeviceRecord(agent, plan, change === 'swap' ? undefined : known);
    // A reload that leaves a module as it was keeps the result of its long walk.
    const keepsWalks = change === 'reload' && isDeepStrictEqual(oldPlan?.essential, plan.essential);
    for (const walk of keepsWalks ? (known?.walks.values() ?? []) : []) {
      const module = plan.modules.get(walk.module.name);
      const sameProfiles = !module?.profiles || isDeepStrictEqual(oldPlan?.profiles.own, plan.profiles.own);
      if (sameProfiles && isDeepStrictEqual(walk.module, module)) walk.moveTo(record.walks);
    }
    this.#records.delete(device);
    this.#records.set(device, { record });
    return record;
  }

  /** Kept rows are checked against what they were made from, so they need no scrape to have recognised the device. */
  rowsOf(device: string, plan: Plan): RowCache {
    return (this.#records.get(device)?.record ?? this.recognise(device, plan, {})).rows;
  }

  /** A target that has changed its auth keeps its record. `others` are its names under the other auths. */
  takeOver(device: string, others: readonly string[]): void {
    const former = this.#records.has(device) ? undefined : others.find((other) => this.#records.has(other));
    const entry = former === undefined ? undefined : this.#records.peek(former);
    if (former === undefined || entry === undefined) return;
    // Deleting the record itself would end its background walks.
    this.#records.set(former, { record: new DeviceRecord({}) }).delete(former);
    this.#records.set(device, entry);
  }

  /** To be called after a scrape, since the record may have grown. */
  weigh(device: string): void {
    const record = this.#records.peek(device)?.record;
    // The cache weighs a value again only if it is a new object.
    if (record !== undefined) this.#records.set(device, { record });
  }
}
