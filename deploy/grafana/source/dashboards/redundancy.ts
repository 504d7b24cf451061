import { faultFigure, faultTable } from '../faults.ts';
import type { Page } from '../layout.ts';
import { COUNT } from '../looks.ts';
import { topGraph } from '../panels.ts';
import {
  gatewayTable,
  lagTable,
  pairTable,
  poolTable,
  SERVER_CONNECTIONS,
  spanningTreeTable,
  stackTable,
  virtualServerTable,
} from '../redundancy-tables.ts';

const GROUPS = {
  'Faults in stacks': 'stack_.*',
  'In pairs and gateways': 'ha_.*|failover',
  'In LAGs and STP': 'lag_.*|spanning_tree_.*',
  'In load balancers': 'virtual_server_.*|pool_.*',
};

export const REDUNDANCY: Page = {
  name: 'redundancy',
  title: 'Redundancy',
  description: 'Would we survive a failure? Stacks, pairs, gateways, LAGs, spanning trees and load balancers',
  subject: 'Device',
  metrics: [
    'stack_member_up',
    'ha_member_up',
    'gateway_active',
    'lag_member_up',
    'stp_root_info',
    'lb_virtual_server_up',
    'lb_member_up',
  ],
  sections: {
    Trouble: [
      Object.entries(GROUPS).map(([title, faults]) => faultFigure(title, faults)),
      [faultTable(Object.values(GROUPS).join('|')).height(7)],
    ],
    Devices: [[stackTable(), pairTable()]],
    Paths: [[lagTable(), gatewayTable()], [spanningTreeTable()]],
    'Load balancers': [
      [virtualServerTable(), poolTable()],
      [topGraph('Connections', COUNT, { '{{instance}} {{virtual_server}}': SERVER_CONNECTIONS })],
    ],
  },
};
