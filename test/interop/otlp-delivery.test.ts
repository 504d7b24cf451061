/** A collector that is down, slow or unwilling. */
import assert from 'node:assert/strict';
import { startCollector } from '../otlp/collector.ts';
import { pushFixture, startSwitch, targetOf } from '../otlp/support.ts';
import { startExporter } from '../support/exporter.ts';
import { freePort } from '../support/programs.ts';

const METRICS = { signal: 'metrics' };
const timeOf = ({ points }) => points[0].time;
const inTurn =
  (...answers) =>
  () =>
    answers.shift() ?? {};

describe('OTLP delivery', () => {
  const { keep, setUp } = pushFixture();

  for (const [protocol, status] of [
    ['http/protobuf', 429],
    ['grpc', 8],
  ]) {
    it(`waits as long as a ${protocol} collector asks, then sends every poll in order`, async () => {
      const { collector, exporter, own } = await setUp({
        protocol,
        answer: inTurn({ status, waitSeconds: 2 }),
      });
      await exporter.waitUntil(() => collector.of('sw').length >= 3);
      const [refused, retry] = collector.requests;
      assert.ok(retry.at - refused.at > 1950, `retried after ${retry.at - refused.at} ms`);
      const times = collector.of('sw').map(timeOf);
      assert.equal(times[0], timeOf(refused.pushes[0]));
      assert.deepEqual(times, times.toSorted());
      assert.ok((await own('requests_total', { ...METRICS, result: 'failure' })) >= 1);
      assert.match(exporter.output(), /will be retried.*(HTTP 429|RESOURCE_EXHAUSTED)/);
    });
  }

  for (const [protocol, status] of [
    ['http/json', 401],
    ['grpc', 8],
  ]) {
    it(`counts what a ${protocol} collector refuses or rejects, and logs why without secrets`, async () => {
      const { collector, exporter, own } = await setUp({
        protocol,
        env: { OTEL_EXPORTER_OTLP_HEADERS: 'authorization=Bearer hunter2' },
        answer: inTurn(
          { status, message: 'token hunter2 is unknown' },
          { partialSuccess: { rejectedDataPoints: 3, errorMessage: 'hunter2 is over its quota' } },
        ),
      });
      await exporter.waitUntil(() => collector.of('sw').length >= 2);
      const [refused] = collector.requests[0].pushes;
      assert.ok(timeOf(collector.of('sw')[0]) > timeOf(refused), 'it is not sent again');
      assert.equal(await own('dropped_total', { ...METRICS, reason: 'refused' }), refused.points.length);
      assert.equal(await own('rejected_total', METRICS), 3);
      assert.match(exporter.output(), /token <secret> is unknown.*<secret> is over its quota/s);
      assert.doesNotMatch(exporter.output(), /hunter2/);
    });
  }

  it('keeps polls until a collector that was down is back', async () => {
    const [device, port] = [await keep(startSwitch()), await freePort()];
    const env = {
      OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: `http://me:hunter2@127.0.0.1:${port}/own/path?key=sesame`,
      OTEL_EXPORTER_OTLP_METRICS_TIMEOUT: '700',
    };
    const exporter = await keep(startExporter({ config: { targets: [targetOf('sw', device)] }, env }));
    await exporter.waitUntil(() => exporter.output().includes('ECONNREFUSED'));
    assert.ok((await exporter.get('/metrics')).metrics.value('mibmeter_otlp_queued') > 0);
    const backAt = Date.now();
    const collector = await keep(startCollector('http/protobuf', { port }));
    await exporter.waitUntil(() => exporter.output().includes('takes exports again'));
    await exporter.stop();
    assert.ok(timeOf(collector.of('sw')[0]) < backAt);
    const [{ path, headers }] = collector.requests;
    assert.deepEqual([path, headers.authorization], ['/own/path?key=sesame', `Basic ${btoa('me:hunter2')}`]);
    assert.doesNotMatch(exporter.output(), /hunter2|sesame/);
  });

  it('gives up at shutdown on a collector that never answers', async () => {
    const env = { OTEL_EXPORTER_OTLP_TIMEOUT: '600000' };
    const { collector, exporter } = await setUp({ env, answer: () => ({ hang: true }) });
    await exporter.waitUntil(() => collector.requests.length > 0);
    process.kill(exporter.pid, 'SIGTERM');
    await assert.rejects(
      exporter.waitUntil(() => false),
      /ended:.*not delivered.*reason=shutdown/s,
    );
  });
});
