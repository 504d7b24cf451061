import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { counter32, counter64, gauge, hex, timeTicks } from '../../src/simulator/values.ts';
import { compile } from '../config/support.ts';
import { link, own, parts, perMinute, under } from '../faults/faulty-devices.ts';
import { faultLab, holding } from '../faults/support.ts';
import { EXAMPLE } from '../health/support.ts';
import { range } from '../snmp/support.ts';
import { runCli } from '../support/exporter.ts';
import { hangsAt, valuesAskedFor } from '../support/faults.ts';
import { eventually, IF } from '../support/lab.ts';
import { parseMetrics } from '../support/metrics.ts';

const [IF_ENTRY, IFX_ENTRY, DOT3_ENTRY] = ['2.2.1', '31.1.1.1', '10.7.2.1'].map(
  (end) => `1.3.6.1.2.1.${end}`,
);
const same = (columns: number[], value) => Object.fromEntries(columns.map((column) => [column, value]));

/** Every column of RFC 2863, and the errors of RFC 3635. */
function port(index: number, { oper = 1, admin = 1, type = 6, name = `Gi${index}`, alias = '' } = {}) {
  const narrow = same(
    range(11).map((at) => 9 + at),
    counter32(1000 + index),
  );
  return {
    ...under(IF_ENTRY, index, { ...narrow, 1: index, 2: `Long ${name}`, 3: type, 4: 1500, 5: gauge(1e9) }),
    ...under(IF_ENTRY, index, { 6: 'abcdef', 7: admin, 8: oper, 9: timeTicks(5), 21: gauge(0) }),
    ...under(IFX_ENTRY, index, {
      ...same([2, 3, 4, 5], counter32(7)),
      ...same([6, 7, 8, 9, 10, 11, 12, 13], counter64(2 ** 32 + 1000 + index)),
      ...{ 1: name, 14: 1, 15: gauge(1000), 16: 2, 17: 1, 18: alias, 19: timeTicks(0) },
    }),
    ...(type === 6 &&
      under(DOT3_ENTRY, index, { 1: index, ...same([2, 3, 4, 5, 8], counter32(index)), 19: 3 })),
  };
}
const ports = (count: number, optionsOf = (_: number) => ({})) =>
  Object.assign({}, ...range(count).map((index) => port(index, optionsOf(index))));
const FEW_UP = ports(48, (index) => ({ oper: index <= 6 ? 1 : 2 }));
const MIXED = {
  ...port(1, { alias: 'Uplink to core' }),
  ...port(2, { oper: 2, admin: 2 }),
  ...port(3, { oper: 2 }),
  ...port(10, { name: 'Vl10', type: 53 }),
  ...port(11, { name: 'Po1', type: 161, alias: 'uplink' }),
  ...port(12, { name: 'MyVl', type: 24 }),
};

const STATE = ['ifAdminStatus', 'ifOperStatus'];
const ERRORS = ['ifInDiscards', 'ifInErrors', 'ifOutDiscards', 'ifOutErrors'];
const UP = [...STATE, ...ERRORS, 'ifHCInOctets', 'ifHCOutOctets', 'ifHighSpeed'].sort();

const namesOf = ({ samples }, ifIndex: number) =>
  samples
    .filter(({ name, labels }) => labels.ifIndex === String(ifIndex) && !name.startsWith('snmp_'))
    .map(({ name }) => name)
    .sort();
const labelsOf = (metrics, name: string, label = 'ifName') =>
  metrics.all(name).map(({ labels }) => labels[label]);

