/** Faults of routing, redundancy and vpn are put into real recordings, as a bad state and as a vanished row. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { readRecording } from '../../src/simulator/recording.ts';
import { hex } from '../../src/simulator/values.ts';
import { faultLab, holding } from '../faults/support.ts';
import { SYS_UP_TIME } from '../support/lab.ts';
import { recordingsFolder, walksFolder } from './devices.ts';

const E = '1.3.6.1.4.1';
const OPER = '1.3.6.1.2.1.2.2.1.8';
const IF_STACK = '1.3.6.1.2.1.31.1.2.1';
const LAG_PORT = '1.2.840.10006.300.43.1.2.1.1';
const OSPF = '1.3.6.1.2.1.14.10.1';
const ISIS = '1.3.6.1.2.1.138.1.6.1.1';
const BFD = `${E}.9.10.137.1.2.1`;
const STACKWISE = `${E}.9.9.500.1`;
const CLUSTER = `${E}.12356.101.13.2.1.1`;
const TUNNEL = `${E}.12356.101.12.2.2.1`;
const ARISTA_PEER = `${E}.30065.4.1.1.2.1`;
const PAN = `${E}.25461.2.1.2.1`;
const GONE = undefined;

/** A recording, its changes, and the faults that they add. A * in an OID stands for any arcs. */
const CASES: Record<string, [recording: string, changes: object, ...faults: string[]]> = {
  'a stack member fails, and takes the ring and a port with it': [
    'iosxe_c3850',
    { [`${STACKWISE}.2.1.1.6.2000`]: 11, [`${STACKWISE}.1.3.0`]: 2, 'port Gi2/0/1': 2 },
    'critical stack_member_down Member 2',
    'note link_down Gi2/0/1',
    'note stack_ring_broken Ring',
  ],
  'a stack member is only provisioned now': [
    'iosxe_c9200l',
    { [`${STACKWISE}.2.1.1.6.3000`]: 9 },
    'critical stack_member_down Member 3',
  ],
  'a stack member leaves, with its fan': [
    'junos_ex4600mp',
    { [`${E}.2636.3.40.1.4.1.1.1.*.7`]: GONE, [`${E}.2636.3.1.*.4.8.1.0`]: GONE },
    'critical stack_member_down Member 7',
    'note part_missing Fan Tray 0 @ 7/0/*',
  ],
  'a ring breaks': ['iosxe_c9200l', { [`${STACKWISE}.1.3.0`]: 2 }, 'warning stack_ring_broken Ring'],
  "a ring's port vanishes": [
    'junos_ex4600mp',
    { [`${E}.2636.3.40.1.4.1.2.1.*.0.17.118.99.112.45.50.53.53.47.49.47.48.*`]: GONE },
    'warning stack_ring_broken Ring',
  ],
  'a stack changes its master': [
    'iosxe_c9200l',
    { [`${STACKWISE}.2.1.1.3.2000`]: 4, [`${STACKWISE}.2.1.1.3.3000`]: 1 },
    'warning failover Member 3',
  ],

  'the passive firewall fails': [
    'panos',
    { [`${PAN}.12.0`]: 'unknown' },
    'critical ha_member_down Member peer',
  ],
  'the active firewall fails': [
    'panos',
    { [`${PAN}.11.0`]: 'non-functional', [`${PAN}.12.0`]: 'active' },
    'critical ha_member_down Member local',
    'note failover Member peer',
  ],
  'a pair is switched off': ['panos', { [`${PAN}.11.0`]: 'disabled', [`${PAN}.12.0`]: 'unknown' }],
  'a cluster member leaves': [
    'fortinet-xcu',
    { [`${CLUSTER}.*.2`]: GONE },
    'critical ha_member_down Member FGT3KD3Z16800708',
  ],
  'a cluster member leaves that had a namesake': [
    'fortigate_cluster-60f',
    { [`${CLUSTER}.*.2`]: GONE },
    'critical ha_member_down Member 2',
  ],
  'a cluster falls out of sync': [
    'fortinet-xcu',
    { [`${CLUSTER}.12.2`]: 0 },
    'warning ha_out_of_sync Member FGT3KD3Z16800708',
  ],
  'a pair fails over': [
    'asa',
    { [`${E}.9.9.147.1.2.1.1.1.3.6`]: 10, [`${E}.9.9.147.1.2.1.1.1.3.7`]: 9 },
    'warning failover Member secondary',
  ],
  'a member that tells only of itself hands over': [
    'gaia_23900',
    { [`${E}.2620.1.5.6.0`]: 'standby' },
    'warning failover Member local',
  ],
  'an HSRP group moves': [
    'iosxe_c3850',
    { [`${E}.9.9.106.1.2.1.1.15.126.1`]: 6 },
    'warning failover Group 1 on Vl1',
  ],

  'a cable of a LAG dies': [
    'junos_ex4600mp',
    { 'port et-0/2/0': 2, 'port et-0/2/0.0': 7 },
    'warning link_down et-0/2/0',
  ],
  'a port with no description dies, and is dropped from its LAG': [
    'nxos_lag-mib',
    { 'port Ethernet1/1': 2, 'alias Ethernet1/1': '', 'aggregator Ethernet1/1': 0 },
    'warning link_down Ethernet1/1',
  ],
  "a LAG's only cable dies": [
    'iosxe_ct5760',
    { 'port Te1/0/3': 2, 'port Po1': 2 },
    'note link_down Te1/0/3',
    'warning link_down Po1',
  ],
  "a LAG's only cable dies, and is dropped from it": [
    'iosxe_ct5760',
    { 'port Te1/0/3': 2, 'port Po1': 2, [`${IF_STACK}.*`]: GONE },
    'note link_down Te1/0/3',
    'warning link_down Po1',
  ],
  'LACP suspends a port': [
    'ocnos_s9510-28dc-b',
    { 'lacp xe10': hex('a2') },
    'warning lag_member_down xe10 of po127',
  ],
  'a port is taken out of its LAG': [
    'ocnos_s9510-28dc-b',
    { 'aggregator xe10': 0, 'attachment xe10': 0 },
    'note lag_member_removed xe10 of po127',
  ],

  'a BGP peer that two modules show goes down': [
    'arista_eos_7280r',
    { [`${ARISTA_PEER}.13.1.1.4.10.252.0.1`]: 1, '1.3.6.1.2.1.15.3.1.2.10.252.0.1': 1 },
    'warning bgp_session_down 10.252.0.1',
  ],
  'a BGP peer in a VRF goes down': [
    'vrp_ce12804-withvrf',
    { [`${E}.2011.5.25.177.1.1.2.1.5.*`]: 3 },
    'warning bgp_session_down 192.168.189.96 in test1',
  ],
  'a BGP peer is removed': [
    'arista_eos_7280r',
    { [`${ARISTA_PEER}.*.10.252.0.1`]: GONE, '1.3.6.1.2.1.15.3.1.*.10.252.0.1': GONE },
    'note bgp_peer_removed 10.252.0.1',
  ],
  'an OSPF neighbour is stuck': [
    'iosxr_ncs55a2',
    { [`${OSPF}.6.100.96.128.1.0`]: 5 },
    'warning ospf_neighbor_down 100.96.0.3 on TenGigE0/0/0/8',
  ],
  'the last OSPF neighbour vanishes': ['ios', { [`${OSPF}.*`]: GONE }, 'warning ospf_neighbor_down 10.0.0.3'],
  'an OSPF neighbour vanishes with its link': [
    'iosxr_ncs55a2',
    { [`${OSPF}.*.100.96.128.1.0`]: GONE, 'port TenGigE0/0/0/8': 2, 'alias TenGigE0/0/0/8': 'core' },
    'note ospf_neighbor_down 100.96.0.3 on TenGigE0/0/0/8',
    'warning link_down TenGigE0/0/0/8',
  ],
  'an OSPF neighbour vanishes while another link is down': [
    'iosxr_ncs55a2',
    { [`${OSPF}.*.100.96.128.1.0`]: GONE, 'port TenGigE0/0/0/0': 2 },
    'warning link_down TenGigE0/0/0/0',
    'warning ospf_neighbor_down 100.96.0.3 on TenGigE0/0/0/8',
  ],
  'an IS-IS adjacency goes down': [
    'ocnos_s9502-12sm-8',
    { [`${ISIS}.2.2.1`]: 1 },
    'warning isis_adjacency_down 0642.0109.6031 on xe11',
  ],
  'an IS-IS adjacency vanishes': [
    'junos_mx5t-isis',
    { [`${ISIS}.*.572.2`]: GONE },
    'warning isis_adjacency_down 1099.2040.0051 on xe-0/0/1.0',
  ],
  'a BFD session goes down': [
    'cisco-n5000',
    { [`${BFD}.6.1090519041`]: 2 },
    'warning bfd_session_down 222.24.192.253 on Vlan50',
  ],
  'a BFD session vanishes': [
    'cisco-n5000',
    { [`${BFD}.*.1090519041`]: GONE },
    'warning bfd_session_down 222.24.192.253 on Vlan50',
  ],
  'a BFD session is shut down': ['cisco-n5000', { [`${BFD}.6.1090519041`]: 1 }],

  'a tunnel goes down': ['fortigate_100e', { [`${TUNNEL}.20.2`]: 1 }, 'warning vpn_tunnel_down ESMAO'],
  'a tunnel vanishes': [
    'asa',
    { [`${E}.9.9.171.1.3.2.1.*.3455`]: GONE },
    'warning vpn_tunnel_down 149.217.60.23',
  ],
  'a tunnel vanishes that had a namesake': [
    'fortigate_cluster-60f',
    { [`${TUNNEL}.*.1.2`]: GONE },
    'warning vpn_tunnel_down redacted 1.2',
  ],
  "one of a tunnel's networks goes idle": ['asa', { [`${E}.9.9.171.1.3.2.1.*.3395`]: GONE }],
};

