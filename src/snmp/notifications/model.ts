/** What the SNMP layer says of a datagram that came to the trap port. */

import type { Credentials, Value } from '../model.ts';

/** Credentials that notifications may carry, and the senders that may use them. */
export interface TrapAuth {
  readonly name: string;
  readonly credentials: Credentials;
  readonly admits: (ip: string) => boolean;
}

export interface NotificationVarbind {
  readonly oid: string;
  /** Undefined when it cannot be read with certainty. */
  readonly value: Value | undefined;
}

/** A trap or an inform in its SNMPv2 form, whichever form it came in. */
export interface NotificationContent {
  readonly oid: string;
  readonly uptimeTicks?: number;
  /** Where it started, if the sender says: SNMPv1's agent-addr, or snmpTrapAddress. */
  readonly agentAddress?: string;
  /** Without those given above, and without snmpTrapCommunity. */
  readonly varbinds: readonly NotificationVarbind[];
}

export interface Notification extends NotificationContent {
  readonly kind: 'trap' | 'inform';
  readonly version: 1 | 2 | 3;
  readonly auth: TrapAuth;
  /** Empty for the default context. */
  readonly context: Buffer;
}

export type Refusal =
  | 'malformed'
  | 'not_a_notification'
  | 'unknown_community'
  | 'unknown_user'
  | 'sender_not_allowed'
  | 'wrong_level'
  | 'wrong_digest'
  | 'wrong_privacy'
  | 'unknown_engine'
  | 'time_window'
  | 'duplicate';

/** A step of SNMPv3 discovery has only a reply. */
export interface ReceiveResult {
  readonly notification?: Notification;
  readonly refusal?: Refusal;
  readonly reply?: Buffer;
}
