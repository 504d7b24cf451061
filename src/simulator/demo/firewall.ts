/** A firewall in good health, with the objects of FORTINET-FORTIGATE-MIB. */
import { around, traffic } from './curves.ts';
import { interfaces, system } from './mib-2.ts';
import type { Cells, DemoDevice } from './model.ts';

const FORTIGATE = '1.3.6.1.4.1.12356.101';

function sensor([name, reading]: [string, string], at: number): [string, Cells[string]][] {
  const cells = { 2: name, 3: reading, 4: 0 };
  return Object.entries(cells).map(([column, cell]) => [`${FORTIGATE}.4.3.2.1.${column}.${at + 1}`, cell]);
}

const SENSORS = { 'CPU Temp': '52', 'Fan 1': '4100', 'Fan 2': '4050', 'PS1 Status': '0', 'PS2 Status': '0' };

export const FIREWALL: DemoDevice = {
  name: 'edge-firewall',
  site: 'headquarters',
  mibs: ['ENTITY-MIB'],
  version: 2,
  rows: [
    system('Simulated firewall', `${FORTIGATE}.1`),
    ...interfaces(0x70, [
      { name: 'wan1', alias: 'Internet', megabits: 1000, traffic: traffic(21e6) },
      { name: 'internal', alias: 'To the core', megabits: 1000, traffic: traffic(14e6) },
    ]),
    { index: [1], cells: { entPhysicalClass: 'chassis', entPhysicalModelName: 'Demo firewall' } },
  ],
  byOid: {
    '1.3.6.1.4.1.12356.100.1.1.1.0': 'DEMO0003', // fnSysSerial
    [`${FORTIGATE}.4.1.1.0`]: 'v7.4.1', // fgSysVersion
    [`${FORTIGATE}.4.1.3.0`]: around(23, 8), // fgSysCpuUsage
    [`${FORTIGATE}.4.1.4.0`]: around(48, 2), // fgSysMemUsage
    [`${FORTIGATE}.4.1.5.0`]: 4 * 2 ** 20, // fgSysMemCapacity
    [`${FORTIGATE}.4.1.8.0`]: around(18_400, 2500), // fgSysSesCount
    ...Object.fromEntries(Object.entries(SENSORS).flatMap(sensor)),
  },
};
