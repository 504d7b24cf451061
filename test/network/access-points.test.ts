import { hex, ipAddress, oid } from '../../src/simulator/values.ts';
import { named } from './indexes.ts';
import { itReads, ports, scalars, table, v4 } from './simulated.ts';

const [A, B] = ['0.0.94.0.83.1', '0.0.94.0.83.2'];
const IP = ipAddress('192.0.2.1');
const SYS_NAME = scalars('1.3.6.1.2.1.1', { 5: 'hall' });
const lines = (...all: string[]) =>
  all.map((line) => `wireless_ap_${line.replace(/^busy/, 'channel_utilization_ratio')}`);

describe('access points', () => {
  itReads('wireless', {
    'Cisco, with one that is disabled and a radio that is down': [
      14179,
      [
        table('.14179.2.2.1.1', { [A]: { 3: 'hall', 6: 2, 19: IP, 37: 1 }, B: { 3: 'off', 6: 1, 37: 2 } }),
        table('.14179.2.2.2.1', { [`${A}.0`]: { 12: 2, 15: 7 }, [`${A}.1`]: { 12: 1, 15: 0 } }),
        table('.14179.2.2.13.1', { [`${A}.0`]: { 3: 40 } }),
      ],
      lines('up hall = 0 (192.0.2.1, disassociating)', 'clients hall 0 = 7', 'busy hall 0 = 0.4'),
    ],
    'Cisco Aironet': [
      9,
      [SYS_NAME, ports({ 1: ['Do0'] }), table('.9.9.273.1.1.2.1', { 1: { 1: 3 } })],
      lines('clients hall Do0 = 3'),
    ],
    'Ruckus ZoneDirector, with one that has no name yet': [
      25053,
      [
        table('.25053.1.2.2.1.1.2.1.1', {
          [`6.${A}`]: { 1: hex('00005e005301'), 3: 1 },
          [`6.${B}`]: { 1: hex('00005e005302'), 3: 0 },
        }),
        table('.25053.1.2.2.1.1.2.2.1', { [`6.${A}.1`]: { 8: 4, 40: 20 } }),
        table('.25053.1.2.2.4.1.1.1.1', {
          1: { 2: hex('00005e005302'), 5: 'RuckusAP' },
          2: { 2: hex('00005e005301'), 5: 'hall' },
        }),
      ],
      lines(
        'up hall = 1 (connected)',
        'up 00:00:5e:00:53:02 = 0 (disconnected)',
        'clients hall 1 = 4',
        'busy hall 1 = 0.2',
      ),
    ],
    'Ruckus SmartZone': [
      25053,
      [
        table('.25053.1.4.2.1.1.2.2.1', {
          [`6.${A}`]: { 5: 'hall', 15: 4, 16: 'Connect' },
          [`6.${B}`]: { 5: 'yard', 16: 'Disconnect' },
        }),
      ],
      lines('up hall = 1 (Connect)', 'up yard = 0 (Disconnect)', 'clients hall = 4'),
    ],
    'a high-scale Ruckus SmartZone': [
      25053,
      [
        table('.25053.1.3.2.1.1.2.2.1', {
          [A]: { 5: 'hall', 15: 4, 16: 'Connect' },
          [B]: { 16: 'Disconnect' },
        }),
      ],
      lines('up hall = 1 (Connect)', 'up 00:00:5e:00:53:02 = 0 (Disconnect)', 'clients hall = 4'),
    ],
    Huawei: [
      2011,
      [
        table('.2011.6.139.13.3.3.1', { [A]: { 4: 'hall', 6: 8 }, B: { 4: 'yard', 6: 4 } }),
        table('.2011.6.139.16.1.2.1', { [`${A}.0`]: { 6: 1, 25: 30, 40: 2 } }),
      ],
      lines('up hall = 1 (normal)', 'up yard = 0 (fault)', 'clients hall 0 = 2', 'busy hall 0 = 0.3'),
    ],
    H3C: [
      25506,
      [
        table('.25506.2.75.2.1.12.1', { [named('hall')]: { 25: 1 }, [named('yard')]: { 25: 2 } }),
        table('.25506.2.75.2.1.2.1', { [named('S1')]: { 6: 'hall', 7: 5 } }),
        table('.25506.2.75.2.1.3.1', { [`${named('S1')}.2`]: { 10: 10 } }),
      ],
      lines('up hall = 1 (run)', 'up yard = 0 (idle)', 'clients hall = 5', 'busy hall 2 = 0.1'),
    ],
    'an older H3C': [
      25506,
      [table('.25506.2.75.2.1.1.1', { [named('S1')]: { 4: 5, 5: 'hall' } })],
      lines('up hall = 1 (run)'),
    ],
    'FortiGate, with one that is not authorized': [
      12356,
      [
        table('.12356.101.14.4.3.1', {
          [`1.${named('FP1')}`]: { 2: 3, 3: 'hall' },
          [`1.${named('FP2')}`]: { 2: 3 },
          [`1.${named('FP3')}`]: { 2: 1 },
        }),
        table('.12356.101.14.4.4.1', {
          [`1.${named('FP1')}`]: { 3: v4(1), 7: 2 },
          [`1.${named('FP2')}`]: { 7: 1 },
          [`1.${named('FP3')}`]: { 7: 1 },
        }),
        table('.12356.101.14.4.5.1', {
          [`1.${named('FP1')}.1`]: { 3: 3, 9: 6 },
          [`1.${named('FP1')}.2`]: { 3: 1, 9: 0 },
        }),
      ],
      lines('up hall = 1 (192.0.2.1, onLine)', 'up FP2 = 0 (offLine)', 'clients hall 1 = 6'),
    ],
    FortiWLC: [
      15983,
      [table('.15983.1.1.4.2.1.1', { 1: { 2: 'hall', 27: 2 } })],
      lines('up hall = 0 (availStatusOffline)'),
    ],
    'UniFi, whose networks add up by band': [
      41112,
      [
        SYS_NAME,
        table('.41112.1.6.1.1.1', { 1: { 3: 'ng' }, 2: { 3: '6e' } }),
        table('.41112.1.6.1.2.1', { 1: { 8: 1, 9: 'ng' }, 2: { 8: 2, 9: '6e' }, 3: { 8: 4, 9: 'ng' } }),
      ],
      lines('clients hall ng = 5', 'clients hall 6e = 2'),
    ],
    ExtremeWireless: [
      4329,
      [
        scalars('1.3.6.1.2.1.1', { 2: oid('1.3.6.1.4.1.4329.15.1.1') }),
        table('.4329.15.3.5.1.2.1', { 1: { 2: 'hall', 22: 2, 23: 1 }, 2: { 2: 'new', 22: 2, 23: 2 } }),
      ],
      lines('up hall = 0 (inactive)'),
    ],
    'HPE MSM': [
      8744,
      [
        table('.8744.5.23.1.2.1.1', { 1: { 5: 7, 6: 'hall' } }),
        table('.8744.5.25.1.2.1.1', { '1.2': { 9: 3 } }),
      ],
      lines('up hall = 1 (running)', 'clients hall 2 = 3'),
    ],
    'Meraki, without its switches': [
      29671,
      [
        table('.29671.1.1.4.1', {
          [A]: { 2: 'hall', 3: 0, 5: 0, 9: 'MR46' },
          [B]: { 2: 'sw', 3: 0, 5: 9, 9: 'MS120-8' },
        }),
      ],
      lines('up hall = 0 (offline)', 'clients hall = 0'),
    ],
    'Allied Telesis': [
      207,
      [table('.207.8.42.8.34.6.1.1', { [A]: { 9: 5, 16: 'hall' } })],
      lines('up hall = 0 (connection-failed)'),
    ],
    FS: [
      52642,
      [table('.52642.1.1.10.2.56.2.1.1.1', { [A]: { 2: 'hall', 34: 2, 48: 1 } })],
      lines('up hall = 1 (online)', 'clients hall = 2'),
    ],
    'Zyxel NXC': [890, [table('.890.1.15.3.5.11.1', { 1: { 3: 'hall', 5: 2 } })], lines('clients hall = 2')],
    cnPilot: [
      17713,
      [
        SYS_NAME,
        table('.17713.22.1.2.1', {
          1: { 5: 2, 13: 'ON', 16: '-92', 18: '30/10/5/15' },
          2: { 5: 0, 13: 'OFF' },
        }),
      ],
      [...lines('clients hall 1 = 2', 'busy hall 1 = 0.3'), 'wireless_noise_dbm hall 1 = -92'],
    ],
  });
});
