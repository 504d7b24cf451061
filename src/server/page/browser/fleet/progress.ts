/** Above the list of devices: how far each sweep is, and checks of the whole fleet. */
import type { Fleet, Sweep } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { count, formatAge } from '../base/format.ts';
import type { Changes } from '../base/url-state.ts';

/** Gives a handler that starts or stops a check. */
export type Act = (method: 'POST' | 'DELETE', parameters: Changes) => () => void;

/** More finished sweeps than this share one line. */
const MOST_FINISHED = 3;

export function sweepProgress(sweeps: readonly Sweep[]): HTMLElement {
  const finished = sweeps.filter(({ running }) => !running);
  const lines = finished.map(finishedSweep);
  return h(
    'div',
    { class: 'sweeps' },
    sweeps.filter(({ running }) => running).map(runningSweep),
    lines.length > MOST_FINISHED
      ? h('details', {}, h('summary', {}, count(lines.length, 'finished sweep')), lines)
      : lines,
  );
}

function runningSweep({ discovery, addresses, swept, devices }: Sweep): HTMLElement {
  const words = `${swept.toLocaleString('en')} of ${count(addresses, 'address', 'addresses')}, ${count(devices, 'device')} found`;
  return task(`Sweeping ${discovery}`, words, { done: swept, total: addresses });
}

function finishedSweep({ discovery, addresses, devices, last }: Sweep): HTMLElement {
  const found = `${count(devices, 'device')} in ${count(addresses, 'address', 'addresses')}`;
  return h(
    'p',
    {},
    last
      ? `Swept ${discovery} ${formatAge(last.endedAt)}: ${found}.`
      : `${discovery} has not been swept yet.`,
    last && devices === 0 && ' Check the credentials, and that the devices accept SNMP from this host.',
  );
}

export function checkControls({ check, unchecked, total, sweeps }: Fleet, act: Act): Child {
  const button = (label: string, onclick: () => void, style?: string): HTMLElement =>
    h('button', { type: 'button', class: style, onclick }, label);
  if (check !== undefined) {
    const more = sweeps.some(({ running }) => running) ? ', and those that the sweep finds' : '';
    const words = `${check.done.toLocaleString('en')} of ${count(check.total, 'device')}${more}`;
    return task('Checking', words, check, button('Stop', act('DELETE', {})));
  }
  if (unchecked === 0) return undefined;
  return h(
    'div',
    { class: 'task' },
    h(
      'p',
      {},
      h('strong', {}, `${count(unchecked, 'device has', 'devices have')} not been checked.`),
      ' Nothing has scraped or pushed ',
      unchecked === 1 ? 'it' : 'them',
      ' since the exporter started.',
    ),
    button(unchecked === total ? 'Check all' : 'Check these', act('POST', { only: 'unchecked' }), 'primary'),
  );
}

function task(
  title: string,
  words: string,
  { done, total }: { done: number; total: number },
  button?: Child,
): HTMLElement {
  return h(
    'div',
    { class: 'task' },
    h('p', {}, h('strong', {}, title), ' ', words),
    h('progress', { value: String(done), max: String(Math.max(total, 1)), 'aria-label': title }),
    button,
  );
}
