import assert from 'node:assert/strict';
import { join } from 'node:path';
import { integer } from '../../src/simulator/values.ts';
import { folderWith } from '../support/exporter.ts';
import { startReceiver } from '../traps/support.ts';
import { LINK_DOWN, trap, withCommunity } from '../traps/wire.ts';
import { PROTOCOLS, startCollector } from './collector.ts';
import {
  DAY_MILLIS,
  octetsOf,
  pushFixture,
  startPushing,
  startSwitch,
  succeeded,
  targetOf,
} from './support.ts';

const TURN = 2 ** 32;
const ofDevice = ({ name }) => !name.startsWith('snmp_scrape_');
const byName = (a, b) => a.name.localeCompare(b.name);

const LINK_DOWN_TRAP = withCommunity(trap(LINK_DOWN, { '1.3.6.1.2.1.2.2.1.8.7': integer(2) }));

const REPORT_PACKAGES = `process.on('exit', () => console.log('loaded', ...new Set(
  Object.keys(require.cache).flatMap((path) => /otlp-transformer|grpc-js/.exec(path) ?? []).sort())))`;

for (const protocol of PROTOCOLS) {
  describe(`OTLP over ${protocol}`, () => {
    let pushing;
    before(async () => {
      pushing = await startPushing({
        protocol,
        traps: true,
        target: { labels: { site: 'lab' } },
        env: {
          OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
          OTEL_EXPORTER_OTLP_HEADERS: 'x-tenant=all,authorization=Bearer%20a==',
          OTEL_EXPORTER_OTLP_METRICS_HEADERS: 'x-tenant=network,authorization=Bearer%20a==',
          OTEL_RESOURCE_ATTRIBUTES: 'region=north%2Ceast,site=any,service.instance.id=pod-1',
          OTEL_BLRP_SCHEDULE_DELAY: '10',
          // An exporter that it lacks must not keep it from pushing.
          OTEL_METRICS_EXPORTER: 'otlp,prometheus',
          NODE_OPTIONS: `--require ${join(folderWith({ 'report.cjs': REPORT_PACKAGES }), 'report.cjs')}`,
        },
      });
    });
    after(() => pushing.stop());

    it('gives the metrics of a scrape, across a wrap and a reboot', async () => {
      const { device, collector, exporter, pushWith } = pushing;
      async function compareAt(octets: number) {
        const push = await pushWith((push) => succeeded(push) && octetsOf(push) === octets);
        const { samples, types, helps } = (await exporter.scrape('sw')).metrics;
        const scraped = samples.filter(ofDevice).map(({ name, labels, value }) => {
          const kind = types.get(name) === 'counter' ? 'sum' : 'gauge';
          return { name, labels, value, kind, description: helps.get(name) };
        });
        const pushed = push.points
          .filter(ofDevice)
          .map(({ name, labels, value, kind, description }) => ({ name, labels, value, kind, description }));
        assert.deepEqual(pushed.sort(byName), scraped.sort(byName));
        return push;
      }

      const first = await compareAt(TURN - 1000);
      assert.deepEqual(first.resource, {
        'service.name': 'snmp',
        'service.instance.id': 'sw',
        'snmp.address': device.address,
        'snmp.sys_name': 'rack "7"',
        region: 'north,east',
        site: 'lab',
      });
      const before = first.find('ifInOctets', { ifIndex: '1', ifDescr: 'Pört 1' });
      assert.deepEqual([before.temporality, before.isMonotonic], ['cumulative', true]);
      assert.ok(Math.abs(before.time - before.start - DAY_MILLIS) < 30_000, 'starts when the device booted');
      assert.equal(first.find('ifHCOutOctets').value, 2 ** 53 - 1);
      assert.equal(first.find('ifLastChange').unit, 'cs');
      assert.equal(first.find('snmp_scrape_duration_seconds').unit, 's');

      device.count(500);
      const wrapped = await compareAt(TURN + 500);
      assert.equal(wrapped.find('ifInOctets').start, before.start);
      assert.equal(wrapped.find('snmp_counter_wraps_total').value, 1);
      assert.equal(
        wrapped.find('snmp_counter_wraps_total').start,
        first.find('snmp_counter_wraps_total').start,
      );

      device.restartAt(70);
      const after = (await compareAt(70)).find('ifInOctets');
      assert.ok(after.start > wrapped.find('ifInOctets').time && after.start <= after.time);

      const [{ headers, compressed, path }] = collector.requests;
      assert.deepEqual(
        [headers['x-tenant'], headers.authorization, compressed],
        ['network', 'Bearer a==', true],
      );
      if (protocol !== 'grpc') assert.equal(path, '/v1/metrics');
    });

    it("gives a trap as a log record, under its target's resource", async () => {
      const { collector, exporter, pushWith } = pushing;
      const device = (await pushWith(succeeded)).resource;
      const before = Date.now();
      await exporter.send(LINK_DOWN_TRAP);
      await exporter.waitUntil(() => collector.logs.length > 0);

      const [{ resource, time, eventName, body, attributes }, ...others] = collector.logs;
      assert.deepEqual(resource, device);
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
      assert.deepEqual(attributes, { ...attributes, ...expected, uptime_seconds: 42 });
    });

    it('loads the gRPC library only for gRPC', async () => {
      await pushing.exporter.stop();
      const [, loaded] = /^loaded (.*)$/m.exec(pushing.exporter.output());
      assert.equal(loaded, protocol === 'grpc' ? 'grpc-js otlp-transformer' : 'otlp-transformer');
    });
  });
}

