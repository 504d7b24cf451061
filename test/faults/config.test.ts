import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFiles } from '../config/support.ts';
import { EXAMPLE } from '../health/support.ts';
import { eventually } from '../support/lab.ts';
import {
  FATAL,
  hubPort,
  link,
  NORMAL,
  nortel,
  own,
  parts,
  session,
  synoptics,
  under,
  ups,
  volume,
  WARNING,
} from './faulty-devices.ts';
import { faultLab, holding } from './support.ts';

const AUTHS = {
  public_v2: { community: 'public' },
  other: { community: 'public' },
  wrong: { community: 'wrong' },
};
const SUPPLIES = parts(['power_supply', 'ok'], ['power_supply', 'ok']);
const PULLED = { ...own({ state: undefined }, 2), ...link(2) };
const BOTH = ['critical part_missing Power supply 2', 'warning link_down eth1'];

/** As snmp_exporter's generator writes them, with states as plain numbers. */
const generated = (name: string, oid: string, ...indexes: string[]) => ({
  walk: [oid],
  metrics: [
    { name, oid, type: 'gauge', indexes: indexes.map((labelname) => ({ labelname, type: 'gauge' })) },
  ],
});
const MODULES = {
  plain_ups: generated('upsOutputSource', '1.3.6.1.2.1.33.1.4.1'),
  plain_s5: generated(
    's5ChasComOperState',
    '1.3.6.1.4.1.45.1.6.3.3.1.1.10',
    's5ChasComGrpIndx',
    's5ChasComIndx',
    's5ChasComSubIndx',
  ),
  pumps: generated('pumpState', `${EXAMPLE}.9.1`, 'pumpIndex'),
};
const PUMPS = {
  thing: 'part',
  rows: ['pumpState'],
  let: { name: "'Pump ' + pumpIndex", id: 'name', type: "'fan'", state: "pick(value, 1, 'ok', 2, 'failed')" },
};
const CONFIG = { auths: AUTHS, modules: MODULES, faults: { sources: [PUMPS] } };

