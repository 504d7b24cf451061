/** All that the page says about one object or one MIB module. */
import { isAtOrBelow, isBelow } from '../../../common/oid.ts';
import { nodeFacts } from '../../../mib/describe.ts';
import type { MibNode, MibTree } from '../../../mib/model.ts';
import type { MibArticle, MibEntry } from '../model.ts';
import { lookUp, moduleNamed } from './look-up.ts';
import { readyModule } from './ready-module.ts';

const SUMMARY_LENGTH = 160;

/** `wanted` is `MODULE::`, or what `lookUp` takes. Where there is no such thing, the result says why. */
export function articleOf(
  tree: MibTree,
  wanted: string,
  takenNames: readonly string[],
): (MibArticle & { offered?: string }) | string {
  if (wanted.endsWith('::')) {
    const title = moduleNamed(tree, wanted.slice(0, -2));
    const nodes = tree.nodesOf(title);
    return nodes ? { title, parents: [], facts: [], members: membersOf(nodes) } : tree.explainMissing(wanted);
  }
  const node = lookUp(tree, wanted);
  if (typeof node === 'string') return node;
  const nodes = tree.nodesOf(node.module) ?? [];
  const above = nodes.filter(({ oid, kind }) => kind !== 'row' && isBelow(node.oid, oid));
  const collected = above.findLast(({ kind }) => kind === 'table') ?? node;
  const within = nodes.filter(({ oid }) => isAtOrBelow(oid, collected.oid));
  const members = within.filter(({ oid }) => isBelow(oid, node.oid));
  const row = node.kind === 'table' ? members.find(({ kind }) => kind === 'row') : undefined;
  return {
    title: node.name,
    parents: [`${node.module}::`, ...above.map(({ name }) => `${node.module}::${name}`)],
    facts: nodeFacts({ ...node, index: node.index ?? row?.index }),
    members: membersOf(members),
    yaml: readyModule(collected, within, takenNames),
    offered: collected.oid,
  };
}

export function entryOf(
  node: Pick<MibNode, 'name' | 'module' | 'oid' | 'description'> & { kind: string },
): MibEntry {
  const { name, module, oid, kind, description } = node;
  const isLong = description.length > SUMMARY_LENGTH;
  return {
    name,
    module,
    oid,
    kind,
    summary: isLong ? `${description.slice(0, SUMMARY_LENGTH).replace(/\W+\w*$/, '')}...` : description,
  };
}

function membersOf(nodes: readonly MibNode[]): MibArticle['members'] {
  return nodes
    .filter(({ kind }) => kind !== 'row')
    .map((node) => ({ ...entryOf(node), type: node.syntax?.conventions[0] ?? node.syntax?.base }));
}