describe('OTLP', () => {
  const { keep, setUp } = pushFixture();

  it('gives deltas that add up to the traffic, whatever scrapes come between', async () => {
    const env = {
      OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'Delta',
      OTEL_METRIC_EXPORT_INTERVAL: '200',
    };
    const { device, collector, exporter, pushWith, own } = await setUp({ env });
    await pushWith((push) => octetsOf(push) === 0);
    const points = () => collector.of('sw').flatMap((push) => push.find('ifInOctets') ?? []);
    const total = () => points().reduce((sum, { value }) => sum + value, 0);
    for (const [change, expected] of [
      [() => device.count(TURN - 400), 600],
      [() => device.count(500), 1500],
      [() => device.restartAt(70), 1570],
    ]) {
      change();
      await exporter.scrape('sw');
      await exporter.waitUntil(() => total() >= expected);
      assert.equal(total(), expected);
    }
    for (const [at, { start, temporality }] of points().entries()) {
      assert.equal(temporality, 'delta');
      if (at > 0) assert.equal(start, points()[at - 1].time);
    }

    exporter.writeConfig({ targets: [] });
    await exporter.reload();
    await exporter.waitUntil(
      async () => (await exporter.get('/metrics')).metrics.value('snmp_request_in_flight') === 0,
    );
    assert.equal(await own('targets'), 0);
    const { metrics } = await exporter.get('/metrics');
    await exporter.stop();
    const sumOf = (name, field) =>
      collector.ofExporter().reduce((sum, push) => sum + Number(push.find(name)?.[field] ?? 0), 0);
    assert.equal(sumOf('snmp_packets_total', 'value'), metrics.value('snmp_packets_total'));
    assert.equal(
      sumOf('snmp_packet_duration_seconds', 'count'),
      metrics.value('snmp_packet_duration_seconds_count'),
    );
  });

  it("gives the exporter's own metrics at shutdown, with histograms and the counts of traps", async () => {
    const env = ({ url }) => ({
      OTEL_SERVICE_NAME: 'network',
      OTEL_EXPORTER_OTLP_ENDPOINT: '',
      OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: url,
    });
    const { collector, exporter, pushWith } = await setUp({ env, traps: true, target: { interval: '1h' } });
    assert.equal((await pushWith(succeeded)).resource['service.name'], 'network');
    await exporter.lineOf(LINK_DOWN_TRAP);
    const { metrics } = await exporter.get('/metrics');
    assert.equal(collector.ofExporter().length, 0);
    await exporter.stop();

    const [ownMetrics] = collector.ofExporter();
    assert.equal(collector.requests.length, 2, 'logs have no endpoint');
    assert.equal(ownMetrics.find('snmp_traps_total', { trap: 'linkDown' }).value, 1);
    assert.equal(ownMetrics.resource['service.name'], 'network');
    assert.equal(ownMetrics.find('mibmeter_scrapes_total', { result: 'success' }).value, 1);
    assert.equal(
      ownMetrics.find('mibmeter_otlp_sent_total', { signal: 'metrics' }).value,
      collector.of('sw')[0].points.length,
    );
    assert.equal(ownMetrics.find('process_resident_memory_bytes').unit, 'By');
    const name = 'snmp_packet_duration_seconds';
    const { count, sum, explicitBounds, bucketCounts, labels } = ownMetrics.find(name);
    assert.deepEqual(
      [Number(count), sum, labels],
      [metrics.value(`${name}_count`), metrics.value(`${name}_sum`), {}],
    );
    let below = 0;
    for (const [at, le] of [...explicitBounds, '+Inf'].entries()) {
      below += Number(bucketCounts[at]);
      assert.equal(below, metrics.value(`${name}_bucket`, { le }));
    }
  });

  it("gives traps at shutdown, under the sender's address when it is no single target", async () => {
    const [device, collector] = [await keep(startSwitch()), await keep(startCollector())];
    const receiver = await keep(
      startReceiver({
        config: { targets: [targetOf('a', device), targetOf('b', device)], traps: { auths: ['public_v2'] } },
        env: { ...collector.env, OTEL_METRICS_EXPORTER: 'none', OTEL_BLRP_SCHEDULE_DELAY: '600000' },
      }),
    );
    await receiver.lineOf(LINK_DOWN_TRAP);
    await receiver.stop();
    assert.deepEqual(
      collector.logs.map(({ resource }) => resource['service.instance.id']),
      ['127.0.0.1'],
    );
    assert.deepEqual([device.stats.received, collector.pushes], [0, []], 'metrics are off');
  });
});
