import { LRUCache } from 'lru-cache';
import { toArcs } from '../../common/oid.ts';
import { encodeArcs } from '../codec/ber.ts';

/** The root of a walk, in the forms in which names are compared with it. */
export interface Subtree {
  readonly arcs: readonly number[];
  /** So that a name can be matched without decoding it. BER cannot encode a single arc. */
  readonly prefix: readonly number[] | undefined;
}

/** Every scrape walks the columns of the last. */
const known = new LRUCache<string, Subtree>({ max: 2000 });

export function subtreeAt(oid: string): Subtree {
  let subtree = known.get(oid);
  if (subtree === undefined) {
    subtree = { arcs: toArcs(oid), prefix: oid.includes('.') ? encodeArcs(oid) : undefined };
    known.set(oid, subtree);
  }
  return subtree;
}

/** Their order in a walk, or 0 if one holds the other. */
export function compareSubtrees({ arcs: a }: Subtree, { arcs: b }: Subtree): number {
  for (let at = 0; at < a.length && at < b.length; at++)
    if (a[at] !== b[at]) return (a[at] as number) - (b[at] as number);
  return 0;
}
