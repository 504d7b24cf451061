/** What to fetch and how to read it. Plain data, so that it can be compiled in another process. */

import type { Override } from '../config/schema/override-schema.ts';
import type { CounterMode } from '../counters/model.ts';
import type { Format, IndexFormat } from '../decode/format.ts';
import type { FaultPlan } from '../faults/rules/rulebook.ts';
import type { ProfileCatalog } from '../profiles/compiler/model.ts';
import type { Credentials } from '../snmp/model.ts';
import type { DiscoveryPlan } from './discovery.ts';
import type { EssentialRules, InterfaceChoice } from './interfaces.ts';
import type { WalkSettings } from './modules/walk-settings.ts';
import type { ListPlan } from './target-lists.ts';

/** The module that stands for whichever others suit the device. */
export const AUTO = 'auto';
/** As in snmp_exporter. */
export const DEFAULT_MODULE = 'if_mib';
export const DEFAULT_AUTH = 'public_v2';

export interface Fetch {
  /** All that is below `oid`, the first instance below it, the first after it below its parent, or exactly it. */
  readonly how: 'walk' | 'first' | 'next' | 'get';
  readonly oid: string;
}

/** An object whose values a module reads. */
export interface ObjectPlan {
  readonly name: string;
  readonly oid: string;
  readonly format: Format;
  /** The object that says how to read this one, as InetAddressType does for InetAddress. */
  readonly subtypeOid?: string;
}

export interface LookupPlan extends ObjectPlan {
  /** The labels whose arcs make up the index of the row to look up. */
  readonly sources: readonly string[];
  /** With no sources: the one instance whose value labels every row. */
  readonly instance?: string;
}

export interface ExtractPlan {
  readonly suffix: string;
  readonly choices: readonly { readonly regex: string; readonly value: string }[];
}

export interface RecordsPlan {
  readonly size: number;
  /** Its `split` gives a record's labels. */
  readonly labels: Format;
  readonly metrics: readonly {
    readonly name: string;
    readonly help: string;
    readonly unit?: string;
    readonly type: 'counter' | 'gauge';
    readonly from: number;
    readonly bytes: number;
  }[];
}

/** A further series, in a base unit that ends its name. The OIDs are those of columns of the same row. */
export interface ScaledPlan {
  readonly unit: string | { readonly oid: string; readonly byValue: ReadonlyMap<number, string> };
  readonly factor: number;
  readonly factorOid?: string;
  readonly prefix?: { readonly oid: string; readonly exponents: ReadonlyMap<number, number> };
  readonly decimalsOid?: string;
  /** What the MIB allows in the columns above. A row outside it has no scaled value. */
  readonly ranges: readonly { readonly oid: string; readonly min: number; readonly max: number }[];
  readonly status?: { readonly oid: string; readonly valid: readonly number[] };
  /** Raw values outside these stand for "unknown" and the like. */
  readonly min: number;
  readonly max: number;
}

export interface JoinPlan {
  readonly overflowOid?: string;
  readonly counter64Oid?: string;
}

export interface MetricPlan extends ObjectPlan {
  readonly help: string;
  /** In the MIB's words, such as `seconds`. Absent when it is not known. */
  readonly unit?: string;
  readonly scale: number;
  readonly offset: number;
  readonly extracts?: readonly ExtractPlan[];
  readonly records?: RecordsPlan;
  readonly scaled?: ScaledPlan;
  readonly join?: JoinPlan;
  /** No MIB gives its type, so each value reads by its type on the wire. */
  readonly untyped?: boolean;
  /** The label that holds its text, if that is not the metric's name. */
  readonly valueLabel?: string;
  /** It is read for the counter rules or the faults, and is not exported. */
  readonly isInternal?: boolean;
}

/** Metrics whose rows have the same labels. Scalars make a table with no indexes. */
export interface TablePlan {
  /** The MIB's name for the table or group, or else its OID. */
  readonly name: string;
  /** The same for tables whose rows describe the same things, such as ifTable and ifXTable. */
  readonly rowKind: string;
  readonly indexes: readonly IndexFormat[];
  readonly lookups: readonly LookupPlan[];
  /** Labels that are left out, except on rows that would otherwise collide. */
  readonly dropped: readonly string[];
  /** Index labels that are always left out. Of rows that differ only there, the last is exported. */
  readonly hidden: readonly string[];
  readonly metrics: readonly MetricPlan[];
  readonly discontinuity?: { readonly oid: string; readonly scalar: boolean };
}

