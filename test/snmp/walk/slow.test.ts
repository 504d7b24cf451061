import assert from 'node:assert/strict';
import * as faults from '../../support/faults.ts';
import { virtualTime } from '../../support/virtual-time.ts';
import { assertWhole, column, devices, range, V1, V2, V3 } from '../support.ts';
import { deviceFrom, scrapeRepeatedly, serialAgent } from './slow-device.ts';

const DEFAULT = { maxInFlight: 16 };
const SWITCH = { columns: 41, rows: 59 };
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

describe('devices of any speed and distance', () => {
  const clock = virtualTime();
  const firstSeed = Number(process.env.SEED ?? 1);
  const seeds = range(Number(process.env.RUNS ?? 15)).map((at) => firstSeed + at - 1);
  const corners = [0.01, 100].flatMap((millisPerValue) =>
    [0.2, 600].map((roundTripMillis) => ({ millisPerValue, roundTripMillis })),
  );

  for (const loss of [0, 0.03, 0.1]) {
    it(`are complete from the second scrape on if a plain walk would be, at ${loss * 100}% loss`, async function () {
      this.timeout(60_000 + seeds.length * 1000);
      const given = [
        ...seeds.map((seed) => deviceFrom(seed, loss)),
        ...corners.map((corner) => deviceFrom(0, loss, corner)),
      ];
      const all = [];
      for (const device of given.filter(Boolean)) {
        const { results, mostWaiting, mostInFlight } = await scrapeRepeatedly(clock, device, 3);
        const name = JSON.stringify(device);
        for (const { complete, plainWalkFits, debugTrace } of results.slice(1))
          assert.ok(complete || !plainWalkFits, `${name}\n${debugTrace}`);
        all.push(...results);
        if (loss > 0) continue;
        if (device.millisPerValue >= 1) assert.ok(mostWaiting <= 2, name);
        if (device.roundTripMillis < 5) assert.ok(mostInFlight <= 2, name);
      }
      assert.ok(all.filter(({ plainWalkFits }) => plainWalkFits).length > 0.8 * all.length);
      const [sent, retried] = ['packetsSent', 'packetsRetried'].map((key) =>
        sum(all.map(({ stats }) => stats[key])),
      );
      if (loss === 0) assert.ok(retried < sent / 100, `${retried} of ${sent}`);
    });
  }
});

