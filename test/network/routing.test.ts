import { counter32, gauge, hex, ipAddress } from '../../src/simulator/values.ts';
import { itReads, ports, table, V6, v4 } from './simulated.ts';

const BGP4 = '1.3.6.1.2.1.15.3.1';
const AS = gauge(4_200_000_000);
const peer = (line: string) => `bgp_peer_${line}`;
const ipv6 = hex('20010db8000000000000000000000001');

describe('module=routing', () => {
  itReads('routing', {
    'a peer in a VRF that BGP4-MIB has too, and one that only BGP4-MIB has': [
      9,
      [
        table('.9.9.187.1.2.9.1', {
          '2.1.4.192.0.2.1': { 4: 'blue', 5: 6, 13: AS },
          '3.1.4.192.0.2.1': { 4: 'red', 5: 1 },
        }),
        table('.9.9.187.1.2.5.1', { '1.4.192.0.2.1': { 3: 6 } }),
        table(BGP4, { '192.0.2.1': { 2: 6, 9: 23456 }, '192.0.2.2': { 2: 3, 9: 64500 } }),
      ],
      [
        ...['up 192.0.2.1 blue = 1 (4200000000, established)', 'enabled 192.0.2.1 blue = 1'],
        ...['up 192.0.2.1 red = 0 (idle)', 'up 192.0.2.2 = 0 (64500, active)'],
      ].map(peer),
    ],
    "Cisco's prefixes, in either table or both": [
      9,
      [
        table('.9.9.187.1.2.8.1', { '1.4.192.0.2.1.1.1': { 1: 7 } }),
        table('.9.9.187.1.2.4.1', { '192.0.2.1.1.1': { 1: 7 }, '192.0.2.2.1.1': { 1: 8 } }),
      ],
      ['192.0.2.1 = 7', '192.0.2.2 = 8'].map((line) => peer(`prefixes received ipv4 unicast ${line}`)),
    ],
    'Dell OS10': [
      674,
      [
        table('.674.11000.5000.200.1.1', {
          [`1.2.16.${V6}`]: {
            ...{ '2.1.10': AS, '2.1.12': 1, '2.1.13': 1, '2.1.14': 'spine', '7.1.5': counter32(3) },
            ...{ '3.1.1': 4, '3.1.2': 0, '3.1.3': 100, '3.1.6': 6, '3.1.7': 2, '3.1.8': 200 },
          },
          [`1.2.16.${V6}.2.1`]: { '8.1.4': 7, '8.1.5': 8 },
        }),
      ],
      [
        'up 2001:db8::1 = 0 (spine, shut down by an operator, 4200000000, idle)',
        ...['enabled 2001:db8::1 = 0', 'transitions_total 2001:db8::1 = 3'],
        ...[
          'prefixes received ipv6 unicast 2001:db8::1 = 7',
          'prefixes advertised ipv6 unicast 2001:db8::1 = 8',
        ],
      ].map(peer),
    ],
    'Dell OS9': [
      6027,
      [
        table('.6027.20.1.2.1.1.1', { '0.1.4.192.0.2.9.1.4.192.0.2.1': { 3: 6, 4: 2, 14: AS, 15: 4 } }),
        table('.6027.20.1.2.6.2.1', { '4.1.1': { 8: 7 } }),
      ],
      [
        'up 192.0.2.1 = 1 (4200000000, established)',
        'enabled 192.0.2.1 = 1',
        'prefixes received ipv4 unicast 192.0.2.1 = 7',
      ].map(peer),
    ],
    'Nokia, with what only BGP4-MIB tells of the default VRF': [
      6527,
      [
        table('.6527.3.1.2.14.4.7.1', { '1.1.4.192.0.2.1': { 59: 6 }, '2.1.4.192.0.2.1': { 59: 6 } }),
        table('.6527.3.1.2.14.4.8.1', { '1.1.4.192.0.2.1': { 116: counter32(5), 117: counter32(0) } }),
        table(BGP4, { '192.0.2.1': { 2: 6, 15: counter32(3), 16: 60 } }),
      ],
      [
        ...['up 192.0.2.1 = 1 (established)', 'up 192.0.2.1 2 = 1 (established)'],
        ...['established_seconds 192.0.2.1 = 60', 'transitions_total 192.0.2.1 = 3'],
        ...['enabled 192.0.2.1 = 1', 'enabled 192.0.2.1 2 = 1'],
        'prefixes received ipv4 labeled-unicast 192.0.2.1 = 5',
        'prefixes advertised ipv4 labeled-unicast 192.0.2.1 = 0',
      ].map(peer),
    ],
    "FRRouting, with BGP4-MIB's count of transitions": [
      8072,
      [
        table('1.3.6.1.3.5.1.1.2.1', { '1.1.4.192.0.2.1': { 13: 3 } }),
        table(BGP4, { '192.0.2.1': { 2: 3, 15: counter32(3) } }),
      ],
      ['up 192.0.2.1 = 0 (active)', 'transitions_total 192.0.2.1 = 3'].map(peer),
    ],
    'Alcatel-Lucent AOS 6': [
      6486,
      [table('.6486.800.1.2.1.10.5.1.1.14.1', { [V6]: { 2: 64500, 25: counter32(7), 68: 1, 69: 1 } })],
      [
        ...['up 2001:db8::1 = 0 (64500, idle)', 'enabled 2001:db8::1 = 0'],
        'prefixes received ipv6 unicast 2001:db8::1 = 7',
      ].map(peer),
    ],
    Brocade: [
      1991,
      [
        table('.1991.3.5.1.1', {
          '1.1.4.192.0.2.1': { '2.1.10': AS, '2.1.12': 2, '2.1.13': 6, '4.1.1': 60 },
        }),
      ],
      [
        'up 192.0.2.1 = 1 (4200000000, established)',
        'enabled 192.0.2.1 = 1',
        'established_seconds 192.0.2.1 = 60',
      ].map(peer),
    ],
    'Cumulus with VRFs': [
      40310,
      [
        table('.40310.7.3.1.1', {
          '254.0.115.119.112.49': { 2: 3, 7: ipv6, 25: 'swp1' },
          '1001.1.192.0.2.1': { 2: 2, 7: v4(1) },
        }),
      ],
      ['up swp1 = 0 (active)', 'up 192.0.2.1 1001 = 0 (connect)'].map(peer),
    ],
    'Alcatel with IPv6': [
      6486,
      [table('.6486.801.1.2.1.10.5.1.1.12.1', { [V6]: { 2: AS, 25: 7, 68: 2, 69: 3 } })],
      [
        'up 2001:db8::1 = 0 (4200000000, active)',
        'enabled 2001:db8::1 = 1',
        'prefixes received ipv6 unicast 2001:db8::1 = 7',
      ].map(peer),
    ],
    'H3C with IPv6': [
      25506,
      [
        table('.25506.2.183.1.1.1', { [V6]: { 2: hex('0400'), 3: 1 } }),
        table('.25506.2.202.1.1', { [`1.2.2.1.2.16.${V6}`]: { '1.1.7': 'blue', '3.1.1': 7 } }),
      ],
      [
        'up 2001:db8::1 = 0 (hold timer expired, idle)',
        'prefixes received ipv6 unicast 2001:db8::1 blue = 7',
      ].map(peer),
    ],
    FireBrick: [
      24693,
      [table('.24693.100.179.1.1', { '1.4.192.0.2.1': { 3: 'transit', 4: 8, 5: 64500, 6: 0, 13: 0 } })],
      [
        'up 192.0.2.1 = 0 (transit, 64500, shutdown)',
        'enabled 192.0.2.1 = 0',
        'prefixes received ipv4 unicast 192.0.2.1 = 0',
      ].map(peer),
    ],
    'OSPF on a /31, a /30, a shared segment and an unnumbered link': [
      32473,
      [
        ports({ 1: ['a'], 2: ['b'], 3: ['c'], 4: ['d'], 5: ['lo'] }),
        table('1.3.6.1.2.1.4.20.1', {
          '192.0.2.0': { 2: 1, 3: ipAddress('255.255.255.254') },
          '192.0.2.6': { 2: 2, 3: ipAddress('255.255.255.252') },
          '192.0.2.65': { 2: 3, 3: ipAddress('255.255.255.192') },
          '203.0.113.1': { 2: 5, 3: ipAddress('255.255.255.255') },
        }),
        table('1.3.6.1.2.1.14.10.1', {
          '192.0.2.1.0': { 3: ipAddress('198.51.100.1'), 6: 8 },
          '192.0.2.5.0': { 3: ipAddress('198.51.100.2'), 6: 5 },
          '192.0.2.70.0': { 3: ipAddress('198.51.100.3'), 6: 4 },
          '203.0.113.2.4': { 3: ipAddress('198.51.100.4'), 6: 8 },
          '203.0.113.3.0': { 3: ipAddress('0.0.0.0'), 6: 1 },
        }),
        table('1.3.6.1.2.1.191.1.9.1', { '1.0.3325256705': { 5: ipv6, 8: 8 } }),
      ],
      [
        '192.0.2.1 a 198.51.100.1 = 1 (full)',
        '192.0.2.5 b 198.51.100.2 = 0 (exchangeStart)',
        '192.0.2.70 c 198.51.100.3 = 1 (twoWay)',
        '203.0.113.2 d 198.51.100.4 = 1 (full)',
        '203.0.113.3 203.0.113.3 = 0 (down)',
        '2001:db8::1 a 198.51.100.1 = 1 (full)',
      ].map((line) => `ospf_neighbor_up ${line}`),
    ],
    'Huawei, with a neighbour that OSPF-MIB has too': [
      2011,
      [
        table('.2011.5.25.155.6.1', { '1.0.0.0.0.7.192.0.2.1': { 9: ipAddress('198.51.100.1'), 10: 8 } }),
        table('1.3.6.1.2.1.14.10.1', { '192.0.2.1.0': { 3: ipAddress('198.51.100.1'), 6: 8 } }),
        table('.2011.5.25.38.2.3.1', {
          1: { 5: ipAddress('192.0.2.1'), 7: 'GE0/0/1', 17: 1, 18: 1 },
          2: { 17: 0 },
        }),
      ],
      [
        'ospf_neighbor_up 192.0.2.1 198.51.100.1 = 1 (full)',
        'bfd_session_up GE0/0/1 192.0.2.1 = 0 (detection time expired, down)',
      ],
    ],
    'IS-IS on both levels, and standard BFD': [
      32473,
      [
        ports({ 7: ['eth7'] }),
        table('1.3.6.1.2.1.138.1', {
          '1.1': { '6.1.1.2': 3, '6.1.1.6': hex('0000000000ab') },
          '1.2': { '6.1.1.2': 3, '6.1.1.6': hex('0000000000ab') },
          '1.1.1': { '6.3.1.3': v4(1) },
          1: { '3.2.1.2': 7 },
          '0.0.0.0.0.171.2': { '1.6.1.3': 'core-2' },
        }),
        table('1.3.6.1.2.1.222.1.2.1', { 1: { 11: 4, 13: 0, 18: 7, 22: v4(1) }, 2: { 11: 1, 22: v4(2) } }),
      ],
      [
        'isis_adjacency_up eth7 0000.0000.00ab = 1 (192.0.2.1, core-2, up)',
        'bfd_session_up eth7 192.0.2.1 = 1 (up)',
      ],
    ],
    'OSPF on two /29s of one /24': [
      32473,
      [
        ports({ 1: ['a'], 2: ['b'] }),
        table('1.3.6.1.2.1.4.20.1', {
          '192.0.2.1': { 2: 1, 3: ipAddress('255.255.255.248') },
          '192.0.2.14': { 2: 2, 3: ipAddress('255.255.255.248') },
        }),
        table('1.3.6.1.2.1.14.10.1', { '192.0.2.6.0': { 6: 8 }, '192.0.2.9.0': { 6: 8 } }),
      ],
      ['192.0.2.6 a 192.0.2.6', '192.0.2.9 b 192.0.2.9'].map((line) => `ospf_neighbor_up ${line} = 1 (full)`),
    ],
    "Huawei's OSPFv3": [
      2011,
      [ports({ 7: ['GE0/0/7'] }), table('.2011.5.25.147.1.8.1', { '7.0.3221225985': { 5: ipv6, 8: 5 } })],
      ['ospf_neighbor_up 2001:db8::1 GE0/0/7 192.0.2.1 = 0 (exchangeStart)'],
    ],
    'Nokia BFD, on an interface and on the member of a LAG': [
      6527,
      [
        ports({ 900: ['1/1/1'] }),
        table('.6527.3.1.2.3.4.1', { 1.5: { 4: 'to-core' } }),
        table('.6527.3.1.2.3.92.1', {
          [`0.0.1.5.2.16.${V6}.2.16.${V6}`]: { 8: 3 },
          '6.900.1.5.1.4.192.0.2.9.1.4.192.0.2.1': { 8: 1 },
          '0.0.1.5.1.4.192.0.2.9.1.4.192.0.2.2': { 8: 0 },
        }),
      ],
      ['bfd_session_up to-core 2001:db8::1 = 1 (up)', 'bfd_session_up 1/1/1 192.0.2.1 = 0 (down)'],
    ],
    "Nokia's older table of BFD": [
      6527,
      [
        table('.6527.3.1.2.3.4.1', { 1.5: { 4: 'to-core' } }),
        table('.6527.3.1.2.3.34.1', { '1.5.1.4.192.0.2.9.1.4.192.0.2.1': { 6: 2 } }),
      ],
      ['bfd_session_up to-core 192.0.2.1 = 0 (init)'],
    ],
    'Brocade BFD': [
      1991,
      [table('.1991.3.3.1.1.2.1', { 1: { 6: 4, 14: v4(1) }, 2: { 6: 1, 14: v4(2) } })],
      ['bfd_session_up 192.0.2.1 = 1 (up)'],
    ],
    'Juniper BFD': [
      2636,
      [table('.2636', { 1: { '5.3.1.1.2.1.6': 2, '5.3.1.1.2.1.14': v4(1), '3.45.1.1.1.1.5': 'ae0.0' } })],
      ['bfd_session_up ae0.0 192.0.2.1 = 0 (down)'],
    ],
  });
});
