/** How many times a Counter32 wrapped, by the Counter64 that counts the same thing. */

import { increaseOf, isSlightFall, RANGE } from './decide.ts';
import { LONGEST_REFRESH_MILLIS, SHORTEST_SAMPLE_MILLIS } from './rate.ts';

/** The two counters as one scrape read them. */
export interface Pair {
  /** The Counter32, with its wraps added. */
  readonly total: number;
  readonly twin: number;
  readonly twinReadAt: number;
  /** How much later than its twin the Counter32 was read. */
  readonly skewMillis: number;
  /** The twin's increase per millisecond on the way here, if that is known. */
  readonly rate?: number;
}

/** What is remembered of a pair that is fast, or whose twin has misbehaved. */
export interface TwinHistory {
  readonly last: Pair;
  /** Wraps are counted from here, so that an error in one interval is made good in the next. */
  readonly anchor: Pair;
  /** The two have moved alike since the anchor was set. */
  readonly proven: boolean;
  /** Goes up when they disagree, and down when they agree. */
  readonly doubts: number;
  /** The twin fell from below 2^32, as one does of which the agent keeps only 32 bits. */
  readonly mayBeTruncated: boolean;
  /** The value from which the twin fell, until it next rises. */
  readonly fellFrom?: number | undefined;
}

export interface TwinStep extends Omit<Pair, 'total' | 'rate'> {
  /** The Counter32's values, and what is added to the earlier one. */
  readonly previous: number;
  readonly next: number;
  readonly offset: number;
  /** How long the two columns took to read, which is how unsure a row's times are. */
  readonly spreadMillis: number;
}

export interface TwinVerdict {
  /** Undefined where the twin cannot tell. */
  readonly finding: { readonly wraps: number } | 'dip' | 'cleared' | undefined;
  /** To remember, once the Counter32's total is settled. */
  readonly historyAt: (total: number) => TwinHistory;
}

/** Counters that are read apart, or that count a frame slightly differently, agree within this. */
export const TWIN_TOLERANCE = RANGE / 64;
const EXACT_TOLERANCE = RANGE / 4096;
const LATENCY_MILLIS = 100;
/** 3.2 Tbit/s, in octets a millisecond. A twin that rises faster has jumped. */
const FASTEST_RATE = 4e8;
const DOUBTS = { tolerated: 1, most: 4 };

export function newTwinHistory(pair: Pair): TwinHistory {
  return { last: pair, anchor: pair, proven: false, doubts: 0, mayBeTruncated: false };
}

export function isSound(history: TwinHistory): boolean {
  return history.proven && isTrusted(history, history.last.twin);
}

export function hasMisbehaved(history: TwinHistory): boolean {
  return (
    history.doubts > 0 ||
    history.fellFrom !== undefined ||
    (history.mayBeTruncated && history.last.twin < RANGE)
  );
}

