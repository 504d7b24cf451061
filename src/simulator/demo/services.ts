/** A Wi-Fi controller that loses an access point, a load balancer that loses a server, and a radio link. */
import { around, traffic } from './curves.ts';
import { facing, interfaces, system } from './mib-2.ts';
import { columns, type DemoDevice, mac, type Row, row } from './model.ts';

const WLAN_AP = '1.3.6.1.4.1.14823.2.2.1.5.2.1.4.1';
const WLAN_RADIO = '1.3.6.1.4.1.14823.2.2.1.5.2.1.5.1';
const VIRTUAL_SERVICE = '1.3.6.1.4.1.12196.13.1.1';
const REAL_SERVER = '1.3.6.1.4.1.12196.13.2.1';
const AIRMAX_STATION = '1.3.6.1.4.1.41112.1.4.5.1';
const AF60_STATION = '1.3.6.1.4.1.41112.1.11.1.3.1';
const [UP, DOWN] = [1, 2];

function accessPoint([name, clients]: [string, number], at: number): Row[] {
  const radio = (number: number, share: number): Row =>
    row(
      [mac(0xd8 + at), number],
      columns(WLAN_RADIO, { 6: around(12 + clients / number, 6), 7: around(share * clients, 2) }),
    );
  const cells = { 2: `192.0.2.${60 + at}`, 3: name, 6: `DEMO002${at}`, 13: 'Demo AP', 19: UP, 34: '8.10' };
  return [row(mac(0xd8 + at), columns(WLAN_AP, cells)), radio(1, 0.3), radio(2, 0.7)];
}

export const WIFI_CONTROLLER: DemoDevice = {
  name: 'wifi-controller',
  site: 'headquarters',
  mibs: [],
  version: 2,
  rows: [
    system('ArubaOS on a simulated controller, Version 8.10', '1.3.6.1.4.1.14823.1.1'),
    ...interfaces(0x34, [{ name: 'GE0/0/0', alias: 'Core switch', megabits: 1000, ...facing(26e6) }]),
    ...Object.entries({ canteen: 48, lobby: 14, 'meeting-room': 9, office: 31 }).flatMap(accessPoint),
  ],
  failures: [
    row(mac(0xda), columns(WLAN_AP, { 19: DOWN })),
    ...[1, 2].map((radio) => row([mac(0xda), radio], columns(WLAN_RADIO, { 6: 0, 7: 0 }))),
  ],
};

function realServer([service, connections]: number[], at: number): Row {
  const cells = {
    1: service ?? 0,
    2: `192.0.2.${81 + at}`,
    3: 8443,
    8: UP,
    17: around(connections ?? 0, 12),
  };
  return row(at + 1, columns(REAL_SERVER, cells));
}

export const LOAD_BALANCER: DemoDevice = {
  name: 'load-balancer',
  site: 'headquarters',
  mibs: ['HOST-RESOURCES-MIB'],
  version: 2,
  rows: [
    system('Simulated load balancer', '1.3.6.1.4.1.12196.250.10'),
    ...interfaces(0x38, [{ name: 'eth0', alias: '', megabits: 1000, ...facing(9e6) }]),
    row(1, { hrProcessorLoad: around(18, 6) }),
    row(1, columns(VIRTUAL_SERVICE, { 13: 'shop', 14: UP, 21: around(420, 24) })),
    row(2, columns(VIRTUAL_SERVICE, { 13: 'intranet', 14: UP, 21: around(65, 12) })),
    ...[
      [1, 215],
      [1, 205],
      [1, 140],
      [2, 65],
    ].map(realServer),
  ],
  failures: [row(3, columns(REAL_SERVER, { 8: DOWN, 17: 0 }))],
};

export const RADIO: DemoDevice = {
  name: 'gate-radio',
  site: 'warehouse',
  mibs: ['HOST-RESOURCES-MIB'],
  version: 2,
  rows: [
    system('Simulated point-to-point radio', '1.3.6.1.4.1.41112.1.4'),
    ...interfaces(0x3c, [
      { name: 'eth0', alias: '', megabits: 100, ...facing(6.5e6) },
      { name: 'ath0', alias: 'Gatehouse', megabits: 300, type: 'ieee80211', traffic: traffic(6.5e6) },
    ]),
    row(1, { hrProcessorLoad: around(9, 3) }),
    row(1, columns(AIRMAX_STATION, { 5: around(-61, 3), 8: around(-92, 1), 15: 1 })),
    row(mac(0x3e), columns(AF60_STATION, { 3: around(-54, 2), 4: around(21, 2) })),
  ],
};
