import type { WalkOptions } from '../model.ts';
import { AdaptiveLimit, REST_MILLIS } from './adaptive-limit.ts';
import { type Shape, SizeLimits, type Sizes } from './size-limits.ts';
import { type Queued, Timing } from './timing.ts';

/** One request being served and one behind it keep an agent busy. */
export const USUAL_IN_FLIGHT = 2;
/** One timeout is taken for loss. After two the request shrinks to a quarter, and then to one value. */
export const FULL_SIZE_ATTEMPTS = 2;
/** An agent's processor is often busy for this long, and a resend would only add to its work. */
const SHORTEST_WAIT_MILLIS = 200;
/** A failed trial proves little if packets are being lost, or if the error may be an object's own. */
const TRIALS_WHEN_IN_DOUBT = 3;
/** Nothing is known of an agent's speed before its first reply. */
const FIRST_REQUEST_VALUES = 10;
const MOST_LOSS_CREDITS = 5;
/**
 * A slow agent is asked for about this much work at a time. Some take long for a request of any size, so
 * there is a floor: for a scrape, what snmp_exporter asks for. Background requests must not hold up a scrape.
 */
const SLOW_REQUEST = { scrape: { millis: 1250, values: 25 }, background: { millis: 250, values: 10 } };

export interface Attempt extends Queued, Shape {
  /** Requests in flight when it was sent, with itself. */
  readonly inFlight: number;
}

export interface Retry {
  /** Attempts that the request has made before this one. */
  readonly earlier: number;
  readonly deadline: number;
  /** Whether the agent has replied in this scrape. If not, the credentials may be wrong. */
  readonly heard: boolean;
  /** Whether an earlier request for the same objects went unanswered. */
  readonly isRepeat: boolean;
}

/**
 * Decides for one agent how large a request is, how many are in flight, and when one is sent again.
 * It learns from the `on` methods alone, and has no socket or timer.
 */
export class AgentPolicy {
  readonly #sizes = new SizeLimits();
  readonly #inFlight = new AdaptiveLimit();
  readonly #timing = new Timing();
  /** The unanswered attempts of a request that ended, from which the next request goes on shrinking. */
  #misses: readonly Shape[] = [];
  /** Two losses in a row look like a size limit. Each single loss lets one such pair pass as chance. */
  #lossCredits = 1;
  #lossAt = -Infinity;
  #timeoutAt = -Infinity;
  /** When too large a request last left the agent deaf. Others in flight would be lost with the next such. */
  #deafAt = -Infinity;
  #hangAt = -Infinity;
  /** When the agent last answered a request that it received while it held another. */
  #overlapAt = -Infinity;

