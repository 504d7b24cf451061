import assert from 'node:assert/strict';
import { hex, integer, ipAddress } from '../../src/simulator/values.ts';
import { deviceValues } from '../health/support.ts';
import { lab } from '../support/lab.ts';
import { named } from './indexes.ts';
import { itReads, linesOf, ports, scalars, table } from './simulated.ts';

const ENTITY = '1.3.6.1.2.1.47.1.1.1.1';
const ring = (value: number) => `stack_ring_redundant = ${value}`;
const member = (line: string) => `stack_member_up ${line}`;
const links = (entry: string, column: number, ...states: number[]) =>
  table(entry, Object.fromEntries(states.map((state, at) => [at + 1, { [column]: state }])));

const procurve = (root: string) => [
  11,
  [
    scalars(`${root}.1.1`, { 4: 1 }),
    table(`${root}.1.3.1`, { 1: { 9: 3, 14: 'A' }, 2: { 9: 1, 14: 'B' }, 3: { 9: 2 } }),
  ],
  [member('1 = 1 (active, A, commander)'), member('2 = 0 (B, missing)'), ring(0)],
];
const fastpath = (enterprise: number, root: string) => [
  enterprise,
  [
    table(`${root}.13.2.2.1`, { 1: { 6: 1, 11: 1, 19: 'A' }, 2: { 6: 2, 11: 3, 19: 'B' }, 3: { 11: 6 } }),
    links(`${root}.13.7.2.1`, 6, 1, 1, 1, 1),
  ],
  [member('1 = 1 (active, A, ok)'), member('2 = 0 (member, B, codeMismatch)'), ring(1)],
];
const radlan = (enterprise: number, root: string) => [
  enterprise,
  [
    table(`${root}.53.4.1`, { 1: { 3: 2, 4: 0 }, 2: { 3: 0, 4: 1 } }),
    table(`${root}.53.14.1`, { 1: { 5: 'A' }, 2: { 5: 'B' } }),
  ],
  [member('1 = 1 (A)'), member('2 = 1 (B)'), ring(0)],
];

