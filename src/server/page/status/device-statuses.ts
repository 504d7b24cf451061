import type { Family } from '../../../metrics/model.ts';
import type { TargetList } from '../../../targets/target-list.ts';
import type { DeviceStatus, Query, ScrapeSummary } from '../model.ts';
import { DeviceRecord } from './device-record.ts';

/** Any caller can name any target, so those that are on no list have a bound and a lifetime. */
const MOST_UNLISTED = 5000;
const UNLISTED_MILLIS = 3_600_000;

const UNCHECKED: DeviceStatus = { state: 'unchecked', faults: [], moreFaults: 0, isHealthRead: false };

/** The state of each device, from whichever scrapes and pushes have reached it. */
export class DeviceStatuses {
  readonly #targets: TargetList;
  readonly #listed = new Map<string, DeviceRecord>();
  /** The devices that are scraped by address, the least recent first. */
  readonly #unlisted = new Map<string, DeviceRecord>();

  constructor(targets: TargetList) {
    this.#targets = targets;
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

  add(scrape: ScrapeSummary, families: readonly Family[], isProbe: boolean): void {
    const name = nameOf(scrape.query);
    const target = this.#targets.current.get(name);
    const records = target === undefined ? this.#unlisted : this.#listed;
    const known = records.get(name);
    // Trying other credentials on the page must not mark a device as down.
    const usualAuth = target?.auth?.name ?? known?.last.auth ?? scrape.auth;
    if (isProbe && scrape.outcome === 'failed' && scrape.auth !== usualAuth) return;
    const record = known ?? new DeviceRecord(scrape);
    record.add(scrape, families);
    record.isMonitored ||= !isProbe;
    if (target === undefined) records.delete(name);
    records.set(name, record);
    if (target === undefined) this.#forgetUnlisted(scrape.startedAt);
  }

  has(name: string): boolean {
    return this.#listed.has(name);
  }

  statusOf(name: string): DeviceStatus {
    return this.#listed.get(name)?.status() ?? UNCHECKED;
  }

  statusAfter(scrape: ScrapeSummary): DeviceStatus {
    const name = nameOf(scrape.query);
    return (this.#listed.get(name) ?? this.#unlisted.get(name) ?? new DeviceRecord(scrape)).status(scrape);
  }

  /** The devices that something other than the page has scraped by address. */
  unlisted(now = Date.now()): [name: string, record: DeviceRecord][] {
    this.#forgetUnlisted(now);
    return [...this.#unlisted].filter(([, { isMonitored }]) => isMonitored);
  }

  #forgetUnlisted(now: number): void {
    for (const [name, { last }] of this.#unlisted) {
      if (this.#unlisted.size <= MOST_UNLISTED && now - last.startedAt <= UNLISTED_MILLIS) return;
      this.#unlisted.delete(name);
    }
  }
}

/** Another SNMPv3 context has other interfaces and parts. */
function nameOf({ target, snmp_context }: Query): string {
  return snmp_context ? `${target} (${snmp_context})` : target;
}
