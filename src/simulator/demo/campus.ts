/** How the fleet is cabled and routed, and where its hosts are plugged in. campus-tables.ts makes tables of this. */

export type Role = 'router' | 'switch' | 'host';
export type Protocol = 'lldp' | 'cdp' | 'sonmp';
export type End = readonly [device: string, port: string];

/** Each has the address 192.0.2.`host`. One with a `station` is not in the fleet, and that ends its MAC address. */
export const MEMBERS: Readonly<Record<string, { host: number; role: Role; station?: number }>> = {
  'core-switch': { host: 1, role: 'switch' },
  'warehouse-switch': { host: 2, role: 'switch' },
  'wan-router': { host: 3, role: 'router' },
  'edge-firewall': { host: 4, role: 'router' },
  'access-stack': { host: 5, role: 'switch' },
  'dock-switch': { host: 6, role: 'switch' },
  'upps-gateway': { host: 7, role: 'router' },
  'file-server': { host: 11, role: 'host' },
  'rack-ups': { host: 12, role: 'host' },
  'load-balancer': { host: 13, role: 'host' },
  'wifi-controller': { host: 14, role: 'host' },
  'backup-nas': { host: 21, role: 'host' },
  'office-printer': { host: 22, role: 'host' },
  'warehouse-ups': { host: 23, role: 'host' },
  'gate-radio': { host: 24, role: 'host' },
  'synoptics-ethernet': { host: 30, role: 'switch' },
  'synoptics-ring': { host: 31, role: 'host' },
  'system-5000': { host: 32, role: 'switch' },
  'workshop-hub': { host: 33, role: 'host' },
  'workshop-switch': { host: 40, role: 'switch', station: 0xf8 },
  'transit-a.example.net': { host: 41, role: 'router', station: 0xf9 },
};

/** The root of the spanning tree, and the router that has every host in its ARP table. */
export const CORE = 'core-switch';

/** The first end is the one nearer to the core. */
export const CABLES: readonly (readonly [near: End, far: End, ...heardBy: Protocol[]])[] = [
  [[CORE, 'eth1'], ['transit-a.example.net', 'xe-0/0/7'], 'lldp'],
  [[CORE, 'eth3'], ['access-stack', '1/1'], 'lldp'],
  [[CORE, 'eth4'], ['file-server', 'eth0'], 'lldp'],
  [[CORE, 'eth5'], ['workshop-switch', 'port1'], 'lldp'],
  [[CORE, 'eth6'], ['rack-ups', 'Management'], 'lldp'],
  [[CORE, 'eth7'], ['edge-firewall', 'internal'], 'lldp'],
  [[CORE, 'eth8'], ['warehouse-switch', 'Gi1/0/1'], 'lldp'],
  [[CORE, 'eth9'], ['warehouse-switch', 'Gi2/0/1'], 'lldp'],
  [[CORE, 'eth11'], ['load-balancer', 'eth0'], 'lldp'],
  [[CORE, 'eth12'], ['wifi-controller', 'GE0/0/0'], 'lldp'],
  [['access-stack', '1/4'], ['synoptics-ethernet', '3/3'], 'sonmp'],
  [['synoptics-ethernet', '3/1'], ['synoptics-ring', 'Management'], 'sonmp'],
  [['warehouse-switch', 'Te1/1/1'], ['wan-router', 'Te0/2'], 'cdp', 'lldp'],
  [['warehouse-switch', 'Gi1/0/2'], ['dock-switch', '1/1'], 'lldp'],
  [['warehouse-switch', 'Gi2/0/2'], ['dock-switch', '1/2'], 'lldp'],
  [['warehouse-switch', 'Gi1/0/3'], ['backup-nas', 'eth0'], 'lldp'],
  [['warehouse-switch', 'Gi1/0/4'], ['warehouse-ups', 'Management'], 'lldp'],
  [['warehouse-switch', 'Gi2/0/3'], ['gate-radio', 'eth0'], 'cdp'],
  [['dock-switch', '1/3'], ['office-printer', 'Ethernet'], 'lldp'],
  [['dock-switch', '1/4'], ['system-5000', '2/2'], 'sonmp'],
  [['wan-router', 'Et0/5'], ['workshop-hub', 'Management'], 'cdp'],
];

/** Each has a /30 of its own. The first two cross a carrier's network and a hub, so no cable shows them. */
export const OSPF_ADJACENCIES: readonly (readonly [End, End])[] = [
  [
    [CORE, 'eth10'],
    ['wan-router', 'Te0/1'],
  ],
  [
    ['wan-router', 'Et0/4'],
    ['upps-gateway', 'Ethernet adapter'],
  ],
  [
    [CORE, 'po1'],
    ['warehouse-switch', 'Po1'],
  ],
  [
    ['warehouse-switch', 'Te1/1/1'],
    ['wan-router', 'Te0/2'],
  ],
];

export const HOST_VLAN = 10;

/** What `mibmeter locate` finds. The hubs have those on their ports in their own tables. */
export const HOSTS: readonly { station: number; host: number; at: End }[] = [
  { station: 0xfa, host: 101, at: ['access-stack', '1/3'] },
  { station: 0xfb, host: 102, at: ['warehouse-switch', 'Gi1/0/5'] },
  { station: 0xfc, host: 103, at: ['dock-switch', '1/5'] },
  { station: 0xb1, host: 77, at: ['synoptics-ethernet', '2/1'] },
  { station: 0x91, host: 78, at: ['workshop-hub', '1.1'] },
];

/** The first fails, and the rest are behind it. */
export const OUTAGE = [
  'warehouse-switch',
  'dock-switch',
  'backup-nas',
  'warehouse-ups',
  'gate-radio',
  'office-printer',
  'system-5000',
];
