/** The map as SVG. The tables below it say the same to keyboards and screen readers. */
import { groupBy } from '../../../../common/group-by.ts';
import { byText } from '../../common/filter.ts';
import { STATES } from '../../common/states.ts';
import type { DeviceState, MapDevice, MapLink, MapPort, UnmonitoredNeighbor } from '../../model.ts';
import { type Child, h, svg } from '../base/dom.ts';
import { formatMeasurement, formatSpeed } from '../base/format.ts';
import { linkTo } from '../base/url-state.ts';
import type { Point } from './layout.ts';

export interface Picture {
  readonly devices: readonly MapDevice[];
  readonly links: readonly MapLink[];
  /** By their keys among the points. */
  readonly unmonitored: ReadonlyMap<string, UnmonitoredNeighbor>;
  readonly points: ReadonlyMap<string, Point>;
}

const CROSS = 'M-4-4l8 8M4-4l-8 8';
/** Each state has a sign, so that none is told by its colour alone. */
const SIGNS: Readonly<Record<DeviceState, string>> = {
  down: CROSS,
  critical: 'M-2.5-5v6M2.5-5v6M-2.5 5v.1M2.5 5v.1',
  warning: 'M0-5v6M0 5v.1',
  unreachable: 'M-4.5 0h9',
  unchecked: '',
  up: 'M0-.5v1',
  ok: 'M-4.5.5l3 3 6-7',
};
export const BUSY_LOAD = 0.7;
/** From afar, only so many have names: the best connected, as landmarks. */
const LANDMARKS = { most: 40, leastLinks: 6 };
const CABLE_GAP = 7;
const LONGEST_NAME = 24;

export function drawing({ devices, links, unmonitored, points }: Picture): SVGElement {
  const queries = new Map(devices.map(({ name, query }) => [name, query]));
  const hrefOf = ({ target, ifName }: MapPort): string => linkTo({ ...queries.get(target), ports: ifName });
  const pairOf = ({ from, to }: MapLink): string => JSON.stringify([from.target, to.target]);
  const cables = groupBy(links, pairOf);
  const ends = links.flatMap(({ from, to }) => [from.target, to.target]);
  const landmarks = [...groupBy(ends, String).values()]
    .filter(({ length }) => length >= LANDMARKS.leastLinks)
    .sort((a, b) => b.length - a.length || byText(a[0], b[0]))
    .slice(0, LANDMARKS.most)
    .map(([name]) => name);
  const isLandmark = ({ name }: MapDevice): number => Number(landmarks.includes(name));
  const nodes = devices
    .toSorted(
      (a, b) => Number(b.state === 'down') - Number(a.state === 'down') || isLandmark(b) - isLandmark(a),
    )
    .map((device) => node(device, points.get(device.name), isLandmark(device) > 0));
  const lines = [...cables.values()].flatMap((bundle) =>
    bundle
      .sort((a, b) => byText(a.from.ifName ?? '', b.from.ifName ?? ''))
      .map((link, at) => {
        const [from, to] = [points.get(link.from.target), points.get(link.to.target)];
        return (
          from && to && line(link, shifted(from, to, (at - (bundle.length - 1) / 2) * CABLE_GAP), hrefOf)
        );
      }),
  );
  const strays = [...unmonitored].flatMap(([key, { heardOn }]) =>
    heardOn.map(({ target }) => {
      const [from, to] = [points.get(target), points.get(key)];
      return from && to && svg('path', { class: 'wire unknown', d: pathOf(from, to) });
    }),
  );
  const others = [...unmonitored].map(([key, neighbor]) => {
    const title = [nameOf(neighbor), neighbor.address, 'Not monitored'].filter(Boolean).join('\n');
    return svg(
      'g',
      { class: 'node other', transform: placeOf(points.get(key)) },
      svg('title', {}, title),
      mark(),
      label(nameOf(neighbor)),
    );
  });
  return svg(
    'svg',
    { class: 'map', 'aria-hidden': 'true' },
    svg(
      'g',
      {},
      // The worst come first, and so are drawn last, on top.
      [strays, lines.reverse(), others, nodes.reverse()].map((layer) => svg('g', {}, layer)),
    ),
  );
}

export function nameOf({ name, address, id }: UnmonitoredNeighbor): string {
  return name ?? address ?? id ?? 'No name';
}

