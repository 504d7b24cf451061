/** A pair of firewalls, with the objects of FORTINET-FORTIGATE-MIB. It falls out of sync, and loses a tunnel. */
import { counter64 } from '../values.ts';
import { around, counting, traffic } from './curves.ts';
import { interfaces, system } from './mib-2.ts';
import { type Cell, columns, type DemoDevice, type Row, row, scalars } from './model.ts';

const FORTIGATE = '1.3.6.1.4.1.12356.101';
const HA_MEMBER = `${FORTIGATE}.13.2.1.1`;
const TUNNEL = `${FORTIGATE}.12.2.2.1`;
const [DOWN, UP, ACTIVE_PASSIVE] = [1, 2, 3];

const bytes =
  (perSecond: number): Cell =>
  (seconds) =>
    counter64(Math.floor(counting(perSecond)(seconds)));

function tunnel([name, load]: [string, number], at: number): Row {
  const cells = { 2: name, 3: name, 4: `203.0.113.${10 + at}`, 18: bytes(load), 19: bytes(load / 2), 20: UP };
  return row([at + 1, 1], columns(TUNNEL, cells));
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
    row(1, { entPhysicalClass: 'chassis', entPhysicalModelName: 'Demo firewall' }),
    scalars({ '1.3.6.1.4.1.12356.100.1.1.1': 'DEMO0003' }), // fnSysSerial
    // fgSystemInfo: the version, processor, memory in use and in all, and sessions.
    scalars(
      columns(`${FORTIGATE}.4.1`, {
        1: 'v7.4.1',
        3: around(23, 8),
        4: around(48, 2),
        5: 4 * 2 ** 20,
        8: around(18_400, 2500),
      }),
    ),
    ...Object.entries(SENSORS).map(([name, reading], at) =>
      row(at + 1, columns(`${FORTIGATE}.4.3.2.1`, { 2: name, 3: reading, 4: 0 })),
    ),
    scalars({ [`${FORTIGATE}.13.1.1`]: ACTIVE_PASSIVE }), // fgHaSystemMode
    row(1, columns(HA_MEMBER, { 2: 'DEMO0003', 11: 'firewall-a', 12: 1, 16: 'DEMO0003' })),
    row(2, columns(HA_MEMBER, { 2: 'DEMO0006', 11: 'firewall-b', 12: 1, 16: 'DEMO0003' })),
    ...Object.entries({ cloud: 2.2e6, 'branch-north': 4e5, 'branch-south': 0 }).map(tunnel),
    row(1, columns(`${FORTIGATE}.12.2.3.1`, { 2: around(37, 4) })), // fgVpnSslStatsLoginUsers
  ],
  failures: [row(2, columns(HA_MEMBER, { 12: 0 })), row([3, 1], columns(TUNNEL, { 20: DOWN }))],
};
