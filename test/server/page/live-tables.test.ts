/** The parts of the browser's code that need no document. */
import assert from 'node:assert/strict';
import { formatRate, formatSeconds, formatValue } from '../../../src/server/page/browser/base/format.ts';
import { KEPT_RATES, sampleOf } from '../../../src/server/page/browser/tables/rates.ts';
import { select, sorted } from '../../../src/server/page/browser/tables/selection.ts';

const COLUMNS = [
  { name: 'ifName', kind: 'label' },
  { name: 'ifInErrors', kind: 'counter' },
  { name: 'ifInOctets', kind: 'counter' },
  { name: 'ifOperStatus', kind: 'word' },
];

/** The table after these probes, each a time in seconds and rows. */
function tableAfter(...probes) {
  let sample;
  for (const [seconds, rows, columns = COLUMNS] of probes) {
    const tables = [{ name: 'ifTable', oid: '1.3.6.1.2.1.2.2', columns, rows }];
    sample = sampleOf(tables, seconds, sample);
  }
  return sample.tables[0];
}

describe("the page's rates", () => {
  const octetsOf = ({ rows }) => rows.map(({ histories }) => histories[2]);
  const at = (seconds, octets) => [seconds, [['a', 0, octets, 'up']]];

  it('are the rise over the time, with a gap where a counter fell', () => {
    assert.deepEqual(octetsOf(tableAfter(at(0, 100), at(5, 600), at(10, 20), at(12, 30))), [
      [100, Number.NaN, 5],
    ]);
  });

  it('need two values at two times', () => {
    assert.deepEqual(octetsOf(tableAfter(at(0, 100))), [undefined]);
    assert.deepEqual(octetsOf(tableAfter(at(0, 100), at(0, 200))), [undefined]);
    assert.deepEqual(octetsOf(tableAfter(at(0, 100), at(5, null), at(10, 200))), [undefined]);
  });

  it('follow rows and columns that change places', () => {
    const before = [
      0,
      [
        ['b', 50],
        ['a', 10],
      ],
      [COLUMNS[0], COLUMNS[2]],
    ];
    const after = [
      1,
      [
        ['new', 0, 900, 'up'],
        ['a', 0, 11, 'up'],
        ['b', 0, 52, 'up'],
      ],
    ];
    assert.deepEqual(octetsOf(tableAfter(before, after)), [undefined, [1], [2]]);
  });

  it('are kept up to a bound', () => {
    const [history] = octetsOf(
      tableAfter(...Array.from({ length: 100 }, (_, second) => at(second, second ** 2))),
    );
    assert.deepEqual([history.length, history.at(-1)], [KEPT_RATES, 99 ** 2 - 98 ** 2]);
  });
});

describe("the page's filter and order", () => {
  const table = tableAfter(
    [
      0,
      [
        ['Gi10', 0, 1000, 'up'],
        ['Gi9', 0, 0, 'down'],
      ],
    ],
    [
      1,
      [
        ['Gi10', 0, 1001, 'up'],
        ['Vlan1', 0, null, 'down'],
        ['Gi9', 0, 50, 'down'],
      ],
    ],
  );
  const namesOf = (rows) => rows.map(({ cells }) => cells[0]);
  const columnsOf = ({ columnOrder }) => columnOrder.map((at) => COLUMNS[at].name);

  it('puts health and traffic first', () => {
    assert.deepEqual(columnsOf(select(table, [])), ['ifName', 'ifOperStatus', 'ifInOctets', 'ifInErrors']);
  });

  it('picks rows by their text, and columns by their names', () => {
    const selection = select(table, ['errors', 'gi', 'down']);
    assert.deepEqual([namesOf(selection.rows), columnsOf(selection)], [['Gi9'], ['ifName', 'ifInErrors']]);
    assert.equal(select(table, ['iftable']).rows.length, 3);
    assert.equal(select(table, ['nowhere']).rows.length, 0);
  });

  it('sorts names naturally, and counters by what is shown, with gaps last', () => {
    const order = (by, totals = false) => namesOf(sorted(select(table, []), by, totals));
    assert.deepEqual(order('ifName'), ['Gi9', 'Gi10', 'Vlan1']);
    assert.deepEqual(order('-ifInOctets'), ['Gi9', 'Gi10', 'Vlan1']);
    assert.deepEqual(order('ifInOctets'), ['Gi10', 'Gi9', 'Vlan1']);
    assert.deepEqual(order('-ifInOctets', true), ['Gi10', 'Gi9', 'Vlan1']);
  });
});

describe("the page's numbers", () => {
  it('give octets as bits, but not packets of a size', () => {
    const rate = (value, name, unit?) => formatRate(value, { name, unit, kind: 'counter' });
    assert.equal(rate(12_500_000, 'ifHCInOctets'), '100 Mbit/s');
    assert.equal(rate(124_990, 'received', 'bytes'), '1 Mbit/s');
    assert.equal(rate(1234, 'etherStatsPkts64Octets'), '1.23k/s');
    assert.equal(rate(0.2, 'framesOverMaxOctets', 'frames'), '0.2/s');
  });

  it('give times, sizes and dates in their own units', () => {
    assert.deepEqual([0.0123, 1.5, 61, 90_000].map(formatSeconds), [
      '12.3 ms',
      '1.5 s',
      '1 min 1 s',
      '1 d 1 h',
    ]);
    assert.equal(formatValue(360_000, { kind: 'gauge', unit: 'centiseconds' }), '1 h 0 min');
    assert.equal(formatValue(3 * 2 ** 29, { kind: 'gauge', unit: 'bytes' }), '1.5 GiB');
    assert.equal(formatValue(86_400, { kind: 'date' }), '1970-01-02 00:00:00 UTC');
    assert.equal(formatValue(2 ** 53 - 1, { kind: 'counter' }), '9,007,199,254,740,991');
  });
});
