import type { Page } from '../layout.ts';
import {
  BYTES,
  COUNT,
  EVENTS,
  FAULTS,
  PACKETS,
  RATIO,
  SECONDS,
  UP_OR_DOWN,
  UPTIME,
  WARNINGS,
} from '../looks.ts';
import { figure, graph, stack, topGraph } from '../panels.ts';
import { rate, rise, series } from '../promql.ts';
import { table } from '../table.ts';

const EXPORTER_NAME = '{{instance}}';
const BUILD = series('mibmeter_build_info');
const RELOADED = series('mibmeter_config_last_reload_successful');
const SAVING = series('mibmeter_storage_healthy');
const TRAPS = series('snmp_traps_total');

/** A sidecar's job may hold other programs, which have `up` and process metrics too. */
const ours = (query: string): string => `${query} and on (job, instance) last_over_time(${BUILD}[$__range])`;

/** An exporter that pushes has no `up`. It is listed for as long as it pushes. */
const IS_UP = `(${ours(series('up'))} or on (job, instance) ${BUILD})`;

/** increase() would miss the first trap of each series, which starts at 1. */
const trapsIn = (window: string): string =>
  `${TRAPS} - last_over_time(${TRAPS}[1h] offset ${window}) >= 0 or ${TRAPS}`;

function percentiles(histogram: string): Record<string, string> {
  const at = (part: number): string =>
    `histogram_quantile(${part}, sum by (le) (${rate(`${histogram}_bucket`)}))`;
  return { Median: at(0.5), '99th percentile': at(0.99) };
}

const exporters = table('Exporters', {
  subject: 'Exporter',
  columns: {
    State: { query: `1 - ${IS_UP}`, ...UP_OR_DOWN },
    Version: { query: BUILD, label: 'version' },
    Uptime: { query: ours(`time() - ${series('process_start_time_seconds')}`), ...UPTIME },
    Config: { query: RELOADED, words: { 0: ['Reload failed', 'red'], 1: ['Loaded', 'green'] } },
    Storage: { query: SAVING, words: { 0: ['Failing', 'red'], 1: ['Healthy', 'green'] } },
    'Counters tracked': { query: series('mibmeter_counter_series'), ...COUNT },
  },
  highestFirst: 'State',
}).height(6);

const traps = table('Traps by sender', {
  subject: 'Exporter',
  keys: { source: 'Sender', target: 'Device', trap: 'Trap' },
  columns: {
    'In the time range': { query: trapsIn('$__range'), ...COUNT },
    'Since the start': { query: TRAPS, ...COUNT },
  },
  highestFirst: 'In the time range',
})
  .description('Counts begin again when the exporter restarts.')
  .noValue('None')
  .overrideByName('Device', [{ id: 'noValue', value: '-' }]);

export const EXPORTER: Page = {
  name: 'exporter',
  title: 'Exporter and traps',
  description: "mibmeter's own health, and the traps that it receives",
  subject: 'Exporter',
  metrics: ['mibmeter_build_info'],
  sections: {
    Trouble: [
      [
        figure('Exporters down', FAULTS, `sum(1 - ${IS_UP})`),
        figure('Failed to reload', WARNINGS, `sum(1 - ${RELOADED})`),
        figure('Cannot save counters', WARNINGS, `sum(1 - ${SAVING})`),
        figure('Bad requests', WARNINGS, `sum(${rise('snmp_request_errors_total')})`).description(
          'In the time range.',
        ),
      ],
      [exporters],
    ],
    Traps: [
      [traps],
      [
        stack('Traps received', COUNT, {
          '{{trap}}': `sum by (trap) (${trapsIn('$__interval')})`,
        }).description('The number in each step of the graph.'),
        graph('Traps dropped', EVENTS, {
          '{{reason}}': `sum by (reason) (${rate('snmp_traps_dropped_total')})`,
        }),
      ],
    ],
    Scrapes: [
      [
        stack('Scrapes', EVENTS, { '{{result}}': `sum by (result) (${rate('mibmeter_scrapes_total')})` }),
        graph('Scrape time', SECONDS, percentiles('snmp_collection_duration_seconds')),
        topGraph('Scrapes in flight', COUNT, { [EXPORTER_NAME]: series('snmp_request_in_flight') }),
      ],
      [
        graph('Packets', PACKETS, {
          Sent: `sum(${rate('snmp_packets_total')})`,
          'Sent again': `sum(${rate('snmp_packet_retries_total')})`,
        }),
        graph('Round trip', SECONDS, percentiles('snmp_packet_duration_seconds')),
      ],
    ],
    Process: [
      [
        topGraph('Share of a core', RATIO, {
          [EXPORTER_NAME]: ours(rate('process_cpu_seconds_total')),
        }).description('Near 100%, add a replica: one instance does its scraping on one core.'),
        topGraph('Memory', BYTES, { [EXPORTER_NAME]: ours(series('process_resident_memory_bytes')) }),
        topGraph('Event loop lag', SECONDS, {
          [EXPORTER_NAME]: ours(series('nodejs_eventloop_lag_p99_seconds')),
        }).description('The 99th percentile.'),
      ],
    ],
  },
};
