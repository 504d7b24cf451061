/** The bundled standard MIBs, with no MIB folder. OIDs and words are those of the RFCs and of IEEE 802.1AX. */
import assert from 'node:assert/strict';
import { startAgent } from '../../src/simulator/agent.ts';
import { gauge, hex, integer, ipAddress, text } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, runCli } from '../support/exporter.ts';
import { parseMetrics } from '../support/metrics.ts';
import { startReceiver } from '../traps/support.ts';
import { trap, trapV1, withCommunity } from '../traps/wire.ts';

const env = { MIBDIRS: folderWith() };
const LAG = '1.2.840.10006.300.43';
const OSPF_NEIGHBOUR_STATE = '1.3.6.1.2.1.14.10.1.6.127.0.0.2.0';
const POE_DETECTION = '1.3.6.1.2.1.105.1.1.1.6.1.7';

describe('the standard MIBs', () => {
  const keep = cleanUpAfterEach();

  it("can be walked by name, without OSPF's keys", async () => {
    const values = {
      '1.3.6.1.2.1.17.2.15.1.3.7': integer(5),
      '1.3.6.1.2.1.17.7.1.2.2.1.2.10.0.0.94.0.83.1': integer(7),
      '1.3.6.1.2.1.4.34.1.3.1.4.127.0.0.2': integer(3),
      '1.3.6.1.2.1.14.7.1.16.127.0.0.1.0': text('hunter2'),
      [OSPF_NEIGHBOUR_STATE]: integer(8),
      '1.3.6.1.2.1.105.1.3.1.1.4.1': gauge(120),
      [`${LAG}.1.2.1.1.21.7`]: hex('bc'),
    };
    const { address } = await keep(startAgent({ values }));
    const mibs = ['BRIDGE', 'Q-BRIDGE', 'IP', 'OSPF', 'POWER-ETHERNET', 'IEEE8023-LAG'];
    const { stdout } = await runCli(['scrape', address, ...mibs.map((mib) => `--walk=${mib}-MIB`)], { env });
    const metrics = parseMetrics(stdout);
    for (const [name, labels, value] of [
      ['dot1dStpPortState', { dot1dStpPort: '7' }, 5],
      ['dot1qTpFdbPort', { dot1qFdbId: '10', dot1qTpFdbAddress: '00:00:5E:00:53:01' }, 7],
      ['ipAddressIfIndex', { ipAddressAddr: '127.0.0.2' }, 3],
      ['ospfNbrState', { ospfNbrIpAddr: '127.0.0.2' }, 8],
      ['pethMainPseConsumptionPower', { pethMainPseGroupIndex: '1' }, 120],
      ['dot3adAggPortActorOperState', { dot3adAggPortActorOperState: 'distributing' }, 1],
      ['dot3adAggPortActorOperState', { dot3adAggPortActorOperState: 'expired' }, 0],
    ])
      assert.equal(metrics.value(name, labels), value, name);
    assert.doesNotMatch(stdout, /ospfIfAuthKey/);
  });

  it('name their traps, and the fields of those', async () => {
    const receiver = await keep(startReceiver({ env }));
    const neighbour = { '1.3.6.1.2.1.14.1.1.0': ipAddress('127.0.0.1'), [OSPF_NEIGHBOUR_STATE]: integer(1) };
    for (const [content, expected] of [
      [trapV1('1.3.6.1.2.1.17', 6, 2), { trap: 'topologyChange' }],
      [
        trap('1.3.6.1.2.1.14.16.2.2', neighbour),
        { trap: 'ospfNbrStateChange', ospfRouterId: '127.0.0.1', ospfNbrState: 'down' },
      ],
      [
        trap('1.3.6.1.2.1.105.0.1', { [POE_DETECTION]: integer(4) }),
        { trap: 'pethPsePortOnOffNotification', pethPsePortDetectionStatus: 'fault' },
      ],
      [trap(`${LAG}.0.2`), { trap: 'dot3adAggLinkDownNotification' }],
    ]) {
      const line = await receiver.lineOf(withCommunity(content));
      assert.deepEqual(line, { ...line, ...expected });
    }
  });

  it('that are missing get an error that says where to find them, even if a bundled name is close', async () => {
    const cwd = folderWith({
      'walk.yml': 'modules: { a: { walk: [ISIS-MIB, IPV6-MIB::ipv6IfTable, vrrpOperTable] } }',
      'traps.yml': 'traps: { auths: [public_v2], mibs: [VRRP-MIB] }',
      acme: 'ACME-MIB DEFINITIONS ::= BEGIN IMPORTS vrrp FROM VRRP-MIB; a OBJECT IDENTIFIER ::= { vrrp 9 } END',
    });
    for (const [args, count] of [
      [['check', 'walk.yml'], 3],
      [['check', 'traps.yml'], 1],
      [['mib', 'lint', 'acme'], 1],
    ]) {
      const { stdout, stderr } = await runCli(args, { cwd, env });
      assert.equal((stdout + stderr).match(/snmp-mibs-downloader/g)?.length, count, stdout + stderr);
    }
  });
});
