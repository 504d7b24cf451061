/** Devices on either side of each limit, and what is wrong with them. */
import { counter32, counter64, gauge, hex, oid, timeTicks } from '../../src/simulator/values.ts';
import { EXAMPLE } from '../health/support.ts';

const PART_TYPES = [
  ...['fan', 'power_supply', 'battery', 'physical_disk', 'logical_disk', 'temperature', 'voltage'],
  ...['memory', 'cpu', 'network', 'enclosure', 'load', 'alarm'],
];
const SCALARS = [
  'cpu',
  'memory',
  'onBattery',
  'charge',
  'timeLeft',
  'overall',
  'light',
  'flash',
  'serial',
  'toner',
];
const COLUMNS = ['type', 'state', 'heat', 'path', 'used', 'size', 'lunUsed', 'label'];
const OIDS = Object.fromEntries([
  ...SCALARS.map((name, at) => [name, `${EXAMPLE}.1.${at + 1}`]),
  ...COLUMNS.map((name, at) => [name, `${EXAMPLE}.2.1.${at + 1}`]),
]);

const LLDP_REMOTE = '1.0.8802.1.1.2.1.4.1.1';

export const PROFILE = {
  vendor: 'Example',
  enterprises: [32473],
  objects: OIDS,
  device: { serial: 'serial' },
  readings: [
    { kind: 'cpu', value: 'cpu / 1000' },
    { kind: 'memory', value: 'memory / 1000' },
    { kind: 'on_battery', value: 'onBattery' },
    { kind: 'battery_charge', value: 'charge / 100' },
    { kind: 'battery_time_left', value: 'timeLeft' },
    { kind: 'enclosure_status', value: 'overall' },
    { kind: 'temperature', value: 'heat', limits: { low_degraded: 5, high_degraded: 45, high_critical: 55 } },
    {
      kind: 'optical_receive',
      value: 'light / 10',
      interface: "'eth1'",
      limits: { low_critical: -18, low_degraded: -14, high_degraded: 1, high_critical: 3 },
    },
    { kind: 'filesystem', name: 'path', used: 'used * size * 1000', total: 'size * 1e6' },
    { kind: 'filesystem', name: 'Flash', value: 'flash / 1000' },
    { kind: 'filesystem', name: 'LUN', used: 'lunUsed * 1e9', total: '1e12', storage: 'block_volume' },
    { kind: 'printer_supply', value: 'toner / 100' },
    ...PART_TYPES.map((type) => ({
      kind: `${type}_status`,
      value: 'state',
      name: 'label',
      when: `type == '${type}'`,
    })),
  ],
};

// A value is a number, a text or a simulator's value, or a function from the minute to one of those.
export const becomes = (first, then) => (minute: number) => (minute === 0 ? first : then);
export const perMinute = (count: number) => (minute: number) => counter32((1 + count * minute) % 2 ** 32);
export const under = (entry: string, index: string | number, cells: object) =>
  Object.fromEntries(Object.entries(cells).map(([column, value]) => [`${entry}.${column}.${index}`, value]));
export const own = (cells: object, index = 0) =>
  Object.fromEntries(Object.entries(cells).map(([name, value]) => [`${OIDS[name]}.${index}`, value]));

export const parts = (...all: [type: string, state: unknown][]) =>
  Object.assign({}, ...all.map(([type, state], row) => own({ type, state }, row + 1)));
const heat = (...all: number[]) => Object.assign({}, ...all.map((each, row) => own({ heat: each }, row + 1)));
/** `used` is in thousandths, and `size` in megabytes. */
export const volume = (path: string, used, size = 4000, row = 1) => own({ path, used, size }, row);
export const SERIAL = `${OIDS.serial}.0`;
export const link = (
  oper,
  { admin = 1, alias = 'Uplink', counters = {}, index = 1, name = `eth${index}` } = {},
) => ({
  ...under('1.3.6.1.2.1.2.2.1', index, { 1: index, 2: name, 7: admin, 8: oper, ...counters }),
  ...under('1.3.6.1.2.1.31.1.1.1', index, { 1: name, 18: alias }),
});
/** Each is a count a minute. */
const errors = (received: number, sent: number, packets = 1000) =>
  link(1, {
    counters: {
      11: perMinute(packets),
      14: perMinute(received),
      17: perMinute(packets),
      20: perMinute(sent),
    },
  });
