/** Folds a scrape's series back into the tables that they came from, so that the page shows what is exported. */

import { groupBy } from '../../common/group-by.ts';
import { parentOid } from '../../common/oid.ts';
import { Pacer } from '../../common/pacer.ts';
import type { Format, ValueType } from '../../decode/format.ts';
import { isNumberType } from '../../decode/number.ts';
import { LabelSet } from '../../metrics/label-set.ts';
import type { Family, Origin } from '../../metrics/model.ts';
import { labelNameOf } from '../../metrics/text-series.ts';
import type { TablePlan } from '../../plan/model.ts';
import type { Table, TableCell, TableColumn } from './model.ts';

type DeviceFamily = Family & { readonly origin: Origin };

const DATE_TYPES: readonly ValueType[] = ['DateAndTime', 'ParseDateAndTime', 'NTPTimeStamp'];
const WORD_TYPES: readonly ValueType[] = ['EnumAsInfo', 'EnumAsStateSet', 'Bits'];

export async function tablesOf(families: readonly Family[]): Promise<Table[]> {
  const pacer = new Pacer();
  const tables: Table[] = [];
  const counts = new Map<string, number>();
  const ofDevice = families.filter((family): family is DeviceFamily => family.origin !== undefined);
  for (const [plan, members] of groupBy(ofDevice, ({ origin }) => origin.table)) {
    const builder = new TableBuilder(plan);
    for (const family of members) {
      builder.add(family);
      if (pacer.isDue) await pacer.rest();
    }
    const count = (counts.get(plan.name) ?? 0) + 1;
    counts.set(plan.name, count);
    const holder = parentOid(members[0].origin.metric.oid);
    tables.push({
      name: count === 1 ? plan.name : `${plan.name} (${count})`,
      oid: plan.indexes.length === 0 ? holder : parentOid(holder),
      ...builder.finish(),
    });
  }
  return tables;
}

class TableBuilder {
  /** The labels that the plan gives each row, in the order of the index. */
  readonly #rowLabels: readonly string[];
  readonly #columns = new Map<string, TableColumn>();
  readonly #rows = new Map<string, { labels: LabelSet; cells: Map<string, TableCell> }>();

  constructor({ indexes, lookups, dropped, hidden }: TablePlan) {
    this.#rowLabels = [
      ...indexes.flatMap((index) => [index.label, ...splitLabelsOf(index)]),
      ...lookups.flatMap(({ name, format }) => [name, ...splitLabelsOf(format)]),
    ].filter((name) => !dropped.includes(name) && !hidden.includes(name));
  }

  add(family: DeviceFamily): void {
    const { metric } = family.origin;
    const column = columnOf(family);
    const name = labelNameOf(metric);
    const isRowLabel = this.#rowLabels.includes(name);
    const valueLabel = isRowLabel ? `${name}_state` : name;
    const ownLabels = [
      valueLabel,
      ...splitLabelsOf(metric.format).filter((label) => !this.#rowLabels.includes(label)),
    ];
    // An index or a look-up that is also a metric would only repeat its label.
    if (!(isRowLabel && column.name === metric.name)) this.#columns.set(column.name, column);
    for (const [at, labels] of family.labels.entries()) {
      const { pairs } = labels;
      const own = pairs.filter(([label]) => ownLabels.includes(label));
      const cells = this.#cellsOf(
        own.length === 0 ? labels : new LabelSet(pairs.filter((pair) => !own.includes(pair))),
      );
      const text = own.find(([label]) => label === valueLabel)?.[1];
      const value = family.values[at] ?? Number.NaN;
      cells.set(column.name, cellOf(column, metric.format, { value, text }, cells.get(column.name)));
      for (const [label, part] of own) {
        if (label === valueLabel) continue;
        cells.set(label, part);
        this.#columns.set(label, { name: label, kind: 'text', help: `A part of ${metric.name}` });
      }
    }
  }

  finish(): Pick<Table, 'columns' | 'rows'> {
    const rows = [...this.#rows.values()];
    const filled = new Set(
      rows.flatMap(({ labels }) => labels.pairs.flatMap(([name, text]) => (text ? name : []))),
    );
    const labelNames = [...new Set([...this.#rowLabels.filter((name) => filled.has(name)), ...filled])];
    const columns = [...this.#columns.values()];
    return {
      columns: [...labelNames.map((name): TableColumn => ({ name, kind: 'label' })), ...columns],
      rows: rows.map(({ labels, cells }) => [
        ...labelNames.map((name) => labels.get(name) ?? ''),
        ...columns.map(({ name }) => cells.get(name) ?? null),
      ]),
    };
  }

  #cellsOf(labels: LabelSet): Map<string, TableCell> {
    const row = this.#rows.get(labels.text) ?? { labels, cells: new Map() };
    this.#rows.set(labels.text, row);
    return row.cells;
  }
}

function columnOf({ name, help, type, unit, origin: { metric } }: DeviceFamily): TableColumn {
  const { format, records, extracts, scale, offset } = metric;
  const isDerived = records !== undefined || extracts !== undefined;
  if (WORD_TYPES.includes(format.type) && !isDerived) return { name: metric.name, kind: 'word', help };
  if (isDerived || name !== metric.name || type === 'counter') return { name, kind: type, unit, help };
  if (!isNumberType(format.type)) return { name, kind: 'text', help };
  if (DATE_TYPES.includes(format.type)) return { name, kind: 'date', help };
  const hasWords = Boolean(format.enums?.size) && scale === 1 && offset === 0;
  return { name, kind: hasWords ? 'word' : 'gauge', unit, help };
}

/** A state set and BITS have a series for each word, so `before` holds the words that are set so far. */
function cellOf(
  { kind }: TableColumn,
  format: Format,
  { value, text }: { value: number; text?: string },
  before?: TableCell,
): TableCell {
  if (kind === 'text') return text ?? null;
  if (kind !== 'word') return Number.isFinite(value) ? value : String(value);
  if (!WORD_TYPES.includes(format.type)) return format.enums?.get(value) ?? String(value);
  return [before, value === 1 && text].filter(Boolean).join(', ');
}

function splitLabelsOf({ split = [], splitPrefix = '' }: Format): string[] {
  return split.map(({ label }) => splitPrefix + label);
}
