/** What the page's routes give the browser, as JSON. Both sides compile this file. Times are Unix milliseconds. */
import type { DeviceEvent, RecentTraps } from '../../common/event.ts';

export type { Exploration } from '../../explore/model.ts';

export interface Overview {
  readonly version: string;
  readonly telemetryPath: string;
  readonly lastReloadWorked: boolean;
  /** Absent outside the demo. */
  readonly isDemoOutageOn?: boolean;
  readonly auths: readonly { readonly name: string; readonly version: number }[];
  readonly modules: readonly { readonly name: string; readonly description: string }[];
}

export interface ScrapeSummary {
  readonly target: string;
  readonly auth: string;
  /** The parameters of /snmp that repeat the scrape. */
  readonly query: Query;
  /** Those that ran, with `auto` resolved. */
  readonly modules: readonly string[];
  readonly outcome: 'success' | 'partial' | 'failed' | 'refused';
  readonly cause?: string;
  readonly startedAt: number;
  readonly durationSeconds: number;
  readonly series: number;
  readonly anomalies: number;
}

export interface Query {
  readonly target: string;
  readonly module: string;
  readonly auth?: string;
  readonly snmp_context?: string;
}

export interface Scrapes {
  readonly recent: readonly ScrapeSummary[];
  readonly failures: readonly ScrapeSummary[];
}

/** `critical` and `warning` are the bundled alerts' severities. No alert fires for a `note`. */
export type Severity = 'critical' | 'warning' | 'note';

/** Each has a colour and a shape of its own. */
export type Tone = 'success' | 'partial' | 'failed' | 'note' | 'idle';

export interface Fault {
  /** As in `snmp_fault`. A failed scrape has none. */
  readonly name?: string;
  readonly severity: Severity;
  /** In words, such as "PSU 2 failed". */
  readonly text: string;
  /** Set when the user can say that this is how it should be. These are the parameters that do so. */
  readonly forget?: { readonly fault: string; readonly part: string };
}

/** `up` answers, but has given no health measurements to judge. */
export type DeviceState = 'down' | 'unreachable' | 'critical' | 'warning' | 'unchecked' | 'up' | 'ok';

export interface Identity {
  readonly vendor?: string;
  readonly model?: string;
  readonly sysName?: string;
  readonly location?: string;
}

export interface DeviceStatus extends Identity {
  readonly state: DeviceState;
  /** The worst first. */
  readonly faults: readonly Fault[];
  /** How many more there are than `faults` holds. */
  readonly moreFaults: number;
  /** Of the busiest processor, and the fullest memory, from 0 to 1. */
  readonly cpu?: number;
  readonly memory?: number;
  readonly checkedAt?: number;
  /** Whether a recent scrape has run `module=health`. */
  readonly isHealthRead: boolean;
}

export interface Device extends DeviceStatus {
  readonly name: string;
  /** Absent for a device that is known only from its scrapes. */
  readonly address?: string;
  readonly labels: Readonly<Record<string, string>>;
  /** The parameters that probe it. */
  readonly query: Partial<Query>;
  readonly isBeingChecked: boolean;
}

export interface Fleet {
  readonly total: number;
  /** Of the devices that match the filter, whichever state is chosen. */
  readonly counts: Readonly<Record<DeviceState, number>>;
  /** The configured and discovered targets, which a check covers. */
  readonly listed: number;
  /** Of all devices. */
  readonly unchecked: number;
  readonly page: number;
  readonly lastPage: number;
  readonly devices: readonly Device[];
  readonly sweeps: readonly Sweep[];
  /** Present while the devices are being checked. */
  readonly check?: CheckProgress;
}

export interface Sweep {
  readonly discovery: string;
  readonly running: boolean;
  readonly addresses: number;
  readonly swept: number;
  readonly devices: number;
  readonly last?: { readonly endedAt: number; readonly durationSeconds: number };
}

export interface CheckProgress {
  readonly done: number;
  readonly total: number;
}

export type Limits = Readonly<
  Partial<Record<'low.critical' | 'low.degraded' | 'high.degraded' | 'high.critical', number>>
>;

/** One series of a health metric. */
export interface Measurement {
  readonly metric: string;
  readonly name: string;
  readonly value: number;
  readonly unit?: string;
  readonly limits?: Limits;
  readonly usedBytes?: number;
  readonly totalBytes?: number;
  /** Set when it is out of range. */
  readonly severity?: Severity;
  /** Says which way, or why a measurement beyond its limit is no fault. */
  readonly remark?: string;
}

export interface HardwarePart {
  readonly name: string;
  readonly type: string;
  readonly state: string;
  /** Of its fault, if it has one. */
  readonly severity?: Severity;
  readonly remark?: string;
}

