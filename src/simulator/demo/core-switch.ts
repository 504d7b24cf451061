/** A modern routing switch. One link has errors, one is down, and so is one BGP session. */
import { around, counting, scaled, traffic, uptimeTicks } from './curves.ts';
import { interfaces, type Port, system } from './mib-2.ts';
import { type Cells, type Curve, type DemoDevice, mac, prefixed, type Row, row, scalars } from './model.ts';

const PORTS: readonly Port[] = [
  { name: 'eth1', alias: 'Transit A', megabits: 1000, traffic: traffic(30e6, { wrapsAt: 45 }) },
  { name: 'eth2', alias: 'Transit B', megabits: 1000 },
  { name: 'eth3', alias: 'Access stack', megabits: 1000, traffic: traffic(12e6) },
  { name: 'eth4', alias: 'File server', megabits: 10_000, traffic: traffic(21e6) },
  { name: 'eth5', alias: 'Workshop', megabits: 100, traffic: traffic(9e5, { errorsPerSecond: 2 }) },
  { name: 'eth6', alias: 'Printer', megabits: 100, traffic: traffic(8000) },
];

function linkRow({ name, traffic }: Port, at: number): Row {
  return row(at + 1, {
    dot3StatsFCSErrors: traffic?.errors ?? 0,
    dot3HCStatsFCSErrors: traffic?.errors ?? 0,
    dot3StatsDuplexStatus: traffic ? 'fullDuplex' : 'unknown',
    dot3PauseOperMode: 'disabled',
    lldpLocPortIdSubtype: 'interfaceName',
    lldpLocPortId: name,
    lldpLocPortDesc: name,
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

function neighbour(port: number, name: string, station: number, remotePort: string): Row {
  const cells = {
    ChassisIdSubtype: 'macAddress',
    ChassisId: mac(station),
    PortIdSubtype: 'interfaceName',
    PortId: remotePort,
    PortDesc: remotePort,
    SysName: name,
  };
  return row([4200 + port, port, 1], prefixed('lldpRem', cells));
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
    ...interfaces(0x10, PORTS),
    ...PORTS.map(linkRow),
    sensor(101, 'Inlet', 'celsius', around(245, 10), { Precision: 1 }),
    sensor(102, 'Switch chip', 'celsius', around(580, 25), { Precision: 1 }),
    sensor(201, 'Fan 1', 'rpm', around(7200, 150)),
    sensor(301, '12 V rail', 'voltsDC', around(12_040, 30), { Scale: 'milli' }),
    sensor(302, 'Supply current', 'amperes', around(7100, 300), { Scale: 'milli' }),
    sensor(303, 'Supply power', 'watts', around(85, 4)),
    scalars({ lldpLocChassisIdSubtype: 'macAddress', lldpLocChassisId: mac(0x10) }),
    scalars({ lldpLocSysName: 'core-switch', lldpStatsRemTablesInserts: 3, lldpStatsRemTablesDeletes: 1 }),
    neighbour(3, 'access-stack', 0x20, 'Port 1'),
    neighbour(4, 'file-server', 0x30, 'eth0'),
    scalars({ bgpLocalAs: 64_496, bgpIdentifier: '192.0.2.1' }),
    peer('198.51.100.1', 64_500, true),
    peer('203.0.113.1', 64_501, false),
  ],
  traps: [{ name: 'linkDown', rows: [row(2, { ifIndex: 2, ifAdminStatus: 'up', ifOperStatus: 'down' })] }],
};
