import { type Pdu, Status } from '../codec/pdu.ts';
import { type Reading, type ReadRequest, SnmpError, type WalkOptions } from '../model.ts';
import { accessFailure, silenceFailure } from '../session/failures.ts';
import type { Sender } from './agent-state.ts';
import { type Batch, planBatch } from './batch.ts';
import { ColumnWalk } from './column-walk.ts';
import { FetchQueue } from './fetch-queue.ts';
import { applyReply, isTooBig } from './reply.ts';
import { Request, type RequestOutcome, type WalkContext } from './request.ts';

/** Unanswered requests that end an object, or in a row end the walk. */
const MOST_SILENCES = 2;

/** One `read`: keeps requests in flight until every fetch has ended. */
export class Walk implements Sender {
  readonly #context: WalkContext;
  readonly #options: WalkOptions;
  readonly #onEnd: (readings: ReadonlyMap<string, Reading>) => void;
  readonly #queue: FetchQueue;
  readonly #requests = new Set<Request>();
  #silencesInARow = 0;
  #lastReplyAt = performance.now();
  #ended = false;

  constructor(
    context: WalkContext,
    request: ReadRequest,
    options: WalkOptions,
    onEnd: (readings: ReadonlyMap<string, Reading>) => void,
  ) {
    this.#context = context;
    this.#options = options;
    this.#onEnd = onEnd;
    this.#queue = new FetchQueue(request, context.agent, context.log);
  }

  /** Asks for another turn if there is work for one, or ends the walk if there is none at all. */
  proceed(): void {
    if (this.#ended) return;
    this.#queue.tidy();
    const { open } = this.#queue;
    // Until the device is heard, requests give up their turns early, but only for the sake of other scrapes.
    const hasRoom = this.#context.log.heard || this.#requests.size < this.maxInFlight();
    if (open.length === 0) this.#end();
    else if (hasRoom && open.some((fetch) => !fetch.busy)) this.#context.agent.enqueue(this);
  }

  /** Leaves every unfinished fetch incomplete. `proceed` then ends the walk. */
  abandon(failure: SnmpError): void {
    for (const fetch of this.#queue.open) if (!fetch.done) fetch.abandon(failure);
  }

  maxInFlight(): number {
    const { credentials, agent } = this.#context;
    const isNew = agent.patienceMillis === undefined || (credentials.version === 3 && !agent.engine);
    return credentials.version === 1 || isNew || agent.limits.serial ? 1 : this.#options.maxInFlight;
  }

  start(): void {
    const batch = this.#plan();
    if (batch === undefined) {
      this.#context.agent.release();
      return;
    }
    for (const fetch of batch.fetches) fetch.busy = true;
    const request = new Request(this.#context, batch, this.#options, (outcome) => {
      this.#requests.delete(request);
      this.#settle(batch, outcome);
      this.proceed();
    });
    this.#requests.add(request);
    request.start();
    this.proceed();
  }

  #plan(): Batch | undefined {
    const { credentials, agent, log } = this.#context;
    const { all, bulk, columns, names, repetitions } = agent.limits;
    const mayBulk = credentials.version !== 1;
    if (mayBulk && bulk.isConfirmed && bulk.value === 1)
      log.note('getbulk_failed', 'GETBULK does not work, so GETNEXT is used');
    else if (all.some((limit) => limit.isConfirmed && limit.value < this.#options.maxValues))
      log.note('size_limited', 'the device fails on requests of full size');
    return planBatch(this.#queue.ready(), {
      names: Math.min(this.#options.maxValues, names.value),
      bulkValues: mayBulk ? Math.min(this.#options.maxValues, bulk.value) : 1,
      columns: columns.value,
      repetitions: repetitions.value,
      share: Math.ceil(this.#queue.open.length / this.maxInFlight()),
    });
  }

  #settle(batch: Batch, outcome: RequestOutcome): void {
    const { asked, pdu, misses } = outcome;
    const { limits } = this.#context.agent;
    for (const fetch of batch.fetches) fetch.busy = false;
    // An object that hangs again and again says nothing about the device's limits.
    const isKnownToHang = batch.fetches.every(({ suspicions }) => suspicions > 0);
    const mayHang =
      (isKnownToHang || limits.isProven(batch)) && (pdu === undefined || asked.size < batch.size);
    if (pdu === undefined) this.#onSilence(asked);
    else this.#onReply(asked, pdu, isKnownToHang && mayHang ? [] : misses);
    if (mayHang) this.#setApart(batch, outcome);
  }

  /** Whatever the agent hangs on is in this batch, so each of its fetches is now asked for by itself. */
  #setApart({ operation, fetches }: Batch, { asked, millis }: RequestOutcome): void {
    for (const fetch of fetches) {
      fetch.suspect(millis);
      fetch.hangs ||= fetches.length === 1;
      fetch.alone ||= operation === 'GETBULK';
      if (operation !== 'GETBULK') fetch.cap = Math.ceil(fetches.length / 4);
      else if (fetches.length === 1) fetch.cap = asked.size;
    }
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
    const { limits } = agent;
    const before = log.trace && limits.describe(this.#options.maxValues);
    // Agents refuse a size with any error, but these have other causes.
    const isRoutine =
      pdu.status === Status.authorizationError ||
      (pdu.status === Status.noSuchName && asked.operation !== 'GETBULK');
    if (wasUseful) limits.answered(asked, this.#options.maxValues);
    else if (asked.size > 1 && (isTooBig(pdu) || !(isRoutine || limits.isProven(asked))))
      limits.refused(asked, isTooBig(pdu));
    limits.ignored(misses, asked);
    const after = log.trace && limits.describe(this.#options.maxValues);
    if (after !== before) log.trace?.(`learned limits: ${after}`);
  }

  #onSilence({ fetches }: Batch): void {
    const { credentials, agent, log } = this.#context;
    if (!log.heard) {
      this.abandon(silenceFailure(log.address, credentials, log.hints));
      return;
    }
    const advice = 'check the device and the network for load, or raise timeout and retries';
    const failure = new SnmpError(
      'timeout',
      `timeout: ${log.address} stopped answering at ${fetches[0]?.oid}; ${advice}`,
    );
    // On a lossy network, a fetch's first request did not wait in full.
    const most = MOST_SILENCES + (agent.limits.lossy ? 1 : 0);
    for (const fetch of fetches) if (++fetch.silences >= most) fetch.abandon(failure);
    const isOverdue = performance.now() - this.#lastReplyAt >= this.#options.timeoutMillis;
    if (++this.#silencesInARow >= MOST_SILENCES && isOverdue) this.abandon(failure);
  }

  #end(): void {
    this.#ended = true;
    this.#context.agent.withdraw(this);
    for (const request of this.#requests) request.cancel();
    this.#onEnd(this.#queue.close());
  }
}
