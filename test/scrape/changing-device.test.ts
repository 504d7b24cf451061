/** An exporter that knew a device must agree with a new one, within the delays of docs/profiles.md. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { timeTicks } from '../../src/simulator/values.ts';
import { deviceValues } from '../health/support.ts';
import { SYS_UP_TIME } from '../support/lab.ts';
import { virtualSwitches } from './support.ts';

const MINUTE = 60_000;
const [AT_ONCE, FIVE_MINUTES, AN_HOUR] = [0, 5 * MINUTE, 60 * MINUTE];
const ENTITY = '1.3.6.1.2.1.47.1.1.1.1';

/** Each gives the cells of a row from its place and a number that stands for all that it says. */
const TABLES = {
  // RFC 3433. Odd ones are in tenths of a degree, and even ones in volts. The name is in another table.
  sensors: (at, n) => ({
    ...Object.fromEntries(
      [n % 2 ? 8 : 4, 9, n % 2, 100 + n, 1].map((value, column) => [
        `1.3.6.1.2.1.99.1.1.1.${column + 1}.${at + 10}`,
        value,
      ]),
    ),
    [`${ENTITY}.7.${at + 10}`]: `Sensor ${n}`,
  }),
  // CISCO-ENVMON-MIB, on a device whose sysObjectID does not name Cisco.
  fans: (at, n) => ({
    [`1.3.6.1.4.1.9.9.13.1.4.1.2.${at}`]: `Fan ${n}`,
    [`1.3.6.1.4.1.9.9.13.1.4.1.3.${at}`]: n % 3 ? 1 : 3,
  }),
  // RFC 4273.
  peers: (at, n) => ({
    [`1.3.6.1.2.1.15.3.1.2.127.0.0.${at}`]: n % 2 ? 6 : 1,
    [`1.3.6.1.2.1.15.3.1.9.127.0.0.${at}`]: 64_500 + n,
  }),
};

class Device {
  rows = { sensors: new Map(), fans: new Map(), peers: new Map() };
  serial = 0;
  startedAt = performance.now() - 86_400_000;
  /** The tables that an exporter has seen rows of. */
  seen = new Set();
  #numbers = 0;
  #oids = [];

  /** Gives how long the change may take to show. */
  change([what, table, at]) {
    const rows = this.rows[table];
    const before = new Map(rows);
    if (what === 'set') rows.set(at, ++this.#numbers);
    if (what === 'remove') rows.delete(at);
    if (what === 'empty') rows.clear();
    if (['renumber', 'restart', 'swap'].includes(what))
      this.rows[table] = new Map(
        [...rows].map(([index, n]) => [index + 1, what === 'renumber' ? n : ++this.#numbers]),
      );
    if (['serial', 'restart', 'swap'].includes(what)) this.serial++;
    // The same uptime twice would be a clock that is stuck.
    if (what === 'restart') this.startedAt = performance.now() - 100 * this.serial;
    if (what === 'swap') {
      this.startedAt -= 86_400_000;
      this.seen.clear();
    }
    if (what === 'restart' && this.rows.fans.size === 0) this.seen.delete('fans');
    if (what === 'serial') return AN_HOUR;
    // Its last fan was all that the device had of Cisco's, so its maker's name goes too.
    if (table === 'fans' && before.size > 0 && rows.size === 0) return this.seen.delete(table) && AN_HOUR;
    if (what !== 'set') return AT_ONCE;
    if (!this.seen.has(table)) return table === 'peers' ? AN_HOUR : FIVE_MINUTES;
    return table === 'sensors' && before.has(at) ? FIVE_MINUTES : AT_ONCE;
  }

  serveFrom(agent) {
    const cells = Object.entries(this.rows).flatMap(([table, rows]) =>
      [...rows].map(([at, n]) => TABLES[table](at, n)),
    );
    const values = {
      ...deviceValues(
        Object.assign({ [`${ENTITY}.5.1`]: 3, [`${ENTITY}.11.1`]: `SN${this.serial}` }, ...cells),
      ),
      [SYS_UP_TIME]: () => timeTicks(Math.floor((performance.now() - this.startedAt) / 10)),
    };
    for (const oid of this.#oids) agent.delete(oid);
    this.#oids = Object.keys(values);
    for (const oid of this.#oids) agent.set(oid, values[oid]);
    for (const [table, rows] of Object.entries(this.rows)) if (rows.size > 0) this.seen.add(table);
  }
}

const changes = fc.array(
  fc.tuple(
    fc.constantFrom('set', 'set', 'set', 'set', 'remove', 'empty', 'renumber', 'serial', 'restart', 'swap'),
    fc.constantFrom(...Object.keys(TABLES)),
    fc.integer({ min: 1, max: 3 }),
  ),
  { minLength: 12, maxLength: 20 },
);

/** Those of profiles. A module of MIB objects that `auto` lacks may take an hour to come. */
const seriesOf = ({ families }) =>
  families
    .filter(({ name, origin }) => origin?.metric.oid === '' && !/^(system_uptime|hw_part_info)/.test(name))
    .flatMap(({ name, labels, values }) => labels.map(({ text }, at) => `${name}${text} ${values[at]}`));

describe('a device that changes at random', () => {
  const start = virtualSwitches({});

  it('looks the same to an exporter that knew it as to a new one', async () => {
    const metrics = new Set();
    const property = fc.asyncProperty(changes, async (steps) => {
      const lab = await start(1);
      const device = new Device();
      device.serveFrom(lab.agent);
      await lab.scrape('auto', 5000);
      for (const step of steps) {
        await lab.clock.pass(MINUTE);
        const delay = device.change(step);
        device.serveFrom(lab.agent);
        const changedAt = performance.now();
        let known = await lab.scrape('auto', 5000);
        while (performance.now() < changedAt + delay) {
          await lab.clock.pass(delay / 5);
          known = await lab.scrape('auto', 5000);
        }
        const fresh = seriesOf(await (await lab.anotherExporter()).scrape('auto', 5000));
        assert.deepEqual(seriesOf(known), fresh, `after ${step}`);
        for (const series of fresh) metrics.add(series.split('{')[0]);
      }
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 12),
      includeErrorInReport: true,
    });
    for (const name of ['hw_status', 'hw_temperature_celsius', 'hw_voltage_volts', 'bgp_peer_up'])
      assert.ok(metrics.has(name), name);
  });
});
