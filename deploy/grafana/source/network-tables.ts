/** Tables of links, routing neighbours and tunnels. */
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import { bothWays, busierLoad, speed, traffic } from './links.ts';
import { BITS, COUNT, ERRORS, FULLNESS, UP_OR_DOWN, UPTIME, WARNINGS } from './looks.ts';
import { bits, firstOf, isOff, joinLabels, once, perDevice, rise, series, withLabel } from './promql.ts';
import { labelsOf, table } from './table.ts';

const ENDS = series('network_link_info');
const UPTIME_TICKS = series('sysUpTime');
/** The moment of its start, which is far below 1 here, settles a tie. */
const DEGREE = `(count by (instance) (${ENDS}) + ${once(`timestamp(${UPTIME_TICKS}) - ${UPTIME_TICKS} / 100`)} / 1e10)`;
const FAR_DEGREE = joinLabels(DEGREE, 'neighbor_target', '', ['instance']);
const SHOWN_FROM_AFAR = `${ENDS} * on (neighbor_target) group_left () ${FAR_DEGREE} > on (instance) group_left () ${DEGREE}`;

/** Both ends report a link. Where both are chosen, it is shown from the one that has more links. */
export const LINKS = once(
  `${ENDS} unless ${SHOWN_FROM_AFAR}`,
  'ifIndex',
  'ifName',
  'neighbor_target',
  'neighbor_ifName',
  'layer',
);

/** A reading of the port at the near end. */
export const ofLinks = (query: string): string =>
  `${LINKS} * on (instance, ifIndex) group_left () ${once(query, 'ifIndex')}`;

export const LINK_IS_DOWN = ofLinks(`${series('ifOperStatus')} != bool 1`);
export const LINK_LOAD = ofLinks(busierLoad());

export function linkTable(): PanelBuilder {
  return table('Links', {
    keys: { ifName: 'Port', neighbor_target: 'Neighbour', neighbor_ifName: 'Its port' },
    columns: {
      State: { query: LINK_IS_DOWN, ...UP_OR_DOWN },
      Load: { query: LINK_LOAD, ...FULLNESS },
      In: { query: ofLinks(traffic('In')), ...BITS },
      Out: { query: ofLinks(traffic('Out')), ...BITS },
      Speed: { query: ofLinks(speed()), ...BITS },
      Errors: { query: ofLinks(bothWays('Errors')), ...ERRORS },
      Kind: { query: LINKS, label: 'layer', words: { 2: ['Cable', 'text'], 3: ['Routed', 'text'] } },
    },
    lowestFirst: firstOf(`-100 * (${LINK_IS_DOWN} == 1)`, `-(${LINK_LOAD})`),
  })
    .description(
      'Links between monitored devices: those that are down, then the busiest. Load is that of the busier direction. A link is listed from the end that has more links.',
    )
    .height(12);
}

/** 1 for down, 0 for up, and -1 for a peer that is shut down. */
export const BGP_STATE = `(${series('bgp_peer_enabled')} - 1 < 0 or ${isOff('bgp_peer_up')})`;

export const prefixes = (direction: string): string =>
  perDevice('sum', series('bgp_peer_prefixes', `direction="${direction}"`), 'peer', 'vrf');

export function bgpTable(): PanelBuilder {
  const info = series('bgp_peer_info');
  return table('BGP peers', {
    keys: { peer: 'Peer', vrf: '' },
    columns: {
      ...labelsOf(joinLabels(info, 'vrf_name', '', ['vrf']), {
        VRF: 'vrf_name',
        AS: 'peer_as',
        Description: 'description',
      }),
      State: { query: BGP_STATE, words: { ...UP_OR_DOWN.words, '-1': ['Shut down', 'text'] } },
      'Up for': { query: series('bgp_peer_established_seconds'), ...UPTIME },
      Flaps: { query: rise('bgp_peer_transitions_total'), ...WARNINGS },
      Received: { query: prefixes('received'), ...COUNT },
      Sent: { query: prefixes('advertised'), ...COUNT },
      'Last error': { query: info, label: 'last_error' },
    },
    highestFirst: 'State',
    widths: { AS: 120 },
  }).description('Received and Sent count prefixes. Flaps are those of the time range.');
}

const PROTOCOLS = { OSPF: 'ospf_neighbor_up', 'IS-IS': 'isis_adjacency_up', BFD: 'bfd_session_up' };

export function adjacencyTable(): PanelBuilder {
  const query = firstOf(
    ...Object.entries(PROTOCOLS).map(([name, metric]) => withLabel(isOff(metric), 'protocol', name)),
  );
  return table('OSPF, IS-IS and BFD', {
    keys: { protocol: 'Protocol', neighbor: 'Neighbour', ifName: 'Port', address: '' },
    columns: { State: { query, ...UP_OR_DOWN } },
    highestFirst: 'State',
    widths: { Protocol: 110 },
  }).description('One that has left its table is only in the list of faults.');
}

export const tunnelTraffic = (direction: string): string =>
  perDevice('sum', bits('vpn_tunnel_bytes_total', `direction="${direction}"`), 'tunnel');

export function tunnelTable(): PanelBuilder {
  return table('Tunnels', {
    keys: { tunnel: 'Tunnel' },
    columns: {
      Peer: { query: series('vpn_tunnel_info'), label: 'peer' },
      State: { query: isOff('vpn_tunnel_up'), ...UP_OR_DOWN },
      In: { query: tunnelTraffic('receive'), ...BITS },
      Out: { query: tunnelTraffic('transmit'), ...BITS },
    },
    highestFirst: 'State',
  });
}
