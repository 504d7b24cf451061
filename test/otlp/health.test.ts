import assert from 'node:assert/strict';
import { startAgent } from '../../src/simulator/agent.ts';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { integer, oid as objectId } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, startExporter } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { startCollector } from './collector.ts';
import { targetOf } from './support.ts';

describe('pushed health metrics', () => {
  const keep = cleanUpAfterEach();
  let fleet;
  before(async () => {
    fleet = await startFleet(() => 0);
  });
  after(() => fleet.close());

  const pushOfNas = (args: string[], env = {}) =>
    pushOf(
      fleet.targets.find(({ name }) => name === 'backup-nas'),
      args,
      env,
    );

  async function pushOf(device, args: string[], env = {}) {
    const collector = await keep(startCollector());
    const config = { targets: [targetOf('device', device, { modules: ['health'], interval: '2s' })] };
    const exporter = await keep(startExporter({ config, args, env: { ...collector.env, ...env } }));
    const completePush = () =>
      collector.of('device').find((push) => push.find('snmp_scrape_success').value === 1);
    await exporter.waitUntil(completePush);
    await exporter.stop();
    return completePush();
  }

  it('have the names of /snmp, with units that add nothing to them', async () => {
    const push = await pushOfNas([]);
    assert.equal(push.find('hw_temperature_celsius', { hw_name: 'System' }).unit, 'Cel');
    assert.equal(push.find('system_cpu_utilization_ratio').unit, '1');
    assert.equal(push.find('hw_status', { hw_name: 'Disk 3', hw_state: 'failed' }).value, 1);
  });

  it("have OpenTelemetry's spelling with --otlp.semantic-names", async () => {
    const push = await pushOfNas(['--otlp.semantic-names'], {
      OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
    });
    const heat = push.find('hw.temperature', { 'hw.id': 'temperature', 'hw.name': 'System' });
    assert.deepEqual([heat.value, heat.unit], [41, 'Cel']);
    const failed = push.find('hw.status', {
      'hw.name': 'Disk 3',
      'hw.state': 'failed',
      'hw.type': 'physical_disk',
    });
    assert.deepEqual(
      [failed.value, failed.kind, Boolean(failed.isMonotonic), failed.temporality],
      [1, 'sum', false, 'cumulative'],
    );
    assert.equal(failed.unit, '1');
    for (const name of ['usage', 'limit', 'utilization'])
      assert.ok(push.find(`system.filesystem.${name}`, { 'system.filesystem.mountpoint': '/volume1' }), name);
    assert.equal(push.find('system.memory.usage', { 'system.memory.state': 'used' }).value, 1_024_000_000);
    assert.deepEqual(
      push.points.filter(({ name }) => /^(hw|system)_/.test(name)),
      [],
    );
  });

  it('have the attributes that the conventions require of power, energy and batteries', async () => {
    const kinds = ['power', 'energy', 'battery_time_left'];
    const readings = kinds.map((kind) => ({ kind, value: 'reading' }));
    const oid = '1.3.6.1.4.1.32473.1';
    const profile = { vendor: 'Lab', enterprises: [32473], objects: { reading: oid }, readings };
    const values = {
      ...switchValues(),
      '1.3.6.1.2.1.1.2.0': objectId('1.3.6.1.4.1.32473.9'),
      [`${oid}.0`]: integer(60),
    };
    const args = [
      '--otlp.semantic-names',
      `--profiles.dir=${folderWith({ 'lab.yml': JSON.stringify(profile) })}`,
    ];
    const push = await pushOf(await keep(startAgent({ values })), args);
    assert.equal(push.find('hw.power', { 'hw.type': 'power_supply' })?.unit, 'W');
    assert.equal(push.find('hw.energy', { 'hw.type': 'power_supply' })?.unit, 'J');
    assert.equal(push.find('hw.battery.time_left', { 'hw.state': 'discharging' })?.unit, 's');
  });
});
