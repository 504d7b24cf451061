/** A table's rows, each with labels that no other row has. */
import { groupBy } from '../common/group-by.ts';
import { memoize } from '../common/memoize.ts';
import { compareOids } from '../common/oid.ts';
import type { Pacer } from '../common/pacer.ts';
import type { TablePlan } from '../plan/model.ts';
import type { Cell } from '../snmp/model.ts';
import type { Columns } from './column.ts';
import { LabelSet } from './label-set.ts';
import type { Note } from './model.ts';
import { type RowLabels, rowLabels } from './row-labels.ts';
import { type Row, TableRows } from './table-rows.ts';

export interface LabelledRows {
  readonly rows: readonly Row[];
  /** The anomalies that labelling found, which each scrape reports again. */
  readonly notes: readonly (readonly [kind: string, detail: string])[];
}

/** Gives a device's rows of an earlier scrape while all that they were made from is the same, or else new ones. */
export type KeptRows = (
  table: TablePlan,
  indexes: readonly string[],
  columns: Columns,
  labelAfresh: () => Promise<LabelledRows>,
) => Promise<LabelledRows>;

/** The last resort, for rows whose indexes decode to the same text. */
const RAW_INDEX_LABEL = 'snmp_index';

export async function labelRows(
  table: TablePlan,
  columns: Columns,
  note: Note,
  { pacer, kept }: { readonly pacer: Pacer; readonly kept?: KeptRows },
): Promise<TableRows> {
  const indexes = canTellCollisions(table, columns) ? indexesOf(table, columns) : [];
  const afresh = (): Promise<LabelledRows> => labelAfresh(table, indexes, columns, pacer);
  const { rows, notes } = await (kept?.(table, indexes, columns, afresh) ?? afresh());
  for (const [kind, detail] of notes) note(kind, detail);
  return new TableRows(rows);
}

async function labelAfresh(
  table: TablePlan,
  indexes: readonly string[],
  columns: Columns,
  pacer: Pacer,
): Promise<LabelledRows> {
  const rows: Row[] = [];
  const notes: [string, string][] = [];
  const note: Note = (kind, detail) => void notes.push([kind, detail]);
  /** Each row's labels with those that are dropped. */
  const undropped = new Map<Row, RowLabels['labels']>();
  for (const index of indexes) {
    const found = rowLabels(table, index, columns, note);
    if (found === undefined)
      note('missing_label', `row ${index} of ${table.name} is left out: a label did not arrive`);
    else {
      const labels = new LabelSet(
        table.dropped.length === 0
          ? found.labels
          : [...found.labels].filter(([name]) => !table.dropped.includes(name)),
      );
      const row = { index, key: found.key, labels, superseded: false };
      rows.push(row);
      if (table.dropped.length > 0) undropped.set(row, found.labels);
    }
    if (rows.length % 64 === 0 && pacer.isDue) await pacer.rest();
  }
  // Scalars share their labels whatever their instances, and each has one value at most.
  if (table.indexes.length === 0) return { rows, notes };
  if (table.hidden.length > 0) markSuperseded(rows);
  const current = rows.filter(({ superseded }) => !superseded);
  const colliding = findColliding(current);
  for (const row of colliding) {
    note(
      'colliding_rows',
      `row ${row.index} of ${table.name} has the labels of another, so it keeps its index`,
    );
    row.labels = new LabelSet(undropped.get(row) ?? row.labels.pairs);
  }
  for (const row of findColliding(colliding)) row.labels = row.labels.with([[RAW_INDEX_LABEL, row.key]]);
  return { rows, notes };
}

const valueOidsOf = memoize(({ metrics }: TablePlan) =>
  metrics.flatMap(({ oid, join }) => (join?.counter64Oid ? [oid, join.counter64Oid] : oid)),
);

function indexesOf(table: TablePlan, columns: Columns): string[] {
  const indexes = new Set<string>();
  let last: readonly Cell[] = [];
  for (const oid of valueOidsOf(table)) {
    const { cells } = columns.get(oid);
    for (let at = 0; at < cells.length; at++) {
      const { index } = cells[at] as Cell;
      // Most columns have the rows of the one before.
      if (at >= last.length || index !== last[at]?.index) indexes.add(index);
    }
    last = cells;
  }
  return [...indexes];
}

/** Where an index is dropped, a row that did not arrive could change the labels of one that did. */
function canTellCollisions({ dropped, hidden, metrics, lookups }: TablePlan, columns: Columns): boolean {
  if (dropped.length + hidden.length === 0) return true;
  const own = metrics.map(({ oid }) => columns.get(oid));
  const knowsEveryRow =
    own.every(({ complete }) => complete) || own.some(({ complete, cells }) => complete && cells[0]);
  return knowsEveryRow && lookups.every(({ oid }) => columns.get(oid).complete);
}

function markSuperseded(rows: Iterable<Row>): void {
  for (const versions of groupBy(rows, ({ key }) => key).values()) {
    for (const row of versions.sort((a, b) => compareOids(a.index, b.index)).slice(0, -1))
      row.superseded = true;
  }
}

function findColliding(rows: readonly Row[]): Row[] {
  return [...groupBy(rows, labelTextOf).values()].filter((alike) => alike.length > 1).flat();
}

const labelTextOf = ({ labels }: Row): string => labels.text;
