import type { ScrapeJob, ScrapeResult } from '../../scrape/model.ts';
import type { TargetList } from '../../targets/target-list.ts';
import { RecentScrapes, summaryOf } from './recent-scrapes.ts';
import { DeviceStatuses } from './status/device-statuses.ts';

/** All that the page keeps of finished scrapes. */
export class ScrapeHistory {
  readonly recent = new RecentScrapes();
  readonly devices: DeviceStatuses;
  readonly #probes = new WeakSet<ScrapeJob>();

  constructor(targets: TargetList) {
    this.devices = new DeviceStatuses(targets);
  }

  /** Tells a scrape that the page's reader asked for from those that monitor a device. */
  markAsProbe(job: ScrapeJob): void {
    this.#probes.add(job);
  }

  add(job: ScrapeJob, result: ScrapeResult): void {
    const isProbe = this.#probes.has(job);
    // Leaving the page cuts its probe short, which is no failure of the device.
    if (isProbe && result.cause?.code === 'aborted') return;
    const summary = summaryOf(job, result);
    this.recent.add(summary);
    // A scrape that the exporter refused says nothing of the device.
    if (result.cause?.code !== 'busy') this.devices.add(summary, result.families, isProbe);
  }
}
