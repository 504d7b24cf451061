/** A NAS with Synology's objects. One disk has crashed, so its RAID volume is degraded. */
import { around, traffic } from './curves.ts';
import { interfaces, system } from './mib-2.ts';
import { columns, type DemoDevice, prefixed, type Row, row, scalars } from './model.ts';

const SYNOLOGY = '1.3.6.1.4.1.6574';
const [NORMAL, CRASHED, DEGRADED] = [1, 5, 11];

function disk(status: number, at: number): Row {
  return row(at, columns(`${SYNOLOGY}.2.1.1`, { 2: `Disk ${at + 1}`, 5: status, 6: around(36 + at, 1) }));
}

export const NAS: DemoDevice = {
  name: 'backup-nas',
  site: 'warehouse',
  mibs: ['HOST-RESOURCES-MIB', 'HOST-RESOURCES-TYPES', 'UCD-SNMP-MIB'],
  version: 2,
  rows: [
    // Like the real ones, it reports Net-SNMP's sysObjectID.
    system('Simulated NAS', 'linux'),
    ...interfaces(0x78, [{ name: 'eth0', alias: '', megabits: 1000, traffic: traffic(3.1e6) }]),
    row(196_608, { hrProcessorLoad: around(12, 5) }),
    row(51, {
      ...prefixed('hrStorage', { Descr: '/volume1', Type: 'hrStorageFixedDisk', AllocationUnits: 8192 }),
      ...prefixed('hrStorage', { Size: 1.4e9, Used: 0.84e9 }),
    }),
    scalars(prefixed('mem', { TotalReal: 4e6, AvailReal: 4e5, Buffer: 2e5, Cached: 2.4e6 })),
    // The system's state and temperature, its power and fan, and its model, serial number and version.
    scalars(columns(`${SYNOLOGY}.1`, { 1: NORMAL, 2: around(41, 2), 3: NORMAL, '4.1': NORMAL })),
    scalars(columns(`${SYNOLOGY}.1.5`, { 1: 'Demo NAS', 2: 'DEMO0004', 3: 'DSM 7.2' })),
    ...[NORMAL, NORMAL, CRASHED, NORMAL].map(disk),
    row(0, columns(`${SYNOLOGY}.3.1.1`, { 2: 'Volume 1', 3: DEGRADED })), // raidTable
  ],
};