/** A change can name a port's cell in one of these columns, as in "port eth0". */
const OF_PORT = {
  port: OPER,
  alias: '1.3.6.1.2.1.31.1.1.1.18',
  aggregator: `${LAG_PORT}.12`,
  attachment: `${LAG_PORT}.13`,
  lacp: `${LAG_PORT}.21`,
};

describe('faults of routing, redundancy and vpn in recordings', function () {
  this.timeout(120_000);
  const lab = faultLab();

  async function replay(name: string) {
    const folder = /^(cisco-n5000|fortinet-xcu)$/.test(name) ? walksFolder() : recordingsFolder();
    const { [SYS_UP_TIME]: _, ...values } = Object.fromEntries(
      readRecording(join(folder, `${name}.snmprec`)).values,
    );
    return { values, device: await lab.device(values) };
  }

  function oidsOf(key: string, values, metrics): string[] {
    const [column, ifName] = key.split(' ');
    if (ifName) return [`${OF_PORT[column]}.${metrics.all('ifOperStatus', { ifName })[0].labels.ifIndex}`];
    const pattern = new RegExp(`^${key.replaceAll('.', '\\.').replaceAll('*', '.+')}$`);
    const oids = Object.keys(values).filter((oid) => pattern.test(oid));
    assert.ok(oids.length > 0, `the recording has no ${key}`);
    return oids;
  }

  for (const [name, [recording, changes, ...expected]] of Object.entries(CASES)) {
    it(name, async () => {
      const { values, device } = await replay(recording);
      const metrics = await device.metrics();
      const before = holding(metrics);
      const added = async (minutes: number) =>
        (await device.faults(minutes)).filter((fault) => !before.includes(fault));
      const cells = Object.entries(changes).flatMap(([key, value]) =>
        oidsOf(key, values, metrics).map((oid) => [oid, value]),
      );
      device.set(Object.fromEntries(cells));
      assert.deepEqual(await added(1), expected);
      // By now, what was kept of the device has been read again.
      assert.deepEqual(await added(6), expected);
      device.set(Object.fromEntries(cells.map(([oid]) => [oid, values[oid]])));
      // The way back is a failover too.
      if (expected.some((fault) => fault.includes('failover'))) await added(1);
      assert.deepEqual(await added(16), []);
    });
  }

  it('makes a note of what was never seen to work', async () => {
    const notes = {
      fortigate_fwf60d: 'vpn_tunnel_down datacenter/network',
      panos_sensors_1: 'ha_member_down Member peer',
    };
    for (const [recording, note] of Object.entries(notes))
      assert.ok((await (await replay(recording)).device.faults()).includes(`note ${note}`), note);
  });

  it('makes no fault of a dial-up tunnel that goes down or ends', async () => {
    const { device } = await replay('fortigate_100e');
    const before = await device.faults();
    const row = { [`${TUNNEL}.2.3`]: 'hub_4', [`${TUNNEL}.3.3`]: 'hub', [`${TUNNEL}.20.3`]: 2 };
    device.set(row);
    assert.equal((await device.metrics()).all('vpn_tunnel_up', { tunnel: 'hub_4/hub' })[0].value, 1);
    device.set({ [`${TUNNEL}.20.3`]: 1 });
    assert.deepEqual(await device.faults(), before);
    device.remove(row);
    assert.deepEqual(await device.faults(), before);
  });

  it('knows a cluster by its members when the other one answers at its address', async () => {
    const { device } = await replay('fortinet-xcu');
    const before = await device.faults();
    const [first, second] = ['FGT3KD3Z16800461', 'FGT3KD3Z16800708'];
    device.remove({ [`${CLUSTER}.2.2`]: 0, [`${CLUSTER}.11.2`]: 0 });
    device.set({
      [`${E}.12356.100.1.1.1.0`]: second,
      [`${CLUSTER}.2.1`]: second,
      [`${CLUSTER}.11.1`]: second,
    });
    device.set({ '1.3.6.1.2.1.1.5.0': second, '1.3.6.1.2.1.47.1.1.1.1.11.1': second });
    device.setUptime(500);
    assert.deepEqual(
      (await device.faults()).filter((fault) => !before.includes(fault)),
      [`critical ha_member_down Member ${first}`, `note failover Member ${second}`],
    );
  });
});
