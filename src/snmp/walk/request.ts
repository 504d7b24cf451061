import { type Pdu, Status, statusName } from '../codec/pdu.ts';
import { type Credentials, SnmpError, type WalkOptions } from '../model.ts';
import type { Exchange } from '../session/exchange.ts';
import type { SessionLog } from '../session/session-log.ts';
import type { AgentState } from './agent-state.ts';
import { type Batch, shrinkBatch } from './batch.ts';
import { type Attempt, FULL_SIZE_ATTEMPTS, type Retry } from './policy.ts';
import type { Shape } from './size-limits.ts';
import type { Wait, Waits } from './waits.ts';

/** How long a reply that was cut after some values waits for a whole copy of itself. */
const CUT_REPLY_MILLIS = 5;

/** What the walks of one connection share. */
export interface WalkContext {
  readonly credentials: Credentials;
  readonly deadline: number;
  readonly isBackground: boolean;
  readonly agent: AgentState;
  readonly exchange: Exchange;
  readonly log: SessionLog;
  readonly waits: Waits;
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

/**
 * Asks for one batch until an attempt is answered, with the sizes and waits that the policy gives. Each attempt
 * is a message of its own, so a late answer is still understood, and its round trip is known.
 */
export class Request {
  readonly #context: WalkContext;
  readonly #batch: Batch;
  readonly #options: WalkOptions;
  readonly #onEnd: (outcome: RequestOutcome) => void;
  /** Starts with those that an earlier request left. */
  readonly #tried: Shape[];
  readonly #startedAt = performance.now();
  #attempts = 0;
  #wait: Wait | undefined;
  #slotWait: Wait | undefined;
  /** Takes the reply that was cut short, if no whole one follows. */
  #useCutReply: (() => void) | undefined;
  #hasSlot = true;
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
    this.#tried = context.agent.policy.onStart(batch);
  }

