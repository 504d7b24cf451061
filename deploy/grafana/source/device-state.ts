/** Whether each device answers. It needs no rules to be loaded. */
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import { holding } from './faults.ts';
import type { Look } from './looks.ts';
import { firstOf, joinLabels, once, series } from './promql.ts';
import { type Column, table } from './table.ts';

/** The worst is the highest. */
export const State = { well: 0, unreachable: 1, partial: 2, warning: 3, critical: 4, down: 5 } as const;

const WORDS = {
  [State.unreachable]: ['Unreachable', 'purple'],
  [State.partial]: ['Partial', 'orange'],
  [State.warning]: ['Warning', 'orange'],
  [State.critical]: ['Critical', 'red'],
  [State.down]: ['Down', 'red'],
} as const;
export const SCRAPE_STATES: Look = { words: { [State.well]: ['Complete', 'green'], ...WORDS } };
export const DEVICE_STATES: Look = { words: { [State.well]: ['No faults', 'green'], ...WORDS } };

const SUCCESS = series('snmp_scrape_success');
const ANSWERS = `(${once(`${SUCCESS} + ${series('snmp_scrape_pdus_returned')}`)} > 0)`;
const UNREACHED = `${series('up')} == 0`;
const EXPORTERS = 'last_over_time(mibmeter_build_info{job=~"$job"}[$__range])';

/** A sidecar stays up when its device is silent, and its job may hold other programs, which are no devices. */
const INCOMPLETE = once(
  `${SUCCESS} == 0 or ${UNREACHED} unless on (job) ${EXPORTERS} or ${UNREACHED} and on (job, instance) ${EXPORTERS}`,
);

const NAMED = 'mibmeter_target_unreachable == 1';
const IN_GRAPH = joinLabels(
  `(${NAMED}) * on (job, instance) group_left (topology_id) topk by (job, instance) (1, mibmeter_topology_info)`,
  'topology_target',
  '',
  ['target'],
);
const BY_TARGET = 'topology_id, topology_target';

/** Has the label `behind`. A device's last answer tells which target it is, or else its `instance` must. */
const BEHIND = `topk by (instance) (1, ${once(
  firstOf(
    `last_over_time(${series('snmp_topology_info')}[$__range]) * on (${BY_TARGET}) group_left (behind) topk by (${BY_TARGET}) (1, ${IN_GRAPH})`,
    `label_replace(${NAMED}, "instance", "$1", "target", "(.*)")`,
  ),
  'behind',
)})`;

const SILENT = `(${INCOMPLETE} unless ${ANSWERS})`;
const DOWN_OR_BEHIND = `(${State.unreachable} * ${BEHIND} and on (instance) ${SILENT} or on (instance) ${State.down} + ${SILENT})`;

/** A device that answers one job and not another is partial. */
export const SCRAPE_STATE = firstOf(
  once(DOWN_OR_BEHIND),
  `${State.partial} + ${INCOMPLETE}`,
  `0 * ${ANSWERS}`,
);

export const DEVICE_STATE = once(
  `${SCRAPE_STATE} or ${State.critical} * ${holding('critical')} or ${State.warning} * ${holding('warning')}`,
);

/** Grafana shows the column only while it has a cell. */
export const BEHIND_COLUMN: Column = { query: firstOf(DOWN_OR_BEHIND, ANSWERS), label: 'behind' };

export const devicesThatAre = (state: keyof typeof State, query = SCRAPE_STATE): string =>
  `sum(${query} == bool ${State[state]})`;

export function silentTable(): PanelBuilder {
  return table('Not answering', {
    columns: {
      State: { query: DOWN_OR_BEHIND, ...SCRAPE_STATES },
      Behind: { query: DOWN_OR_BEHIND, label: 'behind' },
    },
    highestFirst: 'State',
  })
    .description('A device is unreachable if it is behind one that is down. Only that one raises an alert.')
    .noValue('All devices answer')
    .overrideByName('Behind', [{ id: 'noValue', value: '-' }]);
}