export interface Health {
  /** The labels of `snmp_device_info`. */
  readonly info: Readonly<Record<string, string>>;
  readonly measurements: readonly Measurement[];
  readonly parts: readonly HardwarePart[];
}

export interface Traps extends RecentTraps {
  readonly listening: boolean;
  /** `port` is the name of the interface in the field `ifIndex`. */
  readonly events: readonly (DeviceEvent & { readonly port?: string })[];
}

export interface NetworkMap {
  /** Those that match the filter and have a link, and their neighbours. */
  readonly devices: readonly MapDevice[];
  /** The worst first. */
  readonly links: readonly MapLink[];
  /** Switches and routers first. Nothing may be sent to their addresses. */
  readonly unmonitored: readonly UnmonitoredNeighbor[];
  /** How many devices that match have no known neighbour. */
  readonly unlinked: number;
  /** How many devices and neighbours are left out, as too many. */
  readonly omitted: number;
}

export interface MapDevice extends Pick<Device, 'name' | 'state' | 'query'> {
  readonly isMatch: boolean;
  readonly worstFault?: string;
  /** For the cause of an outage, how many are unreachable behind it. */
  readonly behindIt?: number;
}

export interface MapPort {
  readonly target: string;
  readonly ifName?: string;
}

export interface MapLink extends Partial<PortLoad> {
  readonly from: MapPort;
  readonly to: MapPort;
  readonly layer: 2 | 3;
  /** It is unknown while neither end answers. */
  readonly state: 'up' | 'down' | 'unknown';
}

/** Of the busier direction. */
export interface PortLoad {
  readonly bitsPerSecond: number;
  /** As a share of the port's speed. */
  readonly load?: number;
}

export interface UnmonitoredNeighbor {
  readonly id?: string;
  readonly name?: string;
  readonly address?: string;
  readonly role?: string;
  readonly heardOn: readonly MapPort[];
}

export interface Probe extends ScrapeSummary {
  readonly address?: string;
  readonly sysName?: string;
  readonly anomalyKinds: readonly AnomalyKind[];
  readonly status: DeviceStatus;
  /** Absent unless `module=health` ran. */
  readonly health?: Health;
  /** Ports, peers and the like, joined and judged. The worst table comes first. */
  readonly summary: readonly Table[];
  readonly tables: readonly Table[];
}

export interface AnomalyKind {
  readonly module: string;
  readonly kind: string;
  readonly count: number;
  readonly examples: readonly string[];
}

/** Scalars make a table with one row and no label columns. */
export interface Table {
  /** No other table of the probe has it. */
  readonly name: string;
  readonly oid?: string;
  /** The labels come first. */
  readonly columns: readonly TableColumn[];
  /** Each is in step with `columns`. */
  readonly rows: readonly (readonly TableCell[])[];
  /** How many rows have a fault, and the worst severity. */
  readonly faulty?: { readonly rows: number; readonly severity: Severity };
}

/** Null where the device gave no value. */
export type TableCell = string | number | MarkedText | null;

export interface MarkedText {
  readonly text: string;
  readonly tone?: Tone;
  readonly title?: string;
  /** The parameters of the view that it leads to. */
  readonly link?: Readonly<Record<string, string | undefined>>;
}

export interface TableColumn {
  readonly name: string;
  /** A date is in Unix seconds. */
  readonly kind: 'label' | 'text' | 'word' | 'gauge' | 'date' | 'counter';
  readonly unit?: string;
  readonly help?: string;
}

export interface MibEntry {
  readonly name: string;
  readonly module: string;
  readonly oid: string;
  readonly kind: string;
  /** The start of its description. */
  readonly summary: string;
}

export interface MibSearch {
  readonly modules: readonly string[];
  readonly matchingModules: number;
  /** The best first. */
  readonly objects: readonly MibEntry[];
  readonly matchingObjects: number;
  /** Modules that have not been read yet. A later search will take them in. */
  readonly unread: number;
  /** Where the search is for an object that no MIB has: why not, and which to add. */
  readonly advice?: string;
}

/** One object, or a whole MIB module. */
export interface MibArticle {
  readonly title: string;
  /** The module and the objects above it, as `MODULE::` and `MODULE::name`. */
  readonly parents: readonly string[];
  readonly facts: readonly (readonly [heading: string, text: string])[];
  readonly members: readonly (MibEntry & { readonly type?: string })[];
  /** A module for modules.yml that collects it. */
  readonly yaml?: string;
  /** The config's modules that have it already. */
  readonly collectedBy?: readonly string[];
}
