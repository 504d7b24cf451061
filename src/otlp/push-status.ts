/** Reports the results of pushing, in /metrics and in the log. */
import { Counter, Gauge, Histogram, type Registry } from 'prom-client';
import type { Logger } from '../common/log.ts';
import type { ScheduleListener } from '../targets/schedule.ts';
import type { Destination, Signal } from './destination.ts';
import { DROP_REASONS, type QueueListener } from './export-queue.ts';

interface MetricOptions {
  name: string;
  help: string;
  labelNames: string[];
  registers: Registry[];
}

const REMINDER_MILLIS = 60_000;

export class PushStatus {
  readonly #registers: Registry[];
  readonly #log: Logger;
  readonly #requests: Counter;
  readonly #sent: Counter;
  readonly #rejected: Counter;
  readonly #dropped: Counter;
  readonly #queued: Gauge;
  readonly #lastSuccess: Gauge;
  readonly #warnedAt = new Map<string, number>();

  constructor(registry: Registry, log: Logger) {
    this.#registers = [registry];
    this.#log = log;
    const options = (name: string, help: string, ...more: string[]): MetricOptions =>
      this.#options(name, help, ['signal', ...more]);
    this.#requests = new Counter(options('requests_total', 'Exports to the collector, by result.', 'result'));
    this.#sent = new Counter(options('sent_total', 'Data points or log records that reached the collector.'));
    this.#rejected = new Counter(
      options('rejected_total', 'Those sent that the collector said it left out.'),
    );
    this.#dropped = new Counter(options('dropped_total', 'Data points or log records given up.', 'reason'));
    this.#queued = new Gauge(options('queued', 'Data points or log records that wait or are in flight.'));
    this.#lastSuccess = new Gauge(options('last_success_timestamp_seconds', 'When an export last worked.'));
  }

  watchQueue(destination: Destination): QueueListener {
    const { signal, protocol, shownUrl: endpoint } = destination;
    this.#log.info('Pushing over OTLP', { signal, protocol, endpoint, proxy: destination.proxy?.url.origin });
    for (const metric of [this.#sent, this.#rejected, this.#queued, this.#lastSuccess])
      metric.inc({ signal }, 0);
    for (const result of ['success', 'failure']) this.#requests.inc({ signal, result }, 0);
    for (const reason of DROP_REASONS) this.#dropped.inc({ signal, reason }, 0);
    let isDown = false;
    return {
      queued: (change) => this.#queued.inc({ signal }, change),
      sent: (items) => {
        this.#requests.inc({ signal, result: 'success' });
        this.#sent.inc({ signal }, items);
        this.#lastSuccess.setToCurrentTime({ signal });
        if (isDown) this.#log.info('The collector takes exports again', { signal, endpoint });
        isDown = false;
      },
      failed: ({ message: err, retryable }) => {
        this.#requests.inc({ signal, result: 'failure' });
        const message = retryable
          ? 'An export failed, and will be retried'
          : 'The collector refused an export';
        if (this.#warn(message, signal, { endpoint, err })) isDown = true;
      },
      dropped: (items, reason) => {
        this.#dropped.inc({ signal, reason }, items);
        if (reason !== 'refused') this.#warn('Dropping data that was not delivered', signal, { reason });
      },
    };
  }

  watchSchedule(): ScheduleListener {
    const targets = new Gauge(this.#options('targets', 'Targets that this instance pushes.'));
    const skipped = new Counter(this.#options('polls_skipped_total', 'Polls left out for want of time.'));
    const delay = new Histogram({
      ...this.#options('poll_delay_seconds', 'How long after its time each poll began.'),
      buckets: [0.01, 0.1, 1, 10],
    });
    return {
      scheduled: (count) => targets.set(count),
      started: (lateMillis) => delay.observe(lateMillis / 1000),
      skipped: (target, count) => {
        skipped.inc(count);
        this.#warn('Polls are falling behind; lengthen the interval or use --shard', 'metrics', { target });
      },
    };
  }

  notePartialSuccess(signal: Signal, rejected: number, err: string): void {
    this.#rejected.inc({ signal }, rejected);
    const message =
      rejected > 0 ? 'The collector rejected part of an export' : 'The collector gave a warning';
    this.#warn(message, signal, { err });
  }

  /** Says each thing at most once a minute, and returns whether it did. */
  #warn(message: string, signal: Signal, fields: Record<string, string>): boolean {
    const key = `${signal} ${message} ${fields.reason}`;
    if (performance.now() - (this.#warnedAt.get(key) ?? -Infinity) < REMINDER_MILLIS) return false;
    this.#warnedAt.set(key, performance.now());
    this.#log.warn(message, { signal, ...fields });
    return true;
  }

  #options(name: string, help: string, labelNames: string[] = []): MetricOptions {
    return { name: `mibmeter_otlp_${name}`, help, labelNames, registers: this.#registers };
  }
}
