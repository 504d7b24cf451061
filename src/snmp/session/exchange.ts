import { Tag } from '../codec/ber.ts';
import {
  type Engine,
  Flag,
  type Message,
  readMessage,
  SMALLEST_MESSAGE_BYTES,
  type UserMessage,
} from '../codec/message.ts';
import type { NetSnmpUser } from '../codec/net-snmp.ts';
import { nameOf, type Pdu } from '../codec/pdu.ts';
import { type Credentials, SnmpError } from '../model.ts';
import type { Transport } from '../transport/transport.ts';
import { EngineClock, isStale } from '../usm/engine-clock.ts';
import { toNetSnmpUser } from '../usm/usm.ts';
import { clockFailure, DROPPED, reportFailure } from './failures.ts';
import type { Question } from './question.ts';
import { RequestWriter, type SentRequest } from './request-writer.ts';
import type { SessionLog } from './session-log.ts';
import { identify, isCutId, type ReplyProblem, verifyUserReply } from './verify-reply.ts';

/** Reports that one attempt may meet: one for discovery, one for the clock, and both again after a reboot. */
const MOST_REPORTS = 4;

/** What an exchange uses and learns of its agent, which outlasts the connection. */
export interface KnownAgent {
  engine: EngineClock | undefined;
  /** Its msgMaxSize, on SNMPv3. */
  maxMessageBytes: number | undefined;
}

export interface Outgoing {
  readonly question: Question;
  readonly acceptAnySource: boolean;
  /** Look out for replies from elsewhere, if only to name them as the cause of a failure. */
  readonly hearStrangers: boolean;
  /** Called however late, and again only after a reply that was cut short. An error ends the conversation. */
  onOutcome(outcome: Pdu | SnmpError, roundTripMillis: number): void;
}

interface Sent {
  readonly attempt: Outgoing;
  /** How often it has been sent again with what the agent said of its engine. */
  readonly reports: number;
  readonly request: SentRequest;
  readonly at: number;
}

/** Sends single messages, and pairs each with its verified reply. It never resends for silence. */
export class Exchange {
  readonly #transport: Transport;
  readonly #credentials: Credentials;
  readonly #user: NetSnmpUser | undefined;
  readonly #agent: KnownAgent;
  readonly #log: SessionLog;
  readonly #sent = new Map<number, Sent>();
  readonly #writer: RequestWriter;
  /** What an unsigned report says stays in this conversation. */
  #engine: EngineClock | undefined;
  #trustsMemory = true;

  constructor(transport: Transport, credentials: Credentials, agent: KnownAgent, log: SessionLog) {
    this.#transport = transport;
    this.#credentials = credentials;
    this.#user = credentials.version === 3 ? toNetSnmpUser(credentials) : undefined;
    this.#writer = new RequestWriter(credentials);
    this.#agent = agent;
    this.#log = log;
  }

  send(attempt: Outgoing): void {
    this.#transmit(attempt, 0);
  }

  /** Silence may mean that the remembered engine has been replaced, so the next request discovers it anew. */
  doubtEngine(): void {
    this.#trustsMemory = false;
  }

  receive(bytes: Buffer, stranger: string | undefined): void {
    const reply = readMessage(bytes);
    const identity = reply && identify(reply);
    if (reply === undefined || identity === undefined) {
      if (stranger === undefined) this.#drop('malformed');
      return;
    }
    const sent =
      this.#sent.get(identity.id) ??
      [...this.#sent.values()].find(({ request }) => isCutId(identity.id, request.id));
    if (sent === undefined) {
      if (stranger === undefined)
        this.#log.note('stray_reply', 'a reply was repeated, or answered no request');
      return;
    }
    if (stranger !== undefined && !sent.attempt.acceptAnySource) {
      this.#log.hints.stranger = stranger;
      this.#log.note('reply_from_elsewhere', `a reply from ${stranger} was ignored`);
      return;
    }
    if (sent.request.id !== identity.id)
      this.#log.note('request_id_cut', 'the agent cuts request ids to 16 bits');
    const verified = this.#verify(reply, identity.pdu, sent.request);
    if (typeof verified === 'string') this.#drop(verified);
    else this.#accept(reply, verified, sent);
  }

  close(): void {
    this.#sent.clear();
    this.#transport.close();
  }

  #transmit(attempt: Outgoing, reports: number): void {
    const engine = this.#engine ?? (this.#trustsMemory ? this.#agent.engine : undefined);
    const request = this.#writer.write(attempt.question, this.#user && engine?.now());
    if (request === undefined) {
      attempt.onOutcome(
        new SnmpError('agent', `a request for ${attempt.question.oids[0]} could not be encoded`),
        0,
      );
      return;
    }
    this.#sent.set(request.id, { attempt, reports, request, at: performance.now() });
    this.#log.count({ kind: 'sent' });
    this.#transport.send(request.bytes, attempt.hearStrangers);
  }

