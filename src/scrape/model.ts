/** What a scrape is asked, and what it gives. */

import { UserError } from '../common/errors.ts';
import type { Uptime } from '../counters/rules/restart.ts';
import type { Judged, Remark } from '../faults/model.ts';
import type { Family } from '../metrics/model.ts';
import type { InterfaceChoice } from '../plan/interfaces.ts';
import type { AuthPlan, ModulePlan, Plan } from '../plan/model.ts';
import type { Anomaly, Credentials, Endpoint, SnmpErrorCode } from '../snmp/model.ts';

export interface Login {
  readonly auth: AuthPlan;
  /** The auth's, with any context that the caller chose. */
  readonly credentials: Credentials;
}

export interface ScrapeJob extends Login {
  readonly plan: Plan;
  /** As the caller wrote it. */
  readonly target: string;
  readonly endpoint: Endpoint;
  /** The target's other auths, if it has several. */
  readonly fallbacks?: readonly Login[];
  readonly modules: readonly ModulePlan[];
  /** Whether to add the modules that suit the device. */
  readonly auto: boolean;
  /** Those of a listed target. */
  readonly labels: Readonly<Record<string, string>>;
  readonly interfaces: InterfaceChoice;
}

export interface ScrapeOptions {
  /** How long the device may take. */
  readonly timeoutMillis: number;
  /** The caller has gone. */
  readonly signal?: AbortSignal;
  /** Receives the debug trace of the scrape, a line at a time. Such a scrape shares its walk with no other. */
  readonly trace?: (line: string) => void;
  /** Writes that debug trace to the debug log too. */
  readonly debugPackets?: boolean;
  /** No later scrape could serve a background walk, so `refresh` does not apply. */
  readonly isOneOff?: boolean;
  /** Someone is looking at the device, which says nothing of whether it is monitored. The graph of links ignores it. */
  readonly isProbe?: boolean;
  /** It leaves the device's history of faults as it was, and moves no module to the background. */
  readonly isTrial?: boolean;
  /** This is the walk behind a module's `refresh`, whose result holds only the device's series. */
  readonly isBackground?: boolean;
}

export interface Failure {
  readonly code: SnmpErrorCode | 'busy';
  /** What happened and what to check. It holds no secret. */
  readonly message: string;
}

/** What a device says of itself at the start of every scrape. The times of `uptime` are Unix milliseconds. */
export interface Agent {
  readonly sysObjectId?: string;
  readonly sysName?: string;
  readonly uptime?: Uptime;
}

export interface ModuleOutcome {
  readonly name: string;
  readonly complete: boolean;
  readonly values: number;
  /** Set when the series come from a background walk. */
  readonly ageSeconds?: number;
  /** How many there were of each kind. */
  readonly anomalyCounts: ReadonlyMap<string, number>;
  /** The first few of each kind. */
  readonly anomalies: readonly Anomaly[];
  readonly remarks?: readonly Remark[];
}

export function failedOutcome(name: string): ModuleOutcome {
  return { name, complete: false, values: 0, anomalyCounts: new Map(), anomalies: [] };
}

export interface ScrapeResult {
  /** The device's series, then those that describe the scrape. The latter are there even after a failure. */
  readonly families: readonly Family[];
  readonly modules: readonly ModuleOutcome[];
  /** Series of the device that only the exporter itself uses. */
  readonly internalFamilies: readonly Family[];
  /** The modules of profiles that `auto` has read whole, and that the device has never had a row of. */
  readonly emptyModules: readonly string[];
  /** Why a module is incomplete, if one is. */
  readonly cause?: Failure;
  /** Whether nothing was collected, for that cause. */
  readonly failed: boolean;
  /** For a job with fallbacks, the one that was used. */
  readonly auth?: AuthPlan;
  /** Resolved, with its port. */
  readonly address?: string;
  /** Absent when the device did not answer. */
  readonly agent?: Agent;
  /** The faults that `families` holds. Absent when the device did not answer. */
  readonly judged?: Judged;
  /** Series that may wrap unseen. Absent when there were no counters. */
  readonly countersAtRisk?: number;
  /** In Unix milliseconds. */
  readonly startedAt: number;
  readonly durationSeconds: number;
}

/** The caller's mistake. Its message names the parameter. */
export class BadRequest extends UserError {}
