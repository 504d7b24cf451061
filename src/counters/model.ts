/** What the counter tracker is given, and what it gives back. Times are Unix milliseconds. */

import type { PortLimits } from './rules/port.ts';

export const COUNTER_MODES = ['extend', 'rebase', 'raw'] as const;
export type CounterMode = (typeof COUNTER_MODES)[number];

export interface CounterColumn {
  /** Names the object within its device, such as its OID. It stands once in an observation. */
  readonly object: string;
  /** A 64-bit counter does not wrap. */
  readonly bits: 32 | 64;
  /** Each row once, in step with `values`: its index, or its labels in braces if they leave the index out. */
  readonly rows: readonly string[];
  readonly values: readonly number[];
  readonly hasLabelledRows?: boolean;
  /** For a Counter32 whose rows go by index and have looked-up labels too. Modules may differ in `names`. */
  readonly labels?: { readonly names: string; textOf(position: number): string };
  /** The name of a row by its index, under which the first release saved every row. */
  readonly rowKeyOf?: (position: number) => string;
  /** How to read single rows of `object`, which is then an OID. Absent if they are not to be sampled. */
  readonly source?: {
    indexOf(position: number): string;
    readonly discontinuity?: { readonly oid: string; readonly scalar: boolean };
  };
  /** When its first and its last value arrived. By default, when the observation finished. */
  readonly readAt?: { readonly first: number; readonly last: number };
  /** The 64-bit column of the same table that counts the same thing. */
  readonly twin?: string;
  /** For the octets of ports: the columns of the same table that count their packets, and each row's limits. */
  readonly port?: { readonly packets: readonly string[]; limitsOf(position: number): PortLimits };
}

/** Columns whose rows of the same index describe the same thing, and so are evidence for each other. */
export interface CounterTable {
  readonly columns: readonly CounterColumn[];
  /** The discontinuity time of each row that has one and whose cell arrived. */
  readonly discontinuities?: ReadonlyMap<string, number>;
}

/** Every counter that one scrape read from one device. */
export interface Observation {
  /** As `deviceName` gives it. */
  readonly device: string;
  /** The values were read between these two. Observations of one device may overlap. */
  readonly startedAt: number;
  readonly finishedAt: number;
  /** sysUpTime from the first request, where the device has it. */
  readonly uptimeTicks: number | undefined;
  /** Reads sysUpTime again. Called only before a wrap is counted, to catch a restart in mid-scrape. */
  readonly rereadUptime?: () => Promise<number | undefined>;
  readonly tables: readonly CounterTable[];
  /** The result is wanted by then, even if the disk has not answered. */
  readonly deadline?: number;
  /** Read between scrapes. Nobody is shown the result, so it does not wait for the disk. */
  readonly isSample?: boolean;
  /** Asks for `Tracked.fast`. */
  readonly findFast?: boolean;
  /** Receives a line for each wrap, reset and dip, with the rule that decided it. */
  readonly trace?: (line: string) => void;
}

/** A column as it stood after one observation, by position in its `rows`. Later ones do not change it. */
export interface TrackedColumn {
  values(mode: CounterMode): readonly number[];
  /** When the values of that mode last started from zero; it holds across a corrected wrap. */
  startTimes(mode: CounterMode): readonly number[];
  /** The recent start times that mark a discontinuity, across which no increase is known. */
  readonly discontinuities: readonly number[] | undefined;
}

/** A Counter32 with no sound twin that may move over half its range between scrapes. Rates are per millisecond. */
export interface FastSeries {
  readonly object: string;
  readonly row: string;
  readonly rate: number;
  /** The fastest that its port's speed and packet counts allow; 0 if they say nothing. */
  readonly ceiling: number;
  /** The longest that it has lately gone between scrapes. */
  readonly gapMillis: number;
}

export interface Tracked {
  /** By `CounterColumn.object`. */
  readonly columns: ReadonlyMap<string, TrackedColumn>;
  /** Over the device's life in the state. */
  readonly wraps: number;
  readonly resets: number;
  /** Series of this observation that may wrap unseen. */
  readonly atRisk: number;
  /** Empty unless the observation asked. For a sample, it lists every series. */
  readonly fast: readonly FastSeries[];
}

export type CounterStatus = Pick<Tracked, 'wraps' | 'resets' | 'atRisk'>;

export interface TrackerStats {
  readonly series: number;
  readonly devices: number;
  readonly saveFailures: number;
  /** False from a failed or stalled save until the next one that works. */
  readonly storageHealthy: boolean;
}

export interface CounterTracker {
  /** Resolves once any wrap or reset that the result shows is on disk, or saving it has failed or stalled. */
  observe(observation: Observation): Promise<Tracked>;
  /** As the device's latest observation left them. */
  totalsOf(device: string): Pick<Tracked, 'wraps' | 'resets'>;
  stats(): TrackerStats;
  /** Saves everything and gives up the folder. */
  close(): Promise<void>;
}

/** The name under which a device's state is saved. A changed password keeps it. */
export function deviceName(address: string, context: string, auth: string): string {
  return JSON.stringify([address, context, auth]);
}

/** The part of a device's name that all its auths share. */
export function agentOf(device: string): string {
  return /^\["(?:[^"\\]|\\.)*","(?:[^"\\]|\\.)*"/.exec(device)?.[0] ?? device;
}
