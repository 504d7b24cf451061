/** Tables of interfaces, for the dashboards of one device and of all interfaces. */
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import { bothWays, load, NEEDS_FULL, named, speed, traffic } from './links.ts';
import { BITS, BYTES, ERRORS, EVENTS, FULLNESS, type Look, SECONDS, WARNINGS } from './looks.ts';
import { firstOf, joinLabels, once, perDevice, series } from './promql.ts';
import { labelsOf, table } from './table.ts';

const KEYS = { ifIndex: '' };
const NAMES = { Interface: 'ifDescr', Description: 'ifAlias' };
const ETHERNET = 'ifType=~"ethernetCsmacd|iso88023Csmacd|fastEther|fastEtherFX|gigabitEthernet"';

/** The values of ifOperStatus. Those that are no trouble are made 0 or negative, so that they sort last. */
const STATUS: Look['words'] = {
  0: ['Disabled', 'text'],
  1: ['Up', 'green'],
  2: ['Down', 'red'],
  3: ['Testing', 'orange'],
  4: ['Unknown', 'orange'],
  '-5': ['Dormant', 'text'],
  '-6': ['Not present', 'text'],
  7: ['Down below', 'red'],
};

function stateOf(matchers: string[]): string {
  const status = series('ifOperStatus', ...matchers);
  return `0 * (${series('ifAdminStatus', ...matchers)} == 2) or -(${status} >= 5 <= 6) or ${status}`;
}

/**
 * A device that is scraped with `lldp` and without `neighbors` has only LLDP's own port numbers. Those are matched by
 * text: the port's ID, or else its description, against an interface's name, description or alias. A text that several
 * interfaces share matches none.
 */
function neighbours(matchers: string[]): string {
  const status = series('ifOperStatus', ...matchers);
  const texts = ['ifName', 'ifDescr', 'ifAlias'].map((label) => joinLabels(status, 'port', '', [label]));
  const ports = perDevice('max', texts.join(' or '), 'port', 'ifIndex');
  const unique = `(${ports} and on (job, instance, port) count by (job, instance, port) (${ports}) == 1)`;
  const matches = ['lldpLocPortId', 'lldpLocPortDesc'].map((label) => {
    const heard = joinLabels(series('lldpRemChassisId', `${label}!=""`), 'port', '', [label]);
    return `${heard} * on (job, instance, port) group_left (ifIndex) ${unique}`;
  });
  const matched = matches.join(' or on (job, instance, lldpRemLocalPortNum) ');
  const settled = `${series('network_neighbor_info', 'neighbor_name!=""')} and on (instance, ifIndex) ${status}`;
  const all = once(
    `${settled} or on (instance) ${joinLabels(matched, 'neighbor_name', '', ['lldpRemSysName'])}`,
    'ifIndex',
    'neighbor_name',
  );
  // A port has one row, so several neighbours are only counted.
  const several = `count_values by (instance, ifIndex) ("count", count by (instance, ifIndex) (${all}) > 1)`;
  return `label_replace(${several}, "neighbor_name", "$1 devices", "count", "(.*)") or on (instance, ifIndex) ${all}`;
}

export function interfaceTable(matchers: string[] = [], lowestFirst?: string): PanelBuilder {
  const state = named(stateOf(matchers));
  return table('Interfaces', {
    keys: KEYS,
    columns: {
      ...labelsOf(state, NAMES),
      State: { query: state, words: STATUS },
      'Load in': { query: load('In', ...matchers), ...FULLNESS },
      'Load out': { query: load('Out', ...matchers), ...FULLNESS },
      Errors: { query: bothWays('Errors', ...matchers), ...ERRORS },
      Neighbour: { query: neighbours(matchers), label: 'neighbor_name' },
      Speed: { query: speed(...matchers), ...BITS },
      In: { query: traffic('In', ...matchers), ...BITS },
      Out: { query: traffic('Out', ...matchers), ...BITS },
      Discards: { query: bothWays('Discards', ...matchers), ...EVENTS, decimals: 2 },
      Flaps: {
        query: firstOf(
          ...['ifLastChange', 'ifOperStatus'].map(
            (metric) => `changes(${series(metric, ...matchers)}[$__range])`,
          ),
        ),
        ...WARNINGS,
      },
    },
    lowestFirst,
  })
    .description('Flaps: the scrapes in the time range that found a new change of state.')
    .height(12);
}

export function unusedPortTable(...matchers: string[]): PanelBuilder {
  const status = series('ifOperStatus', ...matchers);
  const unused = `(${status} == 2 and min_over_time(${status}[$__range]) > 1 and on (job, instance, ifIndex) ${series('ifType_info', ETHERNET)})`;
  const ofUnused = (query: string): string => `(${query}) and ${unused}`;
  const downTicks = `${perDevice('max', series('sysUpTime'))} - on (job, instance) group_right () ${series('ifLastChange')}`;
  const state = named(ofUnused(series('ifAdminStatus')));
  return table('Unused ports', {
    keys: KEYS,
    columns: {
      ...labelsOf(state, NAMES),
      State: {
        query: state,
        words: { 1: ['Enabled', 'text'], 2: ['Disabled', 'text'] },
      },
      'Down for': { query: ofUnused(`(${downTicks}) / 100 >= 0`), ...SECONDS },
      'Ever received': { query: ofUnused(firstOf(series('ifHCInOctets'), series('ifInOctets'))), ...BYTES },
    },
    highestFirst: 'Down for',
  }).description(
    `Ethernet ports that were down for the whole time range. The last two columns go back no further than the last restart. ${NEEDS_FULL}`,
  );
}
