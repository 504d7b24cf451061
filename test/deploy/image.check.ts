/** Run by .ci/check-image, which builds the image first. */
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { counter32, oid } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { findProgram, freePort, startProgram } from '../support/programs.ts';

const IN_OCTETS = '1.3.6.1.2.1.2.2.1.10.1';

const buildah = (...args: string[]) => execFileSync('buildah', args, { encoding: 'utf8' }).trim();
const readJson = (path: string) => JSON.parse(readFileSync(packagePath(path), 'utf8'));

function lastDescendantOf(pid: number): number {
  const { stdout } = spawnSync('pgrep', ['--parent', `${pid}`], { encoding: 'utf8' });
  return stdout ? lastDescendantOf(Number.parseInt(stdout, 10)) : pid;
}

describe('the image', () => {
  const keep = cleanUpAfterEach();
  let container, config;

  before(() => {
    container = buildah('from', '--pull-never', 'mibmeter');
    config = JSON.parse(buildah('inspect', '--type=image', 'mibmeter')).Docker.config;
  });

  /** As `docker run`, on the host's network. `mounts` gives the host's path for each path in the container. */
  async function run({ args = [], mounts = {}, init = [] }) {
    const address = `127.0.0.1:${await freePort()}`;
    const volumes = Object.entries(mounts).map(([inside, outside]) => `--volume=${outside}:${inside}`);
    const command = [...init, ...config.Entrypoint, ...args, `--web.listen-address=${address}`];
    const program = startProgram('buildah', ['run', ...volumes, container, '--', ...command]);
    await program.waitUntil(() => program.output().includes('Listening'));
    // buildah turns a signal into a SIGKILL for the first process, so the exporter is signalled directly.
    async function stop() {
      if (program.exitCode() !== null) return;
      process.kill(lastDescendantOf(program.pid), 'SIGTERM');
      await assert.rejects(
        program.waitUntil(() => false),
        /ended/,
      );
      assert.equal(program.exitCode(), 0, program.output());
    }
    await keep({ stop });
    return { stop, get: async (path) => (await fetch(`http://${address}${path}`)).text() };
  }

  function mountable(files = {}) {
    const folder = folderWith(files);
    chmodSync(folder, 0o755);
    return folder;
  }

  it('holds what the package ships, and production dependencies only', () => {
    const isThere = (path) => existsSync(join(home, path));
    const home = join(buildah('mount', container), 'opt/mibmeter');
    for (const entry of readJson('package.json').files)
      assert.equal(isThere(entry.replace(/^!/, '')), !entry.startsWith('!'), entry);
    const { packages } = readJson('package-lock.json');
    assert.ok(isThere('node_modules/net-snmp'));
    assert.deepEqual(
      Object.keys(packages).filter((path) => packages[path].dev && isThere(path)),
      [],
    );
  });

  it('serves a device as a sidecar, as its own user, on the volume that it comes with', async () => {
    const agent = await keep(startAgent({ values: { ...switchValues(1), [IN_OCTETS]: counter32(1234) } }));
    const sidecar = await run({ args: [`--target=${agent.address}`] });
    const metrics = await sidecar.get('/metrics');
    assert.match(metrics, /^ifInOctets\{.*\} 1234$/m);
    assert.match(metrics, /^mibmeter_storage_healthy 1$/m);
    assert.match(buildah('run', container, '--', 'sh', '-c', 'id -u; node --version'), /^65532\nv24\./);
  });

  it('knows vendors by the bundled profiles', async () => {
    const agent = await keep(startAgent({ values: { '1.3.6.1.2.1.1.2.0': oid('1.3.6.1.4.1.8072.3.2.10') } }));
    const metrics = await (await run({})).get(`/snmp?module=health&target=${agent.address}`);
    assert.match(metrics, /^snmp_device_info\{.*vendor="Net-SNMP"/m);
  });

  it('reads a mounted config, and keeps a wrap in the volume across a restart', async () => {
    let octets = 2 ** 32 - 100;
    const agent = await keep(startAgent({ values: { [IN_OCTETS]: () => counter32(octets) } }));
    const mounts = {
      '/etc/mibmeter': mountable({ 'modules.yml': 'modules: { mounted: { walk: [ifInOctets] } }' }),
    };
    const path = `/snmp?module=mounted&target=${agent.address}`;

    const first = await run({ mounts });
    await first.get(path);
    octets = 50;
    await first.get(path);
    await first.stop();
    assert.equal(
      buildah('run', container, '--', 'sh', '-c', 'stat -c %u /var/lib/mibmeter/*.state | sort -u'),
      '65532',
    );
    assert.match(await (await run({ mounts })).get(path), /^ifInOctets\{.*\} 4294967346$/m);
  });

  it("reads an snmp.yml that is mounted where snmp_exporter's image has it, or in the working folder", async () => {
    const agent = await keep(startAgent({ community: 'theirs', values: { [IN_OCTETS]: counter32(7) } }));
    const folder = mountable({ 'snmp.yml': 'auths: { moved: { community: theirs } }' });
    for (const mounts of [{ '/etc/snmp_exporter': folder }, { '/etc/mibmeter': folder }]) {
      const exporter = await run({ mounts });
      assert.match(await exporter.get(`/snmp?auth=moved&target=${agent.address}`), /^ifInOctets\{.*\} 7$/m);
      await exporter.stop();
    }
  });

  it('runs the demo under an init program, and finds it healthy on the port of its flag', async () => {
    const mounts = { '/sbin/docker-init': findProgram('tini-static', 'tini') };
    const demo = await run({ args: ['demo'], mounts, init: ['/sbin/docker-init', '-s', '--'] });
    const [{ targets }] = JSON.parse(await demo.get('/sd'));
    assert.match(await demo.get(`/snmp?target=${targets[0]}`), /^snmp_scrape_success\{.*\} 1$/m);
    assert.equal(buildah('run', container, '--', ...config.Healthcheck.Test.slice(1)), 'Healthy: HTTP 200');
  });
});
