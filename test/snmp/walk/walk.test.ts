import assert from 'node:assert/strict';
import { ErrorStatus } from '../../../src/simulator/model.ts';
import { END_OF_MIB_VIEW, integer, NO_SUCH_INSTANCE } from '../../../src/simulator/values.ts';
import * as faults from '../../support/faults.ts';
import {
  assertWhole,
  cellsOf,
  column,
  EXAMPLE,
  range,
  table,
  V1,
  V2,
  V3,
  virtualDevices,
} from '../support.ts';

const OTHERS = [1, 3, 4].map(column);
const scalar = (number) => `${EXAMPLE}.0.${number}.0`;
const scalars = (numbers) => Object.fromEntries(numbers.map((number) => [scalar(number), integer(number)]));
const { [`${EXAMPLE}.9.0`]: _, ...LAST_IN_MIB } = table(4, 30);

for (const credentials of [V1, V2, V3]) {
  describe(`a walk on version ${credentials.version}`, () => {
    const startAny = virtualDevices();
    const start = (options = {}) => startAny({ credentials, ...options });
    const bulkIt = credentials === V1 ? () => {} : it;

    /** Column 2 is incomplete for this reason, holds nothing false, and the others are whole. */
    function assertOnlyColumn2Fails(result, { values }, cause) {
      assertWhole(result, values, OTHERS);
      assert.equal(result.readings.get(column(2)).complete, false);
      for (const [oid, value] of cellsOf(result, column(2))) assert.deepEqual(value, values[oid]);
      assert.match(result.failure.message, cause);
    }

    it('reads sparse columns, long indexes, an absent column and the end of the MIB', async () => {
      const indexes = ['0', '1.2.3', '127', '128', '16384', '2147483648', '4294967295.4294967295'];
      const cells = [1, 2, 4].flatMap((at) =>
        indexes
          .filter((_, row) => (row + at) % 3 > 0)
          .map((index, row) => [`${column(at)}.${index}`, integer(at * 10 + row)]),
      );
      const device = await start({ values: Object.fromEntries(cells) });
      const result = await device.walk();
      assertWhole(result, device.values);
      assert.deepEqual(result.kinds, []);
    });

    it('reads only the first row where no more is wanted', async () => {
      const device = await start();
      const result = await device.read({ firsts: [column(2), column(7)] });
      assert.deepEqual(cellsOf(result, column(2)), [[`${column(2)}.1`, integer(200_001)]]);
      assertWhole(result, device.values, [column(7)]);
    });

    for (const values of [1, 3, 7]) {
      bulkIt(`goes on from replies that stop after ${values} values`, async () => {
        const device = await start({ hooks: [faults.shortReplies(values)] });
        assertWhole(await device.walk(), device.values);
      });
    }

    it('goes on from datagrams that are cut in mid-value', async () => {
      const device = await start({ columns: 12, rows: 10, hooks: [faults.cutsAtBytes(230)] });
      assertWhole(await device.walk({ deadlineMillis: 30_000 }), device.values);
    });

    const layouts = {
      'column by column': () => faults.columnByColumn(),
      'without the columns that have ended': () => faults.omits(({ value }) => value === END_OF_MIB_VIEW),
      'without one value': () => faults.omits(({ oid }) => oid === `${column(2)}.7`),
      "without a column's first value": () => faults.omits(({ oid }) => oid === `${column(2)}.1`),
    };
    for (const [name, hook] of Object.entries(layouts)) {
      it(`skips no row when replies come ${name}`, async () => {
        const device = await start({ values: LAST_IN_MIB, hooks: [hook()] });
        for (const _ of range(2)) assertWhole(await device.walk(), device.values);
      });
    }

    for (const order of [[1, 14, 13, 15], range(30).reverse()]) {
      it(`gets every row once from the order ${order.slice(0, 4)}`, async () => {
        const device = await start({ hooks: [1, 2].map((at) => faults.outOfOrder(column(at), order)) });
        const result = await device.walk();
        assertWhole(result, device.values);
        assert.deepEqual(result.kinds, ['out_of_order']);
      });
    }

    for (const row of [1, 17, 30]) {
      it(`ends a column that is stuck at row ${row}`, async () => {
        const device = await start({ hooks: [faults.stuckAt(`${column(2)}.${row}`)] });
        const result = await device.walk();
        assertOnlyColumn2Fails(result, device, new RegExp(`keeps returning index ${row};`));
        assert.ok(result.kinds.includes('walk_loop'));
      });

      it(`ends a column with an error at row ${row}`, async () => {
        const device = await start({
          hooks: [faults.errorAt(`${column(2)}.${row}`), faults.wrongErrorIndex()],
        });
        const result = await device.walk();
        assertOnlyColumn2Fails(result, device, /answered with genErr/);
        assert.equal(result.readings.get(column(2)).cells.length, row - 1);
      });
    }

    it('does not take noSuchName in mid-column for the end of the MIB', async () => {
      const device = await start({ hooks: [faults.errorAt(`${column(2)}.9`, ErrorStatus.noSuchName)] });
      assertOnlyColumn2Fails(await device.walk(), device, /noSuchName after index 8/);
    });

    it('ends a column that goes round in a circle', async () => {
      const circle = { next: (oid, next) => next(oid === `${column(2)}.20` ? column(2) : oid) };
      const device = await start({ hooks: [circle] });
      assertOnlyColumn2Fails(await device.walk(), device, /keeps returning/);
    });

    it('stops when the last object leads back to the first', async () => {
      const device = await start({ values: LAST_IN_MIB, hooks: [faults.wrapsAround()] });
      const result = await device.walk();
      assertWhole(result, device.values, [1, 2, 3].map(column));
      assert.equal(result.readings.get(column(4)).cells.length, 30);
    });

    it('reads the other columns when the agent hangs on one', async () => {
      const device = await start({ hooks: [faults.hangsAt(`${column(2)}.17`)] });
      await device.walk();
      for (const _ of range(2)) assertOnlyColumn2Fails(await device.walk(), device, /timeout/);
    });

    it('reads a wide table around a column that hangs from its first row', async () => {
      const device = await start({ columns: 30, rows: 59, hooks: [faults.hangsAt(column(3))] });
      await device.walk();
      await device.walk();
      // The end of column 2 cannot be seen without the first row of column 3.
      assertWhole(await device.walk(), device.values, [1, ...range(30).slice(3)].map(column));
    });

    it('passes over a row that has no value', async () => {
      const device = await start();
      device.agent.set(`${column(2)}.5`, NO_SUCH_INSTANCE);
      const { [`${column(2)}.5`]: _, ...values } = device.values;
      assertWhole(await device.walk(), values);
    });

    it('stops an endless table at the value limit', async () => {
      const device = await start({
        hooks: [faults.endlessTable(column(2), (row) => integer(200_000 + row))],
      });
      const result = await device.walk({ valueLimit: 400, maxInFlight: 1 });
      assertWhole(result, device.values, OTHERS);
      assert.equal(result.readings.get(column(2)).cells.length, 400 - 90);
      assert.deepEqual([result.complete, result.failure.code], [false, 'limit']);
    });

    it('stops an endless table at the deadline, and reads the tables after it', async () => {
      const device = await start({ hooks: [faults.endlessTable(column(2))] });
      const result = await device.read(
        { tables: [[column(2)], OTHERS] },
        { deadlineMillis: 1000, maxInFlight: 1 },
      );
      assertWhole(result, device.values, OTHERS);
      assert.deepEqual([result.complete, result.millis], [false, 1000]);
      assert.match(result.failure.message, /deadline.*of an unknown number of values in 1.0 s/);
    });

    bulkIt('has the first table whole when time runs out, even after losses', async () => {
      const device = await start({ columns: 40, rows: 60, hooks: [faults.loss(0.15)] });
      const labels = [40, 2, 21].map(column);
      const rest = range(40)
        .map(column)
        .filter((oid) => !labels.includes(oid));
      const result = await device.read({ tables: [labels, rest] }, { deadlineMillis: 1200 });
      assert.equal(result.complete, false);
      assertWhole(result, device.values, labels);
    });

    for (const position of [undefined, 0, 1, 99]) {
      it(`keeps the objects that exist when an error names position ${position ?? 'n + 1'}`, async () => {
        const values = scalars([1, 2, 4, 5, 6, 9]);
        const device = await start({ values, hooks: [faults.wrongErrorIndex(position)] });
        assertWhole(
          await device.read({ gets: range(10).map(scalar), tables: [[column(1), column(2)]] }),
          values,
        );
      });
    }

    it('keeps the other objects of a GET when one fails', async () => {
      const device = await start({ values: scalars(range(9)), hooks: [faults.errorAt(scalar(4))] });
      const result = await device.read({ gets: range(9).map(scalar) });
      assertWhole(result, device.values, [1, 2, 3, 5, 6, 7, 8, 9].map(scalar));
      assert.equal(result.readings.get(scalar(4)).complete, false);
    });

    it('accepts x.0 for a GET of x', async () => {
      const object = `${EXAMPLE}.0.1`;
      const device = await start({ values: scalars([1, 2]), hooks: [faults.getAnsweredAsInstance(object)] });
      const result = await device.read({ gets: [object, scalar(2)] });
      assert.deepEqual(cellsOf(result, object), [[object, integer(1)]]);
      assert.deepEqual(result.kinds, ['oid_mismatch']);
    });

    it('matches no other name by its position', async () => {
      const swap = (oid) => (oid === scalar(1) ? scalar(3) : oid);
      const confused = { request: (request) => ({ ...request, oids: request.oids.map(swap).reverse() }) };
      const device = await start({ values: scalars([1, 2, 3, 4]), hooks: [confused] });
      const result = await device.read({ gets: [1, 2, 4].map(scalar) });
      assertWhole(result, device.values, [2, 4].map(scalar));
      assert.deepEqual([cellsOf(result, scalar(1)), result.complete], [[], false]);
    });

    it('sends nothing more once the caller has gone', async () => {
      const device = await start({ rows: 1000 });
      const caller = new AbortController();
      setTimeout(() => caller.abort(), 110);
      const result = await device.walk({ signal: caller.signal });
      const { received } = device.agent.stats;
      await device.clock.pass(20_000);
      assert.deepEqual([result.millis, result.failure.code], [110, 'aborted']);
      assert.equal(device.agent.stats.received, received);
    });
  });
}

describe('columns past the end of an SNMPv1 MIB', () => {
  const start = virtualDevices();
  const request = { tables: [range(2).map(column), range(20).map((at) => `${EXAMPLE}.20.${at}`)] };

  it('cost one request after the first scrape, and are read once they exist', async () => {
    const device = await start({ credentials: V1, columns: 2, rows: 3 });
    await device.read(request);
    const second = await device.read(request);
    assertWhole(second, device.values);
    assert.equal(second.stats.packetsSent, 1 + 4);
    const added = { [`${EXAMPLE}.20.7.1`]: integer(7) };
    device.agent.set(`${EXAMPLE}.20.7.1`, integer(7));
    assertWhole(await device.read(request), { ...device.values, ...added });
  });

  it('are not inferred from an agent that says noSuchName for a gap', async () => {
    const gap = faults.refuses(({ oids }) => oids.includes(`${EXAMPLE}.20.1`), ErrorStatus.noSuchName);
    const values = { ...table(2, 3), [`${EXAMPLE}.20.7.1`]: integer(7) };
    const device = await start({ credentials: V1, values, hooks: [gap] });
    for (const _ of range(2)) assertWhole(await device.read(request), values);
  });
});
