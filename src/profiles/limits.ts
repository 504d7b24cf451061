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
  const given = limits.flatMap(([type, expression]): Limit[] => {
    const value = toNumber(evaluator.evaluate(expression, row));
    return value !== undefined && isInRange(kind.metrics.value, value) ? [[type, rounded(value)]] : [];
  });
  const set = given.filter((limit) => !isHigh(limit) || limit[1] > (kind.limits?.highAbove ?? -Infinity));
  const crosses = (a: Limit, b: Limit): boolean =>
    isHigh(a) !== isHigh(b) && (isHigh(a) ? a[1] <= b[1] : b[1] <= a[1]);
  const isOutOfOrder = (limit: Limit, at: number): boolean =>
    set.some((other, to) => crosses(limit, other) || (to < at ? other[1] > limit[1] : other[1] < limit[1]));
  const likely = set.filter((limit, at) => limit[1] !== 0 || !isOutOfOrder(limit, at));
  // One bogus limit crosses both of the other side. Where only two cross, either may be the bogus one.
  const crossings = (limit: Limit, among: readonly Limit[]): number =>
    among.filter((other) => crosses(limit, other)).length;
  const rest = likely.filter((limit) => crossings(limit, likely) < 2);
  return rest.filter((limit) => crossings(limit, rest) === 0);
}
