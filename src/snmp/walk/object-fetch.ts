import { NO_VALUE, type Varbind } from '../codec/pdu.ts';
import { hasUnknownType, readCell, wasRepaired } from '../codec/values.ts';
import { type Anomaly, type Answer, type Cell, SnmpError } from '../model.ts';
import { memoryCostOf } from '../session/scrape-memory.ts';
import type { SessionLog } from '../session/session-log.ts';
import { REST_MILLIS } from './adaptive-limit.ts';
import { Isolation } from './isolation.ts';

/** The parts of a `ReadRequest`, in the order in which they are read. */
export const Rank = { first: 0, priority: 1, rotating: 2 } as const;

/** How reading an object went last time. It shapes requests, and never stands in for a value. */
export interface FetchHistory {
  readonly rows: number | undefined;
  readonly hangs: boolean;
  /** The agent's time for a row of a request that included it, if that was far above its usual. Otherwise 0. */
  readonly slowRowMillis: number;
  /** When the agent last answered it with noSuchName, which fails any request that includes it. */
  readonly refusedAt: number | undefined;
}

/** The work of reading one OID of a request, and what has arrived for it. */
export class ObjectFetch implements Answer {
  readonly cells: Cell[] = [];
  readonly unreadable: string[] = [];
  readonly anomalies: Anomaly[] = [];
  complete = false;
  readAt: { first: number; last: number } | undefined;

  readonly oid: string;
  /** The OID of the request that this answers. */
  asked: string;
  /** The OID to put in the next request: `oid`, or one below it. */
  cursor: string;
  done = false;
  /** It is in a request that has not ended. */
  busy = false;
  rank: number = Rank.first;
  readonly isolation: Isolation;
  protected readonly log: SessionLog;
  protected readonly history: FetchHistory | undefined;
  #refusedAt: number | undefined;
  #seriesPerValue: number | undefined;
  #slowRowMillis = 0;

  constructor(oid: string, log: SessionLog, history: FetchHistory | undefined) {
    this.oid = oid;
    this.asked = oid;
    this.cursor = oid;
    this.log = log;
    this.history = history;
    this.#refusedAt = history?.refusedAt;
    this.isolation = new Isolation(history?.hangs ?? false, history?.refusedAt !== undefined);
  }

  /** The next request names this index. */
  moveTo(index: string): void {
    this.cursor = index === '' ? this.oid : `${this.oid}.${index}`;
  }

  get slowRowMillis(): number {
    return Math.max(this.#slowRowMillis, this.history?.slowRowMillis ?? 0);
  }

  noteSlowReply(millis: number): void {
    this.#slowRowMillis = Math.max(this.#slowRowMillis, millis);
  }

  get wasRefused(): boolean {
    return this.#refusedAt !== undefined && performance.now() < this.#refusedAt + REST_MILLIS;
  }

  /** Undefined when there is nothing to remember. */
  toHistory(rows = this.history?.rows): FetchHistory | undefined {
    const refusedAt =
      this.cells.length === 0 && (this.wasRefused || !this.complete) ? this.#refusedAt : undefined;
    const hangs = this.isolation.hangs && !this.complete;
    const slowRowMillis = this.#slowRowMillis;
    const isWorthKeeping = rows !== undefined || hangs || refusedAt !== undefined || slowRowMillis > 0;
    return isWorthKeeping ? { rows, hangs, slowRowMillis, refusedAt } : undefined;
  }

  finish(): void {
    this.done = true;
    this.complete = true;
    this.log.answered = true;
  }

  /** Ends it as incomplete, for a fault of the device that concerns this object alone. */
  fail(kind: string, detail: string): void {
    this.note(kind, detail);
    const message = `${this.log.address}, ${this.oid}: ${detail}; newer firmware may mend it`;
    this.abandon(new SnmpError('agent', message, { oid: this.oid }));
  }

  abandon(failure: SnmpError): void {
    this.done = true;
    this.log.failure = failure;
  }

  /** The device replied with an error to a request for this alone. */
  takeError(problem: string): void {
    this.fail('agent_error', `the agent answered with ${problem} when asked for ${this.cursor}`);
  }

  /** The device replied noSuchName to a request for this alone. */
  takeNoSuchName(): void {
    this.#refusedAt = performance.now();
    this.finish();
  }

  /** Counts a value against the conversation's limits, and ends the fetch if there is no room for it. */
  protected admit(index: string, valueBytes: number): boolean {
    const { log } = this;
    log.answered = true;
    this.#seriesPerValue ??= log.seriesPerValue?.(this.oid) ?? 1;
    log.bytes += this.#seriesPerValue * memoryCostOf(index, valueBytes);
    if (log.values >= log.valueLimit || log.bytes > log.byteLimit) {
      const [limit, unit] =
        log.values >= log.valueLimit ? [log.valueLimit, 'values'] : [log.byteLimit, 'bytes'];
      const detail = `more than the limit of ${limit} ${unit} in one scrape`;
      this.note('value_limit', detail);
      const advice = `walk less, or raise --snmp.max-${unit} unless the table is endless`;
      this.abandon(new SnmpError('limit', `${log.address} has ${detail}, reached in ${this.oid}; ${advice}`));
      return false;
    }
    log.values++;
    return true;
  }

  /** False when there was no room. */
  store(bytes: Buffer, varbind: Varbind, index: string): boolean {
    if (!this.admit(index, varbind.end - varbind.valueStart)) return false;
    const cell = readCell(bytes, varbind, index);
    if (cell === undefined) {
      this.unreadable.push(index);
      this.#noteValue('unreadable_value', 'could not be decoded', varbind, index);
      if (hasUnknownType(varbind)) this.log.count({ kind: 'unexpected-type' });
    } else {
      this.cells.push(cell);
      this.readAt ??= { first: this.log.lastReplyAt, last: 0 };
      this.readAt.last = this.log.lastReplyAt;
      if (wasRepaired(bytes, varbind))
        this.#noteValue('repaired_value', 'was wrongly encoded', varbind, index);
    }
    return true;
  }

  note(kind: string, detail: string): void {
    // The debug trace names each kind once for an object, however many rows have it.
    if (this.anomalies.at(-1)?.kind !== kind) this.log.trace?.(`anomaly ${kind} in ${this.oid}: ${detail}`);
    this.anomalies.push({ kind, detail });
  }

  #noteValue(kind: string, problem: string, { tag, valueStart, valueEnd }: Varbind, index: string): void {
    const form = tag === NO_VALUE ? 'missing' : `tag 0x${tag.toString(16)}, length ${valueEnd - valueStart}`;
    this.note(kind, `the value${index && ` at index ${index}`} (${form}) ${problem}`);
  }
}
