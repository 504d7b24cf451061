import assert from 'node:assert/strict';
import { virtualSwitches } from './support.ts';

const fallbacksOf = (...communities) =>
  communities.map((community) => {
    const credentials = { version: 2, community };
    return { auth: { name: community, credentials }, credentials };
  });

describe('the time that several auths take', () => {
  const start = virtualSwitches({});

  for (const timeoutMillis of [1000, 9500, 60_000]) {
    it(`is that of one on a dead device, with a timeout of ${timeoutMillis} ms`, async () => {
      const millisWith = async (fallbacks) => {
        const { scrape } = await start(2, { community: 'none of them' });
        const startedAt = performance.now();
        assert.equal((await scrape('if_mib', timeoutMillis, { fallbacks })).cause.code, 'timeout');
        return performance.now() - startedAt;
      };
      assert.equal(await millisWith(fallbacksOf('a', 'b', 'c')), await millisWith(undefined));
    });

    it(`leaves the last of four enough of ${timeoutMillis} ms`, async () => {
      const { scrape } = await start(2, { community: 'c', delayMillis: 10 });
      const { cause, auth } = await scrape('if_mib', timeoutMillis, {
        fallbacks: fallbacksOf('a', 'b', 'c'),
      });
      assert.deepEqual([cause, auth.name], [undefined, 'c']);
    });
  }

  it('does not cut short a device that is slow to give its first answer', async () => {
    const { scrape } = await start(2, { delayMillis: 4000 });
    const { cause, auth } = await scrape('system', 30_000, { fallbacks: fallbacksOf('a') });
    assert.deepEqual([cause, auth.name], [undefined, 'public_v2']);
  });
});
