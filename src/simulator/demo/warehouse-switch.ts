/** A Cisco stack with PoE. Its ring opens, and it has disabled a port. */
import { around, traffic } from './curves.ts';
import { facing, interfaces, lag, poe, system, vrrp } from './mib-2.ts';
import { columns, type DemoDevice, prefixed, type Row, row, scalars } from './model.ts';

const CISCO_MGMT = '1.3.6.1.4.1.9.9';
const RING_REDUNDANT = `${CISCO_MGMT}.500.1.1.3`;
const [ACTIVE, STANDBY, READY, BPDU_GUARD] = [1, 4, 4, 2];

const PORTS = [
  { name: 'Gi1/0/1', alias: 'Core switch', megabits: 1000, ...facing(38e6) },
  { name: 'Gi2/0/1', alias: 'Core switch', megabits: 1000, ...facing(33e6) },
  { name: 'Po1', alias: 'Core switch', megabits: 2000, type: 'ieee8023adLag', ...facing(71e6) },
  { name: 'Te1/1/1', alias: 'WAN router', megabits: 10_000, ...facing(17e6) },
  { name: 'Gi1/0/2', alias: 'Dock', megabits: 1000, traffic: traffic(2.4e6) },
  { name: 'Gi2/0/2', alias: 'Dock, spare', megabits: 1000, traffic: traffic(90) },
  { name: 'Gi1/0/3', alias: 'NAS', megabits: 1000, ...facing(3.1e6) },
  { name: 'Gi1/0/4', alias: 'UPS', megabits: 100, ...facing(300) },
  { name: 'Gi2/0/3', alias: 'Gate radio', megabits: 100, traffic: traffic(6.5e6) },
  { name: 'Gi1/0/5', alias: 'Camera', megabits: 100, traffic: traffic(5e5) },
  { name: 'Gi2/0/6', alias: '', megabits: 1000 },
  { name: 'Vl10', alias: '', megabits: 1000, type: 'propVirtual', traffic: traffic(2100) },
];

function member(role: number, at: number): Row {
  const part = {
    Class: 'chassis',
    Name: `Switch ${at + 1}`,
    ModelName: 'Demo switch',
    SoftwareRev: '17.9.4',
  };
  return row(1000 * (at + 1), {
    ...prefixed('entPhysical', { ...part, SerialNum: `DEMO001${at}` }),
    ...columns(`${CISCO_MGMT}.500.1.2.1.1`, { 1: at + 1, 3: role, 6: READY }), // cswSwitchInfoTable
  });
}

export const WAREHOUSE_SWITCH: DemoDevice = {
  name: 'warehouse-switch',
  site: 'warehouse',
  mibs: ['ENTITY-MIB'],
  version: 2,
  rows: [
    system('Simulated switch stack, Version 17.9', '1.3.6.1.4.1.9.1'),
    ...interfaces(0x01, PORTS),
    ...[ACTIVE, STANDBY].map(member),
    scalars({ [RING_REDUNDANT]: 1 }),
    ...lag(3, [1, 2]),
    ...vrrp(12, 'backup'),
    ...poe(370, around(212, 6), [5, 7]),
    row([1, 5], columns(`${CISCO_MGMT}.402.1.2.1`, { 9: around(6400, 300) })), // cpeExtPsePortPwrConsumption
    row(1, columns(`${CISCO_MGMT}.402.1.3.1`, { 4: 246_400 })), // cpeExtMainPseUsedPower
    row([11, 0], columns(`${CISCO_MGMT}.548.1.3.1.1`, { 2: BPDU_GUARD })), // cErrDisableIfStatusCause
    row(1, columns(`${CISCO_MGMT}.109.1.1.1.1`, { 8: around(14, 4) })), // cpmCPUTotal5minRev
  ],
  failures: [scalars({ [RING_REDUNDANT]: 2 })],
};