const index = (labelname: string) => ({ labelname, type: 'gauge' });
const generated = (metrics: [name: string, oid: string, type: string][], indexes, lookups = []) => ({
  walk: ['1.3.6.1.2.1.2', '1.3.6.1.2.1.31', '1.3.6.1.2.1.17', EXAMPLE],
  metrics: metrics.map(([name, oid, type]) => ({ name, oid, type, indexes: indexes.map(index), lookups })),
});
const nameBy = (label: string) => ({
  labels: [label],
  labelname: 'ifName',
  oid: IF.ifName,
  type: 'DisplayString',
});
const BRIDGE_PORT = '1.3.6.1.2.1.17.1.4.1';
const MODULES = {
  theirs: generated(
    [
      ['ifMtu', `${IF_ENTRY}.4`, 'gauge'],
      ['ifOperStatus', IF.ifOperStatus, 'gauge'],
      ['ifInOctets', IF.ifInOctets, 'counter'],
    ],
    ['ifIndex'],
    [nameBy('ifIndex')],
  ),
  queues: generated(
    [
      ['queueDrops', `${EXAMPLE}.7.1.1`, 'counter'],
      ['queueLimit', `${EXAMPLE}.7.1.2`, 'gauge'],
    ],
    ['queue', 'ifIndex'],
  ),
  vendor: generated([['portDrops', `${EXAMPLE}.8.1.1`, 'counter']], ['ifIndex']),
  bridge: generated(
    [['discards', `${BRIDGE_PORT}.5`, 'counter']],
    ['port'],
    [
      { labels: ['port'], labelname: 'portIfIndex', oid: `${BRIDGE_PORT}.2`, type: 'gauge' },
      nameBy('portIfIndex'),
    ],
  ),
  cached: { extends: ['if_mib'], cache_labels: '1h' },
  slow: { extends: ['if_mib'], refresh: '1h' },
  quick: { extends: ['if_mib'], timeout: '100ms', retries: 1 },
};
const BASE = { auths: { public_v2: {}, v1: { version: 1 } }, modules: MODULES };
const ESSENTIAL = { detail: 'essential' };

