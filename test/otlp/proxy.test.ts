/** Exports through a proxy, which like its collector is on loopback. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { pushSettingsOf } from '../../src/otlp/settings.ts';
import { LOOPBACK, makeCertificate } from '../server/tls/certificates.ts';
import { cleanUpAfterEach, folderWith } from '../support/exporter.ts';
import { startCollector } from './collector.ts';
import { REQUEST, senderTo } from './single-export.ts';

/** It reaches only the given collector. `asked` has each request's method, target and credentials. */
async function startProxy(collector, { hangs = false } = {}) {
  const port = Number(new URL(collector.url).port);
  const asked = [];
  const sockets = new Set();
  const note = ({ method, url, headers }) => asked.push([method, url, headers['proxy-authorization']]);
  const server = createServer((incoming, response) => {
    note(incoming);
    const { method, headers } = incoming;
    const onward = request({
      host: '127.0.0.1',
      port,
      path: new URL(incoming.url).pathname,
      method,
      headers,
    });
    onward.on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
    incoming.pipe(onward);
  });
  server.on('connect', (incoming, socket) => {
    note(incoming);
    socket.on('error', () => undefined);
    if (hangs) return;
    const onward = connect(port, '127.0.0.1').on('error', () => undefined);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(onward).pipe(socket);
  });
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    asked,
    url: `http://ann:p%40ss@127.0.0.1:${server.address().port}`,
    close() {
      for (const socket of sockets) socket.destroy();
      return once(server.close(), 'close');
    },
  };
}

describe('OTLP through a proxy', () => {
  const keep = cleanUpAfterEach();
  const ca = makeCertificate('ca');
  const { cert, key } = makeCertificate('collector', { issuer: ca, sans: LOOPBACK });
  const trust = { OTEL_EXPORTER_OTLP_CERTIFICATE: join(folderWith({ ca: ca.cert }), 'ca') };
  const LOGIN = `Basic ${btoa('ann:p@ss')}`;

  for (const [protocol, tls, variable] of [
    ['http/protobuf', { cert, key }, 'HTTPS_PROXY'],
    ['http/json', undefined, 'http_proxy'],
    ['grpc', { cert, key }, 'HTTPS_PROXY'],
    ['grpc', undefined, 'https_proxy'],
  ]) {
    it(`follows ${variable} and NO_PROXY over ${protocol}`, async () => {
      const collector = await keep(startCollector(protocol, { tls }));
      const proxy = await keep(startProxy(collector));
      const env = { ...collector.env, ...trust, [variable]: proxy.url };
      assert.equal(await (await keep(senderTo({ ...env, NO_PROXY: '127.0.0.1' }))).send(REQUEST), undefined);
      assert.deepEqual(proxy.asked, []);
      const sender = await keep(senderTo(env));
      assert.equal(await sender.send(REQUEST), undefined);
      const { host } = new URL(collector.url);
      const line = protocol === 'http/json' ? ['POST', `${collector.url}/v1/metrics`] : ['CONNECT', host];
      assert.deepEqual(proxy.asked, [[...line, LOGIN]]);
      assert.deepEqual(
        collector.requests.map(({ headers }) => [
          headers.host ?? headers[':authority'],
          headers.authorization,
        ]),
        [
          [host, undefined],
          [host, undefined],
        ],
      );
    });
  }

  for (const protocol of ['http/protobuf', 'grpc']) {
    it(`still verifies the collector over ${protocol}, and ends at the timeout if the proxy hangs`, async () => {
      const collector = await keep(startCollector(protocol, { tls: { cert, key } }));
      const sendVia = async (options, env) => {
        const { url } = await keep(startProxy(collector, options));
        return (await keep(senderTo({ ...collector.env, ...env, HTTPS_PROXY: url }))).send(REQUEST);
      };
      assert.match((await sendVia({}, {})).message, /certificate/);
      const late = await sendVia({ hangs: true }, { ...trust, OTEL_EXPORTER_OTLP_TIMEOUT: '300' });
      assert.equal(late.retryable, true);
      assert.deepEqual(collector.requests, []);
    });
  }

  // These only read the settings, and send nothing.
  const proxyOf = (endpoint: string, env: object, warn = assert.fail) =>
    pushSettingsOf({ OTEL_EXPORTER_OTLP_ENDPOINT: endpoint, ...env }, { warn }).metrics.destination.proxy;

  for (const [host, list, isDirect] of [
    ['otel.corp.test', '*', true],
    ['otel.corp.test', 'a.test, corp.test', true],
    ['otel.corp.test', '.CORP.test', true],
    ['otel.corp.test', '*.corp.test:4318', true],
    ['otel.corp.test', 'corp.test:4317,orp.test,127.0.0.0/8', false],
    ['127.1.2.3', '127.0.0.0/8', true],
    ['127.1.2.3', '127.1.2.30', false],
    ['[::1]', '::1', true],
    ['[::1]', '[::1]:4318', true],
  ]) {
    it(`is ${isDirect ? 'not ' : ''}used for ${host} with NO_PROXY=${list}`, () => {
      const proxy = proxyOf(`https://${host}:4318`, { HTTPS_PROXY: '127.0.0.1:3128', NO_PROXY: list });
      assert.equal(proxy?.url.href, isDirect ? undefined : 'http://127.0.0.1:3128/');
    });
  }

  it('is not used for plain localhost, for the other scheme, or when it is SOCKS', () => {
    assert.equal(proxyOf('http://localhost:4318', { HTTP_PROXY: '127.0.0.1:3128' }), undefined);
    assert.equal(proxyOf('http://127.0.0.1:4318', { HTTPS_PROXY: '127.0.0.1:3128' }), undefined);
    const warnings = [];
    const env = { HTTPS_PROXY: 'socks5://ann:hunter2@127.0.0.1' };
    assert.equal(
      proxyOf('https://127.0.0.1', env, (text) => warnings.push(text)),
      undefined,
    );
    assert.deepEqual(warnings, ['Ignoring HTTPS_PROXY: it must be a URL that starts with http: or https:']);
  });
});
