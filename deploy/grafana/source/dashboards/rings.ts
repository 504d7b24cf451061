import { faultFigure } from '../faults.ts';
import type { Page } from '../layout.ts';
import { BITS, COUNT, ERRORS, EVENTS, FAULTS, type Look, PACKETS, WARNINGS, wordsIn } from '../looks.ts';
import { figure, graph, topGraph } from '../panels.ts';
import {
  bits,
  firstOf,
  joinLabels,
  perDevice,
  rate,
  rise,
  series,
  state,
  total,
  withLabel,
} from '../promql.ts';
import { table } from '../table.ts';

const RING = '{{instance}} {{ring}}';
const ADAPTER = '{{instance}} {{ifDescr}}';

/** Each System 5000 source stays apart, since two of them may watch the same ring. */
function byRing(synoptics: string, system5000: string, ...labels: string[]): string {
  const source = joinLabels(system5000, 'ring', ' ', ['src_kind', 'src_board', 'src_index']);
  return perDevice('max', `${withLabel(synoptics, 'ring', 'ring')} or ${source}`, 'ring', ...labels);
}

function byStation(synoptics: string, system5000: string, ...labels: string[]): string {
  const stations = firstOf(
    joinLabels(synoptics, 'station', '', ['s3TrNodeEntMacAddress']),
    joinLabels(system5000, 'station', '', ['s5TrStaInfoAddr']),
  );
  return perDevice('max', stations, 'station', ...labels);
}

function byPort(synoptics: string, system5000: string): string {
  return firstOf(
    joinLabels(synoptics, 'port', '.', ['s3TrPortBoardIndex', 's3TrPortIndex']),
    joinLabels(system5000, 'port', '.', ['s5TrPortBrdIndx', 's5TrPortIndx']),
  );
}

/** Gives the text of either MIB's object under one label. */
const textAs = (label: string, metric: string): string => joinLabels(state(metric), label, '', [metric]);

const IS_BEACONING = byRing(
  series('s3TrRingStatus', 's3TrRingStatus="beaconing"'),
  series('s5TrRingInfoRingState', 's5TrRingInfoRingState=~"beacon.*"'),
);
const RING_BITS = byRing(bits('s3TrRingOctetsRxOk'), bits('s5TrBStatTtlOctets'));
const IS_WRAPPED = perDevice(
  'max',
  byPort(
    series('s3TrPortWrap', 's3TrPortWrap="wrap"'),
    series('s5TrPortWrapStatus', 's5TrPortWrapStatus=~"wrap|.*Wrap"'),
  ),
  'port',
);
const SOFT_ERRORS = {
  line: ['LineErrs', 'LineErrs'],
  burst: ['BurstErrs', 'BurstErrs'],
  'lost frame': ['LostFrames', 'LostFrameErrs'],
  congestion: ['RcvCongestErrs', 'CongestionErrs'],
  token: ['TokenErrs', 'TokenErrs'],
};
const SIZES = [
  '18to63',
  '64to127',
  '128to255',
  '256to511',
  '512to1023',
  '1024to2047',
  '2048to4095',
  '4096to8191',
  '8192to18000',
  'GreaterThan18000',
];
/** FDDI's defaults raise an alarm at an error rate of 1e-8, and cut the link at 1e-7. */
const ERROR_EXPONENT: Look = {
  unit: 'prefix:1e-',
  decimals: 0,
  colours: ['red', [8, 'orange'], [9, 'green']],
};

const rings = table('Token Rings', {
  keys: { ring: 'Source' },
  columns: {
    State: { query: IS_BEACONING, words: { 0: ['No beacon', 'green'], 1: ['Beaconing', 'red'] } },
    Beacons: { query: byRing(rise('s3TrRingBeaconCnt'), rise('s5TrRingInfoBeaconEvents')), ...WARNINGS },
    Traffic: { query: RING_BITS, ...BITS },
  },
  highestFirst: 'State',
}).description('A System 5000 source is a kind, a board and an index. Beacons are those of the time range.');

const ports = table('Token Ring ports', {
  keys: { port: 'Board.port' },
  columns: {
    State: { query: IS_WRAPPED, words: { 0: ['Not wrapped', 'green'], 1: ['Wrapped', 'orange'] } },
    Phantom: {
      query: byPort(textAs('phantom', 's3TrPortPhantomStatus'), textAs('phantom', 's5TrPortPhanStatus')),
      label: 'phantom',
    },
  },
  highestFirst: 'State',
}).description('A wrapped port is cut off from the ring. Phantom current shows that a station asks to join.');

