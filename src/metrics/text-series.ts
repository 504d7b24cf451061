/** Metrics whose value is text: it becomes a label, or a number is extracted from it. */
import { compileRegex, expandTemplate } from '../common/go-regex.ts';
import { memoize } from '../common/memoize.ts';
import { DECIMAL } from '../decode/number.ts';
import type { ExtractPlan, MetricPlan } from '../plan/model.ts';
import type { Cell } from '../snmp/model.ts';
import { cellText } from './cell-text.ts';
import type { LabelSet } from './label-set.ts';
import type { Family } from './model.ts';
import { familyOf, type MetricContext, shownCells } from './points.ts';
import { splitterOf } from './row-labels.ts';

interface Text {
  readonly cell: Cell;
  readonly labels: LabelSet;
  readonly text: string;
}

const SPECIAL_NUMBERS = new Map([
  ['nan', Number.NaN],
  ['inf', Infinity],
  ['+inf', Infinity],
  ['-inf', -Infinity],
]);

const choicesOf = memoize(({ choices }: ExtractPlan) =>
  choices.map(({ regex, value }) => ({ regex: compileRegex(regex), template: value })),
);

export function textSeries(context: MetricContext): Family[] {
  const { metric, columns, note } = context;
  const { cells, list } = shownCells(context);
  const texts: Text[] = [];
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at] as Cell;
    const text = cellText(metric, cell, columns, note);
    if (text !== undefined) texts.push({ cell, labels: list.labels[at] as LabelSet, text });
  }
  if (metric.extracts !== undefined)
    return metric.extracts.map((extract) => extracted(extract, texts, context));
  const labels: LabelSet[] = [];
  for (const text of texts) labels.push(withValueLabels(text.labels, text.cell, text.text, metric));
  return [familyOf(context, { labels, values: new Array<number>(labels.length).fill(1) })];
}

/** A colon may stand in a metric's name, but not in a label's. */
export function labelNameOf({ name, valueLabel }: MetricPlan): string {
  return valueLabel ?? name.replaceAll(':', '_');
}

/** An object that is also an index or a look-up has its labels on the row already. */
export function withValueLabels(labels: LabelSet, cell: Cell, text: string, metric: MetricPlan): LabelSet {
  const name = labelNameOf(metric);
  if (labels.has(name)) return labels;
  // Of two labels with one name, the first stays.
  return labels.with([[name, text], ...splitterOf(metric.format)(cell)]);
}

function extracted(extract: ExtractPlan, texts: readonly Text[], context: MetricContext): Family {
  const { name, help, unit, scale, offset } = context.metric;
  const samples = texts.flatMap(({ labels, text }) => {
    const value = extractNumber(extract, text);
    return value === undefined ? [] : { labels, value: value * scale + offset };
  });
  return familyOf(context, {
    name: name + extract.suffix,
    help: `${help} (regex extracted)`,
    unit,
    labels: samples.map(({ labels }) => labels),
    values: samples.map(({ value }) => value),
  });
}

/** The first choice that matches the whole text, and gives a number, wins. */
function extractNumber(extract: ExtractPlan, text: string): number | undefined {
  for (const { regex, template } of choicesOf(extract)) {
    const match = regex.matcher(text);
    const result = match.matches() ? expandTemplate(template, match) : '';
    const value = DECIMAL.test(result) ? Number(result) : SPECIAL_NUMBERS.get(result.toLowerCase());
    if (value !== undefined) return value;
  }
  return undefined;
}
