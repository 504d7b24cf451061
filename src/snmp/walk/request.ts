import { LONGEST_TIMER_MILLIS } from '../../common/duration.ts';
import { type Pdu, statusName } from '../codec/pdu.ts';
import { type Credentials, SnmpError, type WalkOptions } from '../model.ts';
import type { Exchange } from '../session/exchange.ts';
import type { SessionLog } from '../session/session-log.ts';
import type { AgentState } from './agent-state.ts';
import { type Batch, shrinkBatch } from './batch.ts';
import type { Shape } from './limits.ts';

/** What the walks of one connection share. */
export interface WalkContext {
  readonly credentials: Credentials;
  readonly deadline: number;
  readonly agent: AgentState;
  readonly exchange: Exchange;
  readonly log: SessionLog;
  /** Ends every walk, now and later. */
  stop(failure: SnmpError): void;
}

export interface RequestOutcome {
  /** What was answered, or else asked last. It may be only the start of the batch. */
  readonly asked: Batch;
  readonly pdu: Pdu | undefined;
  /** The attempts before it, which went unanswered. */
  readonly misses: readonly Shape[];
  /** From the first attempt. */
  readonly millis: number;
}

/** One silence is taken for loss. After two the request shrinks to a quarter, and then to one value. */
const FULL_SIZE_ATTEMPTS = 2;

/**
 * Asks for one batch until an attempt is answered. Each attempt is a message of its own, so a late answer
 * is still understood, and its round trip is known. It holds one of the device's turns meanwhile.
 */
export class Request {
  readonly #context: WalkContext;
  readonly #batch: Batch;
  readonly #options: WalkOptions;
  readonly #onEnd: (outcome: RequestOutcome) => void;
  /** Starts with those that an earlier request left. */
  readonly #tried: Shape[] = [];
  readonly #startedAt = performance.now();
  #attempts = 0;
  #timer: NodeJS.Timeout | undefined;
  #turnTimer: NodeJS.Timeout | undefined;
  #hasTurn = true;
  #ended = false;

  constructor(
    context: WalkContext,
    batch: Batch,
    options: WalkOptions,
    onEnd: (outcome: RequestOutcome) => void,
  ) {
    this.#context = context;
    this.#batch = batch;
    this.#options = options;
    this.#onEnd = onEnd;
  }

  start(): void {
    const { limits } = this.#context.agent;
    if (limits.misses[0]?.operation === this.#batch.operation) {
      this.#tried.push(...limits.misses);
      limits.misses = [];
    }
    this.#attempt();
  }

