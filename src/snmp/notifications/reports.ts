/** The reports that tell the sender of an inform our engine ID and clock, or why it was refused. */

import { encodeElement, encodeInteger, encodeOid, Tag } from '../codec/ber.ts';
import { type Engine, Flag, type UserMessage } from '../codec/message.ts';
import type { NetSnmpUser } from '../codec/net-snmp.ts';
import { readPdu, Status } from '../codec/pdu.ts';
import { reseal, toNetSnmpUser } from '../usm/usm.ts';
import type { Refusal } from './model.ts';

export const LARGEST_DATAGRAM = 65_507;

const USM_STATS = '1.3.6.1.6.3.15.1.1';
/** RFC 3414, 5. */
const COUNTER_ARCS: Readonly<Partial<Record<Refusal, number>>> = {
  wrong_level: 1,
  time_window: 2,
  unknown_user: 3,
  unknown_engine: 4,
  wrong_digest: 5,
  wrong_privacy: 6,
};
/** RFC 3412, 7.1: for a request whose own id cannot be read. */
const UNKNOWN_REQUEST_ID = 2 ** 31 - 1;
const NOTHING = Buffer.alloc(0);
const NOBODY = toNetSnmpUser({ version: 3, username: '', context: '' });

export class Reports {
  readonly #counts = new Map<Refusal, number>();

  /** Undefined for a refusal that has no report. Only one about the clock has a `signer`. */
  write(
    refusal: Refusal,
    message: UserMessage,
    engine: Engine,
    { pdu, signer }: { pdu?: Buffer; signer?: NetSnmpUser } = {},
  ): Buffer | undefined {
    const arc = COUNTER_ARCS[refusal];
    if (arc === undefined) return undefined;
    const count = ((this.#counts.get(refusal) ?? 0) + 1) >>> 0;
    this.#counts.set(refusal, count);
    const varbind = [encodeOid(`${USM_STATS}.${arc}.0`), encodeInteger(count, Tag.counter32)];
    const report = encodeElement(Tag.report, [
      encodeInteger((pdu && readPdu(pdu)?.id) ?? UNKNOWN_REQUEST_ID),
      encodeInteger(Status.noError),
      encodeInteger(0),
      encodeElement(Tag.sequence, [encodeElement(Tag.sequence, varbind)]),
    ]);
    const security = signer ? { flags: Flag.auth } : { flags: 0, digest: NOTHING };
    return reseal(
      { ...message, ...security, maxSize: LARGEST_DATAGRAM, engine, salt: NOTHING },
      { contextEngineId: engine.id, context: NOTHING, pdu: report },
      signer ?? NOBODY,
    );
  }
}
