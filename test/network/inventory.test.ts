import assert from 'node:assert/strict';
import { join } from 'node:path';
import { hex, text, timeTicks } from '../../src/simulator/values.ts';
import { deviceValues } from '../health/support.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { eventually, lab } from '../support/lab.ts';
import { startAgentsOnOnePort } from '../targets/loopback.ts';
import { named } from './indexes.ts';
import { scalars, table } from './simulated.ts';

const ENTITY = '1.3.6.1.2.1.47.1.1.1.1';
const LAST_CHANGE = '1.3.6.1.2.1.47.1.4.1.0';
/** A chassis, its main board, a supply, a transceiver with a sensor, and a fan with no serial number. */
const entities = (model = 'X-48') =>
  table(ENTITY, {
    1: { 5: 3, 7: 'Chassis', 10: '4.2', 11: 'C1', 13: model },
    2: { 4: 1, 5: 9, 7: 'Board', 11: 'C1' },
    3: { 4: 1, 5: 6, 7: 'PSU 1', 8: 'V02', 11: 'P1', 13: 'PWR-1' },
    4: { 4: 2, 5: 9, 7: 'Gi0/1', 11: 'T1', 13: 'GLC-LH-SMD' },
    5: { 4: 4, 5: 8, 7: 'Gi0/1 temperature', 11: 'T1' },
    6: { 4: 1, 5: 7, 7: 'Fan', 11: 'N/A' },
  });
const valuesOf = (enterprise: number, ...values: object[]) =>
  deviceValues(Object.assign({}, ...values), `1.3.6.1.4.1.${enterprise}.1`);
const switchWith = (...more: object[]) => valuesOf(32473, entities(), ...more);
const NAS = valuesOf(
  6574,
  scalars('1.3.6.1.2.1.1', { 5: 'nas' }),
  scalars('.6574.1.5', { 1: 'DS920+', 2: 'N1', 3: 'DSM 7.2' }),
);
const partsOf = (metrics) =>
  metrics.all('hw_part_info').map(({ labels }) => `${labels.hw_type} ${labels.hw_name} ${labels.serial}`);

