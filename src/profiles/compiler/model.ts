/** Compiled profiles. Plain data, so that they can be compiled at build time or in another process. */
import type { Label } from '../../decode/format.ts';
import type { Expression, ProfileObject } from '../expressions/model.ts';

/** The module that also says what the device is. */
export const HEALTH = 'health';
/** A kind with this label exports each row's id. */
export const ID_LABEL = 'hw_id';

export const STATES = ['ok', 'degraded', 'failed'] as const;
export type State = (typeof STATES)[number];
/** What a code can mean. An `absent` part is not there. One that is `left_out` is there, but has no series. */
export const MEANINGS = [...STATES, 'absent', 'left_out'] as const;
export type Meaning = (typeof MEANINGS)[number];

/** In rising order. */
export const LIMIT_TYPES = ['low_critical', 'low_degraded', 'high_degraded', 'high_critical'] as const;
export type LimitType = (typeof LIMIT_TYPES)[number];

/** Storage for which full is normal. A block volume's usage is the blocks ever written, and circular storage overwrites. */
export const STORAGE_KINDS = ['block_volume', 'circular'] as const;

export const IDENTITY_FIELDS = ['vendor', 'model', 'version', 'serial'] as const;
export type IdentityField = (typeof IDENTITY_FIELDS)[number];

export interface KindMetric {
  readonly name: string;
  readonly help: string;
  readonly unit?: string;
  readonly isCounter?: boolean;
  readonly fixedLabels?: readonly Label[];
  readonly range?: readonly [least: number, most: number];
  readonly states?: 'set' | 'binary';
}

/** `kindSchema` explains each key. */
export interface Kind {
  readonly name: string;
  readonly module: string;
  readonly noun: string;
  readonly title?: string;
  readonly labels: readonly string[];
  readonly nameLabel?: string;
  readonly fixedLabels: readonly Label[];
  readonly metrics: Readonly<Partial<Record<string, KindMetric>>>;
  readonly info?: KindMetric & { readonly labels: readonly string[] };
  readonly limits?: KindMetric & { readonly highAbove?: number };
  readonly duplicates?: KindMetric;
  readonly cached?: boolean;
  readonly internal?: boolean;
}

export type Named<Name = string> = readonly (readonly [Name, Expression])[];

/** One entry of a profile's `readings`. It gives a part for each row. */
export interface Reading {
  readonly kind: string;
  /** The objects whose instances are the rows. With none, there is one row. */
  readonly rows: readonly ProfileObject[];
  /** Every object that it names, and those of them that are read in the row and so fetched together. */
  readonly objects: readonly ProfileObject[];
  readonly columns: readonly ProfileObject[];
  /** Starts the id of a reading that has no `id`. */
  readonly idPrefix: string;
  readonly id?: Expression;
  readonly name?: Expression;
  /** Tried in order, for rows that share a name. */
  readonly otherNames: readonly Expression[];
  /** The kind's other labels, and those of its info metric. */
  readonly labels: Named;
  readonly info: Named;
  /** By the key of the kind's metric, or `free`. */
  readonly values: Named;
  /** The keys of the values whose counters go through the counter rules. */
  readonly tracked: readonly string[];
  readonly limits: Named<LimitType>;
  /** A `when` that depends on the device and not on the row, so that no table is read unless it holds. */
  readonly whenDevice?: Expression;
  readonly when?: Expression;
  readonly unless?: Expression;
  readonly disabled?: Expression;
  readonly transient?: Expression;
  /** By the value in lower case, with the MIB's word for it. */
  readonly codes?: Readonly<Record<string, readonly [Meaning, word: string]>>;
  readonly fallback: boolean;
  readonly partial: boolean;
}

/** What choosing profiles for a device needs to know of each. */
export interface ProfileSummary {
  /** Its file's name without the ending. */
  readonly name: string;
  readonly vendor?: string;
  /** With none, it is for a standard MIB and applies to every device. */
  readonly enterprises: readonly number[];
  readonly generic: boolean;
  readonly hasCondition: boolean;
  /** Those that it has something to say to. */
  readonly modules: readonly string[];
}

export interface Profile extends ProfileSummary {
  readonly when?: Expression;
  readonly lastChange?: Expression;
  /** Where a product has the objects, by the start of its sysObjectID. They are written below the first root. */
  readonly roots: readonly (readonly [product: string, root: string])[];
  readonly without: readonly string[];
  /** For each field, the sources to try in order. */
  readonly device: Readonly<Partial<Record<IdentityField, readonly Expression[]>>>;
  readonly readings: readonly Reading[];
}

/** The profiles of a plan. The user's are compiled with it; a bundled one is loaded when a device needs it. */
export interface ProfileCatalog {
  readonly kinds: ReadonlyMap<string, Kind>;
  readonly summaries: readonly ProfileSummary[];
  readonly own: ReadonlyMap<string, Profile>;
}