export function consultTwin(history: TwinHistory, step: TwinStep): TwinVerdict {
  const { last, anchor } = history;
  const { twin, twinReadAt, skewMillis } = step;
  const rise = twin - last.twin;
  const elapsedMillis = Math.max(twinReadAt - last.twinReadAt, 0);
  const rate = rise / Math.max(elapsedMillis, SHORTEST_SAMPLE_MILLIS);
  const remember =
    (changes: Partial<TwinHistory>, anchored: boolean) =>
    (total: number): TwinHistory => {
      const pair = { total, twin, twinReadAt, skewMillis, rate: rise < 0 ? undefined : rate };
      const fellFrom = rise < 0 ? last.twin : rise === 0 ? history.fellFrom : undefined;
      return { ...history, ...changes, fellFrom, last: pair, anchor: anchored ? anchor : pair };
    };
  const twinDipped = isSlightFall({ previous: last.twin, next: twin });
  const doubted = Math.min(history.doubts + 1, DOUBTS.most);

  if (isSlightFall(step) && isSound(history) && (rise === 0 || twinDipped)) {
    return { finding: 'dip', historyAt: () => history };
  }
  if (twinDipped) return { finding: undefined, historyAt: () => history };
  if (rise < 0) {
    return {
      finding: undefined,
      historyAt: remember({ proven: false, mayBeTruncated: last.twin < RANGE }, false),
    };
  }
  // A twin with its words swapped moves by whole multiples of 2^32, whatever the Counter32 does.
  const swapped = rise > 0 && rise % RANGE === 0 && step.next !== step.previous;
  // One that read 0 for a moment has not counted its whole value since.
  const cameBack = twin >= (history.fellFrom ?? Infinity);
  if (swapped || cameBack || rise > FASTEST_RATE * (elapsedMillis + LONGEST_REFRESH_MILLIS)) {
    return { finding: undefined, historyAt: remember({ proven: false, doubts: doubted }, false) };
  }

  const fell = step.next < step.previous;
  const byAnchor = unseenWraps(anchor, step, rate, last.rate);
  const byLast = unseenWraps(last, step, rate, last.rate);
  const trusted = isTrusted(history, twin);
  const found = (unseen: number) => (trusted ? { wraps: Math.max(unseen, 0) + Number(fell) } : undefined);
  if (fell && byLast.agrees && byLast.wraps < 0) {
    const finding = isSlightFall(step) && rise > 0 && trusted ? 'dip' : undefined;
    return { finding, historyAt: remember({ doubts: finding ? history.doubts : doubted }, true) };
  }
  // An agent that refreshes the Counter32 alone has not cleared it, so a twin that stood still says nothing.
  if (rise === 0) {
    const stuck = step.next !== step.previous;
    return { finding: undefined, historyAt: remember(stuck ? { doubts: doubted } : {}, true) };
  }
  const eased = Math.max(history.doubts - 1, 0);
  if (byAnchor.agrees && (byAnchor.wraps >= 0 || history.proven)) {
    const lags = byAnchor.wraps < 0 && !byLast.agrees;
    return {
      finding: found(byAnchor.wraps),
      historyAt: remember({ proven: true, doubts: lags ? doubted : eased }, true),
    };
  }
  if (fell && wasClearedAlone(last, step)) return { finding: 'cleared', historyAt: remember({}, false) };
  const doubts = byLast.agrees ? eased : doubted;
  // The agent may have refreshed between the two columns. What the twin has counted did pass, so the
  // Counter32 follows it as far as it can without overtaking it.
  const isSteady = rise <= 2 * (last.rate ?? 0) * (elapsedMillis + LONGEST_REFRESH_MILLIS);
  if (isSound(history) && isSteady && byAnchor.atLeast >= -1) {
    return { finding: found(byAnchor.atLeast), historyAt: remember({ doubts }, true) };
  }
  if (byLast.agrees)
    return { finding: found(byLast.wraps), historyAt: remember({ proven: true, doubts }, false) };
  return { finding: undefined, historyAt: remember({ proven: false, doubts }, true) };
}

function isTrusted({ doubts, mayBeTruncated }: TwinHistory, twin: number): boolean {
  return doubts <= DOUBTS.tolerated && !(mayBeTruncated && twin < RANGE);
}

/** The wraps since `base` that the Counter32 does not show, and whether they come to a whole number. */
function unseenWraps(
  base: Pair,
  step: TwinStep,
  rate: number,
  earlierRate: number | undefined,
): { wraps: number; atLeast: number; agrees: boolean } {
  const surplus = step.twin - base.twin - (step.offset + step.previous + increaseOf(step) - base.total);
  const atLeast = Math.floor((surplus + TWIN_TOLERANCE) / RANGE);
  const within = (amount: number, tolerance: number) => {
    const wraps = Math.round(amount / RANGE);
    return { wraps, atLeast, agrees: Math.abs(amount - wraps * RANGE) <= tolerance };
  };
  const exact = within(surplus, EXACT_TOLERANCE);
  if (exact.agrees) return exact;
  // Otherwise traffic passed between the reads of the two columns. Only a rate that the twin has held
  // for two intervals widens the tolerance, or any jump would excuse itself.
  const betweenColumns = rate * step.skewMillis - (base.rate ?? rate) * base.skewMillis;
  const unsureMillis = LATENCY_MILLIS + (Math.abs(step.skewMillis) + step.spreadMillis) / 4;
  const tolerance = TWIN_TOLERANCE + Math.min(rate, earlierRate ?? 0) * unsureMillis;
  return within(surplus + betweenColumns, Math.min(tolerance, RANGE / 3));
}

/** The Counter32 was the twin's low word, and now holds no more than what the twin has added since. */
function wasClearedAlone(last: Pair, step: TwinStep): boolean {
  const rise = step.twin - last.twin;
  const wasLowWord = Math.abs((last.twin % RANGE) - step.previous) <= EXACT_TOLERANCE;
  return wasLowWord && step.next <= rise + EXACT_TOLERANCE && increaseOf(step) > 4 * rise + TWIN_TOLERANCE;
}
