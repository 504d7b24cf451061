/** The latest traps and informs. */
import type { Traps } from '../model.ts';
import { type Child, h } from './base/dom.ts';
import { Feed } from './base/feed.ts';
import { linkTo } from './base/url-state.ts';
import { REFRESH_MILLIS, type StartView } from './base/view.ts';
import { empty, filtered, list, notice, pairs, searchBox, timeOf } from './widgets/widgets.ts';

/** The fields that describe the message, and not what happened. */
const ENVELOPE = ['kind', 'version', 'auth', 'context', 'agent_address', 'uptime_seconds'];

export const trapsView: StartView = (leaving) => {
  const feed = new Feed<Traps>(leaving);
  const draw = (): Child => {
    feed.follow('api/traps', REFRESH_MILLIS);
    return [
      feed.error && notice('failed', feed.error),
      h('div', { class: 'toolbar' }, h('h1', {}, 'Recent traps'), searchBox('filter', 'Filter traps')),
      feed.value && trapsOf(feed.value),
    ];
  };
  return { title: 'Traps', draw };
};

function trapsOf({ listening, events }: Traps): Child {
  if (!listening)
    return empty(
      'Traps are not received. To receive them, start with ',
      h('code', {}, '--traps.listen-address=:162'),
      '.',
    );
  const rows = filtered(events, ({ source, target, name, oid, fields }) =>
    [source, target, name, oid, ...Object.entries(fields).map((pair) => pair.join('='))].join(' '),
  ).map(({ time, source, target, name, oid, fields }) => [
    timeOf(time),
    target === undefined || target === source ? source : `${target} (${source})`,
    h('a', { href: linkTo({ view: 'mibs', object: oid }), title: oid }, name),
    h('p', { class: 'prose' }, pairs(varbindsFirst(fields))),
  ]);
  if (rows.length === 0)
    return empty(events.length > 0 ? 'No trap matches the filter.' : 'No trap has come yet.');
  return h('section', { class: 'panel stacked' }, list('Traps', ['Time', 'Source', 'Trap', 'Fields'], rows));
}

function varbindsFirst(fields: Traps['events'][number]['fields']): typeof fields {
  const rankOf = ([name]: [string, unknown]): number => Number(ENVELOPE.includes(name));
  return Object.fromEntries(Object.entries(fields).sort((a, b) => rankOf(a) - rankOf(b)));
}
