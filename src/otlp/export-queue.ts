/** The bounded queue in front of a collector. It retries, and keeps each sender's batches in order. */
import { messageOf } from '../common/errors.ts';
import type { BatchSender } from './sender.ts';
import type { ExportFailure } from './transport.ts';

export interface ExportBatch<Request> {
  /** Batches of one sender leave one at a time, since stores refuse a point older than their last. */
  readonly sender: unknown;
  /** Data points or log records. */
  readonly items: number;
  /** An estimate of its size as protobuf. */
  readonly bytes: number;
  /** Called for each attempt: the SDK's form takes several times the memory of ours. */
  request(): Request;
}

export const DROP_REASONS = ['queue_full', 'expired', 'refused', 'shutdown'] as const;
export type DropReason = (typeof DROP_REASONS)[number];

export interface QueueListener {
  sent(items: number): void;
  failed(failure: ExportFailure): void;
  dropped(items: number, reason: DropReason): void;
  queued(change: number): void;
}

export interface QueueLimits {
  readonly bytes: number;
  readonly ageMillis: number;
  readonly inFlight: number;
  readonly firstBackoffMillis: number;
  readonly longestBackoffMillis: number;
}

export const QUEUE_LIMITS: QueueLimits = {
  bytes: 128 * 2 ** 20,
  ageMillis: 300_000,
  inFlight: 24,
  firstBackoffMillis: 1000,
  longestBackoffMillis: 30_000,
};

/** Half of what a gRPC collector takes by default, which leaves room for a low estimate. */
export const BATCH_BYTES = 2 * 2 ** 20;

interface Entry<Request> extends ExportBatch<Request> {
  readonly postedAt: number;
}

export class ExportQueue<Request> {
  readonly #collector: BatchSender<Request>;
  readonly #listener: QueueListener;
  readonly #limits: QueueLimits;
  /** Oldest first. An entry stays here while it is in flight, and so keeps its place for a retry. */
  readonly #entries = new Set<Entry<Request>>();
  readonly #inFlight = new Map<unknown, Entry<Request>>();
  #bytes = 0;
  /** Zero while the collector answers. */
  #backoffMillis = 0;
  #throttledUntil = 0;
  #pause: NodeJS.Timeout | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(collector: BatchSender<Request>, listener: QueueListener, limits = QUEUE_LIMITS) {
    this.#collector = collector;
    this.#listener = listener;
    this.#limits = limits;
  }

  post(batch: ExportBatch<Request>): void {
    this.#entries.add({ ...batch, postedAt: performance.now() });
    this.#bytes += batch.bytes;
    this.#listener.queued(batch.items);
    this.#pump();
  }

  /** Sends what it can in this time, and drops the rest. */
  async close(graceMillis: number): Promise<void> {
    this.#backoffMillis = 0;
    this.#pauseFor(0);
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, graceMillis);
      this.#onEmpty = () => resolve(clearTimeout(timer));
    });
    clearTimeout(this.#pause);
    for (const entry of this.#entries) this.#remove(entry, 'shutdown');
    this.#collector.close();
  }

  #pump(): void {
    this.#trim();
    if (this.#entries.size === 0) this.#onEmpty?.();
    if (this.#pause !== undefined) return;
    // One request is enough to learn that a collector is back.
    const limit = this.#backoffMillis > 0 ? 1 : this.#limits.inFlight;
    for (const entry of this.#entries) {
      if (this.#inFlight.size >= limit) return;
      if (!this.#inFlight.has(entry.sender)) void this.#send(entry);
    }
  }

  #trim(): void {
    const oldest = performance.now() - this.#limits.ageMillis;
    for (const entry of this.#entries) {
      const isFull = this.#bytes > this.#limits.bytes;
      if (!isFull && entry.postedAt >= oldest) return;
      if (this.#inFlight.get(entry.sender) !== entry) this.#remove(entry, isFull ? 'queue_full' : 'expired');
    }
  }

  async #send(entry: Entry<Request>): Promise<void> {
    this.#inFlight.set(entry.sender, entry);
    const failure = await this.#attempt(entry).catch(
      (error): ExportFailure => ({ message: messageOf(error), retryable: false }),
    );
    this.#inFlight.delete(entry.sender);
    if (!this.#entries.has(entry)) return;
    if (failure !== undefined) this.#listener.failed(failure);
    if (failure?.retryable) {
      this.#backOff(failure);
    } else {
      this.#backoffMillis = 0;
      this.#remove(entry, failure && 'refused');
    }
    this.#pump();
  }

  async #attempt(entry: Entry<Request>): Promise<ExportFailure | undefined> {
    return this.#collector.send(entry.request());
  }

  #backOff({ waitMillis = 0 }: ExportFailure): void {
    const { firstBackoffMillis, longestBackoffMillis, ageMillis } = this.#limits;
    this.#throttledUntil = Math.max(
      this.#throttledUntil,
      performance.now() + Math.min(waitMillis, ageMillis),
    );
    // Requests that fail together count as one failure.
    if (this.#pause === undefined || this.#backoffMillis === 0) {
      this.#backoffMillis = Math.min(this.#backoffMillis * 2 || firstBackoffMillis, longestBackoffMillis);
    }
    // The jitter only shortens the pause, so that the longest backoff is a true limit.
    this.#pauseFor(this.#backoffMillis * (1 - Math.random() / 3));
  }

  #pauseFor(millis: number): void {
    clearTimeout(this.#pause);
    const resume = (): void => {
      this.#pause = undefined;
      this.#pump();
    };
    this.#pause = setTimeout(resume, Math.max(millis, this.#throttledUntil - performance.now()));
  }

  #remove(entry: Entry<Request>, reason: DropReason | undefined): void {
    this.#entries.delete(entry);
    this.#bytes -= entry.bytes;
    this.#listener.queued(-entry.items);
    if (reason === undefined) this.#listener.sent(entry.items);
    else this.#listener.dropped(entry.items, reason);
  }
}
