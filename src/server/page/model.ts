/** What the page's routes give the browser, as JSON. Both sides compile this file. Times are Unix milliseconds. */
import type { DeviceEvent } from '../../common/event.ts';

export interface Overview {
  readonly version: string;
  readonly telemetryPath: string;
  readonly lastReloadWorked: boolean;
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
  readonly outcome: 'success' | 'partial' | 'failed';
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

export interface Target {
  readonly name: string;
  readonly address: string;
  readonly auth?: string;
  readonly modules: readonly string[];
  readonly labels: Readonly<Record<string, string>>;
  readonly last?: ScrapeSummary;
}

export interface Fleet {
  readonly total: number;
  readonly matching: number;
  /** The first of those that match. */
  readonly targets: readonly Target[];
}

export interface Traps {
  readonly listening: boolean;
  readonly events: readonly DeviceEvent[];
}

export interface Probe extends ScrapeSummary {
  readonly address?: string;
  readonly sysName?: string;
  readonly anomalyKinds: readonly AnomalyKind[];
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
  readonly oid: string;
  /** The labels come first. */
  readonly columns: readonly TableColumn[];
  /** Each is in step with `columns`. */
  readonly rows: readonly (readonly TableCell[])[];
}

/** Null where the device gave no value. */
export type TableCell = string | number | null;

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
}
