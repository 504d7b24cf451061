/** The heading of a device: how its probe went, and links to the raw scrape. */
import type { AnomalyKind, Probe } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { count, formatSeconds } from '../base/format.ts';
import { linkTo, urlOf } from '../base/url-state.ts';
import { showAndCopy } from '../widgets/snippet.ts';
import { stateBadge } from '../widgets/tones.ts';
import { dotted, notice } from '../widgets/widgets.ts';
import { timeoutSeconds } from './probe-form.ts';
import { scrapeConfigOf } from './scrape-config.ts';

/** `retry` is a button. `listsFaults` says that a list of faults follows, which tells of missing data too. */
export function deviceHeading(probe: Probe, listsFaults: boolean, retry: Child): Child {
  const { target, query, outcome, cause, modules, series, anomalies, durationSeconds } = probe;
  const names = [...new Set([probe.sysName, probe.address])].filter((name) => name && name !== target);
  const copyConfig = (): void =>
    showAndCopy(
      'Add this under scrape_configs in prometheus.yml',
      scrapeConfigOf(query, urlOf('snmp'), timeoutSeconds()),
    );
  const timeout = String(timeoutSeconds());
  const facts = [
    `${count(series, 'series', 'series')} in ${formatSeconds(durationSeconds)}`,
    count(anomalies, 'anomaly', 'anomalies'),
    probe.auth,
    modules.join(', '),
  ];
  return h(
    'div',
    {},
    h(
      'div',
      { class: 'summary' },
      h(
        'div',
        {},
        h(
          'div',
          { class: 'title' },
          h('h1', {}, target),
          stateBadge(probe.status.state),
          names.map((name) => h('bdi', {}, name)),
        ),
        h('p', { class: 'facts' }, dotted(facts)),
      ),
      h(
        'div',
        { class: 'actions' },
        h('a', { href: linkTo({ view: 'map', filter: target }) }, 'On the map'),
        h('a', { href: `api/text${linkTo({ ...query, timeout })}` }, 'As text'),
        h('a', { href: `api/text${linkTo({ ...query, timeout, debug: 'true' })}` }, 'Debug'),
        h('button', { type: 'button', onclick: copyConfig }, 'Copy scrape config'),
      ),
    ),
    (outcome === 'failed' || (outcome === 'partial' && !listsFaults)) &&
      notice(
        outcome,
        outcome === 'failed' ? 'Nothing was collected' : 'Part of the data is missing',
        probe.status.state === 'unreachable' ? probe.status.faults[0]?.text : `Likely cause: ${cause}`,
        retry,
      ),
    anomalies > 0 &&
      h(
        'details',
        { class: 'anomalies' },
        h(
          'summary',
          {},
          `${count(anomalies, 'anomaly', 'anomalies')}: ${[...new Set(probe.anomalyKinds.map(({ kind }) => kind))].join(', ')}`,
        ),
        probe.anomalyKinds.map(anomalyOf),
      ),
  );
}

function anomalyOf({ module, kind, count, examples }: AnomalyKind): Child {
  return [
    h('p', {}, h('b', {}, kind), ` × ${count} in ${module}`),
    h(
      'ul',
      {},
      examples.map((example) => h('li', {}, example)),
    ),
  ];
}
