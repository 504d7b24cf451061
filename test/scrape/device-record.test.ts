import assert from 'node:assert/strict';
import { counter32, integer, ipAddress, text, timeTicks } from '../../src/simulator/values.ts';
import { deviceValues } from '../health/support.ts';
import { range } from '../snmp/support.ts';
import { hangsAt, slowAgent } from '../support/faults.ts';
import { IF, SYS_UP_TIME } from '../support/lab.ts';
import { virtualSwitches } from './support.ts';

const MINUTE = 60_000;
const SENSOR = '1.3.6.1.2.1.99.1.1.1';
const ENTITY = '1.3.6.1.2.1.47.1.1.1.1';
const PEER = '1.3.6.1.2.1.15.3.1';

/** RFC 3433: type, scale, precision, value and status. */
const sensor = (at, name, type, precision, value) => ({
  ...Object.fromEntries(
    [type, 9, precision, value, 1].map((cell, column) => [`${SENSOR}.${column + 1}.${at}`, cell]),
  ),
  [`${ENTITY}.7.${at}`]: name,
});
const chassis = (serial) => ({ [`${ENTITY}.5.100`]: 3, [`${ENTITY}.11.100`]: serial });
const byLabel = (result, name, label) =>
  Object.fromEntries(
    result.valuesOf(name).map((value, at) => [result.family(name).labels[at].get(label), value]),
  );