describe('the choice of interfaces', () => {
  const lab = faultLab(() => BASE);
  async function configure(config: object) {
    lab.exporter.writeConfig({ ...BASE, ...config });
    const { status, text } = await lab.exporter.reload();
    assert.equal(status, 200, text);
  }
  const start = (values: object, options = {}) => lab.device(values, { history: 10_000, ...options });
  const scrape = (device, parameters = {}) => device.metrics({ module: 'if_mib', ...parameters });
  const targetOf = async (name: string, parameters = {}) =>
    (await lab.exporter.scrape(name, parameters)).metrics;

  describe('with essential detail', () => {
    before(() => configure({ interfaces: ESSENTIAL, targets: [] }));

    it('keeps the state of every port and the traffic of those that are up, and asks for no more', async () => {
      const device = await start(FEW_UP);
      const metrics = await scrape(device, { module: 'if_mib,etherlike' });
      assert.deepEqual([namesOf(metrics, 6), namesOf(metrics, 7)], [UP, STATE]);
      assert.equal(metrics.value('ifHCInOctets', { ifName: 'Gi6', ifDescr: 'Long Gi6' }), 2 ** 32 + 1006);
      const ethernet = metrics.samples.filter(({ name }) => name.startsWith('dot3'));
      assert.deepEqual(
        [...new Set(ethernet.map(({ name }) => name))],
        ['dot3StatsFCSErrors', 'dot3StatsLateCollisions'],
      );
      assert.equal(ethernet.length, 12);

      const { requests } = device.agent;
      const asked = requests.flatMap(({ oids }) => oids);
      const below = (column: string) => asked.filter((oid) => `${oid}.`.startsWith(`${column}.`));
      assert.deepEqual(
        below(IF.ifHCInOctets),
        range(6).map((row) => `${IF.ifHCInOctets}.${row}`),
      );
      assert.deepEqual([IF.ifInOctets, IF.ifSpeed, IF.ifPhysAddress].flatMap(below), []);
      requests.length = 0;
      await scrape(device, { module: 'if_mib,etherlike' });
      const values = requests.reduce((sum, request) => sum + valuesAskedFor(request), 0);
      assert.ok(values < Object.keys(FEW_UP).length / 5, `${values} values`);
    });

    for (const module of ['if_mib', 'cached'])
      it(`has the traffic of a port in the scrape that first sees it up, in ${module}`, async () => {
        const device = await start(FEW_UP);
        await scrape(device, { module });
        device.set({ ...port(1, { oper: 7 }), ...port(40), ...port(41, { oper: 4 }), ...port(49) });
        const metrics = await scrape(device, { module });
        assert.deepEqual(
          [1, 40, 41, 49].map((row) => namesOf(metrics, row)),
          [STATE, UP, UP, UP],
        );
        assert.equal(metrics.value('ifHCOutOctets', { ifName: 'Gi49' }), 2 ** 32 + 1049);
      });

    for (const [how, values] of [
      ['few', FEW_UP],
      ['all', ports(6)],
    ])
      it(`has a 32-bit counter or speed only where the other will not do, with ${how} ports up`, async () => {
        const device = await start({
          ...values,
          ...under(IFX_ENTRY, 1, { 6: undefined, 10: undefined, 15: undefined }),
          ...under(IFX_ENTRY, 2, { 6: counter64(0) }),
          ...under(IFX_ENTRY, 3, { 6: counter64(0) }),
          ...under(IF_ENTRY, 3, { 10: counter32(0) }),
          ...under(IFX_ENTRY, 4, { 15: gauge(2) }),
          ...under(IF_ENTRY, 4, { 5: gauge(1_544_000) }),
        });
        // The first scrapes learn which requests are the cheaper.
        for (const _ of range(3)) {
          const metrics = await scrape(device);
          assert.deepEqual(
            ['ifInOctets', 'ifOutOctets', 'ifSpeed'].map((name) => labelsOf(metrics, name)),
            [['Gi1', 'Gi2'], ['Gi1'], ['Gi1', 'Gi4']],
          );
        }
      });

    it('corrects the counters of an SNMPv1 device, and knows when they may wrap unseen', async () => {
      const device = await start(FEW_UP);
      const octets = (minute: number) => counter32((4e9 + 2e8 * minute) % 2 ** 32);
      // Four million packets of up to 1,522 octets leave room for a wrap.
      device.set(under(IF_ENTRY, 1, { 10: octets }));
      device.set(under(IF_ENTRY, 2, { 10: perMinute(1e9), 11: perMinute(2e6), 12: perMinute(2e6) }));
      device.set(under(IF_ENTRY, 3, { 10: perMinute(1e9), 11: perMinute(1e6), 12: perMinute(0) }));
      const seen = [];
      for (const _ of range(4)) {
        device.agent.requests.length = 0;
        seen.push(await scrape(device, { auth: 'v1' }));
        lab.pass(1);
      }
      assert.deepEqual(
        seen.map((metrics) => metrics.value('ifInOctets', { ifIndex: 1 })),
        [4e9, 4.2e9, 4.4e9, 4.6e9],
      );
      assert.equal(seen[3].value('snmp_counter32_at_risk'), 1);
      assert.deepEqual(
        namesOf(seen[3], 1),
        [...STATE, ...ERRORS, 'ifHighSpeed', 'ifInOctets', 'ifOutOctets'].sort(),
      );
      const asked = device.agent.requests.flatMap(({ oids }) => oids);
      assert.equal(asked.filter((oid) => oid.startsWith(`${IF.ifInOctets}.`)).length, 6);
    });

    it('has the traffic of a port that has a name but no state', async () => {
      const metrics = await scrape(
        await start({ ...FEW_UP, ...under(IFX_ENTRY, 99, { 1: 'Po9', 6: counter64(5) }) }),
      );
      assert.equal(metrics.value('ifHCInOctets', { ifName: 'Po9' }), 5);
    });

    it('counts no false wrap or reset for a port that was down for a while', async () => {
      const device = await start({ ...FEW_UP, ...under(IF_ENTRY, 1, { 14: counter32(4e9) }) });
      await scrape(device);
      device.set(under(IF_ENTRY, 1, { 8: 2 }));
      await device.faults(1);
      await device.faults(600);
      device.set(under(IF_ENTRY, 1, { 8: 1, 14: counter32(4e9 + 5) }));
      lab.pass(1);
      const metrics = await scrape(device);
      const totals = ['wraps_total', 'resets_total'].map((name) => metrics.value(`snmp_counter_${name}`));
      assert.deepEqual([metrics.value('ifInErrors', { ifIndex: 1 }), ...totals], [4e9 + 5, 0, 0]);
    });

    it('holds for generated modules, and leaves other tables of ports all but the counters that stand still', async () => {
      const device = await start({
        ...FEW_UP,
        ...Object.assign(
          {},
          ...[1, 7].map((row) => under(`${EXAMPLE}.7.1`, `7.${row}`, { 1: counter32(1), 2: 9 })),
        ),
        ...Object.assign(
          {},
          ...[...range(48), 900].map((row) => under(`${EXAMPLE}.8.1`, row, { 1: counter32(1) })),
        ),
      });
      for (const _ of range(2)) {
        const metrics = await scrape(device, { module: 'theirs,queues,vendor' });
        assert.deepEqual(
          [1, 7, 900].map((row) => namesOf(metrics, row)),
          [
            ['ifInOctets', 'ifOperStatus', 'portDrops', 'queueDrops', 'queueLimit'],
            ['ifOperStatus', 'queueLimit'],
            ['portDrops'],
          ],
        );
      }
    });

    it('leaves out of auto what others say again, unless it is named', async () => {
      const device = await start({ ...MIXED, '1.3.6.1.2.1.15.3.1.2.192.0.2.9': 6 });
      const modulesIn = async (module: string) =>
        labelsOf(await scrape(device, { module }), 'snmp_scrape_success', 'module');
      const auto = await modulesIn('auto');
      assert.deepEqual(
        ['if_mib', 'routing', 'etherlike', 'bgp4'].filter((name) => auto.includes(name)),
        ['if_mib', 'routing'],
      );
      assert.ok((await modulesIn('auto,etherlike')).includes('etherlike'));
    });

    it('still notes a sensor that does not work', async () => {
      const device = await start(under('1.3.6.1.2.1.99.1.1.1', 7, { 1: 8, 2: 9, 3: 0, 4: 0, 5: 3 }));
      assert.deepEqual(await device.faults(), ['note sensor_failed Sensor 7']);
    });

    it('keeps the columns that the user adds, and not those that the user takes away', async () => {
      const essential = { ifLastChange: 'always', ifMtu: 'up', ifInDiscards: 'never' };
      await configure({ interfaces: { ...ESSENTIAL, essential } });
      const metrics = await scrape(await start(FEW_UP));
      const up = [...UP.filter((name) => name !== 'ifInDiscards'), 'ifLastChange', 'ifMtu'];
      assert.deepEqual(
        [namesOf(metrics, 1), namesOf(metrics, 7)],
        [up.sort(), [...STATE, 'ifLastChange'].sort()],
      );
    });
  });

  describe('with include and exclude', () => {
    const CASES = [
      [{ exclude: [{ name: 'Vl.*' }] }, 'Gi1 Gi2 Gi3 Po1 MyVl'],
      [{ exclude: [{ name: 'Long Gi[12]' }, { type: 24 }] }, 'Gi3 Vl10 Po1'],
      [
        { include: [{ type: 'ethernetCsmacd' }, { name: 'Po.*' }], exclude: [{ admin_status: 'down' }] },
        'Gi1 Gi3 Po1',
      ],
      [{ include: [{ description: '(?i)uplink.*' }] }, 'Gi1 Po1'],
      [{ exclude: [{ description: '', type: ['ethernetCsmacd', 'propVirtual'] }] }, 'Gi1 Po1 MyVl'],
      [{ include: [{ name: 'none' }] }, ''],
    ];

    it('gives all the series of the chosen ports, and none of others, in every table of ports', async () => {
      const rows = [1, 2, 3, 10, 11, 12];
      const device = await start(
        Object.assign(
          { ...MIXED },
          ...rows.map((row) => under(`${EXAMPLE}.7.1`, `1.${row}`, { 2: 9 })),
          ...rows.map((row, at) => under(BRIDGE_PORT, at + 1, { 2: row, 5: counter32(1) })),
        ),
      );
      const target = { address: device.address, modules: ['if_mib', 'etherlike', 'queues', 'bridge'] };
      const targets = CASES.map(([interfaces], at) => ({ ...target, name: `case-${at}`, interfaces }));
      await configure({ targets: [...targets, { ...target, name: 'all' }] });
      const all = await targetOf('all');
      const names = new Map(all.all('ifOperStatus').map(({ labels }) => [labels.ifIndex, labels.ifName]));
      // All at once, so that they would share a walk if they could.
      for (const _ of range(2))
        for (const [at, metrics] of (
          await Promise.all(targets.map(({ name }) => targetOf(name)))
        ).entries()) {
          const isChosen = ({ labels }) =>
            CASES[at][1].split(' ').includes(labels.ifName ?? names.get(labels.ifIndex));
          const expected = all.samples.filter(isChosen).map(({ key, value }) => [key, value]);
          assert.deepEqual(metrics.device, Object.fromEntries(expected), JSON.stringify(CASES[at]));
          assert.deepEqual(labelsOf(metrics, 'ifMtu').join(' '), CASES[at][1]);
        }
    });

    it('gives each target of a device its own rows, from a background walk and with cached labels', async () => {
      const { address } = await start(MIXED);
      const targets = ['Gi1', 'Po1'].map((name) => ({ name, address, interfaces: { include: [{ name }] } }));
      await configure({ targets });
      for (const module of ['slow', 'cached'])
        for (const name of ['Gi1', 'Po1', 'Gi1'])
          assert.deepEqual(labelsOf(await targetOf(name, { module }), 'ifMtu'), [name]);
    });

    it('stops asking for an excluded port on which the agent hangs', async () => {
      const device = await start(ports(20), { hooks: [hangsAt(`${IF.ifInOctets}.9`)] });
      await configure({ interfaces: { exclude: [{ name: 'Gi9' }] } });
      await scrape(device, { module: 'quick', timeout: 2 });
      const metrics = await scrape(device, { module: 'quick' });
      assert.deepEqual([metrics.value('snmp_scrape_success'), metrics.all('ifInOctets').length], [1, 19]);
    });

    it('exports no port that may be excluded, and says that the module is incomplete', async () => {
      const device = await start(MIXED, { hooks: [hangsAt(`${IF.ifType}.10`)] });
      await configure({
        interfaces: { exclude: [{ type: 'propVirtual' }] },
        modules: { theirs: { ...MODULES.theirs, timeout: '100ms', retries: 1 } },
      });
      const metrics = await scrape(device, { module: 'theirs' });
      assert.equal(metrics.value('snmp_scrape_success'), 0);
      assert.ok(!labelsOf(metrics, 'ifMtu').includes('Vl10'));
    });
  });

  describe('and faults', () => {
    const DIM = own({ light: -200 });
    const SECOND = { index: 2, alias: 'Server' };

    it('raises none for an excluded port or its optics, and nothing is missing after a change', async () => {
      const device = await start({
        ...link(1),
        ...link(1, SECOND),
        ...DIM,
        ...parts(['fan', 'ok'], ['fan', 'ok']),
      });
      await configure({});
      assert.deepEqual(await device.faults(), ['warning optical_power_out_of_range eth1']);
      device.set({ ...link(2), ...link(2, SECOND), ...own({ state: undefined }, 2) });
      const others = ['critical part_missing Fan 2', 'warning link_down eth2'];
      assert.deepEqual(await device.faults(), [others[0], 'warning link_down eth1', others[1]]);

      await configure({ interfaces: { ...ESSENTIAL, exclude: [{ description: 'Uplink' }] } });
      lab.pass(1);
      const metrics = await device.metrics();
      assert.deepEqual(holding(metrics), others);
      assert.equal(metrics.value('snmp_fault', { fault: 'link_down', part: 'eth1' }), 0);
      device.set(link(1));
      const health = await device.metrics({ module: 'health' });
      assert.deepEqual([health.all('hw_optical_power_dbm'), holding(health)], [[], [others[0]]]);
    });

    it('misses no row of a port that becomes excluded, but still misses those of others', async () => {
      // IEEE8023-LAG-MIB: attached to the LAG 11, and collecting and distributing.
      const member = (row: number) =>
        under('1.2.840.10006.300.43.1.2.1.1', row, { 12: 11, 13: 11, 21: hex('bc') });
      const device = await start({
        ...ports(3),
        ...port(11, { name: 'Po1', type: 161 }),
        ...member(1),
        ...member(2),
        ...member(3),
      });
      await configure({});
      assert.deepEqual(labelsOf(await device.metrics(), 'lag_member_up'), ['Gi1', 'Gi2', 'Gi3']);
      await configure({ interfaces: { exclude: [{ name: 'Gi1' }] } });
      device.remove(member(2));
      lab.pass(1);
      const metrics = await device.metrics();
      assert.deepEqual(
        [labelsOf(metrics, 'lag_member_up'), labelsOf(metrics, 'snmp_fault')],
        [['Gi3'], ['Gi2']],
      );
      await configure({});
      assert.deepEqual(labelsOf(await device.metrics(), 'snmp_fault'), ['Gi2']);
    });

    it('keeps what one target has seen from another that leaves it out', async () => {
      const device = await start({ ...link(1), ...link(1, SECOND) });
      const { address } = device;
      await configure({
        targets: [
          { name: 'all', address },
          { name: 'some', address, interfaces: { exclude: [{ name: 'eth1' }] } },
        ],
      });
      const both = async () => {
        lab.pass(20);
        return [holding(await targetOf('all')), holding(await targetOf('some'))];
      };
      await both();
      await both();
      device.set({ ...link(2), ...link(2, SECOND) });
      const down = ['warning link_down eth1', 'warning link_down eth2'];
      for (const _ of range(2)) assert.deepEqual(await both(), [down, [down[1]]]);
    });
  });

  it('is inherited key by key in lists and discovery, and by the commands', async () => {
    const [listed, found] = [await start(MIXED), await start(MIXED)];
    writeFileSync(join(lab.folder, 'devices.csv'), `name,address\nlisted,${listed.address}\n`);
    await configure({
      interfaces: { ...ESSENTIAL, include: [{ name: 'Gi.*' }], exclude: [{ name: 'Gi1' }] },
      target_lists: [{ file: 'devices.csv', interfaces: { include: [{ type: 'ieee8023adLag' }] } }],
      discovery: [
        { networks: ['127.0.0.1'], port: found.agent.port, interfaces: { detail: 'full', exclude: [] } },
      ],
    });
    await eventually(async () => JSON.parse((await lab.exporter.get('/sd')).text).length === 2);
    const shape = (metrics) => ['ifOperStatus', 'ifMtu'].map((name) => labelsOf(metrics, name).join(' '));
    const command = async (...args: string[]) =>
      shape(
        parseMetrics(
          (await runCli(['scrape', 'listed', `--config.file=${lab.exporter.configFile}`, ...args])).stdout,
        ),
      );
    assert.deepEqual(
      await Promise.all([
        ...['listed', found.address].map(async (name) => shape(await targetOf(name))),
        command(),
        command('--interfaces.detail=full'),
        command('--module=theirs', '--walk=ifSpeed'),
      ]),
      [
        ['Po1', ''],
        ['Gi1 Gi2 Gi3', 'Gi1 Gi2 Gi3'],
        ['Po1', ''],
        ['Po1', 'Po1'],
        ['Po1', 'Po1'],
      ],
    );
  });
});

