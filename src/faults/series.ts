/** A scrape's series, read as rows that are joined by the labels that they share. */
import { groupBy } from '../common/group-by.ts';
import { memoize } from '../common/memoize.ts';
import { isNumberType } from '../decode/number.ts';
import type { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import { labelNameOf } from '../metrics/text-series.ts';
import type { Operand } from '../profiles/expressions/values.ts';

/** One value for each row of a metric. */
export class MetricRows {
  readonly labels: readonly LabelSet[];
  readonly values: readonly Operand[];
  /** The labels of its first row. */
  readonly names: readonly string[];
  /** The same for columns whose rows have the same labels. */
  readonly shape: string;
  #indexes: Map<string, Map<string, number>> | undefined;
  /** By label and value: the places of the rows, until they are asked for. */
  #groups: Map<string, Map<string | undefined, MetricRows | number[]>> | undefined;

  constructor(labels: readonly LabelSet[], values: readonly Operand[]) {
    this.labels = labels;
    this.values = values;
    this.names = labels[0]?.pairs.map(([name]) => name) ?? [];
    this.shape = this.names.join();
  }

  /** The rows in which a label has this value, without that label. */
  where(label: string, value: string | undefined): MetricRows | undefined {
    this.#groups ??= new Map();
    const groups = this.#groups.get(label) ?? this.#placesBy(label);
    this.#groups.set(label, groups);
    const places = groups.get(value);
    if (!Array.isArray(places)) return places;
    const labels: LabelSet[] = [];
    const values: Operand[] = [];
    for (const at of places) {
      labels.push((this.labels[at] as LabelSet).without(label));
      values.push(this.values[at]);
    }
    const rows = new MetricRows(labels, values);
    groups.set(value, rows);
    return rows;
  }

  /** The first row that agrees with `labels`, a row of `other`, on each label that both have. Mostly it is at `guess`. */
  placeOf(labels: LabelSet, other: MetricRows, guess: number): number | undefined {
    if (this.shape === other.shape)
      return this.labels[guess]?.text === labels.text ? guess : this.#indexBy([]).get(labels.text);
    const shared: string[] = [];
    for (const name of this.names) if (labels.has(name)) shared.push(name);
    if (shared.length === 0) return this.labels.length === 1 ? 0 : undefined;
    return this.#indexBy(shared).get(keyOf(labels, shared));
  }

  #placesBy(label: string): Map<string | undefined, MetricRows | number[]> {
    return groupBy(this.labels.keys(), (at) => this.labels[at]?.get(label));
  }

  /** With no names, by the whole text. */
  #indexBy(names: readonly string[]): ReadonlyMap<string, number> {
    this.#indexes ??= new Map();
    let index = this.#indexes.get(names.join());
    if (index !== undefined) return index;
    index = new Map();
    for (let at = this.labels.length - 1; at >= 0; at--) {
      const row = this.labels[at] as LabelSet;
      index.set(names.length === 0 ? row.text : keyOf(row, names), at);
    }
    this.#indexes.set(names.join(), index);
    return index;
  }
}

/** A state or a text, which stands in a label, becomes the value. */
export function metricRowsOf(family: Family, stateLabel = stateLabelOf(family)): MetricRows {
  if (stateLabel === undefined) return new MetricRows(family.labels, family.values);
  // A word reads as its number in the MIB, which is what a module that has no words gives.
  const enums = family.origin?.metric.format.enums;
  const codes = enums && codesOf(enums);
  const rows: LabelSet[] = [];
  const states: Operand[] = [];
  for (let at = 0; at < family.labels.length; at++) {
    if (family.values[at] !== 1) continue;
    const labels = family.labels[at] as LabelSet;
    const word = labels.get(stateLabel);
    rows.push(labels.without(stateLabel));
    states.push(codes?.get(word ?? '') ?? word);
  }
  return new MetricRows(rows, states);
}

export class ScrapedSeries {
  readonly #families = new Map<string, Family>();
  readonly #columns = new Map<string, MetricRows>();

  constructor(families: readonly Family[]) {
    for (const family of families) for (const name of namesOf(family)) this.#families.set(name, family);
  }

  family(name: string): Family | undefined {
    return this.#families.get(name);
  }

  column(name: string): MetricRows | undefined {
    const known = this.#columns.get(name);
    const family = known ? undefined : this.#families.get(name);
    if (family === undefined) return known;
    const column = metricRowsOf(family);
    this.#columns.set(name, column);
    return column;
  }
}

/** An EnumAsInfo is also known by its object's name, so that a rule need not know how a module reads it. */
export function aliasOf({ origin }: Family): string | undefined {
  return origin?.metric.format.type === 'EnumAsInfo' ? origin.metric.name : undefined;
}

export function namesOf(family: Family): string[] {
  const alias = aliasOf(family);
  return alias === undefined ? [family.name] : [family.name, alias];
}

function keyOf(labels: LabelSet, names: readonly string[]): string {
  let key = '';
  for (const name of names) key += `${labels.get(name) ?? ''}\n`;
  return key;
}

function stateLabelOf({ origin, labels }: Family): string | undefined {
  if (origin === undefined || isNumberType(origin.metric.format.type)) return undefined;
  const name = labelNameOf(origin.metric);
  return labels[0]?.has(name) ? name : undefined;
}

const codesOf = memoize(
  (enums: ReadonlyMap<number, string>) => new Map(Array.from(enums, ([code, word]) => [word, code])),
);
