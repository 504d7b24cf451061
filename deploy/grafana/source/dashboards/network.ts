import { faultFigure, faultTable } from '../faults.ts';
import type { Page } from '../layout.ts';
import { BITS, COUNT, FAULTS, FULLNESS } from '../looks.ts';
import {
  adjacencyTable,
  bgpTable,
  LINK_IS_DOWN,
  LINK_LOAD,
  linkTable,
  prefixes,
  tunnelTable,
  tunnelTraffic,
} from '../network-tables.ts';
import { figure, topGraph } from '../panels.ts';
import { series } from '../promql.ts';

const SESSIONS = 'bgp_session_down|ospf_neighbor_down|isis_adjacency_down|bfd_session_down';

export const NETWORK: Page = {
  name: 'network',
  title: 'Links and routing',
  description: 'Is everything connected? Links with their load, routing neighbours and tunnels',
  subject: 'Device',
  metrics: [
    'network_link_info',
    'bgp_peer_up',
    'ospf_neighbor_up',
    'isis_adjacency_up',
    'bfd_session_up',
    'vpn_tunnel_up',
    'vpn_users',
  ],
  sections: {
    Trouble: [
      [
        figure('Links down', FAULTS, `sum(${LINK_IS_DOWN})`),
        figure('Busiest link', FULLNESS, `max(${LINK_LOAD})`),
        faultFigure('Routing sessions lost', SESSIONS),
        faultFigure('Tunnels lost', 'vpn_tunnel_down'),
      ],
      [faultTable(`link_.*|neighbor_missing|optical_.*|${SESSIONS}|vpn_tunnel_down`).height(7)],
    ],
    Links: [
      [linkTable()],
      [topGraph('Link load', FULLNESS, { '{{instance}} {{ifName}} to {{neighbor_target}}': LINK_LOAD })],
    ],
    Routing: [
      [bgpTable()],
      [
        [adjacencyTable().height(10), 16],
        [topGraph('Prefixes received', COUNT, { '{{instance}} {{peer}}': prefixes('received') }), 8],
      ],
    ],
    VPN: [
      [tunnelTable()],
      [
        topGraph('Tunnel traffic', BITS, {
          '{{instance}} {{tunnel}} in': tunnelTraffic('receive'),
          '{{instance}} {{tunnel}} out': tunnelTraffic('transmit'),
        }),
        topGraph('Remote users', COUNT, { '{{instance}} {{service}}': series('vpn_users') }),
      ],
    ],
  },
};
