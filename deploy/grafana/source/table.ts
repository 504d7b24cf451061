/** Tables with a row for each device, port or part, and a query for each column. */
import { TableSortByFieldStateBuilder } from '@grafana/grafana-foundation-sdk/common';
import type { DataTransformerConfig, DynamicConfigValue } from '@grafana/grafana-foundation-sdk/dashboard';
import { PromQueryFormat } from '@grafana/grafana-foundation-sdk/prometheus';
import { PanelBuilder as TableBuilder } from '@grafana/grafana-foundation-sdk/table';
import { type Look, mappingsOf, thresholdsOf } from './looks.ts';
import { DATA_SOURCE, refIdOf, target } from './panels.ts';
import { urlOfDevice } from './urls.ts';

export interface Column extends Look {
  readonly query: string;
  /** Shows this label of the result in place of its value. */
  readonly label?: string;
  /** Only for a column that every row has: an empty bar looks like 0%. */
  readonly isBar?: boolean;
}

interface Table {
  /** The heading of `instance`, if that is no device. */
  readonly subject?: string;
  /** The labels that tell a device's rows apart, with their headings. One with no heading is not shown. */
  readonly keys?: Readonly<Record<string, string>>;
  readonly columns: Readonly<Record<string, Column>>;
  /** The heading of a column whose highest values come first. Otherwise, rows go by device and first key. */
  readonly highestFirst?: string;
  /** Or a query whose lowest values do. Grafana's own sort would put the rows that lack a value above them. */
  readonly lowestFirst?: string;
  /** In pixels, by heading, for text that is known to be short. */
  readonly widths?: Readonly<Record<string, number>>;
}

/** The labels of a row that keeps each result from being empty, until they are merged. */
const FILLER = '-';
const LEAST_TEXT_WIDTH = 150;

export function table(title: string, spec: Table): TableBuilder {
  const { subject, keys = {}, columns, highestFirst, lowestFirst, widths = {} } = spec;
  const all = Object.values(columns);
  const queries = [...new Set([lowestFirst ?? [], all.map(({ query }) => query)].flat())];
  const valueField = (query: string): string =>
    queries.length > 1 ? `Value #${refIdOf(queries.indexOf(query))}` : 'Value';
  const fields = [
    ['instance', subject ?? 'Device'],
    ...Object.entries(keys).filter(([, heading]) => heading),
    ...Object.entries(columns).map(([heading, { query, label }]) => [label ?? valueField(query), heading]),
  ];
  const headings: Record<string, string> = Object.fromEntries(fields);
  const hidden = ['Time', ...Object.keys(keys), ...queries.map(valueField)].filter((name) => !headings[name]);

  // Grafana merges by the labels that every result has. With an empty one, it compares each row with each other.
  const filler = ['instance', ...Object.keys(keys)].map((label) => `${label}="${FILLER}"`).join(', ');
  const targets = queries.map((query, at) => {
    const labels = all.flatMap((column) => (column.query === query ? (column.label ?? []) : []));
    const by = ['instance', ...Object.keys(keys), ...labels].join(', ');
    // Where two jobs scrape a device, the worse value counts.
    const rows = `${query === lowestFirst ? 'min' : 'max'} by (${by}) (${query})`;
    const filled = `${rows} or absent({${filler}})`;
    return target(query === lowestFirst ? `sort(${filled})` : filled, at)
      .instant()
      .format(PromQueryFormat.Table);
  });
  const panel = new TableBuilder()
    .title(title)
    .datasource(DATA_SOURCE)
    .height(8)
    .minWidth(LEAST_TEXT_WIDTH)
    .thresholds({ build: () => thresholdsOf({}) })
    .targets(targets)
    .transformations([
      ...MERGE,
      ...(lowestFirst === undefined ? inOrderOf(Object.keys(keys)[0]) : []),
      {
        id: 'organize',
        options: {
          excludeByName: Object.fromEntries(hidden.map((name) => [name, true])),
          indexByName: Object.fromEntries(Object.keys(headings).map((name, at) => [name, at])),
          renameByName: headings,
        },
      },
    ]);
  if (highestFirst !== undefined)
    panel.sortBy([new TableSortByFieldStateBuilder().displayName(highestFirst).desc(true)]);
  for (const [name, heading] of Object.entries(headings)) {
    const isLink = name === 'instance' && subject === undefined;
    const properties = propertiesOf(heading, columns[heading], widths[heading]);
    panel.overrideByName(heading, isLink ? [...properties, LINK_TO_DEVICE] : properties);
  }
  return panel;
}

const MERGE: DataTransformerConfig[] = [
  { id: 'merge', options: {} },
  {
    id: 'filterByValue',
    options: {
      type: 'exclude',
      match: 'any',
      filters: [{ fieldName: 'instance', config: { id: 'equal', options: { value: FILLER } } }],
    },
  },
];

const LINK_TO_DEVICE: DynamicConfigValue = {
  id: 'links',
  value: [{ title: 'Show this device', url: urlOfDevice(`\${__value.raw:percentencode}`) }],
};

function inOrderOf(key: string | undefined): DataTransformerConfig[] {
  const toNumber = { conversions: [{ targetField: key, destinationType: 'number' }] };
  return [
    ...(key === 'ifIndex' ? [{ id: 'convertFieldType', options: toNumber }] : []),
    ...[key ?? [], 'instance'].flat().map((field) => ({ id: 'sortBy', options: { sort: [{ field }] } })),
  ];
}

function propertiesOf(heading: string, column: Column | undefined, width?: number): DynamicConfigValue[] {
  const { unit, decimals, colours, words, isBar } = column ?? {};
  const isNumber = unit !== undefined;
  const longest = Math.max(heading.length + 3, ...Object.values(words ?? {}).map(([text]) => text.length), 9);
  const properties = {
    unit,
    decimals,
    min: isBar && 0,
    max: isBar && 1,
    thresholds: column && colours && thresholdsOf(column),
    mappings: column && words && mappingsOf(column),
    'custom.cellOptions': isBar
      ? { type: 'gauge', mode: 'basic' }
      : (colours ?? words) && { type: 'color-text' },
    // Names get the room that numbers and states leave.
    'custom.width': width ?? ((isNumber || words) && !isBar ? 8 * longest + 20 : undefined),
    'custom.align': words && 'left',
    'custom.filterable': isNumber ? undefined : true,
  };
  return Object.entries(properties).flatMap(([id, value]) => (value === undefined ? [] : [{ id, value }]));
}

/** Columns that show labels of one metric. `labels` has one for each heading. */
export function labelsOf(query: string, labels: Readonly<Record<string, string>>): Record<string, Column> {
  return Object.fromEntries(Object.entries(labels).map(([heading, label]) => [heading, { query, label }]));
}