describe('module=inventory', () => {
  const suite = lab();

  it('tells modules by their names, and takes no name for a model', async () => {
    const modules = table(ENTITY, {
      1: { 2: 'X-48', 5: 3, 7: 'X-48', 11: 'C1' },
      2: { 2: 'POWER Card 0/5', 5: 9, 7: 'POWER Card 0/5', 11: 'P1' },
      3: { 2: 'Tray of 4', 5: 9, 7: 'FAN Card 0/3', 11: 'F1' },
      4: { 5: 9, 7: 'GigabitEthernet0/7/1', 11: 'T1', 13: 'S125' },
    });
    const metrics = await (await suite.device(valuesOf(32473, modules))).metrics({ module: 'inventory' });
    assert.deepEqual(
      metrics.all('hw_part_info').map(({ labels }) => [labels.hw_type, labels.model]),
      [
        ['enclosure', 'X-48'],
        ['power_supply', undefined],
        ['fan', 'Tray of 4'],
        ['transceiver', 'S125'],
      ],
    );
  });

  it('gives each part once, and reads them again only when the hardware has changed', async () => {
    const device = await suite.device(switchWith({ [LAST_CHANGE]: timeTicks(1) }));
    const parts = async () => partsOf(await device.metrics({ module: 'inventory' }));
    assert.deepEqual(await parts(), [
      'enclosure Chassis C1',
      'power_supply PSU 1 P1',
      'transceiver Gi0/1 T1',
    ]);
    const asked = device.asked(ENTITY);
    device.set(`${ENTITY}.11.3`, text('P2'));
    assert.equal((await parts())[1], 'power_supply PSU 1 P1');
    assert.equal(device.asked(ENTITY), asked);
    device.set(LAST_CHANGE, timeTicks(2));
    assert.equal((await parts())[1], 'power_supply PSU 1 P2');
  });

  const STATES = {
    'ENTITY-STATE-MIB': [32473, table('1.3.6.1.2.1.131.1.1.1', { 3: { 3: 3 } })],
    "Cisco's ENVMON": [9, table('.9.9.13.1.5.1', { 3: { 3: 1 } })],
    "Cisco's FRUs": [9, table('.9.9.117.1.1.2.1', { 3: { 2: 2 } })],
    H3C: [25506, table('.25506.2.6.1.1.1.1', { 3: { 19: 2 } })],
    Juniper: [
      2636,
      table('.2636.3.1.8.1', { '2.1.0.0': { 7: 'P1' } }),
      table('.2636.3.1.15.1', { '2.1.0.0': { 6: 7, 8: 6 } }),
    ],
    Nortel: [45, table('.45.1.6.3.3.1.1', { '4.1.0': { 7: 'P0', 10: 5 } })],
  };
  for (const [name, [enterprise, ...values]] of Object.entries(STATES)) {
    it(`gives a supply the hw_id of its state in ${name}`, async () => {
      const device = await suite.device(valuesOf(enterprise, entities(), ...values));
      const metrics = await device.metrics({ module: 'health,inventory' });
      const [{ labels }] = metrics.all('hw_status', { hw_type: 'power_supply' });
      assert.equal(metrics.value('hw_part_info', { hw_id: labels.hw_id, hw_type: 'power_supply' }), 1);
    });
  }

  it('gives a Juniper fan tray once, and not each fan in it', async () => {
    const tray = table('.2636.3.1.8.1', {
      '4.1.0.0': { 6: 'Tray', 7: 'F1' },
      '4.1.1.0': { 6: 'Fan 1', 7: 'F1' },
    });
    const device = await suite.device(
      valuesOf(2636, tray, table('.2636.3.1.15.1', { '4.1.0.0': { 6: 13 } })),
    );
    assert.deepEqual(partsOf(await device.metrics({ module: 'inventory' })), ['fan Tray F1']);
  });

  const ACCESS_POINTS = {
    ZoneDirector: [25053, table('.25053.1.2.2.1.1.2.1.1', { 1: { 2: 'hall', 5: 'A1' } })],
    Huawei: [2011, table('.2011.6.139.13.3.3.1', { 1: { 4: 'hall', 2: 'A1' }, 2: { 2: hex('ff') } })],
    FortiGate: [
      12356,
      table('.12356.101.14.4.3.1', { [`1.${named('A1')}`]: { 3: 'hall' } }),
      table('.12356.101.14.4.4.1', { [`1.${named('A1')}`]: { 12: 'FP231F' } }),
    ],
  };
  for (const [name, [enterprise, ...values]] of Object.entries(ACCESS_POINTS)) {
    it(`lists the access points of ${name} beside its own parts`, async () => {
      const device = await suite.device(valuesOf(enterprise, entities(), ...values));
      const parts = partsOf(await device.metrics({ module: 'inventory' }));
      assert.deepEqual([parts.length, parts[0]], [4, 'access_point hall A1']);
    });
  }
});

