import { choice, type Page } from '../layout.ts';
import { bothWays, isDown, LINK_LEGEND, load, NEEDS_FULL, nonUnicasts, traffic, unicasts } from '../links.ts';
import { BITS, COUNT, EVENTS, FULLNESS, PACKETS, UPTIME, WARNINGS, wordsIn } from '../looks.ts';
import { figure, topGraph } from '../panels.ts';
import { interfaceTable, unusedPortTable } from '../ports.ts';
import { rate, series, state } from '../promql.ts';
import { table } from '../table.ts';

const CHOSEN = 'ifDescr=~"$interface"';

const eachWay = (query: typeof traffic): Record<string, string> => ({
  [`${LINK_LEGEND} in`]: query('In', CHOSEN),
  [`${LINK_LEGEND} out`]: query('Out', CHOSEN),
});

const neighbours = table('LLDP neighbours', {
  keys: { lldpLocPortId: 'Port', lldpRemSysName: 'Neighbour', lldpRemPortId: 'Its port' },
  columns: { 'Its chassis': { query: series('lldpRemChassisId'), label: 'lldpRemChassisId' } },
  first: ['lowest', 'Device'],
}).description(NEEDS_FULL);

const sessions = table('BGP sessions', {
  keys: { bgpPeerRemoteAddr: 'Peer', bgpPeerRemoteAs: 'AS' },
  columns: {
    State: {
      query: state('bgpPeerState'),
      label: 'bgpPeerState',
      ...wordsIn({ green: 'established', orange: 'opensent|openconfirm', red: 'idle|connect|active' }),
    },
    For: { query: series('bgpPeerFsmEstablishedTime'), ...UPTIME },
    'Last error': { query: series('bgpPeerLastError'), label: 'error' },
  },
  first: ['lowest', 'For'],
}).description(NEEDS_FULL);

export const INTERFACES: Page = {
  name: 'interfaces',
  title: 'Interfaces',
  description: 'State, errors and traffic of interfaces, with their neighbours',
  subject: 'Device',
  metrics: ['ifOperStatus'],
  variables: [choice('interface', 'Interface', series('ifOperStatus'), 'ifDescr').allValue('.*')],
  sections: {
    Trouble: [
      [
        figure('Enabled but down', WARNINGS, `sum(${isDown(CHOSEN)})`),
        figure('With errors', WARNINGS, `sum(${bothWays('Errors', CHOSEN)} > bool 0.1)`).description(
          'Over 6 errors a minute.',
        ),
        figure(
          'Highest load',
          FULLNESS,
          `max(${load('In', CHOSEN)} > ${load('Out', CHOSEN)} or ${load('Out', CHOSEN)})`,
        ),
        figure('Up', COUNT, `sum(${series('ifOperStatus', CHOSEN)} == bool 1)`),
      ],
      [interfaceTable(CHOSEN)],
      [
        topGraph(
          'Errors',
          EVENTS,
          eachWay((way) => rate(`if${way}Errors`, CHOSEN)),
        ),
        topGraph(
          'Discards',
          PACKETS,
          eachWay((way) => rate(`if${way}Discards`, CHOSEN)),
        ),
        topGraph('Ethernet errors', EVENTS, {
          [`${LINK_LEGEND} FCS`]: rate('dot3StatsFCSErrors', CHOSEN),
          [`${LINK_LEGEND} late collisions`]: rate('dot3StatsLateCollisions', CHOSEN),
        }).description(
          `FCS errors point to a cable or transceiver, and late collisions to a duplex mismatch. ${NEEDS_FULL}`,
        ),
      ],
    ],
    Traffic: [
      [topGraph('Traffic', BITS, eachWay(traffic)), topGraph('Load', FULLNESS, eachWay(load))],
      [
        topGraph('Unicast packets', PACKETS, eachWay(unicasts)).description(NEEDS_FULL),
        topGraph('Broadcast and multicast packets', PACKETS, eachWay(nonUnicasts)).description(NEEDS_FULL),
      ],
    ],
    Neighbours: [[neighbours, sessions]],
    'Spare capacity': [[unusedPortTable(CHOSEN)]],
  },
};
