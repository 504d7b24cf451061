/**
 * Turns one source's cumulative counters into increases. It remembers only what was pushed, so a
 * scrape between two polls takes nothing from them.
 */
import type { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';

interface LastValue {
  value: number;
  startTime: number | undefined;
  time: number;
  /** Earlier than `time` for a module with `refresh`. */
  walkedAt: number;
  round: number;
}

/** A round is one call of `next`. A series that is missing from this many incomplete rounds is forgotten. */
const INCOMPLETE_ROUNDS_KEPT = 10;

export class Deltas {
  readonly #families = new Map<string, Map<string, LastValue>>();
  /** Set when every series is known to start from zero, and then the time of the round before. */
  #zeroAt: number | undefined;
  #round = 0;

  /** Without `zeroAt`, a series' first value gives no point: it is not known when it was counted. */
  constructor(zeroAt?: number) {
    this.#zeroAt = zeroAt;
  }

  /** Times are in Unix milliseconds. After a complete round, a series that it lacks is gone. */
  next(families: readonly Family[], time: number, complete: boolean): Family[] {
    this.#round++;
    const result = families.map((family) =>
      family.type === 'counter' ? this.#subtract(family, time) : family,
    );
    this.#forgetBefore(this.#round - (complete ? 0 : INCOMPLETE_ROUNDS_KEPT));
    this.#zeroAt &&= time;
    return result;
  }

  #subtract(family: Family, time: number): Family {
    const known = this.#families.get(family.name) ?? new Map<string, LastValue>();
    this.#families.set(family.name, known);
    const labels: LabelSet[] = [];
    const values: number[] = [];
    const startTimes: number[] = [];
    for (const [at, labelSet] of family.labels.entries()) {
      const value = family.values[at] ?? Number.NaN;
      const now = {
        value,
        startTime: family.startTimes?.[at],
        time,
        walkedAt: family.walkedAt ?? time,
        round: this.#round,
      };
      const last = known.get(labelSet.text);
      // RFC 2863, 3.1.5: the difference across a discontinuity is discarded.
      const isDiscontinuous =
        last?.startTime !== now.startTime && family.discontinuities?.includes(now.startTime ?? 0);
      const step = isDiscontinuous ? undefined : this.#stepOf(last, now);
      if (last === undefined) known.set(labelSet.text, now);
      else Object.assign(last, now);
      if (step === undefined) continue;
      labels.push(labelSet);
      values.push(step.increase);
      startTimes.push(step.since);
    }
    return { ...family, labels, values, startTimes };
  }

  #stepOf(last: LastValue | undefined, now: LastValue): { increase: number; since: number } | undefined {
    const { value, startTime, walkedAt } = now;
    if (last !== undefined && last.startTime === startTime && value >= last.value) {
      return { increase: value - last.value, since: last.time };
    }
    // A start time before the last value, or at this one, means that state was lost and not that the counter was reset.
    const wasReset =
      last !== undefined && startTime !== undefined && startTime > last.walkedAt && startTime !== walkedAt;
    const since = wasReset ? last.time : this.#zeroAt;
    return since === undefined ? undefined : { increase: value, since };
  }

  #forgetBefore(round: number): void {
    for (const [name, known] of this.#families) {
      for (const [labels, last] of known) if (last.round < round) known.delete(labels);
      if (known.size === 0) this.#families.delete(name);
    }
  }
}
