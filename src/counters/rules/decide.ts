/** What a counter's move from one value to the next means. docs/contributing/counter-rules.md gives the rules in words. */

export const RANGE = 2 ** 32;
export const HALF_RANGE = RANGE / 2;

export interface Step {
  readonly bits: 32 | 64;
  readonly previous: number;
  readonly next: number;
  /** What the series' recent traffic comes to over such an interval, if it has a history. */
  readonly expected: number | undefined;
  /** The largest increase that is like that traffic. By default twice `expected`. */
  readonly largest?: number;
  /** The series may have moved nearly its whole range. By default, if three quarters of it are expected. */
  readonly mayFillRange?: boolean;
  /** The agent restarted between the reads, or the row's discontinuity time changed. */
  readonly announced: boolean;
}

/** What the row's other counters did meanwhile. */
export type RowEvidence = 'cleared' | 'rose' | 'none';

export interface Decision {
  /** `rezero` starts the exported value again from zero, whatever the device's value is. */
  readonly verdict: 'rise' | 'wrap' | 'reset' | 'dip' | 'rezero';
  readonly rule: string;
  /** For a wrap: how many. By default one. */
  readonly wraps?: number;
  /** The device says that the values cannot be compared (RFC 2863, 3.1.5). */
  readonly discontinuous?: boolean;
}

export const RISE: Decision = { verdict: 'rise', rule: 'it did not fall' };
export const UNEXPLAINED_FALL: Decision = { verdict: 'reset', rule: 'nothing speaks for a wrap' };

export function decide(step: Step, row: RowEvidence): Decision {
  if (step.next >= step.previous) return RISE;
  if (step.announced) return { verdict: 'reset', rule: 'the agent restarted or reported a discontinuity' };
  if (isDip(step)) return { verdict: 'dip', rule: 'it fell by under 1%' };
  if (!isCounter32(step)) return { verdict: 'reset', rule: 'a 64-bit counter does not wrap' };
  if (row === 'cleared') return { verdict: 'reset', rule: 'its row was cleared' };
  if (isGapBelievable(step)) return { verdict: 'wrap', rule: 'the gap to 2^32 is believable' };
  if (row === 'rose' && increaseOf(step) < HALF_RANGE) {
    return { verdict: 'wrap', rule: 'the other counters of its row rose' };
  }
  return UNEXPLAINED_FALL;
}

/**
 * After a discontinuity a counter may go on, start from zero or take any other value. Prometheus counts
 * a rise, or the whole value after a fall, so where that cannot be traffic the series starts from zero.
 */
export function decideAtDiscontinuity({ previous, next, expected = 0 }: Step): Decision {
  const fell = next < previous;
  const isTraffic =
    (fell ? next : next - previous) <= Math.max(RANGE / 100, 8 * expected) ||
    next <= Math.min(previous, RANGE) / 2;
  const verdict = isTraffic ? (fell ? 'reset' : 'rise') : 'rezero';
  return { verdict, rule: 'the device reported a discontinuity', discontinuous: true };
}

/** The state of a series that was read from disk and has not been seen since. */
export interface Saved {
  /** What is added to the device's value. */
  readonly offset: number;
  /** What its traffic comes to over the time since it was saved; NaN with no history. */
  readonly missed: number;
}

/**
 * Before a crash, scrapes may have shown more than was saved. Prometheus would count a value below
 * that in full, so where one is possible the series starts from zero, which counts as nothing.
 */
export function decideAfterLoad(step: Step, row: RowEvidence, saved: Saved): Decision {
  const decision = decide(step, row);
  if (step.bits === 64) return decision;
  const { verdict } = decision;
  const extended = verdict === 'wrap' || (verdict === 'rise' && saved.offset > 0);
  const interrupted = step.announced || row === 'cleared';
  const missedWrap = saved.missed - increaseOf(step) > HALF_RANGE;
  if (verdict === 'dip' || (extended && (interrupted || missedWrap))) {
    return { verdict: 'rezero', rule: 'the saved value may be behind what was last shown' };
  }
  return decision;
}

/** The traffic between the reads, taking a fall for one wrap. */
export function increaseOf({ previous, next }: Pick<Step, 'previous' | 'next'>): number {
  return next - previous + (next < previous ? RANGE : 0);
}

export function isCounter32({ bits, previous }: Step): boolean {
  return bits === 32 && previous < RANGE;
}

export function isSlightFall({ previous, next }: Pick<Step, 'previous' | 'next'>): boolean {
  return next < previous && previous - next < previous / 100;
}

/** A Counter32 that moves nearly its whole range also lands just below its last value. */
function isDip(step: Step): boolean {
  const { mayFillRange = (step.expected ?? 0) >= RANGE * 0.75 } = step;
  return isSlightFall(step) && !(isCounter32(step) && mayFillRange);
}

export function isGapBelievable(step: Step): boolean {
  const { previous, next, expected } = step;
  const gap = RANGE - previous;
  if (expected === undefined) return gap <= Math.max(RANGE / 10, 8 * next);
  // Over half the range is believed of a series that was about as fast, or if a clear would need nearly as much.
  if (increaseOf(step) > Math.max(HALF_RANGE, step.largest ?? 2 * expected, 1.1 * next)) return false;
  return gap <= Math.max(RANGE / 100, 8 * next, 8 * expected);
}
