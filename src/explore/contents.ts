/** Lists a device's tables and scalars without walking them: each GETNEXT skips all that the last one landed in. */
import { childTowards, compareOids, parentOid } from '../common/oid.ts';
import { Pacer } from '../common/pacer.ts';
import type { MibNode, MibTree } from '../mib/model.ts';
import type { Answer, Connection, WalkOptions } from '../snmp/model.ts';

export type Item =
  | { readonly is: 'table'; readonly oid: string; readonly node: MibNode; readonly column: string }
  | { readonly is: 'scalar'; readonly oid: string; readonly node: MibNode }
  | { readonly is: 'unknown'; readonly oid: string; readonly above?: MibNode };

export interface Contents {
  /** In OID order. */
  readonly items: readonly Item[];
  readonly complete: boolean;
}

/** Stands for the children of `parent` from `arc` on. */
interface Cursor {
  readonly parent: string;
  readonly arc: number;
  /** How many arcs before this one were skipped because the agent gave an error. */
  readonly errors: number;
}

/** IEEE MIBs such as LLDP-MIB lie outside 1.3. */
const ROOTS = ['1.0', '1.2', '1.3'];
const LARGEST_ARC = 2 ** 32 - 1;
/** An error from one subtree should not hide those after it. */
const MOST_ERRORS_IN_A_ROW = 32;

export async function listContents(
  connection: Connection,
  tree: MibTree,
  options: WalkOptions,
): Promise<Contents> {
  const items = new Map<string, Item>();
  const pacer = new Pacer();
  let complete = true;
  for (let cursors: Cursor[] = ROOTS.map((parent) => ({ parent, arc: 0, errors: 0 })); cursors.length > 0; ) {
    const answers = await connection.read({ nexts: cursors.map(oidOf) }, options);
    const following: Cursor[] = [];
    for (const cursor of cursors) {
      const answer = answers.get(oidOf(cursor));
      const instance = instanceOf(cursor, answer);
      if (instance !== undefined) {
        const item = itemAt(instance, tree);
        items.set(item.oid, item);
        following.push(...cursorsAfter(item.oid, cursor));
      } else if (!answer?.complete) {
        complete = false;
        const mayGoOn = Boolean(answer?.anomalies.length) && cursor.errors < MOST_ERRORS_IN_A_ROW;
        if (mayGoOn) following.push({ ...cursor, arc: cursor.arc + 1, errors: cursor.errors + 1 });
      }
      if (pacer.isDue) await pacer.rest();
    }
    cursors = following.filter(({ arc }) => arc <= LARGEST_ARC);
  }
  return { items: [...items.values()].sort((a, b) => compareOids(a.oid, b.oid)), complete };
}

function oidOf({ parent, arc }: Cursor): string {
  return `${parent}.${arc}`;
}

/** An agent that answers with an earlier OID must not send the search round in a circle. */
function instanceOf(cursor: Cursor, answer: Answer | undefined): string | undefined {
  const index = answer?.cells[0]?.index ?? answer?.unreadable[0];
  return index && Number.parseInt(index, 10) >= cursor.arc ? `${cursor.parent}.${index}` : undefined;
}

/** The later siblings of the item, and of each node above it as far up as the cursor that found it. */
function cursorsAfter(item: string, cursor: Cursor): Cursor[] {
  const cursors: Cursor[] = [];
  for (let oid = item; oid.length > cursor.parent.length; oid = parentOid(oid)) {
    const parent = parentOid(oid);
    cursors.unshift({ parent, arc: Number(oid.slice(parent.length + 1)) + 1, errors: 0 });
  }
  return cursors;
}

function itemAt(instance: string, tree: MibTree): Item {
  const node = tree.locate(instance);
  if (node?.kind === 'scalar') return { is: 'scalar', oid: node.oid, node: preferBundled(node, tree) };
  const table = node && tableAround(node, tree);
  if (table !== undefined) {
    const column = childTowards(childTowards(table.oid, instance), instance);
    return { is: 'table', oid: table.oid, node: preferBundled(table, tree), column };
  }
  // What follows an object whose type is unknown is its index, which may be a secret.
  if (node?.problem !== undefined) return { is: 'unknown', oid: node.oid, above: node };
  let oid = childTowards(node?.oid ?? childTowards(undefined, instance), instance);
  // A MIB may leave a level unnamed, as in `::= { example 5 1 }`.
  while (oid !== instance && tree.subtree(oid).length > 0) oid = childTowards(oid, instance);
  return { is: 'unknown', oid, above: node };
}

/** Many vendors' MIBs restate standard tables, and the standard's name is the one that people know. */
function preferBundled(node: MibNode, tree: MibTree): MibNode {
  const bundled = tree.bundledModuleNames();
  const same = bundled.includes(node.module) ? node : tree.find(node.name, bundled);
  return same?.oid === node.oid ? same : node;
}

/** `node` may be the table, its row or a column. */
function tableAround(node: MibNode, tree: MibTree): MibNode | undefined {
  const oids = [node.oid, parentOid(node.oid), parentOid(parentOid(node.oid))];
  return oids.map((oid) => tree.locateCompiled(oid)).find((above) => above?.kind === 'table');
}
