import { SMALLEST_MESSAGE_BYTES } from '../codec/message.ts';
import { type Pdu, Status } from '../codec/pdu.ts';
import type { Answer, ReadRequest, SnmpError, WalkOptions } from '../model.ts';
import { accessFailure, type Progress, silenceFailure, stoppedFailure } from '../session/failures.ts';
import { type Batch, messageBudget, planBatch } from './batch.ts';
import { ColumnWalk } from './column-walk.ts';
import { FetchQueue } from './fetch-queue.ts';
import { applyReply, isTooBig } from './reply.ts';
import { Request, type RequestOutcome, type WalkContext } from './request.ts';
import type { Sender } from './send-queue.ts';

/** Unanswered requests that end an object, or in a row end the walk. */
const MOST_SILENCES = 2;
/** How many fetches, beyond those that could fill it, are considered for a request. */
const LOOK_AHEAD = 100;

/** One `read`: keeps requests in flight until every fetch has ended. */
export class Walk implements Sender {
  readonly #context: WalkContext;
  readonly #options: WalkOptions;
  readonly #onEnd: (answers: ReadonlyMap<string, Answer>) => void;
  readonly #queue: FetchQueue;
  readonly #requests = new Set<Request>();
  #silencesInARow = 0;
  #lastReplyAt = performance.now();
  #ended = false;

  constructor(
    context: WalkContext,
    request: ReadRequest,
    options: WalkOptions,
    onEnd: (answers: ReadonlyMap<string, Answer>) => void,
  ) {
    this.#context = context;
    this.#options = options;
    this.#onEnd = onEnd;
    this.#queue = new FetchQueue(request, context.agent, context.log);
  }

  get isBackground(): boolean {
    return this.#context.isBackground;
  }

