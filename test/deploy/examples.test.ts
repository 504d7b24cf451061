/** The flags and config in deploy/, given to the real program. */
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { counter32, integer, text } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { endlessTable } from '../support/faults.ts';
import { IF, switchValues } from '../support/lab.ts';

const read = (path) => readFileSync(packagePath(`deploy/${path}`), 'utf8');

/** Lays out the volumes of a manifest's mibmeter container in a folder, and gives its arguments. */
function containerOf(file) {
  const objects = parseAllDocuments(read(`kubernetes/${file}`)).map((document) => document.toJS());
  const { spec } = objects.at(-1);
  const { containers, volumes } = spec.template.spec;
  const { args, volumeMounts, resources } = containers.find(({ name }) => name === 'mibmeter');
  const root = folderWith();
  const moved = (given) => given.replaceAll('/etc/', `${root}/etc/`);
  for (const { name, secret, configMap } of volumes) {
    const data = objects.find(
      ({ kind, metadata }) => kind === 'ConfigMap' && metadata.name === configMap?.name,
    )?.data;
    const folder = root + volumeMounts.find((mount) => mount.name === name).mountPath;
    mkdirSync(folder, { recursive: true });
    for (const [key, content] of Object.entries(secret ? { community: 's3cret\n' } : (data ?? {}))) {
      writeFileSync(join(folder, key), moved(content));
    }
  }
  return { replicas: spec.replicas, args: args.map(moved), memory: resources.limits.memory };
}

describe('the examples in deploy/', () => {
  const keep = cleanUpAfterEach();

  it('the sidecar serves its device from zero, with the community from the Secret', async () => {
    const values = {
      '1.3.6.1.2.1.2.1.0': integer(1),
      '1.3.6.1.2.1.2.2.1.1.1': integer(1),
      '1.3.6.1.2.1.2.2.1.10.1': counter32(500),
    };
    const agent = await keep(startAgent({ community: 's3cret', values }));
    const args = containerOf('sidecar.yml').args.map((arg) => arg.replace('127.0.0.1:161', agent.address));
    const exporter = await keep(startExporter({ args }));
    assert.match((await exporter.get('/metrics')).text, /^ifInOctets\{.*\} 0$/m);
  });

  for (const [name, column, value, ...flags] of [
    ['counters', IF.ifInOctets, counter32],
    ['states', '1.3.6.1.2.1.15.3.1.2', () => integer(6), '--interfaces.detail=full'],
    ['peers', '1.3.6.1.2.1.15.3.1.2', () => integer(6)],
    [
      'long addresses',
      IF.ifPhysAddress,
      (row) => text(`${row}`.padEnd(1200, 'x')),
      '--interfaces.detail=full',
    ],
  ]) {
    it(`the sidecar stays within its memory limit on an endless column of ${name}`, async function () {
      if (process.platform !== 'linux') this.skip();
      const hooks = [endlessTable(column, value)];
      const agent = await keep(startAgent({ community: 's3cret', values: switchValues(), hooks }));
      const { args, memory } = containerOf('sidecar.yml');
      const own = args.map((arg) => arg.replace('127.0.0.1:161', agent.address));
      const exporter = await keep(startExporter({ args: [...own, ...flags] }));
      // The second scrape meets what the first has left behind.
      for (let scrapes = 0; scrapes < 2; scrapes++) {
        const { text: metrics } = await exporter.get('/metrics');
        assert.ok(/^snmp_scrape_anomalies\{kind="value_limit"/m.test(metrics));
      }
      assert.match(exporter.output(), /limit of \d+ bytes.*--snmp\.max-bytes/);
      const peakKib = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${exporter.pid}/status`, 'utf8'))[1]);
      assert.ok(peakKib / 1024 < Number.parseInt(memory, 10), `${peakKib} KiB, of ${memory}`);
    });
  }

  it('the sidecar has no readiness probe, and warns that a crash still makes the pod unready', () => {
    const manifest = read('kubernetes/sidecar.yml');
    assert.doesNotMatch(manifest, /readinessProbe/);
    assert.match(manifest, /pod is unready[^.]*crash/);
  });

  it("the StatefulSet's config loads, with a shard for each replica", async () => {
    const { args, replicas } = containerOf('statefulset.yml');
    assert.ok(args.includes(`--shard=$(POD_INDEX)/${replicas}`));
    const { stdout, stderr } = await runCli([
      'check',
      ...args.map((arg) => arg.replace('$(POD_INDEX)', '2')),
    ]);
    assert.match(stdout, /^OK: .*targets: 2/, stderr);
  });

  it('every file that the compose file mounts is there', () => {
    const { services } = parse(read('compose/compose.yml'));
    const sources = Object.values(services).flatMap(({ volumes = [] }) =>
      volumes.map((mount) => mount.split(':')[0]),
    );
    assert.ok(sources.includes('../grafana'));
    assert.deepEqual(
      sources.filter((source) => !existsSync(packagePath(`deploy/compose/${source}`))),
      [],
    );
  });

  it("the systemd unit's flags are known", async () => {
    const args = /^ExecStart=mibmeter (.*)/m.exec(read('systemd/mibmeter.service'))[1].split(' ');
    const { stdout, stderr } = await runCli([...args, '--dry-run']);
    assert.match(stdout, /^OK/, stderr);
  });
});