export interface FilterPlan {
  readonly oid: string;
  readonly patterns: readonly string[];
  /** The columns of which only the matching rows are fetched. */
  readonly targets: ReadonlySet<string>;
}

export interface DetectPlan {
  /** The module suits a device that has an instance below any of these; with none, every device. */
  readonly has: readonly string[];
  /** It must also have a sysObjectID at or below one of these, if there are any. */
  readonly sysObjectIds: readonly string[];
  /** The target must also have this, if it is set. */
  readonly detail?: InterfaceChoice['detail'];
}

export interface AuthPlan {
  readonly name: string;
  readonly credentials: Credentials;
  readonly allowTargets?: readonly string[];
}

export interface ModulePlan extends WalkSettings {
  readonly name: string;
  readonly description: string;
  /** Why it has nothing to collect, if a fault in the config is why. A request for it is refused. */
  readonly fault?: string;
  readonly tables: readonly TablePlan[];
  /** How each object is fetched, by its OID. An object that is not here reads as absent. */
  readonly fetches: ReadonlyMap<string, readonly Fetch[]>;
  readonly filters: readonly FilterPlan[];
  readonly counter32?: CounterMode;
  /** It also gives the kinds that name this as their module, by the plan's profiles. */
  readonly profiles?: string;
  readonly detect?: DetectPlan;
  /** For a module of the user's: the objects that each entry of its `walk` takes in. */
  readonly walkEntries?: ReadonlyMap<string, readonly string[]>;
  /** For a module of the user's: the labels that are words only because `enum_labels` is not set. */
  readonly wordLabels?: readonly string[];
  /** For a request that names no auth, as snmp_exporter had it before 0.23. */
  readonly auth?: AuthPlan;
}

export interface TargetSettings {
  readonly auth?: AuthPlan;
  /** For when the device does not take `auth`. Absent rather than empty. */
  readonly fallbackAuths?: readonly AuthPlan[];
  readonly modules: readonly string[];
  readonly intervalMillis: number;
  readonly labels: Readonly<Record<string, string>>;
  readonly interfaces: InterfaceChoice;
}

export interface TargetPlan extends TargetSettings {
  readonly name: string;
  readonly address: string;
}

type TargetAuths = Pick<TargetSettings, 'auth' | 'fallbackAuths'>;

export function authsOf({ auth, fallbackAuths = [] }: TargetAuths): AuthPlan[] {
  return auth === undefined ? [] : [auth, ...fallbackAuths];
}

export function withAuths(auths: readonly AuthPlan[]): TargetAuths {
  const [auth, ...others] = new Set(auths);
  return { auth, fallbackAuths: others.length > 0 ? others : undefined };
}

export interface TrapsPlan {
  /** An SNMPv3 auth stands once for each security level that it accepts. */
  readonly auths: readonly AuthPlan[];
  readonly mibs: readonly string[];
  /** The objects that any module's overrides mark as secret: names, MODULE::names or OIDs. */
  readonly secrets: readonly string[];
  /** In hex. */
  readonly engineId?: string;
  readonly allowClockFallback?: boolean;
}

export interface Plan {
  /** The user's config files. */
  readonly files: readonly string[];
  readonly auths: ReadonlyMap<string, AuthPlan>;
  /** The config's other auths, each with the fault that keeps it from being used. */
  readonly unusableAuths: ReadonlyMap<string, string>;
  readonly modules: ReadonlyMap<string, ModulePlan>;
  readonly targets: ReadonlyMap<string, TargetPlan>;
  /** The target that the command line gives. It is also among `targets`. */
  readonly flagTarget?: TargetPlan;
  readonly lists: readonly ListPlan[];
  readonly discovery: readonly DiscoveryPlan[];
  /** For a device that is no target. */
  readonly interfaces: InterfaceChoice;
  readonly essential: EssentialRules;
  readonly traps: TrapsPlan;
  readonly profiles: ProfileCatalog;
  readonly faults: FaultPlan;
  /** Overrides for every object of a textual convention, by its name. */
  readonly conventions: ReadonlyMap<string, Override>;
  /** The config as it was written, in JSON, with its secrets hidden. */
  readonly description: string;
}