export function legend(states: readonly DeviceState[]): HTMLElement {
  const item = (text: string, sample: SVGElement): HTMLElement =>
    h('li', {}, svg('svg', { viewBox: '-16 -14 32 28', 'aria-hidden': 'true' }, sample), text);
  const wire = (style: string): SVGElement => svg('path', { class: `wire ${style}`, d: 'M-15 0H15' });
  return h(
    'ul',
    { class: 'legend', 'aria-label': 'Legend' },
    states.map((state) =>
      item(STATES[state].label, svg('g', { class: `node ${state} ${STATES[state].tone}` }, mark(state))),
    ),
    item('Link', wire('up')),
    item('Routed', wire('up routed')),
    item(`Over ${formatMeasurement(BUSY_LOAD, 'ratio')} busy`, wire('up busy load-3')),
    item('Link down', wire('down')),
    item('Not known', wire('unknown')),
  );
}

function node(
  { name, state, query, isMatch, worstFault, behindIt }: MapDevice,
  point: Point | undefined,
  isLandmark: boolean,
): SVGElement {
  const style = [
    'node',
    state,
    STATES[state].tone,
    behindIt && 'cause',
    isLandmark && 'landmark',
    !isMatch && 'aside',
  ];
  return svg(
    'a',
    {
      href: linkTo({ ...query }),
      tabindex: '-1',
      class: style.filter(Boolean).join(' '),
      transform: placeOf(point),
      'data-key': name,
    },
    svg('title', {}, [name, STATES[state].label, worstFault].filter(Boolean).join('\n')),
    mark(state, behindIt !== undefined),
    label(name, behindIt !== undefined && `Cause · ${behindIt.toLocaleString('en')} behind it`),
  );
}

function mark(state?: DeviceState, isCause = false): SVGElement {
  return svg(
    'g',
    { class: 'mark' },
    isCause && svg('circle', { class: 'halo', r: '20' }),
    state
      ? [svg('circle', { r: '12' }), svg('path', { d: SIGNS[state] })]
      : svg('rect', { x: '-7', y: '-7', width: '14', height: '14', rx: '2' }),
  );
}

function label(name: string, remark?: string | false): SVGElement {
  const short = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
  return svg(
    'text',
    { y: remark ? '36' : '27' },
    short,
    remark && svg('tspan', { x: '0', dy: '15' }, remark),
  );
}

/** Each half opens the port at its own end. */
function line(
  link: MapLink,
  [from, to]: readonly [Point, Point],
  hrefOf: (port: MapPort) => string,
): SVGElement {
  const { state, layer, load = 0, bitsPerSecond } = link;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const percent = formatMeasurement(load, 'ratio');
  const ends = [link.from, link.to].map(({ target, ifName = '' }) => `${target} ${ifName}`.trim());
  const traffic =
    bitsPerSecond === undefined ? '' : `, ${formatSpeed(bitsPerSecond)}${load > 0 ? ` (${percent})` : ''}`;
  const style = [
    'wire',
    state,
    layer === 3 && 'routed',
    load >= BUSY_LOAD && 'busy',
    `load-${Math.min(3, Math.round(load * 4))}`,
  ];
  const half = (port: MapPort, end: Point): Child =>
    svg('a', { href: hrefOf(port), tabindex: '-1' }, svg('path', { class: 'grip', d: pathOf(end, middle) }));
  return svg(
    'g',
    { class: 'link', 'data-key': ends.join() },
    svg('title', {}, `${ends.join(' to ')}\nLink ${state}${traffic}`),
    svg('path', { class: style.filter(Boolean).join(' '), d: pathOf(from, to) }),
    state === 'down' && svg('path', { class: 'cut', d: CROSS, transform: placeOf(middle) }),
    load >= BUSY_LOAD && svg('text', { transform: placeOf(middle), y: '4' }, percent),
    half(link.from, from),
    half(link.to, to),
  );
}

/** Sideways, so that the cables of a LAG lie next to each other. */
function shifted(from: Point, to: Point, by: number): [Point, Point] {
  const share = by / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const moved = ({ x, y }: Point): Point => ({
    x: x - (to.y - from.y) * share,
    y: y + (to.x - from.x) * share,
  });
  return [moved(from), moved(to)];
}

function pathOf(from: Point, to: Point): string {
  return `M${from.x.toFixed(1)} ${from.y.toFixed(1)}L${to.x.toFixed(1)} ${to.y.toFixed(1)}`;
}

function placeOf({ x, y }: Point = { x: 0, y: 0 }): string {
  return `translate(${x.toFixed(1)} ${y.toFixed(1)})`;
}
