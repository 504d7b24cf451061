/** What the MIBs call a trap and its varbinds, and how their values read. */
import { LRUCache } from 'lru-cache';
import { memoize } from '../common/memoize.ts';
import { childTowards } from '../common/oid.ts';
import { Pacer } from '../common/pacer.ts';
import type { Override } from '../config/schema/override-schema.ts';
import type { Format, IndexFormat } from '../decode/format.ts';
import { type IndexReader, indexReader } from '../decode/index-labels.ts';
import { type Splitter, splitter } from '../decode/split.ts';
import type { MibNode, MibTree } from '../mib/model.ts';
import { type MibTreeOptions, openMibTree } from '../mib/tree.ts';
import type { Plan } from '../plan/model.ts';
import { conventionOverride, formatOf, indexFormatsOf, toSafeName } from '../plan/modules/formats.ts';
import { isValue } from '../plan/modules/names.ts';
import { isSecret } from '../plan/modules/secrets.ts';
import { type FieldReader, fieldReader } from './field-value.ts';
import { RateLimiter } from './rate-limiter.ts';

export interface KnownObject {
  readonly name: string;
  readonly oid: string;
  /** It holds a secret, or its index does. */
  readonly secret: boolean;
  readonly read: FieldReader;
  readonly split: Splitter;
  readonly readIndex: IndexReader;
}

interface Scraped {
  readonly format: Format;
  readonly indexes: readonly IndexFormat[];
}

const UNASSIGNED_OID = '1.3.6.1.4.1.4294967295';
/** A search takes milliseconds, so a sender of ever new OIDs must not cause one for each. */
const SEARCH_LIMIT = { times: 200, periodMillis: 10_000, maxKeys: 1 };
const SUBTREES_KEPT = 10_000;

export class NotificationCatalog {
  readonly #tree: MibTree;
  readonly #conventions: Plan['conventions'];
  /** By the keys of the modules' overrides. */
  readonly #markedSecret: ReadonlySet<string>;
  readonly #hasOwnMibs: boolean;
  /** By OID. They keep their names when a module that is compiled later restates them. */
  readonly #preloaded = new Map<string, MibNode>();
  readonly #searches = new RateLimiter(SEARCH_LIMIT);
  readonly #searched = new LRUCache<string, true>({ maxSize: SUBTREES_KEPT, sizeCalculation: () => 1 });
  readonly #scraped = new Map<string, Scraped>();

  /** Compiles the bundled MIBs and those in `traps.mibs`. The rest of --mibs.dir is only indexed by OID. */
  static async load(mibs: MibTreeOptions, plan: Plan): Promise<NotificationCatalog> {
    const tree = openMibTree(mibs);
    const pacer = new Pacer();
    const modules = [...plan.traps.mibs, ...tree.bundledModuleNames()];
    for (const module of modules) {
      // A trap may carry objects of the MIBs that its own imports.
      for (const { objects = [] } of tree.nodesOf(module) ?? []) {
        for (const name of objects) tree.find(name, [module]);
      }
      if (pacer.isDue) await pacer.rest();
    }
    const catalog = new NotificationCatalog(tree, plan, mibs.dirs.length > 0);
    if (!catalog.#hasOwnMibs) return catalog;
    for (const { oid } of modules.flatMap((module) => tree.nodesOf(module) ?? [])) {
      const node = tree.locateCompiled(oid);
      if (node?.oid === oid && isLeaf(node)) catalog.#preloaded.set(oid, node);
    }
    // The first look-up builds that index, which takes too long to leave to the first trap.
    tree.locate(UNASSIGNED_OID);
    return catalog;
  }

  private constructor(tree: MibTree, { traps, conventions, modules }: Plan, hasOwnMibs: boolean) {
    this.#hasOwnMibs = hasOwnMibs;
    this.#tree = tree;
    this.#conventions = conventions;
    this.#markedSecret = new Set(traps.secrets.map((key) => key.replace(/^\./, '')));
    for (const { metrics, indexes } of [...modules.values()].flatMap(({ tables }) => tables)) {
      for (const { oid, format } of metrics) this.#scraped.set(oid, { format, indexes });
    }
  }

  /** SNMPv1 puts a 0 before the last arc of a notification that has none there (RFC 3584, 3.1 and 3.2). */
  trap(oid: string): MibNode | undefined {
    return this.#notification(oid) ?? this.#notification(oid.replace(/\.0(\.\d+)$/, '$1'));
  }

  /** The scalar or column that `oid` is an instance of. */
  object(oid: string): KnownObject | undefined {
    const node = this.#locate(oid);
    return node !== undefined && isValue(node) ? this.#objectOf(node) : undefined;
  }

  #notification(oid: string): MibNode | undefined {
    const node = this.#locate(oid);
    return node?.kind === 'notification' && node.oid === oid ? node : undefined;
  }

  /** A module of --mibs.dir is compiled once, when an accepted trap first holds one of its OIDs. */
  #locate(oid: string): MibNode | undefined {
    const compiled = this.#tree.locateCompiled(oid);
    if (compiled && isLeaf(compiled)) return this.#preloaded.get(compiled.oid) ?? compiled;
    if (!this.#hasOwnMibs) return compiled;
    if (this.#searched.has(childTowards(compiled?.oid, oid)) || !this.#searches.take('')) return compiled;
    const found = this.#tree.locate(oid);
    if (isLeaf(found)) return found;
    // Once all that lies below it is compiled, its other OIDs, such as a table's other rows, need no search.
    const subtree = childTowards(found?.oid, oid);
    this.#tree.subtree(subtree);
    this.#searched.set(subtree, true);
    return found;
  }

  #isSecret(node: MibNode): boolean {
    const keys = [node.name, toSafeName(node.name), `${node.module}::${node.name}`, node.oid];
    return (
      keys.some((key) => this.#markedSecret.has(key)) ||
      isSecret(node, conventionOverride(node, this.#conventions))
    );
  }

  /** An object that a module exports reads as it does there, with that module's overrides. */
  readonly #objectOf = memoize((node: MibNode): KnownObject => {
    const overrideOf = (other: MibNode): Override => conventionOverride(other, this.#conventions);
    const index = node.index ?? [];
    const { format, indexes } = this.#scraped.get(node.oid) ?? {
      format: formatOf(node, overrideOf(node)),
      indexes: indexFormatsOf(index, overrideOf),
    };
    return {
      name: toSafeName(node.name),
      oid: node.oid,
      secret: [node, ...index.map((part) => part.node)].some((each) => this.#isSecret(each)),
      read: fieldReader({ ...format, enums: format.enums ?? node.syntax?.enums }),
      split: splitter({ ...format, splitPrefix: undefined }),
      readIndex: indexReader(indexes),
    };
  });
}

function isLeaf(node: MibNode | undefined): boolean {
  return node !== undefined && (isValue(node) || node.kind === 'notification');
}
