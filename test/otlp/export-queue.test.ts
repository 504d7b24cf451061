import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { ExportQueue, QUEUE_LIMITS } from '../../src/otlp/export-queue.ts';
import { grpcFailureOf } from '../../src/otlp/grpc-failure.ts';
import { virtualTime } from '../support/virtual-time.ts';

const BUSY = { message: 'busy', retryable: true };

/** A queue whose requests the test answers one by one. A batch `a2` is from the sender `a`. */
function queueWith(limits = {}) {
  const open = new Map();
  const seen = { dropped: [], sent: 0, queued: 0 };
  const queue = new ExportQueue(
    { send: (name) => new Promise((resolve) => open.set(name, resolve)), close() {} },
    {
      sent: (items) => (seen.sent += items),
      queued: (change) => (seen.queued += change),
      dropped: (_, reason) => seen.dropped.push(reason),
      failed() {},
    },
    { ...QUEUE_LIMITS, firstBackoffMillis: 1, ...limits },
  );
  return {
    queue,
    seen,
    inFlight: () => [...open.keys()],
    post(...names) {
      for (const name of names) queue.post({ sender: name[0], items: 1, bytes: 10, request: () => name });
    },
    async answer(name, refusal?) {
      const resolve = open.get(name);
      open.delete(name);
      resolve(refusal);
      await setImmediate();
    },
  };
}

describe('the export queue', () => {
  const clock = virtualTime();

  it('limits the requests in flight, and sends one at a time for each sender', async () => {
    const { post, answer, inFlight } = queueWith({ inFlight: 2 });
    post('a1', 'a2', 'b1', 'c1');
    assert.deepEqual(inFlight(), ['a1', 'b1']);
    await answer('b1');
    assert.deepEqual(inFlight(), ['a1', 'c1']);
    await answer('a1');
    assert.deepEqual(inFlight(), ['c1', 'a2']);
  });

  it('drops the oldest that wait when it is full', async () => {
    const { post, answer, inFlight, seen } = queueWith({ bytes: 30 });
    post('a1', 'a2', 'a3', 'a4', 'a5');
    assert.deepEqual(seen, { dropped: ['queue_full', 'queue_full'], sent: 0, queued: 3 });
    await answer('a1');
    assert.deepEqual(inFlight(), ['a4']);
  });

  it('tries a failing collector with one request, and all of them once that works', async () => {
    const { post, answer, inFlight } = queueWith();
    post('a1', 'b1', 'c1');
    await Promise.all(['c1', 'b1', 'a1'].map((name) => answer(name, BUSY)));
    await clock.pass(10);
    assert.deepEqual(inFlight(), ['a1']);
    await answer('a1');
    assert.deepEqual(inFlight(), ['b1', 'c1']);
  });

  it('never pauses for more than 30 s, nor for less than half a second', async () => {
    const { post, answer, inFlight } = queueWith({
      firstBackoffMillis: QUEUE_LIMITS.firstBackoffMillis,
      ageMillis: Infinity,
    });
    post('a1');
    for (let failures = 0; failures < 30; failures++) {
      await answer('a1', { ...BUSY, waitMillis: 0 });
      await clock.pass(500);
      assert.deepEqual(inFlight(), []);
      await clock.pass(29_500);
      assert.deepEqual(inFlight(), ['a1']);
    }
  });

  it('gives up on a batch that has grown too old', async () => {
    const { post, answer, seen } = queueWith({ ageMillis: 200 });
    post('a1');
    await clock.pass(210);
    await answer('a1', BUSY);
    assert.deepEqual(seen, { dropped: ['expired'], sent: 0, queued: 0 });
  });

  it('does not sit out its backoff when it closes', async () => {
    const { queue, post, answer, seen } = queueWith({ firstBackoffMillis: 30_000 });
    post('a1');
    await answer('a1', BUSY);
    const closed = queue.close(60_000);
    await clock.pass(10);
    await answer('a1');
    await closed;
    assert.deepEqual(seen, { dropped: [], sent: 1, queued: 0 });
  });

  it('retries the gRPC codes that the specification lists', () => {
    const codes = Array.from({ length: 16 }, (_, at) => at + 1);
    const retried = codes.filter((code) => grpcFailureOf(Object.assign(new Error(), { code })).retryable);
    assert.deepEqual(retried, [1, 4, 10, 11, 14, 15]);
  });
});