describe('faults in modules other than health', () => {
  const lab = faultLab(() => CONFIG);
  const storage = (name: string, used: number, row: number) =>
    under('1.3.6.1.2.1.25.2.3.1', row, {
      2: { type: 'oid', value: '1.3.6.1.2.1.25.2.1.4' },
      3: name,
      4: 4096,
      5: name === '/rom' ? 1280 : 2e6,
      6: used,
    });

  for (const [module, values, ...faults] of [
    [
      's5_chassis',
      nortel([4, 'Supply 1', NORMAL], [4, 'Supply 2', WARNING]),
      'critical power_supply_failed Supply 2',
    ],
    ['plain_s5', nortel([6, 'Fan', FATAL]), 'critical fan_failed s5ChasComOperState.6.1.0'],
    [
      'synoptics_chassis',
      synoptics(3, {
        '1.3.6.1.4.1.45.1.3.1.6.0': 2,
        ...under('1.3.6.1.4.1.45.1.3.1.8.1', 2, { 4: 2, 8: 1 }),
      }),
      ...[
        'critical component_failed board 2',
        'critical fan_failed Chassis fan',
        'critical power_supply_failed Chassis power',
      ],
    ],
    [
      'repeater',
      { ...hubPort({ partition: 2 }), '1.3.6.1.2.1.22.1.2.1.1.4.2': 3 },
      ...['critical component_failed group 2', 'warning port_partitioned Port 1.4'],
    ],
    ['s5_ethernet', { '1.3.6.1.4.1.45.1.6.6.1.1.1.3.2.4': 4 }, 'warning port_partitioned Port 2.4'],
    [
      'sk_upps',
      under('1.3.6.1.4.1.179.2.2.5.1.1', 3, { 3: 5, 14: 2 }),
      'warning fddi_ring_wrapped station 3',
    ],
    ['ups_mib', ups(5, 3), 'critical ups_battery_low Battery', 'critical ups_on_battery UPS'],
    ['plain_ups', ups(5, 2), 'critical ups_on_battery UPS'],
    ['bgp4', session(1, { 15: { type: 'counter32', value: 2 } }), 'warning bgp_session_down 192.0.2.9'],
    [
      'host_resources',
      { ...storage('/rom', 1280, 1), ...storage('/srv', 1.9e6, 2) },
      'warning disk_almost_full /srv',
    ],
    [
      'entity_sensor',
      { '1.3.6.1.2.1.99.1.1.1.4.7': 0, '1.3.6.1.2.1.99.1.1.1.5.7': 3 },
      'note sensor_failed Sensor 7',
    ],
    ['pumps', { [`${EXAMPLE}.9.1.4`]: 2 }, 'critical fan_failed Pump 4'],
  ]) {
    it(`are found in ${module}`, async () =>
      assert.deepEqual(await (await lab.device(values)).faults(1, { module }), faults));
  }

  it('are one where health shows them too, and are forgotten as one', async () => {
    const device = await lab.device(nortel([4, 'Supply 1', NORMAL], [4, 'Supply 2', NORMAL]));
    await device.faults();
    device.set(nortel([4, 'Supply 1', FATAL], [4, 'Supply 2', 3]));
    const failed = 'critical power_supply_failed Supply 1';
    assert.deepEqual(await device.faults(), ['critical part_missing Supply 2', failed]);
    await lab.exporter.get(`/-/faults?target=${device.address}&part=Supply+2`, { method: 'DELETE' });
    assert.deepEqual(
      [await device.faults(), await device.faults(1, { module: 'health' })],
      [[failed], [failed]],
    );
  });

  it('outlast a change of auth, and no probe or lost caller changes them', async () => {
    let isSlow = false;
    const hooks = [
      { request: ({ oids }) => (isSlow && oids.some((oid) => oid.startsWith(EXAMPLE)) ? 'drop' : undefined) },
    ];
    const device = await lab.device({ ...SUPPLIES, ...link(1) }, { hooks });
    await device.faults();
    device.set(PULLED);
    assert.deepEqual(await device.faults(1, { auth: 'other' }), BOTH);
    const listed = await device.listed();
    const probe = async (auth: string) => {
      const headers = { 'X-Prometheus-Scrape-Timeout-Seconds': '1' };
      return JSON.parse(
        (await lab.exporter.get(`/api/probe?target=${device.address}&auth=${auth}`, { headers })).text,
      );
    };
    device.set({ ...SUPPLIES, ...link(1) });
    const states = [(await probe('public_v2')).status.state, (await probe('wrong')).status.state];
    isSlow = true;
    states.push((await probe('other')).outcome);
    const signal = AbortSignal.timeout(300);
    await assert.rejects(
      lab.exporter.get(`/snmp?target=${device.address}&module=auto&auth=other`, { signal }),
    );
    await eventually(
      async () => (await lab.exporter.get('/api/scrapes')).text.match(/"partial"/g).length > 2,
    );
    assert.deepEqual([states, await device.listed()], [['ok', 'down', 'partial'], listed]);
  });
});

describe('`faults` in the config', () => {
  const devices = [];
  const configWith = (rules: object[]) => ({
    targets: devices.map(({ address }, at) => ({
      name: `d${at}`,
      address,
      labels: { role: ['core', 'access'][at] },
    })),
    faults: { forget_after: '10m', rules },
  });
  const lab = faultLab(async () => {
    for (const _ of [0, 1])
      devices.push(await lab.device({ ...volume('/srv', 850), ...SUPPLIES, ...link(1) }));
    return configWith([
      { fault: 'disk_almost_full', limit: '80%' },
      { fault: 'disk_almost_full', limit: 0.86, labels: { role: 'access' } },
      { fault: 'link_down', enabled: false, labels: { role: 'access' } },
    ]);
  });
  const scrape = async (name: string) => (await lab.exporter.scrape(name)).metrics;

  it('changes limits and turns faults off, by label and at a reload', async () => {
    const both = () => Promise.all(['d0', 'd1'].map(async (name) => holding(await scrape(name))));
    const full = 'warning disk_almost_full /srv';
    assert.deepEqual(await both(), [[full], []]);
    for (const device of devices) device.set(PULLED);
    assert.deepEqual(await both(), [[BOTH[0], full, BOTH[1]], [BOTH[0]]]);
    lab.pass(11);
    lab.exporter.writeConfig(configWith([{ fault: 'link_down', enabled: false }]));
    await lab.exporter.reload();
    assert.deepEqual(
      (await scrape('d0')).all('snmp_fault').map(({ value }) => value),
      [0, 0, 0],
    );
  });

  for (const [written, message] of Object.entries({
    'rules: [{ fault: cpu_hihg, limit: 0.5 }]':
      /faults.rules\[0\].fault: there is no fault "cpu_hihg"; did you mean "cpu_high"/,
    'rules: [{ fault: cpu_high, limit: 95 }]': /must be a share, such as 0.9 or 90%/,
    'rules: [{ fault: fan_failed, limit: 1 }]': /fan_failed has no limit/,
    'rules: [{ fault: fan_failed }]': /needs `limit` or `enabled`/,
    'forget_after: 1': /must be a duration/,
    'sources: [{ thing: prat, rows: [a] }]': /there is no thing "prat"/,
    'sources: [{ thing: battery, rows: [a] }]': /needs a `name`/,
    'sources: [{ thing: part, rows: [a], where: "value ==" }]':
      /sources\[0\]: "value ==" is not an expression/,
    'sources: [{ thing: part, rows: [a], let: { state: failed } }]': /is defined by itself/,
    'sources: [{ thing: part, rows: [a], where: "matches(a, \'(\')" }]': /Go's syntax/,
  })) {
    it(`refuses ${written}`, () => {
      const { errors } = compileFiles({ 'a.yml': `faults: { ${written} }` });
      assert.equal(errors.length, 1, errors.join('\n'));
      assert.match(errors[0], message);
    });
  }
});

