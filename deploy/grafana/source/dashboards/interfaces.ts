import { faultFigure, faultTable } from '../faults.ts';
import { choice, type Page } from '../layout.ts';
import {
  busierLoad,
  eachWay,
  isDown,
  LINK_LEGEND,
  load,
  NEEDS_FULL,
  named,
  nonUnicasts,
  traffic,
  unicasts,
} from '../links.ts';
import { BITS, COUNT, EVENTS, FULLNESS, PACKETS, UPTIME, wordsIn } from '../looks.ts';
import { figure, topGraph } from '../panels.ts';
import { interfaceTable, unusedPortTable } from '../ports.ts';
import { rate, series, state, total } from '../promql.ts';
import { labelsOf, table } from '../table.ts';

const CHOSEN = 'ifDescr=~"$interface"';

const LINK_FAULTS = 'link_.*|port_error_disabled|lag_member_down|neighbor_missing|optical_.*';

const ofChosen = (query: typeof traffic): Record<string, string> => eachWay((way) => query(way, CHOSEN));

const heard = table('Neighbours', {
  keys: { ifName: 'Port' },
  columns: labelsOf(series('network_neighbor_info'), {
    Neighbour: 'neighbor_name',
    'Its port': 'neighbor_port',
    Address: 'neighbor_address',
    ID: 'neighbor_id',
    Protocol: 'protocol',
  }),
}).description('What each port hears, whether or not that is monitored.');

const neighbours = table('LLDP neighbours', {
  keys: { lldpLocPortId: 'Port', lldpRemSysName: 'Neighbour', lldpRemPortId: 'Its port' },
  columns: { 'Its chassis': { query: series('lldpRemChassisId'), label: 'lldpRemChassisId' } },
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
  lowestFirst: series('bgpPeerFsmEstablishedTime'),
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
        faultFigure('Faults', LINK_FAULTS),
        figure('Highest load', FULLNESS, `max(${busierLoad(CHOSEN)})`),
        figure('Up', COUNT, total(`${series('ifOperStatus', CHOSEN)} == bool 1`)),
        figure('Enabled but down', COUNT, total(isDown(CHOSEN))),
      ],
      [faultTable(LINK_FAULTS).height(6)],
      [interfaceTable([CHOSEN], `-${busierLoad(CHOSEN)}`)],
      [
        topGraph(
          'Errors',
          EVENTS,
          eachWay((way) => rate(`if${way}Errors`, CHOSEN)),
        ),
        topGraph(
          'Discards',
          EVENTS,
          eachWay((way) => rate(`if${way}Discards`, CHOSEN)),
        ),
        topGraph('Ethernet errors', EVENTS, {
          [`${LINK_LEGEND} FCS`]: named(rate('dot3StatsFCSErrors', CHOSEN)),
          [`${LINK_LEGEND} late collisions`]: named(rate('dot3StatsLateCollisions', CHOSEN)),
        }).description(
          `FCS errors point to a cable or transceiver, and late collisions to a duplex mismatch. ${NEEDS_FULL}`,
        ),
      ],
    ],
    Traffic: [
      [topGraph('Traffic', BITS, ofChosen(traffic)), topGraph('Load', FULLNESS, ofChosen(load))],
      [
        topGraph('Unicast packets', PACKETS, ofChosen(unicasts)).description(NEEDS_FULL),
        topGraph('Broadcast and multicast packets', PACKETS, ofChosen(nonUnicasts)).description(NEEDS_FULL),
      ],
    ],
    Neighbours: [[heard]],
    'Spare capacity': [[unusedPortTable(CHOSEN)]],
  },
  closedSections: { 'The modules lldp and bgp4': [[neighbours, sessions]] },
};
