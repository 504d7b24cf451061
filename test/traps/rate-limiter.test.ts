import assert from 'node:assert/strict';
import { RateLimiter } from '../../src/traps/rate-limiter.ts';

describe('a rate limit', () => {
  it('is per key and period, and shared by the keys that it has no room for', () => {
    const limiter = new RateLimiter({ times: 2, periodMillis: 1000, maxKeys: 2 });
    const passed = (keys, now) => [...keys].filter((key) => limiter.take(key, now)).join('');
    assert.equal(passed('aaabcdeb', 0), 'aabcdb');
    assert.equal(passed('abe', 999), '');
    assert.equal(passed('eeea', 1000), 'eea');
  });
});
