/** A string of fixed-size records, each with labels and numbers of its own. */
import { compareOids } from '../common/oid.ts';
import { readUnsigned } from '../decode/split.ts';
import type { RecordsPlan } from '../plan/model.ts';
import { noteUnusable } from './cell-text.ts';
import { familyOf, type MetricContext, type Pending, Points } from './points.ts';
import { splitterOf } from './row-labels.ts';
import { type Row, RowList } from './table-rows.ts';

export function recordSeries(plan: RecordsPlan, context: MetricContext): Pending {
  const records = unpack(plan, context);
  const list = new RowList(records.map(({ row }) => row));
  const fields = plan.metrics.map(({ from, bytes, ...family }) => {
    const values = records.map(({ content }) =>
      Number(BigInt.asUintN(53, readUnsigned(content.subarray(from, from + bytes)))),
    );
    const points = new Points(list, values);
    if (family.type === 'counter')
      context.track(`${context.metric.oid}+${from}`, bytes === 4 ? 32 : 64, points);
    return { family, points };
  });
  return () =>
    fields.map(({ family, points: { list, values, startTimes, discontinuities } }) =>
      familyOf(context, {
        ...family,
        labels: list.labels,
        values,
        startTimes: family.type === 'counter' ? startTimes : undefined,
        discontinuities,
      }),
    );
}

/** A record is known by its labels, not by its place. One that moved during the walk is taken where read last. */
function unpack({ size, labels }: RecordsPlan, context: MetricContext): { row: Row; content: Buffer }[] {
  const { metric, columns, note } = context;
  const records = new Map<string, { row: Row; content: Buffer }>();
  for (const cell of columns.get(metric.oid).cells.toSorted((a, b) => compareOids(a.index, b.index))) {
    const page = context.rows.rowOf(cell.index);
    if (cell.type !== 'octets') noteUnusable(metric, cell, note);
    if (cell.type !== 'octets' || page === undefined) continue;
    if (cell.value.length % size !== 0)
      note('unusable_value', `${metric.name}.${cell.index} ends within a record`);
    for (let at = 0; at + size <= cell.value.length; at += size) {
      const content = cell.value.subarray(at, at + size);
      // Agents pad a page with empty records.
      if (content.every((byte) => byte === 0)) continue;
      const own = page.labels.with(splitterOf(labels)({ type: 'octets', value: content }));
      records.set(own.text, {
        row: { index: cell.index, key: own.text, labels: own, superseded: false },
        content,
      });
    }
  }
  return [...records.values()];
}