describe('what is remembered of a device', () => {
  const start = virtualSwitches({ kept: { extends: ['if_mib'], refresh: '10m' } });

  async function known(cells, sysObjectId?) {
    const device = await start(1, { values: deviceValues(cells, sysObjectId) });
    const next = async (changes = {}, module = 'auto') => {
      const { [SYS_UP_TIME]: _, ...values } = deviceValues(changes, sysObjectId);
      for (const [oid, value] of Object.entries(values))
        if (value === undefined) device.agent.delete(oid);
        else device.agent.set(oid, value);
      await device.clock.pass(MINUTE);
      return device.scrape(module, 5000);
    };
    return { ...device, next, first: await next() };
  }

  it('shows a UPS on battery in the scrape after one that lacked its state', async () => {
    const status = '1.3.6.1.4.1.318.1.1.1.4.1.1.0';
    const ups = await known({ [status]: 2 }, '1.3.6.1.4.1.318.1.3.2.12');
    assert.deepEqual(ups.first.valuesOf('ups_on_battery'), [0]);
    // Whichever scrape the gap falls in, be it one that probes.
    for (const _ of range(5)) {
      assert.deepEqual((await ups.next({ [status]: undefined })).valuesOf('ups_on_battery'), []);
      assert.deepEqual((await ups.next({ [status]: 3 })).valuesOf('ups_on_battery'), [1]);
      await ups.next();
    }
  });

  it("shows a table's first row within five minutes, and a later one at once", async () => {
    const fan = '1.3.6.1.4.1.9.9.13.1.4.1.3.1';
    const device = await known({}, '1.3.6.1.4.1.9.1.1');
    let result = await device.next({ [fan]: 3 });
    for (const _ of range(3)) result = await device.next();
    assert.equal(byLabel(result, 'hw_status', 'hw_state').failed, 1);
    assert.deepEqual((await device.next({ [fan]: undefined })).valuesOf('hw_status'), []);
    assert.equal(byLabel(await device.next({ [fan]: 3 }), 'hw_status', 'hw_state').failed, 1);
  });

  it('forgets a device when one of the same model with a higher uptime takes its address', async () => {
    const device = await known({ ...chassis('OLD'), ...sensor(2, 'Inlet', 8, 0, 41) });
    device.agent.set(SYS_UP_TIME, timeTicks(900_000_000));
    const result = await device.next({ ...chassis('NEW'), ...sensor(2, '12 V rail', 4, 1, 120) });
    assert.deepEqual(byLabel(result, 'snmp_device_info', 'serial'), { NEW: 1 });
    assert.deepEqual(byLabel(result, 'hw_voltage_volts', 'hw_name'), { '12 V rail': 12 });
    assert.deepEqual(result.valuesOf('hw_temperature_celsius'), []);
  });

  it('keeps what it knows of an agent that counts its uptime in milliseconds', async () => {
    const device = await known(chassis('SN1'));
    device.agent.set(SYS_UP_TIME, (millis) => timeTicks(8_640_000 + Math.floor(millis)));
    await device.next();
    await device.next({}, 'kept');
    assert.ok((await device.next({}, 'kept')).valuesOf('snmp_scrape_age_seconds')[0] > 59);
  });

  it('follows the names when a new sensor moves the others', async () => {
    const device = await known({ ...sensor(1, 'CPU', 8, 0, 60), ...sensor(2, 'Inlet', 8, 0, 20) });
    const moved = {
      ...sensor(1, 'Optic', 8, 0, 35),
      ...sensor(2, 'CPU', 8, 0, 60),
      ...sensor(3, 'Inlet', 8, 0, 20),
    };
    const heat = byLabel(await device.next(moved, 'health'), 'hw_temperature_celsius', 'hw_name');
    assert.deepEqual(heat, { Optic: 35, CPU: 60, Inlet: 20 });
  });

  it('reads what scales a value with it', async () => {
    const device = await known(sensor(1, 'Optic', 8, 0, 35));
    const result = await device.next(sensor(1, 'Optic', 8, 1, 125), 'health');
    assert.deepEqual(result.valuesOf('hw_temperature_celsius'), [12.5]);
  });

  it('reads the identity again when ENTITY-MIB says that the hardware has changed', async () => {
    const lastChange = '1.3.6.1.2.1.47.1.4.1.0';
    const device = await known({ ...chassis('OLD'), [lastChange]: timeTicks(5) });
    const result = await device.next({ ...chassis('NEW'), [lastChange]: timeTicks(9) });
    assert.deepEqual(byLabel(result, 'snmp_device_info', 'serial'), { NEW: 1 });
  });

  it('serves nothing from before a restart for a module with refresh', async () => {
    const device = await known({});
    await device.next({ [`${IF.ifInOctets}.1`]: counter32(5000) }, 'kept');
    device.agent.set(SYS_UP_TIME, timeTicks(300));
    const result = await device.next(
      { [`${IF.ifName}.1`]: 'wan', [`${IF.ifInOctets}.1`]: counter32(7) },
      'kept',
    );
    assert.deepEqual(byLabel(result, 'ifInOctets', 'ifName'), { wan: 7 });
  });

  it('asks a device for none of the network tables that it lacks, and does not list their modules', async () => {
    const device = await start(1, { values: deviceValues({}), history: 10_000 });
    await device.scrape('auto', 5000);
    device.agent.requests.length = 0;
    for (const _ of range(50)) {
      await device.clock.pass(MINUTE);
      const result = await device.scrape('auto', 5000);
      assert.deepEqual(byLabel(result, 'snmp_scrape_success', 'module'), { system: 1, health: 1, if_mib: 1 });
      assert.ok(result.emptyModules.includes('routing'));
    }
    assert.deepEqual(
      device.agent.requests.flatMap(({ oids }) => oids.filter((oid) => oid.startsWith(PEER))),
      [],
    );
  });

  describe('a router with 1,000 peers, at 1 ms a value', () => {
    const peers = range(1000).flatMap((at) => {
      const index = `127.1.${at >> 8}.${at & 255}`;
      const cells = {
        1: ipAddress(index),
        2: integer(6),
        3: integer(2),
        9: integer(64_500),
        14: text(''),
        15: counter32(1),
        16: integer(9),
      };
      return Object.entries(cells).map(([column, value]) => [`${PEER}.${column}.${index}`, value]);
    });
    const values = deviceValues({ ...Object.fromEntries(peers), ...sensor(1, 'Inlet', 8, 0, 20) });
    const summary = (result) => ({
      ...byLabel(result, 'snmp_scrape_success', 'module'),
      peers: result.valuesOf('bgp_peer_up').length,
      isKept: result.valuesOf('snmp_scrape_age_seconds').length > 0,
    });
    const whole = { if_mib: 1, health: 1, routing: 1, peers: 1000 };

    it('moves to the background only while it does not fit, and costs the other modules nothing', async () => {
      const device = await start(8, { values, hooks: [slowAgent(() => 1)] });
      const after = async (millis, timeout) => {
        await device.clock.pass(millis);
        return summary(await device.scrape('if_mib,health,routing', timeout));
      };
      assert.deepEqual(await after(0, 10_000), { ...whole, isKept: false });
      const { if_mib, health, routing } = await after(MINUTE, 3000);
      assert.deepEqual([if_mib, health, routing], [1, 1, 0]);
      for (const gap of [15_000, MINUTE, 5 * MINUTE, 5 * MINUTE])
        assert.deepEqual(await after(gap, 3000), { ...whole, isKept: true });
      await after(MINUTE, 20_000);
      assert.deepEqual(await after(MINUTE, 20_000), { ...whole, isKept: false });
    });

    it('stays in the foreground when its table only hangs', async () => {
      const device = await start(8, { values, hooks: [hangsAt(`${PEER}.2`)] });
      assert.equal(summary(await device.scrape('if_mib,health,routing', 3000)).routing, 0);
      device.agent.hooks = [];
      await device.clock.pass(MINUTE);
      assert.deepEqual(summary(await device.scrape('if_mib,health,routing', 3000)), {
        ...whole,
        isKept: false,
      });
    });
  });
});
