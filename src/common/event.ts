/** Something that a device announced, in words: a trap or an inform. It holds no secret. */
export interface DeviceEvent {
  /** In Unix milliseconds. */
  readonly time: number;
  /** The sender's IP address. */
  readonly source: string;
  /** The name of the target that sent it, if that is known. */
  readonly target?: string;
  /** The notification's name, or its OID when no MIB has it. */
  readonly name: string;
  readonly oid: string;
  /** The MIB's. */
  readonly description?: string;
  /** Decoded varbinds and index labels, and facts about the message, by name. */
  readonly fields: Readonly<Record<string, string | number>>;
}

/** The datagrams that were dropped for one reason. */
export interface TrapDrop {
  /** In words, with what to check. */
  readonly cause: string;
  readonly count: number;
  /** Of the last one, where that is known. */
  readonly source?: string;
  readonly time?: number;
}

export interface RecentTraps {
  /** Newest first. */
  readonly events: readonly DeviceEvent[];
  /** Since the start, as are the drops. */
  readonly received: number;
  readonly drops: readonly TrapDrop[];
}
