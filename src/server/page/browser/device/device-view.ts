/** One device, probed again and again for as long as it is looked at. */
import type { Exploration, Fault, Probe } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { Feed, send } from '../base/feed.ts';
import { linkTo, linkWith, parameter } from '../base/url-state.ts';
import type { StartView } from '../base/view.ts';
import { type Sample, sampleOf } from '../tables/rates.ts';
import { deviceTables } from '../tables/table-list.ts';
import { choice, notice } from '../widgets/widgets.ts';
import { exploration } from './exploration.ts';
import { deviceHeading } from './heading.ts';
import { probeForm, timeoutSeconds } from './probe-form.ts';
import { deviceSummary, hasSummary } from './summary.ts';

const DEFAULT_PAUSE_SECONDS = 5;
/** The first rates come sooner than that. */
const FIRST_PAUSE_SECONDS = 2;
const PAUSES = new Map([
  ['2', '2 s'],
  ['', `${DEFAULT_PAUSE_SECONDS} s`],
  ['30', '30 s'],
  ['never', 'Pause'],
]);
const SECTIONS = new Map([
  ['summary', 'Summary'],
  ['tables', 'Tables'],
  ['explore', 'Explore'],
]);

export const deviceView: StartView = (leaving, overview) => {
  const target = parameter('target');
  const query = linkTo({
    target,
    auth: parameter('auth'),
    module: parameter('module'),
    snmp_context: parameter('snmp_context'),
  });
  /** From the last probe that the device answered. */
  let answered: { probe: Probe; sample: Sample } | undefined;
  let samples = 0;
  /** Why the last fault was not forgotten. */
  let refusal: string | undefined;
  const feed = new Feed<Probe>(leaving, {
    headers: { 'X-Prometheus-Scrape-Timeout-Seconds': String(timeoutSeconds()) },
    onValue(probe) {
      if (probe.outcome === 'failed') return;
      answered = { probe, sample: sampleOf(probe, answered?.sample) };
      samples++;
    },
  });
  const explored = new Feed<Exploration>(leaving);

  /** A device that has never answered is not asked again: wrong credentials would fill its log. */
  function pauseMillis(): number | undefined {
    const chosen = parameter('every');
    if (answered === undefined || chosen === 'never' || parameter('show') === 'explore') return undefined;
    const usual = PAUSES.has(chosen) && chosen ? Number(chosen) : DEFAULT_PAUSE_SECONDS;
    // A slow device gets at least as long a rest as it worked.
    return 1000 * Math.max(samples === 1 ? FIRST_PAUSE_SECONDS : usual, feed.value?.durationSeconds ?? 0);
  }

  async function forget({ forget }: Fault): Promise<void> {
    const query = linkTo({ target, snmp_context: answered?.probe.query.snmp_context ?? '', ...forget });
    refusal = await send('DELETE', `-/faults${query}`);
    feed.reload();
  }

  function sections(section: string, probe: Probe, sample: Sample, isStale: boolean): Child {
    if (section === 'explore') explored.follow(`api/explore${query}`);
    const time = new Date(sample.seconds * 1000).toLocaleTimeString();
    return [
      h(
        'div',
        { class: 'toolbar sections' },
        sectionLinks(section),
        isStale && h('span', { class: 'state partial' }, `Values from ${time}`),
        section !== 'explore' && choice('Refresh', 'every', PAUSES),
      ),
      h(
        'div',
        { class: isStale && section !== 'explore' && 'stale', 'data-key': section },
        section === 'summary' && deviceSummary(probe, sample, (fault) => void forget(fault)),
        section === 'tables' && deviceTables(sample),
        section === 'explore' && exploration(target, explored),
      ),
    ];
  }

  function draw(): Child {
    feed.follow(`api/probe${query}`, pauseMillis());
    const { value: probe, error } = feed;
    const section = sectionOf(answered !== undefined && hasSummary(answered.probe, answered.sample));
    const isStale = error !== undefined || probe?.outcome === 'failed';
    return [
      error === undefined
        ? probe && deviceHeading(probe, section === 'summary')
        : notice('failed', `Cannot probe ${target}`, error),
      !probe && !error && h('p', { class: 'empty waiting', role: 'status' }, `Probing ${target}…`),
      refusal && notice('partial', 'Nothing was forgotten', refusal),
      answered && sections(section, answered.probe, answered.sample, isStale),
    ];
  }

  return { title: target, form: probeForm(overview), draw };
};

/** A link that names a table or a filter needs no `show`. */
function sectionOf(canSummarise: boolean): string {
  if (SECTIONS.has(parameter('show'))) return parameter('show');
  return canSummarise && !parameter('table') && !parameter('filter') ? 'summary' : 'tables';
}

function sectionLinks(current: string): HTMLElement {
  const links = [...SECTIONS].map(([show, label]) => {
    const href = linkWith({ show, table: '', filter: '', ports: '', sort: '', page: '', counters: '' });
    return h('a', { href, 'aria-current': show === current && 'true' }, label);
  });
  return h('nav', { 'aria-label': 'Sections' }, links);
}
