import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { encodeTrap } from '../../src/simulator/demo/trap-message.ts';
import { integer } from '../../src/simulator/values.ts';
import { startExporter } from '../support/exporter.ts';
import { PROTOCOLS, startCollector } from './collector.ts';
import { pushFixture, startSwitch, targetOf } from './support.ts';

const LINK_DOWN = '1.3.6.1.6.3.1.1.5.3';
const TRAP = encodeTrap(2, {
  oid: LINK_DOWN,
  ticks: 150,
  varbinds: [{ oid: '1.3.6.1.2.1.2.2.1.8.7', value: integer(2) }],
});

describe('traps over OTLP', () => {
  const { keep } = pushFixture();

  /** Resolves once the exporter has taken a trap from 127.0.0.1. */
  async function exporterWithTrap(env, targets = []) {
    const config = { targets, traps: { auths: ['public_v2'] } };
    const exporter = await keep(startExporter({ config, env, args: ['--traps.listen-address=127.0.0.1:0'] }));
    const [, port] = /Receiving traps\W+address\W+127\.0\.0\.1:(\d+)/.exec(exporter.output());
    (await keep(createSocket('udp4'))).send(TRAP, Number(port), '127.0.0.1');
    await exporter.waitUntil(() => exporter.output().includes(LINK_DOWN));
    return exporter;
  }

  for (const protocol of PROTOCOLS) {
    it(`are log records of their target over ${protocol}`, async () => {
      const [device, collector] = [await keep(startSwitch()), await keep(startCollector(protocol))];
      const env = { ...collector.env, OTEL_METRICS_EXPORTER: 'none', OTEL_BLRP_SCHEDULE_DELAY: '10' };
      const before = Date.now();
      const exporter = await exporterWithTrap(env, [targetOf('sw', device, { labels: { site: 'lab' } })]);
      await exporter.waitUntil(() => collector.logs.length > 0);
      await exporter.stop();

      const [{ resource, time, eventName, body, attributes }, ...others] = collector.logs;
      assert.deepEqual(resource, {
        'service.name': 'snmp',
        'service.instance.id': 'sw',
        'snmp.address': device.address,
        site: 'lab',
      });
      assert.ok(time >= before && time <= Date.now());
      assert.deepEqual([eventName, body, others], ['snmp.trap', 'linkDown', []]);
      const expected = {
        source: '127.0.0.1',
        target: 'sw',
        trap: 'linkDown',
        oid: LINK_DOWN,
        ifIndex: '7',
        ifOperStatus: 'down',
      };
      assert.deepEqual(attributes, { ...attributes, ...expected, uptime_seconds: 1.5 });
      assert.deepEqual([device.stats.received, collector.pushes], [0, []], 'metrics are off');
    });
  }

  it("are flushed at shutdown, under the sender's address when it is no target", async () => {
    const collector = await keep(startCollector());
    const env = {
      OTEL_EXPORTER_OTLP_LOGS_ENDPOINT: `${collector.url}/logs`,
      OTEL_BLRP_SCHEDULE_DELAY: '600000',
    };
    await (await exporterWithTrap(env)).stop();
    assert.deepEqual(
      collector.logs.map(({ resource }) => resource['service.instance.id']),
      ['127.0.0.1'],
    );
  });

  it('are only counted when just the metrics have an endpoint', async () => {
    const collector = await keep(startCollector());
    await (await exporterWithTrap({ OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: collector.url })).stop();
    assert.equal(collector.requests.length, 1);
    assert.equal(collector.health()[0].find('snmp_traps_total', { trap: 'linkDown' }).value, 1);
  });
});
