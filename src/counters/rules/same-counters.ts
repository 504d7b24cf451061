/** Whether two auths show the same counters. Each step goes from one auth's last value to the other's new one. */

import { decide, HALF_RANGE, increaseOf, isSlightFall, RANGE, type Step } from './decide.ts';

/** Some rows may have been cleared meanwhile. */
const MOST_EXCEPTIONS = 0.25;
const SMALL_INCREASE = RANGE / 64;

/** Of two different views only one can be just ahead of the other, so they fail this within a round. */
export function areSameCounters(steps: readonly Step[]): boolean {
  const moved = steps.filter(({ previous, next }) => previous !== next);
  const exceptions = moved.filter((step) => !followsClosely(step)).length;
  // A burst of octets is no exception if as many other counters, such as its packets, are just ahead.
  const justAhead = moved.filter(({ previous, next }) => next > previous && next - previous < SMALL_INCREASE);
  return exceptions <= Math.max(moved.length * MOST_EXCEPTIONS, justAhead.length);
}

export function mayBeSameCounters(steps: readonly Step[]): boolean {
  const resets = steps.filter((step) => decide(step, 'none').verdict === 'reset');
  return resets.length <= steps.length * MOST_EXCEPTIONS;
}

/** Whether an auth's own last value explains the new one better than the other auth's later value does. */
export function fitsBetter(own: Step, theirs: Step): boolean {
  const isNearer = own.bits === 64 ? theirs.next < theirs.previous : increaseOf(own) < increaseOf(theirs);
  return isNearer && isUneventful(own) && !isUneventful(theirs);
}

/** Whether a step is what the series' traffic leads one to expect. */
function isUneventful(step: Step): boolean {
  const { bits, previous, next, expected, announced } = step;
  if (expected === undefined) return !announced && increaseOf(step) < RANGE / 4;
  if (announced || (bits === 64 ? next < previous : expected >= RANGE)) return false;
  return keepsPace(step) || increaseOf(step) <= Math.min(8 * expected + 1, SMALL_INCREASE);
}

/** Whether a step leaves no room for a break, or for a wrap that was not seen. */
export function isUnambiguous(step: Step): boolean {
  if (step.announced) return false;
  return step.bits === 64
    ? step.next >= step.previous
    : increaseOf(step) < HALF_RANGE && (step.expected ?? 0) < RANGE * 0.75;
}

function followsClosely(step: Step): boolean {
  if (step.bits === 64) return step.next >= step.previous || isSlightFall(step);
  const isLikely = increaseOf(step) < HALF_RANGE || isSlightFall(step) || keepsPace(step);
  return isLikely && decide(step, 'rose').verdict !== 'reset';
}

function keepsPace(step: Step): boolean {
  return Math.abs(increaseOf(step) / (step.expected ?? 0) - 1) < 0.25;
}
