/** One device, probed again and again for as long as it is looked at. */
import type { Probe } from '../model.ts';
import { type Child, h } from './dom.ts';
import { Feed } from './feed.ts';
import { grid, linkToTable, titleOf } from './grid.ts';
import { empty, notice, searchBox, wordsOf } from './parts.ts';
import { linkTo, linkWith, parameter } from './place.ts';
import { probeForm, timeoutSeconds } from './probe-form.ts';
import { probeSummary } from './probe-summary.ts';
import { type Sample, sampleOf } from './rates.ts';
import { type Selection, select } from './selection.ts';
import type { StartView } from './view.ts';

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

export const probeView: StartView = (leaving, overview) => {
  const target = parameter('target');
  const query = linkTo({
    target,
    auth: parameter('auth'),
    module: parameter('module'),
    snmp_context: parameter('snmp_context'),
  });
  let sample: Sample | undefined;
  let samples = 0;
  const feed = new Feed<Probe>(leaving, {
    headers: { 'X-Prometheus-Scrape-Timeout-Seconds': String(timeoutSeconds()) },
    onValue(probe) {
      if (probe.outcome === 'failed') return;
      sample = sampleOf(probe, sample);
      samples++;
    },
  });

  /** A device that has never answered is not asked again: wrong credentials would fill its log. */
  function pauseMillis(): number | undefined {
    const chosen = parameter('every');
    if (sample === undefined || chosen === 'never') return undefined;
    const usual = PAUSES.has(chosen) && chosen ? Number(chosen) : DEFAULT_PAUSE_SECONDS;
    // A slow device gets at least as long a rest as it worked.
    return 1000 * Math.max(samples === 1 ? FIRST_PAUSE_SECONDS : usual, feed.value?.durationSeconds ?? 0);
  }

  function draw(): Child {
    feed.follow(`api/probe${query}`, pauseMillis());
    const { value: probe, error } = feed;
    const isStale = error !== undefined || probe?.outcome === 'failed';
    return [
      error === undefined ? probe && probeSummary(probe) : notice('failed', `Cannot probe ${target}`, error),
      !probe && !error && h('p', { class: 'empty waiting', role: 'status' }, `Probing ${target}…`),
      sample &&
        (sample.tables.length > 0
          ? tablesOf(sample, isStale)
          : !isStale && empty('The device answered, but has none of the objects of these modules.')),
    ];
  }

  return { title: target, form: probeForm(overview), draw };
};

function tablesOf({ tables, seconds }: Sample, isStale: boolean): Child {
  const words = wordsOf(parameter('filter'));
  const all = tables.map((table) => select(table, words));
  const alone = all.find(({ table }) => table.name === parameter('table'));
  const matching = all.filter(({ rows }) => rows.length > 0);
  const shown = matching.filter((selection) => alone === undefined || selection === alone);
  return [
    h(
      'div',
      { class: 'toolbar' },
      searchBox('filter', 'Filter rows and columns'),
      isStale &&
        h('span', { class: 'state partial' }, `Values from ${new Date(seconds * 1000).toLocaleTimeString()}`),
      choice('Counters', 'counters', COUNTERS),
      choice('Refresh', 'every', PAUSES),
    ),
    h(
      'div',
      { class: isStale ? 'device stale' : 'device' },
      contents(all, alone),
      h(
        'div',
        {},
        shown.length === 0
          ? empty('Nothing here matches the filter.')
          : shown.map((selection) => grid(selection, shown.length === 1 || alone !== undefined)),
      ),
    ),
  ];
}

function contents(all: readonly Selection[], alone: Selection | undefined): HTMLElement {
  const entries = all.map((selection) => {
    const { table, rows } = selection;
    return h(
      'a',
      {
        href: linkToTable(table.name),
        class: rows.length === 0 && 'quiet',
        title: titleOf(table),
        'aria-current': selection === alone && 'true',
      },
      h('span', {}, titleOf(table)),
      table.columns[0]?.kind === 'label' && h('small', {}, ` ${rows.length}`),
    );
  });
  const everything = h(
    'a',
    { href: linkToTable(''), 'aria-current': !alone && 'true' },
    h('span', {}, 'All tables'),
  );
  return h('nav', { class: 'contents', 'aria-label': 'Tables' }, everything, entries);
}

/** The option with no value is the default. */
function choice(label: string, name: string, options: ReadonlyMap<string, string>): HTMLElement {
  const chosen = options.has(parameter(name)) ? parameter(name) : '';
  const links = [...options].map(([value, text]) =>
    h('a', { href: linkWith({ [name]: value }), 'aria-current': value === chosen && 'true' }, text),
  );
  return h('div', { class: 'choice', role: 'group', 'aria-label': label }, links);
}
