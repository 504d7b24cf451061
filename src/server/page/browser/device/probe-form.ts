import type { Overview } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { go, linkTo, parameter } from '../base/url-state.ts';

/** A change in any of these is another probe. */
export const PROBE_PARAMETERS = ['target', 'auth', 'module', 'snmp_context', 'timeout'];

const TIMEOUTS = [10, 30, 60, 120];
/** As in Prometheus. */
const DEFAULT_TIMEOUT = 10;
const AUTO = { name: 'auto', description: 'Whichever modules suit the device' };

export function timeoutSeconds(): number {
  return /^[1-9]\d{0,3}$/.test(parameter('timeout')) ? Number(parameter('timeout')) : DEFAULT_TIMEOUT;
}

export function probeForm({ auths, modules }: Overview): HTMLElement {
  const typed = { spellcheck: 'false', autocapitalize: 'off' };
  const target = h('input', {
    ...typed,
    name: 'target',
    value: parameter('target'),
    required: true,
    placeholder: 'An address, or the name of a target',
  });
  const auth = h(
    'select',
    { name: 'auth' },
    option('', 'default', ''),
    auths.map(({ name }) => option(name, name, parameter('auth'))),
  );
  const context = h('input', {
    ...typed,
    name: 'snmp_context',
    value: parameter('snmp_context'),
    size: '10',
  });
  const contextField = field('Context', context);
  const timeouts = [...new Set([...TIMEOUTS, timeoutSeconds()])];
  const timeout = h(
    'select',
    { name: 'timeout' },
    timeouts.map((seconds) => option(`${seconds}`, `${seconds} s`, `${timeoutSeconds()}`)),
  );
  const picker = modulePicker([AUTO, ...modules]);

  const showContext = (): void => {
    contextField.hidden =
      context.value === '' && auths.find(({ name }) => name === auth.value)?.version !== 3;
  };
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    go(
      linkTo({
        // The name of a configured target may start or end with a space.
        target: target.value === parameter('target') ? target.value : target.value.trim(),
        auth: auth.value,
        module: picker.chosen(),
        snmp_context: context.value,
        timeout: Number(timeout.value) === DEFAULT_TIMEOUT ? '' : timeout.value,
      }),
    );
  };
  showContext();
  return h(
    'form',
    { class: 'probe', onsubmit, onchange: showContext },
    field('Target', target, 'wide'),
    field('Auth', auth),
    contextField,
    h('div', { class: 'field' }, h('span', { id: 'modules-label' }, 'Modules'), picker.element),
    field('Timeout', timeout),
    h('button', { class: 'primary' }, 'Probe'),
  );
}

function field(label: string, control: HTMLElement, style = ''): HTMLElement {
  control.id = `field-${label.toLowerCase()}`;
  return h('div', { class: `field ${style}` }, h('label', { for: control.id }, label), control);
}

function option(value: string, label: string, chosen: string): Child {
  return h('option', { value, selected: value === chosen }, label);
}

function modulePicker(modules: Overview['modules']): { element: HTMLElement; chosen(): string } {
  const given = parameter('module').split(',');
  const boxes = modules.map(({ name }) =>
    h('input', { type: 'checkbox', value: name, checked: given.includes(name) }),
  );
  const chosen = (): string => boxes.flatMap(({ checked, value }) => (checked ? value : [])).join();
  const summary = h('summary', { id: 'modules', 'aria-labelledby': 'modules-label modules' });
  const summarise = (): void => summary.replaceChildren(chosen().replaceAll(',', ', ') || 'default');
  const element = h(
    'details',
    { class: 'picker', onchange: summarise },
    summary,
    h(
      'div',
      { tabindex: '-1' },
      h('p', {}, 'By default, a configured target’s own, or else auto.'),
      modules.map(({ name, description }, at) =>
        h('label', {}, boxes[at], h('b', {}, name), h('small', {}, description)),
      ),
    ),
  );
  element.addEventListener('focusout', ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && element.contains(relatedTarget))) element.open = false;
  });
  element.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    summary.focus();
    element.open = false;
  });
  summarise();
  return { element, chosen };
}
