import type { FaultMonitor } from '../../faults/monitor.ts';
import type { ScrapeJob, ScrapeResult } from '../../scrape/model.ts';
import type { TargetList } from '../../targets/target-list.ts';
import type { Topology } from '../../topology/topology.ts';
import { queryOf, RecentScrapes, summaryOf } from './recent-scrapes.ts';
import { DeviceStatuses } from './status/device-statuses.ts';

/** All that the page keeps of finished scrapes. */
export class ScrapeHistory {
  readonly recent = new RecentScrapes();
  readonly devices: DeviceStatuses;
  readonly #probes = new WeakMap<ScrapeJob, { readonly isTrial: boolean }>();

  constructor(targets: TargetList, faults: FaultMonitor, topology: Topology) {
    this.devices = new DeviceStatuses(targets, faults, topology);
  }

  /** Tells a scrape that the page's reader asked for from those that monitor a device. A trial changes nothing. */
  markAsProbe(job: ScrapeJob, isTrial = false): { readonly isTrial: boolean } {
    const probe = { isTrial: isTrial || this.devices.isTrial(queryOf(job), job.auth.name) };
    this.#probes.set(job, probe);
    return probe;
  }

  add(job: ScrapeJob, result: ScrapeResult): void {
    const probe = this.#probes.get(job);
    // Leaving the page cuts its probe short, which is no failure of the device.
    if (probe && result.cause?.code === 'aborted') return;
    const summary = summaryOf(job, result);
    this.recent.add(summary);
    // Nor does a scrape say anything of the device if the exporter refused it, or its caller left.
    if (probe?.isTrial || result.cause?.code === 'busy' || result.cause?.code === 'aborted') return;
    this.devices.add(summary, result, probe !== undefined);
  }
}
