/** The labels of one row: its index, and what the look-ups find for it. */
import { memoize } from '../common/memoize.ts';
import type { Label } from '../decode/format.ts';
import { indexReader } from '../decode/index-labels.ts';
import { splitter } from '../decode/split.ts';
import type { LookupPlan, TablePlan } from '../plan/model.ts';
import type { Cell } from '../snmp/model.ts';
import { cellText } from './cell-text.ts';
import type { Columns } from './column.ts';
import type { Note } from './model.ts';

export interface RowLabels {
  /** Dropped labels are still here; hidden ones are not. */
  readonly labels: ReadonlyMap<string, string>;
  /** The index without its hidden parts. */
  readonly key: string;
}

const ODDITIES = {
  irregular: ['irregular_index', 'has a length where the MIB has none, or the reverse'],
  short: ['irregular_index', 'ends early, and is read as if zeros followed'],
  undecodable: ['undecodable_index', "does not fit the MIB's INDEX, so its arcs are the label"],
} as const;

const indexReaderOf = memoize(({ indexes }: TablePlan) => indexReader(indexes));
const sourcesOf = memoize(({ lookups }: TablePlan) => new Set(lookups.flatMap(({ sources }) => sources)));
export const splitterOf = memoize(splitter);

/** Undefined when a look-up failed to arrive: without its label, the series would be another one. */
export function rowLabels(
  table: TablePlan,
  index: string,
  columns: Columns,
  note: Note,
): RowLabels | undefined {
  const { parts, oddity } = indexReaderOf(table)(index);
  if (oddity !== undefined)
    note(ODDITIES[oddity][0], `index ${index} of ${table.name} ${ODDITIES[oddity][1]}`);
  const labels = new Map<string, string>();
  const arcs = new Map<string, string>();
  const addAll = (extra: readonly Label[]): void => {
    for (const [name, text] of extra) if (!labels.has(name)) labels.set(name, text);
  };
  for (const part of parts) {
    labels.set(part.label, part.text);
    arcs.set(part.label, part.arcs);
    addAll(part.extra);
  }
  const sources = sourcesOf(table);
  for (const lookup of table.lookups) {
    const column = columns.get(lookup.oid);
    const wanted = indexToLookUp(lookup, arcs);
    // The look-up's own rows may lack the trailing zeros that this index lacked.
    const unpadded = oddity === 'short' && wanted?.startsWith(`${index}.`) ? column.cell(index) : undefined;
    const cell = wanted === undefined ? undefined : (column.cell(wanted) ?? unpadded);
    if (wanted !== undefined && cell === undefined && !column.complete) return undefined;
    if (
      cell !== undefined &&
      lookup.subtypeOid !== undefined &&
      columns.get(lookup.subtypeOid).lacks(cell.index)
    ) {
      return undefined;
    }
    labels.set(lookup.name, (cell && cellText(lookup, cell, columns, note)) ?? '');
    if (cell === undefined) arcs.delete(lookup.name);
    else {
      if (sources.has(lookup.name)) arcs.set(lookup.name, toArcs(cell, lookup));
      if (lookup.format.split !== undefined) addAll(splitterOf(lookup.format)(cell));
    }
  }
  if (table.hidden.length === 0) return { labels, key: index };
  for (const name of table.hidden) labels.delete(name);
  // In an index that does not fit the MIB, the arcs that seem hidden may be all that tells rows apart.
  if (oddity === 'short' || oddity === 'undecodable') return { labels, key: index };
  return {
    labels,
    key: parts.flatMap((part) => (table.hidden.includes(part.label) ? [] : part.arcs)).join('.'),
  };
}

function indexToLookUp(
  { sources, instance }: LookupPlan,
  arcs: ReadonlyMap<string, string>,
): string | undefined {
  if (instance !== undefined) return instance;
  if (sources.length === 1) return arcs.get(sources[0] ?? '');
  const parts = sources.map((source) => arcs.get(source));
  return parts.includes(undefined) ? undefined : parts.join('.');
}

/** A value as it would stand in an index, for a look-up that is chained to this one. */
function toArcs(cell: Cell, { format }: LookupPlan): string {
  if (cell.type === 'oid') return `${cell.value.split('.').length}.${cell.value}`;
  if (!Buffer.isBuffer(cell.value)) return String(cell.value);
  const isFixed = format.type === 'PhysAddress48' || format.type === 'InetAddressIPv4';
  return isFixed ? cell.value.join('.') : `${cell.value.length}.${cell.value.join('.')}`;
}
