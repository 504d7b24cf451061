/** What the counters of one row say about each other: a clear takes them all to zero together. */

import {
  HALF_RANGE,
  increaseOf,
  isCounter32,
  isGapBelievable,
  isSlightFall,
  RANGE,
  type RowEvidence,
  type Step,
} from './decide.ts';

/**
 * `continued` is a rise to more than the counter can have reached from zero. `truncated` is the fall of a
 * Counter64 that was cleared, unless the agent keeps only 32 bits of it.
 */
export type Vote = RowEvidence | 'continued' | 'truncated';

export function evidenceOf(step: Step): Vote {
  if (step.next === step.previous || isSlightFall(step)) return 'none';
  if (step.next > step.previous) return hasContinued(step) ? 'continued' : 'rose';
  if (!isCounter32(step)) return 'cleared';
  return mayBeWrap(step) ? 'none' : 'cleared';
}

/** As `evidenceOf`, for a Counter64 whose Counter32 twin made the step `low`. */
export function evidenceOfTwin(step: Step, low: Step): Vote {
  const vote = evidenceOf(step);
  if (vote !== 'cleared') return vote;
  // A clear leaves the two with the same small value.
  const isTooHigh = step.next > RANGE + (low.largest || 0);
  if (hasContinued(low) || isTooHigh || (step.next === 0 && low.next > RANGE / 64)) return 'none';
  if (step.previous >= RANGE || low.next >= low.previous || !mayBeWrap(low)) return vote;
  const keptPace = Math.abs(increaseOf(low) / (low.expected ?? 0) - 1) < 0.5;
  return keptPace ? 'none' : 'truncated';
}

/** A tie counts as a clear, since a wrong reset only loses traffic and a wrong wrap invents it. */
export function weigh(votes: readonly Vote[]): RowEvidence {
  const count = (kind: Vote): number => votes.filter((vote) => vote === kind).length;
  const [cleared, continued] = [count('cleared'), count('continued')];
  if (cleared > 0 && cleared >= continued) return 'cleared';
  if (continued + count('rose') > 0) return 'rose';
  return count('truncated') > 0 ? 'cleared' : 'none';
}

function hasContinued({ previous, next, expected = 0 }: Step): boolean {
  return next > previous && previous > 2 * Math.max(next - previous, expected);
}

function mayBeWrap(step: Step): boolean {
  return increaseOf(step) < HALF_RANGE || isGapBelievable(step);
}
