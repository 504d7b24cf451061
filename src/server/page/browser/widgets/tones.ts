/** States and faults. Each tone has a colour and a shape of its own, and always stands beside words. */
import type { DeviceState, DeviceStatus, Fault, Severity } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';

export type Tone = 'success' | 'partial' | 'failed' | 'note' | 'idle';

export const SEVERITY_TONES: Readonly<Record<Severity, Tone>> = {
  critical: 'failed',
  warning: 'partial',
  note: 'note',
};

/** The worst first. */
export const STATES: readonly { state: DeviceState; label: string; tone: Tone; meaning: string }[] = [
  { state: 'down', label: 'Down', tone: 'failed', meaning: 'The last scrape collected nothing' },
  { state: 'critical', label: 'Critical', tone: 'failed', meaning: 'A fault needs attention now' },
  { state: 'warning', label: 'Warning', tone: 'partial', meaning: 'A fault needs attention soon' },
  {
    state: 'unreachable',
    label: 'Unreachable',
    tone: 'note',
    meaning: 'It lies behind a device that is down',
  },
  { state: 'unchecked', label: 'Not checked', tone: 'idle', meaning: 'Nothing has scraped it yet' },
  { state: 'up', label: 'Reachable', tone: 'note', meaning: 'It answers SNMP, but its health is not known' },
  { state: 'ok', label: 'OK', tone: 'success', meaning: 'Its health measurements show no fault' },
];

export function stateBadge(state: DeviceState): Child {
  const found = STATES.find((each) => each.state === state);
  return found && h('span', { class: `state ${found.tone}`, title: found.meaning }, found.label);
}

export function faultList(
  faults: readonly Fault[],
  more: Child,
  onForget?: (fault: Fault) => void,
): HTMLElement {
  return h(
    'ul',
    { class: 'faults' },
    faults.map((fault) =>
      h(
        'li',
        { class: SEVERITY_TONES[fault.severity] },
        h('span', { class: 'state', role: 'img', 'aria-label': fault.severity, title: fault.severity }),
        h('bdi', {}, fault.text),
        onForget &&
          fault.forget &&
          fault.severity !== 'note' &&
          h(
            'button',
            {
              type: 'button',
              title: 'This is how it should be. Report it again only after it has worked.',
              'aria-label': `Forget: ${fault.text}`,
              onclick: () => onForget(fault),
            },
            'Forget',
          ),
      ),
    ),
    more && h('li', { class: 'more' }, more),
  );
}

/** What to say of a device that answers and has no fault. */
export function noFaultsText({ state, isHealthRead }: DeviceStatus): string {
  if (state === 'ok') return 'No faults';
  return isHealthRead
    ? 'It gives no states or limits to judge it by'
    : 'Its scrapes do not include the health module';
}
