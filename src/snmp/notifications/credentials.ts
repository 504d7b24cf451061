/** Finds the auth that a message was sent with. */

import { createHash, timingSafeEqual } from 'node:crypto';
import { memoize } from '../../common/memoize.ts';
import type { CommunityMessage, UserMessage } from '../codec/message.ts';
import type { NetSnmpUser } from '../codec/net-snmp.ts';
import type { CommunityCredentials } from '../model.ts';
import { type ScopedPdu, senderProblem, toNetSnmpUser, type UsmProblem, unseal } from '../usm/usm.ts';
import type { Refusal, TrapAuth } from './model.ts';

export interface Unsealed {
  readonly auth: TrapAuth;
  readonly user: NetSnmpUser;
  readonly scoped: ScopedPdu;
}

const REFUSALS: Readonly<Record<UsmProblem, Refusal>> = {
  'wrong-user': 'unknown_user',
  'wrong-level': 'wrong_level',
  'wrong-digest': 'wrong_digest',
  'wrong-privacy': 'wrong_privacy',
  malformed: 'malformed',
};
/** Several auths may share a user name. The one that came nearest to fitting gives the reason. */
const NEAREST_LAST: readonly Refusal[] = [
  'unknown_user',
  'sender_not_allowed',
  'wrong_level',
  'wrong_digest',
  'wrong_privacy',
  'malformed',
];

const hashOf = (community: string | Buffer): Buffer => createHash('sha256').update(community).digest();
const communityHashOf = memoize(({ community }: CommunityCredentials) => hashOf(community));
const userOf = memoize(toNetSnmpUser);

/** SNMPv1 and v2c are equally safe, and many devices that answer v2c send v1 traps, so either will do. */
export function findCommunity(
  auths: readonly TrapAuth[],
  { community }: CommunityMessage,
  ip: string,
): TrapAuth | Refusal {
  const hash = hashOf(community);
  const matching = auths.filter(
    ({ credentials }) => credentials.version !== 3 && timingSafeEqual(hash, communityHashOf(credentials)),
  );
  if (matching.length === 0) return 'unknown_community';
  return matching.find((auth) => auth.admits(ip)) ?? 'sender_not_allowed';
}

export function findUser(auths: readonly TrapAuth[], message: UserMessage, ip: string): Unsealed | Refusal {
  let nearest: Refusal = 'unknown_user';
  for (const auth of auths) {
    if (auth.credentials.version !== 3) continue;
    const result = tryUser(auth, userOf(auth.credentials), message, ip);
    if (typeof result !== 'string') return result;
    if (NEAREST_LAST.indexOf(result) > NEAREST_LAST.indexOf(nearest)) nearest = result;
  }
  return nearest;
}

function tryUser(auth: TrapAuth, user: NetSnmpUser, message: UserMessage, ip: string): Unsealed | Refusal {
  const problem = senderProblem(message, user);
  if (problem !== 'wrong-user' && !auth.admits(ip)) return 'sender_not_allowed';
  const scoped = problem ?? unseal(message, user);
  return typeof scoped === 'string' ? REFUSALS[scoped] : { auth, user, scoped };
}
