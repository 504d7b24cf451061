import { restartedBetween, type Uptime } from '../../counters/rules/restart.ts';
import type { Answers } from '../answers/answers.ts';
import { uptimeTicksOf } from '../answers/system-objects.ts';

/** Tells when something that was learned from a device has grown too old, or the device has restarted. */
export class Freshness {
  readonly #learnedAt = performance.now();
  #uptime: Uptime | undefined;

  /** `answers` are those of the scrape that learned it. */
  constructor(answers: Answers) {
    this.#uptime = uptimeOf(answers);
  }

  isOlderThan(millis: number): boolean {
    return performance.now() - this.#learnedAt >= millis;
  }

  /** Takes note of a scrape's uptime, and says whether the agent has started since the one before. */
  hasRestarted(answers: Answers): boolean {
    const [before, after] = [this.#uptime, uptimeOf(answers)];
    // Of two scrapes that overlap, either may have read the uptime first.
    if (after === undefined || after.startedAt < (before?.finishedAt ?? 0)) return false;
    this.#uptime = after;
    return before !== undefined && restartedBetween(before, after);
  }
}

function uptimeOf(answers: Answers): Uptime | undefined {
  const ticks = uptimeTicksOf(answers);
  return ticks === undefined
    ? undefined
    : { ticks, startedAt: answers.startedAt, finishedAt: performance.now() };
}
