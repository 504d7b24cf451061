/** Metrics whose value is a number: gauges, counters and times. */
import { memoize } from '../common/memoize.ts';
import type { Format } from '../decode/format.ts';
import { numberReader } from '../decode/number.ts';
import type { Cell } from '../snmp/model.ts';
import { noteUnusable } from './cell-text.ts';
import { joinedPoints } from './join.ts';
import type { Family } from './model.ts';
import { familyOf, type MetricContext, type Pending, Points, PointsBuilder, shownCells } from './points.ts';
import { scaledFamilies } from './scaled.ts';
import { type Row, RowList } from './table-rows.ts';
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
  const { cells, list, values } = numbersOf(context);
  if (!metric.format.split) return new Points(list, values);
  const rows = list.rows.map((row, at) => ({
    ...row,
    labels: withValueLabels(row.labels, cells[at] as Cell, String(values[at]), metric),
  }));
  return new Points(new RowList(rows), values);
}

function counterPoints(context: MetricContext): { narrow?: Points; wide?: Points } {
  const { format } = context.metric;
  const { cells, list, values } = numbersOf(context);
  let narrowCount = 0;
  for (const cell of cells) if (isNarrow(cell, format)) narrowCount++;
  if (narrowCount === cells.length) return { narrow: new Points(list, values) };
  if (narrowCount === 0) return { wide: new Points(list, values) };
  const [narrow, wide] = [new PointsBuilder(), new PointsBuilder()];
  for (const [at, cell] of cells.entries())
    (isNarrow(cell, format) ? narrow : wide).add(list.rows[at] as Row, values[at] as number);
  return { narrow: narrow.build(context.rows), wide: wide.build(context.rows) };
}

/** Only what arrives as an unsigned 32-bit number is known to wrap at 2^32. */
function isNarrow({ type }: Cell, { unsigned }: Format): boolean {
  return type === 'counter32' || (unsigned === true && type !== 'counter64' && type !== 'float');
}

/** The shown cells that can be read as numbers, with their rows and values in step. */
function numbersOf(context: MetricContext): { cells: readonly Cell[]; list: RowList; values: number[] } {
  const read = readersOf(context.metric.format)[context.wrapLargeCounters ? 'wrapping' : 'exact'];
  const { cells, list } = shownCells(context);
  const values: number[] = [];
  for (const cell of cells) {
    const value = read(cell);
    if (value === undefined) noteUnusable(context.metric, cell, context.note);
    else values.push(value);
  }
  if (values.length === cells.length) return { cells, list, values };
  const isUsable = (_: unknown, at: number): boolean => read(cells[at] as Cell) !== undefined;
  return { cells: cells.filter(isUsable), list: context.rows.listOf(list.rows.filter(isUsable)), values };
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