  /** Whether a request was lately answered only when it was sent again unchanged. */
  get isLossy(): boolean {
    return isRecent(this.#lossAt);
  }

  /** How long a reply to the smallest request may take. */
  get patienceMillis(): number {
    return this.#patienceFor(this.#timing.linkMillis ?? 0);
  }

  /** How long a request beyond the usual two must be held back, so that it does not queue at the agent. */
  get pauseMillis(): number {
    return this.#timing.nextSendAt - performance.now();
  }

  /** The fewest values in a request for which the link takes only a tenth of the time. */
  get efficientSize(): number {
    const { millisPerValue, linkMillis = 0 } = this.#timing;
    return millisPerValue > 0 ? Math.max(1, Math.ceil((10 * linkMillis) / millisPerValue)) : Infinity;
  }

  /** `isGuess` says that the request may run past the end of its columns, as their length is not known. */
  sizes(maxValues: number, deadline: number, isBackground: boolean, isGuess: boolean): Sizes {
    const { millis, values } = SLOW_REQUEST[isBackground ? 'background' : 'scrape'];
    const { millisPerValue, linkMillis } = this.#timing;
    if (linkMillis === undefined) return this.#sizes.upTo(Math.min(maxValues, FIRST_REQUEST_VALUES));
    if (millisPerValue === 0) return this.#sizes.upTo(maxValues);
    const left = deadline - Math.max(performance.now(), this.#timing.idleAt()) - linkMillis;
    // A reply that comes after the deadline is lost whole, and a guess must leave time for other columns.
    const usable = isGuess ? Math.min(left, Math.max(left / 4, 4 * linkMillis)) : left;
    const fitting = usable >= millisPerValue ? usable / millisPerValue : Infinity;
    return this.#sizes.upTo(
      Math.floor(Math.min(maxValues, fitting, Math.max(values, millis / millisPerValue))),
    );
  }

  shortfall(maxValues: number): ReturnType<SizeLimits['shortfall']> {
    return this.#sizes.shortfall(maxValues);
  }

  isProven(shape: Shape): boolean {
    return this.#sizes.isProven(shape);
  }

  isTrial(shape: Shape): boolean {
    return this.#sizes.isTrial(shape);
  }

  describe({ maxValues }: WalkOptions): string {
    const { bulkValues, columns, repetitions, names } = this.#sizes.upTo(maxValues);
    const bulk =
      bulkValues === 1 ? 'no' : `${bulkValues} values, ${columns} columns and ${repetitions} rows a`;
    return `${names} OIDs a GET, ${bulk} GETBULK`;
  }

  maxInFlight({ maxInFlight, maxValues }: WalkOptions): number {
    if (this.#timing.linkMillis === undefined || isRecent(this.#deafAt)) return 1;
    const onLink = this.#timing.requestsPerRoundTrip(maxValues);
    return Math.min(maxInFlight, this.#inFlight.value, Math.max(USUAL_IN_FLIGHT, onLink));
  }

  /** The most values in an attempt that follows so many unanswered ones. */
  sizeAfter(misses: number, { operation, size }: Shape): number {
    if (misses !== FULL_SIZE_ATTEMPTS) return misses < FULL_SIZE_ATTEMPTS ? size : 1;
    const quarter = Math.ceil(size / 4);
    return operation === 'GETBULK' ? this.#sizes.upTo(quarter).repetitions : quarter;
  }

  /** How long an attempt waits for its reply, from `waitStartsAt`. */
  waitMillis(attempt: Attempt, { timeoutMillis, retries }: WalkOptions, retry: Retry): number {
    const { earlier, deadline, heard, isRepeat } = retry;
    const left = retries - earlier;
    // Where packets get lost, a second request does more good than a long wait. That one waits in full.
    if (left <= 0 && (!this.isLossy || isRepeat || !heard)) return timeoutMillis;
    // Every attempt gets a share of the time, and one share is kept for the rest of the walk.
    const share = (deadline - attempt.sentAt) / (Math.min(left, 3) + 2);
    if (this.#timing.linkMillis === undefined) return Math.min(timeoutMillis, share);
    const expected = this.#timing.linkMillis + attempt.workMillis;
    const patience = this.#patienceFor(expected);
    // If every attempt went out early, an outage of a second or two would fail the whole scrape.
    const isLastChance = left === 1 && earlier >= FULL_SIZE_ATTEMPTS && !heard;
    const wait = isLastChance ? share : Math.min(share, patience * 2 ** earlier);
    // Near the deadline, resending sooner than the agent can answer would only add to its work.
    return Math.min(timeoutMillis, Math.max(wait, (expected + patience) / 2));
  }

  /** Time in the agent's queue is not silence. When an agent stalls, its requests time out one by one. */
  waitStartsAt(attempt: Attempt, { earlier, heard }: Retry): number {
    const isBehindStall = heard && earlier === 0 && this.#timing.isQueued(attempt);
    return Math.max(attempt.sentAt, this.#timing.idleAt(attempt), isBehindStall ? this.#timeoutAt : 0);
  }

  /** A request starts. Gives the unanswered attempts that it inherits. */
  onStart({ operation }: Shape): Shape[] {
    if (this.#misses[0]?.operation !== operation) return [];
    const misses = [...this.#misses];
    this.#misses = [];
    return misses;
  }

  /** `slowRowMillis` is what `onReply` gave for the same objects. */
  onSend({ operation, size, repetitions }: Shape, inFlight: number, slowRowMillis: number): Attempt {
    const workMillis = Math.max(slowRowMillis * repetitions, size * this.#timing.millisPerValue);
    const attempt = {
      operation,
      size,
      repetitions,
      inFlight,
      workMillis,
      isSlow: slowRowMillis > 0,
      sentAt: performance.now(),
    };
    this.#timing.onSend(attempt);
    return attempt;
  }

  /** Any reply, however late. Gives the agent's time for a row if that was far above its usual, and else 0. */
  onReply(
    attempt: Attempt,
    roundTripMillis: number,
    values: number,
    { maxInFlight, maxValues }: WalkOptions,
  ): number {
    const overlapped = this.#timing.overlapped(attempt);
    if (overlapped) this.#overlapAt = performance.now();
    this.#inFlight.worked(overlapped ? attempt.inFlight : 1, maxInFlight);
    const usualMillis = values * this.#timing.millisPerValue;
    const workMillis = this.#timing.onReply(attempt, roundTripMillis, Math.max(1, values), maxValues);
    return workMillis > 2 * usualMillis + SHORTEST_WAIT_MILLIS / 2 ? workMillis / attempt.repetitions : 0;
  }

  onTimeout(attempt: Attempt, { heard }: Retry): void {
    this.#timing.onTimeout(attempt);
    if (!heard) return;
    this.#timeoutAt = performance.now();
    // Some agents drop whatever arrives while they are busy. For any other, one loss is no reason to idle.
    const least = isRecent(this.#overlapAt) ? USUAL_IN_FLIGHT : 1;
    const { inFlight } = attempt;
    if (inFlight > least && inFlight <= this.#inFlight.value)
      this.#inFlight.failed(inFlight, Math.max(least, inFlight >> 1), TRIALS_WHEN_IN_DOUBT);
  }

  /** A reply brought values. */
  onValues(shape: Shape, { maxValues }: WalkOptions): void {
    this.#sizes.worked(shape, maxValues);
  }

  /** A reply was tooBig, or another error that a smaller request may avoid. */
  onError(shape: Shape, isTooBig: boolean): void {
    if (shape.size > 1 && (isTooBig || !this.isProven(shape)))
      this.#sizes.failed(shape, 2, isTooBig ? 1 : TRIALS_WHEN_IN_DOUBT);
  }

  /** The agent answered `shape` after it had ignored `misses`. */
  onRecovery(misses: readonly Shape[], shape: Shape): void {
    const [first] = misses;
    if (first === undefined) return;
    const smallest = misses.findLast(({ size }) => size > shape.size);
    if (smallest === undefined) {
      // A longer silence is an outage, and says nothing about loss.
      if (misses.length === 1) this.#onLoss();
    } else if (this.isProven(first) && this.#lossCredits > 0) {
      this.#lossCredits--;
    } else {
      // Too large a request leaves some agents deaf for a while, so the smaller ones after it prove nothing.
      const wasDeaf = misses.some(({ size }) => size <= shape.size);
      if (wasDeaf && !this.isLossy) this.#deafAt = performance.now();
      const miss = wasDeaf || this.#sizes.isTrial(first) ? first : smallest;
      this.#sizes.failed(miss, 4, this.isLossy ? TRIALS_WHEN_IN_DOUBT : wasDeaf ? 0 : 1);
    }
  }

  /** A request stopped waiting for these attempts. */
  onGiveUp(misses: readonly Shape[]): void {
    if (misses.length > 0) this.#misses = [...misses];
  }

  /** An object hangs the agent, and may be what failed the trials of larger sizes, so they are repeated. */
  onHang(): void {
    if (isRecent(this.#hangAt)) return;
    this.#hangAt = performance.now();
    this.#sizes.doubt();
  }

  #onLoss(): void {
    this.#lossCredits = Math.min(MOST_LOSS_CREDITS, this.#lossCredits + 1);
    // The end of a deaf spell can look like one loss. Many show that the spell itself was loss.
    if (isRecent(this.#deafAt) && this.#lossCredits < MOST_LOSS_CREDITS) return;
    this.#deafAt = -Infinity;
    // Limits that were confirmed before the loss was known may be chance.
    if (!this.isLossy) this.#sizes.doubt();
    this.#lossAt = performance.now();
  }

  #patienceFor(expectedMillis: number): number {
    const shortest = this.isLossy ? SHORTEST_WAIT_MILLIS / 2 : SHORTEST_WAIT_MILLIS;
    return Math.max(shortest, 1.5 * expectedMillis + 2 * this.#timing.lateMillis);
  }
}

function isRecent(at: number): boolean {
  return at > -Infinity && performance.now() < at + REST_MILLIS;
}
