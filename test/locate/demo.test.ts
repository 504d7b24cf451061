import assert from 'node:assert/strict';
import { HOSTS } from '../../src/simulator/demo/campus.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';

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
});
