import { faultFigure, faultTable } from '../faults.ts';
import {
  DAMAGED_FRAMES,
  IS_PARTITIONED,
  LAST_SENDER,
  LINK_STATE,
  PORT_STATE,
  portCounter,
} from '../hub-ports.ts';
import type { Page } from '../layout.ts';
import { BITS, COUNT, ERRORS, EVENTS, FAULTS, PACKETS, RATIO, WARNINGS, wordsIn } from '../looks.ts';
import { figure, stack, topGraph, totalsOf } from '../panels.ts';
import { bits, firstOf, perDevice, rate, rise, total } from '../promql.ts';
import { table } from '../table.ts';

const PORT = '{{instance}} port {{port}}';
const SEGMENT = '{{instance}} segment {{src_index}}';
const SEGMENTS_ONLY = 'src_kind="segment_total"';
const PORT_BITS = `8 * ${portCounter('octets')}`;

/** One collision is seen by several ports, so a hub's own count is used in place of their sum. */
const HUB_COLLISIONS = firstOf(
  perDevice('sum', rate('s3EnetConcColls')),
  perDevice('sum', rate('rptrMonitorTransmitCollisions')),
  perDevice('sum', rate('s5EnSStatSegColls', SEGMENTS_ONLY)),
);

const SIZES = ['64to127', '128to255', '256to511', '512to1023', '1024to1518'];
const PROTOCOLS = {
  IP: 'IpFrames',
  ARP: 'ArpFrames',
  IPX: 'IpxFrames',
  NetBIOS: 'NetBiosFrames',
  SNA: 'SnaFrames',
  OSI: 'IsoFrames',
  XNS: 'XnsFrames',
  AppleTalk: 'EthTalkFrames',
  DECnet: 'DecIVFrames',
  LAT: 'DecLatFrames',
  LAVC: 'DecLavcFrames',
  'Spanning tree': 'BrdgSpanTreeFrames',
  Other: 'OtherFrames',
};

const ports = table('Ports', {
  keys: { port: 'Board.port' },
  widths: { 'Board.port': 120 },
  columns: {
    State: {
      query: PORT_STATE,
      words: { '-1': ['Disabled', 'text'], 0: ['Enabled', 'green'], 1: ['Partitioned', 'red'] },
    },
    Link: { query: LINK_STATE, label: 'link', ...wordsIn({ green: 'on' }) },
    Traffic: { query: PORT_BITS, ...BITS },
    Frames: { query: portCounter('frames'), ...PACKETS },
    'Damaged frames': { query: DAMAGED_FRAMES, ...ERRORS },
    Collisions: { query: portCounter('collisions'), ...EVENTS, decimals: 2 },
    Partitions: { query: portCounter('partitions', rise), ...WARNINGS },
    'Last sender': { query: LAST_SENDER, label: 'sender' },
  },
  highestFirst: 'State',
})
  .description('Damaged frames have FCS or alignment errors. Partitions are those of the time range.')
  .height(12);

const sources = table('Sources', {
  keys: { src_kind: 'Kind', src_board: 'Board', src_index: 'Index', s5EnBStatSrcIndx: 'SrcIndx' },
  widths: { Board: 90, Index: 90, SrcIndx: 100 },
  columns: {
    Traffic: { query: bits('s5EnBStatGoodOctets'), ...BITS },
    Broadcasts: { query: rate('s5EnBStatBcastFrms'), ...PACKETS },
    'FCS errors': { query: rate('s5EnBStatFcsErrors'), ...ERRORS },
  },
  highestFirst: 'Traffic',
})
  .description('Sources of different kinds count the same frames, so add up only rows of one kind.')
  .height(10);

export const HUBS: Page = {
  name: 'hubs',
  title: 'Ethernet hubs',
  description: 'Ports, collisions, frame sizes and protocols of repeaters and concentrators',
  subject: 'Device',
  metrics: ['rptrPortOperStatus', 's3EnetPortPartStatus', 's5EnPortPartStatus'],
  sections: {
    Trouble: [
      [
        faultFigure('Ports partitioned', 'port_partitioned', FAULTS),
        faultFigure('Ports with errors', 'hub_port_errors'),
        figure('Ports with late collisions', WARNINGS, total(`${portCounter('lateCollisions')} > bool 0`)),
        figure('Ports enabled', COUNT, total(`${IS_PARTITIONED} >= bool 0`)),
      ],
      [faultTable('port_partitioned|hub_port_errors').height(7)],
      [ports],
      [
        topGraph('Damaged frames', EVENTS, { [PORT]: DAMAGED_FRAMES }),
        topGraph('Late collisions', EVENTS, { [PORT]: portCounter('lateCollisions') }).description(
          'These point to a duplex mismatch, or a segment that is too long.',
        ),
      ],
    ],
    Traffic: [
      [
        topGraph('Traffic by hub', BITS, { '{{instance}}': perDevice('sum', PORT_BITS) }),
        topGraph('Traffic by port', BITS, { [PORT]: PORT_BITS }),
      ],
      [
        topGraph('Collisions for each frame', RATIO, {
          '{{instance}}': `${HUB_COLLISIONS} / (${perDevice('sum', portCounter('frames'))} > 0)`,
        }),
        topGraph('Collisions by port', EVENTS, { [PORT]: portCounter('collisions') }),
      ],
    ],
    'SynOptics frames': [
      [
        stack(
          'Frame sizes',
          PACKETS,
          totalsOf(
            's3EnetFrSizeConc',
            Object.fromEntries(SIZES.map((size) => [`${size.replace('to', '-')} bytes`, size])),
          ),
        ),
        stack('Protocols', PACKETS, totalsOf('s3EnetProtoConc', PROTOCOLS)),
        stack(
          'Framing',
          PACKETS,
          totalsOf('s3EnetProtoConc', { 'Ethernet II': 'EthernetFrames', 'IEEE 802.3': '8023Frames' }),
        ),
      ],
    ],
    'System 5000 and BayStack sources': [
      [
        [topGraph('Traffic by segment', BITS, { [SEGMENT]: bits('s5EnBStatGoodOctets', SEGMENTS_ONLY) }), 9],
        [sources, 15],
      ],
    ],
  },
};
