/** Where each node of the map stands. Once placed, a node stays where it is. */
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';

export interface Point {
  x: number;
  y: number;
}

export type Edge = readonly [from: string, to: string];

interface Body extends Point {
  fx?: number;
  fy?: number;
}

/** In pixels, at a zoom of 1. */
const LINK_LENGTH = 105;
const NODE_RADIUS = 52;
const TICKS = 120;
const MOST_MIDDLES = 200;
/** Screens are wider than they are high, and so are names. */
const FLATNESS = 0.72;

/** Gives `before` itself if that has the same nodes. One that has mostly others is of no use. */
export function layOut(
  ids: readonly string[],
  edges: readonly Edge[],
  before: ReadonlyMap<string, Point>,
): ReadonlyMap<string, Point> {
  const known = ids.filter((id) => before.has(id));
  if (known.length === ids.length) return known.length === before.size ? before : only(known, before);
  const fixed = only(known.length * 4 < ids.length ? [] : known, before);
  const neighbors = new Map(ids.toSorted().map((id) => [id, new Set<string>()]));
  for (const [from, to] of edges.toSorted()) {
    neighbors.get(from)?.add(to);
    neighbors.get(to)?.add(from);
  }
  const bodies = startingPoints(neighbors, fixed);
  const degreeOf = (id: string): number => neighbors.get(id)?.size ?? 1;
  const links = [...neighbors].flatMap(([from, others]) =>
    [...others].flatMap((to) => {
      const [source, target] = [bodies.get(from), bodies.get(to)];
      // Two switches need room between them for what hangs on each.
      const length = LINK_LENGTH * Math.sqrt(Math.min(degreeOf(from), degreeOf(to)));
      return from < to && source && target ? { source, target, length } : [];
    }),
  );
  // No node may lie on a long link, so each has something in its middle that pushes them away.
  const middles = links
    .filter(({ length }) => length > LINK_LENGTH && links.length <= MOST_MIDDLES)
    .map(({ source, target }) => ({ source, target, x: 0, y: 0, fx: 0, fy: 0 }));
  const keepInMiddle = (): void => {
    for (const middle of middles) {
      middle.x = middle.fx = (middle.source.x + middle.target.x) / 2;
      middle.y = middle.fy = (middle.source.y + middle.target.y) / 2;
    }
  };
  forceSimulation<Body>([...bodies.values(), ...middles])
    .force('middles', keepInMiddle)
    .force(
      'link',
      forceLink<Body, (typeof links)[number]>(links).distance(({ length }) => length),
    )
    .force('charge', forceManyBody().strength(-420).theta(1.2))
    .force('collide', forceCollide(NODE_RADIUS))
    .force('x', forceX().strength(0.008))
    .force('y', forceY().strength(0.03))
    .alphaDecay(1 - 0.005 ** (1 / TICKS))
    .stop()
    .tick(TICKS);
  return new Map(
    [...bodies].map(([id, { x, y }]) => [
      id,
      fixed.get(id) ?? { x: Math.round(x), y: Math.round(y * FLATNESS) },
    ]),
  );
}

function only(ids: readonly string[], points: ReadonlyMap<string, Point>): Map<string, Point> {
  return new Map(ids.map((id) => [id, points.get(id) as Point]));
}

/**
 * Forces cannot undo a tangle, so the nodes start as a tree of rings around the best connected one. A node that joins
 * a settled map starts beside its neighbour.
 */
function startingPoints(
  neighbors: ReadonlyMap<string, ReadonlySet<string>>,
  fixed: ReadonlyMap<string, Point>,
): Map<string, Body> {
  const children = new Map<string, string[]>();
  const roots: string[] = [];
  for (const [root] of [...neighbors].sort(([, a], [, b]) => b.size - a.size)) {
    if (children.has(root)) continue;
    roots.push(root);
    children.set(root, []);
    const queue = [root];
    for (const parent of queue) {
      const fresh = [...(neighbors.get(parent) ?? [])].filter((id) => !children.has(id));
      for (const id of fresh) children.set(id, []);
      children.set(parent, fresh);
      queue.push(...fresh);
    }
  }
  const bodies = new Map<string, Body>();
  const ring = LINK_LENGTH * Math.max(1, Math.sqrt(neighbors.size) / 6);
  const place = (id: string, depth: number): void => {
    const [first, below] = [bodies.size, children.get(id) ?? []];
    for (const child of below) place(child, depth + 1);
    const angle = (Math.PI * (first + bodies.size)) / neighbors.size;
    const anchor = [id, ...(neighbors.get(id) ?? [])].map((each) => fixed.get(each)).find(Boolean);
    const radius = fixed.has(id) ? 0 : anchor ? LINK_LENGTH : depth * ring;
    const x = (anchor?.x ?? 0) + radius * Math.cos(angle);
    const y = (anchor?.y ?? 0) / FLATNESS + radius * Math.sin(angle);
    bodies.set(id, fixed.has(id) ? { x, y, fx: x, fy: y } : { x, y });
  };
  for (const root of roots) place(root, roots.length > 1 ? 1 : 0);
  return bodies;
}
