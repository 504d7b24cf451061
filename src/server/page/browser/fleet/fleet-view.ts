/** The front page: the probe's form, and the list of devices. */
import { noFaultsText, STATE_ORDER } from '../../common/states.ts';
import type { Device, Fleet } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { Feed, send } from '../base/feed.ts';
import { count, formatAge, formatMeasurement } from '../base/format.ts';
import { linkTo, linkWith, parameter } from '../base/url-state.ts';
import { REFRESH_MILLIS, type StartView } from '../base/view.ts';
import { probeForm } from '../device/probe-form.ts';
import { faultList, stateBadge } from '../widgets/tones.ts';
import { dotted, empty, failureOf, notice, pager, searchBox, sortHeading } from '../widgets/widgets.ts';
import { inventoryControls } from './inventory.ts';
import { locateControls } from './locate.ts';
import { type Act, checkControls, sweepProgress } from './progress.ts';

const BUSY_REFRESH_MILLIS = 1000;
const FAULTS_IN_A_ROW = 3;

export const fleetView: StartView = (leaving, overview) => {
  const feed = new Feed<Fleet>(leaving);
  let refusal: string | undefined;
  const act: Act = (method, parameters) => async () => {
    refusal = await send(method, `api/check${linkTo(parameters)}`);
    if (!leaving.aborted) feed.reload();
  };
  const draw = (): Child => {
    const { value: fleet, error } = feed;
    const query = Object.fromEntries(
      ['filter', 'state', 'sort', 'page'].map((name) => [name, parameter(name)]),
    );
    feed.follow(`api/targets${linkTo(query)}`, fleet && isBusy(fleet) ? BUSY_REFRESH_MILLIS : REFRESH_MILLIS);
    return [
      failureOf(feed),
      refusal && notice('failed', 'Cannot check', refusal),
      fleet && h('div', { class: error && 'stale' }, fleetOf(fleet, act)),
    ];
  };
  return { title: 'Devices', form: probeForm(overview), draw };
};

function isBusy({ check, sweeps, devices }: Fleet): boolean {
  return (
    check !== undefined ||
    sweeps.some(({ running }) => running) ||
    devices.some((each) => each.isBeingChecked)
  );
}

function fleetOf(fleet: Fleet, act: Act): Child {
  const { total, listed, unchecked, check, devices, sweeps, page, lastPage } = fleet;
  if (total === 0 && sweeps.length === 0) {
    return empty(
      'Type the address of a device above to see how it is. To list a whole network here, start with ',
      h('code', {}, '--discover NETWORK'),
      ', or add ',
      h('code', {}, 'targets'),
      ' to the config.',
    );
  }
  return [
    h(
      'div',
      { class: 'toolbar' },
      h('h1', {}, count(total, 'device')),
      searchBox('filter', 'Search names, models and faults'),
      listed > unchecked &&
        !check &&
        h('button', { type: 'button', onclick: act('POST', {}) }, 'Check again'),
    ),
    listed > 0 && locateControls(),
    sweepProgress(sweeps),
    checkControls(fleet, act),
    total > 0 &&
      h(
        'section',
        { class: 'panel' },
        stateLinks(fleet),
        devices.length === 0 ? empty('No device matches.') : table(devices, act),
        lastPage > 1 && h('footer', {}, pager(page, lastPage)),
      ),
    listed > 0 && inventoryControls(),
  ];
}

function stateLinks({ counts }: Fleet): HTMLElement {
  const chosen = STATE_ORDER.find((state) => state === parameter('state')) ?? '';
  const link = (state: string, label: Child, amount: number): HTMLElement =>
    h(
      'a',
      { href: linkWith({ state, page: '' }), 'aria-current': state === chosen && 'true', 'data-key': state },
      label,
      ' ',
      h('b', {}, amount.toLocaleString('en')),
    );
  const all = Object.values(counts).reduce((sum, each) => sum + each, 0);
  return h(
    'nav',
    { class: 'states', 'aria-label': 'States' },
    link('', 'All', all),
    STATE_ORDER.map(
      (state) => (counts[state] > 0 || state === chosen) && link(state, stateBadge(state), counts[state]),
    ),
  );
}

function table(devices: readonly Device[], act: Act): HTMLElement {
  const headings = [
    sortHeading('state', false, {}, 'State'),
    sortHeading('name', false, {}, 'Device'),
    h('th', { scope: 'col', class: 'fault-cell' }, 'Faults'),
    sortHeading('model', false, {}, 'Model'),
    sortHeading('cpu', true, { class: 'gauge' }, 'CPU'),
    sortHeading('memory', true, { class: 'gauge' }, 'Memory'),
    sortHeading('checked', false, { class: 'gauge' }, 'Checked'),
  ];
  const rows = devices.map((device) => row(device, act));
  return h(
    'table',
    { class: 'fleet', 'aria-label': 'Devices' },
    h('thead', {}, h('tr', {}, headings)),
    h('tbody', {}, rows),
  );
}

function row(device: Device, act: Act): HTMLElement {
  const { name, address, sysName, location, labels, vendor, model, cpu, memory, query, state } = device;
  const facts = [...new Set([sysName, address, location, ...Object.values(labels)])].filter(
    (fact) => fact !== name,
  );
  const title = Object.entries(labels).map((pair) => pair.join('='));
  const share = (label: string, ratio?: number): HTMLElement =>
    h(
      'td',
      { class: 'gauge', 'data-label': label },
      ratio !== undefined && formatMeasurement(ratio, 'ratio'),
    );
  return h(
    'tr',
    { 'data-key': name },
    h('td', { class: 'state-cell' }, stateBadge(state)),
    h(
      'th',
      { scope: 'row' },
      h('a', { href: linkTo({ ...query }) }, name),
      h('small', { title: title.join('\n') }, dotted(facts.map((fact) => fact && h('bdi', {}, fact)))),
    ),
    h('td', { class: 'fault-cell' }, faultsOf(device)),
    h(
      'td',
      { class: 'model-cell' },
      vendor && h('bdi', { class: 'quiet' }, vendor),
      ' ',
      model && h('bdi', {}, model),
    ),
    share('CPU', cpu),
    share('Memory', memory),
    h('td', { class: 'gauge quiet checked-cell' }, checkedOf(device, act)),
  );
}

function faultsOf(device: Device): Child {
  const { state, faults, moreFaults, query } = device;
  if (state === 'unchecked') return undefined;
  if (faults.length === 0) return h('span', { class: 'quiet' }, noFaultsText(device));
  // "And 1 more" would take the same room as that fault.
  const shown = faults.length + moreFaults > FAULTS_IN_A_ROW + 1 ? faults.slice(0, FAULTS_IN_A_ROW) : faults;
  const more = faults.length + moreFaults - shown.length;
  return faultList(shown, more > 0 && h('a', { href: linkTo({ ...query }) }, `and ${more} more`));
}

function checkedOf({ name, checkedAt, isBeingChecked }: Device, act: Act): Child {
  if (isBeingChecked) return h('span', { class: 'waiting' }, 'Checking…');
  if (checkedAt !== undefined)
    return h('time', { title: new Date(checkedAt).toString() }, formatAge(checkedAt));
  return h(
    'button',
    { type: 'button', 'aria-label': `Check ${name}`, onclick: act('POST', { target: name }) },
    'Check',
  );
}
