/** Compiled profiles. Plain data, so that they can be compiled at build time or in another process. */
import type { Expression, ProfileObject } from '../expressions/model.ts';
import type { Kind } from './kinds.ts';

export const STATES = ['ok', 'degraded', 'failed'] as const;
export type State = (typeof STATES)[number];

export const LIMIT_TYPES = ['low_critical', 'low_degraded', 'high_degraded', 'high_critical'] as const;
export type LimitType = (typeof LIMIT_TYPES)[number];

/** Storage for which full is normal. A block volume's usage is the blocks ever written, and circular storage overwrites. */
export const STORAGE_KINDS = ['block_volume', 'circular'] as const;
export type StorageKind = (typeof STORAGE_KINDS)[number];

export const IDENTITY_FIELDS = ['vendor', 'model', 'version', 'serial'] as const;
export type IdentityField = (typeof IDENTITY_FIELDS)[number];

/** One entry of a profile's `readings`. It gives a part for each row. */
export interface ProfileReading {
  readonly kind: Kind;
  /** The objects whose instances are the rows. With none, there is one row. */
  readonly rows: readonly ProfileObject[];
  /** Every object that it names, for the debug trace and for fetching whole columns together. */
  readonly objects: readonly string[];
  readonly columns: readonly ProfileObject[];
  /** Starts the `hw_id` of a reading that has no `id`. */
  readonly idPrefix: string;
  readonly value?: Expression;
  readonly used?: Expression;
  readonly free?: Expression;
  readonly total?: Expression;
  readonly name?: Expression;
  readonly id?: Expression;
  readonly interface?: Expression;
  /** A `when` that depends on the device and not on the row, so that no table is read unless it holds. */
  readonly whenDevice?: Expression;
  readonly when?: Expression;
  readonly unless?: Expression;
  /** By the value in lower case. */
  readonly states?: Readonly<Record<string, State>>;
  readonly limits?: Readonly<Partial<Record<LimitType, Expression>>>;
  readonly storage?: StorageKind;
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
}

export interface Profile extends ProfileSummary {
  readonly when?: Expression;
  /** Each product has the objects below one of these. They are written below the first. */
  readonly roots: readonly string[];
  readonly without: readonly Kind[];
  /** For each field, the sources to try in order. */
  readonly device: Readonly<Partial<Record<IdentityField, readonly Expression[]>>>;
  readonly readings: readonly ProfileReading[];
}

/** The profiles of a plan. The user's are compiled with it; a bundled one is loaded when a device needs it. */
export interface ProfileCatalog {
  readonly summaries: readonly ProfileSummary[];
  readonly own: ReadonlyMap<string, Profile>;
}
