/** One row of a reading to the part that it describes. */

import { type Kind, kindDefinitionOf } from './compiler/kinds.ts';
import {
  LIMIT_TYPES,
  type LimitType,
  type ProfileReading,
  type State,
  type StorageKind,
} from './compiler/model.ts';
import type { Evaluator, Row } from './expressions/evaluator.ts';
import { type Operand, tidy, toNumber, toText, toTruth } from './expressions/values.ts';

interface Measured {
  readonly value?: number;
  readonly state?: State;
  readonly usedBytes?: number;
  readonly totalBytes?: number;
}

export interface Part extends Measured {
  readonly kind: Kind;
  readonly id: string;
  readonly name: string;
  readonly ifName?: string;
  readonly storage?: StorageKind;
  readonly limits: readonly (readonly [LimitType, number])[];
}

type ValueOf = (key: 'value' | 'used' | 'free' | 'total') => Operand;

/** Undefined for a part that is absent, and for one of which some value has not arrived. */
export function partOf(reading: ProfileReading, row: Row, evaluator: Evaluator): Part | undefined {
  const { unknowns } = evaluator;
  const { kind, when, unless, idPrefix, storage } = reading;
  if (when !== undefined && !toTruth(evaluator.evaluate(when, row))) return undefined;
  if (toTruth(evaluator.evaluate(unless, row))) return undefined;
  const measured = measure(reading, (key) => evaluator.evaluate(reading[key], row));
  if (measured === undefined) return undefined;
  const { noun } = kindDefinitionOf(kind);
  const label = (key: 'id' | 'name' | 'interface'): string | undefined =>
    reading[key] && tidy(toText(evaluator.evaluate(reading[key], row)) ?? '');
  const isScalar = row.index === '0';
  const id = label('id') ?? (isScalar ? idPrefix : `${idPrefix}.${row.index}`);
  const ifName = label('interface');
  const name = label('name') ?? ifName ?? (isScalar ? noun : `${noun} ${row.index}`);
  if (evaluator.unknowns > unknowns) return undefined;
  // Limits can take a long walk, and the value does not wait for them.
  const found = limitsOf(reading, row, evaluator);
  const limits = evaluator.unknowns > unknowns ? [] : found;
  return { kind, id, name, ifName, storage, limits, ...measured };
}

/** Whether a working sensor could give the part's value. */
export function isPlausible({ kind, value }: Part): boolean {
  const [least, most] = kindDefinitionOf(kind).range;
  return value === undefined || (value >= least && value <= most);
}

function measure({ kind, states }: ProfileReading, valueAt: ValueOf): Measured | undefined {
  if (kindDefinitionOf(kind).bytes) return spaceOf(valueAt);
  if (states === undefined) {
    const value = toNumber(valueAt('value'));
    return value === undefined ? undefined : { value: rounded(value) };
  }
  const code = toText(valueAt('value'))?.toLowerCase() ?? '';
  return Object.hasOwn(states, code) ? { state: states[code] } : undefined;
}

/** Any two amounts give the rest. A size of 0 is an empty drive. */
function spaceOf(valueAt: ValueOf): Measured | undefined {
  const [share, used, free, total] = (['value', 'used', 'free', 'total'] as const).map((key) =>
    toNumber(valueAt(key)),
  );
  const totalBytes = total ?? (used === undefined || free === undefined ? undefined : used + free);
  if (totalBytes === undefined || totalBytes <= 0)
    return share === undefined ? undefined : { value: rounded(share) };
  const usedBytes = used ?? (free === undefined ? undefined : totalBytes - free);
  const value = share ?? (usedBytes === undefined ? undefined : usedBytes / totalBytes);
  return value === undefined ? undefined : { value: rounded(value), usedBytes, totalBytes };
}

/** Devices fill the limits that nobody has set with 0, with one value throughout, or with one out of range. */
function limitsOf({ kind, limits }: ProfileReading, row: Row, evaluator: Evaluator): Part['limits'] {
  if (limits === undefined) return [];
  const [least, most] = kindDefinitionOf(kind).range;
  const found = LIMIT_TYPES.flatMap((type) => {
    const limit = toNumber(evaluator.evaluate(limits[type], row)) ?? Number.NaN;
    const isUnset = kind === 'temperature' && type.startsWith('high') && limit <= 0;
    return limit >= least && limit <= most && !isUnset ? [[type, rounded(limit)] as const] : [];
  });
  const side = (prefix: string): number[] =>
    found.flatMap(([type, limit]) => (type.startsWith(prefix) ? limit : []));
  return Math.max(...side('low')) < Math.min(...side('high')) ? found : [];
}

/** Drops the noise of floating-point arithmetic, as in 0.30000000000000004, and the sign of a zero. */
function rounded(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12));
}
