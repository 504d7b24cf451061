import assert from 'node:assert/strict';
import { LabelSet } from '../../src/metrics/label-set.ts';
import { Topology } from '../../src/topology/topology.ts';

describe('a session with a router that is not next door', () => {
  it('is cut off while that router is silent, though the device has no link', async () => {
    const topology = await Topology.open({ maxDevices: 10, isOutOfBand: false });
    const scrape = (target: string, endpoint: string, families = []) => {
      const common = { startedAt: Date.now(), makers: new Set<string>(), forgetAfterMillis: 86_400_000 };
      const modules = new Map([['routing', true]]);
      const { ofDevice } = topology.answered({ ...common, target, endpoint, modules, families }, true);
      const cutOff = ofDevice.find(({ name }) => name === 'network_session_cut_off');
      return cutOff?.labels.map(({ pairs }) => Object.fromEntries(pairs));
    };
    const down = { name: 'bgp_peer_up', labels: [new LabelSet([['peer', '127.0.0.3']])], values: [0] };
    scrape('reflector', '127.0.0.3:161');
    assert.equal(scrape('edge', '127.0.0.2:161', [down]), undefined);
    topology.wasSilent('reflector');
    assert.deepEqual(scrape('edge', '127.0.0.2:161', [down]), [{ by: 'device', far: '127.0.0.3' }]);
  });
});
