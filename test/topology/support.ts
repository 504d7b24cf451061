/** Values for devices that hear each other. The OIDs are from LLDP-MIB, CISCO-CDP-MIB, IP-MIB and OSPF-MIB. */
import { hex, ipAddress } from '../../src/simulator/values.ts';
import { SYS_NAME } from '../faults/support.ts';
import { IF } from '../support/lab.ts';

export const LLDP = '1.0.8802.1.1.2.1';
export const CDP = '1.3.6.1.4.1.9.9.23.1';
export const IF_ADMIN_STATUS = '1.3.6.1.2.1.2.2.1.7';
/** The first octet of LldpSystemCapabilitiesMap. */
export const CAPABILITIES = { switch: '20', router: '28', phone: '24', accessPoint: '30', station: '01' };

/** Some columns of one row, by their numbers. What is undefined is left out. */
export const row = (entry: string, index: string | number, columns: object) =>
  Object.fromEntries(
    Object.entries(columns).flatMap(([column, value]) =>
      value === undefined ? [] : [[`${entry}.${column}.${index}`, value]],
    ),
  );

/** Port N is GiN, with the ifIndex 100 + N. */
export const ports = (count = 4) =>
  Object.assign(
    {},
    ...Array.from({ length: count }, (_, at) => at + 1).map((port) => ({
      [`${IF.ifDescr}.${100 + port}`]: `GigabitEthernet${port}`,
      [`${IF.ifName}.${100 + port}`]: `Gi${port}`,
      [`${IF.ifType}.${100 + port}`]: 6,
      [`${IF_ADMIN_STATUS}.${100 + port}`]: 1,
      [`${IF.ifOperStatus}.${100 + port}`]: 1,
    })),
  );

export const portDown = (port: number) => ({ [`${IF.ifOperStatus}.${100 + port}`]: 2 });

let lastMac = 0;
export const newMac = () => `02005e00${(++lastMac).toString(16).padStart(4, '0')}`;

export function lldpSwitch(name: string, mac = newMac()) {
  const values = {
    [SYS_NAME]: name,
    ...ports(),
    ...row(`${LLDP}.3`, 0, { 1: 4, 2: hex(mac), 3: name, 6: hex(CAPABILITIES.switch) }),
    ...Object.assign({}, ...[1, 2, 3, 4].map((port) => row(`${LLDP}.3.7.1`, port, { 2: 5, 3: `Gi${port}` }))),
  };
  return { name, mac, values };
}

/** The rows for a neighbour that LLDP's port number `port` hears. */
export function lldpRow(port: number, neighbor, farPort: number | string = 1, more = {}) {
  const {
    name,
    mac = newMac(),
    address,
    capabilities = CAPABILITIES.switch,
    description,
  } = { ...neighbor, ...more };
  const { timeMark = 0, remote = 1 } = { ...more };
  const index = `${timeMark}.${port}.${remote}`;
  const portId = typeof farPort === 'number' ? `Gi${farPort}` : farPort;
  const columns = { 4: 4, 5: hex(mac), 6: 5, 7: portId, 9: name, 10: description, 12: hex(capabilities) };
  return {
    ...row(`${LLDP}.4.1.1`, index, columns),
    ...(address && row(`${LLDP}.4.2.1`, `${index}.1.4.${address}`, { 3: 2 })),
  };
}

/** 0x28 is a switch that snoops IGMP. */
export const cdpRow = (
  port: number,
  id: string,
  farPort: number,
  address?: string,
  capabilities = '00000028',
) =>
  row(`${CDP}.2.1.1`, `${100 + port}.1`, {
    4: address && hex(Buffer.from(address.split('.').map(Number)).toString('hex')),
    6: id,
    7: `GigabitEthernet${farPort}`,
    9: hex(capabilities),
  });

export const cdpSwitch = (name: string) => ({ [SYS_NAME]: name, ...ports(), [`${CDP}.3.4.0`]: name });

export const ownAddress = (port: number, address: string, mask = '255.255.255.252') =>
  row('1.3.6.1.2.1.4.20.1', address, { 1: ipAddress(address), 2: 100 + port, 3: ipAddress(mask) });

export const ospfRouter = (name: string, id: string) => ({
  [SYS_NAME]: name,
  ...ports(),
  '1.3.6.1.2.1.14.1.1.0': ipAddress(id),
});

export const ospfRow = (address: string, id: string) =>
  row('1.3.6.1.2.1.14.10.1', `${address}.0`, { 3: ipAddress(id), 6: 8 });

export const bgpRouter = (name: string) => ({ [SYS_NAME]: name, ...ports(), '1.3.6.1.2.1.15.2.0': 64500 });

export const bgpRow = (peer: string, state = 6) =>
  row('1.3.6.1.2.1.15.3.1', peer, { 2: state, 3: 2, 9: 64501 });
