import assert from 'node:assert/strict';
import { startAgent } from '../../src/simulator/agent.ts';
import { HOSTS } from '../../src/simulator/demo/campus.ts';
import { integer } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { BRIDGE, KEY, MAC } from './support.ts';

describe("the page's search for a host", function () {
  this.timeout(120_000);
  const keep = cleanUpAfterEach();

  it("finds each of the demo's hosts where it is cabled, and refuses other sites", async () => {
    const demo = await keep(startExporter({ command: 'demo' }));
    const post = (address: string, headers = { 'X-Requested-With': 'test' }) =>
      demo.get(`/api/locate?address=${address}`, { method: 'POST', headers });
    for (const { host, at } of HOSTS) {
      const { places, failures } = JSON.parse((await post(`192.0.2.${host}`)).text);
      assert.deepEqual([places.map(({ target, ifName }) => [target, ifName]), failures], [[at], []]);
    }
    assert.equal((await post('192.0.2')).status, 400);
    assert.equal((await post('192.0.2.101', {})).status, 403);
  });

  it('does not pass for a check of the device', async () => {
    const { address } = await keep(
      startAgent({ values: { ...switchValues(), [`${BRIDGE}.4.3.1.2.${KEY}`]: integer(2) } }),
    );
    const exporter = await keep(startExporter({ config: { targets: [{ name: 'only', address }] } }));
    const init = { method: 'POST', headers: { 'X-Requested-With': 'test' } };
    assert.equal(
      JSON.parse((await exporter.get(`/api/locate?address=${MAC}`, init)).text).places[0].ifName,
      'eth2',
    );
    assert.equal(JSON.parse((await exporter.get('/api/targets')).text).devices[0].state, 'unchecked');
  });
});
