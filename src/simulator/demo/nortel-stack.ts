/** A switch stack with QoS policies and a failed fan, and a single switch whose PoE budget is nearly spent. */
import { around, scaled, traffic } from './curves.ts';
import { facing, interfaces, poe, system } from './mib-2.ts';
import { type Cells, type Curve, type DemoDevice, prefixed, type Row, row, scalars } from './model.ts';
import { nortelChassis } from './nortel-chassis.ts';

const PORTS = [
  { name: '1/1', alias: 'Core switch', megabits: 1000, ...facing(12e6) },
  { name: '1/2', alias: 'Phones', megabits: 100, traffic: traffic(640_000) },
  { name: '1/3', alias: 'Desks', megabits: 100, traffic: traffic(4.1e6) },
  { name: '1/4', alias: 'Factory hubs', megabits: 10, ...facing(7000) },
];

/** A count as its low word, its overflow count and its Counter64 twin. */
function triple(before: string, after: string, count: Curve): Cells {
  return prefixed(`ntnQosTargetStats${before}`, {
    [after]: count,
    [`Overflow${after}`]: scaled(count, 2 ** -32),
    [`HC${after}`]: count,
  });
}

function policyRow(target: number, bytesPerSecond: number, excess: number): Row {
  const { octets, frames } = traffic(bytesPerSecond, { wrapsAt: 30 * target });
  return row(target, {
    ...triple('', 'PktHits', frames),
    ...triple('Total', 'Octets', octets),
    ...triple('InProf', 'Octets', scaled(octets, 1 - excess)),
    ...triple('OutProf', 'Octets', scaled(octets, excess)),
    ...triple('', 'ShapingQDrops', scaled(frames, excess / 10)),
    ntnQosTargetStatsTrackStatistics: 'true',
  });
}

export const NORTEL_STACK: DemoDevice = {
  name: 'access-stack',
  site: 'headquarters',
  mibs: ['S5-CHASSIS-MIB', 'NTN-QOS-POLICY-AUX-MIB'],
  version: 2,
  rows: [
    system('Simulated Nortel switch stack', '1.3.6.1.4.1.45.3'),
    ...interfaces(0x20, PORTS),
    ...nortelChassis(
      'Switch stack',
      ['Unit 1', 'Unit 2'],
      { 'Primary supply': 'normal' },
      { 'Fan 1': 'normal', 'Fan 2': 'fatalErr' },
    ),
    scalars(prefixed('ntnQosConfig', { QpaState: 'running', DynamicMgmt: 'disabled', QpaRetryTimer: 5 })),
    ...['uplink', 'voice', 'access'].map((role, at) =>
      row(at + 1, prefixed('ntnQosInterfaceId', { RoleCombination: role, Status: 'active', QueueSet: 1 })),
    ),
    policyRow(1, 600_000, 0),
    policyRow(2, 3.5e6, 0.125),
  ],
};

export const DOCK_SWITCH: DemoDevice = {
  name: 'dock-switch',
  site: 'warehouse',
  mibs: ['S5-CHASSIS-MIB'],
  version: 2,
  rows: [
    system('Simulated Nortel switch', '1.3.6.1.4.1.45.3'),
    ...interfaces(0x28, [
      { name: '1/1', alias: 'Warehouse switch', megabits: 1000, ...facing(2.4e6) },
      { name: '1/2', alias: 'Warehouse switch, spare', megabits: 1000, ...facing(90) },
      { name: '1/3', alias: 'Printer', megabits: 100, ...facing(4800) },
      { name: '1/4', alias: 'Old hub', megabits: 10, ...facing(61_000) },
      { name: '1/5', alias: 'Scanner', megabits: 100, traffic: traffic(2.3e6) },
    ]),
    ...nortelChassis('Switch', ['Unit 1'], { 'Primary supply': 'normal' }, { 'Fan 1': 'normal' }),
    scalars({ s5ChasSerNum: 'DEMO0007' }),
    row(2, { dot1dStpPortState: 'blocking' }),
    ...poe(120, around(113, 2), [5]),
  ],
};
