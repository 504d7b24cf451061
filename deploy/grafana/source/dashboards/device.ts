import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/timeseries';
import { BEHIND_COLUMN, DEVICE_STATE, DEVICE_STATES } from '../device-state.ts';
import { faultTable } from '../faults.ts';
import { DEVICE_INFO, LIT, PART_LEGEND, withTypeName } from '../health.ts';
import {
  batteryTable,
  filesystemTable,
  inventoryTable,
  lightTable,
  partKeys,
  supplyTable,
  temperatureTable,
} from '../health-tables.ts';
import type { Page } from '../layout.ts';
import { eachWay, traffic } from '../links.ts';
import { BITS, CELSIUS, COUNT, DBM, FULLNESS, type Look, RATIO, UPTIME, WATTS } from '../looks.ts';
import { adjacencyTable, bgpTable, tunnelTable } from '../network-tables.ts';
import { bottomGraph, figure, topGraph } from '../panels.ts';
import { interfaceTable, unusedPortTable } from '../ports.ts';
import { firstOf, series, withLabel } from '../promql.ts';
import {
  gatewayTable,
  lagTable,
  pairTable,
  poolTable,
  spanningTreeTable,
  stackTable,
  virtualServerTable,
} from '../redundancy-tables.ts';
import { labelsOf, table } from '../table.ts';
import { accessPointTable, poeTable, radioTable } from '../wireless-tables.ts';

const [CPU_USE, MEMORY_USE] = [
  series('system_cpu_utilization_ratio'),
  series('system_memory_utilization_ratio'),
];

const holds = (state: string): string => `(${series('hw_status', `hw_state="${state}"`)} == 1)`;

const ofParts = (title: string, look: Look, metric: string): PanelBuilder =>
  topGraph(title, look, { [PART_LEGEND]: series(metric) });

const identity = table('Identity', {
  columns: {
    'Unreachable behind': BEHIND_COLUMN,
    ...labelsOf(DEVICE_INFO, {
      Name: 'sys_name',
      Vendor: 'vendor',
      Model: 'model',
      Version: 'version',
      Serial: 'serial',
      Location: 'sys_location',
    }),
  },
}).height(4);

const parts = table('Parts', {
  keys: { type: 'Type', ...partKeys('Part') },
  columns: {
    State: {
      query: withTypeName(`2 * ${holds('failed')} or ${holds('degraded')} or 0 * ${holds('ok')}`),
      words: { 0: ['Good', 'green'], 1: ['Degraded', 'orange'], 2: ['Failed', 'red'] },
    },
  },
  highestFirst: 'State',
  widths: { Type: 130 },
});

/** By what they are measured in. One table of them all shows what a device has, and leaves no panel empty. */
const READINGS = {
  '°C': series('hw_temperature_celsius'),
  rpm: series('hw_fan_speed_rpm'),
  V: series('hw_voltage_volts'),
  A: series('hw_current_amperes'),
  W: series('hw_power_watts'),
  '% humidity': `100 * ${series('hw_humidity_ratio')}`,
  '% charged': `100 * ${series('hw_battery_charge_ratio')}`,
  '% full': `100 * ${series('system_filesystem_utilization_ratio')}`,
  '% left': `100 * ${series('printer_supply_level_ratio')}`,
  'dBm received': series('hw_optical_power_dbm', 'direction="receive"'),
  sessions: series('network_sessions'),
};
const READING = `round(${firstOf(...Object.entries(READINGS).map(([unit, query]) => withLabel(query, 'unit', unit)))}, 0.01)`;

const readings = table('Readings', {
  keys: { unit: '', ...partKeys('Of') },
  columns: { Now: { query: READING, unit: 'locale' }, Unit: { query: READING, label: 'unit' } },
  widths: { Unit: 130 },
}).description('Their limits and history are in the rows below.');

export const DEVICE: Page = {
  name: 'device',
  title: 'Device',
  description: 'One device of any vendor: its faults, load, sensors and ports',
  subject: 'Device',
  metrics: ['snmp_scrape_success'],
  offersSilentTargets: true,
  isForOneDevice: true,
  sections: {
    Summary: [
      [
        figure('State', DEVICE_STATES, DEVICE_STATE),
        figure('Uptime', UPTIME, `min(${series('system_uptime_seconds')})`),
        figure('Processor', FULLNESS, `max(${CPU_USE})`),
        figure('Memory', FULLNESS, `max(${MEMORY_USE})`),
      ],
      [identity],
      [faultTable(undefined, { withNotes: true }).height(6)],
      [parts, readings],
    ],
    'Ports and load': [
      [interfaceTable()],
      [
        topGraph('Traffic', BITS, eachWay(traffic)),
        topGraph('Processor and memory', FULLNESS, {
          'Processor: {{hw_name}}': CPU_USE,
          'Memory: {{hw_name}}': MEMORY_USE,
        }),
      ],
    ],
  },
  closedSections: {
    Cooling: [
      [temperatureTable().height(10), ofParts('Temperature', CELSIUS, 'hw_temperature_celsius')],
      [
        ofParts('Fan speed', { unit: 'rotrpm' }, 'hw_fan_speed_rpm'),
        ofParts('Humidity', RATIO, 'hw_humidity_ratio'),
      ],
    ],
    'Power and batteries': [
      [
        ofParts('Power', WATTS, 'hw_power_watts'),
        ofParts('Voltage', { unit: 'volt' }, 'hw_voltage_volts'),
        ofParts('Current', { unit: 'amp' }, 'hw_current_amperes'),
      ],
      [batteryTable().height(4)],
    ],
    Optics: [
      [
        [lightTable().height(10), 15],
        [bottomGraph('Light received', DBM, { [PART_LEGEND]: `${LIT} and ${READINGS['dBm received']}` }), 9],
      ],
    ],
    'Disks and printer supplies': [[filesystemTable(), supplyTable()]],
    Routing: [[bgpTable()], [adjacencyTable(), gatewayTable()]],
    Switching: [[stackTable(), lagTable()], [spanningTreeTable(), poeTable()], [unusedPortTable()]],
    Firewall: [[pairTable(), tunnelTable()], [ofParts('Sessions', COUNT, 'network_sessions')]],
    Wireless: [
      [accessPointTable()],
      [radioTable().height(10), ofParts('Wireless clients', COUNT, 'wireless_clients')],
    ],
    'Load balancer': [[virtualServerTable(), poolTable()]],
    Inventory: [[inventoryTable()]],
  },
};
