/** Single exports to a collector on loopback. */
import assert from 'node:assert/strict';
import { cleanUpAfterEach } from '../support/exporter.ts';
import { freePort } from '../support/programs.ts';
import { PROTOCOLS, startCollector } from './collector.ts';
import { REQUEST, senderTo } from './single-export.ts';

describe('an OTLP export', () => {
  const keep = cleanUpAfterEach();

  const open = (env: object, onPartialSuccess = undefined) => keep(senderTo(env, onPartialSuccess));

  for (const protocol of PROTOCOLS) {
    it(`over ${protocol} reaches a collector as soon as it is back`, async () => {
      const port = await freePort();
      const env = {
        OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`,
        OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
      };
      const sender = await open(env);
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
      await (await open(collector.env, (...report) => reports.push(report))).send(REQUEST);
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
      const sender = await open({ ...collector.env, OTEL_EXPORTER_OTLP_TIMEOUT: '500' });
      assert.deepEqual(await sender.send(REQUEST), expected);
    });
  }

  for (const protocol of ['http/protobuf', 'http/json']) {
    it(`over ${protocol} is not delivered when the answer is a login page`, async () => {
      const collector = await keep(startCollector(protocol));
      collector.answer = () => ({ type: 'text/html', message: '\n<!DOCTYPE html><form>Sign in</form>' });
      assert.match(
        (await (await open(collector.env)).send(REQUEST))?.message ?? '',
        /HTTP 200 with a web page/,
      );
    });
  }

  it('gives one warning for other answers that are not OTLP, and none for an empty one', async () => {
    const collector = await keep(startCollector());
    const warnings = [];
    const sender = await open(collector.env, (_, text) => warnings.push(text));
    for (const message of ['', 'Please sign in', 'Please sign in']) {
      collector.answer = () => ({ type: 'text/plain', message });
      assert.equal(await sender.send(REQUEST), undefined);
    }
    assert.deepEqual(warnings, ['its answer is not OTLP, so the data may be lost: Please sign in']);
  });

  for (const form of ['dns:///', 'dns:', 'ipv4:']) {
    it(`reaches a gRPC target that starts with ${form}`, async () => {
      const collector = await keep(startCollector('grpc'));
      const sender = await open({
        ...collector.env,
        OTEL_EXPORTER_OTLP_ENDPOINT: collector.url.replace('http://', form),
        OTEL_EXPORTER_OTLP_INSECURE: 'true',
      });
      assert.equal(await sender.send(REQUEST), undefined);
      assert.equal(collector.pushes.length, 1);
    });
  }

  it('is one request when the collector says `Retry-After: 0`, and leaves the retry to the queue', async () => {
    const collector = await keep(startCollector());
    collector.answer = () => ({ status: 429, waitSeconds: 0 });
    assert.equal((await (await open(collector.env)).send(REQUEST)).retryable, true);
    assert.equal(collector.requests.length, 1);
  });
});
