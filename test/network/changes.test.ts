/** Of what a reading looks up in other tables, a state must be fresh, and a name is kept. */
import assert from 'node:assert/strict';
import { integer, ipAddress } from '../../src/simulator/values.ts';
import { deviceValues } from '../health/support.ts';
import { lab } from '../support/lab.ts';
import { named } from './indexes.ts';
import { linesOf, ports, table } from './simulated.ts';

const CASES = {
  "a port of F5's trunk fails": {
    module: 'redundancy',
    enterprise: 3375,
    values: table('.3375.2.1.2', { [named('core', '1.1')]: { '12.3.2.1.2': '1.1' } }),
    changing: ['3375.2.1.2.4.1.2.1.17.3.49.46.49', 0, 1],
    lines: ['lag_member_up 1.1 core = 1', 'lag_member_up 1.1 core = 0'],
  },
  "LACP drops a port of Huawei's trunk": {
    module: 'redundancy',
    enterprise: 2011,
    values: {
      ...ports({ 1: ['GE1'], 8: ['Eth-Trunk1'] }),
      ...table('.2011.5.25.41.1.3.3.1', { 0: { 4: 8, 9: 3 } }),
    },
    changing: ['2011.5.25.41.1.4.1.1.3.0.1', 1, 2],
    lines: ['lag_member_up GE1 Eth-Trunk1 = 1', 'lag_member_up GE1 Eth-Trunk1 = 0'],
  },
  "H3C's keepalive fails after its peer link": {
    module: 'redundancy',
    enterprise: 25506,
    values: { ...ports({ 9: ['BAGG1', 2] }), ...table('.25506.2.176.1.4.1.1', { 1: { 2: 9 } }) },
    changing: ['25506.2.176.1.3.9.0', 2, 3],
    lines: ['ha_member_up peer = 1', 'ha_member_up peer = 0'],
  },
  "a session of Nokia's grows older": {
    module: 'routing',
    enterprise: 6527,
    values: table('.6527.3.1.2.14.4.7.1', { '1.1.4.192.0.2.1': { 59: 6 } }),
    changing: ['1.3.6.1.2.1.15.3.1.16.192.0.2.1', 60, 120],
    lines: ['bgp_peer_established_seconds 192.0.2.1 = 60', 'bgp_peer_established_seconds 192.0.2.1 = 120'],
  },
};

describe('the next scrape shows it when', () => {
  const suite = lab();
  for (const [name, { module, enterprise, values, changing, lines }] of Object.entries(CASES))
    it(name, async () => {
      const [object, before, after] = changing;
      const oid = object.replace(/^(?!1\.3\.)/, '1.3.6.1.4.1.');
      const device = await suite.device(
        deviceValues({ ...values, [oid]: before }, `1.3.6.1.4.1.${enterprise}.1`),
      );
      const read = async () =>
        linesOf(await device.metrics({ module })).filter((line) => lines.includes(line));
      for (const _ of [1, 2]) assert.deepEqual(await read(), [lines[0]]);
      device.set(oid, integer(after));
      assert.deepEqual(await read(), [lines[1]]);
    });
});

describe("an OSPF neighbour's interface", () => {
  const suite = lab();
  const ADDRESSES = '1.3.6.1.2.1.4.20.1';

  it('is not looked up at each scrape', async () => {
    const device = await suite.device(
      deviceValues({
        ...ports({ 1: ['a'] }),
        ...table(ADDRESSES, { '192.0.2.6': { 2: 1, 3: ipAddress('255.255.255.252') } }),
        ...table('1.3.6.1.2.1.14.10.1', { '192.0.2.5.0': { 6: 8 } }),
      }),
    );
    const read = async () => linesOf(await device.metrics({ module: 'routing' }));
    for (const _ of [1, 2]) await read();
    const asked = device.asked(ADDRESSES);
    assert.deepEqual(await read(), ['ospf_neighbor_up 192.0.2.5 a 192.0.2.5 = 1 (full)']);
    assert.equal(device.asked(ADDRESSES), asked);
  });
});
