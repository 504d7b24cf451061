/** Single exports to a collector on loopback. */
import assert from 'node:assert/strict';
import { ValueType } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { DataPointType } from '@opentelemetry/sdk-metrics';
import { METRIC_SERIALIZERS, senderOf } from '../../src/otlp/sender.ts';
import { pushSettingsOf } from '../../src/otlp/settings.ts';
import { cleanUpAfterEach } from '../support/exporter.ts';
import { freePort } from '../support/programs.ts';
import { PROTOCOLS, startCollector } from './collector.ts';

const UP = {
  descriptor: { name: 'up', description: '', unit: '', valueType: ValueType.DOUBLE },
  dataPointType: DataPointType.GAUGE,
  dataPoints: [{ attributes: {}, startTime: [1, 0], endTime: [1, 0], value: 1 }],
};
const REQUEST = {
  resource: resourceFromAttributes({ 'service.name': 'snmp' }),
  scopeMetrics: [{ scope: { name: 'test' }, metrics: [UP] }],
};

describe('an OTLP export', () => {
  const keep = cleanUpAfterEach();

  async function senderTo(env: object, onPartialSuccess = assert.fail) {
    const { destination } = pushSettingsOf(env, { warn: assert.fail }).metrics;
    return keep(senderOf(destination, METRIC_SERIALIZERS, onPartialSuccess));
  }

  for (const protocol of PROTOCOLS) {
    it(`over ${protocol} reaches a collector as soon as it is back`, async () => {
      const port = await freePort();
      const env = {
        OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`,
        OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
      };
      const sender = await senderTo(env);
      for (let outages = 0; outages < 2; outages++) {
        for (let tries = 0; tries < 2; tries++) assert.equal((await sender.send(REQUEST)).retryable, true);
        const collector = await startCollector(protocol, { port });
        assert.equal(await sender.send(REQUEST).finally(collector.close), undefined);
      }
    });

    it(`over ${protocol} reports a partial success`, async () => {
      const collector = await keep(startCollector(protocol));
      collector.answer = () => ({ partialSuccess: { rejectedDataPoints: 3, errorMessage: 'too old' } });
      const reports = [];
      await (await senderTo(collector.env, (...report) => reports.push(report))).send(REQUEST);
      assert.deepEqual(reports, [[3, 'too old']]);
    });
  }

  for (const [answer, expected] of [
    [{ trickle: 'head' }, { message: 'no answer in 500 ms', retryable: true }],
    [
      { trickle: 'body', status: 503 },
      { message: 'HTTP 503 Slow', retryable: true, waitMillis: 0 },
    ],
    // The status says that the data was taken, so sending it again would count a delta twice.
    [{ trickle: 'body' }, undefined],
  ]) {
    it(`ends at its timeout when the response is ${JSON.stringify(answer)}`, async () => {
      const collector = await keep(startCollector());
      collector.answer = () => answer;
      const sender = await senderTo({ ...collector.env, OTEL_EXPORTER_OTLP_TIMEOUT: '500' });
      assert.deepEqual(await sender.send(REQUEST), expected);
    });
  }

  it('is one request when the collector says `Retry-After: 0`, and leaves the retry to the queue', async () => {
    const collector = await keep(startCollector());
    collector.answer = () => ({ status: 429, waitSeconds: 0 });
    assert.equal((await (await senderTo(collector.env)).send(REQUEST)).retryable, true);
    assert.equal(collector.requests.length, 1);
  });
});
