/** The front page: the probe's form, and the configured targets. */
import type { Fleet, Target } from '../model.ts';
import { type Child, h } from './dom.ts';
import { Feed } from './feed.ts';
import { count, formatSeconds } from './format.ts';
import { badge, dotted, empty, notice, pairs, searchBox, timeOf } from './parts.ts';
import { linkTo, parameter } from './place.ts';
import { probeForm } from './probe-form.ts';
import { REFRESH_MILLIS, type StartView } from './view.ts';

export const fleetView: StartView = (leaving, overview) => {
  const feed = new Feed<Fleet>(leaving);
  const draw = (): Child => {
    feed.follow(`api/targets${linkTo({ filter: parameter('filter') })}`, REFRESH_MILLIS);
    return [feed.error && notice('failed', feed.error), feed.value && fleetOf(feed.value)];
  };
  return { title: 'Devices', form: probeForm(overview), draw };
};

function fleetOf({ total, matching, targets }: Fleet): Child {
  if (total === 0) {
    return empty(
      'Type the address of a device above to see its tables. Devices under ',
      h('code', {}, 'targets'),
      ' in the config are listed here.',
    );
  }
  return [
    h(
      'div',
      { class: 'toolbar' },
      h('h1', {}, count(total, 'configured target')),
      searchBox('filter', 'Filter targets'),
    ),
    matching === 0 ? empty('No target matches the filter.') : h('div', { class: 'cards' }, targets.map(card)),
    matching > targets.length &&
      empty(`${count(matching - targets.length, 'more target')}; the filter finds them.`),
  ];
}

function card({ name, address, auth, modules, labels, last }: Target): HTMLElement {
  const facts = [address !== name && address, auth, modules.join(', ')];
  return h(
    'a',
    { class: 'card', href: linkTo({ target: name }) },
    h('div', { class: 'title' }, h('h2', {}, name), last && badge(last.outcome)),
    h('p', { class: 'facts' }, dotted(facts)),
    h('p', {}, pairs(labels)),
    h(
      'p',
      { class: 'last' },
      last === undefined
        ? 'Not scraped yet'
        : [
            timeOf(last.startedAt),
            ': ',
            last.cause ??
              `${count(last.series, 'series', 'series')} in ${formatSeconds(last.durationSeconds)}`,
          ],
    ),
  );
}
