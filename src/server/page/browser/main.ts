/** Chooses the view that the URL asks for, and draws it whenever anything changes. */
import type { Overview } from '../model.ts';
import { type Child, h, patch } from './base/dom.ts';
import { Feed, send } from './base/feed.ts';
import { go, linkTo, type Place, parameter } from './base/url-state.ts';
import type { StartView, View } from './base/view.ts';
import { deviceView } from './device/device-view.ts';
import { PROBE_PARAMETERS } from './device/probe-form.ts';
import { fleetView } from './fleet/fleet-view.ts';
import { mapView } from './map/map-view.ts';
import { mibsView } from './mibs-view.ts';
import { scrapesView } from './scrapes-view.ts';
import { trapsView } from './traps-view.ts';
import { failureOf, notice } from './widgets/widgets.ts';

const OVERVIEW_MILLIS = 15_000;

const DEVICES = { name: '', label: 'Devices', start: fleetView };
const TABS: readonly { name: string; label: string; start: StartView }[] = [
  DEVICES,
  { name: 'map', label: 'Map', start: mapView },
  { name: 'mibs', label: 'MIBs', start: mibsView },
  { name: 'scrapes', label: 'Scrapes', start: scrapesView },
  { name: 'traps', label: 'Traps', start: trapsView },
];

const overview = new Feed<Overview>(new AbortController().signal);
const slots = {
  tabs: h('nav', { 'aria-label': 'Views' }),
  links: h('div', { class: 'links' }),
  alerts: h('div'),
  form: h('div'),
  view: h('div', { tabindex: '-1' }),
};

let submissions = 0;
/** After Back, until the view has drawn enough to return there. */
let awaited: Place | undefined;
let shown: { key: string; view: View; leaving: AbortController } | undefined;

function draw(): void {
  overview.follow('api/overview', OVERVIEW_MILLIS);
  const tab = TABS.find(({ name }) => name === parameter('view')) ?? DEVICES;
  patch(
    slots.tabs,
    TABS.map(({ name, label }) =>
      h('a', { href: linkTo({ view: name }), 'aria-current': name === tab.name && 'page' }, label),
    ),
  );
  if (overview.value === undefined) {
    patch(slots.alerts, failureOf(overview));
    return;
  }
  const { version, telemetryPath, lastReloadWorked, isDemoOutageOn } = overview.value;
  patch(slots.links, [
    h('a', { href: `.${telemetryPath}` }, 'Metrics'),
    h('a', { href: 'config' }, 'Config'),
    h('span', {}, `v${version}`),
  ]);
  patch(slots.alerts, [
    !lastReloadWorked &&
      notice('partial', 'The last reload failed', 'The old config is in force. The log says why.'),
    isDemoOutageOn !== undefined && !parameter('target') && demoBar(isDemoOutageOn),
  ]);
  const focused = document.activeElement;
  const key = JSON.stringify([tab.name, submissions, PROBE_PARAMETERS.map(parameter)]);
  if (shown?.key !== key)
    shown = open(key, tab === DEVICES && parameter('target') ? deviceView : tab.start, overview.value);
  patch(slots.view, shown.view.draw());
  // Otherwise the keyboard would have to start again from the top of the page.
  if (focused?.isConnected === false) slots.view.focus({ preventScroll: true });
  returnToPlace();
}

function demoBar(isOutageOn: boolean): Child {
  const map = linkTo({ view: 'map' });
  const onclick = async (): Promise<void> => {
    await send('POST', `api/outage?on=${!isOutageOn}`);
    overview.reload();
    if (!isOutageOn) go(map);
  };
  return h(
    'div',
    { class: 'task' },
    h(
      'p',
      {},
      isOutageOn
        ? 'A switch of the demo has failed. That shows when its scrape times out, after 10 s.'
        : [
            'These devices are simulated. ',
            h('a', { href: map }, 'The map'),
            ' shows how they are connected.',
          ],
    ),
    h('button', { type: 'button', onclick }, isOutageOn ? 'End the outage' : 'Start an outage'),
  );
}

function returnToPlace(): void {
  if (awaited === undefined) return;
  const { scrollY, href } = awaited;
  const link = href && slots.view.querySelector<HTMLElement>(`a[href="${CSS.escape(href)}"]`);
  if (link) link.focus({ preventScroll: true });
  scrollTo(0, scrollY);
  if (link || (scrollY > 0 && window.scrollY >= scrollY - 1)) awaited = undefined;
}

function open(key: string, start: StartView, settings: Overview): NonNullable<typeof shown> {
  shown?.leaving.abort();
  const leaving = new AbortController();
  const view = start(leaving.signal, settings);
  document.title = `${view.title} · mibmeter`;
  slots.form.replaceChildren(view.form ?? '');
  slots.view.replaceChildren();
  scrollTo(0, 0);
  return { key, view, leaving };
}

function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest('a[href^="?"]')?.getAttribute('href');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  go(link);
}

function focusSearch(event: KeyboardEvent): void {
  if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  (document.querySelector<HTMLElement>('[type=search]') ?? document.querySelector('input'))?.focus();
}

document.querySelector('header')?.append(slots.tabs, slots.links);
document.body.append(h('main', {}, slots.alerts, slots.form, slots.view));
addEventListener('click', followLink);
addEventListener('keydown', focusSearch);
// Sending the form probes afresh, even when nothing in it has changed.
addEventListener('submit', () => submissions++, { capture: true });
history.scrollRestoration = 'manual';
addEventListener('popstate', ({ state }) => {
  awaited = state ?? undefined;
});
for (const input of ['pointerdown', 'keydown', 'wheel'])
  addEventListener(input, () => {
    awaited = undefined;
  });
for (const change of ['redraw', 'popstate', 'visibilitychange']) addEventListener(change, draw);
draw();