/** A gigabit port that sends this share of its speed. */
export const loaded = (share: number, ifType = 6) => ({
  ...link(1, { counters: { 3: ifType, 5: gauge(1e9) } }),
  '1.3.6.1.2.1.31.1.1.1.10.1': (minute: number) =>
    counter64(BigInt(Math.round((share * 1e9 * 60 * minute) / 8))),
});
export const session = (state, more = {}) =>
  under('1.3.6.1.2.1.15.3.1', '192.0.2.9', { 2: state, 3: 2, ...more });
const stack = (second, ring) => ({
  '1.3.6.1.4.1.9.9.500.1.1.3.0': ring,
  ...under('1.3.6.1.4.1.9.9.500.1.2.1.1', 1000, { 1: 1, 6: 4 }),
  ...under('1.3.6.1.4.1.9.9.500.1.2.1.1', 2000, { 1: 2, 6: second }),
});
const bigIp = (state, sync) => under('1.3.6.1.4.1.3375.2.1.14', 0, { 1.1: sync, 3.1: state });
const bfd = () => under('1.3.6.1.2.1.222.1.2.1', 1, { 11: becomes(4, 2), 22: hex('c0000209') });
export const hubPort = ({ admin = 1, partition = 1, damaged = 0, overall = 2 }) => ({
  '1.3.6.1.2.1.22.1.1.2.0': overall,
  ...under('1.3.6.1.2.1.22.1.3.1.1', '1.4', { 3: admin, 4: partition, 5: 1 }),
  ...under('1.3.6.1.2.1.22.2.3.1.1', '1.4', { 5: perMinute(damaged), 6: perMinute(0) }),
});
export const ups = (source, battery) => ({
  '1.3.6.1.2.1.33.1.2.1.0': battery,
  '1.3.6.1.2.1.33.1.4.1.0': source,
});
export const nortel = (...all: [group: number, name: string, state: number][]) =>
  Object.assign(
    { '1.3.6.1.2.1.1.2.0': oid('1.3.6.1.4.1.45.3.13.1'), '1.3.6.1.4.1.45.1.6.3.1.2.0': 'System 5000' },
    ...all.map(([group, name, state], row) =>
      under('1.3.6.1.4.1.45.1.6.3.3.1.1', `${group}.${row + 1}.0`, { 5: name, 10: state }),
    ),
  );
export const synoptics = (supplies: number, more = {}) => ({
  '1.3.6.1.2.1.1.2.0': oid('1.3.6.1.4.1.45.3.2'),
  ...under('1.3.6.1.4.1.45.1.3.1', 0, { 1: 2, 5: supplies, 6: 1 }),
  ...more,
});

const [UPS_LOAD, SENSOR_STATUS] = ['1.3.6.1.2.1.33.1.4.4.1.5', '1.3.6.1.2.1.99.1.1.1.5'];
const sensor = (name: string, status) => ({
  '1.3.6.1.2.1.47.1.1.1.1.7.1': name,
  ...under('1.3.6.1.2.1.99.1.1.1', 1, { 1: 8, 2: 9, 3: 0, 4: 20, 5: status }),
});
const fddi = (attachment: number) => ({
  '1.3.6.1.4.1.179.2.2.1.1.1.1.3': 3,
  ...under('1.3.6.1.4.1.179.2.2.5.1.1', 3, { 3: 5, 14: attachment }),
});

const BPDU_ERROR = '1.3.6.1.4.1.2636.3.53.1.1.2.1.1.2';
const PSE = '1.3.6.1.2.1.105.1.3.1.1';
const ARUBA_AP = '1.3.6.1.4.1.14823.2.2.1.5.2.1.4.1';
const KEMP = '1.3.6.1.4.1.12196.13';
/** A counter holds whole changes, so only a multiple of 10 comes out exact in the windows of every test. */
const topologyChanges = (anHour: number) => ({
  '1.3.6.1.2.1.17.2.4.0': (minute: number) => counter32(1 + Math.floor((anHour * minute) / 60)),
});
const poe = (state: number, watts: number) => under(PSE, 1, { 2: gauge(100), 3: state, 4: gauge(watts) });
const accessPoint = (state) => under(ARUBA_AP, '0.0.94.0.83.1', { 3: 'hall', 19: state });
const pool = (state) => ({
  ...under(`${KEMP}.1.1`, 1, { 13: 'shop', 14: state }),
  ...under(`${KEMP}.2.1`, 1, { 1: 1, 2: '192.0.2.1', 3: 80, 8: state }),
});

