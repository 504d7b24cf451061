import assert from 'node:assert/strict';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { startCollector } from './collector.ts';
import { targetOf } from './support.ts';

describe('pushed health metrics', () => {
  const keep = cleanUpAfterEach();
  let fleet;
  before(async () => {
    fleet = await startFleet(() => 0);
  });
  after(() => fleet.close());

  async function pushOfNas(args: string[], env = {}) {
    const collector = await keep(startCollector());
    const nas = fleet.targets.find(({ name }) => name === 'backup-nas');
    const config = { targets: [targetOf('nas', nas, { modules: ['health'], interval: '2s' })] };
    const exporter = await keep(startExporter({ config, args, env: { ...collector.env, ...env } }));
    const completePush = () =>
      collector.of('nas').find((push) => push.find('snmp_scrape_success').value === 1);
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
    assert.equal(push.find('system.memory.usage', { 'system.memory.state': 'used' }).value, 1_024_000_000);
    assert.deepEqual(
      push.points.filter(({ name }) => /^(hw|system)_/.test(name)),
      [],
    );
  });
});
