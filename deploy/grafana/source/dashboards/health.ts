import { DEVICE_STATE, DEVICE_STATES, devicesThatAre, SCRAPE_STATE, silentTable } from '../device-state.ts';
import { faultTable } from '../faults.ts';
import { DEVICE_INFO, ORDINARY_FILESYSTEM_USE, TEMPERATURE } from '../health.ts';
import {
  batteryTable,
  filesystemTable,
  inventoryTable,
  lightTable,
  supplyTable,
  temperatureTable,
} from '../health-tables.ts';
import type { Page } from '../layout.ts';
import { CELSIUS, COUNT, FAULTS, FULLNESS, UNREACHABLE, UPTIME, WARNINGS } from '../looks.ts';
import { figure, topGraph } from '../panels.ts';
import { perDevice, series } from '../promql.ts';
import { labelsOf, table } from '../table.ts';

const CPU_USE = series('system_cpu_utilization_ratio');
const MEMORY_USE = series('system_memory_utilization_ratio');

const devices = table('Devices', {
  columns: {
    State: { query: DEVICE_STATE, ...DEVICE_STATES },
    Processor: { query: CPU_USE, ...FULLNESS },
    Memory: { query: MEMORY_USE, ...FULLNESS },
    Disk: { query: ORDINARY_FILESYSTEM_USE, ...FULLNESS },
    Temperature: { query: TEMPERATURE, ...CELSIUS },
    Uptime: { query: series('system_uptime_seconds'), ...UPTIME },
    ...labelsOf(DEVICE_INFO, { Vendor: 'vendor', Model: 'model', Version: 'version', Name: 'sys_name' }),
  },
  highestFirst: 'State',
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
        figure('Down', FAULTS, devicesThatAre('down')),
        figure('Unreachable', UNREACHABLE, devicesThatAre('unreachable')),
        figure('Critical', FAULTS, devicesThatAre('critical', DEVICE_STATE)),
        figure('Warning', WARNINGS, devicesThatAre('warning', DEVICE_STATE)),
        figure('Partly scraped', WARNINGS, devicesThatAre('partial')),
        figure('All devices', COUNT, `count(${SCRAPE_STATE})`),
      ],
      [
        [faultTable().height(10), 14],
        [silentTable().height(10), 10],
      ],
      [devices],
    ],
    Load: [
      [
        topGraph('Processor use', FULLNESS, { '{{instance}}': perDevice('max', CPU_USE) }),
        topGraph('Memory use', FULLNESS, { '{{instance}}': perDevice('max', MEMORY_USE) }),
        topGraph('Temperature', CELSIUS, { '{{instance}}': perDevice('max', TEMPERATURE) }),
      ],
    ],
    Parts: [[temperatureTable()], [lightTable()], [filesystemTable(), batteryTable()]],
  },
  closedSections: { Printers: [[supplyTable()]], Inventory: [[inventoryTable().height(14)]] },
};
