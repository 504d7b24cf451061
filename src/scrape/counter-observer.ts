import type { CounterTable, CounterTracker, Tracked } from '../counters/model.ts';
import type { ConnectOptions, WalkOptions } from '../snmp/model.ts';
import type { ScrapeJob } from './model.ts';
import type { Readings } from './readings.ts';
import { SYS_UP_TIME, uptimeTicksOf } from './system-objects.ts';

/** The walk that some counters came from. */
export interface CounterSource {
  readonly job: ScrapeJob;
  /** The device's resolved address and port. */
  readonly address: string;
  /** How the walk reached the device. */
  readonly connectOptions: ConnectOptions;
  readonly walkOptions: WalkOptions;
  readonly readings: Readings;
  /** In Unix milliseconds. */
  readonly startedAt: number;
}

/** Hands a walk's counters to the tracker. */
export class CounterObserver {
  readonly #tracker: CounterTracker;

  constructor(tracker: CounterTracker) {
    this.#tracker = tracker;
  }

  observe(source: CounterSource, tables: readonly CounterTable[]): Promise<Tracked> {
    const {
      job: { credentials, auth },
      address,
      readings,
      startedAt,
    } = source;
    return this.#tracker.observe({
      device: JSON.stringify([address, credentials.version === 3 ? credentials.context : '', auth.name]),
      startedAt,
      finishedAt: Date.now(),
      uptimeTicks: uptimeTicksOf(readings),
      rereadUptime: async () => {
        const again = readings.afresh();
        await again.fetch([[SYS_UP_TIME]]);
        return uptimeTicksOf(again);
      },
      tables,
      trace: source.connectOptions.trace,
    });
  }
}
