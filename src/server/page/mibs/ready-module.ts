/** Writes the module that collects a table, a group or a scalar. */
import { Document, visit } from 'yaml';
import type { MibNode } from '../../../mib/model.ts';
import { AUTO } from '../../../plan/model.ts';
import { formatOf, indexFormatsOf } from '../../../plan/modules/formats.ts';
import { isValue } from '../../../plan/modules/names.ts';
import { isSecret } from '../../../plan/modules/secrets.ts';

/** `within` are the nodes of its MIB at and below `root`. Undefined when none of them can be read. */
export function readyModule(
  root: MibNode,
  within: readonly MibNode[],
  takenNames: readonly string[],
): string | undefined {
  return readyModuleOf([{ root, within }], takenNames);
}

/** One module for several of them, named after the first. */
export function readyModuleOf(
  parts: readonly { readonly root: MibNode; readonly within: readonly MibNode[] }[],
  takenNames: readonly string[],
): string | undefined {
  const usable = parts
    .map(({ root, within }) => ({ root, readable: within.filter(isCollectable) }))
    .filter(({ readable }) => readable.length > 0);
  const root = usable[0]?.root;
  if (root === undefined) return undefined;
  const walk = [...new Set(usable.map((part) => `${part.root.module}::${part.root.name}`))];
  const all = usable.flatMap((part) => (part.root.kind === 'table' ? lookupsOf(part.readable) : []));
  const lookups = [...new Map(all.map((each) => [each.lookup, each])).values()];
  const module = { walk, ...(lookups.length > 0 && { lookups }), detect: { has: [...walk] } };
  const document = new Document({ modules: { [freeNameOf(root, [AUTO, ...takenNames])]: module } });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every((item) => 'value' in Object(item));
    },
  });
  return document.toString({ flowCollectionPadding: false, lineWidth: 0 });
}

function isCollectable(node: MibNode): boolean {
  const shown = [node, ...(node.index ?? []).map((part) => part.node)];
  return (
    isValue(node) && node.access?.startsWith('read') !== false && !shown.some((each) => isSecret(each, {}))
  );
}

/** Rows that are known by a number get a name: the interface's, or one from a column of their own. */
function lookupsOf(columns: readonly MibNode[]): { source_indexes: string[]; lookup: string }[] {
  const indexes = indexFormatsOf(columns[0]?.index ?? [], () => ({}));
  const labels = indexes.map(({ label }) => label);
  if (labels.includes('ifIndex')) return [{ source_indexes: ['ifIndex'], lookup: 'IF-MIB::ifName' }];
  if (indexes.length === 0 || indexes.some(({ type }) => type !== 'gauge')) return [];
  const texts = columns.filter((column) => formatOf(column, {}).type === 'DisplayString');
  const naming =
    texts.find(({ name }) => name.endsWith('Name')) ?? texts.find(({ name }) => /Descr(iption)?$/.test(name));
  return naming ? [{ source_indexes: labels, lookup: `${naming.module}::${naming.name}` }] : [];
}

function freeNameOf({ name }: MibNode, taken: readonly string[]): string {
  let free = name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|\W/g, '_').toLowerCase();
  while (taken.includes(free)) free = `my_${free}`;
  return free;
}
