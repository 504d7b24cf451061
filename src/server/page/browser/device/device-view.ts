/** One device, probed again and again for as long as it is looked at. */
import { wordsOf } from '../../common/filter.ts';
import type { Exploration, Fault, Probe } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { Feed, send } from '../base/feed.ts';
import { linkTo, linkWith, parameter } from '../base/url-state.ts';
import type { StartView } from '../base/view.ts';
import { type Sample, sampleOf } from '../tables/rates.ts';
import { tableList } from '../tables/table-list.ts';
import { choice, empty, failureOf, notice, retryButton, searchBox } from '../widgets/widgets.ts';
import { exploration } from './exploration.ts';
import { deviceHeading } from './heading.ts';
import { probeForm, timeoutSeconds } from './probe-form.ts';
import { deviceSummary } from './summary.ts';

const DEFAULT_PAUSE_SECONDS = 5;
/** The first rates come sooner than that. */
const FIRST_PAUSE_SECONDS = 2;
const PAUSES = new Map([
  ['2', '2 s'],
  ['', `${DEFAULT_PAUSE_SECONDS} s`],
  ['30', '30 s'],
  ['never', 'Pause'],
]);
const COUNTERS = new Map([
  ['', 'Rates'],
  ['totals', 'Totals'],
]);
/** The parameter and the label of each section's search box. */
const FILTERS: Readonly<Record<string, readonly [string, string]>> = {
  summary: ['ports', 'Filter ports, peers and other rows'],
  tables: ['filter', 'Filter rows and columns'],
  explore: ['filter', 'Filter by name, MIB or module'],
};
const SECTIONS = new Map([
  ['summary', 'Summary'],
  ['tables', 'Tables'],
  ['explore', 'Explore'],
]);

/** The last probe that the device answered, with the rates since the one before. */
interface Answered {
  readonly probe: Probe;
  readonly summary: Sample;
  readonly tables: Sample;
}

export const deviceView: StartView = (leaving, overview) => {
  const target = parameter('target');
  const query = linkTo({
    target,
    auth: parameter('auth'),
    module: parameter('module'),
    snmp_context: parameter('snmp_context'),
    timeout: String(timeoutSeconds()),
  });
  let answered: Answered | undefined;
  let probes = 0;
  /** Why the last fault was not forgotten. */
  let refusal: string | undefined;
  const feed = new Feed<Probe>(leaving, (probe) => {
    if (answered !== undefined || probe.outcome !== 'failed') probes++;
    if (probe.outcome === 'failed') return;
    const seconds = probe.startedAt / 1000 + probe.durationSeconds / 2;
    const summary = sampleOf(probe.summary, seconds, answered?.summary);
    answered = { probe, summary, tables: sampleOf(probe.tables, seconds, answered?.tables) };
  });
  const explored = new Feed<Exploration>(leaving);

  /** A device that has never answered is not asked again: wrong credentials would fill its log. */
  function pauseMillis(): number | undefined {
    const chosen = parameter('every');
    if (answered === undefined || parameter('show') === 'explore') return undefined;
    // Rates need a second probe, even when paused.
    if (chosen === 'never' && (probes > 1 || feed.error)) return undefined;
    const usual = (PAUSES.has(chosen) && Number(chosen)) || DEFAULT_PAUSE_SECONDS;
    // A slow device gets at least as long a rest as it worked.
    return 1000 * Math.max(probes === 1 ? FIRST_PAUSE_SECONDS : usual, feed.value?.durationSeconds ?? 0);
  }

  async function forget({ forget }: Fault): Promise<void> {
    const query = linkTo({ target, snmp_context: answered?.probe.query.snmp_context ?? '', ...forget });
    refusal = await send('DELETE', `-/faults${query}`);
    feed.reload();
  }

  function sections(section: string, { probe, summary, tables }: Answered, isStale: boolean): Child {
    const isLive = section !== 'explore';
    if (!isLive) explored.follow(`api/explore${query}`);
    const time = new Date(tables.seconds * 1000).toLocaleTimeString();
    const [filter = '', label = ''] = FILTERS[section] ?? [];
    return [
      h(
        'div',
        { class: 'toolbar sections' },
        sectionLinks(section),
        isStale && h('span', { class: 'state partial' }, `Values from ${time}`),
        searchBox(filter, label, { show: section }),
        isLive && choice('Counters', 'counters', COUNTERS),
        isLive && choice('Refresh', 'every', PAUSES),
      ),
      h(
        'div',
        { class: `${section}-section ${isStale && isLive ? 'stale' : ''}`, 'data-key': section },
        section === 'summary' && deviceSummary(probe, summary, (fault) => void forget(fault)),
        section === 'tables' && mibTables(tables),
        section === 'explore' && exploration(probe, explored),
      ),
    ];
  }

  function draw(): Child {
    feed.follow(`api/probe${query}`, pauseMillis());
    const { value: probe, error } = feed;
    const section = sectionOf(answered?.probe);
    const isStale = error !== undefined || probe?.outcome === 'failed';
    return [
      failureOf(feed, `Cannot probe ${target}`) ||
        (probe && deviceHeading(probe, section === 'summary', retryButton(feed))),
      !probe && !error && h('p', { class: 'empty waiting', role: 'status' }, `Probing ${target}…`),
      refusal && notice('partial', 'Nothing was forgotten', refusal),
      answered && sections(section, answered, isStale),
    ];
  }

  return { title: target, form: probeForm(overview), draw };
};

/** A link that names a table or a filter needs no `show`. */
function sectionOf(probe: Probe | undefined): string {
  if (SECTIONS.has(parameter('show'))) return parameter('show');
  const hasSummary = Boolean(probe?.health ?? probe?.summary.length);
  return hasSummary && !parameter('table') && !parameter('filter') ? 'summary' : 'tables';
}

function mibTables({ tables }: Sample): Child {
  if (tables.length === 0) return empty('The device answered, but has none of the objects of these modules.');
  return tableList(tables, { words: wordsOf(parameter('filter')), also: { show: 'tables' } });
}

function sectionLinks(current: string): HTMLElement {
  const links = [...SECTIONS].map(([show, label]) => {
    const href = linkWith({ show, table: '', filter: '', ports: '', sort: '', page: '', counters: '' });
    return h('a', { href, 'aria-current': show === current && 'true' }, label);
  });
  return h('nav', { 'aria-label': 'Sections' }, links);
}