describe('mistakes under `interfaces`', () => {
  for (const [yaml, message] of [
    ['interfaces: { detail: esential }', /interfaces\.detail: .*did you mean "essential"/],
    ['interfaces: { exlude: [] }', /unknown key; did you mean "exclude"/],
    ['interfaces: { exclude: [Vl.*] }', /exclude\[0\]: must be a map/],
    ['interfaces: { exclude: [{}] }', /needs `name`, `description`, `type` or `admin_status`/],
    ['interfaces: { exclude: [{ name: "(?!Gi)" }] }', /exclude\[0\]\.name: .*Go's syntax/],
    [
      'interfaces: { include: [{ type: ethernetCsmcd }] }',
      /not a type of IANAifType; did you mean "ethernetCsmacd"/,
    ],
    ['interfaces: { include: [{ type: [6, loopback] }] }', /did you mean "softwareLoopback"/],
    ['interfaces: { include: [{ admin_status: shut }] }', /must be one of up, down, testing/],
    ['interfaces: { essential: { ifMtuu: up } }', /essential\.ifMtuu: .*ifMtu\b/],
    ['interfaces: { essential: { ifMtu: sometimes } }', /must be one of always, up, never/],
    [
      'targets: [{ address: 127.0.0.1, interfaces: { exclude: [{ type: x1 }] } }]',
      /targets\[0\]\.interfaces\.exclude\[0\]\.type/,
    ],
  ])
    it(`explains ${yaml}`, () => {
      const { errors } = compile(yaml);
      assert.equal(errors.length, 1, errors.join('\n'));
      assert.match(errors[0], /^a\.yml:1/);
      assert.match(errors[0], message);
    });

  it("warns of a pattern that is written as a shell's", () => {
    assert.match(
      compile('interfaces: { exclude: [{ name: "Null.*|Vl*" }] }').warnings.join(),
      /did you mean "Vl\.\*"/,
    );
    assert.deepEqual(compile('interfaces: { exclude: [{ name: "Vl[0-9]*|Po\\\\d*" }] }').warnings, []);
  });
});
