import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gauge, text } from '../../src/simulator/values.ts';
import { errorAt } from '../support/faults.ts';
import { CELLS, cell, cellsLab } from './support.ts';

const SEEN = `${CELLS}.2.1.3`;
const ROUTES = `${CELLS}.3.1.3`;
const LOGINS = `${CELLS}.4.1.3`;
const STATION = '00:00:5E:00:53:01';

describe('indexes', () => {
  const read = cellsLab({
    byName: {
      lookups: [{ source_indexes: ['row'], lookup: 'name', drop_source_indexes: true }],
      overrides: { name: { ignore: true } },
    },
  });

  const cases = [
    ['an arc of 2^31 or more', cell('level', 4_294_967_295), { row: '4294967295' }],
    ['a MAC address', `${SEEN}.0.0.94.0.83.1.7`, { station: STATION, vlan: '7' }],
    [
      'a MAC address that starts with 6',
      `${SEEN}.6.0.94.0.83.1.7`,
      { station: '06:00:5E:00:53:01', vlan: '7' },
    ],
    [
      'a MAC address with a length',
      `${SEEN}.6.0.0.94.0.83.1.7`,
      { station: STATION, vlan: '7' },
      'irregular_index',
    ],
    ['missing trailing zeros', `${SEEN}.0.0.94.0.83.1`, { station: STATION, vlan: '0' }, 'irregular_index'],
    ['an InetAddress', `${ROUTES}.1.4.192.0.2.1`, { peer: '192.0.2.1' }],
    ['an InetAddress without a length', `${ROUTES}.1.192.0.2.1`, { peer: '192.0.2.1' }, 'irregular_index'],
    ['such an address that starts with 4', `${ROUTES}.1.4.0.2.1`, { peer: '4.0.2.1' }, 'irregular_index'],
    [
      'an IPv6 address',
      `${ROUTES}.2.16.32.1.13.184.0.0.0.0.0.0.0.0.0.0.0.1`,
      { peer: '2001:0DB8:0000:0000:0000:0000:0000:0001' },
    ],
    [
      'a suffix that fits no reading',
      `${ROUTES}.1.9.9.9.9.9.9.9`,
      { peer: '1.9.9.9.9.9.9.9' },
      'undecodable_index',
    ],
    ['a string and an IMPLIED one', `${LOGINS}.2.104.114.97.34.98`, { team: 'hr', user: 'a"b' }],
  ] as const;
  for (const [title, oid, labels, anomaly] of cases) {
    it(`reads ${title}`, async () => {
      const metrics = await read({ [oid]: gauge(42) });
      assert.deepEqual(metrics.samples.find(({ value }) => value === 42).labels, labels);
      const kinds = metrics.all('snmp_scrape_anomalies').map((sample) => sample.labels.kind);
      assert.deepEqual(kinds, anomaly ? [anomaly] : []);
    });
  }

  it('gives every row a series of its own, whatever its arcs', async () => {
    const arc = fc.oneof(
      fc.constantFrom(0, 1, 2, 4, 6, 16),
      fc.nat(300),
      fc.integer({ min: 0, max: 2 ** 32 - 1 }),
    );
    const suffixes = new Set(
      fc
        .sample(fc.array(arc, { minLength: 1, maxLength: 10 }), { seed: 2, numRuns: 500 })
        .map((arcs) => arcs.join('.')),
    );
    const columns = { level: `${CELLS}.1.1.3`, seen: SEEN, routes: ROUTES, logins: LOGINS };
    const oids = Object.values(columns).flatMap((column) =>
      [...suffixes].map((suffix) => `${column}.${suffix}`),
    );
    const metrics = await read(Object.fromEntries(oids.map((oid) => [oid, gauge(1)])));
    for (const name of Object.keys(columns)) assert.equal(metrics.all(name).length, suffixes.size, name);
  });

  describe('dropped for a name', () => {
    const rows = (...names) =>
      Object.fromEntries(
        names.flatMap((name, at) => [
          [cell('name', at + 1), text(name)],
          [cell('level', at + 1), gauge(at + 1)],
        ]),
      );

    it('stay on the rows whose names are repeated or empty', async () => {
      const metrics = await read(rows('one', 'twin', 'twin', '', ''), 'byName');
      assert.deepEqual(metrics.device, {
        'level{name="one"}': 1,
        'level{name="twin",row="2"}': 2,
        'level{name="twin",row="3"}': 3,
        'level{row="4"}': 4,
        'level{row="5"}': 5,
      });
      assert.equal(metrics.value('snmp_scrape_anomalies', { kind: 'colliding_rows' }), 4);
    });

    it('give no series while a name that could collide is missing', async () => {
      const values = { ...rows('twin', 'twin'), [`${SEEN}.0.0.94.0.83.1.7`]: gauge(1) };
      const metrics = await read(values, 'byName', { hooks: [errorAt(cell('name', 2))] });
      assert.deepEqual([metrics.all('level'), metrics.value('snmp_scrape_success')], [[], 0]);
    });
  });
});
