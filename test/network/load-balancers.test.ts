import { ipAddress } from '../../src/simulator/values.ts';
import { named } from './indexes.ts';
import { itReads, table, v4 } from './simulated.ts';

const lines = (...all: string[]) => all.map((line) => `lb_${line.replace(/^server/, 'virtual_server_up')}`);

describe('module=load_balancer', () => {
  itReads('load_balancer', {
    'F5, with a server that nothing checks and a member that is disabled': [
      3375,
      [
        table('.3375.2.2.10.13.2.1', { [named('fwd')]: { 2: 4 }, [named('old')]: { 2: 3, 3: 2 } }),
        table('.3375.2.2.10.2.3.1', { [named('fwd')]: { 12: 9 } }),
        table('.3375.2.2.5.6.2.1', {
          [`${named('web', 'a')}.80`]: { 5: 2, 6: 1 },
          [`${named('web', 'b')}.80`]: { 5: 3, 6: 3 },
        }),
      ],
      lines('connections fwd = 9', 'member_up a:80 web = 1'),
    ],
    'F5, whose indexes cut long names short': [
      3375,
      [
        table('.3375.2.2.10.13.2.1', { [named('sh0a1b2c3d')]: { 2: 1 } }),
        table('.3375.2.2.10.1.2.1', { [named('sh0a1b2c3d')]: { 1: 'shop-public' } }),
        table('.3375.2.2.10.2.3.1', { [named('sh0a1b2c3d')]: { 12: 9 } }),
        table('.3375.2.2.5', {
          [`${named('we4e5f6a7b', 'n8c9d0e1f')}.80`]: {
            '3.2.1.1': 'web-public',
            '3.2.1.19': 'node-a',
            '6.2.1.5': 3,
          },
        }),
      ],
      lines('server shop-public = 1', 'connections shop-public = 9', 'member_up node-a:80 web-public = 0'),
    ],
    NetScaler: [
      5951,
      [
        table('.5951.4.1.3.1.1', { [named('shop')]: { 5: 1, 59: 'shop-ssl' }, [named('old')]: { 5: 4 } }),
        table('.5951.4.1.2.1.1', { [named('dns')]: { 5: 7, 8: 2 } }),
        table('.5951.4.1.2.7.1', { [named('web', 'web?a?80')]: { 3: ipAddress('192.0.2.1'), 4: 80, 6: 1 } }),
      ],
      lines(
        'server shop-ssl = 0',
        'member_up dns = 1',
        'connections dns = 2',
        'member_up 192.0.2.1:80 web = 0',
      ),
    ],
    Kemp: [
      12196,
      [
        table('.12196.13.1.1', { 1: { 2: v4(9), 3: 443, 13: '', 14: 5, 21: 3 }, 2: { 13: 'shop', 14: 1 } }),
        table('.12196.13.2.1', { 7: { 1: 2, 2: v4(1), 3: 80, 8: 2 }, 8: { 1: 2, 2: v4(2), 3: 80, 8: 4 } }),
      ],
      lines(
        'server 192.0.2.9:443 = 0',
        'connections 192.0.2.9:443 = 3',
        'server shop = 1',
        'member_up 192.0.2.1:80 shop = 0',
      ),
    ],
    A10: [
      22610,
      [
        table('.22610.2.4.3.4.1.2.1', { [named('shop')]: { 5: 3 } }),
        table('.22610.2.4.3.4.2.1.1', { [named('192.0.2.9')]: { 2: 'shop', 9: 3 } }),
        table('.22610.2.4.3.2.2.2.1', { [named('192.0.2.1')]: { 2: 'a' } }),
        table('.22610.2.4.3.2.4.1.1', { [`${named('192.0.2.1')}.2.80`]: { 12: 2 } }),
        table('.22610.2.4.3.3.4.1.1', { [`${named('web')}.2.${named('a')}.80`]: { 11: 0 } }),
      ],
      lines('server shop = 1', 'connections shop = 3', 'member_up a:80 web = 0', 'connections a:80 web = 0'),
    ],
    'HAProxy Enterprise': [
      23263,
      [
        table('.23263.4.3.1.3.2.1', { '1.2': { 3: 'shop', 13: 'OPEN' } }),
        table('.23263.4.3.1.3.3.1', { '1.3': { 3: 'web' } }),
        table('.23263.4.3.1.3.4.1', {
          '1.3.1': { 4: 'a', 19: 'UP 1/3' },
          '1.3.2': { 4: 'b', 19: 'DOWN 1/2' },
          '1.3.3': { 4: 'c', 19: 'no check' },
        }),
      ],
      lines('server shop = 1', 'member_up a web = 1', 'member_up b web = 0'),
    ],
    Alteon: [
      1872,
      [table('.1872.2.5.4.3.1.1', { 1: { 2: ipAddress('192.0.2.1'), 7: 3 } })],
      lines('member_up 192.0.2.1 = 0'),
    ],
    ServerIron: [
      1991,
      [table('.1991.1.1.4.24.1.1', { '192.0.2.1.80': { 3: 'a', 5: 6 } })],
      lines('member_up a:80 = 1'),
    ],
    Array: [7564, [table('.7564.19.1.1.2.1', { 1: { 2: 'a', 8: 0 } })], lines('member_up a = 0')],
    'Cisco SLB': [
      9,
      [
        table('.9.9.161.1.4.1.1', { [`1.${named('shop')}`]: { 2: 4 } }),
        table('.9.9.161.1.3.1.1', { [`1.${named('web')}.192.0.2.1.80`]: { 4: 9 } }),
      ],
      lines('server shop = 0', 'member_up 192.0.2.1:80 web = 0'),
    ],
  });
});
