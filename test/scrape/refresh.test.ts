import assert from 'node:assert/strict';
import { Deltas } from '../../src/otlp/deltas.ts';
import { counter32 } from '../../src/simulator/values.ts';
import { range } from '../snmp/support.ts';
import * as faults from '../support/faults.ts';
import { IF } from '../support/lab.ts';
import { COLUMN_COUNT, virtualSwitches } from './support.ts';

const MINUTE = 60_000;
const PORTS = 20;
const AGE = 'snmp_scrape_age_seconds';
const SUCCESS = 'snmp_scrape_success';

describe('refresh', () => {
  const start = virtualSwitches({
    kept: { extends: ['if_mib'], refresh: '1m' },
    hourly: { extends: ['if_mib'], refresh: '1h' },
    state: { walk: ['ifOperStatus'] },
  });
  const takesFortySeconds = () => ({ hooks: [faults.slowAgent(() => 40_000 / (PORTS * COLUMN_COUNT))] });

  it('serves a table that takes 40 s whole, with its age, to scrapes with a 5 s timeout', async () => {
    const device = await start(PORTS, takesFortySeconds());
    const first = await device.scrape('kept', 5000);
    assert.deepEqual([first.failed, first.durationSeconds, first.valuesOf(SUCCESS)], [false, 5, [0]]);
    assert.match(first.cause.message, /kept has no result yet: its background walk has run for 4.[89] s/);
    await device.clock.pass(45_000);
    const ages = [];
    for (const _ of range(10)) {
      const result = await device.scrape('kept', 5000);
      assert.deepEqual([result.valuesOf(SUCCESS), result.valuesOf('ifOutErrors')], [[1], range(PORTS)]);
      assert.ok(result.durationSeconds < 1, `${result.durationSeconds}`);
      ages.push(...result.valuesOf(AGE));
      await device.clock.pass(15_000);
    }
    assert.equal(Math.round(ages[0]), 50);
    assert.ok(
      ages.every((age) => age >= 40 && age <= 110),
      `${ages}`,
    );
  });

  it('gives way to a scrape of another module', async () => {
    const device = await start(PORTS, takesFortySeconds());
    await device.scrape('kept', 5000);
    const result = await device.scrape('state,kept', 2500);
    assert.deepEqual([result.valuesOf(SUCCESS), result.valuesOf('ifOperStatus').length], [[1, 0], PORTS]);
  });

  it('walks once a period, and hands the counters to the rules only then', async () => {
    const device = await start(2);
    device.agent.set(`${IF.ifInOctets}.1`, counter32(4_000_000_000));
    const octets = async () => (await device.scrape('kept', 5000)).valuesOf('ifInOctets')[0];
    assert.equal(await octets(), 4_000_000_000);
    device.agent.set(`${IF.ifInOctets}.1`, counter32(4_000_000_500));
    for (const _ of range(3)) assert.equal(await octets(), 4_000_000_000);
    assert.equal(device.observations.length, 1);
    await device.clock.pass(1.1 * MINUTE);
    assert.deepEqual([await octets(), device.observations.length], [4_000_000_500, 2]);
  });

  it('says that a silent device is down, whatever is kept', async () => {
    const device = await start(2);
    await device.scrape('kept', 5000);
    device.agent.hooks = [faults.silence()];
    const result = await device.scrape('kept', 5000);
    assert.deepEqual([result.failed, result.valuesOf(SUCCESS), result.valuesOf('ifMtu')], [true, [0], []]);
  });

  it('serves the last whole result for three periods, and then what does arrive', async () => {
    const device = await start(2);
    await device.scrape('kept', 5000);
    device.agent.hooks = [faults.errorAt(`${IF.ifInOctets}.2`)];
    await device.clock.pass(2.5 * MINUTE);
    const old = await device.scrape('kept', 5000);
    assert.deepEqual([old.valuesOf(SUCCESS), old.valuesOf('ifInOctets')], [[1], [1, 2]]);
    await device.clock.pass(0.7 * MINUTE);
    const partial = await device.scrape('kept', 5000);
    assert.deepEqual([partial.valuesOf(SUCCESS), partial.valuesOf('ifInOctets')], [[0], [1]]);
    assert.match(partial.cause.message, /genErr/);
  });

  it('does not wait a period after a first walk that failed', async () => {
    const device = await start(2, { hooks: [faults.errorAt(`${IF.ifInOctets}.2`)] });
    assert.deepEqual((await device.scrape('hourly', 5000)).valuesOf(SUCCESS), [0]);
    device.agent.hooks = [];
    await device.clock.pass(MINUTE);
    const result = await device.scrape('hourly', 5000);
    assert.deepEqual([result.valuesOf(SUCCESS), result.valuesOf('ifInOctets')], [[1], [1, 2]]);
    await device.clock.pass(50 * MINUTE);
    assert.equal(device.observations.length, 2);
  });

  it('goes back to one walk a period for a device that always fails', async () => {
    const device = await start(2, { hooks: [faults.errorAt(`${IF.ifInOctets}.2`)] });
    const walksInAnHour = async () => {
      const before = device.observations.length;
      await device.scrape('hourly', 5000);
      await device.clock.pass(60 * MINUTE);
      return device.observations.length - before;
    };
    // At 0, 0.5, 1.5, 3.5, 7.5, 15.5 and 31.5 minutes, and then at 63.5 and 123.5.
    assert.deepEqual([await walksInAnHour(), await walksInAnHour(), await walksInAnHour()], [7, 1, 1]);
  });

  it('stops when no scrape has asked for three periods, and starts again', async () => {
    const device = await start(2);
    await device.scrape('kept', 5000);
    await device.clock.pass(3 * MINUTE);
    const { received } = device.agent.stats;
    await device.clock.pass(10 * MINUTE);
    assert.equal(device.agent.stats.received, received);
    assert.ok((await device.scrape('kept', 5000)).valuesOf(AGE)[0] < 1);
  });

  it('keeps its result over a reload, unless the module has changed', async () => {
    const device = await start(2);
    await device.scrape('kept', 5000);
    await device.clock.pass(20_000);
    const reloaded = (change) => {
      const module = { ...structuredClone(device.plan.modules.get('kept')), ...change };
      return { ofPlan: { ...device.plan, modules: new Map([['kept', module]]) } };
    };
    assert.ok((await device.scrape('kept', 5000, reloaded({}))).valuesOf(AGE)[0] >= 20);
    assert.ok(
      (await device.scrape('kept', 5000, reloaded({ refreshMillis: 2 * MINUTE }))).valuesOf(AGE)[0] < 1,
    );
  });

  it('reports the wraps, and the counters that are at risk', async () => {
    const device = await start(1);
    const status = async () => {
      const { valuesOf } = await device.scrape('kept', 5000, { auth: 'public_v1' });
      return ['snmp_counter_wraps_total', 'snmp_counter32_at_risk'].flatMap(valuesOf);
    };
    assert.deepEqual(await status(), [0, 0]);
    for (const [octets, wraps] of [
      [3e9, 0],
      [6e9, 1],
    ]) {
      device.agent.set(`${IF.ifInOctets}.1`, counter32(octets % 2 ** 32));
      await device.clock.pass(1.1 * MINUTE);
      assert.deepEqual(await status(), [wraps, 1]);
    }
  });

  it('does not apply to a scrape that no other will follow', async () => {
    const device = await start(PORTS, takesFortySeconds());
    const { valuesOf } = await device.scrape('kept', 11_000, { isOneOff: true });
    assert.deepEqual(valuesOf('ifHCInOctets'), range(PORTS));
  });

  it('lets a push of deltas count the traffic since a reset that came polls before its walk', async () => {
    const device = await start(1);
    const deltas = new Deltas();
    const pushed = [];
    device.agent.set(`${IF.ifInOctets}.1`, counter32(1_000_000_000));
    for (const _ of range(6)) {
      const { families, startedAt } = await device.scrape('kept', 5000);
      pushed.push(...deltas.next(families, startedAt, true).find(({ name }) => name === 'ifInOctets').values);
      device.agent.set(`${IF.ifInOctets}.1`, counter32(700));
      await device.clock.pass(15_000);
    }
    assert.deepEqual(pushed.filter(Boolean), [700]);
  });
});
