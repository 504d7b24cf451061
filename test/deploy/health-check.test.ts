import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { hashSync } from 'bcryptjs';
import { packagePath } from '../../src/common/package.ts';
import { makeCertificate } from '../server/tls/certificates.ts';
import { cleanUpAfterEach, folderWith, MAIN } from '../support/exporter.ts';
import { freePort, startProgram } from '../support/programs.ts';

const onLinux = process.platform === 'linux' ? describe : describe.skip;

onLinux("the container's health check", () => {
  const keep = cleanUpAfterEach();
  const webFileWith = (config) => join(folderWith({ 'web.yml': JSON.stringify(config) }), 'web.yml');

  async function start(args, env) {
    const exporter = await keep(
      startProgram(process.execPath, [MAIN, `--storage.path=${folderWith()}`, ...args], env),
    );
    await exporter.waitUntil(() => exporter.output().includes('Listening'));
    return exporter;
  }

  async function check(pid, env = {}) {
    const args = [packagePath('dist/cli/health-check.js'), pid];
    const options = { env: { ...process.env, ...env } };
    const { code = 0, stdout } = await promisify(execFile)(process.execPath, args, options).catch(
      (error) => error,
    );
    return `${code} ${stdout.trim()}`;
  }

  it('follows flags to another port with basic auth', async () => {
    const file = webFileWith({ basic_auth_users: { alice: hashSync('secret', 4) } });
    const { pid } = await start([
      '--web.config.file',
      file,
      '--web.listen-address',
      `127.0.0.1:${await freePort()}`,
    ]);
    assert.equal(await check(pid), '0 Healthy: HTTP 401');
  });

  it('finds the flags of an exporter that a shell started', async () => {
    const env = { PORT: `${await freePort()}`, MIBMETER_STORAGE_PATH: folderWith() };
    const script = '"$0" "$1" --web.listen-address "127.0.0.1:$PORT" & trap "kill $!; wait" TERM; wait';
    const shell = await keep(startProgram('sh', ['-c', script, process.execPath, MAIN], env));
    await shell.waitUntil(() => shell.output().includes('Listening'));
    // A check that misses the flag goes to this port, where nothing listens.
    const unused = { MIBMETER_WEB_LISTEN_ADDRESS: `127.0.0.1:${await freePort()}` };
    assert.equal(await check(shell.pid, unused), '0 Healthy: HTTP 200');
  });

  it('follows variables to a port that needs a client certificate, and fails where nothing listens', async () => {
    const { cert, key } = makeCertificate('server');
    const tls_server_config = { cert, key, client_ca: cert, client_auth_type: 'RequireAndVerifyClientCert' };
    const env = {
      MIBMETER_WEB_LISTEN_ADDRESS: `127.0.0.1:${await freePort()}`,
      MIBMETER_WEB_CONFIG_FILE: webFileWith({ tls_server_config }),
    };
    const exporter = await start([], env);
    assert.equal(await check(exporter.pid), '0 Healthy: the TLS port answers');
    await exporter.stop();
    assert.match(await check(process.pid, env), /^1 Unhealthy: connect ECONNREFUSED/);
  });
});
