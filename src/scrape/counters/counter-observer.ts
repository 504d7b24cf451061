import type { CounterStatus, CounterTable, CounterTracker, Tracked } from '../../counters/model.ts';
import type { ConnectOptions, WalkOptions } from '../../snmp/model.ts';
import type { Answers } from '../answers/answers.ts';
import { SYS_UP_TIME, uptimeTicksOf } from '../answers/system-objects.ts';
import type { CounterSampler } from './counter-sampler.ts';

/** The walk that some counters came from. */
export interface CounterSource {
  /** As `deviceName` gives it. */
  readonly device: string;
  /** The device's resolved address and port. */
  readonly address: string;
  /** How the walk reached the device. */
  readonly connectOptions: ConnectOptions;
  readonly walkOptions: WalkOptions;
  readonly answers: Answers;
  /** In Unix milliseconds. */
  readonly startedAt: number;
}

/** Hands a walk's counters to the tracker, and the fast ones to the sampler if there is one. */
export class CounterObserver {
  readonly #tracker: CounterTracker;
  readonly #sampler: CounterSampler | undefined;

  constructor(tracker: CounterTracker, sampler?: CounterSampler) {
    this.#tracker = tracker;
    this.#sampler = sampler;
  }

  /** For a scrape that serves several walks, from the series at risk in each. Undefined if none had counters. */
  statusOf(device: string, atRiskByWalk: readonly (number | undefined)[]): CounterStatus | undefined {
    const counts = atRiskByWalk.filter((count) => count !== undefined);
    if (counts.length === 0) return undefined;
    const { wraps, resets } = this.#tracker.totalsOf(device);
    return { wraps, resets, atRisk: counts.reduce((sum, count) => sum + count) };
  }

  async observe(source: CounterSource, tables: readonly CounterTable[]): Promise<Tracked> {
    const { device, address, answers, startedAt, connectOptions, walkOptions } = source;
    const finishedAt = Date.now();
    const ticks = uptimeTicksOf(answers);
    const tracked = await this.#tracker.observe({
      device,
      startedAt,
      finishedAt,
      deadline: finishedAt + connectOptions.deadline - performance.now(),
      uptimeTicks: ticks,
      rereadUptime: async () => {
        const again = answers.afresh();
        await again.fetch([[SYS_UP_TIME]]);
        return uptimeTicksOf(again);
      },
      tables,
      findFast: this.#sampler !== undefined,
      trace: connectOptions.trace,
    });
    const uptime = ticks === undefined ? undefined : { ticks, startedAt, finishedAt };
    this.#sampler?.follow({
      device,
      address,
      connectOptions,
      walkOptions,
      uptime,
      tables,
      fast: tracked.fast,
    });
    return tracked;
  }
}
