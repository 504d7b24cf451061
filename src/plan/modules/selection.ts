/** The objects that a module's `walk` takes in. */
import { compareOids, isNumericOid, isWalkable } from '../../common/oid.ts';
import { isIntegerType } from '../../decode/format.ts';
import type { MibNode } from '../../mib/model.ts';
import type { Fetch } from '../model.ts';
import { Fetches } from './fetches.ts';
import { formatOf } from './formats.ts';
import type { ModuleContext } from './metric.ts';
import type { WalkEntry } from './module-spec.ts';
import { isValue } from './names.ts';
import { isSecret } from './secrets.ts';
import { isUntyped, untypedNode } from './untyped-node.ts';

export interface Selection {
  /** In OID order. */
  readonly nodes: readonly MibNode[];
  readonly fetches: Fetches;
  /** The OIDs of the objects that each entry takes in. */
  readonly walkEntries: ReadonlyMap<string, readonly string[]>;
}

export function select(walk: readonly WalkEntry[], context: ModuleContext): Selection {
  const nodes = new Map<string, MibNode>();
  const secrets = new Map<MibNode, WalkEntry>();
  const fetches = new Fetches();
  const walkEntries = new Map<string, string[]>();
  for (const entry of walk) {
    const { found, named, instance } = resolveEntry(entry, context);
    walkEntries.set(
      entry.value,
      found.map(({ oid }) => oid),
    );
    for (const node of found) {
      if (!entry.bundled) context.names.noteUse(node);
      if (context.overrides.of(node).ignore) continue;
      if (node !== named && showsSecret(node, context)) secrets.set(node, entry);
      else {
        nodes.set(node.oid, nodes.get(node.oid) ?? node);
        fetches.add(node.oid, fetchesOf(node, instance));
      }
    }
  }
  for (const [node, { place, bundled }] of secrets) {
    if (bundled || nodes.has(node.oid) || context.overrides.of(node).secret) continue;
    context.problems.warn(
      place,
      `${node.name} is left out, as it may show a secret; to export it, walk it by name`,
    );
  }
  return { nodes: [...nodes.values()].sort((a, b) => compareOids(a.oid, b.oid)), fetches, walkEntries };
}

export function fetchesOf(node: MibNode, instance: string): Fetch[] {
  // The OID may be an instance itself, or lie above some.
  if (isUntyped(node))
    return [
      { how: 'get', oid: node.oid },
      { how: 'walk', oid: node.oid },
    ];
  if (instance === '')
    return [node.kind === 'scalar' ? { how: 'get', oid: `${node.oid}.0` } : { how: 'walk', oid: node.oid }];
  const oid = `${node.oid}.${instance}`;
  const index = node.index ?? [];
  const givenArcs = instance.split('.').length;
  // The arcs may be only the start of an index, such as a board's number before its ports'.
  if (givenArcs < index.length) return [{ how: 'walk', oid }];
  const isWhole = index.every((part) => isIntegerType(formatOf(part.node, {}).type));
  return isWhole
    ? [{ how: 'get', oid }]
    : [
        { how: 'get', oid },
        { how: 'walk', oid },
      ];
}

function resolveEntry(
  entry: WalkEntry,
  { names, problems }: ModuleContext,
): { found: readonly MibNode[]; named?: MibNode; instance: string } {
  const { value: text, place } = entry;
  const isNumeric = isNumericOid(text);
  const whole = names.wholeModule(text, entry.bundled);
  const named = whole ? undefined : isNumeric ? names.locate(text) : names.resolve(entry);
  const below = whole ?? (named && names.below(named.node, entry.bundled));
  const found = (below ?? []).filter(isReadable);
  if (found.length > 0 || (below === undefined && !isNumeric))
    return { found, named: named?.node, instance: named?.instance ?? '' };
  if (!isNumeric || below?.some(isValue) || !entry.mayBeUntyped) {
    problems.warn(place, `no MIB defines a readable object in ${text}; is one missing from --mibs.dir?`);
    return { found, instance: '' };
  }
  const node = untypedNode(text.replace(/^\./, ''));
  if (!isWalkable(node.oid))
    return { found: problems.error(place, `SNMP has no OID ${text}`) ?? [], instance: '' };
  problems.warn(
    place,
    `no MIB defines ${node.oid}, so it is exported as ${node.name} with the types that the device sends; for names and labels, add the folder of its MIB with --mibs.dir`,
  );
  return { found: [node], named: node, instance: '' };
}

/** Some agents serve their not-accessible columns, and snmp_exporter exports those. */
function isReadable(node: MibNode): boolean {
  return isValue(node) && node.access !== 'write-only' && node.access !== 'accessible-for-notify';
}

function showsSecret(node: MibNode, { overrides }: ModuleContext): boolean {
  const shown = [node, ...(node.index ?? []).map((part) => part.node)];
  return shown.some((each) => isSecret(each, overrides.of(each)));
}
