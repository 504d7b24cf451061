import { removeFrom } from '../../common/remove-from.ts';

/** A shorter round trip is a local network, where more requests in flight would gain little. */
const LONG_LINK_MILLIS = 8;
/** Until it is measured, a value is assumed to take a whole round trip, up to this. */
const SLOWEST_GUESS_MILLIS = 100;
/** How much of a measurement still counts after each further reply. */
const FADING = 0.9;
const GAPS = { least: 3, most: 11 };
const MOST_QUEUED = 128;

/** One request message on its way. Times are on the clock of `performance.now()`. */
export interface Queued {
  readonly sentAt: number;
  /** How long the agent is expected to work on it. */
  readonly workMillis: number;
  /** Its objects were far slower than the agent's others before. */
  readonly isSlow: boolean;
}

/**
 * Splits round trips into the link's delay and the agent's work, and predicts when replies are due.
 * It takes the agent to serve one request at a time, in the order of arrival.
 */
export class Timing {
  /** The shortest round trip, and the number of values that it carried. */
  #link: { millis: number; values: number } | undefined;
  #workMillis = 0;
  #values = 0;
  #lateMillis = 0;
  /** Recent times between two replies, scaled to a full request. */
  readonly #gaps: number[] = [];
  /** The agent's time for a full request: a low one of those gaps, so that the link's jitter does not count. */
  #paceMillis: number | undefined;
  #lastReplyAt = -Infinity;
  #lastAnsweredSentAt = -Infinity;
  /** Oldest first. A request that was given up stays, as the agent still works on it. */
  readonly #queue: Queued[] = [];

  /** Undefined until the agent has answered. */
  get linkMillis(): number | undefined {
    return this.#link?.millis;
  }

  /** The mean, with jitter. */
  get millisPerValue(): number {
    if (this.#values > 0) return this.#workMillis / this.#values;
    return this.#link ? Math.min(this.#link.millis / this.#link.values, SLOWEST_GUESS_MILLIS) : 0;
  }

  /** The most by which recent replies came later than predicted. */
  get lateMillis(): number {
    return this.#lateMillis;
  }

  /** How many full requests the agent can serve within one round trip of a long link. */
  requestsPerRoundTrip(fullSize: number): number {
    const link = this.linkMillis ?? 0;
    const isSlow = this.millisPerValue * fullSize > link;
    if (link < LONG_LINK_MILLIS || isSlow || this.#paceMillis === undefined) return 0;
    return Math.floor(link / this.#paceMillis);
  }

  /** When a further request can be sent without having to queue at the agent. Not behind a slow one. */
  get nextSendAt(): number {
    let at = this.#lastReplyAt - (this.linkMillis ?? 0);
    for (const { sentAt, isSlow } of this.#queue)
      at = isSlow ? Infinity : Math.max(at, sentAt) + (this.#paceMillis ?? 0);
    return at;
  }

  /** A late estimate of the same, for a request that is already queued, or else for the next. */
  idleAt(request?: Queued): number {
    const link = this.linkMillis ?? 0;
    // Until the pace is known, the shortest round trip may be all the agent's own time.
    const leastWork = Math.min(link, this.#paceMillis ?? link);
    let at = this.#lastReplyAt - link + (request && this.overlapped(request) ? leastWork : 0);
    for (const ahead of this.#queue) {
      if (ahead === request) return at;
      at = Math.max(at, ahead.sentAt) + Math.max(ahead.workMillis, leastWork);
    }
    return request === undefined ? at : request.sentAt;
  }

  isQueued(request: Queued): boolean {
    return this.#queue.includes(request);
  }

  /** Whether another request was answered after this one was sent. */
  overlapped({ sentAt }: Queued): boolean {
    return sentAt < this.#lastReplyAt;
  }

  onSend(request: Queued): void {
    if (this.#queue.push(request) > MOST_QUEUED) this.#queue.shift();
  }

  onTimeout(request: Queued): void {
    removeFrom(this.#queue, request);
  }

  /** Gives the agent's work on the request. */
  onReply(request: Queued, roundTripMillis: number, values: number, fullSize: number): number {
    const overlapped = this.overlapped(request);
    const replyGap = performance.now() - this.#lastReplyAt;
    const requestGap = request.sentAt - this.#lastAnsweredSentAt;
    const link = this.#measureLink(roundTripMillis, values, overlapped);
    const workMillis = Math.min(roundTripMillis - link.millis, replyGap);
    const skipped = this.#queue.indexOf(request);
    this.#queue.splice(0, skipped + 1);
    this.#lastAnsweredSentAt = request.sentAt;
    this.#lastReplyAt = performance.now();
    // The time may include work on requests whose replies were lost.
    if (skipped > 0) return 0;
    this.#lateMillis = Math.max(workMillis - request.workMillis, this.#lateMillis * FADING);
    if (overlapped && link.millis >= LONG_LINK_MILLIS) {
      // A request that had to queue shows the agent's pace. Any other only sets a bound on it.
      const hasQueued = replyGap > 1.5 * requestGap || workMillis > replyGap / 2;
      this.#measurePace((replyGap * fullSize) / values, hasQueued);
    }
    // The work shows only against a smaller request, or as the gap between two replies.
    if (overlapped || values >= 2 * link.values) {
      this.#workMillis = this.#workMillis * FADING + workMillis;
      this.#values = this.#values * FADING + values;
    }
    return workMillis;
  }

  #measureLink(millis: number, values: number, overlapped: boolean): { millis: number; values: number } {
    if (this.#link === undefined || millis < this.#link.millis) this.#link = { millis, values };
    // Small requests also raise the estimate, since a route can grow longer.
    else if (!overlapped && values <= this.#link.values)
      this.#link = {
        millis: this.#link.millis + Math.min(millis - this.#link.millis, this.#link.millis) / 8,
        values,
      };
    return this.#link;
  }

  #measurePace(gapMillis: number, hasQueued: boolean): void {
    const gaps = this.#gaps;
    const known = this.#paceMillis ?? Math.min(...gaps);
    if (gaps.push(hasQueued ? gapMillis : Math.min(gapMillis, known)) > GAPS.most) gaps.shift();
    if (gaps.length >= GAPS.least)
      this.#paceMillis = gaps.toSorted((a, b) => a - b)[Math.ceil(gaps.length / 6)];
  }
}
