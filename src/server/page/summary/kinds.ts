/** A table for each kind of reading that a device has, from nothing but the kind's labels, metrics and info. */
import { groupBy } from '../../../common/group-by.ts';
import type { Fault } from '../../../faults/model.ts';
import { LabelSet } from '../../../metrics/label-set.ts';
import type { Plan } from '../../../plan/model.ts';
import { ID_LABEL, type Kind, type KindMetric } from '../../../profiles/compiler/model.ts';
import { STATE_LABEL } from '../../../profiles/families.ts';
import type { ScrapeResult } from '../../../scrape/model.ts';
import { byText } from '../common/filter.ts';
import type { Table, TableColumn } from '../model.ts';
import { type Series, SeriesByName } from '../status/series-by-name.ts';
import { HEALTH_METRICS } from './health.ts';
import { isWorking, type Line, tableOf } from './lines.ts';

type Labels = Readonly<Partial<Record<string, string>>>;

/** They tell rows apart for a program. A reader has names for that. */
const UNSHOWN_LABELS = [ID_LABEL, 'ifIndex'];

/** Kinds with one title share a table, and a row where their labels agree. */
export function kindTables(
  { profiles, modules, faults: { sources } }: Plan,
  result: ScrapeResult,
  faults: readonly Fault[],
): Table[] {
  const scraped = new SeriesByName(result.families);
  const claimed = new Set<string>();
  const whole = result.modules.flatMap(({ name, complete }) => (complete ? modules.get(name)?.profiles : []));
  const shown = [...profiles.kinds.values()].filter(
    ({ internal, metrics }) => !internal && !HEALTH_METRICS.has(metrics.value?.name),
  );
  // What seldom changes is seldom the news.
  shown.sort((a, b) => Number(a.cached ?? false) - Number(b.cached ?? false));
  return [...groupBy(shown, ({ title, name }) => title ?? name.replaceAll('_', ' '))].flatMap(
    ([title, kinds]) => {
      const metrics = kinds.flatMap((kind) => Object.values(kind.metrics).map((metric) => metric?.name));
      const things = sources
        .filter(({ rows }) => rows.some((row) => metrics.includes(row)))
        .map(({ thing }) => thing);
      const builder = new KindTable(
        kinds,
        faults.filter(({ thing }) => things.includes(thing)),
      );
      for (const kind of kinds) builder.add(kind, (metric) => seriesOf(kind, metric, scraped, claimed));
      if (kinds.every(({ module }) => whole.includes(module))) builder.addGone();
      return builder.finish(title);
    },
  );
}

/** Kinds may share a metric. A series then belongs to the first whose labels it fits. */
function seriesOf(kind: Kind, metric: KindMetric, scraped: SeriesByName, claimed: Set<string>): Series[] {
  const fixed = [...kind.fixedLabels, ...(metric.fixedLabels ?? [])];
  const names = [...kind.labels, ...(kind.info?.labels ?? []), ...fixed.map(([name]) => name), STATE_LABEL];
  return scraped.of(metric.name).filter(({ labels }) => {
    const key = metric.name + labels.text;
    const fits =
      fixed.every(([name, text]) => labels.get(name) === text) &&
      labels.pairs.every(([name, text]) => text === '' || names.includes(name));
    return fits && !claimed.has(key) && claimed.add(key);
  });
}

class KindTable {
  readonly #labels: readonly string[];
  readonly #faults: ReadonlyMap<string, readonly [Fault, ...Fault[]]>;
  readonly #columns = new Map<string, TableColumn>();
  readonly #lines = new Map<string, Line>();

  constructor(kinds: readonly Kind[], faults: readonly Fault[]) {
    this.#labels = [...new Set(kinds.flatMap(({ labels }) => labels))];
    this.#faults = groupBy(faults, ({ labels }) => this.#keyOf(labelsIn(new LabelSet(labels))));
    for (const label of this.#labels)
      if (!UNSHOWN_LABELS.includes(label))
        this.#addColumn({ name: headingOf(label), kind: 'label', help: label });
  }

  add({ info, metrics }: Kind, seriesOf: (metric: KindMetric) => readonly Series[]): void {
    for (const label of info?.labels ?? [])
      this.#addColumn({ name: headingOf(label), kind: 'text', help: label });
    for (const series of info ? seriesOf(info) : []) {
      const labels = labelsIn(series.labels);
      const { cells } = this.#lineOf(labels);
      for (const label of info?.labels ?? []) cells[headingOf(label)] = labels[label];
    }
    for (const [key, metric] of Object.entries(metrics)) {
      if (metric === undefined) continue;
      const column = this.#addColumn(columnOf(key, metric));
      for (const series of seriesOf(metric)) {
        const [labels, { value }] = [labelsIn(series.labels), series];
        const line = this.#lineOf(labels);
        if (metric.name.endsWith('_up')) line.status = value === 1 ? 'up' : 'down';
        else if (metric.states === 'set') line.status = value === 1 ? labels[STATE_LABEL] : line.status;
        else line.cells[column.name] = column.kind === 'word' ? (value === 1 ? 'yes' : 'no') : value;
      }
    }
  }

  /** Some things leave their table when they fail, and then only their faults tell of them. */
  addGone(): void {
    for (const [key, [{ labels }]] of this.#faults)
      if (!this.#lines.has(key)) this.#lineOf(labelsIn(new LabelSet(labels))).status = 'gone';
  }

  finish(title: string): Table[] {
    const isUnwell = ({ status = 'up' }: Line): number => Number(!isWorking(status));
    const lines = [...this.#lines]
      .sort(([keyA, a], [keyB, b]) => isUnwell(b) - isUnwell(a) || byText(keyA, keyB))
      .map(([, line]) => line);
    return tableOf(title, [...this.#columns.values()], lines);
  }

  #addColumn(column: TableColumn): TableColumn {
    if (!this.#columns.has(column.name)) this.#columns.set(column.name, column);
    return column;
  }

  #lineOf(labels: Labels): Line {
    const key = this.#keyOf(labels);
    const line = this.#lines.get(key) ?? {
      cells: Object.fromEntries(this.#labels.map((label) => [headingOf(label), labels[label]])),
      faults: this.#faults.get(key) ?? [],
    };
    this.#lines.set(key, line);
    return line;
  }

  #keyOf(labels: Labels): string {
    return JSON.stringify(this.#labels.map((label) => labels[label] ?? ''));
  }
}

function labelsIn({ pairs }: LabelSet): Labels {
  return Object.fromEntries(pairs);
}

function headingOf(name: string): string {
  return name === 'ifName'
    ? 'port'
    : name.replace(/^hw_/, '').replace('neighbor', 'neighbour').replaceAll('_', ' ');
}

/** A kind's `value` goes by the last word of its metric. Only traffic is a rate: how often a thing failed is not. */
function columnOf(key: string, { name, help, unit, isCounter, range, states }: KindMetric): TableColumn {
  const word = key === 'value' ? name.replace(/(_ratio)?(_total)?$/, '').replace(/.*_/, '') : key;
  const isYesOrNo = unit === undefined && range?.[0] === 0 && range[1] === 1;
  return {
    name: headingOf(word.replace(`_${unit}`, '')),
    kind: states || isYesOrNo ? 'word' : isCounter && unit === 'bytes' ? 'counter' : 'gauge',
    unit,
    help: `${name}: ${help}`,
  };
}
