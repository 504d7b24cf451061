import assert from 'node:assert/strict';
import { integer, text } from '../../src/simulator/values.ts';
import { column, range, table } from '../snmp/support.ts';
import * as faults from '../support/faults.ts';
import { IF } from '../support/lab.ts';
import { COLUMN_COUNT, virtualSwitches } from './support.ts';

const TRAFFIC_AND_STATE = [
  'ifHCInOctets',
  'ifHCOutOctets',
  'ifOperStatus',
  'ifInOctets',
  'ifOutOctets',
  'ifAdminStatus',
];
const nameOfFirstPort = (result) => Object.fromEntries(result.family('ifHCInOctets').labels[0].pairs).ifName;

describe('a scrape', () => {
  const start = virtualSwitches({
    cached: { extends: ['if_mib'], cache_labels: '10m' },
    up: {
      extends: ['if_mib'],
      filters: { dynamic: [{ oid: 'ifOperStatus', targets: ['ifMtu'], values: ['1'] }] },
    },
    wide: { walk: ['sysUpTime'], max_repetitions: 200 },
    vendor: {
      walk: range(12).map(column),
      metrics: range(12).map((at) => ({
        name: `vendor${at}`,
        oid: column(at),
        type: 'gauge',
        indexes: [{ labelname: 'row', type: 'gauge' }],
      })),
    },
  });
  const distant = { delayMillis: 60, flags: { maxInFlight: 2 } };
  const slow = () => ({ delayMillis: 1, hooks: [faults.slowAgent(() => 0.7)] });

  for (const [name, options] of Object.entries({ 'long link': () => distant, 'slow agent': slow })) {
    it(`with time for half reads traffic and state each time, and the rest in rotation: ${name}`, async () => {
      const device = await start(100, options());
      const { families } = await (await start(1)).scrape('if_mib', 10_000);
      const unread = new Set(families.filter(({ origin }) => origin).map((family) => family.name));
      for (const _ of range(7)) {
        const result = await device.scrape('if_mib', 1300);
        assert.ok(result.cause);
        for (const name of TRAFFIC_AND_STATE) assert.equal(result.valuesOf(name).length, 100, name);
        for (const name of unread) if (result.valuesOf(name).length === 100) unread.delete(name);
        await device.clock.pass(30_000);
      }
      assert.deepEqual([...unread], []);
    });
  }

  it('comes to traffic and state first on SNMPv1 too, once it has run out of time', async () => {
    const device = await start(20, { delayMillis: 1, hooks: [faults.slowAgent(() => 10)] });
    await device.scrape('if_mib', 3000, { auth: 'public_v1' });
    const result = await device.scrape('if_mib', 3000, { auth: 'public_v1' });
    assert.ok(result.cause);
    for (const name of ['ifInOctets', 'ifOutOctets', 'ifOperStatus'])
      assert.equal(result.valuesOf(name).length, 20, name);
  });

  it('names an object that hangs, and the key that leaves it out', async () => {
    const device = await start(5, { hooks: [faults.hangsAt('1.3.6.1.2.1.2.2.1.14.3')] });
    const ignore = '`overrides: { ifInErrors: { ignore: true } }`';
    const expected = {
      if_mib: `set \`extends: [if_mib]\` and ${ignore} under \`modules: if_mib:\` in your config`,
      cached: `set ${ignore} under \`modules: cached:\` in your config`,
    };
    for (const [module, advice] of Object.entries(expected)) {
      await device.scrape(module, 10_000);
      const { cause } = await device.scrape(module, 10_000);
      assert.ok(cause.message.includes(advice), cause.message);
    }
  });

  it('says how far it got, and what to set', async () => {
    const { cause, modules } = await (await start(100, distant)).scrape('if_mib', 1300);
    const [, read, total] =
      /read ([\d,]+) of about ([\d,]+) values in 1.3 s; raise scrape_timeout in Prometheus, or set `refresh: 5m` under `modules: if_mib:` in your config$/
        .exec(cause.message)
        .map((number) => Number(number.replace(',', '')));
    assert.ok(Math.abs(read - modules[0].values) <= 1, cause.message);
    assert.ok(Math.abs(total / (COLUMN_COUNT * 100) - 1) < 0.1, cause.message);
  });

  it('fills the label cache though it never finishes, and serves old labels until new ones have arrived', async () => {
    const device = await start(200, distant);
    await device.scrape('cached', 1000);
    device.agent.set(`${IF.ifName}.1`, text('wan'));
    device.agent.requests.length = 0;
    for (const _ of range(3)) {
      const result = await device.scrape('cached', 1200);
      for (const name of TRAFFIC_AND_STATE) assert.equal(result.valuesOf(name).length, 200, name);
    }
    assert.ok(!device.agent.requests.some(({ oids }) => oids.includes(IF.ifName)));

    await device.clock.pass(11 * 60_000);
    const hurried = await device.scrape('cached', 600);
    assert.deepEqual([nameOfFirstPort(hurried), hurried.valuesOf('ifHCInOctets').length], ['eth1', 200]);
    await device.clock.pass(10 * 60_000);
    for (const _ of range(2)) assert.equal(nameOfFirstPort(await device.scrape('cached', 1000)), 'wan');
  });

  it('never loses if_mib to a vendor table that hangs', async () => {
    const values = { ...table(12, 5), '1.3.6.1.2.1.32.1.0': integer(1) };
    const device = await start(20, { values, hooks: [faults.hangsAt('1.3.6.1.4.1.32473')] });
    for (const _ of range(5)) {
      const { modules, cause } = await device.scrape('if_mib,vendor', 5000);
      assert.deepEqual(
        modules.map(({ complete }) => complete),
        [true, false],
        cause.message,
      );
    }
  });

  it('walks a long column whose filter passes every row, and never asks for a row that it excludes', async () => {
    const ifMtu = '1.3.6.1.2.1.2.2.1.4';
    const device = await start(100, { values: { [`${ifMtu}.101`]: integer(1) } });
    assert.equal((await device.scrape('up', 10_000)).valuesOf('ifMtu').length, 100);
    assert.ok(
      device.agent.requests.every(({ type, oids }) => type !== 'get' || !oids.includes(`${ifMtu}.1`)),
    );
    device.agent.set(`${IF.ifOperStatus}.7`, integer(2));
    device.agent.hooks = [faults.hangsAt(`${ifMtu}.7`)];
    const result = await device.scrape('up', 10_000);
    assert.deepEqual([result.cause, result.valuesOf('ifMtu').length], [undefined, 99]);
  });

  it('counts a module that sets no limit as the default', async () => {
    const device = await start(100);
    await device.scrape('if_mib,wide', 10_000);
    assert.equal(Math.max(...device.agent.requests.map(faults.valuesAskedFor)), 50);
  });

  it('keeps to the flags on a dead device, with auto too', async () => {
    const device = await start(1, {
      hooks: [faults.silence()],
      flags: { requestTimeoutMillis: 1000, retries: 1 },
    });
    const { failed, durationSeconds } = await device.scrape('auto', 30_000);
    assert.deepEqual([failed, durationSeconds, device.agent.stats.received], [true, 2, 2]);
  });
});
