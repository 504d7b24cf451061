import assert from 'node:assert/strict';
import { integer, timeTicks } from '../../src/simulator/values.ts';
import { virtualSwitches } from '../scrape/support.ts';
import { range } from '../snmp/support.ts';
import { slowAgent } from '../support/faults.ts';
import { SYS_UP_TIME } from '../support/lab.ts';
import { deviceValues } from './support.ts';

/** Of CISCO-ENTITY-SENSOR-MIB. */
const [SENSOR, THRESHOLD] = ['1.1.1.1', '1.2.1.1'].map((arcs) => `1.3.6.1.4.1.9.9.91.${arcs}`);
const SENSORS = 4;
const THRESHOLDS = 150;
const LIMITS = [61, 62, 63, 64];

/** Each sensor is in Celsius, and the last of its thresholds is the lowest. */
const cells = range(SENSORS).flatMap((sensor) => [
  ...[8, 9, 0, 30, 1].map((value, at) => [`${SENSOR}.${at + 1}.${sensor}`, value]),
  ...range(THRESHOLDS).flatMap((row) =>
    [30, 3, row === THRESHOLDS ? 60 + sensor : 90].map((value, at) => [
      `${THRESHOLD}.${at + 2}.${sensor}.${row}`,
      value,
    ]),
  ),
]);

describe('module=health on a slow agent', () => {
  const start = virtualSwitches({});

  for (const auth of ['public_v1', 'public_v2']) {
    it(`reads limits that outlast a scrape over several, with ${auth}`, async () => {
      const values = deviceValues(Object.fromEntries(cells), '1.3.6.1.4.1.9.1.1');
      const device = await start(1, { values, hooks: [slowAgent(() => 10)] });
      const results = [];
      for (const _ of range(12)) {
        results.push(await device.scrape('health', 5000, { auth }));
        await device.clock.pass(55_000);
      }
      assert.deepEqual(results[0].valuesOf('snmp_scrape_success'), [0]);
      for (const result of results) {
        const limits = result.valuesOf('hw_temperature_limit_celsius');
        assert.deepEqual(limits, LIMITS.slice(0, limits.length));
      }
      assert.deepEqual(results.at(-1).valuesOf('snmp_scrape_success'), [1]);
      assert.deepEqual(results.at(-1).valuesOf('hw_temperature_limit_celsius'), LIMITS);
      assert.ok(results.at(-1).durationSeconds < 1);
    });
  }

  it('goes last again after if_mib was late once, where there is no time for both', async () => {
    const sensors = range(200).flatMap((sensor) =>
      [8, 9, 0, 30, 1].map((value, at) => [`${SENSOR}.${at + 1}.${sensor}`, value]),
    );
    const device = await start(8, { values: deviceValues(Object.fromEntries(sensors), '1.3.6.1.4.1.9.1.1') });
    const ifMibSuccess = async (millisPerValue) => {
      device.agent.hooks = [slowAgent(() => millisPerValue)];
      await device.clock.pass(55_000);
      const result = await device.scrape('if_mib,health', 5000);
      return result.valuesOf('snmp_scrape_success')[0];
    };
    const successes = [];
    for (const millis of [0, 0, 30, 8, 8, 8, 8]) successes.push(await ifMibSuccess(millis));
    assert.deepEqual(successes.slice(0, 3), [1, 1, 0]);
    assert.deepEqual(successes.slice(5), [1, 1]);
  });

  it('finds a sensor within minutes that the agent lacked just after it started', async () => {
    const values = {
      ...deviceValues({}, '1.3.6.1.4.1.9.1.1'),
      [SYS_UP_TIME]: (millis) => timeTicks(3000 + Math.floor(millis / 10)),
    };
    const device = await start(1, { values });
    const heat = async () => (await device.scrape('health', 5000)).valuesOf('hw_temperature_celsius');
    assert.deepEqual(await heat(), []);
    for (const [oid, value] of cells.slice(0, 5)) device.agent.set(oid, integer(value));
    await device.clock.pass(150_000);
    assert.deepEqual(await heat(), [30]);
  });
});
