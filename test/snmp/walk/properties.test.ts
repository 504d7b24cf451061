import assert from 'node:assert/strict';
import fc from 'fast-check';
import { END_OF_MIB_VIEW, integer, text } from '../../../src/simulator/values.ts';
import * as faults from '../../support/faults.ts';
import { virtualTime } from '../../support/virtual-time.ts';
import { assertWhole, cellsOf, column, EXAMPLE, range, startDevice, V1, V2, V3 } from '../support.ts';

const runs = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? numRuns),
});
const upTo = (max) => fc.integer({ min: 1, max });
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const arc = fc.oneof(fc.nat(20), fc.constantFrom(127, 128, 16383, 16384, 2 ** 31, 2 ** 32 - 2));
const index = fc.array(arc, { minLength: 1, maxLength: 3 }).map((arcs) => arcs.join('.'));
/** Up to 8 columns, each with some or all of the table's rows. */
const shapes = fc
  .uniqueArray(index, { maxLength: 40, size: 'max' })
  .chain((rows) => fc.array(fc.oneof(fc.constant(rows), fc.subarray(rows)), { minLength: 1, maxLength: 8 }));

/** Each leaves a way to read every row. */
const sizeFaults = fc.record({
  kind: fc.constantFrom(faults.tooBigAbove, faults.emptyAbove, faults.silentAbove, faults.shortReplies),
  values: upTo(40),
});
const cases = fc.record({
  shape: shapes,
  endsMib: fc.boolean(),
  credentials: fc.constantFrom(V1, V2, V2, V3),
  order: fc.shuffledSubarray(range(9), { minLength: 1 }),
  maxValues: fc.integer({ min: 1, max: 60 }),
  maxInFlight: upTo(4),
  maxMessageSize: optional(fc.integer({ min: 484, max: 1500 })),
  size: optional(sizeFaults),
  layout: optional(fc.constantFrom('unsorted', 'byColumn', 'noEnds', 'noBulk', 'wrongIndex', 'doubled')),
});
const harm = fc.record({
  losses: fc.array(fc.boolean(), { maxLength: 60, size: 'max' }),
  cell: optional(
    fc.record({ fault: fc.constantFrom(faults.stuckAt, faults.errorAt, faults.hangsAt), at: fc.nat() }),
  ),
  deadlineMillis: fc.constantFrom(100, 1000, 10_000, 60_000),
});

function valuesOf({ shape, endsMib }) {
  const cells = shape.flatMap((rows, at) =>
    rows.map((row, place) => [
      `${column(at + 1)}.${row}`,
      at % 3 ? integer(at * 100 + place) : text(`${at} ${row}`),
    ]),
  );
  return Object.fromEntries(endsMib ? cells : [...cells, [`${EXAMPLE}.9.0`, integer(9)]]);
}

function hooksOf({ shape, size, layout }) {
  const layouts = {
    unsorted: () => shape.slice(0, 2).map((rows, at) => faults.outOfOrder(column(at + 1), rows)),
    byColumn: () => [faults.columnByColumn()],
    noEnds: () => [faults.omits(({ value }) => value === END_OF_MIB_VIEW)],
    noBulk: () => [faults.noGetBulk()],
    wrongIndex: () => [faults.wrongErrorIndex()],
    doubled: () => [faults.doubling(), faults.randomDelay(300)],
  };
  return [...(layouts[layout]?.() ?? []), ...(size ? [size.kind(size.values)] : [])];
}

describe('the walker, for any table and device', () => {
  const clock = virtualTime();

  /** Twice, since the second scrape is shaped by what the first one learned. */
  async function walkTwice(given, hooks, deadlineMillis, check) {
    const { credentials, order, maxValues, maxInFlight, maxMessageSize } = given;
    const values = valuesOf(given);
    const device = await startDevice({
      clock,
      credentials,
      values,
      maxMessageSize,
      hooks: [...hooksOf(given), ...hooks],
    });
    try {
      const tables = [order.slice(0, 2).map(column), order.slice(2).map(column)];
      for (const _ of range(2))
        check(await device.read({ tables }, { maxValues, maxInFlight, deadlineMillis }), values);
    } finally {
      await device.close();
    }
  }

  it('returns exactly its rows, given time', () =>
    fc.assert(
      fc.asyncProperty(cases, (given) =>
        walkTwice(given, [], 600_000, (result, values) => assertWhole(result, values)),
      ),
      runs(100),
    ));

  it('returns exactly its rows or says that it is incomplete, whatever is lost', () =>
    fc.assert(
      fc.asyncProperty(cases, harm, (given, { losses, cell, deadlineMillis }) => {
        const oids = Object.keys(valuesOf(given));
        let sent = 0;
        const hooks = [
          ...(cell && oids.length > 0 ? [cell.fault(oids[cell.at % oids.length])] : []),
          { send: (packet) => (losses[sent++] ? [] : [packet]) },
        ];
        return walkTwice(given, hooks, deadlineMillis, (result, values) => {
          assert.ok(result.millis <= deadlineMillis);
          assert.ok(result.complete || result.failure, 'no cause is given');
          for (const [oid, { complete }] of result.readings) {
            const cells = cellsOf(result, oid);
            assert.equal(new Map(cells).size, cells.length);
            for (const [name, value] of cells) assert.deepEqual(value, values[name]);
            if (complete) assertWhole(result, values, [oid]);
          }
        });
      }),
      runs(150),
    ));
});

describe('a damaged datagram', () => {
  const clock = virtualTime();
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0x81, 0x84, 0xff, 0x30, 0xa2, 0xa8));
  const edit = fc.record({
    at: fc.nat(1500),
    remove: fc.constantFrom(0, 1, 1, 1, 2, 2000),
    insert: fc.array(byte, { maxLength: 2 }),
  });
  const damage = fc.array(fc.array(edit, { maxLength: 3 }), { minLength: 1, maxLength: 12 });
  const OPEN = { version: 3, username: 'open', context: '' };

  const mutate = (bytes, edits) =>
    edits.reduce((current, { at, remove, insert }) => {
      const start = at % (current.length + 1);
      return Buffer.concat([
        current.subarray(0, start),
        Buffer.from(insert),
        current.subarray(start + remove),
      ]);
    }, bytes);

  for (const credentials of [V1, V2, OPEN, V3]) {
    it(`never throws or hangs, for ${credentials.username ?? `version ${credentials.version}`}`, () =>
      fc.assert(
        fc.asyncProperty(damage, async (edits) => {
          let sent = 0;
          const send = (packet) => [{ ...packet, bytes: mutate(packet.bytes, edits[sent++ % edits.length]) }];
          const users = credentials.version === 3 ? [credentials] : [];
          const device = await startDevice({ clock, credentials, users, rows: 5, hooks: [{ send }] });
          try {
            const result = await device.read({ gets: [`${EXAMPLE}.9.0`], tables: [range(4).map(column)] });
            assert.ok(result.millis <= 10_000 && (result.complete || result.failure));
            // Only a signature can tell a changed value from a true one.
            const whole = [...result.readings].flatMap(([oid, { complete }]) => (complete ? oid : []));
            if (credentials === V3) assertWhole(result, device.values, whole);
            device.agent.hooks = [];
            assertWhole(await device.walk(), device.values);
          } finally {
            await device.close();
          }
        }),
        runs(60),
      ));
  }
});
