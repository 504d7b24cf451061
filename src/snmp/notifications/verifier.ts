/** Decides what a datagram on the trap port is, and what to answer. It does no I/O. */

import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { Tag } from '../codec/ber.ts';
import {
  type CommunityMessage,
  type Engine,
  encodeMessage,
  Flag,
  readMessage,
  type UserMessage,
} from '../codec/message.ts';
import { encodeEmptyPdu } from '../codec/pdu.ts';
import { reseal } from '../usm/usm.ts';
import { Acknowledger } from './acknowledger.ts';
import { findCommunity, findUser, type Unsealed } from './credentials.ts';
import type { Notification, NotificationContent, ReceiveResult, Refusal, TrapAuth } from './model.ts';
import { isNotificationPdu, readNotification, responseTo } from './pdu.ts';
import { LARGEST_DATAGRAM, Reports } from './reports.ts';
import { isInOwnWindow, SenderClocks } from './sender-clocks.ts';

export interface VerifierSettings {
  readonly auths: readonly TrapAuth[];
  readonly engineId: Buffer;
  readonly boots: number;
  /** Turns off the time window for traps. Informs carry our own clock, so theirs stays. */
  readonly allowClockFallback?: boolean;
}

type NotificationSender = Omit<Notification, keyof NotificationContent | 'kind'>;

const REPORTABLE = 4;
const INFORMS_KEPT = 50_000;
const RETRANSMISSION_MILLIS = 300_000;
const EMPTY_INFORM = encodeEmptyPdu(Tag.inform, 0);
const DEFAULT_CONTEXT = Buffer.alloc(0);

export class NotificationVerifier {
  /** May be replaced at any time. What is known of senders stays. */
  settings: VerifierSettings;
  readonly #nowMillis: () => number;
  readonly #startedAtMillis: number;
  readonly #acknowledger = new Acknowledger();
  readonly #reports = new Reports();
  readonly #clocks = new SenderClocks();
  /** When each was first acknowledged. */
  readonly #informs = new LRUCache<string, number>({ maxSize: INFORMS_KEPT, sizeCalculation: () => 1 });

  constructor(settings: VerifierSettings, nowMillis = (): number => performance.now()) {
    this.settings = settings;
    this.#nowMillis = nowMillis;
    this.#startedAtMillis = nowMillis();
  }

  receive(bytes: Buffer, ip: string): ReceiveResult {
    const message = readMessage(bytes);
    if (message === undefined) return { refusal: 'malformed' };
    return message.version === 3 ? this.#fromUser(message, ip) : this.#fromCommunity(message, ip);
  }

  #fromCommunity(message: CommunityMessage, ip: string): ReceiveResult {
    const auth = findCommunity(this.settings.auths, message, ip);
    if (typeof auth === 'string') return { refusal: auth };
    const sender = { auth, version: message.version, context: DEFAULT_CONTEXT };
    return this.#take(message.pdu, ip, sender, (response) =>
      this.#acknowledger.acknowledge(encodeMessage({ ...message, pdu: EMPTY_INFORM }), response),
    );
  }

  #fromUser(message: UserMessage, ip: string): ReceiveResult {
    const found = findUser(this.settings.auths, message, ip);
    if (typeof found === 'string') return this.#refuseUser(found, message, ip);
    const { auth, user, scoped } = found;
    const engine = this.#engine();
    const refused =
      scoped.pdu[0] === Tag.trapV2 || scoped.pdu[0] === Tag.trapV1
        ? this.#checkSenderClock(message, ip)
        : this.#checkOwnEngine(message, found, engine);
    if (refused !== undefined) return refused;
    return this.#take(scoped.pdu, ip, { auth, version: 3, context: scoped.context }, (response) => {
      const header = { ...message, engine, maxSize: LARGEST_DATAGRAM };
      const envelope = reseal(header, { ...scoped, pdu: EMPTY_INFORM }, user);
      return this.#acknowledger.acknowledge(envelope, response, user);
    });
  }

  /** Discovery (RFC 3414, 4) ends here too, as a request from no user to no engine. */
  #refuseUser(refusal: Refusal, message: UserMessage, ip: string): ReceiveResult {
    const isDiscovery = message.engine.id.length === 0 && (message.flags & REPORTABLE) !== 0;
    const users = this.settings.auths.filter(({ credentials }) => credentials.version === 3);
    if (users.length === 0 || !(message.flags & REPORTABLE)) return { refusal };
    if (!users.some((auth) => auth.admits(ip))) return { refusal: 'sender_not_allowed' };
    const engine = this.#engine();
    const reported = message.engine.id.equals(engine.id) ? refusal : 'unknown_engine';
    const reply = this.#reports.write(reported, message, engine);
    return isDiscovery ? { reply } : { refusal, reply };
  }

  #checkSenderClock({ flags, engine }: UserMessage, ip: string): ReceiveResult | undefined {
    if (this.settings.allowClockFallback) return undefined;
    const isOld = flags & Flag.auth && !this.#clocks.isInWindow(ip, engine, this.#nowMillis());
    return isOld ? { refusal: 'time_window' } : undefined;
  }

  #checkOwnEngine(
    message: UserMessage,
    { user, scoped }: Unsealed,
    engine: Engine,
  ): ReceiveResult | undefined {
    const { pdu } = scoped;
    // Were a report answered with a report, two receivers could keep each other busy for ever.
    if (pdu[0] !== Tag.inform && pdu[0] !== Tag.get) return undefined;
    const claimed = message.engine;
    if (!claimed.id.equals(engine.id)) {
      const reply = this.#reports.write('unknown_engine', message, engine, { pdu });
      return claimed.id.length === 0 ? { reply } : { refusal: 'unknown_engine', reply };
    }
    if (!(message.flags & Flag.auth) || isInOwnWindow(claimed, engine)) return undefined;
    const reply = this.#reports.write('time_window', message, engine, { pdu, signer: user });
    // Zeros are how a sender asks for the time.
    return claimed.boots === 0 && claimed.time === 0 ? { reply } : { refusal: 'time_window', reply };
  }

  #take(
    pdu: Buffer,
    ip: string,
    sender: NotificationSender,
    answer: (response: Buffer) => Buffer | undefined,
  ): ReceiveResult {
    if (pdu.length === 0) return { refusal: 'malformed' };
    if (!isNotificationPdu(pdu)) return { refusal: 'not_a_notification' };
    const content = readNotification(pdu);
    if (content === undefined) return { refusal: 'malformed' };
    if (pdu[0] !== Tag.inform) return { notification: { kind: 'trap', ...content, ...sender } };
    const response = responseTo(pdu);
    const reply = answer(response);
    if (reply === undefined) return { refusal: 'malformed' };
    if (this.#isRetransmission(response, ip)) return { refusal: 'duplicate', reply };
    return { notification: { kind: 'inform', ...content, ...sender }, reply };
  }

  /** By request-id and varbinds, as an SNMPv3 retransmission has a new message id, time and salt. */
  #isRetransmission(response: Buffer, ip: string): boolean {
    const key = createHash('sha256').update(response).update(ip).digest('base64');
    const now = this.#nowMillis();
    if (now - (this.#informs.get(key) ?? -Infinity) < RETRANSMISSION_MILLIS) return true;
    this.#informs.set(key, now);
    return false;
  }

  #engine(): Engine {
    const { engineId: id, boots } = this.settings;
    return { id, boots, time: Math.floor((this.#nowMillis() - this.#startedAtMillis) / 1000) };
  }
}
