import { restartedBetween, type UptimeReading } from '../counters/rules/restart.ts';
import type { Readings } from './readings.ts';
import { uptimeTicksOf } from './system-objects.ts';

/** Tells when something that was learned from a device has grown too old, or the device has restarted. */
export class Freshness {
  readonly #learnedAt = performance.now();
  #uptime: UptimeReading | undefined;

  /** `readings` are those of the scrape that learned it. */
  constructor(readings: Readings) {
    this.#uptime = uptimeOf(readings);
  }

  isOlderThan(millis: number): boolean {
    return performance.now() - this.#learnedAt >= millis;
  }

  /** Takes note of a scrape's uptime, and says whether the agent has started since the one before. */
  hasRestarted(readings: Readings): boolean {
    const [before, after] = [this.#uptime, uptimeOf(readings)];
    // Of two scrapes that overlap, either may have read the uptime first.
    if (after === undefined || after.startedAt < (before?.finishedAt ?? 0)) return false;
    this.#uptime = after;
    return before !== undefined && restartedBetween(before, after);
  }
}

function uptimeOf(readings: Readings): UptimeReading | undefined {
  const ticks = uptimeTicksOf(readings);
  return ticks === undefined
    ? undefined
    : { ticks, startedAt: readings.startedAt, finishedAt: performance.now() };
}
