import assert from 'node:assert/strict';
import { counter32, oid } from '../../src/simulator/values.ts';
import { EXAMPLE, SYS_OBJECT_ID } from '../health/support.ts';
import {
  ESTABLISHED,
  IDLE,
  link,
  loaded,
  own,
  perMinute,
  SERIAL,
  session,
  under,
  volume,
} from './faulty-devices.ts';
import { faultLab, holding, SYS_NAME } from './support.ts';

const part = (row: number, type: string, label: string, state = 'ok') => own({ type, state, label }, row);
const supply = (row: number, number: number, state = 'ok') =>
  part(row, 'power_supply', `PSU ${number}`, state);
const SUPPLIES = { ...supply(1, 1), ...supply(2, 2) };
const MISSING = ['critical part_missing PSU 2'];
const RESTARTED = 'warning restarted Device';

describe('what worked', () => {
  const lab = faultLab();
  /** A device that has been scraped once, and had no fault. */
  async function known(values: object, options = {}) {
    const device = await lab.device({ [SYS_NAME]: 'core-1', ...values }, options);
    assert.deepEqual(await device.faults(), []);
    return device;
  }
  const forget = async (parameters: Record<string, string>) =>
    (await lab.exporter.get(`/-/faults?${new URLSearchParams(parameters)}`, { method: 'DELETE' })).status;

  it('is missing from the first scrape without it, and 0 for 15 minutes after it returns', async () => {
    const device = await known(SUPPLIES);
    device.remove(supply(2, 2));
    const labels = { fault: 'part_missing', severity: 'critical', part: 'PSU 2', sys_name: 'core-1' };
    assert.deepEqual(
      (await device.metrics()).all('snmp_fault').map((sample) => [sample.labels, sample.value]),
      [[{ ...labels, hw_id: 'state.2', hw_name: 'PSU 2', hw_type: 'power_supply' }, 1]],
    );
    assert.deepEqual(await device.listed(), ['critical', 'PSU 2 is missing']);
    device.set(supply(2, 2));
    const values = [];
    for (const minutes of [1, 14, 2]) {
      lab.pass(minutes);
      values.push((await device.metrics()).value('snmp_fault', labels));
    }
    assert.deepEqual(values, [0, 0, undefined]);
  });

  it('is seen to return to a table that was down to its row 0', async () => {
    const device = await known({ ...supply(0, 1), ...supply(1, 2) });
    device.remove(supply(1, 2));
    assert.deepEqual([await device.faults(), await device.faults()], [MISSING, MISSING]);
    device.set(supply(1, 2));
    assert.deepEqual(await device.faults(), []);
  });

  it('is missing for a day, even if its whole table has gone', async () => {
    const device = await known(supply(2, 2));
    device.remove(supply(2, 2));
    assert.deepEqual(
      [await device.faults(), await device.faults(1439), await device.faults(2)],
      [MISSING, MISSING, []],
    );
  });

  it('points to the agent when every part has gone', async () => {
    const device = await known(SUPPLIES);
    device.remove(SUPPLIES);
    await device.faults();
    assert.match((await device.listed())[1], /^PSU 1 is missing, .* check the SNMP agent$/);
  });

  it('is a fault when a port of a LAG goes with its transceiver, unless it was shut', async () => {
    const member = (index: number, admin = 1) => ({
      ...link(admin, { index, admin, alias: '' }),
      ...under('1.2.840.10006.300.43.1.2.1.1', index, { 12: 9, 13: 9 }),
    });
    const device = await known({ ...member(1), ...member(2), ...member(3), ...link(1, { index: 9 }) });
    device.set(member(3, 2));
    assert.deepEqual(await device.faults(), []);
    device.remove({ ...member(2), ...member(3) });
    assert.deepEqual(await device.faults(), ['warning lag_member_down eth2 of eth9']);
    device.set(member(2));
    assert.deepEqual(await device.faults(), []);
  });

  it('is not missing if it never worked, is in an unknown state, or is a volume or a sensor', async () => {
    const others = {
      ...part(3, 'logical_disk', 'USB'),
      ...part(4, 'temperature', 'SFP'),
      ...supply(5, 5, 'failed'),
    };
    const device = await lab.device({ ...SUPPLIES, ...others });
    await device.faults();
    device.remove(others);
    device.set(supply(2, 2, 'testing'));
    assert.deepEqual(await device.faults(), []);
  });

  it('is not missing when it is renamed, renumbered or both', async () => {
    const device = await known({ ...SUPPLIES, ...part(3, 'fan', 'Fan'), ...part(4, 'fan', 'Fan') });
    device.remove(SUPPLIES);
    device.set({ ...supply(7, 1), ...part(8, 'power_supply', 'Right supply') });
    assert.deepEqual(await device.faults(), []);
    device.remove(part(3, 'fan', 'Fan'));
    assert.deepEqual(await device.faults(), ['critical part_missing Fan 3']);
  });

  it('has 10 minutes to return after a restart, and is matched by its name', async () => {
    const device = await known({ ...SUPPLIES, ...link(1) });
    device.remove({ ...SUPPLIES, ...link(1) });
    device.set({ ...supply(2, 1), ...link(2, { index: 9, name: 'eth1' }) });
    lab.pass(3);
    device.setUptime(2);
    const early = ['warning link_down eth1', RESTARTED];
    assert.deepEqual([await device.faults(0), await device.faults(7)], [early, early]);
    assert.deepEqual(await device.faults(2), [...MISSING, ...early]);
    assert.deepEqual(await device.faults(5), [...MISSING, early[0]]);
  });

  it('sees no restart in the wrap of sysUpTime, and only a note where the host has run on', async () => {
    const wrapping = await lab.device({});
    wrapping.setUptime(2 ** 32 / 6000 - 2);
    assert.deepEqual([await wrapping.faults(), await wrapping.faults(3)], [[], []]);
    const host = await known({ '1.3.6.1.2.1.25.1.1.0': counter32(9e6) });
    host.setUptime(0);
    assert.deepEqual(await host.faults(), ['note restarted Device']);
  });

  for (const [change, values, uptime] of [
    ['sysObjectID', { [SYS_OBJECT_ID]: oid(`${EXAMPLE}.2`), [SERIAL]: undefined }, undefined],
    ['serial number and a higher uptime', { [SERIAL]: 'B' }, 90_000],
    ['serial number, just started', { [SERIAL]: 'B' }, 0],
  ] as const) {
    it(`is not missed in a device with another ${change}`, async () => {
      const device = await known({ ...SUPPLIES, ...link(1), [SERIAL]: 'A' });
      device.set({ ...values, ...link(2) });
      device.remove(supply(2, 2));
      if (uptime !== undefined) device.setUptime(uptime);
      const quiet = ['note link_down eth1'];
      assert.deepEqual([await device.faults(), await device.faults(20)], [quiet, quiet]);
    });
  }

  it('is missed in a device that has its serial number, whatever its uptime does', async () => {
    const device = await known({ ...SUPPLIES, [SERIAL]: 'A' });
    device.remove(supply(2, 2));
    device.setUptime(90_000);
    assert.deepEqual(await device.faults(), MISSING);
  });

  it('is not missed, and keeps its faults, when its table is lost to a timeout', async () => {
    let isDeaf = false;
    const hooks = [
      {
        request: ({ oids }) => (isDeaf && oids.some((each) => each.startsWith(EXAMPLE)) ? 'drop' : undefined),
      },
    ];
    const device = await known({ ...SUPPLIES, ...link(1) }, { hooks });
    device.set(supply(1, 1, 'failed'));
    const failed = ['critical power_supply_failed PSU 1'];
    assert.deepEqual(await device.faults(), failed);
    isDeaf = true;
    const metrics = await device.metrics({ timeout: 1.5 });
    assert.deepEqual(
      [metrics.all('hw_status'), metrics.value('snmp_scrape_success', { module: 'health' })],
      [[], 0],
    );
    assert.deepEqual(holding(metrics), failed);
  });

  it('is judged only in the scrapes of its own module, and the page shows both jobs', async () => {
    const device = await known({ ...SUPPLIES, ...link(1) });
    device.remove(supply(2, 2));
    device.set(link(2));
    lab.pass(61);
    assert.deepEqual(await device.faults(1, { module: 'health' }), MISSING);
    assert.deepEqual(await device.faults(1, { module: 'if_mib' }), ['warning link_down eth1']);
    assert.deepEqual(await device.listed(), ['critical', 'PSU 2 is missing', 'eth1 (Uplink) is down']);
    await device.faults(61, { module: 'if_mib' });
    assert.deepEqual(await device.listed(), ['warning', 'eth1 (Uplink) is down']);
  });

  it('can be forgotten until it works again, but a failed fan cannot', async () => {
    const device = await known({ ...SUPPLIES, ...link(1), ...part(3, 'fan', 'Fan') });
    const target = device.address;
    const fail = () =>
      device.set({ ...supply(2, 2, undefined), ...own({ state: undefined }, 2), ...link(2) });
    fail();
    device.set(part(3, 'fan', 'Fan', 'failed'));
    const all = ['critical fan_failed Fan', ...MISSING, 'warning link_down eth1'];
    assert.deepEqual(await device.faults(), all);
    const statuses = [];
    for (const parameters of [
      {},
      { part: 'Fan' },
      { target: 'unknown', part: 'PSU 2' },
      { part: 'PSU 2' },
      { fault: 'link_down' },
    ])
      statuses.push(await forget({ target, ...parameters }));
    assert.deepEqual(statuses, [400, 404, 404, 200, 200]);
    assert.deepEqual([await device.listed(), await device.faults()], [['critical', 'Fan failed'], [all[0]]]);
    device.set({ ...SUPPLIES, ...link(1) });
    await device.faults();
    fail();
    assert.deepEqual(await device.faults(), all);
  });

  it('keeps its labels while its fault lasts, and has its reason in another series', async () => {
    const device = await known({ ...link(1), ...session(ESTABLISHED) });
    const keys = [];
    for (const [alias, error] of [
      ['Old', 4],
      ['New', 6],
    ] as const) {
      const lastError = { type: 'octets', value: Buffer.from([error, 0]) };
      device.set({ ...link(2, { alias }), ...session(error === 4 ? IDLE : 3, { 14: lastError }) });
      keys.push((await device.metrics()).all('snmp_fault').map(({ key }) => key));
    }
    assert.deepEqual([keys[1], keys[1].length], [keys[0], 2]);
    const [reason] = (await device.metrics()).all('snmp_fault_info', { fault: 'bgp_session_down' });
    assert.match(reason.labels.text, /is down: cease/);
  });

  it('is only a note once a peer is no longer configured', async () => {
    const device = await known({ ...session(ESTABLISHED), '1.3.6.1.2.1.15.3.1.2.192.0.2.10': ESTABLISHED });
    device.remove(session(ESTABLISHED));
    assert.deepEqual(await device.faults(), ['note bgp_peer_removed 192.0.2.9']);
  });

  it('has rates by the clock, however two servers scrape', async () => {
    const device = await known(loaded(0.95));
    const seen = [];
    for (const minutes of [0, 1, 0, 0.01, 0.5, 0.5, 0]) seen.push((await device.faults(minutes)).length);
    assert.deepEqual(seen, [0, 1, 1, 1, 1, 1, 1]);
  });

  it('has errors on one port, among 300 with an old error', async () => {
    const ports = Array.from({ length: 300 }, (_, at) =>
      link(1, { index: at + 1, counters: { 14: perMinute(at === 299 ? 60_000 : 0) } }),
    );
    const device = await known(Object.assign({}, ...ports));
    assert.deepEqual(await device.faults(), ['warning link_errors eth300']);
  });

  it('has a burst of errors for less than the alert waits', async () => {
    const device = await known(link(1, { counters: { 14: counter32(0) } }));
    device.set(link(1, { counters: { 14: counter32(1e6) } }));
    let minutes = 0;
    while ((await device.faults()).length > 0) assert.ok(++minutes < 15);
    assert.ok(minutes > 0);
  });

  it('stays busy through a short dip, but not a long or a deep one', async () => {
    const device = await known(own({ cpu: 100 }));
    const seen = [];
    for (const cpu of [950, 850, 850, 850, 950, 700]) {
      device.set(own({ cpu }));
      seen.push((await device.faults(1.1)).length);
    }
    assert.deepEqual(seen, [1, 1, 1, 0, 1, 0]);
  });

  it('gives a part the severity of its fault on the page, and the reason', async () => {
    const device = await lab.device({ ...supply(1, 1), ...supply(2, 2, 'failed'), ...volume('/srv', 950) });
    const { health } = JSON.parse((await lab.exporter.get(`/api/probe?target=${device.address}`)).text);
    assert.deepEqual(
      [...health.parts, ...health.measurements]
        .filter(({ severity }) => severity)
        .map(({ severity, remark }) => [severity, remark]),
      [
        ['warning', 'PSU 2 failed, and has not been seen to work'],
        ['warning', 'Nearly full'],
      ],
    );
  });

  it('lists the worst 20 faults on the page, in short words, and what was wrong before a silence', async () => {
    const fans = Array.from({ length: 50 }, (_, at) => part(at + 1, 'fan', `Fan ${at}`, 'degraded'));
    const device = await lab.device(Object.assign(part(99, 'fan', 'Fan '.repeat(60), 'failed'), ...fans));
    await device.faults();
    const [state, worst, ...others] = await device.listed();
    assert.deepEqual(
      [state, worst.length, worst.endsWith('failed'), others.length],
      ['critical', 160, true, 19],
    );
    device.agent.hooks = [{ request: () => 'drop' }];
    await lab.exporter.scrape(device.address, { module: 'auto', timeout: 1 });
    const [down, , before] = await device.listed();
    assert.deepEqual([down, before], ['down', `Before that: ${worst}`]);
  });
});
