/** The limits within which a value must lie: a kind's range, and those that a device gives. */
import type { Kind, KindMetric, LimitType, Reading } from './compiler/model.ts';
import type { Evaluator, Row } from './evaluator.ts';
import { rounded, toNumber } from './expressions/values.ts';

type Limit = readonly [LimitType, number];

const isHigh = ([type]: Limit): boolean => type.startsWith('high');

export function isInRange(metric: KindMetric | undefined, value: number): boolean {
  return metric?.range === undefined || (value >= metric.range[0] && value <= metric.range[1]);
}

/** Devices fill the limits that nobody has set with 0, with one value throughout, or with one out of range. */
export function limitsOf(kind: Kind, { limits }: Reading, row: Row, evaluator: Evaluator): Limit[] {
  const set: Limit[] = [];
  for (const [type, expression] of limits) {
    const value = toNumber(evaluator.evaluate(expression, row));
    if (value === undefined || !isInRange(kind.metrics.value, value)) continue;
    const limit = [type, rounded(value)] as const;
    if (!isHigh(limit) || limit[1] > (kind.limits?.highAbove ?? -Infinity)) set.push(limit);
  }
  if (set.every(isAboveTheLast)) return set;
  // One bogus limit crosses both of the other side. Where only two cross, either may be the bogus one.
  return crossingAtMost(0, crossingAtMost(1, set.filter(isLikely)));
}

function isAboveTheLast([, value]: Limit, at: number, all: readonly Limit[]): boolean {
  return value > (all[at - 1]?.[1] ?? -Infinity);
}

/** A 0 must be in order with the others. */
function isLikely(limit: Limit, at: number, all: readonly Limit[]): boolean {
  const isOutOfOrder = (other: Limit, to: number): boolean =>
    crosses(limit, other) || (to < at ? other[1] > limit[1] : other[1] < limit[1]);
  return limit[1] !== 0 || !all.some(isOutOfOrder);
}

function crossingAtMost(most: number, limits: readonly Limit[]): Limit[] {
  return limits.filter((limit) => limits.filter((other) => crosses(limit, other)).length <= most);
}

function crosses(a: Limit, b: Limit): boolean {
  return isHigh(a) !== isHigh(b) && (isHigh(a) ? a[1] <= b[1] : b[1] <= a[1]);
}