describe('the stacks of module=redundancy', () => {
  itReads('redundancy', {
    'Cisco, alone with a second switch provisioned': [
      9,
      [
        scalars('.9.9.500.1.1', { 3: 2 }),
        table('.9.9.500.1.2.1.1', { 1001: { 1: 1, 3: 1, 6: 4 }, 2001: { 1: 2, 3: 3, 6: 9 } }),
      ],
      [member('1 = 1 (active, ready)')],
    ],
    'Cisco VSS': [
      9,
      [
        table('.9.9.388.1.2.2.1', { 2: { 1: 1, 2: 2 }, 500: { 1: 2, 2: 3 } }),
        table(ENTITY, { 2: { 11: 'A' } }),
      ],
      [member('1 = 1 (active, A)'), member('2 = 1 (standby)')],
    ],
    ProCurve: procurve('.11.2.14.11.5.1.69'),
    'ProCurve VSF': procurve('.11.2.14.11.5.1.116'),
    'Aruba CX, first MIB': [
      47196,
      [
        scalars('.47196.4.1.1.3.10.0.2', { 2: 'ring' }),
        table('.47196.4.1.1.3.10.0.3.1', {
          1: { 2: 'master', 3: 'ready', 7: 'A' },
          2: { 2: 'member', 3: 'communication_failure' },
          3: { 3: 'not_present' },
        }),
      ],
      [member('1 = 1 (active, A, ready)'), member('2 = 0 (member, communication_failure)'), ring(1)],
    ],
    'Huawei CloudEngine': [
      2011,
      [
        scalars('.2011.5.25.183.1', { 2: 2 }),
        table('.2011.5.25.183.1.25.1', { 7: { 3: 1, 6: 1 }, 8: { 3: 2, 6: 2 } }),
      ],
      [member('1 = 1 (active)'), member('2 = 1 (standby)'), ring(0)],
    ],
    'Huawei CSS': [
      2011,
      [table('.2011.5.25.183.3.2.1', { 1: { 8: 1 }, 2: { 8: 2 } })],
      [member('1 = 1 (active)'), member('2 = 1 (standby)')],
    ],
    'H3C, a chain of three': [
      25506,
      [
        scalars('.25506.2.91.1', { 7: 1 }),
        table('.25506.2.91.2.1', { 2: { 1: 1 }, 3: { 1: 2 }, 4: { 1: 3 } }),
      ],
      [member('1 = 1'), member('2 = 1'), member('3 = 1'), ring(0)],
    ],
    Extreme: [
      1916,
      [
        table('.1916.1.33.2.1', { 1: { 3: 1, 4: 1, 5: 3 }, 2: { 3: 2, 4: 3, 5: 6 } }),
        table(ENTITY, { 3: { 11: 'A' } }),
        links('.1916.1.33.3.1', 4, 1, 2, 2, 1),
      ],
      [member('1 = 1 (active, A, up)'), member('2 = 0 (standby, down)'), ring(0)],
    ],
    Nortel: [
      45,
      [table('.45.1.6.3.3.1.1', { '3.10.0': { 10: 5 }, '8.1.0': { 7: 'A', 10: 5 }, '8.2.0': { 10: 10 } })],
      [member('1 = 1 (A, normal)'), member('2 = 0 (fatalErr)')],
    ],
    'Dell OS9': [
      6027,
      [
        table('.6027.3.26.1.3.4.1', {
          1: { 2: 0, 4: 1, 8: 1, 11: 'NA', 23: 'A' },
          2: { 2: 1, 4: 2, 8: 1, 11: 'B' },
        }),
        links('.6027.3.26.1.3.5.1', 4, 1, 1, 1, 1),
      ],
      [member('0 = 1 (active, A, ok)'), member('1 = 1 (standby, B, ok)'), ring(1)],
    ],
    'Force10 S-Series': [
      6027,
      [
        table('.6027.3.10.1.2.2.1', {
          1: { 2: 0, 4: 1, 8: 1, 12: 'A' },
          2: { 2: 1, 8: 5 },
          3: { 2: 2, 8: 6 },
        }),
      ],
      [member('0 = 1 (active, A, ok)'), member('1 = 0 (unitDown)')],
    ],
    FASTPATH: fastpath(4413, '.4413.1.1'),
    'Dell N-Series': fastpath(674, '.674.10895.5000.2.6132.1.1'),
    Netgear: fastpath(4526, '.4526.10'),
    Radlan: radlan(89, '.89'),
    'Cisco Business': radlan(9, '.9.6.1.101'),
    'Ruckus ICX': [
      1991,
      [
        scalars('.1991.1.1.3.31.1', { 5: 3 }),
        table('.1991.1.1.3.31.2.2.1', { 1: { 2: 2, 5: 1 }, 2: { 2: 3, 5: 2 }, 3: { 2: 4, 5: 3 } }),
        table('.1991.1.1.1.4.1.1', { 1: { 2: 'A' }, 2: { 2: 'B' } }),
      ],
      [member('1 = 1 (active, A, local)'), member('2 = 1 (standby, B, remote)'), ring(1)],
    ],
    'Allied Telesis': [
      207,
      [scalars('.207.8.4.4.3.13', { 1: 4 }), table('.207.8.4.4.3.13.5.1', { 1: { 5: 8 }, 2: { 5: 6 } })],
      [member('1 = 1 (active, activeMaster)'), member('2 = 0 (disabledMaster)'), ring(0)],
    ],
    'D-Link': [
      171,
      [
        scalars('.171.14.9.1.1', { 1: 3 }),
        table('.171.14.9.1.1.8.1', { 1: { 2: 1, 3: 4 }, 2: { 2: 1, 3: 6 }, 3: { 2: 2 } }),
      ],
      [member('1 = 1 (active)'), member('2 = 1 (standby)'), ring(1)],
    ],
    Zyxel: [
      890,
      [
        scalars('.890.1.15.3.97.2', { 3: 1 }),
        table('.890.1.15.3.97.2.1.1', { 1: { 2: 2, 5: 1 }, 2: { 2: 1, 5: 0 }, 3: { 2: 0 } }),
      ],
      [member('1 = 1 (active, active)'), member('2 = 0 (init)'), ring(0)],
    ],
    FS: [
      52642,
      [table('.52642.1.1.10.2.102.1.2.2.1', { 1: { 5: 1, 6: 1 }, 2: { 5: 2, 6: 2 } })],
      [member('1 = 1 (active, ok)'), member('2 = 0 (standby, recovery)')],
    ],
  });
});

