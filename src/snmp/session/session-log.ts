import type { Anomaly, ConnectOptions, SnmpError, WalkOptions } from '../model.ts';
import type { SilenceHints } from './failures.ts';
import { DEFAULT_MAX_BYTES } from './scrape-memory.ts';

export type PacketEvent =
  | { readonly kind: 'sent' | 'retried' | 'unexpected-type' }
  | { readonly kind: 'answered'; readonly seconds: number };

/** The record of one conversation, which all its parts write to. */
export class SessionLog {
  readonly address: string;
  readonly stats = { packetsSent: 0, packetsRetried: 0 };
  readonly anomalies: Anomaly[] = [];
  readonly hints: SilenceHints = {};
  /** Undefined when nobody listens, so that `trace?.(...)` does not even build the line. */
  readonly trace: ((line: string) => void) | undefined;
  /** The device has sent a response, if only an error. */
  heard = false;
  /** It has sent data, or said that there is none. */
  answered = false;
  failure: SnmpError | undefined;
  values = 0;
  /** The memory that they cost. */
  bytes = 0;
  seriesPerValue: WalkOptions['seriesPerValue'];
  /** On the clock of `performance.now()`. */
  lastReplyAt = 0;
  readonly startedAt = performance.now();
  readonly valueLimit: number;
  readonly byteLimit: number;
  readonly #onValues: ((count: number) => void) | undefined;
  readonly #onPacket: ((event: PacketEvent) => void) | undefined;

  constructor(
    address: string,
    options: ConnectOptions,
    onPacket?: (event: PacketEvent) => void,
    byteLimit = DEFAULT_MAX_BYTES,
  ) {
    this.address = address;
    this.trace = options.trace;
    this.valueLimit = options.valueLimit;
    this.byteLimit = byteLimit;
    this.#onValues = options.onValues;
    this.#onPacket = onPacket;
  }

  count(event: PacketEvent): void {
    if (event.kind === 'sent') this.stats.packetsSent++;
    if (event.kind === 'retried') this.stats.packetsRetried++;
    if (event.kind === 'answered') this.lastReplyAt = performance.now();
    this.#onPacket?.(event);
  }

  /** Each kind is noted once, so a flood of junk cannot grow the list. */
  note(kind: string, detail: string): void {
    if (this.anomalies.some((anomaly) => anomaly.kind === kind)) return;
    this.anomalies.push({ kind, detail });
    this.trace?.(`anomaly ${kind}: ${detail}`);
  }

  reportProgress(): void {
    this.#onValues?.(this.values);
  }
}
