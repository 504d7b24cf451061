/** An Ethernet concentrator. Its fan has failed, it has cut off one port, and another has errors. */
import { counting, parts, scaled, type Traffic, totalOf, traffic } from './curves.ts';
import { interfaces } from './mib-2.ts';
import { type Cells, type DemoDevice, mac, prefixed, type Row, row, scalars } from './model.ts';
import { synopticsChassis } from './synoptics-chassis.ts';

const CUT_OFF = traffic(0);
const PORTS_BY_SLOT = new Map([
  [2, [traffic(210_000, { wrapsAt: 75 }), traffic(56_000), traffic(12_000), CUT_OFF]],
  [3, [traffic(88_000), traffic(31_000, { errorsPerSecond: 0.8 }), traffic(7000), traffic(2500)]],
]);
const HOST_BOARD = { model: 'm3308', description: '10BASE-T host module' };
const MANAGEMENT = traffic(900);
const PAIRS = [
  { from: mac(0xb1), to: mac(0xb2), load: traffic(150_000, { wrapsAt: 90 }) },
  { from: mac(0xb2), to: mac(0xb1), load: traffic(40_000) },
];

const SIZES = { '64to127': 0.48, '128to255': 0.1, '256to511': 0.08, '512to1023': 0.1, '1024to1518': 0.24 };
const FRAMINGS = { EthernetFrames: 0.62, '8023Frames': 0.38 };
const PROTOCOLS = { IpFrames: 0.6, IpxFrames: 0.3, NetBiosFrames: 0.08, ArpFrames: 0.02 };

/** The concentrator, its boards and its ports all have these. */
function counters(level: 'Conc' | 'Board' | 'Port', { frames, octets, errors }: Traffic): Cells {
  const kinds = parts(frames, { FrmsRxOk: 1, McastFrmsRxOk: 0.02, BcastFrmsRxOk: 0.03, Colls: 0.02 });
  return {
    ...prefixed(`s3Enet${level}`, { ...kinds, OctetsRxOk: octets, FcsErrors: errors, ShortEvents: 0 }),
    ...prefixed(`s3EnetFrSize${level}`, parts(frames, SIZES)),
    ...prefixed(`s3EnetProto${level}`, parts(frames, { ...FRAMINGS, ...PROTOCOLS })),
  };
}

function boardRows([slot, ports]: [number, Traffic[]]): Row[] {
  const portRows = ports.map((load, at) =>
    row([slot, at + 1], {
      ...counters('Port', load),
      ...prefixed('s3EnetPort', {
        LinkStatus: 'on',
        PartStatus: load === CUT_OFF ? 'autoPartition' : 'enabled',
        JabberStatus: 'ok',
        AutoPartitions: load === CUT_OFF ? 4 : 0,
        Type: 'tenBaseT',
        LastSrcAddr: mac(0x90 + slot * 16 + at + 1),
      }),
    }),
  );
  const state = prefixed('s3EnetBoard', { Status: 'ok', PartStatus: 'enabled', PsStatus: 'ok', UpStamp: 0 });
  return [row(slot, { ...counters('Board', totalOf(ports)), ...state }), ...portRows];
}

function stationRows(port: number, addressType: string, address: Buffer): Row[] {
  const station = mac(0xb0 + port);
  const place = { SlotIndex: 2, PortIndex: port };
  return [
    row([2, port, station], { s3EnetShowNodesStatus: 'active' }),
    row(station, prefixed('s3EnetFindNodes', place)),
    row(
      port,
      prefixed('s3EnetHost', { ...place, NetAddr: address, AddrType: addressType, MacAddress: station }),
    ),
  ];
}

function trafficPage(seconds: number): Buffer {
  const records = PAIRS.map(({ from, to, load }) => {
    const record = Buffer.concat([from, to], 20);
    record.writeUInt32BE(load.frames(seconds) >>> 0, 12);
    record.writeUInt32BE(load.octets(seconds) >>> 0, 16);
    return record;
  });
  return Buffer.concat(records);
}

export const SYNOPTICS_ETHERNET: DemoDevice = {
  name: 'synoptics-ethernet',
  site: 'factory',
  mibs: ['SYNOPTICS-ETHERNET-MIB', 'SYNOPTICS-COMMON-MIB', 'SYNOPTICS-IEEE8023-MIB', 'SYNOPTICS-TRAP-MIB'],
  version: 1,
  furtherModules: ['synoptics_ethernet_nodes', 'synoptics_traffic_pages'],
  rows: [
    ...synopticsChassis(
      '192.0.2.30',
      [{ model: 'm3313', description: 'Ethernet management module' }, HOST_BOARD, HOST_BOARD],
      'fail',
    ),
    ...interfaces(0x48, [{ name: 'Management', megabits: 10, traffic: MANAGEMENT }]),
    scalars({
      ...counters('Conc', totalOf([...PORTS_BY_SLOT.values()].flat())),
      s3EnetConcEnetChan: 'enetA',
    }),
    ...[...PORTS_BY_SLOT].flatMap(boardRows),
    row(1, {
      ...prefixed('s3EnetThresh', { Object: 'port', Slot: 3, Port: 2, Type: 'crcPkts', Action: 'sendTrap' }),
      ...prefixed('s3EnetThresh', { Condition: 'overRate', SetValue: 1, ExceedCount: counting(0.002) }),
    }),
    row(1, {
      ...prefixed('ieee8023', parts(MANAGEMENT.frames, { FrmsRxOk: 1, FrmsTxOk: 0.6, SingleCollFrms: 0.01 })),
      ...prefixed('ieee8023', parts(MANAGEMENT.octets, { OctetsRxOk: 1, OctetsTxOk: 0.6 })),
      ...prefixed('ieee8023', { MacSubLayerStatus: 'enabled', TxStatus: 'enabled', MacAddress: mac(0x48) }),
    }),
    row([1, 1], { ieee8023Collisions: scaled(MANAGEMENT.frames, 0.01) }),
    ...stationRows(1, 'ip', Buffer.from([192, 0, 2, 77])),
    ...stationRows(2, 'ipx', Buffer.concat([Buffer.from([0, 0, 0xca, 0xfe]), mac(0xb2)])),
    row([3, 1, '192.0.2.31'], { s3EnetTopNmmChassisType: 'm3000' }),
    ...PAIRS.flatMap(({ from, to, load }) => [
      row([from, to], { s3EnetSdTrafFrames: load.frames, s3EnetSdTrafBytes: load.octets }),
      row([to, from], { s3EnetDsTrafFrames: load.frames, s3EnetDsTrafBytes: load.octets }),
    ]),
    row(1, { s3EnetTrafPageEntries: trafficPage }),
  ],
  traps: [
    { name: 'chassisFanFailure', rows: [scalars({ s3ChassisFanStatus: 'fail' })] },
    {
      name: 'portAutoPartition',
      rows: [row([2, 4], { s3EnetPortPartStatus: 'autoPartition', s3EnetPortJabberStatus: 'ok' })],
    },
  ],
};
