import type { Engine } from '../codec/message.ts';
import { type NetSnmpSession, netSnmp } from '../codec/net-snmp.ts';
import type { Credentials } from '../model.ts';
import { toNetSnmpUser } from '../usm/usm.ts';
import { writeOrRepeat } from './request-cache.ts';
import type { Scope } from './verify-reply.ts';

export interface Question {
  readonly operation: 'GET' | 'GETNEXT' | 'GETBULK';
  readonly oids: readonly string[];
  readonly repetitions: number;
}

/** Any will do, as a command generator's own is never sent. Without it, net-snmp draws a random one. */
const LOCAL_ENGINE_ID = Buffer.alloc(5);

const ignore = (): void => {};

/** A net-snmp session that writes, signs and encrypts requests. Sending them and reading replies is the caller's. */
export class RequestWriter {
  readonly #session: NetSnmpSession;
  readonly #credentials: Credentials;
  #written: Buffer | undefined;
  #scope: Scope | undefined;

  constructor(credentials: Credentials) {
    this.#credentials = credentials;
    // It never reports a message as sent, so net-snmp starts no timer and waits for no reply.
    const socket = {
      on: ignore,
      unref: ignore,
      send: (bytes: Buffer): void => {
        this.#written = bytes;
      },
    };
    const options = { dgramModule: { createSocket: () => socket }, engineID: LOCAL_ENGINE_ID };
    if (credentials.version === 3) {
      const { context, contextEngineId } = credentials;
      this.#session = netSnmp.createV3Session('', toNetSnmpUser(credentials), { ...options, context });
      this.#watchScope(
        Buffer.from(context),
        contextEngineId ? Buffer.from(contextEngineId, 'hex') : undefined,
      );
    } else {
      const { community, version } = credentials;
      // Set afterwards, as net-snmp would put "public" in place of an empty one.
      this.#session = Object.assign(netSnmp.createSession('', '', { ...options, version: version - 1 }), {
        community,
      });
    }
  }

  /** Of the SNMPv3 request that was written last. A discovery request has none. */
  get scope(): Scope | undefined {
    return this.#scope;
  }

  /**
   * On SNMPv3 with no `engine`, this gives a discovery request instead. Undefined if net-snmp fails:
   * its errors go no further than this, since they can hold passwords.
   */
  write(question: Question, engine: Engine | undefined): Buffer | undefined {
    if (this.#credentials.version === 3) return this.#writeAfresh(question, engine);
    const { version, community } = this.#credentials;
    const key = [version, question.operation, question.repetitions, question.oids.join(), community].join(
      ' ',
    );
    return writeOrRepeat(key, () => this.#writeAfresh(question, undefined));
  }

  #writeAfresh({ operation, oids, repetitions }: Question, engine: Engine | undefined): Buffer | undefined {
    this.#written = undefined;
    this.#scope = undefined;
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

  #watchScope(context: Buffer, configuredEngine: Buffer | undefined): void {
    const send = this.#session.sendV3Req.bind(this.#session);
    this.#session.sendV3Req = (pdu, ...rest) => {
      const contextEngineId =
        configuredEngine ?? this.#session.msgSecurityParameters?.msgAuthoritativeEngineID;
      this.#scope = contextEngineId && { requestId: pdu.id, contextEngineId, context };
      send(configuredEngine ? Object.assign(pdu, { contextEngineID: configuredEngine }) : pdu, ...rest);
    };
  }
}
