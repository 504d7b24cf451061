/** A metric once more, in a base unit, by the columns of its row that give its scale. */

import { groupBy } from '../common/group-by.ts';
import { times } from '../common/times.ts';
import type { ScaledPlan } from '../plan/model.ts';
import type { Columns } from './column.ts';
import type { Family } from './model.ts';
import { familyOf, type MetricContext, type Points } from './points.ts';

export function scaledFamilies(scaled: ScaledPlan, points: Points, context: MetricContext): Family[] {
  const { metric, columns } = context;
  const samples = points.list.rows.flatMap(({ index, labels }, at) => {
    if (!isValid(scaled, index, columns)) return [];
    const unit = unitAt(scaled, index, columns);
    const value = scale(points.values[at] ?? Number.NaN, scaled, index, columns);
    return unit === undefined || value === undefined ? [] : { unit, labels, value, at };
  });
  const isCounter = metric.format.type === 'counter';
  return [...groupBy(samples, ({ unit }) => unit)].map(([unit, alike]) =>
    familyOf(context, {
      name: `${metric.name}_${unit}`,
      help: `${metric.name} in ${unit.replaceAll('_', ' ')} - ${metric.oid}`,
      type: isCounter ? 'counter' : 'gauge',
      unit,
      labels: alike.map(({ labels }) => labels),
      values: alike.map(({ value }) => value),
      startTimes: isCounter ? alike.flatMap(({ at }) => points.startTimes[at] ?? []) : undefined,
      discontinuities: points.discontinuities,
    }),
  );
}

/** A device that has no status column is taken at its word. */
function isValid({ status, ranges }: ScaledPlan, index: string, columns: Columns): boolean {
  for (const { oid, min, max } of ranges) {
    const number = columns.get(oid).number(index) ?? Number.NaN;
    if (!(number >= min && number <= max)) return false;
  }
  if (status === undefined) return true;
  const statuses = columns.get(status.oid);
  const number = statuses.number(index);
  return number === undefined ? !statuses.lacks(index) : status.valid.includes(number);
}

function unitAt({ unit }: ScaledPlan, index: string, columns: Columns): string | undefined {
  return typeof unit === 'string'
    ? unit
    : unit.byValue.get(columns.get(unit.oid).number(index) ?? Number.NaN);
}

/** Undefined unless every column that the scale depends on has a value. */
function scale(raw: number, scaled: ScaledPlan, index: string, columns: Columns): number | undefined {
  const { factorOid, prefix, decimalsOid } = scaled;
  const numberOf = (oid: string): number => columns.get(oid).number(index) ?? Number.NaN;
  const factor = factorOid === undefined ? 1 : numberOf(factorOid);
  const exponent = prefix === undefined ? 0 : (prefix.exponents.get(numberOf(prefix.oid)) ?? Number.NaN);
  // A negative precision counts accurate digits, and moves no decimal point (RFC 3433).
  const decimals = decimalsOid === undefined ? 0 : Math.max(0, numberOf(decimalsOid));
  if (!(raw >= scaled.min && raw <= scaled.max && factor > 0) || Number.isNaN(exponent - decimals))
    return undefined;
  return times(times(raw * factor, scaled.factor), Number(`1e${exponent - decimals}`));
}
