/** Polls this instance's targets, and posts what each gives. */

import { isDeepStrictEqual } from 'node:util';
import type { ResourceMetrics } from '@opentelemetry/sdk-metrics';
import { messageOf } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';
import type { Family } from '../metrics/model.ts';
import type { TargetPlan } from '../plan/model.ts';
import type { ScrapeResult } from '../scrape/model.ts';
import type { Scraper } from '../scrape/scraper.ts';
import { Schedule, type ScheduleListener } from '../targets/schedule.ts';
import type { TargetList, Targets } from '../targets/target-list.ts';
import { Deltas } from './deltas.ts';
import { BATCH_BYTES, type ExportQueue } from './export-queue.ts';
import { SCOPE, slicesOf, toMetricData } from './metric-data.ts';
import type { Resources } from './resources.ts';
import { withSemanticName } from './semantic-names.ts';

export interface DevicePushOptions {
  readonly targets: TargetList;
  readonly scraper: Scraper;
  readonly log: Logger;
  readonly resources: Resources;
  readonly queue: ExportQueue<ResourceMetrics>;
  readonly listener: ScheduleListener;
  readonly isDelta: boolean;
  readonly semanticNames: boolean;
}

/** What is kept from poll to poll. */
interface PollState {
  readonly address: string;
  readonly since: number;
  readonly deltas: Deltas;
  /** These two let a device that is down keep its resource and its `module` labels. */
  sysName?: string;
  success?: Family;
  /** The target's modules when `success` was read. */
  modules?: TargetPlan['modules'];
}

const SUCCESS = 'snmp_scrape_success';
/** Both at 0 for every module is how the alerts know a silent device. */
const ZERO_WHEN_SILENT = [SUCCESS, 'snmp_scrape_pdus_returned'];

export class DevicePush {
  readonly #options: DevicePushOptions;
  readonly #schedule: Schedule;
  readonly #states = new Map<string, PollState>();
  #closed = false;

  constructor(options: DevicePushOptions) {
    this.#options = options;
    const poll = (target: string, timeoutMillis: number, signal: AbortSignal): Promise<void> =>
      this.#poll(target, timeoutMillis, signal).catch((error) =>
        options.log.error('A poll failed', { target, err: messageOf(error) }),
      );
    this.#schedule = new Schedule(poll, options.listener);
    this.#follow(options.targets.current);
    options.targets.onChange((targets) => this.#follow(targets));
  }

  sysNameOf(target: string): string | undefined {
    return this.#states.get(target)?.sysName;
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#schedule.close();
  }

  #follow(targets: Targets): void {
    if (this.#closed) return;
    for (const name of this.#states.keys()) if (!targets.has(name)) this.#states.delete(name);
    this.#schedule.set([...targets.values()].filter((target) => this.#options.targets.isOurs(target)));
  }

  async #poll(name: string, timeoutMillis: number, signal: AbortSignal): Promise<void> {
    const { targets, scraper, resources, queue, isDelta } = this.#options;
    const target = targets.current.get(name);
    if (target === undefined) return;
    const job = targets.jobOf({ target: name });
    const result = await scraper.scrape(job, { timeoutMillis, signal });
    // The device is not to blame for a poll that we cut short.
    if (signal.aborted) return;

    const time = result.startedAt;
    const state = this.#stateOf(target, time);
    state.sysName = result.agent?.sysName ?? state.sysName;
    if (!isDeepStrictEqual(state.modules, target.modules)) state.success = undefined;
    state.modules = target.modules;
    let families = withSteadySuccess(result, state);
    if (isDelta && !result.failed) families = state.deltas.next(families, time, result.cause === undefined);
    else if (isDelta) families = families.filter(({ type }) => type === 'gauge');
    if (this.#options.semanticNames) families = families.map(withSemanticName);
    const resource = resources.ofDevice(target, state.sysName);
    const times = { time, since: state.since, isDelta };
    for (const slice of slicesOf(families, BATCH_BYTES)) {
      const request = (): ResourceMetrics => ({
        resource,
        scopeMetrics: [{ scope: SCOPE, metrics: toMetricData(slice.families, times) }],
      });
      queue.post({ sender: name, items: slice.items, bytes: slice.bytes, request });
    }
  }

  #stateOf({ name, address }: TargetPlan, since: number): PollState {
    const known = this.#states.get(name);
    const state = known?.address === address ? known : { address, since, deltas: new Deltas() };
    this.#states.set(name, state);
    return state;
  }
}

/**
 * A pushed series is not marked stale. If a device that cannot be reached reported only `module="auto"`, its modules
 * would go on showing 1 while it was down, and `auto` would show 0 after it was back.
 */
function withSteadySuccess({ families, failed }: ScrapeResult, state: PollState): readonly Family[] {
  if (!failed) state.success = families.find(({ name }) => name === SUCCESS);
  const { success } = state;
  if (!failed || success === undefined) return families;
  const zeros = { labels: success.labels, values: success.values.map(() => 0) };
  return families.map((family) =>
    ZERO_WHEN_SILENT.includes(family.name) ? { ...family, ...zeros } : family,
  );
}
