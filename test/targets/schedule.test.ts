import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Schedule } from '../../src/targets/schedule.ts';
import { virtualTime } from '../support/virtual-time.ts';

const HOUR = 3_600_000;
const every = (intervalMillis: number, ...names: string[]) => names.map((name) => ({ name, intervalMillis }));

describe('the schedule', () => {
  // Before the clock's own hook, since a poll in flight needs the clock to end.
  afterEach(() => clock.runUntil(schedule.close()));
  const clock = virtualTime();
  let schedule;
  let polls;
  let skipped;
  function start(work = async (_signal) => undefined) {
    [polls, skipped] = [[], 0];
    const poll = (name, timeoutMillis, signal) => {
      polls.push({ name, timeoutMillis, at: performance.now() });
      return work(signal);
    };
    schedule = new Schedule(poll, {
      scheduled() {},
      started() {},
      skipped: (_, count) => (skipped += count),
    });
  }
  async function untilPolls(count: number) {
    for (let tries = 0; polls.length < count && tries < 2000; tries++) await clock.pass(5);
    assert.ok(polls.length >= count);
  }

  it('spreads targets over their interval', async () => {
    start();
    const startedAt = performance.now();
    schedule.set(every(400, 'a', 'b', 'c', 'd'));
    await untilPolls(4);
    for (const { name, at } of polls) assert.ok(at - startedAt >= 100 * 'abcd'.indexOf(name), name);
  });

  it('polls a new target at once, until just before its next poll, and leaves the others their times', async () => {
    start();
    schedule.set(every(HOUR, 'a', 'b'));
    await untilPolls(1);
    schedule.set(every(HOUR, 'a', 'b', 'c'));
    await untilPolls(2);
    assert.deepEqual(
      polls.map(({ name }) => name),
      ['a', 'c'],
    );
    assert.ok(polls[0].timeoutMillis < HOUR && polls[0].timeoutMillis > 0.99 * HOUR);
  });

  it('skips the polls that one overran, and never runs two together', async () => {
    let [running, most] = [0, 0];
    start(async () => {
      most = Math.max(most, ++running);
      await clock.pass(70);
      running--;
    });
    schedule.set(every(20, 'a'));
    await untilPolls(3);
    assert.equal(most, 1);
    assert.ok(skipped >= 4);
  });

  it('ends the poll in flight before it starts at a new interval', async () => {
    const ends = [];
    start(async (signal) => {
      await once(signal, 'abort');
      await clock.pass(20);
      ends.push(polls.length);
    });
    schedule.set(every(HOUR, 'a'));
    await untilPolls(1);
    schedule.set(every(2 * HOUR, 'a'));
    await untilPolls(2);
    assert.deepEqual(ends, [1]);
    assert.ok(polls[1].timeoutMillis > HOUR);
  });
});
