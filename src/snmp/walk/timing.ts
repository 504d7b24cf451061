/** A shorter round trip is a local network, where more requests in flight would gain little. */
const LONG_LINK_MILLIS = 8;
/** Until it is measured, a value is assumed to take a whole round trip, up to this. */
const SLOWEST_GUESS_MILLIS = 100;
/** How much of a measurement still counts after each further reply. */
const FADING = 0.9;
const MOST_QUEUED = 128;

/** One request message on its way. Times are on the clock of `performance.now()`. */
export interface Queued {
  readonly sentAt: number;
  /** How long the agent is expected to work on it. */
  readonly workMillis: number;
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
  /** The least time between two replies, which includes what the agent needs for a request of any size. */
  #gapMillis: number | undefined;
  #lateMillis = 0;
  #lastAnsweredSentAt = -Infinity;
  #lastReplyAt = -Infinity;
  /** Oldest first. A request that was given up stays, as the agent still works on it. */
  readonly #queue: Queued[] = [];

  /** Undefined until the agent has answered. */
  get linkMillis(): number | undefined {
    return this.#link?.millis;
  }

  get millisPerValue(): number {
    if (this.#values > 0) return this.#workMillis / this.#values;
    return this.#link ? Math.min(this.#link.millis / this.#link.values, SLOWEST_GUESS_MILLIS) : 0;
  }

  /** The most by which recent replies came later than predicted. */
  get lateMillis(): number {
    return this.#lateMillis;
  }

  /** How many requests of this size the agent can serve within one round trip of a long link. */
  requestsPerRoundTrip(values: number): number {
    const link = this.linkMillis ?? 0;
    if (link < LONG_LINK_MILLIS || this.#gapMillis === undefined) return 0;
    return Math.floor(link / Math.max(this.#gapMillis, this.millisPerValue * values));
  }

  /** When a request would have to be sent to find the agent idle: one that is queued, or else the next. */
  idleAt(request?: Queued): number {
    const link = this.linkMillis ?? 0;
    // Until two replies have shown otherwise, the shortest round trip may be all the agent's own time.
    const leastWork = Math.min(link, this.#gapMillis ?? link);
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
    const at = this.#queue.indexOf(request);
    if (at >= 0) this.#queue.splice(at, 1);
  }

  /** Gives the agent's work on the request. */
  onReply(request: Queued, roundTripMillis: number, values: number): number {
    const now = performance.now();
    const overlapped = this.overlapped(request);
    const link = this.#link ?? { millis: roundTripMillis, values };
    // Small requests also raise the estimate, since a route can grow longer.
    if (roundTripMillis < link.millis) this.#link = { millis: roundTripMillis, values };
    else if (overlapped || values > link.values) this.#link = link;
    else
      this.#link = { millis: link.millis + Math.min(roundTripMillis - link.millis, link.millis) / 8, values };
    const workMillis = Math.min(roundTripMillis - this.#link.millis, now - this.#lastReplyAt);
    const skipped = this.#queue.splice(0, this.#queue.indexOf(request) + 1).length - 1;
    if (overlapped && skipped === 0)
      this.#measureGap(now - this.#lastReplyAt, request.sentAt - this.#lastAnsweredSentAt);
    this.#lastAnsweredSentAt = request.sentAt;
    this.#lastReplyAt = now;
    // The time may include work on requests whose replies were lost.
    if (skipped > 0) return 0;
    this.#lateMillis = Math.max(workMillis - request.workMillis, this.#lateMillis * FADING);
    // The work shows only against a smaller request, or as the gap between two replies.
    if (overlapped || values >= 2 * this.#link.values) {
      this.#workMillis = this.#workMillis * FADING + workMillis;
      this.#values = this.#values * FADING + values;
    }
    return workMillis;
  }

  /** Replies that come further apart than their requests show the agent's pace. Others only set a bound on it. */
  #measureGap(replyGap: number, requestGap: number): void {
    const known = this.#gapMillis ?? replyGap;
    this.#gapMillis =
      replyGap < known || replyGap > 1.5 * requestGap ? known + (replyGap - known) / 4 : known;
  }
}