  #verify(reply: Message, pdu: Pdu | undefined, { message, scope }: SentRequest): Pdu | ReplyProblem {
    // The community is not compared: agents rewrite it, as from `public@10` to `public`.
    if (message === undefined) return pdu ?? 'malformed';
    if (reply.version !== 3 || this.#user === undefined) return 'wrong-level';
    return verifyUserReply(reply, message, scope, this.#user);
  }

  #drop(problem: ReplyProblem): void {
    this.#log.hints.dropped = problem;
    this.#log.note(problem === 'malformed' ? 'malformed_reply' : 'insecure_reply', DROPPED[problem]);
  }

  #accept(reply: Message, pdu: Pdu, sent: Sent): void {
    const isReport = pdu.tag === Tag.report && reply.version === 3;
    if (pdu.tag !== Tag.response && !isReport) {
      this.#log.count({ kind: 'unexpected-type' });
      this.#drop('malformed');
      return;
    }
    // A whole copy may follow one that was cut short.
    if (isReport || !pdu.torn) this.#sent.delete(sent.request.id);
    const millis = performance.now() - sent.at;
    this.#log.count({ kind: 'answered', seconds: millis / 1000 });
    if (reply.version === 3 && sent.request.message !== undefined)
      this.#acceptFromEngine(reply, pdu, sent, sent.request.message.engine);
    else sent.attempt.onOutcome(pdu, millis);
  }

  #acceptFromEngine(
    { engine, flags, maxSize }: UserMessage,
    pdu: Pdu,
    { attempt, reports, at }: Sent,
    assumed: Engine,
  ): void {
    const isReport = pdu.tag === Tag.report;
    const millis = performance.now() - at;
    const refusal = isReport ? this.#readReport(pdu, engine, assumed) : undefined;
    this.#engine = new EngineClock(engine, this.#engine);
    if (refusal !== undefined) {
      attempt.onOutcome(refusal, millis);
    } else if (!isReport && !(flags & Flag.auth && isStale(engine, assumed))) {
      this.#agent.engine = this.#engine;
      // A size below the range of RFC 3412 is a mistake, and says nothing.
      this.#agent.maxMessageBytes = maxSize >= SMALLEST_MESSAGE_BYTES ? maxSize : Infinity;
      attempt.onOutcome(pdu, millis);
    } else if (reports >= MOST_REPORTS) {
      attempt.onOutcome(clockFailure(this.#log.address), millis);
    } else {
      if (reports === 0 && assumed.id.length > 0)
        this.#log.note('engine_changed', "the agent's engine ID, boot count or clock changed");
      this.#transmit(attempt, reports + 1);
    }
  }

  #readReport(pdu: Pdu, engine: Engine, assumed: Engine): SnmpError | undefined {
    if (this.#credentials.version !== 3) return undefined;
    const [counter] = pdu.varbinds;
    const isDiscovery = assumed.id.length === 0;
    this.#log.hints.discovered = true;
    this.#log.trace?.(isDiscovery ? 'discovered the SNMPv3 engine' : 'the agent sent a report');
    // Agents differ in the counter that they name for an engine ID that is not theirs, and any gives the right one.
    const isOtherEngine = engine.id.length > 0 && !engine.id.equals(assumed.id);
    if (isDiscovery || isOtherEngine || counter === undefined) return undefined;
    return reportFailure(nameOf(pdu.bytes, counter), this.#log.address, this.#credentials);
  }
}
