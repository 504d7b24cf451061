/** States and faults. Each tone has a colour and a shape of its own, and always stands beside words. */
import { SEVERITY_TONES, STATES } from '../../common/states.ts';
import type { DeviceState, Fault } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';

export function stateBadge(state: DeviceState): HTMLElement {
  const { tone, meaning, label } = STATES[state];
  return h('span', { class: `state ${tone}`, title: meaning }, label);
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
