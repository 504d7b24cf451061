/** The latest traps and informs. */
import type { Traps } from '../model.ts';
import { type Child, h } from './base/dom.ts';
import { Feed } from './base/feed.ts';
import { count } from './base/format.ts';
import { linkTo } from './base/url-state.ts';
import { REFRESH_MILLIS, type StartView } from './base/view.ts';
import { dotted, empty, failureOf, filtered, list, panel, searchBox, timeOf } from './widgets/widgets.ts';

type Trap = Traps['events'][number];

/** A longer description is written for those who build agents. */
const LONGEST_SENTENCE = 100;
/** The fields that describe the message, and not what happened. */
const ENVELOPE = ['kind', 'version', 'auth', 'context', 'agent_address', 'uptime_seconds'];

export const trapsView: StartView = (leaving) => {
  const feed = new Feed<Traps>(leaving);
  const draw = (): Child => {
    feed.follow('api/traps', REFRESH_MILLIS);
    return [
      failureOf(feed),
      h('div', { class: 'toolbar' }, h('h1', {}, 'Traps'), searchBox('filter', 'Filter traps')),
      feed.value && trapsOf(feed.value),
    ];
  };
  return { title: 'Traps', draw };
};

function trapsOf({ listening, events, received, drops }: Traps): Child {
  if (!listening)
    return empty(
      'Traps are not received. To receive them, start with ',
      h('code', {}, '--traps.listen-address=:162'),
      '.',
    );
  const rows = filtered(events.map(rowOf));
  const dropRows = drops.map(({ count, source, time, cause }) => [
    h('span', { class: 'state partial' }, count.toLocaleString('en')),
    h('p', { class: 'prose' }, capitalized(cause)),
    source,
    time !== undefined && timeOf(time),
  ]);
  const extent =
    received > events.length && `the latest ${events.length} of ${count(received, 'trap')}; the log has all`;
  return [
    drops.length > 0 &&
      panel(
        'Dropped',
        'since the start',
        h('div', { class: 'stacked' }, list('Dropped', ['Traps', 'Why', 'Last from', 'Last at'], dropRows)),
      ),
    panel(
      'Received',
      extent || 'newest first',
      rows.length > 0
        ? h('div', { class: 'stacked' }, list('Traps', ['Time', 'Device', 'Trap', 'What happened'], rows))
        : empty(events.length > 0 ? 'No trap matches the filter.' : 'No trap has come yet.'),
    ),
  ];
}

function rowOf(trap: Trap): Child[] {
  const { time, source, target, name, oid, fields, port } = trap;
  const entries = Object.entries(fields);
  const facts = entries.filter(([field]) => !ENVELOPE.includes(field) && !(port && field === 'ifIndex'));
  return [
    timeOf(time),
    [
      target && h('a', { href: linkTo({ target, ports: port }) }, target),
      target !== source && h('small', {}, ` ${source}`),
    ],
    h('a', { href: linkTo({ view: 'mibs', object: oid }), title: oid }, name),
    h(
      'div',
      { class: 'prose', title: entries.map((pair) => pair.join('=')).join('\n') },
      h('p', {}, h('bdi', {}, sentenceOf(trap))),
      h(
        'small',
        {},
        dotted(facts.map(([field, value]) => [`${inWords(field)}: `, h('bdi', {}, String(value))])),
      ),
    ),
  ];
}

function sentenceOf({ name, oid, description = '', fields, port }: Trap): string {
  const place = port ?? fields.ifName ?? fields.ifDescr ?? (fields.ifIndex && `interface ${fields.ifIndex}`);
  const isPlain = description !== '' && description.length <= LONGEST_SENTENCE;
  const what = isPlain
    ? description.replace(/\.$/, '')
    : name === oid
      ? 'A trap that no MIB here describes'
      : inWords(name);
  return `${capitalized(what)}${place ? ` on ${place}` : ''}`;
}

function inWords(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
}

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
