import { groupBy } from '../../../common/group-by.ts';
import { memoize } from '../../../common/memoize.ts';
import { isHolding } from '../../../faults/findings.ts';
import type { Fault } from '../../../faults/model.ts';
import type { FaultMonitor } from '../../../faults/monitor.ts';
import type { ScrapeResult } from '../../../scrape/model.ts';
import type { TargetList } from '../../../targets/target-list.ts';
import type { Topology } from '../../../topology/topology.ts';
import type { DeviceStatus, PortLoad, Query, ScrapeSummary } from '../model.ts';
import { LastScrapes } from './last-scrapes.ts';
import { PortLoads } from './port-loads.ts';

type Result = Pick<ScrapeResult, 'families' | 'judged'>;

/** Any caller can name any target, so those that are on no list have a bound and a lifetime. */
const MOST_UNLISTED = 5000;
const UNLISTED_MILLIS = 3_600_000;
const MONITORED_MILLIS = 600_000;

const UNCHECKED: DeviceStatus = { state: 'unchecked', faults: [], moreFaults: 0, isHealthRead: false };

const byCause = memoize((unreachable: ReadonlyMap<string, string>) => groupBy(unreachable.values(), String));

/** The state of each device, from whichever scrapes and pushes have reached it. */
export class DeviceStatuses {
  readonly #targets: TargetList;
  readonly #monitor: FaultMonitor;
  readonly #topology: Topology;
  readonly #listed = new Map<string, LastScrapes>();
  /** The devices that are scraped by address, the least recent first. */
  readonly #unlisted = new Map<string, LastScrapes>();

  constructor(targets: TargetList, monitor: FaultMonitor, topology: Topology) {
    this.#targets = targets;
    this.#monitor = monitor;
    this.#topology = topology;
    let before = targets.current;
    targets.onChange((current) => {
      for (const name of this.#listed.keys())
        if (current.get(name)?.address !== before.get(name)?.address) this.#listed.delete(name);
      // Discovery names a device by its address, which may have been scraped already.
      for (const [name, record] of this.#unlisted) {
        if (!current.has(name)) continue;
        this.#unlisted.delete(name);
        if (current.get(name)?.address === name) this.#listed.set(name, record);
      }
      before = current;
    });
  }

  /** Whether a probe must change nothing: it tries other credentials, or something else monitors the device. */
  isTrial(query: Query, auth: string, now = Date.now()): boolean {
    const name = nameOf(query);
    const record = this.#recordOf(name);
    const monitoredAt = record?.monitoredAt ?? -Infinity;
    const usual = [this.#targets.current.get(name)?.auth?.name, record?.monitoredAt && record.last.auth];
    return now - monitoredAt < MONITORED_MILLIS || (usual.some(Boolean) && !usual.includes(auth));
  }

  add(scrape: ScrapeSummary, result: Result, isProbe: boolean): void {
    const name = nameOf(scrape.query);
    const isListed = this.#targets.current.has(name);
    const records = isListed ? this.#listed : this.#unlisted;
    const record = records.get(name) ?? new LastScrapes(scrape);
    record.add(scrape, result);
    if (!isProbe) record.monitoredAt = scrape.startedAt;
    const linked = new Set(this.#topology.linksOf(name).flatMap(({ from }) => from.ifIndex ?? []));
    record.loads = linked.size > 0 ? (record.loads ?? new PortLoads()) : undefined;
    record.loads?.add(result.families, linked, scrape.startedAt);
    if (!isListed) records.delete(name);
    records.set(name, record);
    if (!isListed) this.#forgetUnlisted(scrape.startedAt);
  }

  has(name: string): boolean {
    return this.#listed.has(name);
  }

  statusOf(name: string): DeviceStatus {
    const record = this.#recordOf(name);
    return this.#withOutage(name, record?.status(this.#faultsOf(record, record.modules)) ?? UNCHECKED);
  }

  /** The parameters that probe it as it is scraped. */
  queryOf(name: string): Partial<Query> {
    return this.#unlisted.get(name)?.last.query ?? { target: name };
  }

  /** How many devices are unreachable behind it, if any are. */
  countBehind(name: string): number | undefined {
    return byCause(this.#topology.unreachable()).get(name)?.length;
  }

  loadOf(name: string, ifIndex = ''): PortLoad | undefined {
    const record = this.#recordOf(name);
    return record?.last.outcome === 'failed' ? undefined : record?.loads?.of(ifIndex);
  }

  /** By ifIndex, as its scrapes have shown them. */
  portNamesOf(name: string): ReadonlyMap<string, string> {
    return this.#monitor.namesOf(this.#recordOf(name)?.device ?? '', 'interface');
  }

  /** With the probe's own faults, and those that others have found in other modules. */
  statusAfter(scrape: ScrapeSummary, result: Result): DeviceStatus {
    const record = this.#recordOf(nameOf(scrape.query))?.copy() ?? new LastScrapes(scrape);
    record.add(scrape, result);
    const { faults = [], modules = [] } = result.judged ?? {};
    const others = this.#faultsOf(
      record,
      record.modules.filter((module) => !modules.includes(module)),
    );
    const all = [...others, ...faults.filter(isHolding)];
    const status = record.status([
      ...new Map(all.map((fault) => [`${fault.fault} ${fault.id}`, fault])).values(),
    ]);
    return this.#withOutage(nameOf(scrape.query), status);
  }

  /** Gives the faults that it has ended, or nothing for a device that has not answered a scrape. */
  forget(
    query: Pick<Query, 'target' | 'snmp_context'>,
    isChosen: (fault: Fault) => boolean,
  ): Fault[] | undefined {
    const device = this.#recordOf(nameOf(query))?.device;
    return device === undefined ? undefined : this.#monitor.forget(device, isChosen);
  }

  /** The devices that something other than the page has scraped by address. */
  unlisted(now = Date.now()): [name: string, query: Query][] {
    this.#forgetUnlisted(now);
    return [...this.#unlisted]
      .filter(([, { monitoredAt }]) => monitoredAt !== undefined)
      .map(([name, { last }]) => [name, last.query]);
  }

  /** The first fault of a device that is down is the failure of its scrape. */
  #withOutage(name: string, status: DeviceStatus): DeviceStatus {
    if (status.state !== 'down') return status;
    const [cause, count] = [this.#topology.unreachable().get(name), this.countBehind(name)];
    if (cause !== undefined) {
      const faults = status.faults.with(0, {
        severity: 'note',
        text: `It is behind ${cause}, which is down`,
      });
      return { ...status, state: 'unreachable', faults };
    }
    if (count === undefined) return status;
    const text = `${count} more ${count === 1 ? 'is' : 'are'} unreachable behind it`;
    return { ...status, faults: status.faults.toSpliced(1, 0, { severity: 'note', text }) };
  }

  #recordOf(name: string): LastScrapes | undefined {
    return this.#listed.get(name) ?? this.#unlisted.get(name);
  }

  #faultsOf({ device }: LastScrapes, modules: readonly string[]): Fault[] {
    return device === undefined ? [] : this.#monitor.faultsOf(device, modules);
  }

  #forgetUnlisted(now: number): void {
    for (const [name, { last }] of this.#unlisted) {
      if (this.#unlisted.size <= MOST_UNLISTED && now - last.startedAt <= UNLISTED_MILLIS) return;
      this.#unlisted.delete(name);
    }
  }
}

/** Another SNMPv3 context has other interfaces and parts. */
function nameOf({ target, snmp_context }: Pick<Query, 'target' | 'snmp_context'>): string {
  return snmp_context ? `${target} (${snmp_context})` : target;
}
