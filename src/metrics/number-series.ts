/** Metrics whose value is a number: gauges, counters and times. */
import { memoize } from '../common/memoize.ts';
import type { Format } from '../decode/format.ts';
import { numberReader } from '../decode/number.ts';
import type { Cell } from '../snmp/model.ts';
import { noteUnusable } from './cell-text.ts';
import { joinedPoints } from './join.ts';
import type { Family } from './model.ts';
import {
  familyOf,
  type MetricContext,
  type Pending,
  type Points,
  PointsBuilder,
  shownCells,
} from './points.ts';
import { scaledFamilies } from './scaled.ts';
import type { Row } from './table-rows.ts';
import { withValueLabels } from './text-series.ts';

const readersOf = memoize((format: Format) => ({
  wrapping: numberReader(format, true),
  exact: numberReader(format, false),
}));

export function numberSeries(context: MetricContext): Pending {
  const { metric } = context;
  if (metric.format.type !== 'counter') {
    const points = gaugePoints(context);
    return () => familiesOf(points, 'gauge', context);
  }
  const { narrow, wide } = metric.join ? joinedPoints(metric.join, context) : counterPoints(context);
  if (narrow !== undefined) context.track(metric.oid, 32, narrow);
  if (wide !== undefined) context.track(metric.oid, 64, wide);
  return () => familiesOf(narrow, 'counter', context).concat(familiesOf(wide, 'counter', context));
}

function gaugePoints(context: MetricContext): Points {
  const { metric } = context;
  const points = new PointsBuilder();
  forEachNumber(context, (cell, row, value) => {
    const labels = metric.format.split && withValueLabels(row.labels, cell, String(value), metric);
    points.add(labels ? { ...row, labels } : row, value);
  });
  return points.build(context.rows);
}

function counterPoints(context: MetricContext): { narrow?: Points; wide?: Points } {
  const { format } = context.metric;
  const [narrow, wide] = [new PointsBuilder(), new PointsBuilder()];
  forEachNumber(context, (cell, row, value) => (isNarrow(cell, format) ? narrow : wide).add(row, value));
  return { narrow: narrow.build(context.rows), wide: wide.build(context.rows) };
}

/** Only what arrives as an unsigned 32-bit number is known to wrap at 2^32. */
function isNarrow({ type }: Cell, { unsigned }: Format): boolean {
  return type === 'counter32' || (unsigned === true && type !== 'counter64' && type !== 'float');
}

function forEachNumber(context: MetricContext, visit: (cell: Cell, row: Row, value: number) => void): void {
  const read = readersOf(context.metric.format)[context.wrapLargeCounters ? 'wrapping' : 'exact'];
  const { cells, list } = shownCells(context);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at] as Cell;
    const value = read(cell);
    if (value === undefined) noteUnusable(context.metric, cell, context.note);
    else visit(cell, list.rows[at] as Row, value);
  }
}

function familiesOf(points: Points | undefined, type: Family['type'], context: MetricContext): Family[] {
  if (points === undefined || points.values.length === 0) return [];
  const { scale, offset, unit, scaled } = context.metric;
  const own = familyOf(context, {
    type,
    unit,
    labels: points.list.labels,
    values:
      scale === 1 && offset === 0 ? points.values : points.values.map((value) => value * scale + offset),
    startTimes: type === 'counter' ? points.startTimes : undefined,
    discontinuities: points.discontinuities,
  });
  return scaled === undefined ? [own] : [own, ...scaledFamilies(scaled, points, context)];
}
