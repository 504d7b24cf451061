/** A Token Ring concentrator. One station has line errors, and one port is wrapped. */
import { parts, scaled, traffic } from './curves.ts';
import { interfaces } from './mib-2.ts';
import { type DemoDevice, mac, prefixed, type Row, row, scalars } from './model.ts';
import { synopticsChassis } from './synoptics-chassis.ts';

const RING = traffic(520_000, { errorsPerSecond: 0.2, wrapsAt: 50 });
const STATIONS = [0xd1, 0xd2, 0xd3];
const ERRORS = { LineErrs: RING.errors, BurstErrs: scaled(RING.errors, 0.25) };
const BACKPLANE = { Ring1or2: 'ring1', RingSpeed: 'speed16M' };

function portRow(port: number): Row {
  const state = port <= STATIONS.length ? 'on' : 'off';
  const cells = { Wrap: state === 'on' ? 'connect' : 'wrap', RelayStatus: state, PhantomStatus: state };
  return row([2, port], prefixed('s3TrPort', cells));
}

function stationRow(station: number, at: number): Row {
  const cells = { EntStatus: 'notBeaconing', EntUna: mac(STATIONS.at(at - 1) ?? 0), ...(at === 1 && ERRORS) };
  return row(mac(station), prefixed('s3TrNode', cells));
}

export const SYNOPTICS_TOKEN_RING: DemoDevice = {
  name: 'synoptics-ring',
  site: 'factory',
  mibs: ['SYNOPTICS-TOKENRING-MIB', 'SYNOPTICS-COMMON-MIB'],
  version: 1,
  rows: [
    ...synopticsChassis(
      '192.0.2.31',
      [
        { model: 'm3512', description: 'Token Ring management module' },
        { model: 'm3502', description: 'Token Ring host module' },
      ],
      'ok',
    ),
    ...interfaces(0x4c, [
      { name: 'Management', megabits: 16, type: 'iso88025TokenRing', traffic: traffic(700) },
    ]),
    row('192.0.2.31', { '1.3.6.1.4.1.45.1.6.10.1.1.2': 1 }), // s5TrTopIfNum
    ...[1, 2].map((slot) => row(slot, prefixed('s3TrCommonBoard', BACKPLANE))),
    ...[1, 2, 3, 4].map(portRow),
    scalars(prefixed('s3TrNmm', { ...BACKPLANE, RingNum: 1, FpuStatus: 'operational' })),
    ...STATIONS.map(stationRow),
    scalars(
      prefixed('s3TrRing', {
        Status: 'notbeaconing',
        OctetsRxOk: RING.octets,
        ...parts(RING.frames, { FrmsRxOk: 1, BcastFrmsRxOk: 0.04 }),
        ...ERRORS,
      }),
    ),
  ],
};
