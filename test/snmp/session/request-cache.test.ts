import assert from 'node:assert/strict';
import { assertWhole, devices } from '../support.ts';

describe('a request that recurs', () => {
  const start = devices();

  it('has a new id each time, and its own community and version', async () => {
    for (const credentials of [
      { version: 2, community: 'one' },
      { version: 2, community: 'two' },
      { version: 1, community: 'two' },
    ]) {
      const { version, community } = credentials;
      const device = await start({ credentials, community, versions: [version], rows: 5 });
      for (let scrape = 0; scrape < 4; scrape++) assertWhole(await device.walk(), device.values);
      const { requests, stats } = device.agent;
      assert.equal(new Set(requests.map(({ id }) => id)).size, requests.length);
      assert.equal(stats.ignored, 0);
    }
  });
});
