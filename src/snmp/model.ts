/** What the SNMP layer gives the rest of the program. Nothing here depends on net-snmp. */

export const SECURITY_LEVELS = ['noAuthNoPriv', 'authNoPriv', 'authPriv'] as const;
export const AUTH_PROTOCOLS = ['MD5', 'SHA', 'SHA224', 'SHA256', 'SHA384', 'SHA512'] as const;
/** AES192 and AES256 extend the key as Blumenthal's draft does; the C forms as Reeder's (Cisco). */
export const PRIV_PROTOCOLS = ['DES', 'AES', 'AES192', 'AES256', 'AES192C', 'AES256C'] as const;

export type SecurityLevel = (typeof SECURITY_LEVELS)[number];
export type AuthProtocol = (typeof AUTH_PROTOCOLS)[number];
export type PrivProtocol = (typeof PRIV_PROTOCOLS)[number];

export interface CommunityCredentials {
  readonly version: 1 | 2;
  readonly community: string;
}

/** The security level is the one that `auth` and `priv` make up. */
export interface UserCredentials {
  readonly version: 3;
  readonly username: string;
  readonly auth?: { readonly protocol: AuthProtocol; readonly password: string };
  readonly priv?: { readonly protocol: PrivProtocol; readonly password: string };
  readonly context: string;
  /** In hex. By default the agent's own engine ID. */
  readonly contextEngineId?: string;
}

export type Credentials = CommunityCredentials | UserCredentials;

export interface Endpoint {
  readonly transport: 'udp' | 'tcp';
  /** A name or an IP address, without brackets. */
  readonly host: string;
  readonly port: number;
  /** Set by a scheme such as `udp6://`. */
  readonly family?: 4 | 6;
}

export type Value =
  | { readonly type: 'integer' | 'counter32' | 'gauge32' | 'timeTicks' | 'float'; readonly value: number }
  /** A bigint only from 2^53 up. */
  | { readonly type: 'counter64'; readonly value: number | bigint }
  | { readonly type: 'octets' | 'opaque'; readonly value: Buffer }
  | { readonly type: 'oid' | 'ipAddress'; readonly value: string };

/** `index` is what follows the OID that was asked for; it is empty for a GET. */
export type Cell = Value & { readonly index: string };

/** Something that was worked around or left out. `kind` is in snake case, from a small fixed set. */
export interface Anomaly {
  readonly kind: string;
  readonly detail: string;
}

/** When the first and the last value of an object arrived, on the clock of `performance.now()`. */
export interface ReadTimes {
  readonly first: number;
  readonly last: number;
}

/** The answer for one OID of a `ReadRequest`. An object that the device lacks is complete, with no cells. */
export interface Answer {
  /** Each index once. */
  readonly cells: readonly Cell[];
  /** False when the device may hold more than arrived. */
  readonly complete: boolean;
  /** The indexes of cells that arrived but could not be decoded. */
  readonly unreadable: readonly string[];
  readonly anomalies: readonly Anomaly[];
  /** Absent when no value arrived. */
  readonly readAt?: ReadTimes;
}

export interface WalkOptions {
  /** Upper limits for one request; the deadline may cut them short. */
  readonly timeoutMillis: number;
  readonly retries: number;
  /** Values a request, over all its columns. */
  readonly maxValues: number;
  /** The most requests in flight to the device, over all scrapes. More than two go only over a long link. */
  readonly maxInFlight: number;
  readonly acceptAnySource: boolean;
  /** How many series a value of this object becomes, by default one. Each counts towards the limit on memory. */
  readonly seriesPerValue?: (oid: string) => number;
}

/** Started in this order: `gets`, `firsts`, `nexts`, then `tables` from first to last. */
export interface ReadRequest {
  /** Exact instances. */
  readonly gets?: readonly string[];
  /** The first instance below each OID, if there is one. */
  readonly firsts?: readonly string[];
  /** The first instance after each OID that lies below its parent. The index counts from that parent. */
  readonly nexts?: readonly string[];
  /** Subtrees to walk whole, in groups that are likely to have the same rows. */
  readonly tables?: readonly (readonly string[])[];
  /** Those of the OIDs above that are to wait for the others, and then go in this order. */
  readonly priority?: readonly string[];
  /** Those that go last. When time runs out, the next read of them starts where this one stopped. */
  readonly rotating?: readonly string[];
}

export interface ConnectionStats {
  readonly packetsSent: number;
  readonly packetsRetried: number;
}

/** One scrape's conversation with one device. */
export interface Connection {
  /** The same device however it was written: its resolved address and port, such as `[::1]:161`. */
  readonly address: string;
  readonly stats: ConnectionStats;
  /** Whether the device has answered any request with data or with its absence. */
  readonly answered: boolean;
  /** The latest reason that an answer was left incomplete, with what to check. */
  readonly failure: SnmpError | undefined;
  /** Those that belong to no single object. */
  readonly anomalies: readonly Anomaly[];
  /**
   * An answer for every OID of the request; an OID may stand in it only once. It resolves by the
   * deadline with what arrived, and never rejects for something that the device did.
   */
  read(request: ReadRequest, options: WalkOptions): Promise<ReadonlyMap<string, Answer>>;
  close(): void;
}

export interface ConnectOptions {
  readonly endpoint: Endpoint;
  readonly credentials: Credentials;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  /** Stops all work: the caller has gone. */
  readonly signal: AbortSignal;
  /** Values that this connection may hold over all its reads. Beyond it, answers are incomplete. */
  readonly valueLimit: number;
  /** Its requests give way to those of other connections to the device. */
  readonly isBackground?: boolean;
  /** It neither waits for other connections to the device, nor shares what they have learned. */
  readonly isApart?: boolean;
  /** Asked with each resolved IP address before anything is sent; only one that it accepts is used. */
  readonly allow?: (ip: string) => boolean;
  /** Receives the debug trace of the conversation, a line at a time. It holds no secret and no value. */
  readonly trace?: (line: string) => void;
  /** Called with the progress of a long walk. */
  readonly onValues?: (count: number) => void;
}

export type SnmpErrorCode =
  | 'bad-target'
  | 'not-allowed'
  | 'unresolved'
  | 'network'
  | 'timeout'
  | 'security'
  | 'agent'
  | 'limit'
  | 'aborted';

/** Its message says what happened and what to check, and holds no secret. */
export class SnmpError extends Error {
  readonly code: SnmpErrorCode;
  /** The object at fault, and whether more time would have helped. A scrape makes advice of it. */
  readonly trouble?: { readonly oid?: string; readonly isLate?: boolean };

  constructor(code: SnmpErrorCode, message: string, trouble?: SnmpError['trouble']) {
    super(message);
    this.code = code;
    this.trouble = trouble;
  }
}
