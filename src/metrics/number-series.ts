/** Metrics whose value is a number: gauges, counters and times. */
import { memoize } from '../common/memoize.ts';
import type { Format } from '../decode/format.ts';
import { numberReader } from '../decode/number.ts';
import type { Cell } from '../snmp/model.ts';
import { noteUnusable } from './cell-text.ts';
import { joinedPoints } from './join.ts';
import type { Family } from './model.ts';
import { familyOf, forEachCell, type MetricContext, type Pending, Points } from './points.ts';
import type { Row } from './rows.ts';
import { scaledFamilies } from './scaled.ts';
import { withValueLabels } from './text-series.ts';

const readersOf = memoize((format: Format) => ({
  wrapping: numberReader(format, true),
  exact: numberReader(format, false),
}));

export function numberSeries(context: MetricContext): Pending {
  const { metric } = context;
  if (metric.format.type !== 'counter') {
    const points = new Points();
    forEachNumber(context, (cell, row, value) => {
      const labels = metric.format.split && withValueLabels(row.labels, cell, String(value), metric);
      points.add(labels ? { ...row, labels } : row, value);
    });
    return () => familiesOf(points, 'gauge', context);
  }
  const { narrow, wide } = metric.join ? joinedPoints(metric.join, context) : counterPoints(context);
  context.track(metric.oid, 32, narrow);
  context.track(metric.oid, 64, wide);
  return () => [...familiesOf(narrow, 'counter', context), ...familiesOf(wide, 'counter', context)];
}

/** Only what arrives as an unsigned 32-bit number is known to wrap at 2^32. */
function counterPoints(context: MetricContext): { narrow: Points; wide: Points } {
  const [narrow, wide] = [new Points(), new Points()];
  const unsigned = context.metric.format.unsigned === true;
  forEachNumber(context, ({ type }, row, value) => {
    (type === 'counter32' || (unsigned && type !== 'counter64' && type !== 'float') ? narrow : wide).add(
      row,
      value,
    );
  });
  return { narrow, wide };
}

function forEachNumber(context: MetricContext, visit: (cell: Cell, row: Row, value: number) => void): void {
  const read = readersOf(context.metric.format)[context.wrapLargeCounters ? 'wrapping' : 'exact'];
  forEachCell(context, (cell, row) => {
    const value = read(cell);
    if (value === undefined) noteUnusable(context.metric, cell, context.note);
    else visit(cell, row, value);
  });
}

function familiesOf(points: Points, type: Family['type'], context: MetricContext): Family[] {
  if (points.rows.length === 0) return [];
  const { scale, offset, unit, scaled } = context.metric;
  const own = familyOf(context, {
    type,
    unit,
    labels: points.rows.map(({ labels }) => labels),
    values:
      scale === 1 && offset === 0 ? points.values : points.values.map((value) => value * scale + offset),
    startTimes: type === 'counter' ? points.startTimes : undefined,
    discontinuities: points.discontinuities,
  });
  return scaled === undefined ? [own] : [own, ...scaledFamilies(scaled, points, context)];
}
