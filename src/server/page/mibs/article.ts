/** All that the page says about one object or one MIB module. */
import { isAtOrBelow, isBelow, isNumericOid } from '../../../common/oid.ts';
import { nodeFacts } from '../../../mib/describe.ts';
import type { MibNode, MibTree } from '../../../mib/model.ts';
import type { MibArticle, MibEntry } from '../model.ts';
import { readyModule } from './ready-module.ts';

const SUMMARY_LENGTH = 160;

/** `wanted` is `MODULE::`, or what `lookUp` takes. Where there is no such thing, the result says why. */
export function articleOf(tree: MibTree, wanted: string, takenNames: readonly string[]): MibArticle | string {
  if (wanted.endsWith('::')) {
    const title = wanted.slice(0, -2);
    const nodes = tree.nodesOf(title);
    return nodes ? { title, parents: [], facts: [], members: membersOf(nodes) } : tree.explainMissing(wanted);
  }
  const node = lookUp(tree, wanted);
  if (node === undefined) {
    return isNumericOid(wanted)
      ? `No MIB defines ${wanted}; add its MIB to --mibs.dir`
      : tree.explainMissing(wanted);
  }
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
  };
}

/** By a name, `MODULE::name` or a numeric OID, with or without an instance. */
export function lookUp(tree: MibTree, wanted: string): MibNode | undefined {
  if (isNumericOid(wanted)) return tree.locate(wanted.replace(/^\./, ''));
  const [qualified = ''] = wanted.split('.');
  const [module = '', name] = qualified.split('::');
  // `find` leaves out an object whose type is unknown, but its article can say what is wrong.
  return (
    tree.find(qualified) ?? (name ? tree.nodesOf(module)?.find((node) => node.name === name) : undefined)
  );
}

export function entryOf({ name, module, oid, kind, description }: MibNode): MibEntry {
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
