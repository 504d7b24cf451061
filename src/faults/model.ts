/** What is judged, and what is remembered. A history is plain data, so that it can be stored and copied. */
import type { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import type { Operand } from '../profiles/expressions/values.ts';
import type { Agent } from '../scrape/device/agent.ts';
import type { Severity } from './rules/schema.ts';

/** A row that is `left_out` is there, but has no series. One that is `transient` comes and goes. */
export interface Remark {
  readonly metric: string;
  /** Without the label of a state. */
  readonly labels: LabelSet;
  readonly remark: 'left_out' | 'transient';
}

export interface ScrapedModule {
  readonly name: string;
  readonly complete: boolean;
  readonly families: readonly Family[];
  readonly remarks?: readonly Remark[];
}

/** One scrape of a device that answered. */
export interface Scrape {
  /** In Unix milliseconds, as all times here. */
  readonly at: number;
  readonly sysName?: string;
  readonly uptimeSeconds?: number;
  /** The target's, which choose among the config's settings. */
  readonly labels: Readonly<Record<string, string>>;
  /** Whether a row with these labels is of an interface that the target leaves out. */
  readonly isLeftOut?: (labels: LabelSet) => boolean;
  /** Only their rows are judged. */
  readonly modules: readonly ScrapedModule[];
  /** All that a rule can look up: the modules' families, and whatever else is known of the device. */
  readonly families: readonly Family[];
}

export interface Fault {
  readonly fault: string;
  readonly severity: Severity;
  /** The kind, the id and the name of its thing. */
  readonly thing: string;
  readonly id: string;
  readonly part: string;
  /** The text of its label set, without `severity`. */
  readonly labels: string;
  /** What is wrong, in a sentence that holds no reading. */
  text: string;
  value?: number;
  readonly unit: string;
  /** The user can say that this is how it should be. */
  canBeForgotten: boolean;
  /** Its thing's place in the roster, or -1. */
  place: number;
  /** When its rule last held. */
  heldAt: number;
  endedAt?: number;
}

export interface Judged {
  /** The name of the device's history. */
  readonly device: string;
  readonly modules: readonly string[];
  /** With those that have just ended. */
  readonly faults: readonly Fault[];
}

/** A thing's id, then each value that it is matched by, then its labels if it can be missed. */
export type Identity = readonly string[];

export interface Absent {
  readonly identity: Identity;
  since: number;
  /** False while it may only be unread, or slow to start. */
  isGone: boolean;
}

export interface Baseline {
  readonly key: string;
  /** Absent where only a change is looked for. */
  at?: number;
  values: Operand[] | Float64Array;
}

/** The things that one source has in one module. Each list has those that are present, and then the absent. */
export interface Roster {
  readonly module: string;
  readonly source: string;
  readonly thing: string;
  judgedAt: number;
  stamp: string;
  /** Their identities as deflated JSON in base64, and that JSON's checksum. They are read only when they change. */
  present: string;
  checksum: number;
  absent: Absent[];
  flags: number[];
  baselines: Baseline[];
  faults: Fault[];
}

export interface History {
  /** In the order of their sources. */
  rosters: Roster[];
  /** When a restart was noticed. */
  restartedAt?: number;
  /** Whether anything has changed that should outlast the process. */
  hasChanged: boolean;
}

/** A target, and the key of its choice of interfaces. */
export interface ScrapedAs {
  readonly target: string;
  readonly choice: string;
}

export interface DeviceHistory extends History {
  agent?: Agent;
  /** The name of the auth that last reached it. */
  auth?: string;
  /** That of its last scrape. */
  scrapedAs?: ScrapedAs;
  /** By the module that gave them. */
  serials: Readonly<Record<string, readonly string[]>>;
  /** Its uptime has broken off since its serial numbers were last read. */
  isInDoubt: boolean;
  savedAt: number;
}
