import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/timeseries';
import { DEVICE_STATE, DEVICE_STATES, faultTable } from '../faults.ts';
import { DEVICE_INFO, PART_LEGEND, withTypeName } from '../health.ts';
import {
  batteryTable,
  DBM,
  filesystemTable,
  lightTable,
  partKeys,
  supplyTable,
  temperatureTable,
} from '../health-tables.ts';
import type { Page } from '../layout.ts';
import { LINK_LEGEND, traffic } from '../links.ts';
import { BITS, CELSIUS, COUNT, FULLNESS, type Look, RATIO, UPTIME } from '../looks.ts';
import { figure, topGraph } from '../panels.ts';
import { interfaceTable, unusedPortTable } from '../ports.ts';
import { series } from '../promql.ts';
import { table } from '../table.ts';

const holds = (state: string): string => `(${series('hw_status', `hw_state="${state}"`)} == 1)`;

const ofParts = (title: string, look: Look, metric: string): PanelBuilder =>
  topGraph(title, look, { [PART_LEGEND]: series(metric) });

const identity = table('Identity', {
  columns: {
    Name: { query: DEVICE_INFO, label: 'sys_name' },
    Vendor: { query: DEVICE_INFO, label: 'vendor' },
    Model: { query: DEVICE_INFO, label: 'model' },
    Version: { query: DEVICE_INFO, label: 'version' },
    Serial: { query: DEVICE_INFO, label: 'serial' },
    Location: { query: DEVICE_INFO, label: 'sys_location' },
  },
  first: ['lowest', 'Device'],
}).height(4);

const parts = table('Parts', {
  keys: { type: 'Type', ...partKeys('Part') },
  columns: {
    State: {
      query: withTypeName(`2 * ${holds('failed')} or ${holds('degraded')} or 0 * ${holds('ok')}`),
      words: { 0: ['Good', 'green'], 1: ['Degraded', 'orange'], 2: ['Failed', 'red'] },
    },
  },
  first: ['highest', 'State'],
});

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
      [identity],
      [
        figure('Scrape', DEVICE_STATES, `min(${DEVICE_STATE})`),
        figure('Uptime', UPTIME, `min(${series('system_uptime_seconds')})`),
        figure('Processor', FULLNESS, `max(${series('system_cpu_utilization_ratio')})`),
        figure('Memory', FULLNESS, `max(${series('system_memory_utilization_ratio')})`),
      ],
      [faultTable(), parts],
    ],
    Load: [
      [
        ofParts('Processor use', FULLNESS, 'system_cpu_utilization_ratio'),
        ofParts('Memory use', FULLNESS, 'system_memory_utilization_ratio'),
        filesystemTable(),
      ],
    ],
    Ports: [
      [interfaceTable()],
      [
        topGraph('Traffic', BITS, {
          [`${LINK_LEGEND} in`]: traffic('In'),
          [`${LINK_LEGEND} out`]: traffic('Out'),
        }),
        unusedPortTable(),
      ],
      [
        lightTable(),
        topGraph('Light received', DBM, {
          [PART_LEGEND]: series('hw_optical_power_dbm', 'direction="receive"'),
        }),
      ],
    ],
    Cooling: [
      [temperatureTable(), ofParts('Temperature', CELSIUS, 'hw_temperature_celsius')],
      [
        ofParts('Fan speed', { unit: 'rotrpm' }, 'hw_fan_speed_rpm'),
        ofParts('Humidity', RATIO, 'hw_humidity_ratio'),
      ],
    ],
    Power: [
      [
        ofParts('Power', { unit: 'watt' }, 'hw_power_watts'),
        ofParts('Voltage', { unit: 'volt' }, 'hw_voltage_volts'),
        ofParts('Current', { unit: 'amp' }, 'hw_current_amperes'),
      ],
      [batteryTable().height(5)],
    ],
    'Firewalls, access points and printers': [
      [
        ofParts('Sessions', COUNT, 'network_sessions'),
        ofParts('Wireless clients', COUNT, 'wireless_clients'),
        supplyTable(),
      ],
    ],
  },
};