  /** Asks for another slot if there is work for one, or ends the walk if there is none at all. */
  proceed(): void {
    if (this.#ended) return;
    // Until the device is heard, a request frees its slot at the first timeout. That is for other scrapes only.
    const hasRoom = this.#context.log.heard || this.#requests.size < Math.min(2, this.maxInFlight());
    if (this.#queue.open.size === 0) this.#end();
    else if (hasRoom && this.#queue.hasIdle) this.#context.agent.queue.enqueue(this);
  }

  /** Notes where the next scrape should start, and says how far this one got. */
  onDeadline(): Progress {
    if (this.#context.log.heard) this.#queue.rotate();
    const hanging = [...this.#queue.open].find(({ isolation }) => isolation.hangs);
    return { valuesLeft: this.#queue.valuesLeft(), stuckAt: hanging?.oid };
  }

  /** Leaves every unfinished fetch incomplete. `proceed` then ends the walk. */
  abandon(failure: SnmpError): void {
    for (const fetch of this.#queue.open) if (!fetch.done) fetch.abandon(failure);
    this.#queue.tidy(this.#queue.open);
  }

  maxInFlight(): number {
    const { credentials, agent } = this.#context;
    const isDiscovering = credentials.version === 3 && !agent.engine;
    return credentials.version === 1 || isDiscovering ? 1 : agent.policy.maxInFlight(this.#options);
  }

  start(): void {
    const batch = this.#plan();
    if (batch === undefined) {
      this.#context.agent.queue.release();
      return;
    }
    for (const fetch of batch.fetches) fetch.busy = true;
    const request = new Request(this.#context, batch, this.#options, (outcome) => {
      this.#requests.delete(request);
      this.#settle(batch, outcome);
      this.proceed();
    });
    this.#requests.add(request);
    request.send();
    this.proceed();
  }

  #plan(): Batch | undefined {
    const { credentials, agent, log, deadline, isBackground } = this.#context;
    const mayBulk = credentials.version !== 1;
    const shortfall = agent.policy.shortfall(this.#options.maxValues);
    if (mayBulk && shortfall === 'getbulk')
      log.note('getbulk_failed', 'GETBULK does not work, so GETNEXT is used');
    else if (shortfall) log.note('size_limited', 'the device fails on requests of full size');
    const ready = this.#queue.ready(this.#options.maxValues + LOOK_AHEAD);
    if (ready[0] === undefined) return undefined;
    const { values, oidCharacters } = messageBudget(
      credentials.version === 3 ? (agent.maxMessageBytes ?? SMALLEST_MESSAGE_BYTES) : Infinity,
    );
    const isGuess = ready[0] instanceof ColumnWalk && !ready[0].isLengthKnown;
    const sizes = agent.policy.sizes(
      Math.min(this.#options.maxValues, values),
      deadline,
      isBackground,
      isGuess,
    );
    return planBatch(ready, {
      bulkValues: mayBulk ? sizes.bulkValues : 1,
      repetitions: sizes.repetitions,
      columns: sizes.columns,
      names: sizes.names,
      oidCharacters,
      nextColumns: this.#queue.isShortOfTime ? agent.policy.efficientSize : Infinity,
      share: this.#queue.isShortOfTime ? 1 : Math.ceil(this.#queue.peersOf(ready[0]) / this.maxInFlight()),
    });
  }

  #settle(batch: Batch, { asked, pdu, misses, millis }: RequestOutcome): void {
    for (const fetch of batch.fetches) fetch.busy = false;
    const wasMissed = pdu === undefined || asked.size < batch.size;
    // An object that hangs again and again says nothing about the device's limits. But a trial must end.
    const isKnownToHang =
      wasMissed &&
      batch.fetches.every(({ isolation }) => isolation.isSuspect) &&
      !this.#context.agent.policy.isTrial(batch);
    const mayHang = isKnownToHang || (wasMissed && this.#context.agent.policy.isProven(batch));
    if (pdu === undefined) this.#onSilence(asked);
    else this.#onReply(asked, pdu, isKnownToHang ? [] : misses);
    if (mayHang) for (const { isolation } of batch.fetches) isolation.onTimeout(batch, asked.size, millis);
    this.#queue.tidy(batch.fetches);
  }

  #onReply(asked: Batch, pdu: Pdu, misses: RequestOutcome['misses']): void {
    const { credentials, log } = this.#context;
    this.#silencesInARow = 0;
    this.#lastReplyAt = performance.now();
    this.#learn(asked, pdu, misses, applyReply(asked, pdu, log));
    const [fetch] = asked.fetches;
    if (pdu.status === Status.noSuchName && asked.size === 1 && fetch instanceof ColumnWalk && fetch.complete)
      this.#queue.endMibAt(fetch.cursor);
    if (pdu.status === Status.authorizationError && asked.size === 1 && !log.answered) {
      log.failure = accessFailure(log.address, credentials);
    }
    log.reportProgress();
    if (log.failure?.code === 'limit') this.abandon(log.failure);
  }

  #learn(asked: Batch, pdu: Pdu, misses: RequestOutcome['misses'], wasUseful: boolean): void {
    const { agent, log } = this.#context;
    const { policy } = agent;
    const before = log.trace && policy.describe(this.#options);
    // Agents refuse a size with any error, but these have other causes.
    const isRoutine =
      pdu.status === Status.authorizationError ||
      (pdu.status === Status.noSuchName && asked.operation !== 'GETBULK');
    if (wasUseful) policy.onValues(asked, this.#options);
    else if (!isRoutine) policy.onError(asked, isTooBig(pdu));
    policy.onRecovery(misses, asked);
    const after = log.trace && policy.describe(this.#options);
    if (after !== before) log.trace?.(`learned limits: ${after}`);
  }

  #onSilence({ fetches }: Batch): void {
    const { credentials, agent, log } = this.#context;
    if (!log.heard) {
      // Later reads of this scrape would only wait as long again.
      this.#context.stop(silenceFailure(log.address, credentials, log.hints));
      return;
    }
    const failure = stoppedFailure(log, { valuesLeft: this.#queue.valuesLeft(), stuckAt: fetches[0]?.oid });
    // On a lossy network, a fetch's first request did not wait in full.
    const most = MOST_SILENCES + (agent.policy.isLossy ? 1 : 0);
    for (const fetch of fetches) {
      fetch.isolation.onSilence();
      if (fetch.isolation.silences >= most) fetch.abandon(failure);
    }
    const isOverdue = performance.now() - this.#lastReplyAt >= this.#options.timeoutMillis;
    if (++this.#silencesInARow >= MOST_SILENCES && isOverdue) this.abandon(failure);
  }

  #end(): void {
    this.#ended = true;
    this.#context.agent.queue.withdraw(this);
    for (const request of this.#requests) request.cancel();
    this.#onEnd(this.#queue.close());
  }
}
