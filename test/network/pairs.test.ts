import { itReads, ports, scalars, table } from './simulated.ts';

const up = (line: string) => `ha_member_up ${line}`;
const active = (line: string) => `ha_member_active ${line}`;
const inSync = (line: string) => `ha_in_sync ${line}`;
const sysDescr = (text: string) => ({ '1.3.6.1.2.1.1.1.0': text });

describe('the pairs of module=redundancy', () => {
  itReads('redundancy', {
    'FortiGate, alone': [
      12356,
      [
        scalars('.12356.101.13.1', { 1: 1 }),
        table('.12356.101.13.2.1.1', { 1: { 2: 'A', 11: 'fw', 12: 0 } }),
      ],
      [],
    ],
    'FortiGate, whose table still names the former primary': [
      12356,
      [
        scalars('.12356.100.1.1', { 1: 'B' }),
        scalars('.12356.101.13.1', { 1: 3 }),
        table('.12356.101.3.2.1.1', { 1: { 4: 1 } }),
        table('.12356.101.13.2.1.1', {
          1: { 2: 'B', 11: 'fw-b', 12: 1, 16: 'A' },
          2: { 2: 'A', 11: 'fw-a', 12: 0 },
        }),
      ],
      [
        ...[up('fw-b = 1 (B)'), active('fw-b = 1'), inSync('fw-b = 1')],
        ...[up('fw-a = 1 (A)'), active('fw-a = 0'), inSync('fw-a = 0')],
      ],
    ],
    'ASA, alone': [
      9,
      [
        table('.9.9.147.1.2.1.1.1', {
          4: { 3: 3, 4: 'not Configured' },
          6: { 3: 3, 4: 'Failover Off' },
          7: { 3: 9, 4: 'Active unit' },
        }),
      ],
      [],
    ],
    'vPC, with its keepalive cut and one vPC inconsistent': [
      9,
      [
        ports({ 100: ['port-channel1'] }),
        table('.9.9.807.1', { 5: { '1.2.1.2': 3, '2.1.1.2': 2, '4.1.1.2': 100 } }),
        table('.9.9.807.1.4.2.1', { 5.1: { 5: 1 }, 5.2: { 5: 2 }, 5.3: { 5: 3 } }),
      ],
      [up('local = 1 (primary)'), active('local = 1'), inSync('local = 0'), up('peer = 1')],
    ],
    'vPC, with its peer dead': [
      9,
      [
        ports({ 100: ['port-channel1', 2] }),
        table('.9.9.807.1', { 5: { '1.2.1.2': 3, '2.1.1.2': 3, '4.1.1.2': 100 } }),
      ],
      [up('local = 1 (secondaryPrimary)'), active('local = 1'), up('peer = 0')],
    ],
    'a Cisco wireless controller': [
      9,
      [sysDescr('Cisco Controller'), scalars('.9.9.176.1.1', { 4: 5 })],
      [up('peer = 0 (standbyCold)')],
    ],
    'Check Point': [
      2620,
      [
        scalars('.2620.1.5', { 5: 'yes', 6: 'Down' }),
        table('.2620.1.5.13.1', {
          '1.0': { 2: 'Synchronization', 3: 'problem' },
          '2.0': { 2: 'fwd', 3: 'OK' },
        }),
      ],
      [up('local = 0 (down)'), active('local = 0'), inSync('local = 0')],
    ],
    'F5, alone': [3375, [scalars('.3375.2.1.14', { 1.1: 6, 3.1: 4 })], []],
    'NetScaler, alone': [5951, [scalars('.5951.4.1.1', { 6: 0, 23.3: 3, 23.23: 0, 23.24: 3 })], []],
    SRX: [
      2636,
      [
        sysDescr('Juniper Networks, Inc. srx345 internet router'),
        table('.2636.3.1.14.1', {
          '9.1.0.0': { 5: 'node0 Routing Engine 0', 7: 3 },
          '9.3.0.0': { 5: 'node1 Routing Engine 0', 7: 2 },
        }),
      ],
      [up('node0 = 1 (backup)'), active('node0 = 0'), up('node1 = 1 (master)'), active('node1 = 1')],
    ],
    'SRX, alone': [
      2636,
      [sysDescr('Juniper srx345'), table('.2636.3.1.14.1', { '9.1.0.0': { 5: 'Routing Engine', 7: 2 } })],
      [],
    ],
    ScreenOS: [
      3224,
      [table('.3224.6.2.2.1', { 0.11: { 2: 11, 3: 2 }, 0.12: { 2: 12, 3: 6 } })],
      [up('11 = 1 (master)'), active('11 = 1'), up('12 = 0 (inoperable)'), active('12 = 0')],
    ],
    'Aruba VSX': [
      47196,
      [scalars('.47196.4.1.1.3.7', { '1.4.1': 1, '2.1.1': 2, '2.2.1': 4 })],
      [up('peer = 1'), inSync('peer = 0')],
    ],
    'Aruba CX without VSX': [
      47196,
      [scalars('.47196.4.1.1.3.7', { '1.4.1': 3, '2.1.1': 1, '2.2.1': 1 })],
      [],
    ],
    'Dell VLT': [6027, [table('.6027.3.17.1.1.1', { 1: { 6: 2 } })], [up('peer = 0 (peerDown)')]],
    'VOSS IST': [2272, [scalars('.2272.1.17', { 3: 1, 4: 2 })], [up('peer = 0 (down)')]],
    'VOSS without IST': [2272, [scalars('.2272.1.17', { 3: 2, 4: 2 })], []],
    Stormshield: [
      11256,
      [
        scalars('.11256.1.11', { 8: 0 }),
        table('.11256.1.11.7.1', { 0: { 2: 'A', 3: 1, 10: 1 }, 1: { 2: 'B', 3: 2, 10: 2 } }),
      ],
      [up('A = 1 (A)'), active('A = 1'), up('B = 0 (B)'), active('B = 0'), inSync('B = 0')],
    ],
    WatchGuard: [
      3097,
      [scalars('.3097.6.6', { 1.1: 2, 1.2: 4, 2.1: 'B' })],
      [
        up('local = 1 (as-primary-active)'),
        active('local = 1'),
        up('peer = 0 (B, failed)'),
        active('peer = 0'),
      ],
    ],
    'WatchGuard, alone': [3097, [scalars('.3097.6.6', { 1.1: 0, 1.2: 0 })], []],
    'H3C M-LAG, with its peer dead': [
      25506,
      [ports({ 9: ['BAGG1', 2] }), table('.25506.2.176.1', { 0: { 3.9: 3 }, 1: { '4.1.1.2': 9 } })],
      [up('peer = 0')],
    ],
    'H3C M-LAG, with only its peer link cut': [
      25506,
      [ports({ 9: ['BAGG1', 2] }), table('.25506.2.176.1', { 0: { 3.9: 2 }, 1: { '4.1.1.2': 9 } })],
      [up('peer = 1')],
    ],
    'H3C, alone': [25506, [scalars('.25506.2.176.1', { 3.9: 1 })], []],
    'Huawei, master of the second group': [
      2011,
      [table('.2011.5.25.122.2.1.1', { 1: { 2: 1, 10: 4, 14: 2 }, 2: { 2: 1, 10: 3, 14: 2 } })],
      [up('local = 1 (slave)'), active('local = 1'), up('peer = 0 (offline)')],
    ],
    'Huawei, with its group switched off': [
      2011,
      [table('.2011.5.25.122.2.1.1', { 1: { 2: 2, 10: 2, 14: 2 } })],
      [],
    ],
    A10: [
      22610,
      [table('.22610.2.4.3.17.2.2.1', { 1: { 2: 0, 4: 1 }, 2: { 2: 9, 4: 9 } })],
      [up('local = 1 (standby)'), active('local = 0'), up('peer = 1 (active)'), active('peer = 1')],
    ],
    BlueCat: [
      13315,
      [scalars('.13315.3.1.5.2.1', { 1: 3, 2: 2 })],
      [up('local = 1 (passive)'), active('local = 0'), inSync('local = 0')],
    ],
    'BlueCat, alone': [13315, [scalars('.13315.3.1.5.2.1', { 1: 1, 2: 1 })], []],
    'Aruba MCLAG': [
      47196,
      [scalars('.47196.4.1.1.3.2', { '1.1.1': 9, '2.1.1': 2, '2.2.1': 3 })],
      [up('peer = 1'), inSync('peer = 0')],
    ],
    Hillstone: [28557, [scalars('.28557.2.2.1', { 8: 3 })], [up('local = 1 (backup)'), active('local = 0')]],
    Infoblox: [
      7779,
      [scalars('.7779.3.1.1.2.1', { 13: 'Active' })],
      [up('local = 1 (Active)'), active('local = 1')],
    ],
  });
});
