/** Decides whether a message is the answer to a request. */

import { Tag } from '../codec/ber.ts';
import type { Message, UserMessage } from '../codec/message.ts';
import type { NetSnmpUser } from '../codec/net-snmp.ts';
import { type Pdu, readPdu } from '../codec/pdu.ts';
import { senderProblem, type UsmProblem, unseal } from '../usm/usm.ts';

export type ReplyProblem = UsmProblem | 'wrong-request';

/** What the scoped PDU of an SNMPv3 request held, which its response must repeat. */
export interface Scope {
  readonly requestId: number;
  readonly contextEngineId: Buffer;
  readonly context: Buffer;
}

/** The id that pairs a reply with its request, and for SNMPv1 and v2c the PDU that had to be read for it. */
export function identify(message: Message): { id: number; pdu?: Pdu } | undefined {
  if (message.version === 3) return { id: message.id };
  const pdu = readPdu(message.pdu);
  return pdu && { id: pdu.id, pdu };
}

/** Whether `replied` is what an agent that keeps only 16 bits, signed or not, would make of `sent`. */
export function isCutId(replied: number, sent: number): boolean {
  return replied === (sent & 0xffff) || replied === (sent << 16) >> 16;
}

export function verifyUserReply(
  reply: UserMessage,
  request: UserMessage,
  scope: Scope | undefined,
  user: NetSnmpUser,
): Pdu | ReplyProblem {
  const scoped = unseal(reply, user);
  if (typeof scoped === 'string') return scoped;
  const pdu = readPdu(scoped.pdu);
  if (pdu === undefined) return 'malformed';
  // An agent cannot sign a report about a user or key that it does not know (RFC 3414, 3.2).
  if (pdu.tag !== Tag.report) {
    const problem = reply.engine.id.equals(request.engine.id) ? senderProblem(reply, user) : 'wrong-user';
    if (problem !== undefined) return problem;
    // RFC 3412, 7.2, step 12b, and RFC 3413, 3.1.
    const isInScope =
      scope?.context.equals(scoped.context) &&
      scope.contextEngineId.equals(scoped.contextEngineId) &&
      (pdu.id === scope.requestId || isCutId(pdu.id, scope.requestId));
    if (!isInScope) return 'wrong-request';
  }
  return pdu;
}
