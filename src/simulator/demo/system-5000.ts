/** A System 5000 hub with an Ethernet and a Token Ring board. A power supply warns, and a port is cut off. */
import { counting, parts, scaled, type Traffic, totalOf, traffic } from './curves.ts';
import { interfaces, system } from './mib-2.ts';
import { type DemoDevice, mac, prefixed, type Row, row } from './model.ts';
import { nortelChassis } from './nortel-chassis.ts';

const CUT_OFF = traffic(0);
const ETHERNET_PORTS = [
  traffic(240_000, { wrapsAt: 55 }),
  traffic(61_000),
  traffic(18_000, { errorsPerSecond: 0.4 }),
  CUT_OFF,
];
const SEGMENT = totalOf(ETHERNET_PORTS);
const RING = traffic(430_000, { errorsPerSecond: 0.1 });
const STATIONS = [0xf1, 0xf2];
const FRAME_SIZES = { '18to63': 0.3, '64to127': 0.25, '128to255': 0.1, '256to511': 0.1, '1024to2047': 0.25 };

/** As SrcIndx: the ports of board 2, Ethernet segment 1, and the first frame processor of board 3. */
const [BOARD_2_PORTS, SEGMENT_1, RING_MONITOR] = [202_000, 802_001, 503_001];

function ethernetCounters(source: number, { octets, frames, errors }: Traffic, AutoPartitions: number): Row {
  const kinds = parts(frames, { GoodFrms: 1, BcastFrms: 0.03, McastFrms: 0.02, Colls: 0.015 });
  return row(
    source,
    prefixed('s5EnBStat', { ...kinds, GoodOctets: octets, FcsErrors: errors, AutoPartitions }),
  );
}

function ethernetPortRows(load: Traffic, at: number): Row[] {
  const [port, isCutOff] = [at + 1, load === CUT_OFF];
  const state = { PartStatus: isCutOff ? 'autoPartition' : 'enabled', LinkStatus: 'on', JabberStatus: 'ok' };
  return [
    row([2, port], prefixed('s5EnPort', state)),
    ethernetCounters(BOARD_2_PORTS + port, load, isCutOff ? 5 : 0),
    row(
      BOARD_2_PORTS + port,
      prefixed('s5EnPStat', { LastSourceAddr: mac(0xe4 + port), LinkStatusChngs: 1 }),
    ),
  ];
}

function stationRows(station: number, at: number): Row[] {
  const errors = at === 0 ? RING.errors : 0;
  const state = { StationStatus: 'active', LastNaun: mac(STATIONS.at(at - 1) ?? 0), Insertions: 1 };
  const port = { WrapStatus: 'connect', InsrtStatus: 'inserted', PhanStatus: 'phantom', Class: 'lobe' };
  return [
    row([3, at + 1], {
      ...prefixed('s5TrPort', port),
      ...prefixed('s5TrPortFpuStats', parts(RING.octets, { TxOctets: 0.5, RxOctets: 0.5 })),
      ...prefixed('s5TrPortFpuStats', parts(RING.frames, { TxPkts: 0.5, RxPkts: 0.5 })),
    }),
    row(
      [RING_MONITOR, 3, at + 1],
      prefixed('s5TrPortInfo', { ...state, Addr: mac(station), LineErrs: errors }),
    ),
    row([RING_MONITOR, mac(station)], prefixed('s5TrStaInfo', { ...state, InLineErrs: errors })),
  ];
}

function ringRow(): Row {
  const sizes = Object.entries(FRAME_SIZES).map(([size, part]) => [
    `${size}Octets`,
    scaled(RING.frames, part),
  ]);
  return row(RING_MONITOR, {
    ...prefixed('s5TrBStat', parts(RING.octets, { TtlOctets: 1, LlcOctets: 1 })),
    ...prefixed(
      's5TrBStat',
      parts(RING.frames, { TtlFrms: 1, TtlGoodFrms: 1, LlcFrms: 1, LlcUcastFrms: 0.96 }),
    ),
    ...prefixed('s5TrBStat', { LlcNonUcastFrms: scaled(RING.frames, 0.04), TtlBadFrms: RING.errors }),
    ...prefixed('s5TrFStatLlcFrms', Object.fromEntries(sizes)),
    ...prefixed('s5TrEStat', { LineErrs: RING.errors, SoftErrFrms: RING.errors }),
    ...prefixed('s5TrRingInfo', {
      RingNum: 2,
      RingState: 'normalOperation',
      ActiveStations: STATIONS.length,
    }),
    ...prefixed('s5TrRingInfo', { ActiveMonitor: mac(0xf1), RingPollEvents: counting(1 / 7), BeaconTime: 0 }),
  });
}

export const SYSTEM_5000: DemoDevice = {
  name: 'system-5000',
  site: 'warehouse',
  mibs: ['S5-CHASSIS-MIB', 'S5-ETHERNET-COMMON-MIB', 'S5-TOKENRING-COMMON-MIB', 'S5-TOKENRING-MIB'],
  version: 1,
  rows: [
    system('Simulated System 5000 hub', '1.3.6.1.4.1.45.3'),
    ...interfaces(0x58, [{ name: 'Management', megabits: 10, traffic: traffic(800) }]),
    ...nortelChassis(
      'System 5000 chassis',
      ['Management module', 'Ethernet host module', 'Token Ring host module'],
      { 'Supply 1': 'normal', 'Supply 2': 'warning' },
      { 'Fan tray': 'normal' },
    ),
    row([2, 1], prefixed('s5ChasAtt', { DfltAtt: 0, CurAtt: 1 })),
    row([3, 1], prefixed('s5ChasAtt', { DfltAtt: 0, CurAtt: -2 })),
    ...ETHERNET_PORTS.flatMap(ethernetPortRows),
    ethernetCounters(SEGMENT_1, SEGMENT, 5),
    row(SEGMENT_1, { s5EnSStatSegColls: scaled(SEGMENT.frames, 0.008), s5EnSStatSegRate: 'bps10m' }),
    row([3, 1], prefixed('s5TrAtt', { CurSpeed: 's16Mbit', Fault: 'nofault' })),
    ...STATIONS.flatMap(stationRows),
    ringRow(),
  ],
};
