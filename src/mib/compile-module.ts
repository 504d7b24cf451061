import { compareOids } from '../common/oid.ts';
import type { MibNode } from './model.ts';
import type { NodeResolver } from './node-resolver.ts';
import type { ObjectDefinition, ParsedModule } from './syntax/ast.ts';
import { MibError } from './syntax/source-text.ts';

export interface CompiledModule {
  readonly isSmiV2: boolean;
  readonly byName: ReadonlyMap<string, MibNode>;
  /** In OID order. Where two copies name an OID differently, the earlier copy's name is first. */
  readonly nodes: readonly MibNode[];
  /** The same, with the last copy's name first, and without the second OID of any name. */
  readonly nodesByLastCopy: readonly MibNode[];
}

/** Lays the copies of a module over one another: what the first lacks, or has broken, comes from the next. */
export function compileModule(copies: readonly ParsedModule[], resolver: NodeResolver): CompiledModule {
  const byName = new Map<string, MibNode>();
  const untyped = new Map<string, MibNode>();
  const repeats = copies.flatMap((copy) => copy.repeats);
  for (const definition of copies.flatMap((copy) => [...copy.objects.values()])) {
    if (byName.has(definition.name)) {
      if (definition.module.isNamesake) repeats.push(definition);
      continue;
    }
    const outcome = resolver.resolve(definition);
    const node = outcome instanceof MibError ? resolver.placeOf(definition, outcome) : outcome;
    if (node !== undefined) (node === outcome ? byName : untyped).set(node.name, node);
  }
  const nodes = [...new Map([...untyped, ...byName]).values()].sort(byOid);
  const isInLast = ({ name }: MibNode): number => Number(copies.at(-1)?.objects.has(name));
  const nodesByLastCopy =
    copies.length === 1 ? nodes : [...nodes].sort((a, b) => byOid(a, b) || isInLast(b) - isInLast(a));
  return {
    isSmiV2: copies[0]?.isSmiV2 === true,
    byName,
    nodes: withRepeats(nodes, repeats, resolver),
    nodesByLastCopy,
  };
}

/** A name that is defined again at another OID gives a further node. */
function withRepeats(
  nodes: readonly MibNode[],
  repeats: readonly ObjectDefinition[],
  resolver: NodeResolver,
): readonly MibNode[] {
  if (repeats.length === 0) return nodes;
  const taken = new Set(nodes.map(({ oid }) => oid));
  const further = repeats.flatMap((definition) => {
    const node = resolver.resolve(definition);
    if (node instanceof MibError || taken.has(node.oid)) return [];
    taken.add(node.oid);
    return node;
  });
  return [...nodes, ...further].sort(byOid);
}

export function byOid(a: MibNode, b: MibNode): number {
  return compareOids(a.oid, b.oid);
}