  send(): void {
    const { agent, exchange, log, deadline } = this.#context;
    const { acceptAnySource, retries } = this.#options;
    const misses = this.#tried.slice();
    const size = agent.policy.sizeAfter(misses.length, this.#batch);
    const asked = size < this.#batch.size ? shrinkBatch(this.#batch, size) : this.#batch;
    const oids = asked.fetches.map(({ cursor }) => cursor);
    const slowRowMillis = Math.max(0, ...asked.fetches.map((fetch) => fetch.slowRowMillis));
    const attempt = agent.policy.onSend(asked, agent.queue.inFlight, slowRowMillis);
    const isRepeat = this.#batch.fetches.some(({ isolation }) => isolation.silences > 0);
    const retry = { earlier: this.#attempts++, deadline, heard: log.heard, isRepeat };
    const waitMillis = agent.policy.waitMillis(attempt, this.#options, retry);
    const check = (): void => {
      const left = agent.policy.waitStartsAt(attempt, retry) + waitMillis - performance.now();
      if (this.#useCutReply !== undefined) this.#useCutReply();
      else if (left >= 1) this.#after(Math.min(left, waitMillis), check);
      else this.#onTimeout(asked, attempt, { ...retry, heard: log.heard });
    };
    this.#tried.push(attempt);
    this.#after(waitMillis, check);
    exchange.send({
      question: { operation: asked.operation, oids, repetitions: asked.repetitions },
      acceptAnySource,
      hearStrangers: acceptAnySource || (!log.heard && (misses.length > 0 || retries === 0)),
      onOutcome: (pdu, roundTripMillis) => {
        if (pdu instanceof SnmpError) {
          if (!this.#ended) this.#context.stop(pdu);
        } else if (!pdu.torn) {
          this.#onReply(asked, attempt, pdu, roundTripMillis, misses);
        } else if (!this.#ended) {
          this.#useCutReply = () => this.#onReply(asked, attempt, pdu, roundTripMillis, misses);
          if (pdu.varbinds.length > 0 || pdu.status !== Status.noError) this.#after(CUT_REPLY_MILLIS, check);
        }
      },
    });
  }

  cancel(): void {
    if (this.#ended) return;
    this.#end();
    this.#leaveMisses(this.#tried.slice(0, -1));
    this.#releaseSlot();
  }

  #after(millis: number, action: () => void): void {
    this.#context.waits.cancel(this.#wait);
    this.#wait = this.#context.waits.after(millis, action);
  }

  #onReply(
    asked: Batch,
    attempt: Attempt,
    pdu: Pdu,
    roundTripMillis: number,
    misses: readonly Shape[],
  ): void {
    const { agent, log } = this.#context;
    const { status, varbinds } = pdu;
    const slowRowMillis = agent.policy.onReply(attempt, roundTripMillis, varbinds.length, this.#options);
    if (this.#ended) return;
    if (slowRowMillis > 0) for (const fetch of asked.fetches) fetch.noteSlowReply(slowRowMillis);
    log.heard = true;
    log.trace?.(describe(asked, status ? statusName(status) : `${varbinds.length} values`, attempt));
    this.#conclude(asked, pdu, misses);
  }

  #onTimeout(asked: Batch, attempt: Attempt, retry: Retry): void {
    const { agent, exchange, log } = this.#context;
    const willRetry = this.#attempts <= this.#options.retries;
    log.trace?.(describe(asked, willRetry ? 'no answer, so retrying' : 'no answer', attempt));
    agent.policy.onTimeout(attempt, retry);
    if (!log.heard) exchange.doubtEngine();
    if (!willRetry) {
      this.#leaveMisses(this.#tried);
      this.#conclude(asked, undefined, this.#tried);
      return;
    }
    log.count({ kind: 'retried' });
    this.send();
    // A scrape with wrong credentials must not keep the device from those with the right ones.
    if (!log.heard) this.#releaseSlot();
    // The last wait is long, and an object that hangs must not keep the others waiting that long.
    else if (this.#attempts > Math.max(FULL_SIZE_ATTEMPTS, this.#options.retries) && !this.#ended)
      this.#slotWait = this.#context.waits.after(agent.policy.patienceMillis, () => this.#stepAside());
  }

  #stepAside(): void {
    const { policy } = this.#context.agent;
    const isolation = this.#batch.fetches[0]?.isolation;
    isolation?.onHang();
    if (this.#batch.size === 1) policy.onHang();
    // If this request's size has left the agent deaf, the next must not do the same.
    if (!policy.isProven(this.#batch) && !isolation?.isSuspect) policy.onGiveUp(this.#tried);
    this.#releaseSlot();
  }

  #conclude(asked: Batch, pdu: Pdu | undefined, misses: readonly Shape[]): void {
    this.#end();
    const outcome = { asked, pdu, misses, millis: performance.now() - this.#startedAt };
    this.#releaseSlot(this.#onEnd.bind(undefined, outcome));
  }

  #end(): void {
    this.#ended = true;
    this.#context.waits.cancel(this.#wait);
    this.#context.waits.cancel(this.#slotWait);
  }

  /** Size is not the trouble if even one value went unanswered, or if the credentials may be wrong. */
  #leaveMisses(misses: readonly Shape[]): void {
    const { agent, log } = this.#context;
    const mayBeSize = (log.heard ? misses : this.#tried).every(({ size }) => size > 1);
    if (mayBeSize && (log.heard || !agent.policy.isProven(this.#batch))) agent.policy.onGiveUp(misses);
  }

  #releaseSlot(settle?: () => void): void {
    const hadSlot = this.#hasSlot;
    this.#hasSlot = false;
    if (hadSlot) this.#context.agent.queue.release(settle);
    else settle?.();
  }
}

function describe({ operation, fetches, repetitions }: Batch, result: string, attempt: Attempt): string {
  const others = fetches.length > 1 ? ` and ${fetches.length - 1} more` : '';
  const rows = operation === 'GETBULK' ? `, ${repetitions} rows` : '';
  const millis = (performance.now() - attempt.sentAt).toFixed(1);
  return `${operation} ${fetches[0]?.oid}${others}${rows}: ${result} (${millis} ms), ${attempt.inFlight} in flight`;
}
