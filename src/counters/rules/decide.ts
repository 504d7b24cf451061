/** What a counter's move from one reading to the next means. docs/counters.md gives the rules in words. */

export const RANGE = 2 ** 32;
export const HALF_RANGE = RANGE / 2;

export interface Step {
  readonly bits: 32 | 64;
  readonly previous: number;
  readonly next: number;
  /** What the series' recent traffic comes to over such an interval, if it has a history. */
  readonly expected: number | undefined;
  /** The agent restarted between the readings, or the row's discontinuity time changed. */
  readonly announced: boolean;
}

/** What the row's other counters did meanwhile. */
export type RowEvidence = 'cleared' | 'rose' | 'none';

export interface Decision {
  /** `rezero` starts the exported value again from zero, whatever the device's value is. */
  readonly verdict: 'rise' | 'wrap' | 'reset' | 'dip' | 'rezero';
  readonly rule: string;
}

export function decide(step: Step, row: RowEvidence): Decision {
  if (step.next >= step.previous) return { verdict: 'rise', rule: 'it did not fall' };
  if (step.announced) return { verdict: 'reset', rule: 'the agent restarted or reported a discontinuity' };
  if (!isCounter32(step)) return { verdict: 'reset', rule: 'a 64-bit counter does not wrap' };
  if (isDip(step)) return { verdict: 'dip', rule: 'it fell by under 1%' };
  if (row === 'cleared') return { verdict: 'reset', rule: 'its row was cleared' };
  if (isGapBelievable(step)) return { verdict: 'wrap', rule: 'the gap to 2^32 is believable' };
  if (row === 'rose' && increaseOf(step) < HALF_RANGE) {
    return { verdict: 'wrap', rule: 'the other counters of its row rose' };
  }
  return { verdict: 'reset', rule: 'nothing speaks for a wrap' };
}

/** What one counter's step says about the rest of its row. */
export function evidenceOf(step: Step): RowEvidence {
  if (step.next >= step.previous) return step.next > step.previous ? 'rose' : 'none';
  if (isSlightFall(step)) return 'none';
  if (!isCounter32(step)) return 'cleared';
  return increaseOf(step) < HALF_RANGE || isGapBelievable(step) ? 'none' : 'cleared';
}

/** The state of a series that was read from disk and has not been seen since. */
export interface Saved {
  /** What is added to the device's value. */
  readonly offset: number;
  readonly ageMillis: number;
}

/** A shorter absence is too brief for a rate to tell that a turn was missed. */
const LONG_ABSENCE_MILLIS = 60_000;

/**
 * Before a crash, scrapes may have shown more than was saved. Prometheus would count a value below
 * that in full, so where one is possible the series starts from zero, which counts as nothing.
 */
export function decideAfterLoad(step: Step, row: RowEvidence, saved: Saved): Decision {
  const decision = decide(step, row);
  const { verdict } = decision;
  const extended = verdict === 'wrap' || (verdict === 'rise' && saved.offset > 0);
  const interrupted = step.announced || row === 'cleared';
  const missedTurn =
    saved.ageMillis > LONG_ABSENCE_MILLIS && (step.expected ?? 0) - increaseOf(step) > HALF_RANGE;
  if (verdict === 'dip' || (extended && (interrupted || missedTurn))) {
    return { verdict: 'rezero', rule: 'the saved value may be behind what was last shown' };
  }
  return decision;
}

/** The traffic between the readings, taking a fall for one wrap. */
function increaseOf({ previous, next }: Step): number {
  return next - previous + (next < previous ? RANGE : 0);
}

function isCounter32({ bits, previous }: Step): boolean {
  return bits === 32 && previous < RANGE;
}

function isSlightFall({ previous, next }: Step): boolean {
  return previous - next < previous / 100;
}

function isDip(step: Step): boolean {
  return isSlightFall(step) && (step.expected ?? 0) < RANGE * 0.75;
}

function isGapBelievable(step: Step): boolean {
  const { previous, next, expected } = step;
  const gap = RANGE - previous;
  if (expected === undefined) return gap <= Math.max(RANGE / 10, 8 * next);
  // More than half a turn is believed only of a series that was already moving at a like speed.
  if (increaseOf(step) > Math.max(HALF_RANGE, 2 * expected)) return false;
  return gap <= Math.max(RANGE / 100, 8 * next, 8 * expected);
}
