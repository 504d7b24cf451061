/** module=neighbors. Each table is written from its MIB, and the ways to number LLDP's ports are those of real devices. */
import assert from 'node:assert/strict';
import { hex, ipAddress, oid } from '../../src/simulator/values.ts';
import { faultLab } from '../faults/support.ts';
import { SYS_OBJECT_ID } from '../health/support.ts';
import { IF } from '../support/lab.ts';
import { cdpRow, LLDP, lldpRow, ownAddress, ports, row } from './support.ts';

const BRIDGE_PORT = '1.3.6.1.2.1.17.1.4.1.2';
const ENTERPRISES = '1.3.6.1.4.1';
const MAC = '00005e005301';
const MAC_ARCS = '0.0.94.0.83.1';
const ID = '00:00:5e:00:53:01';
const far = { name: 'far', mac: MAC };

describe('the neighbours of a device', () => {
  const lab = faultLab();
  async function neighborsOf(values: object) {
    const metrics = await (await lab.device(values)).metrics({ module: 'neighbors' });
    assert.equal(metrics.value('snmp_scrape_success'), 1);
    assert.deepEqual(
      metrics.samples.filter(({ name }) => /^network_(own|neighbor_role)/.test(name)),
      [],
    );
    return metrics.all('network_neighbor_info').map(({ labels }) => labels);
  }

  const local = (port: number, subtype: number, id: unknown, description?: string) =>
    row(`${LLDP}.3.7.1`, port, { 2: subtype, 3: id, 4: description });
  const junos = { [SYS_OBJECT_ID]: oid(`${ENTERPRISES}.2636.1.1.1.2.31`) };
  const PORTS: [string, number, object, object][] = [
    [
      'by its name, whatever the bridge port says',
      1,
      { ...local(1, 5, 'Gi3'), [`${BRIDGE_PORT}.1`]: 101 },
      { ifIndex: '103', ifName: 'Gi3' },
    ],
    ['by its long name', 7, local(7, 5, 'GigabitEthernet2'), { ifIndex: '102', ifName: 'Gi2' }],
    [
      'by its bridge port, though its number is an ifIndex too',
      101,
      { ...local(101, 7, '101'), [`${BRIDGE_PORT}.101`]: 104 },
      { ifIndex: '104', ifName: 'Gi4' },
    ],
    [
      'by its number on Junos',
      101,
      { ...junos, ...local(101, 7, '101', 'uplink'), [`${BRIDGE_PORT}.101`]: 104 },
      { ifIndex: '101', ifName: 'Gi1' },
    ],
    ['by its description', 9, local(9, 3, hex(MAC), 'GigabitEthernet4'), { ifIndex: '104', ifName: 'Gi4' }],
    [
      'by its MAC address',
      102,
      { ...local(102, 3, hex(MAC)), [`${IF.ifPhysAddress}.102`]: hex(MAC) },
      { ifIndex: '102', ifName: 'Gi2' },
    ],
    [
      'not by an alias that names another port',
      2,
      { ...local(2, 1, 'Gi4'), [`${BRIDGE_PORT}.2`]: 102 },
      { ifIndex: '102', ifName: 'Gi2' },
    ],
    [
      'by the short form of its description',
      7,
      { ...local(7, 5, 'Te1/7'), [`${IF.ifDescr}.7`]: 'TenGigabitEthernet 1/7' },
      { ifIndex: '7', ifName: 'TenGigabitEthernet 1/7' },
    ],
    ['not at all, where only its number fits', 101, local(101, 5, 'port-a'), { ifName: 'port-a' }],
    ['not at all, with no table of ports', 5, {}, { ifName: 'Port 5' }],
  ];
  for (const [how, port, values, expected] of PORTS)
    it(`have their LLDP port settled ${how}`, async () => {
      const heard = { protocol: 'lldp', neighbor_id: ID, neighbor_name: 'far', neighbor_port: 'Gi1' };
      assert.deepEqual(await neighborsOf({ ...ports(), ...values, ...lldpRow(port, far) }), [
        { ...heard, ...expected },
      ]);
    });

  it('are one where their rows differ only in the time mark', async () => {
    const [first, ...others] = await neighborsOf({
      ...lldpRow(1, far, 1, { timeMark: 0, address: '192.0.2.9' }),
      ...lldpRow(1, far, 1, { timeMark: 4711 }),
    });
    assert.deepEqual([first.neighbor_address, others], ['192.0.2.9', []]);
  });

  it('have IDs as text, by their subtypes', async () => {
    const remote = (index: number, columns: object) => row(`${LLDP}.4.1.1`, `0.${index}.1`, columns);
    const found = await neighborsOf({
      ...remote(1, { 4: 5, 5: hex('01c0000209'), 6: 3, 7: hex(MAC) }),
      ...remote(2, { 4: 4, 5: '00-00-5E-00-53-01', 6: 3, 7: hex(MAC), 8: 'eth0' }),
      ...remote(3, { 4: 7, 5: 'rack-7', 6: 7, 7: '513' }),
      ...remote(4, { 4: 4, 5: hex('000000000000') }),
    });
    assert.deepEqual(
      found.map(({ neighbor_id, neighbor_port }) => `${neighbor_id} ${neighbor_port}`),
      [`192.0.2.9 ${ID}`, `${ID} eth0`, 'rack-7 513'],
    );
  });

  const named = { neighbor_id: 'far', neighbor_name: 'far' };
  const numbered = { neighbor_id: ID, neighbor_name: 'far' };
  const at = { neighbor_address: '192.0.2.9' };
  const onGi2 = { ifIndex: '102', ifName: 'Gi2' };
  const sonmp = { protocol: 'sonmp', neighbor_id: ID, ...at };
  const TABLES: Record<string, [object, object]> = {
    'LLDP-V2-MIB': [
      {
        ...row('1.3.111.2.802.1.1.13.1.4.1.1', '50.102.1.1', {
          5: 4,
          6: hex(MAC),
          7: 5,
          8: 'xe1',
          10: 'far',
        }),
        ...row('1.3.111.2.802.1.1.13.1.4.2.1', `50.102.1.1.2.16.32.1.13.184${'.0'.repeat(11)}.9`, { 3: 2 }),
      },
      { protocol: 'lldp', ...onGi2, ...numbered, neighbor_port: 'xe1', neighbor_address: '2001:db8::9' },
    ],
    'CISCO-CDP-MIB': [
      cdpRow(2, 'far', 7, '192.0.2.9'),
      { protocol: 'cdp', ...onGi2, ...named, ...at, neighbor_port: 'GigabitEthernet7' },
    ],
    "Foundry's FDP": [
      row(`${ENTERPRISES}.1991.1.1.3.20.1.2.1.1`, '102.1', {
        3: 'far',
        5: hex('c0000209'),
        7: 'ethernet1/1/1',
        10: 1,
      }),
      { protocol: 'fdp', ...onGi2, ...named, ...at, neighbor_port: 'ethernet1/1/1' },
    ],
    "FASTPATH's ISDP": [
      row(`${ENTERPRISES}.4413.1.1.39.1.2.1.1`, '102.1', { 3: '192.0.2.9', 6: 'far', 7: '0/1' }),
      { protocol: 'cdp', ...onGi2, ...named, ...at, neighbor_port: '0/1' },
    ],
    "Extreme's EDP": [
      row(`${ENTERPRISES}.1916.1.13.2.1`, `102.0.0.${MAC_ARCS}`, { 3: 'far', 5: 1, 6: 24 }),
      { protocol: 'edp', ...onGi2, ...numbered, neighbor_port: '1:24' },
    ],
    "Alcatel's AMAP": [
      {
        ...row(`${ENTERPRISES}.6486.800.1.2.1.9.1.1.2.6.1`, `5.${MAC_ARCS}.6`, {
          5: 'far',
          6: 102,
          9: 1,
          10: 24,
        }),
        ...row(`${ENTERPRISES}.6486.800.1.2.1.9.1.1.2.7.1`, `${MAC_ARCS}.192.0.2.9`, {
          2: ipAddress('192.0.2.9'),
        }),
      },
      { protocol: 'amap', ...onGi2, ...numbered, ...at, neighbor_port: '1/24' },
    ],
    "MikroTik's list": [
      row(`${ENTERPRISES}.14988.1.1.11.1.1`, 3, { 2: ipAddress('192.0.2.9'), 3: hex(MAC), 6: 'far', 8: 102 }),
      { protocol: 'mndp', ...onGi2, ...numbered, ...at },
    ],
    "a Nortel stack's topology table": [
      {
        [`${IF.ifName}.67`]: 'ifc67 (Slot: 2 Port: 3)',
        [`${IF.ifName}.35`]: 'ifc35 (Slot: 1 Port: 35)',
        [`${ENTERPRISES}.45.1.6.13.2.1.1.5.0.0.192.0.2.1.0`]: hex('00005e005302'),
        [`${ENTERPRISES}.45.1.6.13.2.1.1.5.2.3.192.0.2.9.${256 + 24}`]: hex(MAC),
      },
      { ...sonmp, ifIndex: '67', ifName: 'ifc67 (Slot: 2 Port: 3)', neighbor_port: '1/24' },
    ],
    "a System 5000's table of bridges": [
      { [`${ENTERPRISES}.45.1.6.13.3.1.1.5.4.7.192.0.2.9`]: hex(MAC) },
      { ...sonmp, ifName: '4/7' },
    ],
    "a System 5000's Token Ring table": [
      {
        [`${ENTERPRISES}.45.1.6.10.1.1.2.192.0.2.1`]: 102,
        [`${ENTERPRISES}.45.1.6.10.4.1.3.192.0.2.1.192.0.2.1`]: hex('00005e005302'),
        [`${ENTERPRISES}.45.1.6.10.4.1.3.192.0.2.1.192.0.2.9`]: hex(MAC),
      },
      { ...sonmp, ...onGi2 },
    ],
    "a System 3000's table of hubs": [
      { [`${ENTERPRISES}.45.1.3.2.6.1.1.1.4.3.12.192.0.2.9`]: hex(MAC) },
      { ...sonmp, ifName: '3/12' },
    ],
    "a System 3000's table of bridges": [
      row(`${ENTERPRISES}.45.1.3.2.6.2.1.1`, '192.0.2.9', { 3: hex(MAC), 6: 3, 7: 12 }),
      { ...sonmp, ifName: '3/12' },
    ],
  };
  for (const [table, [values, expected]] of Object.entries(TABLES))
    it(`are read from ${table}`, async () =>
      assert.deepEqual(await neighborsOf({ ...ports(), ...values }), [expected]));

  it('cost a device that has none nothing after its first scrape', async () => {
    const host = await lab.device({
      ...ports(),
      ...ownAddress(1, '192.0.2.1'),
      '1.3.6.1.2.1.17.1.1.0': hex(MAC),
    });
    const valuesAskedFor = async (module: string) => {
      await host.metrics({ module });
      lab.pass(5);
      return host.metrics({ module });
    };
    const auto = await valuesAskedFor('auto');
    const modules = auto.all('snmp_scrape_success').map(({ labels }) => labels.module);
    assert.ok(!modules.includes('neighbors'), `${modules}`);
    const named = await valuesAskedFor(modules.join());
    assert.equal(
      auto.all('snmp_scrape_packets_sent')[0].value,
      named.all('snmp_scrape_packets_sent')[0].value,
    );
  });
});