describe('the LAGs and gateways of module=redundancy', () => {
  const lacp = (state: string, attached = 9) => ({ 12: 9, 13: attached, 21: hex(state) });
  itReads('redundancy', {
    'LACP in either order of bits, static, suspended, down, shut and alone': [
      32473,
      [
        ports({ 1: ['1.1'], 2: ['1.2'], 3: ['1.3'], 4: ['1.4'], 5: ['1.5', 2], 6: ['1.6'], 7: ['1.7'] }),
        ports({ 9: ['uplink', 1, 161] }),
        { '1.3.6.1.2.1.2.2.1.7.6': 2 },
        table('1.2.840.10006.300.43.1.2.1.1', {
          ...{ 1: lacp('bc'), 2: lacp('3d'), 3: lacp('00'), 4: lacp('a2'), 5: lacp('bc'), 6: lacp('00') },
          7: { 12: 7, 13: 7 },
        }),
        table('1.3.6.1.2.1.31.1.2.1', { '0.9': { 3: 1 }, '9.1': { 3: 1 }, '9.4': { 3: 1 } }),
      ],
      ['1.1 uplink = 1', '1.2 uplink = 1', '1.3 uplink = 1', '1.4 uplink = 0', '1.5 uplink = 0'].map(
        (line) => `lag_member_up ${line}`,
      ),
    ],
    'a subinterface of a LAG, or a VLAN over a port, is no LAG': [
      32473,
      [
        ports({ 1: ['ethernet1/1'], 2: ['ae1', 1, 161], 3: ['ae1.5', 1, 161], 4: ['vlan7', 1, 53] }),
        table('1.3.6.1.2.1.31.1.2.1', { '2.1': { 3: 1 }, '3.2': { 3: 1 }, '4.1': { 3: 1 } }),
      ],
      ['lag_member_up ethernet1/1 ae1 = 1'],
    ],
    "Huawei's Eth-Trunks, with a member that ifStackTable has too": [
      2011,
      [
        ports({ 1: ['GE1'], 2: ['GE2'], 3: ['GE3'], 8: ['Eth-Trunk1', 1, 161], 9: ['Eth-Trunk2', 1, 161] }),
        table('.2011.5.25.41.1.3.3.1', { 0: { 4: 8, 9: 3 }, 1: { 4: 9, 9: 2 } }),
        table('.2011.5.25.41.1.4.1.1', { 0.1: { 3: 1 }, 0.2: { 3: 2 }, 1.3: { 3: -1 } }),
        table('1.3.6.1.2.1.31.1.2.1', { 8.2: { 3: 1 } }),
      ],
      ['GE1 Eth-Trunk1 = 1', 'GE2 Eth-Trunk1 = 0', 'GE3 Eth-Trunk2 = 1'].map(
        (line) => `lag_member_up ${line}`,
      ),
    ],
    'Ruckus, with a blocked member and VRRP-E': [
      1991,
      [
        ports({ 1: ['1/1/1'], 2: ['1/1/2'], 3: ['1/1/3'], 5: ['ve5'] }),
        table('.1991.1.1.3.33.3.1.1', {
          [`${named('core')}.1`]: { 1: 1, 3: 1 },
          [`${named('core')}.2`]: { 1: 1, 3: 3 },
          [`${named('core')}.3`]: { 1: 2, 3: 2 },
        }),
        table('.1991.1.2.12.5.1.1', { 5.7: { 9: 1 }, 5.8: { 9: 0 } }),
      ],
      [
        'lag_member_up 1/1/1 core = 1',
        'lag_member_up 1/1/2 core = 0',
        'gateway_active 7 ve5 vrrp = 1 (master)',
      ],
    ],
    "F5's trunks": [
      3375,
      [
        table('.3375.2.1.2.4.1.2.1', {
          [named('1.1')]: { 8: 1, 17: 0 },
          [named('1.2')]: { 8: 1, 17: 1 },
          [named('1.3')]: { 8: 0, 17: 1 },
        }),
        ...['1.1', '1.2', '1.3'].map((port) =>
          table('.3375.2.1.2.12.3.2.1', { [named('core', port)]: { 2: port } }),
        ),
      ],
      ['lag_member_up 1.1 core = 1', 'lag_member_up 1.2 core = 0'],
    ],
    "Nortel's multi-link trunks": [
      45,
      [
        ports({ 1: ['1/1'], 2: ['1/2', 2], 3: ['1/3'], 4: ['1/4', 2] }),
        table('.2272.1.4.10.1.1', { 1: { 16: 1 }, 2: { 16: 1 }, 3: { 16: 0 }, 4: { 16: 2 } }),
        table('.2272.1.17.10.1', { 1: { 2: 'core', 8: 1 }, 2: { 2: 'spare', 8: 2 } }),
      ],
      ['lag_member_up 1/1 core = 1', 'lag_member_up 1/2 core = 0'],
    ],
    "FortiGate's VRRP": [
      12356,
      [table('.12356.101.7.3.2.1', { 1: { 2: 7, 4: 'port1', 5: 1, 6: ipAddress('192.0.2.1') } })],
      ['gateway_active 7 port1 vrrp = 0 (192.0.2.1, backup)'],
    ],
    'Extreme load sharing': [
      1916,
      [
        ports({ 1001: ['1:1'], 1002: ['1:2', 2] }),
        table('.1916.1.4.3.1', { 1001.1001: { 4: 1 }, 1001.1002: { 4: 1 } }),
      ],
      ['lag_member_up 1:1 1:1 = 1', 'lag_member_up 1:2 1:1 = 0'],
    ],
    'VRRP, with a group in both MIBs': [
      32473,
      [
        ports({ 5: ['Vlan5'] }),
        table('1.3.6.1.2.1.68.1.3.1', { 5.1: { 3: 3 }, 5.2: { 3: 1 } }),
        table('1.3.6.1.2.1.68.1.4.1', { '5.1.192.0.2.1': { 2: 1 } }),
        table('1.3.6.1.2.1.207.1.1.1.1', { '5.1.1': { 6: 3 }, '5.1.2': { 6: 2 } }),
      ],
      [
        'gateway_active 1 Vlan5 vrrp = 1 (192.0.2.1, master)',
        'gateway_active ipv6 1 Vlan5 vrrp = 0 (backup)',
      ],
    ],
  });
});

describe('a LAG of ifStackTable', () => {
  const suite = lab();
  const IF_STACK = '1.3.6.1.2.1.31.1.2.1';

  it("shows a port's failure at once, without walking that table again", async () => {
    const values = { ...ports({ 1: ['Gi0/1'], 9: ['Po1', 1, 53] }), ...table(IF_STACK, { 9.1: { 3: 1 } }) };
    const device = await suite.device(deviceValues(values));
    const read = async () => linesOf(await device.metrics({ module: 'redundancy' }));
    assert.deepEqual(await read(), ['lag_member_up Gi0/1 Po1 = 1']);
    const asked = device.asked(IF_STACK);
    device.set('1.3.6.1.2.1.2.2.1.8.1', integer(2));
    assert.deepEqual(await read(), ['lag_member_up Gi0/1 Po1 = 0']);
    assert.equal(device.asked(IF_STACK), asked);
  });
});
