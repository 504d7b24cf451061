/** `cache_labels`: keeps the columns that a module only looks up, so that they need not be walked each time. */
import { LRUCache } from 'lru-cache';
import { memoize } from '../common/memoize.ts';
import { Column } from '../metrics/column.ts';
import type { ModulePlan } from '../plan/model.ts';
import { Freshness } from './freshness.ts';
import type { Readings } from './readings.ts';

export interface CachedLabels {
  readonly module: WeakRef<ModulePlan>;
  readonly columns: ReadonlyMap<string, Column>;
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
  readonly #entries = new LRUCache<string, CachedLabels>({
    maxSize: MOST_ENTRIES,
    sizeCalculation: ({ columns, rows }) =>
      [...columns.values()].reduce((size, { cells }) => size + cells.length, rows.size + 10),
  });

  get(device: string, module: ModulePlan): CachedLabels | undefined {
    if (module.cacheLabelsMillis === undefined) return undefined;
    const entry = this.#entries.get(`${device} ${module.name}`);
    const holds = entry?.module.deref() === module && !entry.freshness.isOlderThan(module.cacheLabelsMillis);
    return holds ? entry : undefined;
  }

  set(device: string, module: ModulePlan, columnOf: (oid: string) => Column, readings: Readings): void {
    if (module.cacheLabelsMillis === undefined) return;
    const key = `${device} ${module.name}`;
    const columns = new Map([...labelOnlyObjectsOf(module)].map((oid) => [oid, detached(columnOf(oid))]));
    if (![...columns.values()].every(({ complete }) => complete)) this.#entries.delete(key);
    else {
      const rows = rowsOf(module, columnOf);
      this.#entries.set(key, {
        module: new WeakRef(module),
        columns,
        rows,
        freshness: new Freshness(readings),
      });
    }
  }
}

export function rowsOf({ tables }: ModulePlan, columnOf: (oid: string) => Column): Set<string> {
  const rows = new Set<string>();
  for (const { rowKind, metrics } of tables.filter(({ lookups }) => lookups.length > 0)) {
    const indexes = new Set(metrics.flatMap(({ oid }) => columnOf(oid).cells.map(({ index }) => index)));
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
