/** What the MIBs call a trap and its varbinds, and how their values read. */
import { memoize } from '../common/memoize.ts';
import { Pacer } from '../common/pacer.ts';
import type { Override } from '../config/override-schema.ts';
import type { Format, IndexFormat } from '../decode/format.ts';
import { type IndexReader, indexReader } from '../decode/index-labels.ts';
import { type Splitter, splitter } from '../decode/split.ts';
import type { MibNode, MibTree } from '../mib/model.ts';
import { type MibTreeOptions, openMibTree } from '../mib/tree.ts';
import { conventionOverride, formatOf, indexFormatsOf, toSafeName } from '../plan/formats.ts';
import type { Plan } from '../plan/model.ts';
import { isValue } from '../plan/names.ts';
import { isSecret } from '../plan/secrets.ts';
import { type FieldReader, fieldReader } from './field-value.ts';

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

export class NotificationCatalog {
  readonly #tree: MibTree;
  readonly #conventions: Plan['conventions'];
  /** By the keys of the modules' overrides. */
  readonly #markedSecret: ReadonlySet<string>;
  readonly #scraped = new Map<string, Scraped>();

  /** Every MIB is compiled here, so that no datagram can cause a file to be read. */
  static async load(mibs: MibTreeOptions, plan: Plan): Promise<NotificationCatalog> {
    const tree = openMibTree(mibs);
    const pacer = new Pacer();
    for (const module of [...plan.traps.mibs, ...tree.bundledModuleNames()]) {
      // A trap may carry objects of the MIBs that its own imports.
      for (const { objects = [] } of tree.nodesOf(module) ?? []) {
        for (const name of objects) tree.find(name, [module]);
      }
      if (pacer.isDue) await pacer.rest();
    }
    return new NotificationCatalog(tree, plan);
  }

  private constructor(tree: MibTree, { traps, conventions, modules }: Plan) {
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
    const node = this.#tree.locateCompiled(oid);
    return node !== undefined && isValue(node) ? this.#objectOf(node) : undefined;
  }

  #notification(oid: string): MibNode | undefined {
    const node = this.#tree.locateCompiled(oid);
    return node?.kind === 'notification' && node.oid === oid ? node : undefined;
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
