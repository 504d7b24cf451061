/** Enumerations and BITS, whose words become a label. */

import type { Format } from '../decode/format.ts';
import { isBitSet } from '../decode/label-text.ts';
import type { Cell } from '../snmp/model.ts';
import { noteUnusable } from './cell-text.ts';
import type { LabelSet } from './label-set.ts';
import type { Family } from './model.ts';
import { familyOf, type MetricContext, shownCells } from './points.ts';
import { labelNameOf } from './text-series.ts';

export function wordSeries(context: MetricContext): Family[] {
  const { metric } = context;
  const isInfo = metric.format.type === 'EnumAsInfo';
  const name = labelNameOf(metric);
  const labels: LabelSet[] = [];
  const values: number[] = [];
  const { cells, list } = shownCells(context);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at] as Cell;
    const ofRow = list.labels[at] as LabelSet;
    const isTaken = ofRow.has(name);
    // An index or a look-up of the same name gives the word already.
    if (isInfo && isTaken) continue;
    const states = statesOf(cell, metric.format);
    if (states === undefined) noteUnusable(metric, cell, context.note);
    for (const [word, value] of states ?? []) {
      labels.push(ofRow.with([[isTaken ? `${name}_state` : name, word]]));
      values.push(value);
    }
  }
  const help = `${metric.help} (${metric.format.type})`;
  return [familyOf(context, { name: isInfo ? `${metric.name}_info` : metric.name, help, labels, values })];
}

/** Each word once, with 1 where it holds and 0 where it does not. */
function statesOf({ value }: Cell, { type, enums }: Format): Iterable<[string, number]> | undefined {
  if (type === 'Bits') {
    if (!Buffer.isBuffer(value)) return undefined;
    return new Map([...(enums ?? [])].map(([position, word]) => [word, Number(isBitSet(value, position))]));
  }
  if (typeof value !== 'number') return undefined;
  const word = enums?.get(value) ?? String(value);
  if (type !== 'EnumAsStateSet') return [[word, 1]];
  return new Map([...(enums?.values() ?? [])].map((other) => [other, 0])).set(word, 1);
}
