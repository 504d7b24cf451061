/** `cache_labels`: keeps the columns that a module only looks up, so that they need not be walked each time. */
import { memoize } from '../../common/memoize.ts';
import { Column } from '../../metrics/column.ts';
import type { ModulePlan } from '../../plan/model.ts';

type ColumnOf = (oid: string) => Column;

interface KeptColumn {
  readonly column: Column;
  /** On the clock of `performance.now()`. */
  readonly expiresAt: number;
}

export interface KeptLabels {
  /** Each by itself, so that scrapes which have time for only one column fill the cache too. */
  readonly columns: ReadonlyMap<string, KeptColumn>;
  /** The rows that the module's tables had when the columns were read. */
  readonly rows: ReadonlySet<string>;
  /** Its cells and rows. */
  readonly size: number;
}

const labelOnlyObjectsOf = memoize(({ tables }: ModulePlan): ReadonlySet<string> => {
  const exported = new Set(tables.flatMap(({ metrics }) => metrics.map(({ oid }) => oid)));
  const lookedUp = tables.flatMap(({ lookups }) => lookups.map(({ oid }) => oid));
  return new Set(lookedUp.filter((oid) => !exported.has(oid)));
});

/** A module's cached labels during one scrape. */
export class CachedLabels {
  readonly #module: ModulePlan;
  readonly #slot: string;
  readonly #periodMillis: number;
  readonly #home: Map<string, KeptLabels>;
  readonly #columns: Map<string, KeptColumn>;
  readonly #now = performance.now();
  readonly #entry: KeptLabels | undefined;
  #changed = false;

  constructor(module: ModulePlan, home: Map<string, KeptLabels>, slot: string) {
    this.#slot = slot;
    this.#module = module;
    this.#periodMillis = module.cacheLabelsMillis ?? 0;
    this.#entry = home.get(slot);
    this.#columns = new Map(this.#entry?.columns);
    this.#home = home;
  }

  get isEmpty(): boolean {
    return this.#columns.size === 0;
  }

  /** Whether the column need not be fetched. */
  isFresh(oid: string): boolean {
    return this.#now < (this.#columns.get(oid)?.expiresAt ?? -Infinity);
  }

  /** For one more period, the replacement of a column that has expired goes after the priority columns. */
  canWait(oid: string): boolean {
    return this.#now < (this.#columns.get(oid)?.expiresAt ?? -Infinity) + this.#periodMillis;
  }

  /** The column to label with: the one that was read, once it has arrived whole. */
  columnOf(oid: string, read: Column): Column {
    const kept = this.#columns.get(oid)?.column;
    return kept === undefined || (read.complete && !this.isFresh(oid)) ? read : kept;
  }

  /** Whether this scrape has a new row. The labels are then to be fetched again. */
  hasNewRow(columnOf: ColumnOf): boolean {
    if ([...rowsOf(this.#module, columnOf)].every((row) => this.#entry?.rows.has(row))) return false;
    // A new row gets no series until its labels have arrived, so what is kept no longer counts as whole.
    for (const [oid, { column }] of this.#columns)
      this.#columns.set(oid, { column: new Column(column.cells, false), expiresAt: -Infinity });
    this.#changed = true;
    return true;
  }

  store(columnOf: ColumnOf): void {
    const arrived = [...labelOnlyObjectsOf(this.#module)].filter(
      (oid) => columnOf(oid).complete && columnOf(oid) !== this.#columns.get(oid)?.column,
    );
    if (arrived.length === 0 && !this.#changed) return;
    const columns = new Map(this.#columns);
    const expiresAt = performance.now() + this.#periodMillis;
    for (const oid of arrived) columns.set(oid, { column: columnOf(oid).detached(), expiresAt });
    const rows = rowsOf(this.#module, columnOf, true);
    const isWhole = this.#module.tables.every(({ metrics }) =>
      metrics.every(({ oid }) => columnOf(oid).complete),
    );
    if (!isWhole) for (const row of this.#entry?.rows ?? []) rows.add(row);
    const size = [...columns.values()].reduce((sum, { column }) => sum + column.cells.length, rows.size);
    this.#home.set(this.#slot, { columns, rows, size });
  }
}

/** With `orLabels`, a table whose values did not all arrive is taken to have the rows of its labels too. */
function rowsOf({ tables }: ModulePlan, columnOf: ColumnOf, orLabels = false): Set<string> {
  const rows = new Set<string>();
  for (const { rowKind, metrics, lookups } of tables.filter(({ lookups }) => lookups.length > 0)) {
    const isPartial = orLabels && metrics.some(({ oid }) => !columnOf(oid).complete);
    const objects = isPartial ? [...metrics, ...lookups] : metrics;
    const indexes = new Set(objects.flatMap(({ oid }) => columnOf(oid).cells.map(({ index }) => index)));
    for (const index of indexes) rows.add(`${rowKind} ${index}`);
  }
  return rows;
}
