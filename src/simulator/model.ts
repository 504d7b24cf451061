/** What the simulated agent serves, what it shows of each request, and where tests can change its behaviour. */

import type { SecurityLevel, Value } from '../snmp/model.ts';

/** A `raw` value is a whole BER element, sent as it is however malformed. */
export type WireValue = Value | { readonly type: 'raw'; readonly value: Buffer };

/** A function gets the time since the agent started or rebooted; undefined means absent for now. */
export type ValueSource = WireValue | ((uptimeMillis: number) => WireValue | undefined);

export type Values = Readonly<Record<string, ValueSource>> | ReadonlyMap<string, ValueSource>;

export interface Varbind {
  readonly oid: string;
  readonly value: WireValue;
}

/** RFC 3416 section 3. */
export const ErrorStatus = {
  noError: 0,
  tooBig: 1,
  noSuchName: 2,
  genErr: 5,
  noAccess: 6,
  authorizationError: 16,
} as const;

export interface RequestPdu {
  readonly type: 'get' | 'getNext' | 'getBulk' | 'set';
  readonly id: number;
  readonly oids: readonly string[];
  /** Both are zero except in a GETBULK. */
  readonly nonRepeaters: number;
  readonly maxRepetitions: number;
}

export interface Request extends RequestPdu {
  readonly version: 1 | 2 | 3;
  /** The community, or on SNMPv3 the user. */
  readonly securityName: string;
  readonly context: string;
  /** Of the whole message, in bytes. */
  readonly size: number;
}

/** snmpEngineBoots, and snmpEngineTime in seconds. */
export interface EngineClock {
  readonly boots: number;
  readonly time: number;
}

export interface Reply {
  readonly id: number;
  readonly errorStatus: number;
  /** Counted from 1. */
  readonly errorIndex: number;
  readonly varbinds: readonly Varbind[];
  /** SNMPv3 only: in place of the request's level. */
  readonly securityLevel?: SecurityLevel;
  /** SNMPv3 only: in place of the engine's true clock. */
  readonly clock?: EngineClock;
}

/** Why an SNMPv3 request was answered with a report. Discovery is `unknownEngineId`. */
export type ReportReason =
  | 'unsupportedSecurityLevel'
  | 'notInTimeWindow'
  | 'unknownUser'
  | 'unknownEngineId'
  | 'wrongDigest'
  | 'decryptionError'
  | 'unknownContext';

export interface Packet {
  readonly bytes: Buffer;
  readonly delayMillis: number;
  /** UDP only. */
  readonly fromOtherPort?: boolean;
}

/** The instance that follows an OID, or undefined at the end of the MIB. */
export type NextLookup = (oid: string) => Varbind | undefined;

/** In the order in which they run. Where a result may be `drop`, undefined leaves things as they are. */
export interface Hooks {
  request?(request: Request): Request | 'drop' | undefined;
  /** Stands in for each step of a GETNEXT or GETBULK. */
  next?(oid: string, next: NextLookup): Varbind | undefined;
  reply?(reply: Reply, request: Request): Reply | 'drop' | undefined;
  report?(report: Reply, reason: ReportReason): Reply | 'drop' | undefined;
  /** Gets the encoded reply or report, and returns all that is to be sent. */
  send?(packet: Packet): readonly Packet[];
}

/** A request that passed its version's security checks. */
export interface Accepted {
  readonly request: Request;
  /** The largest message that the sender takes. */
  readonly maxSize: number;
  /** Set when the sender may not read anything. */
  readonly denied?: boolean;
  seal(reply: Reply): Buffer;
}

export interface Reported {
  readonly reason: ReportReason;
  readonly report: Reply;
  seal(report: Reply): Buffer;
}
