import { type Engine, readMessage, type UserMessage } from '../codec/message.ts';
import { type NetSnmpSession, netSnmp } from '../codec/net-snmp.ts';
import type { Credentials } from '../model.ts';
import { toNetSnmpUser } from '../usm/usm.ts';
import type { Question } from './question.ts';
import { repeatOrWrite, type WrittenRequest } from './request-cache.ts';
import type { Scope } from './verify-reply.ts';

export interface SentRequest extends WrittenRequest {
  /** On SNMPv3, what the reply is verified against. A discovery request has no scope. */
  readonly message?: UserMessage;
  readonly scope?: Scope;
}

/** Any will do, as a command generator's own is never sent. Without it, net-snmp draws a random one. */
const LOCAL_ENGINE_ID = Buffer.alloc(5);

const ignore = (): void => {};

/** A net-snmp session that writes, signs and encrypts requests. Sending them and reading replies is the caller's. */
export class RequestWriter {
  readonly #credentials: Credentials;
  /** Most scrapes over SNMPv1 and v2c find all their requests in the cache, and need none. */
  #session: NetSnmpSession | undefined;
  #written: Buffer | undefined;
  #scope: Scope | undefined;

  constructor(credentials: Credentials) {
    this.#credentials = credentials;
  }

  /**
   * On SNMPv3 with no `engine`, this gives a discovery request instead. Undefined if net-snmp fails:
   * its errors go no further than this, since they can hold passwords.
   */
  write(question: Question, engine: Engine | undefined): SentRequest | undefined {
    if (this.#credentials.version === 3) {
      const bytes = this.#writeAfresh(question, engine);
      const message = bytes && readMessage(bytes);
      return bytes && message?.version === 3
        ? { bytes, id: message.id, message, scope: this.#scope }
        : undefined;
    }
    return repeatOrWrite(this.#credentials, question, () => this.#writeAfresh(question, undefined));
  }

  #writeAfresh(question: Question, engine: Engine | undefined): Buffer | undefined {
    const { operation, repetitions } = question;
    const oids = [...question.oids];
    this.#written = undefined;
    this.#scope = undefined;
    this.#session ??= this.#openSession();
    this.#session.msgSecurityParameters = engine && {
      msgAuthoritativeEngineID: engine.id,
      msgAuthoritativeEngineBoots: engine.boots,
      msgAuthoritativeEngineTime: engine.time,
    };
    try {
      if (operation === 'GET') this.#session.get(oids, ignore);
      else if (operation === 'GETNEXT') this.#session.getNext(oids, ignore);
      else this.#session.getBulk(oids, 0, repetitions, ignore);
    } catch {
      return undefined;
    }
    return this.#written;
  }

  #openSession(): NetSnmpSession {
    // It never reports a message as sent, so net-snmp starts no timer and waits for no reply.
    const socket = {
      on: ignore,
      unref: ignore,
      send: (bytes: Buffer): void => {
        this.#written = bytes;
      },
    };
    const options = { dgramModule: { createSocket: () => socket }, engineID: LOCAL_ENGINE_ID };
    const credentials = this.#credentials;
    if (credentials.version !== 3) {
      const { community, version } = credentials;
      // Set afterwards, as net-snmp would put "public" in place of an empty one.
      return Object.assign(netSnmp.createSession('', '', { ...options, version: version - 1 }), {
        community,
      });
    }
    const { context, contextEngineId } = credentials;
    const session = netSnmp.createV3Session('', toNetSnmpUser(credentials), { ...options, context });
    this.#watchScope(
      session,
      Buffer.from(context),
      contextEngineId ? Buffer.from(contextEngineId, 'hex') : undefined,
    );
    return session;
  }

  #watchScope(session: NetSnmpSession, context: Buffer, configuredEngine: Buffer | undefined): void {
    const send = session.sendV3Req.bind(session);
    session.sendV3Req = (pdu, ...rest) => {
      const contextEngineId = configuredEngine ?? session.msgSecurityParameters?.msgAuthoritativeEngineID;
      this.#scope = contextEngineId && { requestId: pdu.id, contextEngineId, context };
      send(configuredEngine ? Object.assign(pdu, { contextEngineID: configuredEngine }) : pdu, ...rest);
    };
  }
}