export const [IDLE, ESTABLISHED] = [1, 6];
export const [NORMAL, WARNING, NON_FATAL, FATAL] = [5, 8, 9, 10];

/** Each device's values, and then for each of its alerts "severity, alert, the page's words". */
export const DEVICES: Record<string, [values: object, ...faults: string[]]> = {
  'every part well': [parts(...PART_TYPES.map((type) => [type, 'ok']))],
  'pulled fan': [
    parts(['fan', 'ok'], ['fan', becomes('ok', undefined)]),
    'critical SnmpPartMissing Fan 2 is missing',
  ],
  'disk whose name hides its type': [
    own({ type: 'physical_disk', state: 'degraded', label: 'Bay 3' }, 1),
    'warning SnmpComponentDegraded Disk Bay 3 degraded',
  ],
  restart: [
    { '1.3.6.1.2.1.1.3.0': (minute) => timeTicks(6000 * (minute < 32 ? 1000 + minute : minute - 31)) },
    'warning SnmpDeviceRestarted The device has restarted',
  ],
  'low toner': [own({ toner: 6 })],
  'failed fan': [parts(['fan', 'failed']), 'critical SnmpFanFailed Fan 1 failed'],
  'slow fan': [parts(['fan', 'degraded']), 'warning SnmpComponentDegraded Fan 1 degraded'],
  'only supply failed': [
    parts(['power_supply', 'failed']),
    'critical SnmpPowerSupplyFailed Power supply 1 failed',
  ],
  'second supply fails': [
    parts(['power_supply', 'ok'], ['power_supply', becomes('ok', 'failed')]),
    'critical SnmpPowerSupplyFailed Power supply 2 failed',
  ],
  'second supply never worked': [
    parts(['power_supply', 'ok'], ['power_supply', 'failed']),
    'warning SnmpPowerSupplyFailed Power supply 2 failed, and has not been seen to work',
  ],
  'failed disk in a volume': [
    parts(['physical_disk', 'failed'], ['logical_disk', 'degraded']),
    'critical SnmpDiskFailed Disk 1 failed',
  ],
  'degraded volume': [parts(['logical_disk', 'degraded']), 'warning SnmpComponentDegraded Volume 1 degraded'],
  overload: [parts(['load', 'failed']), 'critical SnmpOverloaded Output 1 is overloaded'],
  'near overload': [
    parts(['load', 'degraded']),
    'warning SnmpNearlyOverloaded Output 1 is nearly overloaded',
  ],
  'UPS at its rating': [{ [`${UPS_LOAD}.1`]: 100 }],
  'UPS over its rating': [
    { [`${UPS_LOAD}.1`]: 101 },
    'critical SnmpOverloaded Output L1 is overloaded (101%)',
  ],
  alarm: [own({ type: 'alarm', state: 'failed', label: 'Leak' }, 1), 'critical SnmpDeviceAlarm Alarm: Leak'],
  'sensor stops': [sensor('Inlet', becomes(1, 3)), 'warning SnmpSensorFailed Inlet gives no reading'],
  'sensor never worked': [sensor('Inlet', 3)],
  'sensor stops with its port': [sensor('Te1/1 Receive Power', becomes(1, 3))],
  'bad voltage': [parts(['voltage', 'failed']), 'critical SnmpComponentFailed Voltage 1 is critical'],
  'device fails alone': [own({ overall: 'failed' }), 'critical SnmpComponentFailed System failed'],
  'device fails with a board': [
    { ...own({ overall: 'failed' }), ...parts(['enclosure', 'failed']) },
    'critical SnmpComponentFailed System 1 failed',
  ],
  'device degraded by its fan': [
    { ...own({ overall: 'degraded' }), ...parts(['fan', 'degraded']) },
    'warning SnmpComponentDegraded Fan 1 degraded',
  ],

  'at its warning limit': [heat(45)],
  cold: [heat(2)],
  'at its critical limit': [
    heat(55),
    'warning SnmpTemperatureWarning Temperature 1 is over its limit of 45 °C (55 °C)',
  ],
  'one sensor hot and one warm': [
    { ...heat(56, 46), ...parts(['temperature', 'failed']), ...own({ overall: 'failed' }) },
    'critical SnmpTemperatureCritical Temperature 1 is over its limit of 55 °C (56 °C)',
  ],
  'critical state of a warm sensor': [
    { ...heat(46), ...parts(['temperature', 'failed'], ['temperature', 'degraded']) },
    'critical SnmpTemperatureCritical Temperature 1 is critical',
  ],
  'light at its low limit': [own({ light: -140 })],
  'weak light': [
    own({ light: -141 }),
    'warning SnmpOpticalPowerOutOfRange eth1 receives less than its limit of -14 dBm (-14.1 dBm)',
  ],
  'faint light': [
    own({ light: -299 }),
    'warning SnmpOpticalPowerOutOfRange eth1 receives less than its limit of -14 dBm (-29.9 dBm)',
  ],
  'no light': [own({ light: -300 })],
  'weak light on a port that is down': [{ ...own({ light: -200 }), ...link(2) }],
  'light at its last high limit': [own({ light: 30 })],
  'strong light': [
    own({ light: 31 }),
    'warning SnmpOpticalPowerOutOfRange eth1 receives more than its limit of 3 dBm (3.1 dBm)',
  ],

  'worn battery': [parts(['battery', 'failed']), 'warning SnmpBatteryFailed Battery 1 failed'],
  'battery that recharges': [{ ...own({ onBattery: becomes(1, 0) }), ...parts(['battery', 'degraded']) }],
  outage: [
    { ...own({ onBattery: 1, charge: 20, timeLeft: 300 }), ...parts(['power_supply', 'failed']) },
    'critical SnmpUpsOnBattery On battery (5 min left)',
  ],
  'outage with little time': [
    own({ onBattery: 1, timeLeft: 299 }),
    'critical SnmpUpsOnBattery On battery (4 min left)',
    'critical SnmpUpsBatteryLow The battery is low',
  ],
  'outage with little charge': [
    own({ onBattery: 1, charge: 19, timeLeft: 0 }),
    'critical SnmpUpsOnBattery On battery',
    'critical SnmpUpsBatteryLow The battery is low (19% left)',
  ],
  'UPS-MIB on battery': [ups(5, 2), 'critical SnmpUpsOnBattery On battery'],
  'UPS-MIB low on mains': [ups(3, 3), 'critical SnmpUpsBatteryLow The battery is low'],

  'disk at its limit': [volume('/srv', 900)],
  'full disk': [volume('/srv', 901), 'warning SnmpDiskAlmostFull /srv is almost full (90.1%)'],
  'full disk mounted twice': [
    { ...volume('/data', 940), ...volume('/mnt/data', 940, 4000, 2) },
    'warning SnmpDiskAlmostFull /data is almost full (94%)',
  ],
  'two full disks of one size': [
    { ...volume('/a', 940), ...volume('/b', 941, 4000, 2) },
    'warning SnmpDiskAlmostFull /a is almost full (94%)',
    'warning SnmpDiskAlmostFull /b is almost full (94.1%)',
  ],
  'small volume that barely grows': [volume('/flash', becomes(950, 959), 3999)],
  'small volume that grows': [
    volume('/flash', becomes(950, 961), 3999),
    'warning SnmpDiskAlmostFull /flash is almost full (96.1%)',
  ],
  'mounted disc': [volume('/media/dvd', 1000, 8000)],
  'unsized and always full': [own({ flash: 1000 })],
  'unsized and fills': [
    own({ flash: becomes(500, 1000) }),
    'warning SnmpDiskAlmostFull Flash is almost full (100%)',
  ],
  'block volume': [own({ lunUsed: becomes(500, 1000) }, 1)],
  'processor under its limit': [own({ cpu: becomes(100, 899) })],
  'busy processor': [own({ cpu: becomes(100, 901) }), 'warning SnmpCpuHigh CPU is busy (90.1%)'],
  'always busy processor': [own({ cpu: 1000 })],
  'memory at its limit': [own({ memory: becomes(100, 950) })],
  'full memory': [own({ memory: becomes(100, 951) }), 'warning SnmpMemoryHigh Memory is almost full (95.1%)'],
  'always full memory': [own({ memory: 990 })],

  'link goes down': [link(becomes(1, 7)), 'warning SnmpLinkDown eth1 (Uplink) is down'],
  'link never up': [link(2)],
  'link shut': [link(becomes(1, 2), { admin: becomes(1, 2) })],
  'link with no description': [link(becomes(1, 2), { alias: '' })],
  'link that its maker described': [link(becomes(1, 2), { alias: 'eth1' })],
  'link that another maker described': [link(becomes(1, 2), { alias: 'Example Series, eth1 Interface' })],
  'link that its owner named': [
    link(becomes(1, 2), { name: 'outside', alias: 'outside' }),
    'warning SnmpLinkDown outside is down',
  ],
  'link loses its transceiver': [link(becomes(1, 6)), 'warning SnmpLinkDown eth1 (Uplink) is down'],
  'LAG goes down': [
    link(becomes(1, 7), { alias: '', counters: { 3: 161 } }),
    'warning SnmpLinkDown eth1 is down',
  ],
  'Cisco LAG goes down': [
    link(becomes(1, 2), { alias: '', name: 'Po10' }),
    'warning SnmpLinkDown Po10 is down',
  ],
  'link at 89%': [loaded(0.89)],
  'link at 92%': [loaded(0.92), 'warning SnmpLinkSaturated eth1 (Uplink) is saturated outbound (92%)'],
  'tunnel at 92%': [loaded(0.92, 131)],
  'adapter far over its speed': [loaded(3)],
  'errors with no count of packets': [
    link(1, { counters: { 10: perMinute(1e6), 14: perMinute(60) } }),
    'warning SnmpLinkErrors eth1 (Uplink) has input errors (1 a second)',
  ],
  'few errors in much traffic, with no count of packets': [
    link(1, { counters: { 10: perMinute(3e8), 14: perMinute(12) } }),
  ],
  'five errors a minute each way': [errors(5, 5)],
  'seven errors a minute': [
    errors(0, 7),
    'warning SnmpLinkErrors eth1 (Uplink) has output errors (0.1 a second)',
  ],
  'errors in 1 of 9,000 packets': [
    errors(60, 120, 540_000),
    'warning SnmpLinkErrors eth1 (Uplink) has input and output errors (3 a second)',
  ],
  'errors in 1 of 11,000 packets': [errors(60, 60, 660_000)],
  'session goes down': [
    session(becomes(ESTABLISHED, IDLE)),
    'warning SnmpBgpSessionDown BGP session with 192.0.2.9 is down',
  ],
  'session down before the first scrape': [
    session(IDLE, { 15: counter32(2) }),
    'warning SnmpBgpSessionDown BGP session with 192.0.2.9 is down',
  ],
  'session never seen established': [session(IDLE)],
  'session never established': [session(IDLE, { 15: counter32(0) })],
  'session stopped': [session(becomes(ESTABLISHED, IDLE), { 3: becomes(2, 1) })],
  'partitioned port': [
    hubPort({ partition: 2, overall: 5 }),
    'warning SnmpPortPartitioned Port 1.4 is partitioned',
  ],
  'disabled port': [hubPort({ admin: 2, partition: 2 })],
  'five damaged frames a minute': [hubPort({ damaged: 5 })],
  'seven damaged frames a minute': [
    hubPort({ damaged: 7 }),
    'warning SnmpHubPortErrors Port 1.4 has damaged frames (0.1 a second)',
  ],

  'Nortel supply warns': [
    nortel([4, 'Supply 1', NORMAL], [4, 'Supply 2', WARNING]),
    'critical SnmpPowerSupplyFailed Supply 2 degraded',
  ],
  'Nortel supply never worked': [
    nortel([4, 'Supply 1', NORMAL], [4, 'Supply 2', FATAL]),
    'critical SnmpPowerSupplyFailed Supply 2 failed',
  ],
  'Nortel fan warns': [nortel([6, 'Fan 1', WARNING]), 'critical SnmpFanFailed Fan 1 degraded'],
  'Nortel board warns': [nortel([3, 'Board 1', WARNING]), 'warning SnmpComponentDegraded Board 1 degraded'],
  'Nortel board errs': [nortel([3, 'Board 1', NON_FATAL]), 'critical SnmpComponentFailed Board 1 degraded'],
  'Nortel sensor errs': [
    nortel([5, 'Temperature', NON_FATAL]),
    'critical SnmpComponentFailed Temperature degraded',
  ],
  'ring beacons for changing reasons': [
    { '1.3.6.1.4.1.45.1.6.7.3.1.1.9.503001': (minute) => 4 + (minute % 3) },
    'critical SnmpRingBeaconing Token Ring 503001 is beaconing',
  ],
  'stack member fails': [
    stack(becomes(4, 11), becomes(1, 2)),
    'critical SnmpStackMemberDown Member 2 of the stack is down: removed',
  ],
  'stack ring breaks': [stack(4, becomes(1, 2)), 'warning SnmpStackRingBroken The ring of the stack is open'],
  'stack that is cabled as a chain': [stack(4, 2)],
  'member of a pair fails': [
    bigIp(becomes(3, 1), 3),
    'critical SnmpHaMemberDown This member of the pair is down: offline',
  ],
  'pair falls out of sync': [
    bigIp(3, becomes(3, 4)),
    'warning SnmpHaOutOfSync This member of the pair is out of sync',
  ],
  'gateway moves': [
    under('1.3.6.1.2.1.68.1.3.1', '1.5', { 3: (minute) => (minute < 30 ? 2 : 3) }),
    'warning SnmpFailover Group 5 on 1 has moved to this router',
  ],
  'port drops out of its LAG': [
    {
      ...link(1),
      ...link(1, { index: 9 }),
      ...under('1.2.840.10006.300.43.1.2.1.1', 1, { 12: 9, 13: becomes(9, 0) }),
    },
    'warning SnmpLagMemberDown eth1 carries no traffic for eth9',
  ],
  'OSPF neighbour is lost, and its BFD session': [
    { ...under('1.3.6.1.2.1.14.10.1', '192.0.2.9.0', { 6: becomes(8, 3) }), ...bfd() },
    'warning SnmpOspfNeighborDown OSPF neighbour 192.0.2.9 is down: init',
  ],
  'BFD session is lost': [bfd(), 'warning SnmpBfdSessionDown BFD session with 192.0.2.9 is down'],
  'IS-IS neighbour is lost': [
    under('1.3.6.1.2.1.138.1.6.1.1', '1.1', {
      2: becomes(3, undefined),
      6: becomes(hex('000000000009'), undefined),
    }),
    'warning SnmpIsisAdjacencyDown IS-IS neighbour 0000.0000.0009 is down',
  ],
  'tunnel fails': [
    under('1.3.6.1.4.1.12356.101.12.2.2.1', 1, { 2: 'branch', 20: becomes(2, 1) }),
    'warning SnmpVpnTunnelDown Tunnel branch is down',
  ],
  'FDDI ring wraps': [fddi(2), 'warning SnmpFddiRingWrapped The FDDI ring is wrapped at station 3'],
  'FDDI station with one attachment': [fddi(1)],
  'SynOptics loses one supply': [
    synoptics(2),
    'critical SnmpPowerSupplyFailed Chassis power has lost its primary supply',
  ],
  'SynOptics board has no power': [
    synoptics(1, under('1.3.6.1.4.1.45.1.3.1.8.1', 2, { 4: 1, 8: 2 })),
    'critical SnmpPowerSupplyFailed Board 2 power failed',
  ],
  'neighbour falls silent': [
    // lldpRemChassisId, and lldpRemSysCapEnabled with the bit of a bridge.
    under(LLDP_REMOTE, '0.7.1', { 5: becomes('dist-2', undefined), 12: ' ' }),
    'warning SnmpNeighborMissing Neighbour dist-2 on Port 7 is no longer heard',
  ],
  'port is error-disabled': [
    { ...link(becomes(1, 2)), [`${BPDU_ERROR}.1`]: becomes(0, 1) },
    'warning SnmpPortErrorDisabled eth1 is error-disabled: bpduError',
  ],
  'tree changes often': [
    topologyChanges(40),
    'warning SnmpSpanningTreeUnstable The spanning tree keeps changing (40 changes an hour)',
  ],
  'tree changes seldom': [topologyChanges(24)],
  'PoE is faulty': [poe(3, 0), 'critical SnmpPoeSupplyFailed PoE supply 1 is faulty'],
  'PoE at 91%': [
    poe(1, 91),
    'warning SnmpPoeBudgetHigh PoE supply 1 has little of its budget left (91% taken)',
  ],
  'PoE at 90%': [poe(1, 90)],
  'access point fails': [accessPoint(becomes(1, 2)), 'warning SnmpAccessPointDown Access point hall is down'],
  'access point never worked': [accessPoint(2)],
  'pool fails': [
    pool(becomes(1, 2)),
    'critical SnmpVirtualServerDown Virtual server shop is down',
    'warning SnmpPoolMemberDown Pool member 192.0.2.1:80 in shop is down',
  ],
  'pool never worked': [pool(2)],
};