const stations = table('Token Ring stations', {
  keys: { station: 'Station' },
  columns: {
    'Upstream neighbour': {
      query: byStation(
        textAs('upstream', 's3TrNodeEntUna'),
        textAs('upstream', 's5TrStaInfoLastNaun'),
        'upstream',
      ),
      label: 'upstream',
    },
    Beacons: { query: byStation(rise('s3TrNodeBeaconCnt'), rise('s5TrStaInfoInBeaconErrs')), ...WARNINGS },
    'Line errors': { query: byStation(rate('s3TrNodeLineErrs'), rate('s5TrStaInfoInLineErrs')), ...ERRORS },
    'Burst errors': {
      query: byStation(rate('s3TrNodeBurstErrs'), rate('s5TrStaInfoInBurstErrs')),
      ...ERRORS,
    },
  },
  highestFirst: 'Line errors',
}).description('The fault lies between the station that reports it and its upstream neighbour.');

const fddi = table('FDDI adapters', {
  keys: { fddiStatsIndex: '', ifDescr: 'Adapter' },
  columns: {
    State: {
      query: series('fddiSMTCFState'),
      label: 'state',
      ...wordsIn({ green: 'through', orange: 'wrapped|local', red: 'isolated' }),
    },
    Attachment: { query: series('fddiATTACHMENTClass_info'), label: 'fddiATTACHMENTClass' },
    'Port 1 error rate': { query: series('fddiPORT1LerEstimate'), ...ERROR_EXPONENT },
    'Port 2 error rate': { query: series('fddiPORT2LerEstimate'), ...ERROR_EXPONENT },
    'Ring starts': { query: rise('fddiSMTRingUps'), ...WARNINGS },
    'Upstream neighbour': { query: series('fddiMACUpstreamNbr'), label: 'fddiMACUpstreamNbr' },
    'Downstream neighbour': { query: series('fddiMACDownstreamNbr'), label: 'fddiMACDownstreamNbr' },
  },
  highestFirst: 'State',
})
  .description('A single attachment is wrapped in normal operation. Ring starts are those of the time range.')
  .height(6);

const softErrors = Object.entries(SOFT_ERRORS).map(([kind, [synoptics, system5000]]) => [
  `${RING} ${kind}`,
  byRing(rate(`s3TrRing${synoptics}`), rate(`s5TrEStat${system5000}`)),
]);
const frameSizes = SIZES.map((size) => [
  `{{instance}} {{s5TrFStatSrcIndx}} ${size.replace('to', '-').replace('GreaterThan', 'over ')} bytes`,
  rate(`s5TrFStatLlcFrms${size}Octets`),
]);

export const RINGS: Page = {
  name: 'rings',
  title: 'Token Ring and FDDI',
  description: 'Beacons, wraps, stations and traffic of rings',
  subject: 'Device',
  metrics: [
    's3TrRingStatus',
    's5TrRingInfoRingState',
    's5TrPortWrapStatus',
    'tokStatsLineErrors',
    'fddiSMTCFState',
  ],
  sections: {
    Trouble: [
      [
        faultFigure('Token Rings beaconing', 'ring_beaconing', FAULTS),
        faultFigure('FDDI rings wrapped', 'fddi_ring_wrapped'),
        figure('Token Ring ports wrapped', WARNINGS, total(IS_WRAPPED)),
        figure(
          'Token Ring stations',
          COUNT,
          total(`${byStation(series('s3TrNodeLineErrs'), series('s5TrStaInfoInLineErrs'))} >= bool 0`),
        ),
      ],
      [rings, ports],
      [fddi],
      [stations],
      [
        graph('Token Ring soft errors', EVENTS, Object.fromEntries(softErrors)),
        graph('Errors at SK-UPPS adapters', EVENTS, {
          [`${ADAPTER} line`]: rate('tokStatsLineErrors'),
          [`${ADAPTER} burst`]: rate('tokStatsBurstErrors'),
          [`${ADAPTER} signal loss`]: rate('tokStatsSignalLossErrors'),
          [`${ADAPTER} bad frames`]: rate('fddiMACErrorCts'),
          [`${ADAPTER} lost frames`]: rate('fddiMACLostCts'),
        }),
      ],
    ],
    Traffic: [
      [
        topGraph('Token Ring traffic', BITS, { [RING]: RING_BITS }),
        graph('System 5000 frame sizes', PACKETS, Object.fromEntries(frameSizes)),
        topGraph('FDDI frames', PACKETS, { [ADAPTER]: rate('fddiMACFrameCts') }),
      ],
    ],
  },
};