describe('mibmeter inventory', () => {
  const suite = lab();
  const keep = cleanUpAfterEach();
  const cellsOf = (lines: string) =>
    lines
      .trim()
      .split('\n')
      .map((line) => line.split(/ {2,}/));

  it('lists addresses in a table, with a device that has no ENTITY-MIB, and names one that is silent', async () => {
    const community = 'from-a-flag';
    const [core, nas, silent] = await Promise.all([
      suite.device(switchWith(), { community }),
      suite.device(NAS, { community }),
      suite.device(NAS),
    ]);
    const addresses = [core, silent, nas].map(({ address }) => address);
    const { status, stdout, stderr } = await runCli([
      'inventory',
      ...addresses,
      '--snmp.community',
      community,
      '--timeout=4s',
    ]);
    assert.deepEqual(cellsOf(stdout), [
      ['DEVICE', 'PART', 'TYPE', 'MODEL', 'SERIAL', 'VERSION'],
      [core.address, 'Chassis', 'enclosure', 'X-48', 'C1', '4.2'],
      [core.address, 'PSU 1', 'power_supply', 'PWR-1', 'P1', 'V02'],
      [core.address, 'Gi0/1', 'transceiver', 'GLC-LH-SMD', 'T1', '-'],
      [nas.address, 'Device', 'enclosure', 'DS920+', 'N1', '7.2'],
    ]);
    assert.match(stderr, new RegExp(`^${silent.address}: .+\n$`));
    assert.equal(status, 1);
  });

  it('takes the configured, listed and discovered targets, each with its auth', async () => {
    const [configured, listed] = await Promise.all([
      suite.device(NAS, { community: 'own' }),
      suite.device(NAS),
    ]);
    const { network, port, agents } = await keep(startAgentsOnOnePort({ values: NAS }));
    const folder = folderWith({ 'devices.csv': `name,address\nlisted,${listed.address}\n` });
    const config = {
      auths: { own: { community: 'own' }, public_v2: { community: 'public' } },
      targets: [{ name: 'configured', address: configured.address, auth: 'own' }],
      target_lists: [{ file: 'devices.csv' }],
      discovery: [{ networks: [network], port }],
    };
    const exporter = await keep(startExporter({ config, folder }));
    const run = (storage: string) =>
      runCli([
        'inventory',
        '--config.file',
        join(folder, 'config.yml'),
        '--storage.path',
        storage,
        '--format=json',
      ]);
    await eventually(async () => (await exporter.get('/sd')).text.includes(agents[0].address));
    await exporter.stop();

    const { status, stdout } = await run(join(folder, 'mibmeter'));
    const rows = JSON.parse(stdout);
    assert.deepEqual(
      [status, ...rows.map(({ device }) => device)],
      [0, 'configured', 'listed', agents[0].address],
    );
    assert.deepEqual(rows[0], {
      ...{ device: 'configured', sys_name: 'nas', vendor: 'Synology', part: 'Device', type: 'enclosure' },
      ...{ model: 'DS920+', serial: 'N1', version: '7.2', hw_id: null, error: null },
    });
    const unswept = await run(folderWith());
    assert.deepEqual([unswept.status, JSON.parse(unswept.stdout).length], [1, 2]);
    assert.match(unswept.stderr, /has no discovered devices/);
  });

  it("keeps a device's text as text", async () => {
    const device = await suite.device(valuesOf(32473, entities('=cmd|"a,b"\u202e')));
    const { stdout } = await runCli(['inventory', device.address, '--format=csv']);
    assert.deepEqual(stdout.split('\r\n').slice(0, 2), [
      'device,sys_name,vendor,part,type,model,serial,version,hw_id,error',
      `${device.address},,,Chassis,enclosure,"'=cmd|""a,b""\\u202e",C1,4.2,entity.1,`,
    ]);
  });

  it('says when it has no targets', async () => {
    const { status, stderr } = await runCli(['inventory']);
    assert.deepEqual([status, stderr.split(';')[0]], [1, 'There are no targets']);
  });

  it('is a download of the page, which other sites cannot start, and which keeps to the allow list', async () => {
    const [nas, forbidden] = await Promise.all([suite.device(NAS), suite.device(NAS, { host: '127.0.0.2' })]);
    const targets = [
      { name: 'nas', address: nas.address },
      { name: 'forbidden', address: forbidden.address },
    ];
    const exporter = await keep(
      startExporter({ config: { targets }, args: ['--snmp.allow-target=127.0.0.1/32'] }),
    );
    const post = (format: string, headers = {}) =>
      fetch(`${exporter.url}/api/inventory?format=${format}`, { method: 'POST', headers });
    const own = { 'X-Requested-With': 'test' };
    assert.deepEqual(
      [(await post('csv')).status, (await post('xml', own)).status, nas.requests.length],
      [403, 400, 0],
    );
    const [first, second] = await (await post('json', own)).json();
    assert.deepEqual([first.serial, second.device, forbidden.requests.length], ['N1', 'forbidden', 0]);
    assert.match(second.error, /allow/);
  });
});
