import assert from 'node:assert/strict';
import { join } from 'node:path';
import { UserError } from '../../src/common/errors.ts';
import { pushSettingsOf } from '../../src/otlp/settings.ts';
import { folderWith, runCli } from '../support/exporter.ts';

const BASE = 'http://127.0.0.1:4318';
/** Names that do not start with OTEL_ get the prefix of the OTLP exporter's variables. */
const envOf = (variables: object) =>
  Object.fromEntries(
    Object.entries({ ENDPOINT: BASE, ...variables }).map(([name, value]) => [
      name.startsWith('OTEL_') ? name : `OTEL_EXPORTER_OTLP_${name}`,
      value,
    ]),
  );

function read(variables: object) {
  const warnings = [];
  return { ...pushSettingsOf(envOf(variables), { warn: (message) => warnings.push(message) }), warnings };
}

describe('the OTEL_ variables', () => {
  for (const [variables, metrics, logs] of [
    [{}, `${BASE}/v1/metrics`, `${BASE}/v1/logs`],
    [{ ENDPOINT: `${BASE}/otlp/?a=1` }, `${BASE}/otlp/v1/metrics?a=1`, `${BASE}/otlp/v1/logs?a=1`],
    [{ LOGS_ENDPOINT: `${BASE}/own`, METRICS_ENDPOINT: '' }, `${BASE}/v1/metrics`, `${BASE}/own`],
    [{ ENDPOINT: '', METRICS_ENDPOINT: BASE }, `${BASE}/`, undefined],
    [{ ENDPOINT: '127.0.0.1:4317', PROTOCOL: 'GRPC' }, 'https://127.0.0.1:4317/', 'https://127.0.0.1:4317/'],
    [{ ENDPOINT: '127.0.0.1:4318', PROTOCOL: 'grpc', INSECURE: 'TRUE' }, `${BASE}/`, `${BASE}/`],
    [{ PROTOCOL: 'grpc', LOGS_PROTOCOL: 'http/json' }, `${BASE}/`, `${BASE}/v1/logs`],
    [{ OTEL_METRICS_EXPORTER: 'none' }, undefined, `${BASE}/v1/logs`],
    [{ OTEL_LOGS_EXPORTER: 'none', OTEL_METRICS_EXPORTER: 'otlp' }, `${BASE}/v1/metrics`, undefined],
    [{ OTEL_SDK_DISABLED: 'True' }, undefined, undefined],
    [{ ENDPOINT: ' ' }, undefined, undefined],
    [{ ENDPOINT: '', OTEL_METRICS_EXPORTER: 'otlp' }, 'http://localhost:4318/v1/metrics', undefined],
    [{ ENDPOINT: '', OTEL_LOGS_EXPORTER: 'otlp', PROTOCOL: 'grpc' }, undefined, 'http://localhost:4317/'],
    [{ ENDPOINT: 'dns:4317', PROTOCOL: 'grpc' }, 'https://dns:4317/', 'https://dns:4317/'],
    [{ ENDPOINT: 'unix:otel.sock', PROTOCOL: 'grpc' }, 'unix:otel.sock', 'unix:otel.sock'],
  ]) {
    it(`choose the URLs for ${JSON.stringify(variables)}`, () => {
      const settings = read(variables);
      assert.deepEqual(
        [settings.metrics?.destination.url.href, settings.logs?.destination.url.href],
        [metrics, logs],
      );
      assert.deepEqual(settings.warnings, []);
    });
  }

  const pushed = ({ metrics, logs }) => [metrics && 'metrics', logs && 'logs'].filter(Boolean).join();
  for (const [variables, warning, pick, expected] of [
    [
      { OTEL_METRICS_EXPORTER: 'otlp, prometheus' },
      /no prometheus exporter.*metrics are pushed/,
      pushed,
      'metrics,logs',
    ],
    [{ OTEL_LOGS_EXPORTER: 'console' }, /no console exporter.*logs are not pushed/, pushed, 'metrics'],
    [{ OTEL_LOGS_EXPORTER: 'oltp' }, /no oltp exporter.*logs are pushed/, pushed, 'metrics,logs'],
    [
      { OTEL_SDK_DISABLED: '0' },
      /OTEL_SDK_DISABLED=0: it must be one of false, true/,
      pushed,
      'metrics,logs',
    ],
    [{ OTEL_SDK_DISABLED: '1' }, /OTEL_SDK_DISABLED=1/, pushed, 'metrics,logs'],
    [
      { METRICS_PROTOCOL: 'http', PROTOCOL: 'http/json' },
      /METRICS_PROTOCOL=http: .*http\/protobuf, http\/json, grpc/,
      (s) => s.metrics.destination.protocol,
      'http/json',
    ],
    [
      { HEADERS: 'a=1,b=2', METRICS_HEADERS: 'b=3' },
      /METRICS_HEADERS replaces all of OTEL_EXPORTER_OTLP_HEADERS/,
      (s) => [s.metrics.destination.headers, s.logs.destination.headers],
      [{ b: '3' }, { a: '1', b: '2' }],
    ],
    [{ COMPRESSION: 'zstd' }, /COMPRESSION=zstd/, (s) => s.logs.destination.compression, 'none'],
    [
      { TIMEOUT: '10s' },
      /TIMEOUT=10s: it must be whole milliseconds/,
      (s) => s.logs.destination.timeoutMillis,
      10_000,
    ],
    [{ OTEL_METRIC_EXPORT_INTERVAL: '0' }, /INTERVAL=0/, (s) => s.metrics.intervalMillis, 60_000],
    [{ METRICS_TEMPORALITY_PREFERENCE: 'sum' }, /PREFERENCE=sum/, (s) => s.metrics.isDelta, false],
    [
      { OTEL_RESOURCE_ATTRIBUTES: 'a=b,c', OTEL_SERVICE_NAME: 'net' },
      /ATTRIBUTES: entry 2/,
      (s) => s.attributes,
      { 'service.name': 'net' },
    ],
  ]) {
    it(`give one warning for ${JSON.stringify(variables)}, and go on`, () => {
      const settings = read(variables);
      assert.equal(settings.warnings.length, 1);
      assert.match(settings.warnings[0], warning);
      assert.deepEqual(pick(settings), expected);
    });
  }

  const notPem = join(folderWith({ 'ca.pem': 'hunter2' }), 'ca.pem');
  for (const [variables, expected] of [
    [{ ENDPOINT: 'me:hunter2@127.0.0.1:4318' }, /OTLP_ENDPOINT must be a URL/],
    [{ ENDPOINT: 'http://me:hunter2@127.0.0.1', PROTOCOL: 'grpc' }, /gRPC takes no credentials/],
    [{ HEADERS: 'a=b,Authorization: hunter2' }, /HEADERS: entry 2 is not of the form key=value/],
    [{ ENDPOINT: 'dns:///127.0.0.1:4317' }, /is a gRPC target; set OTEL_EXPORTER_OTLP_PROTOCOL=grpc/],
    [{ HEADERS: 'a=hunter2%' }, /entry 1 has a bad percent escape/],
    [{ HEADERS: 'a=hunter2%0A' }, /entry 1 needs .* printable ASCII/],
    [{ HEADERS: 'Authorization: hunter2==' }, /entry 1 needs a header's name/],
    [{ CERTIFICATE: `${notPem}.missing` }, /OTLP_CERTIFICATE: .*ENOENT/],
    [{ CERTIFICATE: notPem }, /OTLP_CERTIFICATE: cannot be loaded as PEM/],
    [{ CLIENT_KEY: notPem }, /go together/],
    [{ CLIENT_CERTIFICATE: notPem, CLIENT_KEY: '-----BEGIN hunter2' }, /must be a file's path/],
  ]) {
    it(`give an error like ${expected}, without the secret`, () => {
      assert.throws(
        () => read(variables),
        (error) =>
          error instanceof UserError && expected.test(error.message) && !error.message.includes('hunter2'),
      );
    });
  }

  it('are checked by `check` as they are at the start', async () => {
    const env = envOf({ ENDPOINT: 'collector:4318', OTEL_SDK_DISABLED: '0' });
    for (const { status, stderr } of await Promise.all(
      ['serve', 'check'].map((command) => runCli([command, '--web.listen-address=127.0.0.1:0'], { env })),
    )) {
      assert.equal(status, 1);
      assert.match(stderr, /Ignoring OTEL_SDK_DISABLED=0.*\nOTEL_EXPORTER_OTLP_ENDPOINT must be a URL/);
    }
  });
});