describe('a slow or distant device', () => {
  const clock = virtualTime();
  const start = devices(clock);

  for (const credentials of [V1, V2, V3]) {
    it(`gives 145 values at 50 ms each in every scrape, on version ${credentials.version}`, async () => {
      const device = await start({
        credentials,
        columns: 5,
        rows: 29,
        delayMillis: 1,
        hooks: [serialAgent(50)],
      });
      for (const _ of range(3)) {
        const result = await device.walk(DEFAULT);
        assertWhole(result, device.values);
        assert.equal(result.stats.packetsRetried, 0);
      }
    });
  }

  for (const [maxInFlight, roundTrips] of [
    [16, 6],
    [4, 14],
  ]) {
    it(`has up to ${maxInFlight} requests on a long link to a quick agent`, async () => {
      const device = await start({ ...SWITCH, delayMillis: 100, hooks: [serialAgent(0.01)] });
      await device.walk({ maxInFlight });
      const result = await device.walk({ maxInFlight });
      assertWhole(result, device.values);
      assert.ok(device.agent.stats.maxInFlight <= maxInFlight);
      assert.ok(result.millis < (roundTrips + 0.5) * 100, `${result.millis}`);
    });
  }

  it('does not take the jitter of a link for a slow agent', async () => {
    const device = await start({ ...SWITCH, delayMillis: 20, hooks: [faults.randomDelay(10)] });
    await device.walk(DEFAULT);
    const millis = [];
    for (const _ of range(4)) millis.push((await device.walk(DEFAULT)).millis);
    // Two in flight would take 25 round trips of 25 ms.
    assert.ok(sum(millis) / 4 < (25 * 25) / 2, `${millis}`);
  });

  for (const delayMillis of [1, 100, 400]) {
    it(`queues no more than two at an agent that takes 100 ms a request, ${delayMillis} ms away`, async () => {
      const agent = serialAgent(0, 100);
      const device = await start({ ...SWITCH, delayMillis, hooks: [agent] });
      for (const _ of range(2)) {
        await device.read({ gets: [`${column(1)}.1`] }, DEFAULT);
        for (const _ of range(10)) await device.read({ tables: [[column(1)]] }, DEFAULT);
        assertWhole(await device.walk(DEFAULT), device.values);
      }
      assert.equal(agent.mostWaiting, 2);
    });
  }

  it('remembers a column that is far slower than the rest', async () => {
    const slow = faults.slowAgent(({ oid }) => (oid.startsWith(`${column(30)}.`) ? 40 : 0.01));
    const device = await start({ ...SWITCH, hooks: [slow] });
    for (const _ of range(2)) await device.walk(DEFAULT);
    for (const _ of range(3)) {
      const result = await device.walk(DEFAULT);
      assertWhole(result, device.values);
      assert.equal(result.stats.packetsRetried, 0, result.debugTrace);
    }
  });

  for (const maxInFlight of [2, 16]) {
    it(`is back to speed soon after one lost packet, with ${maxInFlight} in flight`, async () => {
      const device = await start({ ...SWITCH, delayMillis: 200 });
      await device.walk({ maxInFlight });
      const { millis } = await device.walk({ maxInFlight });
      let replies = 0;
      device.agent.hooks = [{ send: (packet) => (++replies === 14 ? [] : [packet]) }];
      const disturbed = await device.walk({ maxInFlight });
      assert.equal(disturbed.stats.packetsRetried, 1);
      assert.ok(disturbed.millis <= millis + 3 * 200, disturbed.debugTrace);
      assert.equal((await device.walk({ maxInFlight })).millis, millis);
    });
  }

  it('settles at what an agent with a short queue can hold', async () => {
    let arrivals = [];
    const isFull = () => {
      arrivals = arrivals.filter((at) => at > performance.now() - 50);
      return arrivals.length >= 3 || arrivals.push(performance.now()) === 0;
    };
    const device = await start({ ...SWITCH, delayMillis: 50, hooks: [faults.refuses(isFull)] });
    const results = [];
    for (const _ of range(6)) results.push(await device.walk(DEFAULT));
    for (const result of results) assertWhole(result, device.values);
    assert.deepEqual(
      results.slice(4).map(({ stats, kinds }) => [stats.packetsRetried, kinds]),
      [
        [0, []],
        [0, []],
      ],
    );
  });

  it('gives up on a device that dies with many requests in flight', async () => {
    const device = await start(SWITCH);
    await device.walk(DEFAULT);
    setTimeout(() => Object.assign(device.agent, { hooks: [faults.silence()] }), 30);
    const { failure, millis, stats } = await device.walk({ ...DEFAULT, deadlineMillis: 60_000 });
    assert.match(failure.message, /stopped answering.*read [\d,]+ of about 2,400 values/);
    assert.ok(millis < 15_000 && stats.packetsRetried < 60, `${stats.packetsRetried} resent in ${millis} ms`);
  });

  it('moves on from a column that never fits in the time', async () => {
    const device = await start({ columns: 6, rows: 100, hooks: [faults.endlessTable(column(1))] });
    const rotating = range(6).map(column);
    const read = new Set();
    for (const _ of range(8)) {
      const { readings } = await device.read(
        { tables: [rotating], rotating },
        { deadlineMillis: 130, maxInFlight: 1 },
      );
      for (const [oid, { complete }] of readings) if (complete) read.add(oid);
    }
    assert.deepEqual([...read].sort(), rotating.slice(1));
  });
});
