/** What the counter tracker is given, and what it gives back. Times are Unix milliseconds. */

export const COUNTER_MODES = ['extend', 'rebase', 'raw'] as const;
export type CounterMode = (typeof COUNTER_MODES)[number];

export interface CounterColumn {
  /** Names the object within its device, such as its OID. It stands once in an observation. */
  readonly object: string;
  /** A 64-bit counter is never corrected: a fall is a reset, and every mode gives the device's value. */
  readonly bits: 32 | 64;
  /** Row indexes, each once, in step with `values`. */
  readonly rows: readonly string[];
  readonly values: readonly number[];
}

/** Columns whose rows of the same index describe the same thing, and so are evidence for each other. */
export interface CounterTable {
  readonly columns: readonly CounterColumn[];
  /** The discontinuity time of each row that has one and whose cell arrived. */
  readonly discontinuities?: ReadonlyMap<string, number>;
}

/** Every counter that one scrape read from one device. */
export interface Observation {
  /** Address, port, context and the auth's name. */
  readonly device: string;
  /** The values were read between these two. Observations of one device may overlap. */
  readonly startedAt: number;
  readonly finishedAt: number;
  /** sysUpTime from the first request, where the device has it. */
  readonly uptimeTicks: number | undefined;
  /** Reads sysUpTime again. Called only before a wrap is counted, to catch a restart in mid-scrape. */
  readonly rereadUptime?: () => Promise<number | undefined>;
  readonly tables: readonly CounterTable[];
  /** Receives a line for each wrap, reset and dip, with the rule that decided it. */
  readonly trace?: (line: string) => void;
}

/** A column as it stood after one observation, by position in its `rows`. Later ones do not change it. */
export interface TrackedColumn {
  value(position: number, mode: CounterMode): number;
  /** When the value of that mode last started from zero; it holds across a corrected wrap. */
  startTime(position: number, mode: CounterMode): number;
}

export interface Tracked {
  /** By `CounterColumn.object`. */
  readonly columns: ReadonlyMap<string, TrackedColumn>;
  /** Over the device's life in the state. */
  readonly wraps: number;
  readonly resets: number;
  /** Series of this observation that moved more than half their range since the one before. */
  readonly atRisk: number;
}

export interface TrackerStats {
  readonly series: number;
  readonly devices: number;
  readonly saveFailures: number;
  /** False from a failed save until the next one that works. */
  readonly storageHealthy: boolean;
}

export interface CounterTracker {
  /** Resolves once any wrap or reset that the result shows is on disk, or saving it has failed. */
  observe(observation: Observation): Promise<Tracked>;
  stats(): TrackerStats;
  /** Saves everything and gives up the folder. */
  close(): Promise<void>;
}
