/** A series' recent traffic, as an increase per millisecond. It is NaN until there are two values. */

import { RANGE } from './decide.ts';

/** Many agents refresh their counters only now and then, so a value may be this old. */
export const LONGEST_REFRESH_MILLIS = 30_000;
/** For the same reason, an increase over a shorter time than this gives no true rate. */
const SHORTEST_INTERVAL_MILLIS = 15_000;
export const SHORTEST_SAMPLE_MILLIS = 1000;
const HALF_LIFE_MILLIS = 60_000;

/**
 * The rate follows a burst at once. It falls with the time that passes, however many reads that holds.
 * A sample is taken at its word: its series is known to be fast, and a rate too high only adds samples.
 */
export function nextRate(rate: number, increase: number, elapsedMillis: number, isSample = false): number {
  const measured = increase / Math.max(elapsedMillis, SHORTEST_SAMPLE_MILLIS);
  const burst = isSample ? measured : increase / Math.max(elapsedMillis, SHORTEST_INTERVAL_MILLIS);
  if (!(rate > burst)) return burst;
  return Math.max(burst, measured + (rate - measured) * weightAfter(elapsedMillis));
}

/** What the rate comes to over an interval. */
export function expectedIncrease(rate: number, elapsedMillis: number): number {
  return rate * Math.max(elapsedMillis, SHORTEST_INTERVAL_MILLIS);
}

/** The most that is still like the recent traffic: twice as much, and what one refresh held back. */
export function largestIncrease(rate: number, elapsedMillis: number): number {
  return rate * (2 * elapsedMillis + LONGEST_REFRESH_MILLIS);
}

/** Whether a Counter32 may have moved nearly its whole range, in which case a slight fall is a wrap. */
export function mayFillRange(rate: number, elapsedMillis: number, lastMovedOverHalf: boolean): boolean {
  const expected = lastMovedOverHalf ? expectedIncrease(rate, elapsedMillis) : rate * elapsedMillis;
  const withRefresh =
    elapsedMillis > LONGEST_REFRESH_MILLIS ? rate * (elapsedMillis + LONGEST_REFRESH_MILLIS) : 0;
  return expected >= RANGE * 0.75 || withRefresh >= RANGE;
}

/** Whether values that span so little time may all have come from one refresh of the agent. */
export function isHistoryTooShort(historyMillis: number, elapsedMillis: number): boolean {
  return (
    historyMillis < LONGEST_REFRESH_MILLIS &&
    elapsedMillis > Math.max(historyMillis, SHORTEST_INTERVAL_MILLIS)
  );
}

/** The series of a column share an interval, and a power costs more than all the rest of their update. */
let lastElapsedMillis = 0;
let lastWeight = 1;

function weightAfter(elapsedMillis: number): number {
  if (elapsedMillis !== lastElapsedMillis) {
    lastElapsedMillis = elapsedMillis;
    lastWeight = 0.5 ** (elapsedMillis / HALF_LIFE_MILLIS);
  }
  return lastWeight;
}
