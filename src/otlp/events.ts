/** Traps as log records, in batches, each under the resource of the device that sent it. */
import { SeverityNumber } from '@opentelemetry/api-logs';
import { millisToHrTime } from '@opentelemetry/core';
import type { Resource } from '@opentelemetry/resources';
import type { ReadableLogRecord } from '@opentelemetry/sdk-logs';
import type { DeviceEvent } from '../common/event.ts';
import { groupBy } from '../common/group-by.ts';
import { BATCH_BYTES, type ExportQueue } from './export-queue.ts';
import { SCOPE } from './metric-data.ts';

export interface EventsOptions {
  readonly queue: ExportQueue<ReadableLogRecord[]>;
  readonly delayMillis: number;
  readonly resourceOf: (event: DeviceEvent) => Resource;
}

const BATCH_RECORDS = 512;
const BYTES = { record: 400, field: 16 };

export class Events {
  readonly #options: EventsOptions;
  #batch: DeviceEvent[] = [];
  #bytes = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: EventsOptions) {
    this.#options = options;
  }

  add(event: DeviceEvent): void {
    this.#batch.push(event);
    this.#bytes += BYTES.record;
    for (const [name, value] of Object.entries(event.fields)) {
      this.#bytes += BYTES.field + name.length + Buffer.byteLength(String(value));
    }
    if (this.#batch.length >= BATCH_RECORDS || this.#bytes >= BATCH_BYTES) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), this.#options.delayMillis);
  }

  flush(): void {
    const { queue, resourceOf } = this.#options;
    const [batch, bytes] = [this.#batch, this.#bytes];
    clearTimeout(this.#timer);
    [this.#batch, this.#bytes, this.#timer] = [[], 0, undefined];
    if (batch.length === 0) return;
    const request = (): ReadableLogRecord[] =>
      [...groupBy(batch, ({ source, target }) => target ?? source).values()].flatMap((events) => {
        let resource: Resource | undefined;
        return events.map((event) => {
          resource ??= resourceOf(event);
          return recordOf(event, resource);
        });
      });
    // Records carry their own times, so batches need not wait for each other.
    queue.post({ sender: batch, items: batch.length, bytes, request });
  }
}

function recordOf(
  { time, source, target, name, oid, fields }: DeviceEvent,
  resource: Resource,
): ReadableLogRecord {
  const hrTime = millisToHrTime(time);
  return {
    hrTime,
    hrTimeObserved: hrTime,
    severityNumber: SeverityNumber.INFO,
    severityText: 'INFO',
    eventName: 'snmp.trap',
    body: name,
    attributes: { ...fields, source, ...(target !== undefined && { target }), trap: name, oid },
    droppedAttributesCount: 0,
    resource,
    instrumentationScope: SCOPE,
  };
}
