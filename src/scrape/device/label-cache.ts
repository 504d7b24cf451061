/** `cache_labels`: keeps the columns that a module only looks up, so that they need not be walked each time. */
import { LRUCache } from 'lru-cache';
import { memoize } from '../../common/memoize.ts';
import { Column } from '../../metrics/column.ts';
import type { ModulePlan } from '../../plan/model.ts';
import type { Answers } from '../answers/answers.ts';
import { Freshness } from './freshness.ts';

type ColumnOf = (oid: string) => Column;

interface KeptColumn {
  readonly column: Column;
  /** On the clock of `performance.now()`. */
  readonly expiresAt: number;
}

interface Entry {
  readonly module: WeakRef<ModulePlan>;
  /** Each by itself, so that scrapes which have time for only one column fill the cache too. */
  readonly columns: ReadonlyMap<string, KeptColumn>;
  /** The rows that the module's tables had when the columns were read. */
  readonly rows: ReadonlySet<string>;
  readonly freshness: Freshness;
}

/** Cells and rows, over all devices. */
const MOST_ENTRIES = 2_000_000;

const labelOnlyObjectsOf = memoize(({ tables }: ModulePlan): ReadonlySet<string> => {
  const exported = new Set(tables.flatMap(({ metrics }) => metrics.map(({ oid }) => oid)));
  const lookedUp = tables.flatMap(({ lookups }) => lookups.map(({ oid }) => oid));
  return new Set(lookedUp.filter((oid) => !exported.has(oid)));
});

export class LabelCache {
  readonly #entries = new LRUCache<string, Entry>({
    maxSize: MOST_ENTRIES,
    sizeCalculation: ({ columns, rows }) =>
      [...columns.values()].reduce((size, { column }) => size + column.cells.length, rows.size + 10),
  });

  /** Undefined for a module that caches nothing. */
  get(device: string, module: ModulePlan): CachedLabels | undefined {
    if (module.cacheLabelsMillis === undefined) return undefined;
    const key = `${device} ${module.name}`;
    const entry = this.#entries.get(key);
    const save = (next: Entry): unknown => this.#entries.set(key, next);
    return new CachedLabels(module, entry?.module.deref() === module ? entry : undefined, save);
  }
}

/** One scrape's view of a module's cached labels. */
export class CachedLabels {
  readonly #module: ModulePlan;
  readonly #periodMillis: number;
  readonly #save: (entry: Entry) => void;
  readonly #columns: Map<string, KeptColumn>;
  readonly #now = performance.now();
  #entry: Entry | undefined;
  #changed = false;

  constructor(module: ModulePlan, entry: Entry | undefined, save: (entry: Entry) => void) {
    this.#module = module;
    this.#periodMillis = module.cacheLabelsMillis ?? 0;
    this.#entry = entry;
    this.#columns = new Map(entry?.columns);
    this.#save = save;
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

  /** Gives the reason if this scrape shows the labels to be out of date. They are then to be fetched again. */
  check(columnOf: ColumnOf, answers: Answers): string | undefined {
    if (this.#entry?.freshness.hasRestarted(answers)) {
      // Rows may have been renumbered, so the old labels cannot stand in.
      this.#columns.clear();
      this.#entry = undefined;
      this.#changed = true;
      return 'the device restarted';
    }
    if ([...rowsOf(this.#module, columnOf)].every((row) => this.#entry?.rows.has(row))) return undefined;
    // A new row gets no series until its labels have arrived, so what is kept no longer counts as whole.
    for (const [oid, { column }] of this.#columns)
      this.#columns.set(oid, { column: new Column(column.cells, false), expiresAt: -Infinity });
    this.#changed = true;
    return 'a row is new';
  }

  store(columnOf: ColumnOf, answers: Answers): void {
    const arrived = [...labelOnlyObjectsOf(this.#module)].filter(
      (oid) => columnOf(oid).complete && columnOf(oid) !== this.#columns.get(oid)?.column,
    );
    if (arrived.length === 0 && !this.#changed) return;
    const columns = new Map(this.#columns);
    const expiresAt = performance.now() + this.#periodMillis;
    for (const oid of arrived) columns.set(oid, { column: detached(columnOf(oid)), expiresAt });
    const rows = rowsOf(this.#module, columnOf, true);
    const isWhole = this.#module.tables.every(({ metrics }) =>
      metrics.every(({ oid }) => columnOf(oid).complete),
    );
    if (!isWhole) for (const row of this.#entry?.rows ?? []) rows.add(row);
    const freshness = this.#entry?.freshness ?? new Freshness(answers);
    this.#save({ module: new WeakRef(this.#module), columns, rows, freshness });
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

/** A cell's bytes are a view of the datagram that brought it, which should not be kept. */
function detached({ cells, complete }: Column): Column {
  const copies = cells.map((cell) =>
    cell.type === 'octets' ? { ...cell, value: Buffer.from(cell.value) } : cell,
  );
  return new Column(copies, complete);
}