  cancel(): void {
    if (this.#ended) return;
    this.#end();
    this.#leaveMisses(this.#tried.slice(0, -1));
    this.#releaseTurn();
  }

  #attempt(): void {
    const { exchange, log } = this.#context;
    const misses = [...this.#tried];
    const asked = this.#sized(misses.length);
    const { operation, size, repetitions } = asked;
    const { acceptAnySource, retries } = this.#options;
    const oids = asked.fetches.map(({ cursor }) => cursor);
    const sentAt = performance.now();
    this.#tried.push({ operation, size, repetitions });
    // An answer that is already waiting must be read first, or a busy event loop would look like loss.
    this.#timer = setTimeout(
      () => setImmediate(() => this.#onSilence(asked, sentAt)),
      this.#waitMillis(sentAt),
    );
    this.#attempts++;
    exchange.send({
      question: { operation, oids, repetitions },
      acceptAnySource,
      hearStrangers: acceptAnySource || (!log.heard && (misses.length > 0 || retries === 0)),
      onOutcome: (outcome) => {
        if (this.#ended) return;
        if (outcome instanceof SnmpError) this.#context.stop(outcome);
        else this.#onReply(asked, outcome, misses, sentAt);
      },
    });
  }

  #sized(misses: number): Batch {
    if (misses < FULL_SIZE_ATTEMPTS) return this.#batch;
    const most =
      this.#batch.operation === 'GETBULK' ? this.#context.agent.limits.repetitions.value : Infinity;
    const quarter = Math.min(Math.ceil(this.#batch.size / 4), most);
    return shrinkBatch(this.#batch, misses === FULL_SIZE_ATTEMPTS ? quarter : 1);
  }

  #waitMillis(now: number): number {
    const { timeoutMillis, retries } = this.#options;
    const left = retries - this.#attempts;
    // Where packets get lost, a second request does more good than a long wait. That one waits in full.
    const isFinal =
      !this.#context.agent.limits.lossy || this.#batch.fetches.some(({ silences }) => silences > 0);
    if (left <= 0 && (isFinal || !this.#context.log.heard))
      return Math.min(timeoutMillis, LONGEST_TIMER_MILLIS);
    // Every attempt gets a share of the time, and one share is kept for the rest of the walk.
    const share = (this.#context.deadline - now) / (Math.min(left, 3) + 2);
    const patience = this.#context.agent.patienceMillis;
    // If every attempt went out early, an outage of a second or two would fail the whole scrape.
    const isLastChance = left === 1 && this.#attempts >= FULL_SIZE_ATTEMPTS && !this.#context.log.heard;
    // Near the deadline, resending sooner than the device can answer would only flood it.
    const wait =
      patience === undefined
        ? share
        : Math.max(patience / 2, isLastChance ? share : Math.min(share, patience * 2 ** this.#attempts));
    return Math.max(1, Math.ceil(Math.min(timeoutMillis, wait, LONGEST_TIMER_MILLIS)));
  }

  #onReply(asked: Batch, pdu: Pdu, misses: readonly Shape[], sentAt: number): void {
    const { agent, log } = this.#context;
    const { status, varbinds } = pdu;
    if (this.#attempts > 1) agent.limits.timedOut();
    log.heard = true;
    log.trace?.(describe(asked, status ? statusName(status) : `${varbinds.length} values`, sentAt));
    this.#conclude(asked, pdu, misses);
  }

  #onSilence(asked: Batch, sentAt: number): void {
    if (this.#ended) return;
    const { agent, exchange, log } = this.#context;
    const willRetry = this.#attempts <= this.#options.retries;
    log.trace?.(describe(asked, willRetry ? 'no answer, so retrying' : 'no answer', sentAt));
    if (log.heard) agent.limits.timedOut();
    else exchange.doubtEngine();
    if (!willRetry) {
      this.#leaveMisses(this.#tried);
      this.#conclude(asked, undefined, this.#tried);
      return;
    }
    log.count({ kind: 'retried' });
    this.#attempt();
    // A scrape with wrong credentials must not keep the device from those with the right ones.
    if (!log.heard) this.#releaseTurn();
    // The last wait is long, and an object that hangs must not keep the others waiting that long.
    else if (this.#attempts > Math.max(FULL_SIZE_ATTEMPTS, this.#options.retries) && !this.#ended)
      this.#turnTimer = setTimeout(() => this.#stepAside(), agent.patienceMillis);
  }

  #stepAside(): void {
    const { limits } = this.#context.agent;
    const [head] = this.#batch.fetches;
    if (head !== undefined) head.hangs = true;
    if (this.#batch.size === 1) limits.foundHang();
    // If this request's size has left the agent deaf, the next must not do the same.
    if (!limits.isProven(this.#batch) && head?.suspicions === 0) limits.misses = this.#tried;
    this.#releaseTurn();
  }

  #conclude(asked: Batch, pdu: Pdu | undefined, misses: readonly Shape[]): void {
    this.#end();
    this.#onEnd({ asked, pdu, misses, millis: performance.now() - this.#startedAt });
    this.#releaseTurn();
  }

  #end(): void {
    this.#ended = true;
    clearTimeout(this.#timer);
    clearTimeout(this.#turnTimer);
  }

  /** If even one value went unanswered, size is not the trouble, and there is nothing to go on from. */
  #leaveMisses(misses: readonly Shape[]): void {
    if (misses.length > 0 && misses.every(({ size }) => size > 1)) this.#context.agent.limits.misses = misses;
  }

  #releaseTurn(): void {
    if (!this.#hasTurn) return;
    this.#hasTurn = false;
    this.#context.agent.release();
  }
}

function describe({ operation, fetches, repetitions }: Batch, result: string, sentAt: number): string {
  const others = fetches.length > 1 ? ` and ${fetches.length - 1} more` : '';
  const rows = operation === 'GETBULK' ? `, ${repetitions} rows` : '';
  return `${operation} ${fetches[0]?.oid}${others}${rows}: ${result} (${(performance.now() - sentAt).toFixed(1)} ms)`;
}
