/** A scrape's series, read as rows that are joined by the labels that they share. */
import { isNumberType } from '../decode/number.ts';
import { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import { labelNameOf } from '../metrics/text-series.ts';
import { type Operand, toText } from '../profiles/expressions/values.ts';
import type { Selector } from './rules/expression.ts';

/** One value for each row of a metric. A state or a text, which stands in a label, becomes the value. */
export class Column {
  readonly labels: readonly LabelSet[];
  readonly values: readonly Operand[];
  /** The label that gave the values. */
  readonly stateLabel: string | undefined;
  /** The other labels of its first row. */
  readonly names: readonly string[];

  constructor(family: Family, stateLabel = stateLabelOf(family)) {
    this.stateLabel = stateLabel;
    this.names = family.labels[0]?.pairs.map(([name]) => name).filter((name) => name !== stateLabel) ?? [];
    if (stateLabel === undefined) {
      this.labels = family.labels;
      this.values = family.values;
      return;
    }
    this.labels = family.labels.filter((_, at) => family.values[at] === 1);
    const codeOf = decoderOf(family);
    this.values = this.labels.map((labels) => codeOf(labels.get(stateLabel)));
  }

  /** A row's labels, without its state. */
  identifying(labels: LabelSet): LabelSet {
    const { stateLabel } = this;
    return stateLabel === undefined
      ? labels
      : new LabelSet(labels.pairs.filter(([name]) => name !== stateLabel));
  }
}

export class ScrapedSeries {
  readonly #families = new Map<string, Family>();
  readonly #columns = new Map<string, Column>();
  /** The columns of a table mostly share one list of labels, and so its indexes. */
  readonly #indexes = new Map<readonly LabelSet[], Map<string, Map<string, number>>>();

  constructor(families: readonly Family[]) {
    for (const family of families) for (const name of namesOf(family)) this.#families.set(name, family);
  }

  family(name: string): Family | undefined {
    return this.#families.get(name);
  }

  column(name: string): Column | undefined {
    const known = this.#columns.get(name);
    const family = known ? undefined : this.#families.get(name);
    if (family === undefined) return known;
    const column = new Column(family);
    this.#columns.set(name, column);
    return column;
  }

  /** The place of the row that has just these labels. */
  placeOfSame(column: Column, labels: LabelSet): number | undefined {
    return this.#indexOf(column, []).get(labels.text);
  }

  /** The place of the first row that agrees with `labels` on each label that both have. */
  placeOfMatch(column: Column, labels: LabelSet, selector?: Selector): number | undefined {
    // To choose by one of the row's own labels is to ask for another row, which need not share the rest.
    const isOtherRow = selector !== undefined && labels.has(selector[0]);
    const shared = isOtherRow ? [] : column.names.filter((name) => labels.has(name));
    if (selector !== undefined)
      return this.#indexOf(column, [selector[0], ...shared]).get(
        `${toText(selector[1]) ?? ''}\n${keyOf(labels, shared)}`,
      );
    if (shared.length === 0) return column.labels.length === 1 ? 0 : undefined;
    return this.#indexOf(column, shared).get(keyOf(labels, shared));
  }

  /** With no names, by the whole text. */
  #indexOf({ labels }: Column, names: readonly string[]): ReadonlyMap<string, number> {
    const indexes = this.#indexes.get(labels) ?? new Map<string, Map<string, number>>();
    const name = names.join();
    let index = indexes.get(name);
    if (index !== undefined) return index;
    index = new Map();
    for (let at = labels.length - 1; at >= 0; at--) {
      const row = labels[at] as LabelSet;
      index.set(names.length === 0 ? row.text : keyOf(row, names), at);
    }
    this.#indexes.set(labels, indexes.set(name, index));
    return index;
  }
}

/** An EnumAsInfo is also known by its object's name, so that a rule need not know how a module reads it. */
export function namesOf({ name, origin }: Family): string[] {
  return origin?.metric.format.type === 'EnumAsInfo' ? [name, origin.metric.name] : [name];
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

/** A word reads as its number in the MIB, which is what a module that has no words gives. */
function decoderOf({ origin }: Family): (word: string | undefined) => Operand {
  const codes = new Map<string | undefined, Operand>();
  return (word) => {
    if (codes.has(word)) return codes.get(word);
    let code: Operand = word;
    for (const [number, other] of origin?.metric.format.enums ?? []) if (other === word) code = number;
    codes.set(word, code);
    return code;
  };
}
