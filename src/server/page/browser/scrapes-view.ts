/** The latest scrapes, whoever asked for them. */
import type { ScrapeSummary, Scrapes } from '../model.ts';
import { type Child, h } from './base/dom.ts';
import { Feed } from './base/feed.ts';
import { formatNumber, formatSeconds } from './base/format.ts';
import { linkTo } from './base/url-state.ts';
import { REFRESH_MILLIS, type StartView } from './base/view.ts';
import { empty, failureOf, filtered, list, panel, searchBox, timeOf } from './widgets/widgets.ts';

const OUTCOMES = {
  success: ['success', 'Complete'],
  partial: ['partial', 'Partial'],
  failed: ['failed', 'Failed'],
  refused: ['failed', 'Refused'],
} as const;
const HEADINGS = ['Time', 'Target', 'Result', 'Took', 'Series', 'Anomalies', 'Auth', 'Modules'];

export const scrapesView: StartView = (leaving) => {
  const feed = new Feed<Scrapes>(leaving);
  const draw = (): Child => {
    feed.follow('api/scrapes', REFRESH_MILLIS);
    const { value } = feed;
    return [
      failureOf(feed),
      h('div', { class: 'toolbar' }, h('h1', {}, 'Scrapes'), searchBox('filter', 'Filter scrapes')),
      value && [
        scrapesPanel('Failures', 'the latest of each target', value.failures, 'No scrape has failed.'),
        scrapesPanel('Recent scrapes', 'newest first', value.recent, 'Nothing has been scraped yet.'),
      ],
    ];
  };
  return { title: 'Scrapes', draw };
};

function scrapesPanel(title: string, note: string, all: readonly ScrapeSummary[], none: string): HTMLElement {
  const scrapes = filtered(all.map(rowOf));
  return panel(
    title,
    note,
    scrapes.length > 0
      ? h('div', { class: 'stacked' }, list(title, HEADINGS, scrapes))
      : empty(all.length > 0 ? 'None matches the filter.' : none),
  );
}

function rowOf(scrape: ScrapeSummary): Child[] {
  const [tone, outcome] = OUTCOMES[scrape.outcome];
  return [
    timeOf(scrape.startedAt),
    h('a', { href: linkTo({ ...scrape.query }), title: 'Probe it now' }, scrape.target),
    [
      h('span', { class: `state ${tone}` }, outcome),
      scrape.cause && h('p', { class: 'prose' }, scrape.cause),
    ],
    formatSeconds(scrape.durationSeconds),
    formatNumber(scrape.series),
    formatNumber(scrape.anomalies),
    scrape.auth,
    h('p', { class: 'prose' }, scrape.modules.join(', ')),
  ];
}
