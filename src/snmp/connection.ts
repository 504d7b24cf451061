import { LONGEST_TIMER_MILLIS } from '../common/duration.ts';
import { codeOf } from '../common/errors.ts';
import {
  type Anomaly,
  type Answer,
  type Connection,
  type ConnectionStats,
  type ConnectOptions,
  type ReadRequest,
  SnmpError,
  type WalkOptions,
} from './model.ts';
import { Exchange } from './session/exchange.ts';
import { deadlineFailure, networkFailure, silenceFailure } from './session/failures.ts';
import type { SessionLog } from './session/session-log.ts';
import type { Transport, TransportListener } from './transport/transport.ts';
import type { AgentState } from './walk/agent-state.ts';
import type { WalkContext } from './walk/request.ts';
import { Waits } from './walk/waits.ts';
import { Walk } from './walk/walk.ts';

/** Calls `onEnd` at the deadline or when the caller goes, unless the function that it returns is called first. */
export function watchEnd(
  { deadline, signal }: ConnectOptions,
  onEnd: (aborted: boolean) => void,
): () => void {
  const end = (): void => onEnd(signal.aborted);
  const millis = signal.aborted ? 0 : Math.max(0, Math.ceil(deadline - performance.now()));
  const timer = setTimeout(end, Math.min(millis, LONGEST_TIMER_MILLIS));
  signal.addEventListener('abort', end);
  return () => {
    clearTimeout(timer);
    signal.removeEventListener('abort', end);
  };
}

export function abortedFailure(): SnmpError {
  return new SnmpError('aborted', 'the scrape was cancelled');
}

/** Made once, since every scrape ends with it and a stack trace is costly. */
const CLOSED = abortedFailure();

export class DeviceConnection implements Connection, TransportListener {
  readonly #context: WalkContext;
  readonly #walks = new Set<Walk>();
  readonly #unwatch: () => void;
  readonly #onClose: (cause: SnmpError) => void;
  readonly #transport: Transport;
  readonly #endScrape: (() => void) | undefined;
  #stopped: SnmpError | undefined;
  #failOpening: ((failure: SnmpError) => void) | undefined;

  constructor(
    options: ConnectOptions,
    transport: Transport,
    agent: AgentState,
    log: SessionLog,
    onClose: (cause: SnmpError) => void,
  ) {
    const { credentials, deadline, isBackground = false } = options;
    const exchange = new Exchange(transport, credentials, agent, log);
    this.#context = {
      credentials,
      deadline,
      isBackground,
      agent,
      exchange,
      log,
      waits: new Waits(),
      stop: (failure) => this.#stop(failure),
    };
    this.#transport = transport;
    this.#onClose = onClose;
    this.#endScrape = isBackground ? undefined : agent.queue.beginScrape();
    this.#unwatch = watchEnd(options, (aborted) =>
      this.#stop(aborted ? abortedFailure() : this.#lateFailure()),
    );
  }

  get address(): string {
    return this.#context.log.address;
  }

  get stats(): ConnectionStats {
    return { ...this.#context.log.stats };
  }

  get answered(): boolean {
    return this.#context.log.answered;
  }

  get failure(): SnmpError | undefined {
    return this.#context.log.failure;
  }

  get anomalies(): readonly Anomaly[] {
    return this.#context.log.anomalies;
  }

  open(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#failOpening = reject;
      this.#transport.open(this).then(resolve, (error) => this.#stop(networkFailure(this.address, error)));
    });
  }

  read(request: ReadRequest, options: WalkOptions): Promise<ReadonlyMap<string, Answer>> {
    this.#context.log.seriesPerValue = options.seriesPerValue;
    return new Promise((resolve) => {
      const walk = new Walk(this.#context, request, options, (answers) => {
        this.#walks.delete(walk);
        resolve(answers);
      });
      this.#walks.add(walk);
      if (this.#stopped !== undefined) walk.abandon(this.#stopped);
      walk.proceed();
    });
  }

  close(): void {
    this.#stop(CLOSED);
  }

  onMessage(bytes: Buffer, stranger?: string): void {
    if (this.#stopped === undefined) this.#context.exchange.receive(bytes, stranger);
  }

  onError(error: unknown): void {
    const { log } = this.#context;
    log.hints.networkError = error;
    // An agent that has answered may only be restarting, and a broken stream can be opened again.
    const mayPass = log.heard || ['ECONNRESET', 'EPIPE', 'ENOBUFS'].includes(codeOf(error) ?? '');
    if (!mayPass) this.#stop(networkFailure(log.address, error));
  }

  #lateFailure(): SnmpError {
    const { credentials, log } = this.#context;
    if (!log.heard) return silenceFailure(log.address, credentials, log.hints);
    const walks = [...this.#walks].map((walk) => walk.onDeadline());
    const valuesLeft = walks.reduce((sum, walk) => sum + walk.valuesLeft, 0);
    const stuckAt = walks.find((walk) => walk.stuckAt)?.stuckAt;
    return deadlineFailure(log, { valuesLeft, stuckAt });
  }

  #stop(failure: SnmpError): void {
    if (this.#stopped !== undefined) return;
    this.#stopped = failure;
    this.#failOpening?.(failure);
    this.#unwatch();
    const walks = [...this.#walks];
    if (walks.length > 0) this.#context.log.trace?.(`stopped: ${failure.message}`);
    // All are marked first, or the slots that one hands back would start requests of the next.
    for (const walk of walks) walk.abandon(failure);
    for (const walk of walks) walk.proceed();
    this.#context.exchange.close();
    this.#context.waits.close();
    this.#context.agent.compact();
    this.#endScrape?.();
    this.#onClose(failure);
  }
}
