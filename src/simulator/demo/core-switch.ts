/** A modern routing switch. One link has errors, one is down, and so is one BGP session. */
import { around, counting, scaled, traffic, uptimeTicks } from './curves.ts';
import { facing, interfaces, lag, type Port, system, vrrp } from './mib-2.ts';
import { type Cells, type Curve, type DemoDevice, prefixed, type Row, row, scalars } from './model.ts';

const PORTS: readonly Port[] = [
  { name: 'eth1', alias: 'Transit A', megabits: 1000, traffic: traffic(30e6, { wrapsAt: 45 }) },
  { name: 'eth2', alias: 'Transit B', megabits: 1000 },
  { name: 'eth3', alias: 'Access stack', megabits: 1000, traffic: traffic(12e6) },
  { name: 'eth4', alias: 'File server', megabits: 10_000, traffic: traffic(21e6) },
  { name: 'eth5', alias: 'Workshop', megabits: 100, traffic: traffic(9e5, { errorsPerSecond: 2 }) },
  { name: 'eth6', alias: 'UPS', megabits: 100, ...facing(300) },
  { name: 'eth7', alias: 'Firewall', megabits: 1000, ...facing(14e6) },
  { name: 'eth8', alias: 'Warehouse', megabits: 1000, traffic: traffic(38e6) },
  { name: 'eth9', alias: 'Warehouse', megabits: 1000, traffic: traffic(33e6) },
  { name: 'eth10', alias: 'Factory circuit', megabits: 10_000, ...facing(52e6) },
  { name: 'eth11', alias: 'Load balancer', megabits: 1000, traffic: traffic(9e6) },
  { name: 'eth12', alias: 'Wi-Fi', megabits: 1000, traffic: traffic(26e6) },
];
const VIRTUAL: readonly Port[] = [
  { name: 'po1', alias: 'Warehouse', megabits: 2000, type: 'ieee8023adLag', traffic: traffic(71e6) },
  { name: 'vlan10', alias: 'Hosts', megabits: 10_000, type: 'l3ipvlan', traffic: traffic(4e6) },
];

function linkRow({ traffic }: Port, at: number): Row {
  return row(at + 1, {
    dot3StatsFCSErrors: traffic?.errors ?? 0,
    dot3HCStatsFCSErrors: traffic?.errors ?? 0,
    dot3StatsDuplexStatus: traffic ? 'fullDuplex' : 'unknown',
    dot3PauseOperMode: 'disabled',
    lldpStatsRxPortFramesTotal: counting(at === 2 || at === 3 ? 1 / 30 : 0),
  });
}

function sensor(index: number, name: string, type: string, value: Curve | number, more: Cells = {}): Row {
  const reading = { Type: type, Scale: 'units', Precision: 0, Value: value, OperStatus: 'ok', ...more };
  return row(index, {
    entPhysicalName: name,
    entPhysicalDescr: `${name} sensor`,
    entPhysicalClass: 'sensor',
    ...prefixed('entPhySensor', reading),
  });
}

function peer(address: string, system: number, up: boolean): Row {
  const messages = up ? counting(0.9) : () => 52_000;
  const cells = {
    State: up ? 'established' : 'active',
    AdminStatus: 'start',
    RemoteAs: system,
    InTotalMessages: messages,
    InUpdates: scaled(messages, 0.95),
    OutTotalMessages: scaled(messages, 0.05),
    OutUpdates: 12,
    LastError: Buffer.from([up ? 0 : 4, 0]),
    FsmEstablishedTransitions: up ? 1 : 3,
    FsmEstablishedTime: (seconds: number) => (up ? uptimeTicks(seconds) / 100 - 90 : 1800 + seconds),
  };
  return row(address, prefixed('bgpPeer', cells));
}

export const CORE_SWITCH: DemoDevice = {
  name: 'core-switch',
  site: 'headquarters',
  mibs: ['EtherLike-MIB', 'ENTITY-MIB', 'ENTITY-SENSOR-MIB', 'LLDP-MIB', 'BGP4-MIB'],
  version: 2,
  rows: [
    // RFC 5612 keeps this enterprise number for examples.
    system('Simulated routing switch', '1.3.6.1.4.1.32473.1'),
    ...interfaces(0x10, [...PORTS, ...VIRTUAL]),
    ...lag(13, [8, 9]),
    ...vrrp(14, 'master'),
    ...PORTS.map(linkRow),
    sensor(101, 'Inlet', 'celsius', around(245, 10), { Precision: 1 }),
    sensor(102, 'Switch chip', 'celsius', around(580, 25), { Precision: 1 }),
    sensor(201, 'Fan 1', 'rpm', around(7200, 150)),
    sensor(301, '12 V rail', 'voltsDC', around(12_040, 30), { Scale: 'milli' }),
    sensor(302, 'Supply current', 'amperes', around(7100, 300), { Scale: 'milli' }),
    sensor(303, 'Supply power', 'watts', around(85, 4)),
    scalars({ lldpStatsRemTablesInserts: 3, lldpStatsRemTablesDeletes: 1 }),
    scalars({ bgpLocalAs: 64_496, bgpIdentifier: '192.0.2.1' }),
    peer('198.51.100.1', 64_500, true),
    peer('203.0.113.1', 64_501, false),
  ],
  traps: [{ name: 'linkDown', rows: [row(2, { ifIndex: 2, ifAdminStatus: 'up', ifOperStatus: 'down' })] }],
};
