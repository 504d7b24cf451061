import assert from 'node:assert/strict';
import { Pacer } from '../../src/common/pacer.ts';
import { Column } from '../../src/metrics/column.ts';
import { RowCache } from '../../src/metrics/row-cache.ts';
import { labelRows } from '../../src/metrics/rows.ts';
import { integer, text } from '../../src/simulator/values.ts';
import { virtualSwitches } from '../scrape/support.ts';
import { lab } from '../support/lab.ts';

const tableWith = (label = 'name') => ({
  name: 'ports',
  rowKind: 'ports',
  indexes: [{ label: 'port', type: 'gauge' }],
  lookups: [
    { name: label, oid: 'names', sources: ['port'], format: { type: 'DisplayString' } },
    { name: 'ip', oid: 'ips', subtypeOid: 'kinds', sources: ['port'], format: { type: 'InetAddress' } },
  ],
  dropped: [],
  hidden: [],
  metrics: [{ oid: 'levels', format: { type: 'gauge' } }],
});
const TABLE = tableWith();

function columnOf(values, complete = true) {
  const cellOf = ([index, value]) =>
    typeof value === 'number'
      ? { index, type: 'integer', value }
      : { index, type: 'octets', value: typeof value === 'string' ? Buffer.from(value) : value };
  return new Column(Object.entries(values).map(cellOf), complete);
}

async function label(cache, changes = {}, { module = 'm', table = TABLE } = {}) {
  const columns = {
    levels: columnOf({ 1: 10, 2: 20 }),
    names: columnOf({ 1: 'up' }),
    ips: columnOf({ 1: 'abcd' }),
    kinds: columnOf({ 1: 1 }),
    ...changes,
  };
  const notes = [];
  const rows = await labelRows(table, { get: (oid) => columns[oid] }, (kind) => notes.push(kind), {
    pacer: new Pacer(),
    kept: cache.of(module),
  });
  return {
    first: rows.rowOf('1'),
    texts: ['1', '2', '3'].map((index) => rows.rowOf(index)?.labels.text),
    notes,
  };
}

describe('the row cache', () => {
  const FIRST = '{ip="97.98.99.100",name="up",port="1"}';
  const SECOND = '{ip="",name="",port="2"}';

  it('gives the same rows while only values change', async () => {
    const cache = new RowCache();
    const { first, texts } = await label(cache);
    assert.deepEqual(texts, [FIRST, SECOND, undefined]);
    assert.equal((await label(cache, { levels: columnOf({ 1: 11, 2: 21 }) })).first, first);
  });

  const changes = [
    ['a label changes', { names: columnOf({ 1: 'UP' }) }, [FIRST.replace('up', 'UP'), SECOND, undefined]],
    ['a label goes', { names: columnOf({}) }, [FIRST.replace('up', ''), SECOND, undefined]],
    [
      'a label moves to another row',
      { names: columnOf({ 2: 'up' }) },
      [FIRST.replace('up', ''), '{ip="",name="up",port="2"}', undefined],
    ],
    [
      'a label changes its type',
      { names: columnOf({ 1: 7 }) },
      [FIRST.replace('up', '7'), SECOND, undefined],
    ],
    [
      "a label's subtype changes",
      { kinds: columnOf({ 1: 0 }) },
      [FIRST.replace('97.98.99.100', '0x61626364'), SECOND, undefined],
    ],
    ['a label column is cut short', { names: columnOf({ 1: 'up' }, false) }, [FIRST, undefined, undefined]],
    ['a row goes', { levels: columnOf({ 1: 10 }) }, [FIRST, undefined, undefined]],
    [
      'a row is replaced',
      { levels: columnOf({ 1: 10, 3: 30 }) },
      [FIRST, undefined, SECOND.replace('2', '3')],
    ],
  ] as const;
  for (const [title, changed, texts] of changes) {
    it(`labels afresh when ${title}, and when that is undone`, async () => {
      const cache = new RowCache();
      await label(cache);
      assert.deepEqual((await label(cache, changed)).texts, texts);
      assert.deepEqual((await label(cache)).texts, [FIRST, SECOND, undefined]);
    });
  }

  it('labels afresh for the table of a new plan', async () => {
    const cache = new RowCache();
    await label(cache);
    assert.equal(
      (await label(cache, {}, { table: tableWith('nick') })).texts[0],
      FIRST.replace('name', 'nick'),
    );
  });

  it('keeps the rows of two modules that have the same table', async () => {
    const cache = new RowCache();
    const { first } = await label(cache);
    await label(cache, {}, { module: 'other', table: tableWith('nick') });
    assert.equal((await label(cache)).first, first);
  });

  it('reports the anomalies of kept rows in every scrape', async () => {
    const cache = new RowCache();
    const padded = { names: columnOf({ 1: 'up\0' }) };
    const [before, after] = [await label(cache, padded), await label(cache, padded)];
    assert.equal(after.first, before.first);
    assert.deepEqual([before.notes, after.notes], [['irregular_text'], ['irregular_text']]);
  });

  it('counts the rows that it holds, and holds no large table', async () => {
    const cache = new RowCache();
    await label(cache);
    const levels = columnOf(Object.fromEntries(Array.from({ length: 2001 }, (_, row) => [row + 1, 0])));
    await label(cache, { levels }, { module: 'large' });
    assert.equal(cache.size, 2);
  });
});

describe('a device that stays the same', () => {
  const start = virtualSwitches({});

  for (const modules of ['if_mib', 'auto']) {
    it(`has its rows labelled once, in scrapes of ${modules}`, async () => {
      const { scrape } = await start(3);
      const firstRow = async () => (await scrape(modules, 10_000)).family('ifHCInOctets').labels[0];
      assert.equal(await firstRow(), await firstRow());
    });
  }
});

describe('a device that changes between scrapes', () => {
  const suite = lab({});

  it('shows each new label and text at once', async () => {
    let [alias, type] = ['uplink', 6];
    const device = await suite.device({
      '1.3.6.1.2.1.2.2.1.3.1': () => integer(type),
      '1.3.6.1.2.1.31.1.1.1.18.1': () => text(alias),
    });
    const shown = async () =>
      (await device.metrics({ module: 'if_mib' }))
        .all('ifType_info')
        .map(({ labels }) => `${labels.ifAlias} ${labels.ifType}`);
    assert.deepEqual(await shown(), ['uplink ethernetCsmacd']);
    type = 24;
    assert.deepEqual(await shown(), ['uplink softwareLoopback']);
    type = 6;
    assert.deepEqual(await shown(), ['uplink ethernetCsmacd']);
    alias = 'spare';
    assert.deepEqual(await shown(), ['spare ethernetCsmacd']);
  });
});
