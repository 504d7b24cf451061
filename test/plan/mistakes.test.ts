/** Configs that would give no rows or no labels, with nothing to say why. */
import assert from 'node:assert/strict';
import { counter32, integer, text } from '../../src/simulator/values.ts';
import { compile } from '../config/support.ts';
import { IF } from '../support/lab.ts';
import { column, moduleCases } from './cases.ts';

const filtered = (values, oid = 'ifType') => ({
  walk: ['ifInOctets'],
  filters: { dynamic: [{ oid, targets: ['ifInOctets'], values }] },
});
const checked = (module, sources = {}) => compile(JSON.stringify({ modules: { m: module } }), sources);
// From IANAifType-MIB: ethernetCsmacd, ds1 and propVirtual.
const PORTS = {
  ...column(IF.ifType, [6, 18, 53].map(integer)),
  ...column(IF.ifName, ['a', 'b', 'c'].map(text)),
  ...column(IF.ifInOctets, [1, 2, 3].map(counter32)),
};
const rows = (...ports) => Object.fromEntries(ports.map((port) => [`ifInOctets{ifIndex="${port}"}`, port]));

describe('filters and look-ups', () => {
  const { gives } = moduleCases();

  gives("a filter takes an enumeration's word", filtered(['ethernetCsmacd']), PORTS, rows(1));
  gives('and words beside numbers', filtered(['^(18|prop.*)$']), PORTS, rows(2, 3));
  gives('an expression for numbers matches no word', filtered(['^[^1]\\d*$']), PORTS, rows(1, 3));
  gives(
    'a module in generated form takes the word too',
    {
      walk: [IF.ifInOctets],
      metrics: [
        {
          name: 'ifInOctets',
          oid: IF.ifInOctets,
          type: 'counter',
          indexes: [{ labelname: 'ifIndex', type: 'gauge' }],
        },
      ],
      filters: [{ oid: IF.ifType, targets: [IF.ifInOctets], values: ['ds1'] }],
    },
    PORTS,
    rows(2),
  );

  it('a word that the column lacks fails `check`', () =>
    assert.match(
      String(checked(filtered(['ethernetCsmcad']), { strict: true }).errors),
      /matches no value of the column.*did you mean "ethernetCsmacd"/,
    ));

  it('an expression that Go lacks fails `check`, and a start says what it costs', () => {
    const generated = { metrics: [], filters: [{ oid: IF.ifName, targets: [], values: ['^(?!Vl)'] }] };
    for (const module of [filtered(['^(?!Vl)'], 'ifName'), generated]) {
      assert.match(String(checked(module, { strict: true }).errors), /values\[0\].*use `exclude`/);
      const { errors, warnings } = checked(module);
      assert.deepEqual(errors, []);
      assert.match(String(warnings), /so the filter keeps no row/);
    }
  });

  it('a look-up in a table with another index is pointed out', () => {
    const warningFor = (walk, source_indexes, lookup) =>
      String(checked({ walk: [walk], lookups: [{ source_indexes, lookup }] }).warnings);
    assert.match(
      warningFor('ifInOctets', ['ifIndex'], 'hrPartitionLabel'),
      /empty label on every row: the index of hrPartitionLabel is \[hrDeviceIndex, hrPartitionIndex\]/,
    );
    assert.match(warningFor('ifInOctets', ['ifIndex'], 'ipAdEntNetMask'), /is \[ipAdEntAddr\]/);
    assert.match(warningFor('ifInOctets', ['ifIndex'], 'sysName'), /sysName has no index/);
    assert.equal(warningFor('dot3StatsFCSErrors', ['dot3StatsIndex'], 'ifName'), '');
  });

  const lookups = [{ source_indexes: ['ifIndex'], lookup: 'ifName', drop_source_indexes: true }];
  const overrides = { ifName: { name: 'port' } };
  gives('`name` renames the label of a look-up', { walk: ['ifInOctets'], lookups, overrides }, PORTS, {
    'ifInOctets{port="a"}': 1,
    'ifInOctets{port="b"}': 2,
    'ifInOctets{port="c"}': 3,
  });
  gives(
    "but only the metric where there is one, as in snmp_exporter's generator",
    { walk: ['ifName'], lookups, overrides },
    column(IF.ifName, [text('a')]),
    { 'port{ifName="a",port="a"}': 1 },
  );

  it('a name that cannot be given is pointed out', () => {
    const module = (overrides) => ({ walk: ['ifInOctets'], lookups, overrides });
    assert.match(String(checked(module({ ifName: { name: 'ifIndex' } })).errors), /already have a label/);
    assert.match(String(checked(module({ ifIndex: { name: 'port' } })).warnings), /index keeps its name/);
  });
});

describe('thousands of misspelt names', () => {
  it('are all reported, and only the first with a suggestion', async () => {
    const numbers = Array.from({ length: 1500 }, (_, at) => at + 1000);
    const auths = numbers.map((number) => `  site-${number}: {}\n`).join('');
    const targets = numbers.map((number) => `  - { address: sw${number}, auth: stie-${number} }\n`).join('');
    const { errors } = compile(`auths:\n${auths}targets:\n${targets}`);
    assert.equal(errors.length, 1500);
    assert.match(errors[0], /did you mean "site-1000"/);
    assert.match(errors.at(-1), /use one of site-1000, .{100,300} and others$/);
    await null;
    assert.match(String(compile('targets: [{ address: a, auth: pubic_v2 }]').errors), /did you mean/);
  });
});