describe('the stored history', () => {
  const lab = faultLab();
  const folder = join(lab.folder, 'mibmeter/faults');
  const fileOf = ({ address }) =>
    readdirSync(folder)
      .map((name) => join(folder, name))
      .find((file) => file.endsWith('.json') && readFileSync(file, 'utf8').includes(address));
  async function failing() {
    // No source takes the row of its memory.
    const memory = under('1.3.6.1.2.1.25.2.3.1', 1, { 3: 'Swap', 5: 100, 6: 1 });
    const device = await lab.device({ ...SUPPLIES, ...link(1), ...memory });
    await device.faults();
    device.set(PULLED);
    assert.deepEqual(await device.faults(), BOTH);
    return device;
  }

  it('keeps faults through a restart, is written only when it changes, and may be damaged or too new', async () => {
    const [sound, damaged, newer] = [await failing(), await failing(), await failing()];
    const unseen = await lab.device({ ...SUPPLIES, ...link(1) });
    await unseen.faults();
    const series = (await sound.metrics()).all('snmp_fault');
    await lab.exporter.stop();
    const edit = (device, from: string, to: string) =>
      writeFileSync(fileOf(device), readFileSync(fileOf(device), 'utf8').replace(from, to));
    edit(damaged, '"flags":[', '"flags":[1');
    edit(newer, '"format":1', '"format":2');
    const written = () => [sound, newer].map((device) => statSync(fileOf(device)).mtimeMs);
    const before = written();
    unseen.set(PULLED);
    await lab.start();

    assert.deepEqual((await sound.metrics()).all('snmp_fault'), series);
    assert.deepEqual(await sound.listed(), [
      'critical',
      'Power supply 2 is missing',
      'eth1 (Uplink) is down',
    ]);
    assert.deepEqual([await sound.faults(), await unseen.faults()], [BOTH, BOTH]);
    const note = ['note link_down eth1'];
    assert.deepEqual([await damaged.faults(), await newer.faults()], [note, note]);
    await lab.exporter.stop();
    assert.match(lab.exporter.output(), /is damaged.*it has format 2/s);
    assert.deepEqual(written(), before);
  });

  it('misses nothing that a changed module no longer gives, and goes on if it cannot be written', async () => {
    const walking = (...walk: string[]) => ({
      modules: {
        s5: {
          extends: ['s5_chassis'],
          filters: { static: [{ targets: ['s5ChasComOperState'], indices: walk }] },
        },
      },
    });
    await lab.start(walking('4.1.0', '4.2.0'));
    const device = await lab.device(nortel([4, 'Supply 1', NORMAL], [4, 'Supply 2', NORMAL]));
    await device.faults(1, { module: 's5' });
    lab.exporter.writeConfig(walking('4.1.0'));
    await lab.exporter.reload();
    await eventually(() => fileOf(device));
    rmSync(folder, { recursive: true });
    writeFileSync(folder, '');
    assert.deepEqual(await device.faults(1, { module: 's5' }), []);
    await eventually(() => /Cannot store the history of faults/.test(lab.exporter.output()));
    device.set(nortel([4, 'Supply 1', 3]));
    assert.deepEqual(await device.faults(1, { module: 's5' }), ['critical part_missing Supply 1']);
  });
});
