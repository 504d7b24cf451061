/** How the devices are connected, and where an outage starts. */
import { STATE_ORDER } from '../../common/states.ts';
import type { MapDevice, NetworkMap } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { Feed } from '../base/feed.ts';
import { count } from '../base/format.ts';
import { linkTo, parameter } from '../base/url-state.ts';
import type { StartView } from '../base/view.ts';
import { sampleOf } from '../tables/rates.ts';
import { tableList } from '../tables/table-list.ts';
import { choice, dotted, empty, failureOf, searchBox } from '../widgets/widgets.ts';
import { drawing, legend } from './drawing.ts';
import { type Edge, layOut, type Point } from './layout.ts';
import { mapTables } from './map-tables.ts';
import { Viewport } from './viewport.ts';

const REFRESH_MILLIS = 5000;
/** A large map takes too long to lay out after each letter. */
const TYPING_PAUSE_MILLIS = 350;
const ZOOM_STEP = 1.6;
const MOST_CAUSES = 5;
const UNMONITORED = new Map([
  ['', 'Hide'],
  ['shown', 'Show'],
]);

/** These outlast the view, so that Back from a device finds the map as it was. */
let whole: ReadonlyMap<string, Point> = new Map();
let narrowed = { filter: '', points: whole };
const viewport = new Viewport();

export const mapView: StartView = (leaving) => {
  /** The filter that the feed's value is for. */
  let filter = '';
  const feed = new Feed<NetworkMap>(leaving, () => {
    filter = parameter('filter').trim();
  });
  addEventListener('resize', () => viewport.refit(), { signal: leaving });
  const draw = (): Child => {
    feed.follow(`api/map${linkTo({ filter: parameter('filter') })}`, REFRESH_MILLIS);
    return [
      failureOf(feed),
      h(
        'div',
        { class: 'toolbar' },
        h('h1', {}, 'Map'),
        searchBox('filter', 'Search names, faults or label=value', {}, TYPING_PAUSE_MILLIS),
        choice('Not monitored', 'unmonitored', UNMONITORED),
      ),
      feed.value && h('div', { class: feed.error && 'stale' }, mapOf(feed.value, filter)),
    ];
  };
  return { title: 'Map', draw };
};

function mapOf(map: NetworkMap, filter: string): Child {
  const { devices, links, unlinked, omitted } = map;
  if (devices.length === 0)
    return empty(
      filter
        ? 'No device with a link matches.'
        : 'No link is known yet. Links come from scrapes and pushes that have the module neighbors, as auto does.',
    );
  // No target's name holds a line break.
  const unmonitored = new Map(
    (parameter('unmonitored') ? map.unmonitored : []).map((other) => [
      ['', other.id, other.name, other.address].join('\n'),
      other,
    ]),
  );
  const points = place(
    [...devices.map(({ name }) => name), ...unmonitored.keys()],
    [
      ...links.map(({ from, to }): Edge => [from.target, to.target]),
      ...[...unmonitored].flatMap(([key, { heardOn }]) => heardOn.map(({ target }): Edge => [target, key])),
    ],
    filter,
  );
  const facts = [
    count(devices.length, 'device'),
    count(links.length, 'link'),
    unlinked > 0 && `${count(unlinked, 'device')} with no known link`,
    omitted > 0 && h('b', {}, `${omitted.toLocaleString('en')} more do not fit; search to narrow the map`),
  ];
  const button = (label: string, onclick: () => void, text = label): HTMLElement =>
    h('button', { type: 'button', 'aria-label': label, onclick }, text);
  const causes = devices
    .filter(({ behindIt }) => behindIt)
    .sort((a, b) => (b.behindIt ?? 0) - (a.behindIt ?? 0));
  const outageOf = ({ name, query, behindIt = 0 }: MapDevice): HTMLElement =>
    h(
      'p',
      { 'data-key': name },
      h('a', { class: 'state', href: linkTo({ ...query }) }, name),
      ` is down, and ${count(behindIt, 'device is', 'devices are')} unreachable behind it.`,
      button(`Zoom to ${name}`, () => viewport.centerOn(points.get(name) ?? { x: 0, y: 0 }), 'Zoom there'),
    );
  return [
    causes.length > 0 &&
      h(
        'section',
        { class: 'notice failed', 'aria-label': 'Outages' },
        causes.slice(0, MOST_CAUSES).map(outageOf),
        causes.length > MOST_CAUSES &&
          h('p', {}, `And ${count(causes.length - MOST_CAUSES, 'smaller outage')}.`),
      ),
    h(
      'section',
      { class: 'panel map-panel' },
      h(
        'header',
        {},
        h('span', {}, dotted(facts)),
        h('small', {}, 'Drag to move. Ctrl and the wheel zoom.'),
        button('Zoom in', () => viewport.zoomBy(ZOOM_STEP), '+'),
        button('Zoom out', () => viewport.zoomBy(1 / ZOOM_STEP), '−'),
        button('Fit', () => viewport.fit()),
      ),
      drawing({ devices, links, unmonitored, points }),
      h(
        'footer',
        {},
        legend(STATE_ORDER.filter((state) => devices.some((device) => device.state === state))),
      ),
    ),
    h('div', { class: 'stacked' }, tableList(sampleOf(mapTables(map), 0).tables, { words: [] })),
  ];
}

/** A search gets a layout of its own, and leaves that of the whole network as it was. */
function place(ids: readonly string[], edges: readonly Edge[], filter: string): ReadonlyMap<string, Point> {
  const isOtherSearch = filter !== narrowed.filter;
  const before = isOtherSearch ? (filter ? new Map() : whole) : narrowed.points;
  const points = layOut(ids, edges, before);
  narrowed = { filter, points };
  if (filter === '') whole = points;
  queueMicrotask(() => {
    const element = document.querySelector<SVGSVGElement>('svg.map');
    if (element) viewport.attach(element, [...points.values()]);
    if (isOtherSearch) viewport.fit();
    else if (points.size > before.size) viewport.refit();
  });
  return points;
}
