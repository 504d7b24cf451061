/** Resolves what a config writes for an object: a name, MODULE::name or a numeric OID, with any instance. */
import { isAtOrBelow, isNumericOid, toArcs } from '../../common/oid.ts';
import type { Placed, Problems } from '../../config/yaml/problems.ts';
import type { MibNode, MibTree } from '../../mib/model.ts';

export interface Named {
  readonly node: MibNode;
  /** The arcs that follow the node's own OID. */
  readonly instance: string;
  readonly oid: string;
}

export class Names {
  readonly #tree: MibTree;
  readonly #problems: Problems;
  /** The MIB modules that the config has named so far. They settle a name that several define. */
  readonly #preferred = new Set<string>();
  readonly #used: Set<string> | undefined;

  /** `used` gathers the MIB modules that are passed to `noteUse`. */
  constructor(tree: MibTree, problems: Problems, used?: Set<string>) {
    this.#used = used;
    this.#tree = tree;
    this.#problems = problems;
  }

  /** A name is looked for in the MIB of `near` first, and the definition closest to `near` wins. */
  resolve({ value: text, place }: Placed<string>, near?: MibNode): Named | undefined {
    if (isNumericOid(text)) {
      const message = `no MIB defines ${text.replace(/^\./, '')}; add the folder of its MIB with --mibs.dir`;
      return this.locate(text) ?? this.#problems.error(place, message);
    }
    const [, name = text, instance = ''] = /^([^.]+)\.(\d+(?:\.\d+)*)$/.exec(text) ?? [];
    const first = this.#tree.find(name, [...(near ? [near.module] : []), ...this.#preferred]);
    if (first === undefined) return this.#problems.error(place, this.#tree.explainMissing(name));
    const node =
      near?.module === first.module ? closestTo(near, first, this.#tree.namesakesOf(first)) : first;
    this.#preferred.add(node.module);
    if (instance === '') return { node, instance, oid: node.oid };
    const oid = `${node.oid}.${instance}`;
    return isValue(node) ? { node, instance, oid } : this.resolve({ value: oid, place });
  }

  /** A numeric OID needs no MIB. */
  oid(written: Placed<string>): string | undefined {
    return isNumericOid(written.value) ? written.value.replace(/^\./, '') : this.resolve(written)?.oid;
  }

  /** What a numeric OID names, if any MIB defines it. */
  locate(text: string): Named | undefined {
    const oid = text.replace(/^\./, '');
    const node = this.#tree.locate(oid);
    const isNamed = node !== undefined && (node.oid === oid || isValue(node));
    return isNamed ? { node, oid, instance: oid.slice(node.oid.length + 1) } : undefined;
  }

  /** A scalar or a column. */
  value(written: Placed<string>, near?: MibNode): MibNode | undefined {
    return this.namedValue(written, near)?.node;
  }

  /** The same, with any instance that follows its name. */
  namedValue(written: Placed<string>, near?: MibNode): Named | undefined {
    const named = this.resolve(written, near);
    if (named === undefined || isValue(named.node)) return named;
    const { name, kind } = named.node;
    return this.#problems.error(written.place, `${name} is a ${kind}, not a column or a scalar`);
  }

  /** Only the MIBs that the user's modules take objects from are worth a warning. */
  noteUse({ module }: MibNode): void {
    this.#used?.add(module);
  }

  /** The nodes of a whole MIB module, if `text` names one. */
  wholeModule(text: string, bundled: boolean): readonly MibNode[] | undefined {
    const nodes = /^[A-Z][\w-]*$/.test(text) ? this.#nodesOf(text, bundled) : undefined;
    if (nodes !== undefined) this.#preferred.add(text);
    return nodes;
  }

  /** For a bundled module, what other MIBs hang below the node is left out. */
  below(node: MibNode, bundled: boolean): readonly MibNode[] {
    if (isValue(node)) return [node];
    if (!bundled && node.kind === 'branch')
      return this.#tree.subtree(node.oid, [node.module, ...this.#preferred]);
    return (this.#nodesOf(node.module, bundled) ?? []).filter(({ oid }) => isAtOrBelow(oid, node.oid));
  }

  /** The node of `node`'s own MIB module that has this OID. */
  beside(node: MibNode, oid: string): MibNode | undefined {
    const among = (bundled: boolean): MibNode | undefined =>
      this.#nodesOf(node.module, bundled)?.find((other) => other.oid === oid);
    return among(true) ?? among(false);
  }

  /** Whether any MIB has the name. */
  exists(name: string): boolean {
    return isNumericOid(name) || this.#tree.has(name);
  }

  explainMissing(name: string): string {
    return this.#tree.explainMissing(name);
  }

  /** A bundled module must mean the same whatever other MIBs the machine has. */
  #nodesOf(mib: string, bundled: boolean): readonly MibNode[] | undefined {
    return bundled ? this.#tree.nodesOf(mib) : this.#tree.allNodesOf(mib);
  }
}

function closestTo(near: MibNode, first: MibNode, others: readonly MibNode[]): MibNode {
  const arcs = toArcs(near.oid);
  const sharedArcs = ({ oid }: MibNode): number =>
    [...toArcs(oid), -1].findIndex((arc, at) => arc !== arcs[at]);
  return others.reduce((best, other) => (sharedArcs(other) > sharedArcs(best) ? other : best), first);
}

export function isValue(node: MibNode): boolean {
  return node.kind === 'scalar' || node.kind === 'column';
}