/** The value of each column on a device that is well. */
const WELL = {
  [`${LLDP_REMOTE}.5`]: 'dist-2',
  ...{ [OIDS.state]: 'ok', [OIDS.overall]: 'ok', [OIDS.heat]: 20, [OIDS.light]: -50, [OIDS.onBattery]: 0 },
  ...{ [OIDS.used]: 100, [OIDS.flash]: 100, [OIDS.cpu]: 100, [OIDS.memory]: 100 },
  ...{ [UPS_LOAD]: 50, [SENSOR_STATUS]: 1 },
  ...{ [BPDU_ERROR]: 0, [`${PSE}.3`]: 1, [`${PSE}.4`]: 0, [`${ARUBA_AP}.19`]: 1 },
  ...{ [`${KEMP}.1.1.14`]: 1, [`${KEMP}.2.1.8`]: 1 },
  '1.3.6.1.2.1.2.2.1.8': 1,
  '1.3.6.1.2.1.15.3.1.2': ESTABLISHED,
  '1.2.840.10006.300.43.1.2.1.1.13': 9,
  '1.3.6.1.2.1.14.10.1.6': 8,
  '1.3.6.1.2.1.138.1.6.1.1.2': 3,
  '1.3.6.1.2.1.138.1.6.1.1.6': hex('000000000009'),
  '1.3.6.1.2.1.222.1.2.1.11': 4,
  '1.3.6.1.4.1.9.9.500.1.1.3': 1,
  '1.3.6.1.4.1.9.9.500.1.2.1.1.6': 4,
  '1.3.6.1.4.1.3375.2.1.14': 3,
  '1.3.6.1.4.1.12356.101.12.2.2.1.20': 2,
  '1.3.6.1.2.1.22.1.1.2': 2,
  '1.3.6.1.2.1.22.1.3.1.1.4': 1,
  '1.3.6.1.2.1.33.1.2.1': 2,
  '1.3.6.1.2.1.33.1.4.1': 3,
  '1.3.6.1.4.1.45.1.3.1.5': 1,
  '1.3.6.1.4.1.45.1.3.1.8.1.8': 1,
  '1.3.6.1.4.1.45.1.6.3.3.1.1.10': NORMAL,
  '1.3.6.1.4.1.45.1.6.7.3.1.1.9': 1,
  '1.3.6.1.4.1.179.2.2.5.1.1.3': 12,
};

/** The same device once it has been mended, at which time its counters stop. */
export function mended(values: object, minute: number) {
  const entries = Object.entries(values).map(([key, value]) => {
    const [, well] = Object.entries(WELL).find(([column]) => key.startsWith(`${column}.`)) ?? [];
    const isCounter = typeof value === 'function' && value(minute)?.type?.startsWith('counter');
    return [key, well ?? (isCounter ? value(minute) : value)];
  });
  return Object.fromEntries(entries);
}

export const FAULTS = Object.entries(DEVICES).flatMap(([instance, [, ...faults]]) =>
  faults.map((fault) => {
    const [, severity, alertname, text] = /^(\w+) (\w+) (.*)$/.exec(fault);
    return { instance, severity, alertname, text };
  }),
);
