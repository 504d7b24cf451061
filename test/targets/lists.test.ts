import assert from 'node:assert/strict';
import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startAgent } from '../../src/simulator/agent.ts';
import { startCollector } from '../otlp/collector.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { eventually, switchValues } from '../support/lab.ts';
import { namesOn, startListServer } from './list-server.ts';

const auths = { public_v2: { community: 'public' }, core: { community: 'example' } };
const refresh_interval = '50ms';
const metricOf = async (exporter, name) =>
  (await exporter.get('/metrics')).metrics.value(`mibmeter_target_list_${name}`);

describe('lists of targets', () => {
  const keep = cleanUpAfterEach();
  let device;
  before(async () => {
    device = await startAgent({ values: switchValues(), community: 'example' });
  });
  after(() => device.close());
  const csv = (...names) =>
    `Name;Address;Auth;Site\n${names.map((name) => `${name};${device.address};core;lab\n`).join('')}`;

  it('follow their file, and keep the last good targets, also over a restart', async () => {
    const folder = folderWith({ 'devices.csv': csv('a', 'b') });
    const file = join(folder, 'devices.csv');
    const save = (text) => {
      writeFileSync(`${file}.new`, text);
      renameSync(`${file}.new`, file);
    };
    const config = { auths, target_lists: [{ file: 'devices.csv', modules: ['if_mib'], refresh_interval }] };
    let exporter = await keep(startExporter({ folder, config }));
    assert.deepEqual(JSON.parse((await exporter.get('/sd')).text)[0].labels, {
      __metrics_path__: '/snmp',
      __param_target: 'a',
      __param_module: 'if_mib',
      __param_auth: 'core',
      __meta_mibmeter_address: device.address,
      instance: 'a',
      site: 'lab',
    });
    assert.equal((await exporter.scrape('b')).metrics.value('ifInOctets', { ifName: 'eth2' }), 2000);
    assert.match((await exporter.get('/api/targets?filter=site=lab')).text, /"name":"b"/);

    save(`${csv('b', 'c')}d;10.0.0;core;lab\n`);
    await eventually(async () => String(await namesOn(exporter)) === 'b,c');
    assert.deepEqual([await metricOf(exporter, 'targets'), await metricOf(exporter, 'problems')], [2, 1]);
    await exporter.waitUntil(() => /left out.*line 4: target/.test(exporter.output()));

    save('');
    await eventually(async () => (await metricOf(exporter, 'last_read_successful')) === 0);
    assert.deepEqual(await namesOn(exporter), ['b', 'c']);
    await exporter.stop();
    assert.equal(exporter.output().match(/Cannot read a list/g).length, 1);

    rmSync(file);
    exporter = await keep(startExporter({ folder, config }));
    assert.deepEqual(await namesOn(exporter), ['b', 'c']);
    assert.equal(await metricOf(exporter, 'last_read_successful'), 0);
    save(csv('e'));
    await eventually(async () => String(await namesOn(exporter)) === 'e');
    assert.deepEqual(
      [await metricOf(exporter, 'last_read_successful'), await metricOf(exporter, 'problems')],
      [1, 0],
    );

    exporter.writeConfig({ auths });
    await exporter.reload();
    assert.deepEqual(await namesOn(exporter), []);
    assert.doesNotMatch((await exporter.get('/metrics')).text, /^mibmeter_target_list/m);
    await eventually(() => readdirSync(join(folder, 'mibmeter/target-lists')).length === 0);
  });

  it('are in force when the reload that adds them ends, with the token of the moment', async () => {
    const server = await keep(startListServer('Bearer first', [{ targets: [device.address] }]));
    const folder = folderWith({ token: 'first\n' });
    const exporter = await keep(startExporter({ folder, config: { auths } }));
    const list = { url: server.url, token_file: 'token', auth: 'core', refresh_interval };
    exporter.writeConfig({ auths, target_lists: [list] });
    await exporter.reload();
    assert.equal((await exporter.scrape(device.address)).status, 200);

    Object.assign(server, { authorization: 'Bearer second', groups: [] });
    await exporter.waitUntil(() => /status 403; check `token_file`/.test(exporter.output()));
    assert.deepEqual(await namesOn(exporter), [device.address]);
    writeFileSync(join(folder, 'token'), 'second');
    await eventually(async () => (await namesOn(exporter)).length === 0);
    assert.doesNotMatch(exporter.output() + (await exporter.get('/config')).text, /first|second\b/);
  });

  it('hold up neither a start nor a stop while their server hangs', async () => {
    const server = await keep(startListServer(undefined, [{ targets: [device.address] }]));
    const config = { target_lists: [{ url: server.url }] };
    const first = await keep(startExporter({ config }));
    await first.stop();
    server.hangs = true;
    const second = await keep(startExporter({ config, folder: first.folder }));
    assert.deepEqual(await namesOn(second), [device.address]);
    await second.stop();
    assert.doesNotMatch(second.output(), /Cannot read/);
  });

  it('are pushed, by the shard of their site or else of their name', async () => {
    const collector = await keep(startCollector());
    // By md5sum, the hashes of a and c are odd, and that of e is even.
    const rows = ['a,e', 'e,a', 'x,a', 'c,'].map((row) => `${row},${device.address}`);
    const folder = folderWith({ 'devices.csv': ['name,site,address', ...rows].join('\n') });
    const list = { file: 'devices.csv', auth: 'core', modules: ['system'], interval: '200ms' };
    const args = ['--shard=1/2', '--shard.by=site'];
    const exporter = await keep(
      startExporter({ folder, config: { auths, target_lists: [list] }, args, env: collector.env }),
    );
    await exporter.waitUntil(() => ['e', 'x', 'c'].every((name) => collector.of(name).length >= 2));
    assert.deepEqual(collector.of('a'), []);
    assert.equal(collector.of('x')[0].resource.site, 'a');
    assert.deepEqual(await namesOn(exporter), ['a', 'e', 'x', 'c']);
  });

  it('give their names to commands', async () => {
    const cwd = folderWith({
      'modules.yml': JSON.stringify({ auths, target_lists: [{ file: 'devices.csv' }] }),
      'devices.csv': csv('Core switch'),
    });
    const [scraped, recorded, unlisted] = await Promise.all([
      runCli(['scrape', 'Core switch', '--walk=ifInOctets'], { cwd }),
      runCli(['record', 'Core switch'], { cwd }),
      runCli(['scrape', device.address, '--auth=core'], { cwd }),
    ]);
    assert.match(scraped.stdout, /^ifInOctets\{ifIndex="2".* 2000$/m, scraped.stderr);
    assert.doesNotMatch(scraped.stdout, /sysName/);
    assert.match(recorded.stdout, /lab-switch/);
    assert.match(unlisted.stdout, /^ifInOctets/m);
  });

  it('are read by `check`, which fails on a bad row where a start would not', async () => {
    const cwd = folderWith({
      'modules.yml': JSON.stringify({ auths, target_lists: [{ file: 'a.csv' }, { file: 'b.csv' }] }),
      'a.csv': `${csv('a')}b;${device.address};croe\n`,
    });
    const [checked, dry] = await Promise.all([runCli(['check'], { cwd }), runCli(['--dry-run'], { cwd })]);
    assert.equal(checked.status, 1);
    assert.match(
      checked.stderr,
      /a\.csv: line 3: there is no auth "croe"; did you mean "core"\?\n.*b\.csv: cannot be read \(ENOENT\)/,
    );
    assert.equal(dry.status, 0);
    assert.match(dry.stderr, /line 3/);
    for (const name of ['a', 'b']) writeFileSync(join(cwd, `${name}.csv`), csv(name, `${name}2`));
    assert.match(
      (await runCli(['check'], { cwd })).stdout,
      /targets: 4\)\n.*a\.csv \(targets: 2\)\n.*b\.csv \(targets: 2\)/,
    );
  });
});
