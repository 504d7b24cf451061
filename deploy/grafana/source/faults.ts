/** What is wrong now: the exporter's `snmp_fault`, and scrapes that fail. It needs no rules to be loaded. */
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import type { Look } from './looks.ts';
import { firstOf, joinLabels, perDevice, series, withLabel } from './promql.ts';
import { table } from './table.ts';

const SUCCESS = series('snmp_scrape_success');
const ANSWERS = `${perDevice('max', `${SUCCESS} + ${series('snmp_scrape_pdus_returned')}`)} > bool 0`;
const UNREACHED = `${series('up')} == 0`;
const EXPORTERS = 'last_over_time(mibmeter_build_info{job=~"$job"}[$__range])';

/**
 * 0 for down, 1 for partial, 2 for complete. A sidecar stays up when its device is silent, and its job
 * may hold other programs, which are no devices.
 */
export const DEVICE_STATE = firstOf(
  `${perDevice('min', SUCCESS)} + (${ANSWERS})`,
  perDevice(
    'max',
    `${UNREACHED} unless on (job) ${EXPORTERS} or ${UNREACHED} and on (job, instance) ${EXPORTERS}`,
  ),
);

export const DEVICE_STATES: Look = {
  words: { 0: ['Down', 'red'], 1: ['Partial', 'orange'], 2: ['Complete', 'green'] },
};

const holding = (severity: string): string => `(${series('snmp_fault', `severity="${severity}"`)} == 1)`;

/** Adds the label `text`. A pushed series lingers, so the latest is taken. */
function described(faults: string): string {
  const by = '(job, instance, fault, part)';
  const latest = `topk by ${by} (1, timestamp(${series('snmp_fault_info')}))`;
  const worst = `max by ${by} (${faults})`;
  return `${worst} + on ${by} group_left (text) 0 * ${latest} or on ${by} ${worst}`;
}

const named = (query: string, fault: string, text: string): string =>
  withLabel(withLabel(query, 'fault', fault), 'text', text);

const DOWN = named(`2 + (${DEVICE_STATE} == 0)`, 'device_down', 'It cannot be scraped');
const INCOMPLETE = `1 + (${SUCCESS} == 0) and on (job, instance) (${ANSWERS}) == 1`;
const PARTIAL = named(
  joinLabels(INCOMPLETE, 'part', '', ['module']),
  'scrape_partial',
  'Part of a module is missing',
);

/** A series for each fault, with the labels `fault`, `part` and `text`: 2 if it is critical, and 1 for a warning. */
export const FAULT_LIST = `(${described(`2 * ${holding('critical')} or ${holding('warning')}`)} or ${DOWN} or ${PARTIAL})`;

/** `opens` is the uid of the dashboard that a click on a device opens. */
export function faultTable(opens?: string): PanelBuilder {
  return table('Faults', {
    keys: { text: 'What is wrong', part: 'Where', fault: 'Fault' },
    columns: { Severity: { query: FAULT_LIST, words: { 1: ['Warning', 'orange'], 2: ['Critical', 'red'] } } },
    first: ['highest', 'Severity'],
    opens,
  })
    .description('What is wrong now. Each raises an alert once it has lasted for its waiting time.')
    .noValue('None')
    .overrideByName('Where', [{ id: 'noValue', value: '-' }]);
}
