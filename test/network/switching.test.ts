import assert from 'node:assert/strict';
import { counter32, hex, oid } from '../../src/simulator/values.ts';
import { deviceValues } from '../health/support.ts';
import { lab } from '../support/lab.ts';
import { itReads, ports, scalars, table } from './simulated.ts';

const PORTS = ports({ 11: ['e1'], 12: ['e2', 2], 13: ['e3'], 14: ['e4', 2] });
const product = (below: string) => scalars('1.3.6.1.2.1.1', { 2: oid(`1.3.6.1.4.1.${below}`) });
const disabled = (cause: string) => `port_error_disabled ${cause} 12 e2 = 1`;
const WATTS = 'poe_port_watts 1/2 = 6.5';

describe('module=switching', () => {
  const suite = lab();

  it('names the root and the ports by their interfaces, and leaves out those that are down', async () => {
    const values = [
      PORTS,
      scalars('1.3.6.1.2.1.17.2', { 4: counter32(2 ** 32 - 1), 5: hex('100100005e005301'), 7: 1 }),
      table('1.3.6.1.2.1.17.1.4.1', { 1: { 2: 11 }, 2: { 2: 12 }, 3: { 2: 13 }, 4: { 2: 14 } }),
      table('1.3.6.1.2.1.17.2.15.1', { 1: { 3: 5 }, 2: { 3: 2 }, 3: { 3: 2 }, 4: { 3: 5 } }),
    ];
    const device = await suite.device(deviceValues(Object.assign({}, ...values)));
    await device.metrics({ module: 'switching' });
    device.set('1.3.6.1.2.1.17.2.4.0', counter32(2));
    assert.deepEqual((await device.metrics({ module: 'switching' })).device, {
      stp_topology_changes_total: 2 ** 32 + 2,
      'stp_root_info{ifName="e1",priority="4097",root="00:00:5e:00:53:01"}': 1,
      'stp_port_blocking{ifName="e1"}': 0,
      'stp_port_blocking{ifName="e3"}': 1,
    });
  });

  itReads('switching', {
    'no spanning tree, and room for a PoE supply': [
      32473,
      [
        scalars('1.3.6.1.2.1.17.2', { 4: counter32(0), 5: hex('8000000000000000') }),
        table('1.3.6.1.2.1.105.1.3.1.1', { 1: { 2: 0, 3: 2, 4: 0 } }),
      ],
      [],
    ],
    'POWER-ETHERNET-MIB': [
      32473,
      [
        table('1.3.6.1.2.1.105.1.3.1.1', { 1: { 2: 370, 3: 2 }, 2: { 2: 0, 3: 3 } }),
        table('1.3.6.1.2.1.105.1.1.1', { '1.1': { 6: 2 }, '1.2': { 6: 3 }, '1.3': { 6: 4 } }),
      ],
      [
        'poe_budget_watts 1 = 370',
        'poe_supply_up 2 = 0',
        'poe_port_delivering 1/2 = 1',
        'poe_port_delivering 1/3 = 0',
      ],
    ],
    'Cisco, with a port that is disabled in one VLAN only': [
      9,
      [
        PORTS,
        table('.9.9.548.1.3.1.1', { '12.0': { 2: 2 }, '13.20': { 2: 9 } }),
        table('1.3.6.1.2.1.105.1.1.1', { '1.2': { 6: 3 } }),
        table('.9.9.402.1.2.1', { '1.2': { 9: 6500, 11: 1007 } }),
        table('1.3.6.1.2.1.47.1.1.1.1', { 1007: { 7: 'Gi0/2' } }),
      ],
      [disabled('bpduGuard'), 'poe_port_delivering Gi0/2 = 1', 'poe_port_watts Gi0/2 = 6.5'],
    ],
    'Cisco Business': [
      9,
      [
        product('9.6.1.1'),
        PORTS,
        table('.9.6.1.101.128.3.1', { 12: { 1: 5 } }),
        table('1.3.6.1.2.1.105.1.1.1', { '1.11': { 6: 3 } }),
      ],
      [disabled('stp-bpdu-guard'), 'poe_port_delivering e1 = 1'],
    ],
    'Arista, with a port channel that is shut': [
      30065,
      [
        PORTS,
        table('.30065.3.15.1.1.1', {
          11: { 10: '' },
          12: { 10: 'link-flap' },
          14: { 10: 'port-channel-shutdown' },
        }),
      ],
      [disabled('link-flap')],
    ],
    Juniper: [
      2636,
      [PORTS, table('.2636.3.53.1.1.2.1.1', { 11: { 2: 0 }, 12: { 2: 1 } })],
      [disabled('bpduError')],
    ],
    'ProCurve, with a loop that it only reports': [
      11,
      [
        product('11.2.3.7.11.1'),
        PORTS,
        table('.11.2.14.11.5.1.12.1.5.2.1.1', { 11: { 2: 1 }, 12: { 2: 1 } }),
        table('.11.2.14.11.1.9.1.1.1', { '1.2': { 8: 6500 } }),
      ],
      [disabled('loopDetected'), WATTS],
    ],
    'Aruba CX': [
      47196,
      [
        PORTS,
        table('.47196.4.1.1.3.1.1.5.2.1.1', { 12: { 3: 1 } }),
        table('.47196.4.1.1.3.8.1.1.1', { '1.2': { 7: 6500 } }),
      ],
      [disabled('loopDetected'), WATTS],
    ],
    'D-Link, with a port that a schedule has shut': [
      171,
      [
        PORTS,
        table('.171.14.45.1.3.1', { '12.0.4': { 4: 0 }, '14.0.9': { 4: 0 } }),
        table('.171.14.24.1.3.2.2.1', { '1.2': { 4: 6500 } }),
      ],
      [disabled('stormControl'), WATTS],
    ],
    'Extreme VOSS, with a port that an operator has shut': [
      2272,
      [PORTS, table('.2272.1.4.10.1.1', { 12: { 114: 13 }, 14: { 114: 8 } })],
      [disabled('slpp')],
    ],
    Ruijie: [
      4881,
      [PORTS, table('.4881.1.1.10.2.10.1.3.1', { 11: { 3: 1 }, 12: { 3: 2 } })],
      [disabled('bpduguard')],
    ],
    Huawei: [
      2011,
      [table('.2011.5.25.195.2.1', { 1: { 2: 369600, 5: 6500 } })],
      ['poe_budget_watts 1 = 369.6', 'poe_used_watts 1 = 6.5'],
    ],
    'Ruckus ICX': [
      1991,
      [
        PORTS,
        table('.1991.1.1.2.14.4.1.1', { 1: { 2: 370000, 3: 340000 } }),
        table('.1991.1.1.2.14.2.2.1', { 11: { 6: 6500 }, 12: { 6: 0 } }),
      ],
      [
        'poe_budget_watts 1 = 370',
        'poe_allocated_watts 1 = 30',
        'poe_port_delivering e1 = 1',
        'poe_port_watts e1 = 6.5',
      ],
    ],
    FS: [
      52642,
      [PORTS, table('.52642.1.1.10.2.110.1.1.1', { 11: { 4: 1, 7: 6500 } })],
      ['poe_port_delivering e1 = 1', 'poe_port_watts e1 = 6.5'],
    ],
    'Extreme EXOS': [1916, [table('.1916.1.27.2.1.1', { '1.2': { 6: 6500 } })], [WATTS]],
    H3C: [25506, [table('.25506.2.14.1.1', { '1.2': { 5: 6500 } })], [WATTS]],
    FASTPATH: [4413, [table('.4413.1.1.15.1.1.1', { '1.2': { 2: 6500 } })], [WATTS]],
    Dell: [674, [table('.674.10895.5000.2.6132.1.1.15.1.1.1', { '1.2': { 2: 6500 } })], [WATTS]],
    'Alcatel-Lucent': [6486, [table('.6486.800.1.2.1.27.1.1.1.1', { '1.2': { 2: 6500 } })], [WATTS]],
  });
});
