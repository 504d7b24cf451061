import assert from 'node:assert/strict';
import { ErrorStatus } from '../../../src/simulator/model.ts';
import * as faults from '../../support/faults.ts';
import { assertWhole, column, EXAMPLE, range, V1, V2, V3, virtualDevices } from '../support.ts';

const { genErr, noSuchName, tooBig } = ErrorStatus;
const { refuses, valuesAskedFor } = faults;
/** The shape of if_mib on a switch. */
const SWITCH = { columns: 41, rows: 59 };
const MINUTE = 60_000;

describe("a device's limits", () => {
  const start = virtualDevices();
  const largestRequest = ({ agent }) => Math.max(...agent.requests.splice(0).map(valuesAskedFor));

  const fragile = {
    'tooBig above 10 values': () => [faults.tooBigAbove(10)],
    'an empty list above 20 values': () => [faults.emptyAbove(20)],
    'silence above 10 values': () => [faults.silentAbove(10)],
    'silence above 49 values': () => [faults.silentAbove(49)],
    'genErr above 15 values': () => [refuses((request) => valuesAskedFor(request) > 15, genErr)],
    'silence above 5 repetitions': () => [refuses(({ maxRepetitions }) => maxRepetitions > 5)],
    'silence above 1 repetition': () => [refuses(({ maxRepetitions }) => maxRepetitions > 1)],
    'silence above one OID': () => [refuses(({ oids }) => oids.length > 1)],
    'tooBig above one OID': () => [refuses(({ oids }) => oids.length > 1, tooBig)],
    'a path that drops replies above 600 bytes': () => [faults.losesAboveBytes(600)],
    'three deaf seconds after a request above 20 values': () => [faults.deafAbove(20, 3000)],
    'silence for GETBULK': () => [faults.noGetBulk()],
    'genErr for GETBULK': () => [faults.noGetBulk(genErr)],
    'noSuchName for GETBULK': () => [faults.noGetBulk(noSuchName)],
    'an echo for GETBULK': () => [faults.echoesGetBulk()],
    'silence for GETBULK, and above 10 values': () => [faults.noGetBulk(), faults.silentAbove(10)],
  };
  const alsoOnV3 = /above 20|above 10 values$|bytes|silence for GETBULK$/;
  for (const [name, hooks] of Object.entries(fragile)) {
    for (const credentials of alsoOnV3.test(name) ? [V2, V3] : [V2]) {
      it(`is whole by the third scrape despite ${name}, on version ${credentials.version}`, async () => {
        const device = await start({ ...SWITCH, credentials, hooks: hooks() });
        await device.walk();
        await device.clock.pass(MINUTE / 2);
        await device.walk();
        const third = await device.walk();
        assertWhole(third, device.values);
        assert.ok(third.stats.packetsRetried <= 3, third.debugTrace);
        assert.match(third.kinds.join(), /size_limited|getbulk_failed/);
      });
    }
  }

  for (const name of ['silence for GETBULK', 'silence above 10 values', 'tooBig above 10 values']) {
    it(`is whole by the third scrape despite ${name} and 10% loss`, async () => {
      const device = await start({ columns: 20, rows: 59, hooks: [...fragile[name](), faults.loss(0.1)] });
      await device.walk();
      await device.walk();
      assertWhole(await device.walk(), device.values);
    });
  }

  for (const [name, columns, rows] of [
    ['silence above 10 values', 41, 59],
    ['silence for GETBULK', 12, 30],
  ]) {
    it(`stays whole despite ${name}, when losses look like deafness or hangs`, async () => {
      const device = await start({
        columns,
        rows,
        delayMillis: 5,
        hooks: [...fragile[name](), faults.loss(0.1)],
      });
      const oids = range(columns).map(column);
      const request = {
        gets: [`${EXAMPLE}.9.0`],
        tables: [oids.slice(0, 3), oids.slice(3)],
        priority: oids.slice(5, 9),
        rotating: [...oids.slice(3, 5), ...oids.slice(9)],
      };
      for (const _ of range(2)) await device.read(request);
      for (const _ of range(2)) assertWhole(await device.read(request), device.values);
    });
  }

  it('asks again from the same place after tooBig, and then stays within what works', async () => {
    const device = await start({ rows: 100, hooks: [faults.tooBigAbove(10)] });
    assertWhole(await device.walk(), device.values);
    device.agent.requests.length = 0;
    assertWhole(await device.walk(), device.values);
    const largest = largestRequest(device);
    assert.ok(largest >= 8 && largest <= 10, `${largest}`);
  });

  it('remembers that GETBULK does not work', async () => {
    const device = await start({ hooks: [faults.noGetBulk()] });
    await device.walk();
    device.agent.requests.length = 0;
    assertWhole(await device.walk(), device.values);
    assert.deepEqual([...new Set(device.agent.requests.map(({ type }) => type))], ['getNext']);
  });

  it('goes on learning where a short deadline stopped it', async () => {
    const device = await start({ hooks: [faults.silentAbove(8)] });
    const settings = { retries: 0, timeoutMillis: 1000, deadlineMillis: 2500 };
    assert.equal((await device.walk(settings)).complete, false);
    for (const _ of range(8)) await device.walk(settings);
    assertWhole(await device.walk(settings), device.values);
  });

  for (const name of ['tooBig above 10 values', 'silence for GETBULK']) {
    it(`returns to full requests some minutes after ${name} has gone`, async () => {
      const device = await start({ columns: 10, rows: 100, hooks: fragile[name]() });
      await device.walk();
      device.agent.hooks = [];
      await device.clock.pass(6 * MINUTE);
      await device.walk();
      device.agent.requests.length = 0;
      assert.deepEqual((await device.walk()).kinds, []);
      assert.equal(largestRequest(device), 50);
    });
  }

  it('tries a limit less often once it has been found twice', async () => {
    const device = await start({ rows: 100, hooks: [faults.silentAbove(12)] });
    const retriesAfter = async (minutes) => {
      await device.clock.pass(minutes * MINUTE);
      return (await device.walk()).stats.packetsRetried;
    };
    await device.walk();
    assert.ok((await retriesAfter(6)) > 0);
    assert.equal(await retriesAfter(6), 0);
  });

  it('does not take random loss for a size limit', async () => {
    for (const seed of range(6)) {
      const device = await start({ columns: 10, rows: 59, hooks: [faults.loss(0.25, seed)] });
      for (const _ of range(3)) assertWhole(await device.walk({ deadlineMillis: 30_000 }), device.values);
      device.agent.hooks = [];
      await device.walk();
      const { stats, kinds } = await device.walk();
      assert.deepEqual([stats.packetsSent, kinds], [12, []], `seed ${seed}`);
    }
  });

  it('does not take a short outage for a size limit', async () => {
    const device = await start({ columns: 10, rows: 59 });
    await device.walk();
    device.agent.hooks = [faults.loseFirst(3)];
    const disturbed = await device.walk({ maxInFlight: 1 });
    assertWhole(disturbed, device.values);
    assert.doesNotMatch(disturbed.debugTrace, /learned limits/);
    const { stats, debugTrace } = await device.walk();
    assert.equal(stats.packetsSent, 12, debugTrace);
  });

  describe('on a sound device', () => {
    it('fills its requests, but never beyond 50 values', async () => {
      const device = await start(SWITCH);
      await device.walk();
      const { stats, millis } = await device.walk();
      // Each column takes one value more than it has rows, to show its end.
      assert.equal(stats.packetsSent, Math.ceil((41 * 60) / 50));
      assert.ok(millis <= 26 * 20, `${millis}`);
      assert.equal(largestRequest(device), 50);
    });

    it('reads the rows that a table has gained or lost since the last scrape', async () => {
      const device = await start();
      await device.walk();
      const values = { ...device.values };
      for (const row of range(40)) values[`${column(2)}.${100 + row}`] = values[`${EXAMPLE}.9.0`];
      for (const [oid, value] of Object.entries(values)) device.agent.set(oid, value);
      for (const oid of range(20).map((row) => `${column(3)}.${row}`)) {
        device.agent.delete(oid);
        delete values[oid];
      }
      assertWhole(await device.walk(), values);
    });

    for (const [maxValues, largest] of [
      [7, 7],
      [100, 100],
      [1, 1],
    ]) {
      it(`takes ${maxValues} as the values a request over all columns`, async () => {
        const device = await start({ columns: 12, rows: 60 });
        assertWhole(await device.walk({ maxValues }), device.values);
        assert.equal(
          device.agent.requests.some(({ type }) => type === 'getBulk'),
          maxValues > 1,
        );
        assert.equal(largestRequest(device), largest);
      });
    }

    for (const [credentials, maxInFlight, most] of [
      [V2, 2, 2],
      [V3, 4, 4],
      [V2, 1, 1],
      [V1, 4, 1],
    ]) {
      it(`keeps ${most} in flight over all scrapes, given ${maxInFlight} on version ${credentials.version}`, async () => {
        const device = await start({ columns: 20, credentials });
        const results = await Promise.all(range(3).map(() => device.walk({ maxInFlight })));
        for (const result of results) assertWhole(result, device.values);
        assert.equal(device.agent.stats.maxInFlight, most);
      });
    }

    it('keeps one in flight to an agent that drops what comes while it is busy', async () => {
      const device = await start({ columns: 20, hooks: [faults.oneAtATime()] });
      for (const _ of range(3)) assertWhole(await device.walk(), device.values);
      for (const _ of range(3)) assert.equal((await device.walk()).stats.packetsRetried, 0);
    });
  });
});
