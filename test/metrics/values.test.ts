import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gauge, hex, integer, octets, raw, text } from '../../src/simulator/values.ts';
import { cell, cellsLab } from './support.ts';

describe('values', () => {
  const read = cellsLab({
    latin: { charset: 'latin1' },
    chinese: { overrides: { name: { charset: 'gb2312' } } },
    unsigned: { overrides: { signed: { unsigned: true } } },
    named: { lookups: [{ source_indexes: ['row'], lookup: 'name' }] },
    halves: { overrides: { level: { scaled: { unit: 'bytes', factor_column: 'signed' } } } },
    packed: {
      overrides: {
        level: {
          split: [
            { label: 'slot', from: 8, bits: 4 },
            { label: 'side', bits: 1, values: { 0: 'left', 1: 'right' } },
          ],
        },
      },
    },
  });

  const numbers = [
    ['level', '42 02 80 E8', 33_000],
    ['narrow', '41 04 F0 21 26 D0', 4_028_704_464],
    ['signed', '02 05 00 FF FF FC 19', -999],
    ['wide', '46 09 00 FF FF FF FF FF FF FF FE', 2 ** 53 - 2],
    ['ratio', '44 07 9F 78 04 40 20 00 00', 2.5],
    ['ratio', '44 0B 9F 79 08 40 04 00 00 00 00 00 00', 2.5],
    // RFC 2579's example, 1992-5-26,13:30:15.0,-4:0.
    ['date', '04 0B 07 C8 05 1A 0D 1E 0F 00 2D 04 00', Date.parse('1992-05-26T13:30:15-04:00') / 1000],
  ] as const;
  for (const [column, wire, expected] of numbers) {
    it(`reads ${wire} as ${expected}`, async () => {
      assert.deepEqual((await read({ [cell(column)]: raw(wire) })).device, {
        [`${column}{row="1"}`]: expected,
      });
    });
  }

  const unusable = [
    ['signed', '02 00'],
    ['ip', '40 00'],
    ['ip', '40 08 01 02 03 04 05 06 07 08'],
    ['signed', '4F 01 07'],
    ['signed', '04 02 31 56'],
    ['narrow', '06 01 2B'],
    ['date', '04 08 00 00 00 00 00 00 00 00'],
    ['date', '04 08 07 E8 02 1E 00 00 00 00'],
    ['flags', '02 01 01'],
  ] as const;
  for (const [column, wire] of unusable) {
    it(`leaves out only the cell ${column} = ${wire}, and counts it`, async () => {
      const metrics = await read({
        [cell(column)]: raw(wire),
        [cell('level')]: gauge(5),
        [cell('state')]: integer(2),
      });
      assert.deepEqual(metrics.device, { 'level{row="1"}': 5, 'state{row="1"}': 2 });
      assert.deepEqual(
        [metrics.value('snmp_scrape_anomalies'), metrics.value('snmp_scrape_success')],
        [1, 1],
      );
    });
  }

  it('renders strings and bits as snmp_exporter does', async () => {
    const { device, helps } = await read({
      [cell('name')]: text('uplink'),
      [cell('ip')]: raw('40 04 C0 00 02 01'),
      [cell('mac')]: hex('00005e00530a'),
      [cell('bytes')]: hex('00ab'),
      [cell('flags')]: hex('0080'),
      [cell('state')]: integer(1),
    });
    assert.deepEqual(device, {
      'name{name="uplink",row="1"}': 1,
      'ip{ip="192.0.2.1",row="1"}': 1,
      'mac{mac="00:00:5E:00:53:0A",row="1"}': 1,
      'bytes{bytes="0x00AB",row="1"}': 1,
      'flags{flags="first",row="1"}': 0,
      'flags{flags="ninth",row="1"}': 1,
      'state{row="1"}': 1,
    });
    assert.match(helps.get('state'), /1\W+up\b.*2\W+down\b/);
  });

  it('reads a signed integer as unsigned when told to', async () => {
    assert.equal(
      (await read({ [cell('signed')]: integer(-1_610_629_377) }, 'unsigned')).value('signed'),
      2_684_337_919,
    );
  });

  it('scales by a sibling only where that has a value', async () => {
    const values = {
      [cell('level')]: gauge(3),
      [cell('signed')]: integer(512),
      [cell('level', 2)]: gauge(4),
    };
    const metrics = await read(values, 'halves');
    assert.deepEqual(
      metrics.all('level_bytes').map(({ key, value }) => [key, value]),
      [['level_bytes{row="1"}', 1536]],
    );
    assert.equal(metrics.value('level', { row: 1 }), 3);
  });

  it('splits bit fields into labels', async () => {
    const metrics = await read({ [cell('level')]: gauge(0xfa01) }, 'packed');
    assert.equal(metrics.value('level', { slot: 10, side: 'right' }), 0xfa01);
  });

  describe('text', () => {
    const names = async (texts, module?) => {
      const values = Object.fromEntries(
        texts.map((bytes, row) => [cell('name', row), octets(Buffer.from(bytes))]),
      );
      return (await read(values, module)).all('name').map(({ labels }) => labels.name);
    };

    it('loses its trailing NULs, and keeps quotes, backslashes, newlines and HTML', async () => {
      const awkward = ['say "hi"', 'C:\\new\\', 'a\nb\r', '<b>&', '} 1\nforged 1', 'é€😀'];
      assert.deepEqual(await names(['eth0\0\0', ...awkward]), ['eth0', ...awkward]);
    });

    it("is decoded by the module's or the object's charset", async () => {
      assert.deepEqual(await names([[0x63, 0x61, 0x66, 0xe9]], 'latin'), ['café']);
      assert.deepEqual(await names([[0xd6, 0xd0, 0xce, 0xc4]], 'chinese'), ['中文']);
    });

    it('gives output that parses whatever its bytes, and different inputs stay different', async () => {
      const pieces = fc.oneof(
        fc.nat(255),
        fc.constantFrom(...Buffer.from('\\"\n{}xE9\0'), 0xe9, 0xc3, 0xed, 0xf4),
      );
      const samples = fc.sample(fc.array(pieces, { maxLength: 12 }), { seed: 1, numRuns: 1500 });
      const inputs = [...new Set(samples.map((bytes) => Buffer.from([...bytes, 0x2e]).toString('hex')))];
      const labels = await names(
        inputs.map((digits) => Buffer.from(digits, 'hex')),
        'cells',
      );
      assert.equal(new Set(labels).size, inputs.length);
    });

    it('gives an empty label for a look-up that the device does not have', async () => {
      const values = { [cell('name')]: text('a'), [cell('level')]: gauge(1), [cell('level', 2)]: gauge(2) };
      const labels = (await read(values, 'named')).all('level').map((sample) => sample.labels);
      assert.deepEqual(labels, [
        { name: 'a', row: '1' },
        { name: '', row: '2' },
      ]);
    });
  });
});
