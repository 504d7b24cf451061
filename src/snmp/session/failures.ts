/** The words for each way in which a conversation fails: what happened, and what to check. */

import { codeOf, messageOf } from '../../common/errors.ts';
import { type Credentials, SnmpError, type UserCredentials } from '../model.ts';
import type { ReplyProblem } from './verify-reply.ts';

/** What was noticed while no usable answer came. */
export interface SilenceHints {
  stranger?: string;
  dropped?: ReplyProblem;
  /** The agent answered SNMPv3 discovery. */
  discovered?: boolean;
  networkError?: unknown;
}

/** How far a walk got. */
export interface Progress {
  /** An estimate. */
  readonly valuesLeft: number;
  /** An object for which the agent gave no answer. */
  readonly stuckAt?: string;
}

/** What a failure in mid-walk says of its conversation. */
interface Conversation {
  readonly address: string;
  readonly values: number;
  readonly startedAt: number;
}

/** The counters that a report names (RFC 3412, 3413 and 3414). */
const USM_STATS = '1.3.6.1.6.3.15.1.1';
const RESYNCHRONISING_REPORTS = [`${USM_STATS}.2`, `${USM_STATS}.4`];

export const DROPPED: Readonly<Record<ReplyProblem, string>> = {
  malformed: 'a reply was not valid SNMP of this version',
  'wrong-user': 'a reply was for another user or engine',
  'wrong-request': 'a reply was for another context, context engine or request id',
  'wrong-level': 'a reply was not at the configured security level',
  'wrong-digest': 'a reply was not signed with the configured password and auth_protocol',
  'wrong-privacy': 'a reply could not be decrypted with the configured priv_password and priv_protocol',
};

/** Undefined for a report that only gives the agent's engine ID or clock. */
export function reportFailure(oid: string, address: string, user: UserCredentials): SnmpError | undefined {
  const counter = oid.replace(/\.0$/, '');
  if (RESYNCHRONISING_REPORTS.includes(counter)) return undefined;
  const name = JSON.stringify(user.username);
  const context = `the context ${JSON.stringify(user.context)}; check context_name`;
  const refusals: Record<string, string> = {
    [`${USM_STATS}.1`]: `does not support this security level for the user ${name}; check security_level`,
    [`${USM_STATS}.3`]: `does not know the user ${name}; check username`,
    [`${USM_STATS}.5`]: `refused the password of the user ${name} (wrong digest); check password and auth_protocol`,
    [`${USM_STATS}.6`]: `could not decrypt the request; ${privacyAdvice(user)}`,
    '1.3.6.1.6.3.11.2.1.3': 'has no handler for the request; check the context engine ID',
    '1.3.6.1.6.3.12.1.4': `cannot now serve ${context}`,
    '1.3.6.1.6.3.12.1.5': `does not know ${context}`,
  };
  return new SnmpError(
    'security',
    `${address} ${refusals[counter] ?? `refused the request with the report ${oid}`}`,
  );
}

export function clockFailure(address: string): SnmpError {
  const advice = 'check whether several agents answer at this address, or restart the agent';
  return new SnmpError('security', `${address} keeps rejecting its own engine ID or time window; ${advice}`);
}

export function accessFailure(address: string, credentials: Credentials): SnmpError {
  const advice =
    credentials.version === 3
      ? "check security_level, context_name and the user's access on the device"
      : "check the community's access on the device";
  return new SnmpError('security', `${address} refused access (authorizationError); ${advice}`);
}

export function networkFailure(address: string, error: unknown): SnmpError {
  const causes: Record<string, string> = {
    ECONNREFUSED: 'refused the connection: the port is closed; check the port, and that the agent is running',
    EHOSTUNREACH: 'is unreachable; check that the device is up, and the firewalls on the way',
    ENETUNREACH: 'is unreachable: there is no route to its network',
    EADDRINUSE: 'cannot be reached: the source port is in use; check --snmp.source-address',
    EADDRNOTAVAIL: "cannot be reached: the source address is not this host's; check --snmp.source-address",
  };
  return new SnmpError(
    'network',
    `${address} ${causes[codeOf(error) ?? ''] ?? `cannot be reached: ${messageOf(error)}`}`,
  );
}

export function stoppedFailure(conversation: Conversation, { valuesLeft, stuckAt }: Progress): SnmpError {
  const advice = 'check the device and the network for load, or raise timeout and retries';
  const problem = `${conversation.address} stopped answering at ${stuckAt}`;
  return new SnmpError('timeout', `timeout: ${problem}: ${tally(conversation, valuesLeft)}; ${advice}`);
}

export function deadlineFailure(conversation: Conversation, { valuesLeft, stuckAt }: Progress): SnmpError {
  const stuck = stuckAt ? `; it does not answer for ${stuckAt}` : '';
  const problem = `the deadline came before ${conversation.address} was read in full`;
  const message = `timeout: ${problem}: ${tally(conversation, valuesLeft)}${stuck}`;
  return new SnmpError('timeout', message, { oid: stuckAt, isLate: true });
}

function tally({ values, startedAt }: Conversation, valuesLeft: number): string {
  // toLocaleString would load megabytes of locale data.
  const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  const rounded = Number((values + valuesLeft).toPrecision(2));
  const total =
    valuesLeft === 0
      ? 'an unknown number of'
      : `about ${grouped(rounded > values ? rounded : values + valuesLeft)}`;
  return `read ${grouped(values)} of ${total} values in ${((performance.now() - startedAt) / 1000).toFixed(1)} s`;
}

/** For a device that has given no usable answer at all. */
export function silenceFailure(address: string, credentials: Credentials, hints: SilenceHints): SnmpError {
  return new SnmpError('timeout', `timeout: no answer from ${address}: ${likelyCause(credentials, hints)}`);
}

function likelyCause(
  credentials: Credentials,
  { stranger, dropped, discovered, networkError }: SilenceHints,
): string {
  if (stranger !== undefined) {
    return `a reply came from another address, ${stranger}, and was ignored; scrape that address, or set use_unconnected_udp_socket to accept it`;
  }
  if (dropped !== undefined) return `${DROPPED[dropped]}, and was dropped`;
  if (networkError !== undefined) return messageOf(networkError);
  const basics = "check the address, the firewalls on the way, the device's access list";
  if (credentials.version !== 3) return `${basics}, the community and the SNMP version`;
  if (!discovered) return `${basics}, and that SNMPv3 is enabled`;
  const privacy = credentials.priv === undefined ? '' : `${privacyAdvice(credentials)}; `;
  return `SNMPv3 discovery worked, but the request was ignored; ${privacy}check that context_name ${JSON.stringify(credentials.context)} exists`;
}

function privacyAdvice({ priv }: UserCredentials): string {
  const [, bits, cisco] = /^AES(\d+)(C?)$/.exec(priv?.protocol ?? '') ?? [];
  const other = bits === undefined ? '' : `, or try the other key extension, AES${bits}${cisco ? '' : 'C'}`;
  return `check priv_password and priv_protocol${other}`;
}
