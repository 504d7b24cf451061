import { DEVICE_STATE, DEVICE_STATES, FAULT_LIST, faultTable } from '../faults.ts';
import { DEVICE_INFO, ORDINARY_FILESYSTEM_USE, TEMPERATURE } from '../health.ts';
import {
  batteryTable,
  filesystemTable,
  lightTable,
  supplyTable,
  temperatureTable,
} from '../health-tables.ts';
import { type Page, uidOf } from '../layout.ts';
import { CELSIUS, COUNT, FAULTS, FULLNESS, UPTIME, WARNINGS } from '../looks.ts';
import { figure, topGraph } from '../panels.ts';
import { perDevice, series } from '../promql.ts';
import { table } from '../table.ts';

const DEVICE = uidOf('device');
const CPU_USE = series('system_cpu_utilization_ratio');
const MEMORY_USE = series('system_memory_utilization_ratio');
/** The severity of each device's worst fault, or 0. */
const WORST = `(${perDevice('max', FAULT_LIST)} or 0 * ${DEVICE_STATE})`;

const devices = table('Devices', {
  columns: {
    Health: {
      query: WORST,
      words: { 0: ['Good', 'green'], 1: ['Warning', 'orange'], 2: ['Critical', 'red'] },
    },
    Scrape: { query: DEVICE_STATE, ...DEVICE_STATES },
    Name: { query: DEVICE_INFO, label: 'sys_name' },
    Vendor: { query: DEVICE_INFO, label: 'vendor' },
    Model: { query: DEVICE_INFO, label: 'model' },
    Version: { query: DEVICE_INFO, label: 'version' },
    Processor: { query: CPU_USE, ...FULLNESS },
    Memory: { query: MEMORY_USE, ...FULLNESS },
    Disk: { query: ORDINARY_FILESYSTEM_USE, ...FULLNESS },
    Temperature: { query: TEMPERATURE, ...CELSIUS },
    Uptime: { query: series('system_uptime_seconds'), ...UPTIME },
  },
  first: ['highest', 'Health'],
  opens: DEVICE,
})
  .description('Where a device has several processors, disks or sensors, the highest is shown.')
  .height(14);

export const HEALTH: Page = {
  name: 'health',
  title: 'Fleet health',
  description: 'Every device of any vendor, worst first',
  subject: 'Device',
  metrics: ['snmp_scrape_success'],
  offersSilentTargets: true,
  sections: {
    Trouble: [
      [
        figure('Devices down', FAULTS, `sum(${DEVICE_STATE} == bool 0)`),
        figure('Critical', FAULTS, `sum(${WORST} == bool 2)`).description(
          'Devices, with those that are down.',
        ),
        figure('Warning', WARNINGS, `sum(${WORST} == bool 1)`).description(
          'Devices that have only warnings.',
        ),
        figure('All devices', COUNT, `count(${DEVICE_STATE})`),
      ],
      [faultTable(DEVICE)],
      [devices],
    ],
    Load: [
      [
        topGraph('Processor use', FULLNESS, { '{{instance}}': perDevice('max', CPU_USE) }),
        topGraph('Memory use', FULLNESS, { '{{instance}}': perDevice('max', MEMORY_USE) }),
        topGraph('Temperature', CELSIUS, { '{{instance}}': perDevice('max', TEMPERATURE) }),
      ],
    ],
    Parts: [
      [temperatureTable(DEVICE), lightTable(DEVICE)],
      [filesystemTable(DEVICE), batteryTable(DEVICE)],
      [supplyTable(DEVICE)],
    ],
  },
};
