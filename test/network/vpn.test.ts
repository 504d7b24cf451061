import { counter32, counter64, ipAddress } from '../../src/simulator/values.ts';
import { itReads, scalars, table, v4 } from './simulated.ts';

const PEER = ipAddress('192.0.2.1');
const up = (line: string) => `vpn_tunnel_up ${line}`;
const bytes = (labels: string, received: number, sent: number) => [
  `vpn_tunnel_bytes_total receive ${labels} = ${received}`,
  `vpn_tunnel_bytes_total transmit ${labels} = ${sent}`,
];
const users = (enterprise: number, values: object, line: string) => [
  enterprise,
  [values],
  [`vpn_users ${line}`],
];
const srx = (network: string) => ({
  6: 'ipv4_subnet(any:0,[0..7]=0.0.0.0/0)',
  7: `ipv4_subnet(any:0,[0..7]=${network})`,
  10: counter64(2),
  12: counter64(1),
  27: 'branch',
});
const sonicwall = (network: string) => ({
  ...{ 2: PEER, 3: ipAddress('10.0.0.0'), 5: ipAddress(network) },
  ...{ 9: counter32(2), 11: counter32(1), 14: 'branch' },
});

describe('module=vpn', () => {
  itReads('vpn', {
    'FortiGate, in a second virtual domain': [
      12356,
      [
        table('.12356.101.3.2.1.1', { 2: { 2: 'lab' } }),
        table('.12356.101.12.2.2.1', {
          1.1: { 2: 'hq', 3: 'lan', 4: PEER, 18: counter64(1), 19: counter64(2), 20: 2, 21: 2 },
        }),
        table('.12356.101.12.2.1.1', { 1: { 2: ipAddress('192.0.2.7') } }),
      ],
      [up('lab/hq/lan = 1 (192.0.2.1, up)'), ...bytes('lab/hq/lan', 1, 2), 'vpn_users ipsec = 1'],
    ],
    'SRX, with an address as text and as octets': [
      2636,
      [
        table('.2636.3.52.1.2.2.1', {
          [`1.9.${Buffer.from('192.0.2.1').join('.')}.131073`]: srx('10.1.0.0/16'),
          '1.4.192.0.2.2.131074': { ...srx('10.2.0.0/16'), 27: '' },
        }),
      ],
      [
        ...[up('branch = 1 (192.0.2.1)'), ...bytes('0.0.0.0/0 to 10.1.0.0/16 branch', 1, 2)],
        ...[up('192.0.2.2 = 1 (192.0.2.2)'), ...bytes('0.0.0.0/0 to 10.2.0.0/16 192.0.2.2', 1, 2)],
      ],
    ],
    ScreenOS: [
      3224,
      [
        table('.3224.4.1.1.1', {
          1: { 4: 'pinged', 13: PEER, 19: 1, 20: 0, 23: 1 },
          2: { 4: 'plain', 13: PEER, 19: 0, 20: 0, 23: 1, 35: counter32(1), 36: counter32(2) },
        }),
      ],
      [up('pinged = 0 (192.0.2.1)'), up('plain = 1 (192.0.2.1)'), ...bytes('plain', 1, 2)],
    ],
    Sophos: [
      2604,
      [
        table('.2604.5.1.6.1.1.1.1', {
          1: { 2: 'a', 9: 2, 10: 1 },
          2: { 2: 'b', 9: 0, 10: 1 },
          3: { 2: 'c', 9: 0, 10: 0 },
        }),
      ],
      [up('a = 1 (partially-active)'), up('b = 0 (inactive)')],
    ],
    'Check Point, with a tunnel in both tables': [
      2620,
      [
        table('.2620.500', {
          '192.0.2.1.0': { '9002.1.2': 'hq', '9002.1.3': 129, '9003.1.2': 'hq', '9003.1.3': 131 },
        }),
        table('.2620.500.9000.1', { '10.0.0.1.0': { 20: 3 } }),
      ],
      [up('hq = 0 (192.0.2.1, down)'), 'vpn_users remote access = 1'],
    ],
    'SonicWall, with two networks in a policy': [
      8741,
      [table('.8741.1.3.2.1.1.1', { 71: sonicwall('10.1.0.0'), 72: sonicwall('10.2.0.0') })],
      [
        up('branch = 1 (192.0.2.1)'),
        ...bytes('10.0.0.0 to 10.1.0.0 branch', 1, 2),
        ...bytes('10.0.0.0 to 10.2.0.0 branch', 1, 2),
      ],
    ],
    WatchGuard: [
      3097,
      [table('.3097.6.5.1.2.1', { 5: { 3: PEER, 19: 2, 28: counter32(1), 29: counter32(2) } })],
      [up('192.0.2.1 = 1 (192.0.2.1)'), ...bytes('SA 5 192.0.2.1', 1024, 2048)],
    ],
    'Stormshield, while it rekeys': [
      11256,
      [
        table('.11256.1.1.2.1', {
          1: { 2: 'hq', 6: 'connecting' },
          2: { 2: 'hq', 5: '192.0.2.1', 6: 'established' },
        }),
      ],
      [up('hq = 1 (192.0.2.1)')],
    ],
    'Peplink IPsec': [
      23695,
      [table('.23695.200.1.13.1.1', { 1: { 2: 'hq', 3: 1 }, 2: { 2: 'spare', 3: 0 } })],
      [up('hq = 0 (connecting)')],
    ],
    MikroTik: [
      14988,
      [
        table('.14988.1.1.20.2.1', {
          1: { 7: 3, 16: v4(1) },
          2: { 7: 2, 16: v4(1), 20: counter64(2), 21: counter64(1) },
        }),
      ],
      [up('192.0.2.1 = 1 (192.0.2.1, established)'), ...bytes('192.0.2.1', 1, 2)],
    ],
    H3C: [
      25506,
      [table('.25506.2.126.1.2.1', { 1: { 13: v4(1), 33: 2 } })],
      [up('192.0.2.1 = 1 (192.0.2.1, ready)')],
    ],
    Hillstone: [
      28557,
      [table('.28557.2.1.1.1.1', { 1: { 2: 'hq', 4: 1, 5: PEER, 12: 2 } })],
      [up('hq = 0 (192.0.2.1, inactive)')],
    ],
    FireBrick: [
      24693,
      [table('.24693.100.500.2.1', { 1: { 2: 'hq', 3: 12 }, 2: { 2: 'spare', 3: 3 } })],
      [up('hq = 1 (connected)')],
    ],
    Barracuda: [
      10704,
      [
        table('.10704.1.6.1', { '1.97': { 1: 'a', 2: -1 }, '1.98': { 1: 'b', 2: 0 } }),
        scalars('.10704.1', { 11: 4 }),
      ],
      [up('a = 0 (down)'), 'vpn_users remote access = 4'],
    ],
    Zyxel: [
      890,
      [table('.890.1.6.22.2.4.1', { 1: { 2: 'hq', 5: 1, 6: 0 }, 2: { 2: 'old', 5: 0, 6: 0 } })],
      [up('hq = 0 (Disconnected)')],
    ],
    Ivanti: users(12532, scalars('.12532', { 12: 4 }), 'remote access = 4'),
    F5: users(3375, scalars('.3375.2.6.1.5', { 3: 4 }), 'ssl = 4'),
    'SonicWall SMA': users(8741, scalars('.8741.6.2.1', { 8: 4 }), 'ssl = 4'),
  });
});
