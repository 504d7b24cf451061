/** Tables of what stands ready for a failure: stacks, pairs, gateways, LAGs, the spanning tree and pools. */
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import { COUNT, UP_OR_DOWN, WARNINGS } from './looks.ts';
import { isOff, once, perDevice, rise, series } from './promql.ts';
import { labelsOf, table } from './table.ts';

const ROLE = { words: { 0: ['Standby', 'text'], 1: ['Active', 'green'] } } as const;

export function stackTable(): PanelBuilder {
  const members = series('stack_member_up');
  return table('Stacks', {
    keys: { member: 'Member' },
    columns: {
      State: { query: isOff('stack_member_up'), ...UP_OR_DOWN },
      Ring: {
        query: `0 * ${members} + on (instance) group_left () ${once(isOff('stack_ring_redundant'))}`,
        words: { 0: ['Closed', 'green'], 1: ['Open', 'orange'] },
      },
      Role: { query: series('stack_member_info'), label: 'role' },
    },
    highestFirst: 'State',
    widths: { Member: 110, Role: 100 },
  });
}

export function pairTable(): PanelBuilder {
  return table('Pairs and clusters', {
    keys: { member: 'Member' },
    columns: {
      State: { query: isOff('ha_member_up'), ...UP_OR_DOWN },
      Config: {
        query: isOff('ha_in_sync'),
        words: { 0: ['In sync', 'green'], 1: ['Out of sync', 'orange'] },
      },
      Role: { query: series('ha_member_active'), ...ROLE },
    },
    highestFirst: 'State',
  });
}

export function gatewayTable(): PanelBuilder {
  return table('VRRP and HSRP', {
    keys: { ifName: 'Interface', group: 'Group', protocol: '', family: '' },
    columns: {
      Role: { query: series('gateway_active'), ...ROLE },
      Address: { query: series('gateway_info'), label: 'address' },
    },
    widths: { Group: 90 },
  });
}

export function lagTable(): PanelBuilder {
  return table('LAGs', {
    keys: { lag: 'LAG' },
    columns: {
      Down: { query: perDevice('sum', isOff('lag_member_up'), 'lag'), ...WARNINGS },
      Ports: { query: `count by (job, instance, lag) (${series('lag_member_up')})`, ...COUNT },
    },
    highestFirst: 'Down',
  });
}

export function spanningTreeTable(): PanelBuilder {
  return table('Spanning tree', {
    columns: {
      ...labelsOf(series('stp_root_info'), { Root: 'root', 'Root port': 'ifName' }),
      Blocked: { query: perDevice('sum', series('stp_port_blocking')), ...COUNT },
      Changes: { query: rise('stp_topology_changes_total'), ...WARNINGS },
    },
    highestFirst: 'Changes',
  }).description('Blocked counts ports that are up. Changes are those of the time range.');
}

export const SERVER_CONNECTIONS = series('lb_connections', 'virtual_server!=""');

export function virtualServerTable(): PanelBuilder {
  return table('Virtual servers', {
    keys: { virtual_server: 'Virtual server' },
    columns: {
      State: { query: isOff('lb_virtual_server_up'), ...UP_OR_DOWN },
      Connections: { query: SERVER_CONNECTIONS, ...COUNT },
    },
    highestFirst: 'State',
  });
}

/** A row for each pool, since there may be 20,000 members. The list of faults names those that are down. */
export function poolTable(): PanelBuilder {
  const up = perDevice('sum', series('lb_member_up'), 'pool');
  return table('Pools', {
    keys: { pool: 'Pool' },
    columns: {
      Down: { query: perDevice('sum', isOff('lb_member_up'), 'pool'), ...WARNINGS },
      Up: { query: up, ...COUNT, colours: ['red', [1, 'text']] },
      Connections: { query: perDevice('sum', series('lb_connections', 'member!=""'), 'pool'), ...COUNT },
    },
    highestFirst: 'Down',
  });
}
