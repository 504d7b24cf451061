/** A router with Cisco's objects. One power supply has failed, its outlet is hot, and one fibre is dirty. */
import { around, traffic } from './curves.ts';
import { interfaces, system } from './mib-2.ts';
import { type Cell, type DemoDevice, prefixed, row } from './model.ts';

const CISCO_MGMT = '1.3.6.1.4.1.9.9';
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

function cells(entry: string, index: number | string, columns: Record<number, Cell>): [string, Cell][] {
  return Object.entries(columns).map(([column, cell]) => [`${CISCO_MGMT}.${entry}.${column}.${index}`, cell]);
}

function sensor([, type, tenths, thresholds]: Sensor, at: number): [string, Cell][] {
  const index = FIRST_SENSOR + at;
  return [
    ...cells('91.1.1.1.1', index, { 1: type, 2: 9, 3: 1, 4: tenths, 5: NORMAL }), // entSensorValueTable
    ...thresholds.flatMap(
      ([severity, relation, value], place) =>
        cells('91.1.2.1.1', `${index}.${place + 1}`, { 2: severity, 3: relation, 4: value }), // entSensorThresholdTable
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
    ]),
    row(1, prefixed('entPhysical', { Class: 'chassis', ModelName: 'Demo router', SerialNum: 'DEMO0005' })),
    ...SENSORS.map(([Name], at) =>
      row(FIRST_SENSOR + at, prefixed('entPhysical', { Class: 'sensor', Name })),
    ),
  ],
  byOid: Object.fromEntries([
    ...SENSORS.flatMap(sensor),
    ...cells('13.1.4.1', 1, { 2: 'Fan tray', 3: NORMAL }), // ciscoEnvMonFanStatusTable
    ...cells('13.1.5.1', 1, { 2: 'PSU 1', 3: NORMAL }), // ciscoEnvMonSupplyStatusTable
    ...cells('13.1.5.1', 2, { 2: 'PSU 2', 3: NOT_FUNCTIONING }),
    ...cells('48.1.1.1', 1, { 2: 'Processor', 5: 7.3e8, 6: 1.3e9 }), // ciscoMemoryPoolTable
    ...cells('109.1.1.1.1', 1, { 8: around(34, 6) }), // cpmCPUTotal5minRev
  ]),
};
