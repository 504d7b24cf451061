/** A router with Cisco's objects. One power supply has failed, its outlet is hot, and one fibre is dirty. */
import { around, traffic } from './curves.ts';
import { facing, interfaces, system } from './mib-2.ts';
import { type Cell, type Cells, columns, type DemoDevice, prefixed, type Row, row } from './model.ts';

const CORE_ADDRESS = Buffer.from([198, 51, 100, 5]);
const IPV6_PEER = Buffer.from('20010db8000000000000000000000001', 'hex');
const [NORMAL, NOT_FUNCTIONING] = [1, 6];
const [CELSIUS, DBM] = [8, 14];
const [MINOR, CRITICAL] = [10, 30];
const [LESS_THAN, GREATER_THAN] = [1, 3];

type Threshold = readonly [severity: number, relation: number, tenths: number];
type Sensor = readonly [name: string, type: number, tenths: Cell, thresholds: readonly Threshold[]];

const hotAbove = (minor: number, critical: number): Threshold[] => [
  [MINOR, GREATER_THAN, minor],
  [CRITICAL, GREATER_THAN, critical],
];
const LIGHT: Threshold[] = [[CRITICAL, LESS_THAN, -184], [MINOR, LESS_THAN, -144], ...hotAbove(5, 35)];

const SENSORS: readonly Sensor[] = [
  ['Inlet', CELSIUS, around(310, 8), hotAbove(450, 550)],
  ['Outlet', CELSIUS, around(680, 8), hotAbove(650, 750)],
  ['Te0/1 Receive Power Sensor', DBM, around(-52, 2), LIGHT],
  ['Te0/2 Receive Power Sensor', DBM, around(-163, 2), LIGHT],
  // No fibre is plugged in, which is no fault.
  ['Te0/3 Receive Power Sensor', DBM, -400, LIGHT],
];
const FIRST_SENSOR = 101;

const cisco = (entry: string, cells: Cells): Cells => columns(`1.3.6.1.4.1.9.${entry}`, cells);

function sensor([Name, type, tenths, thresholds]: Sensor, at: number): Row[] {
  const index = FIRST_SENSOR + at;
  return [
    row(index, prefixed('entPhysical', { Class: 'sensor', Name })),
    row(index, cisco('9.91.1.1.1.1', { 1: type, 2: 9, 3: 1, 4: tenths, 5: NORMAL })), // entSensorValueTable
    ...thresholds.map(
      ([severity, relation, value], place) =>
        row([index, place + 1], cisco('9.91.1.2.1.1', { 2: severity, 3: relation, 4: value })), // entSensorThresholdTable
    ),
  ];
}

export const ROUTER: DemoDevice = {
  name: 'wan-router',
  site: 'factory',
  mibs: ['ENTITY-MIB'],
  version: 2,
  rows: [
    system('Simulated router, Version 17.9', '1.3.6.1.4.1.9.1'),
    ...interfaces(0x80, [
      { name: 'Te0/1', alias: 'To headquarters', megabits: 10_000, traffic: traffic(52e6) },
      { name: 'Te0/2', alias: 'To the warehouse', megabits: 10_000, traffic: traffic(17e6) },
      { name: 'Te0/3', alias: '', megabits: 10_000 },
      { name: 'Et0/4', alias: 'Factory floor', megabits: 10, ...facing(140_000) },
      { name: 'Et0/5', alias: 'Workshop hub', megabits: 10, traffic: traffic(180_000) },
    ]),
    row(1, prefixed('entPhysical', { Class: 'chassis', ModelName: 'Demo router', SerialNum: 'DEMO0005' })),
    ...SENSORS.flatMap(sensor),
    row(1, cisco('9.13.1.4.1', { 2: 'Fan tray', 3: NORMAL })), // ciscoEnvMonFanStatusTable
    row(1, cisco('9.13.1.5.1', { 2: 'PSU 1', 3: NORMAL })), // ciscoEnvMonSupplyStatusTable
    row(2, cisco('9.13.1.5.1', { 2: 'PSU 2', 3: NOT_FUNCTIONING })),
    row(1, cisco('9.48.1.1.1', { 2: 'Processor', 5: 7.3e8, 6: 1.3e9 })), // ciscoMemoryPoolTable
    row(1, cisco('9.109.1.1.1.1', { 8: around(34, 6) })), // cpmCPUTotal5minRev
    row(
      [2, 16, IPV6_PEER],
      cisco('9.187.1.2.5.1', { 3: 6, 4: 2, 11: 65_550, 19: (seconds) => 86_400 + seconds }),
    ), // cbgpPeer2Table
    row([2, 16, IPV6_PEER, 2, 1], cisco('9.187.1.2.8.1', { 1: around(1240, 6), 6: 3 })), // Its prefixes
    row(1, cisco('10.137.1.2.1', { 6: 4, 14: CORE_ADDRESS, 25: 1 })), // ciscoBfdSessTable
    row(1, cisco('10.118.1.3.2.1', { 2: 1 })), // ciiCircTable
    row([1, 1], cisco('10.118.1.6.1.1', { 2: 3, 6: Buffer.from('192000002001', 'hex') })), // ciiISAdjTable
    row([1, 1, 1], cisco('10.118.1.6.3.1', { 3: CORE_ADDRESS })), // ciiISAdjIPAddrTable
  ],
};
