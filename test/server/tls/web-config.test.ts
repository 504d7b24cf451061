import assert from 'node:assert/strict';
import { once, setMaxListeners } from 'node:events';
import { writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { hashSync } from 'bcryptjs';
import { BcryptQueue } from '../../../dist/server/tls/bcrypt-queue.js';
// From dist/, where the bcrypt thread finds its script.
import { loadWebConfig } from '../../../dist/server/tls/web-config.js';
import { createLogger } from '../../../src/common/log.ts';
import { TokenBucket } from '../../../src/server/tls/token-bucket.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../../support/exporter.ts';
import { LOOPBACK, makeCertificate, san } from './certificates.ts';

const ca = makeCertificate('ca');
const otherCa = makeCertificate('other ca');
const server = makeCertificate('server', { issuer: ca, sans: LOOPBACK });
const client = makeCertificate('client', { issuer: ca, sans: [san.dns('prometheus.example')] });
const stranger = makeCertificate('stranger', { issuer: otherCa, sans: [san.dns('prometheus.example')] });
const PEM_FILES = { 'server.crt': server.cert, 'server.key': server.key, 'ca.crt': ca.cert };
const TLS = { cert_file: 'server.crt', key_file: 'server.key' };
const MUTUAL = { ...TLS, client_auth_type: 'RequireAndVerifyClientCert', client_ca_file: 'ca.crt' };

/** From libxcrypt, for the password `open: sésame`. */
const HASH = '$2y$04$Xw3kPq9vLr2mT8bNc5hZde7tUT8zGvs3eAY1tHlVmavVILalVi42y';
const USERS = { alice: HASH };
const ALICE = 'alice:open: sésame';

const asText = (config) => (typeof config === 'string' ? config : JSON.stringify(config));
const webFileWith = (config) => join(folderWith({ ...PEM_FILES, 'web.yml': asText(config) }), 'web.yml');

/** On a connection of its own, unless an agent is given. */
async function get(url, options = {}) {
  const request = (url.startsWith('https') ? https : http).get(url, {
    agent: false,
    ca: ca.cert,
    ...options,
  });
  const [response] = await once(request, 'response');
  const { socket, statusCode: status, headers } = response;
  const tls = socket.encrypted && {
    name: socket.getPeerCertificate().subject?.CN,
    version: socket.getProtocol(),
    cipher: socket.getCipher().standardName,
    resumed: socket.isSessionReused(),
  };
  return { status, headers, tls, text: await text(response) };
}

describe('--web.config.file', () => {
  const keep = cleanUpAfterEach();

  async function serve(config) {
    const file = webFileWith(config);
    const lines = [];
    const log = createLogger('info', 'logfmt', (line) => lines.push(line));
    const web = await loadWebConfig(file, log);
    const listener = web.createServer((request, response) =>
      web.guard(request, response, () => response.end('served')),
    );
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    await keep({ close: () => listener.close().closeAllConnections() });
    const url = `${web.scheme}://127.0.0.1:${listener.address().port}`;
    return {
      url,
      lines,
      write: (name, content) => writeFileSync(join(file, '..', name), asText(content)),
      get: (options) => get(url, options),
      status: (options) =>
        get(url, options).then(
          ({ status }) => status,
          () => 'cut',
        ),
    };
  }

  it('guards every route of the exporter, and logs no secret', async () => {
    const file = webFileWith({ tls_server_config: MUTUAL, basic_auth_users: USERS });
    const exporter = await keep(startExporter({ args: [`--web.config.file=${file}`, '--log.level=debug'] }));
    for (const path of ['/', '/metrics', '/snmp', '/config', '/sd', '/-/healthy', '/-/reload', '/none']) {
      assert.equal((await get(exporter.url + path, client)).status, 401, path);
    }
    assert.match((await get(`${exporter.url}/metrics`, { ...client, auth: ALICE })).text, /^process_cpu/m);
    await assert.rejects(get(exporter.url.replace('https', 'http'), { auth: ALICE }));
    await assert.rejects(get(exporter.url, { ...stranger, auth: ALICE }));
    await exporter.waitUntil(() => /handshake failed.*UNABLE_TO_VERIFY/.test(exporter.output()));
    assert.doesNotMatch(exporter.output(), /sésame|\$2y\$|PRIVATE/);
  });

  it('is checked by --dry-run, with the line at fault', async () => {
    const file = webFileWith('basic_auth_users:\n  alice: hunter2\n');
    const { status, stderr } = await runCli(['--dry-run', `--web.config.file=${file}`]);
    assert.equal(status, 1);
    assert.match(stderr, /web\.yml:2: basic_auth_users\.alice: must be a bcrypt hash/);
    assert.doesNotMatch(stderr, /hunter2/);
  });

  it('serves plain HTTP to all when nothing is set', async () => {
    const unused = 'tls_server_config: {cert_file: ""}\nbasic_auth_users: {}\nrate_limit: {interval: 0}\n';
    for (const config of ['', 'tls_server_config:\nhttp_server_config:\nbasic_auth_users:\n', unused]) {
      const web = await serve(config);
      assert.match(web.url, /^http:/);
      assert.equal(await web.status(), 200);
    }
  });

  it('adds headers, to refusals too', async () => {
    const headers = {
      'X-Frame-Options': 'deny',
      'Strict-Transport-Security': 'max-age=60',
      'X-XSS-Protection': '',
    };
    const web = await serve({ http_server_config: { http2: true, headers }, basic_auth_users: USERS });
    for (const auth of [ALICE, undefined]) {
      const got = (await web.get({ auth })).headers;
      assert.deepEqual(
        Object.keys(headers).map((name) => got[name.toLowerCase()]),
        ['deny', 'max-age=60', undefined],
      );
    }
  });

  describe('TLS', () => {
    it('takes the certificate and key inline', async () => {
      const web = await serve({ tls_server_config: { cert: server.cert, key: server.key } });
      const { name, version } = (await web.get()).tls;
      assert.deepEqual([name, version], ['server', 'TLSv1.3']);
      assert.equal(await web.status({ maxVersion: 'TLSv1.2' }), 200);
    });

    it('keeps to the versions, suites and curves that are set', async () => {
      const modern = await serve({ tls_server_config: { ...TLS, min_version: 'TLS13' } });
      assert.equal(await modern.status({ maxVersion: 'TLSv1.2' }), 'cut');
      const cipher_suites = [
        'TLS_ECDHE_ECDSA_WITH_AES_256_CBC_SHA',
        'TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256',
      ];
      const settings = { ...TLS, max_version: 'TLS12', cipher_suites, curve_preferences: ['CurveP256'] };
      const web = await serve({ tls_server_config: settings });
      const { version, cipher } = (await web.get()).tls;
      assert.deepEqual([version, cipher], ['TLSv1.2', cipher_suites[0]]);
      assert.equal(await web.status({ ciphers: 'ECDHE-ECDSA-CHACHA20-POLY1305' }), 'cut');
      web.write('web.yml', { tls_server_config: { ...settings, prefer_server_cipher_suites: false } });
      assert.equal((await web.get()).tls.cipher, cipher_suites[1]);
      web.write('web.yml', { tls_server_config: { ...TLS, curve_preferences: ['CurveP384'] } });
      assert.equal(await web.status({ ecdhCurve: 'X25519' }), 'cut');
      assert.equal(await web.status({ ecdhCurve: 'P-384' }), 200);
    });

    const expired = makeCertificate('expired', { issuer: ca, days: -1 });
    // For no certificate, the CA's, another CA's and an expired one, as Go's tls.ClientAuthType has it.
    for (const [client_auth_type, expected] of Object.entries({
      RequestClientCert: [200, 200, 200, 200],
      RequireAnyClientCert: ['cut', 200, 200, 200],
      VerifyClientCertIfGiven: [200, 200, 'cut', 'cut'],
      RequireAndVerifyClientCert: ['cut', 200, 'cut', 'cut'],
    })) {
      it(`follows ${client_auth_type}, on resumed sessions too`, async () => {
        const web = await serve({ tls_server_config: { ...MUTUAL, client_auth_type } });
        for (const maxVersion of ['TLSv1.2', 'TLSv1.3']) {
          const agent = new https.Agent({ maxVersion, keepAlive: false });
          for (const round of ['new', 'resumed']) {
            const got = [{}, client, stranger, expired].map((identity) => web.status({ ...identity, agent }));
            assert.deepEqual(await Promise.all(got), expected, `${maxVersion}, ${round}`);
          }
          assert.ok((await web.get({ ...client, agent })).tls.resumed);
        }
        assert.equal(/anyone made/.test(web.lines.join()), !client_auth_type.includes('Verify'));
      });
    }

    it('matches client_allowed_sans exactly', async () => {
      const client_allowed_sans = [
        'a.example',
        'ops@example.org',
        'spiffe://x/a,b',
        '192.0.2.1',
        '2001:db8::1',
      ];
      const web = await serve({ tls_server_config: { ...MUTUAL, client_allowed_sans } });
      const statusWith = (...sans) => web.status(makeCertificate('a.example', { issuer: ca, sans }));
      for (const allowed of [
        san.dns('a.example'),
        san.email('ops@example.org'),
        san.uri('spiffe://x/a,b'),
        san.ip('c0000201'),
        san.ip('20010db8000000000000000000000001'),
      ]) {
        assert.equal(await statusWith(san.dns('other.example'), allowed), 200);
      }
      assert.equal(await statusWith(), 'cut');
      for (const name of ['*.example', 'aa.example', 'b.example, DNS:a.example']) {
        assert.equal(await statusWith(san.dns(name)), 'cut', name);
      }
    });

    it('rotates a certificate, and serves the old pair until the new one is whole', async () => {
      const web = await serve({ tls_server_config: TLS });
      const renewed = makeCertificate('renewed', { issuer: ca, sans: LOOPBACK });
      web.write('server.crt', renewed.cert);
      assert.deepEqual([(await web.get()).tls.name, (await web.get()).tls.name], ['server', 'server']);
      assert.equal(web.lines.filter((line) => /stays in force.*does not belong/.test(line)).length, 1);
      web.write('server.key', renewed.key);
      assert.equal((await web.get()).tls.name, 'renewed');
    });

    it('brings a change of client rules to connections that are kept alive', async () => {
      const web = await serve({ tls_server_config: TLS });
      const agent = new https.Agent({ keepAlive: true });
      assert.equal((await web.get({ agent })).headers.connection, 'keep-alive');
      web.write('web.yml', { tls_server_config: MUTUAL });
      assert.equal((await web.get({ agent })).headers.connection, 'close');
      assert.deepEqual([await web.status({ agent }), await web.status({ ...client, agent })], ['cut', 200]);
      web.write('ca.crt', otherCa.cert);
      await web.get({ ...client, agent });
      assert.deepEqual([await web.status({ ...client, agent }), await web.status(stranger)], ['cut', 200]);
    });
  });

  describe('basic auth', () => {
    it('lets in only a known user with the right password', async () => {
      const web = await serve({ basic_auth_users: USERS });
      assert.match((await web.get()).headers['www-authenticate'], /^Basic realm=/);
      for (const round of ['computed', 'cached']) {
        assert.equal(await web.status({ auth: ALICE }), 200, round);
        // An unknown name is compared with alice's hash, which her password fits.
        for (const auth of ['alice:wrong', 'alice:', 'bob:open: sésame', ':open: sésame', 'constructor:x']) {
          assert.equal(await web.status({ auth }), 401, `${auth}, ${round}`);
        }
      }
      for (const authorization of ['Basic', 'Basic !!', `Basic ${btoa('alice')}`, 'Bearer abc']) {
        assert.equal(await web.status({ headers: { authorization } }), 401, authorization);
      }
    });

    it('follows a changed password, but not an emptied or broken file', async () => {
      const web = await serve({ basic_auth_users: USERS });
      const statuses = () => Promise.all([ALICE, 'alice:new', undefined].map((auth) => web.status({ auth })));
      assert.deepEqual(await statuses(), [200, 401, 401]);
      const changed = { basic_auth_users: { alice: hashSync('new', 4) } };
      for (const config of [changed, '', 'basic_auth_users: [', { ...changed, tls_server_config: TLS }]) {
        web.write('web.yml', config);
        assert.deepEqual(await statuses(), [401, 200, 401]);
      }
      assert.match(
        web.lines.join(),
        /turning basic auth off needs a restart.*turning TLS on needs a restart/s,
      );
    });

    it('compares once for many requests with one password', async () => {
      const web = await serve({ basic_auth_users: USERS });
      const statuses = await Promise.all(Array.from({ length: 100 }, () => web.status({ auth: ALICE })));
      assert.deepEqual(new Set(statuses), new Set([200]));
    });

    it('serves scrapes while guesses wait, bounds the wait, and spares no unknown user', async () => {
      const file = webFileWith({ basic_auth_users: { alice: HASH } });
      const exporter = await keep(startExporter({ args: [`--web.config.file=${file}`] }));
      const statusOf = async (auth, signal) =>
        (await get(`${exporter.url}/metrics`, { auth, signal })).status;
      // At this cost no comparison ends during the test, so any answer is one that did not wait for it.
      const endless = { basic_auth_users: { alice: HASH.replace('$04$', '$31$') } };
      assert.equal(await statusOf(ALICE), 200);
      writeFileSync(file, asText(endless));
      const hangUp = new AbortController();
      setMaxListeners(0, hangUp.signal);
      const guesses = Array.from({ length: 65 }, (_, n) =>
        statusOf(`${n % 2 ? 'alice' : n}:${n}`, hangUp.signal),
      );
      assert.equal(await Promise.race(guesses), 429);
      writeFileSync(file, asText({ basic_auth_users: USERS }));
      assert.equal(await statusOf(ALICE), 200);
      hangUp.abort();
      assert.equal((await Promise.allSettled(guesses)).filter(({ value }) => value).length, 1);
    });

    it('lets clients take turns', async () => {
      const queue = new BcryptQueue();
      const order = [];
      const ask = (from) => queue.compare({ password: 'x', hash: HASH }, from).then(() => order.push(from));
      await Promise.all(['a', 'a', 'a', 'b', 'c'].map(ask));
      assert.deepEqual(order, ['a', 'b', 'c', 'a', 'a']);
    });
  });

  describe('rate_limit', () => {
    it('refuses requests beyond the burst, and does not count strangers', async () => {
      const web = await serve({ basic_auth_users: USERS, rate_limit: { interval: '1h', burst: 2 } });
      const statuses = [];
      for (const auth of ['a:b', undefined, ALICE, ALICE, ALICE]) statuses.push(await web.status({ auth }));
      assert.deepEqual(statuses, [401, 401, 200, 200, 429]);
    });

    it('earns one request an interval, and saves up no more than the burst', () => {
      const bucket = new TokenBucket();
      const passed = [0, 0, 0, 500, 1000, 1000, 9000, 9000, 9000].filter((millis) =>
        bucket.take({ intervalMillis: 1000, burst: 2 }, millis),
      );
      assert.deepEqual(passed, [0, 0, 1000, 9000, 9000]);
    });
  });

  describe('refuses', () => {
    const tls = (settings) => ({ tls_server_config: settings });
    const keyBody = server.key.split('\n')[1];
    for (const [what, config, message] of [
      ['a misspelt section', { basic_auth_user: USERS }, /basic_auth_user: unknown key.*basic_auth_users/],
      ['an unknown TLS setting', tls({ ...TLS, crl_file: 'x' }), /crl_file: unknown key/],
      ['a user with no hash', 'basic_auth_users:\n  alice:\n', /no hash|must be/],
      ['a hash with no space before it', `basic_auth_users: {alice:${HASH}}`, /web\.yml:1/],
      ['a user that a map cannot hold', `basic_auth_users:\n  __proto__: ${HASH}\n`, /basic_auth_users/],
      ['a cut hash', { basic_auth_users: { alice: HASH.slice(0, -1) } }, /must be a bcrypt hash/],
      ['TLS settings with no certificate', tls({ min_version: 'TLS13' }), /needs cert_file or cert/],
      ['a missing file', tls({ ...TLS, key_file: 'none.key' }), /none\.key: no such file/],
      [
        'swapped files',
        tls({ cert_file: 'server.key', key_file: 'server.crt' }),
        /cert_file: must hold a cert/,
      ],
      ['a key of another certificate', tls({ cert_file: 'ca.crt', key: server.key }), /does not belong/],
      ['a key given twice', tls({ ...TLS, key: server.key }), /key: cannot stand beside key_file/],
      ['a key in place of its file name', tls({ ...TLS, key_file: server.key }), /holds PEM text/],
      ['a key that is not indented', `tls_server_config:\n  key: |\n${server.key}`, /web\.yml:\d/],
      ['TLS 1.0', tls({ ...TLS, min_version: 'TLS10' }), /must be one of TLS12, TLS13/],
      ['versions out of order', tls({ ...TLS, min_version: 'TLS13', max_version: 'TLS12' }), /is below/],
      ['a weak suite', tls({ ...TLS, cipher_suites: ['TLS_RSA_WITH_RC4_128_SHA'] }), /suites\[0\]: must be/],
      ['a CA that would not be used', tls({ ...TLS, client_ca_file: 'ca.crt' }), /client_auth_type: must be/],
      ['verifying with no CA', tls({ ...MUTUAL, client_ca_file: '' }), /needs client_ca_file/],
      ['a CA file with no certificate', tls({ ...MUTUAL, client_ca_file: 'server.key' }), /must hold a cert/],
      ['SANs that would not be checked', tls({ ...TLS, client_allowed_sans: ['a'] }), /client_allowed_sans/],
      ['an empty list of SANs', tls({ ...MUTUAL, client_allowed_sans: [] }), /must not be empty/],
      ['another header', { http_server_config: { headers: { Server: 'x' } } }, /Server: unknown key/],
      [
        'two lines in a header',
        { http_server_config: { headers: { 'X-XSS-Protection': '0\nA: b' } } },
        /one line/,
      ],
      ['a rate limit with no burst', { rate_limit: { interval: '1s' } }, /burst: must be 1 or more/],
    ]) {
      it(what, async () => {
        const log = createLogger('error', 'logfmt', assert.fail);
        const error = await loadWebConfig(webFileWith(config), log).then(assert.fail, (thrown) => thrown);
        assert.match(error.message, message);
        for (const secret of [keyBody, HASH.slice(7, 40)])
          assert.ok(!error.message.includes(secret), error.message);
      });
    }
  });
});
