import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { endlessTable, silence } from '../support/faults.ts';
import { eventually, IF, lab, switchValues } from '../support/lab.ts';

describe('the service', () => {
  const config = { modules: { mine: { walk: ['ifInOctets'] } } };
  const suite = lab({ config });
  const keep = cleanUpAfterEach();
  const own = async (name, labels?) => (await suite.exporter.get('/metrics')).metrics.value(name, labels);

  it('is healthy and ready, and knows no other path', async () => {
    const statuses = [];
    for (const path of ['/-/healthy', '/-/ready', '/-/reload', '/nowhere']) {
      statuses.push((await suite.exporter.get(path)).status);
    }
    assert.deepEqual(statuses, [200, 200, 405, 404]);
  });

  it('takes a path in any case, with a closing slash, or as a whole URL', async () => {
    const { port } = new URL(suite.exporter.url);
    const statusOf = (path: string, method = 'GET') =>
      new Promise((resolve, reject) =>
        request({ host: '127.0.0.1', port, path, method }, (response) =>
          resolve(response.resume().statusCode),
        )
          .on('error', reject)
          .end(),
      );
    for (const path of ['/Metrics', '/metrics/', '/-/ready/?a=b', `${suite.exporter.url}/-/ready`])
      assert.equal(await statusOf(path), 200, path);
    assert.equal(await statusOf('/-/ready', 'HEAD'), 200);
    assert.equal(await statusOf('/-/ready', 'POST'), 404);
    assert.equal(await statusOf('/metrics/more'), 404);
  });

  it("has snmp_exporter's own metrics", async () => {
    const before = await own('snmp_packets_total');
    const device = await suite.device();
    await device.scrape({ module: 'system' });
    assert.equal(await own('snmp_packets_total'), before + device.stats.received);
    assert.equal(await own('snmp_collection_duration_seconds_count', { module: 'system' }), 1);
    assert.equal(await own('snmp_exporter_build_info'), 1);
    assert.ok((await own('process_resident_memory_bytes')) > 1e7);
  });

  it('says in one line that its port is in use', async () => {
    const { status, stderr } = await runCli([`--web.listen-address=${new URL(suite.exporter.url).host}`]);
    assert.equal(status, 1);
    assert.match(stderr, /^Cannot listen on 127\.0\.0\.1:\d+: the port is in use.*--web\.listen-address\n$/);
  });

  it('listens on several addresses, moves /metrics and logs JSON', async () => {
    const args = ['--web.listen-address=127.0.0.1:0', '--web.telemetry-path=/own', '--log.format=json'];
    const exporter = await keep(startExporter({ args }));
    await eventually(() => exporter.output().split('Listening').length === 3);
    for (const line of exporter.output().trim().split('\n')) {
      assert.match(await (await fetch(`${JSON.parse(line).url}/own`)).text(), /^snmp_packets_total 0$/m);
    }
    assert.equal((await exporter.get('/metrics')).status, 404);
  });

  it('finishes a scrape in flight on SIGTERM', async () => {
    const exporter = await keep(startExporter());
    const device = await suite.device(switchValues(), { delayMillis: 100 });
    const scrape = exporter.scrape(device.address);
    await eventually(() => device.stats.requests > 0);
    await exporter.stop();
    assert.equal((await scrape).metrics.value('snmp_scrape_success'), 1);
    assert.equal(exporter.exitCode(), 0);
  });

  it('lists targets on /sd, and scrapes them by name', async () => {
    const { address } = await suite.device();
    const target = {
      name: 'core-1',
      address,
      auth: 'public_v1',
      modules: ['system'],
      labels: { site: 'lab' },
    };
    const exporter = await keep(startExporter({ config: { targets: [target] } }));
    const [{ targets, labels }] = JSON.parse((await exporter.get('/sd')).text);
    assert.deepEqual([targets, labels.__param_target, labels.site], [['core-1'], 'core-1', 'lab']);
    assert.equal((await exporter.scrape('core-1')).metrics.value('sysName', { sysName: 'lab-switch' }), 1);
  });

  describe('a reload', () => {
    afterEach(() => {
      suite.exporter.writeConfig(config);
      return suite.exporter.reload();
    });

    it('by SIGHUP takes the new config, while a scrape in flight keeps the old', async () => {
      const device = await suite.device(switchValues(), { delayMillis: 400 });
      const scrape = device.metrics({ module: 'mine' });
      await eventually(() => device.stats.requests > 0);
      suite.exporter.writeConfig({ modules: { other: { walk: ['ifIndex'] } } });
      process.kill(suite.exporter.pid, 'SIGHUP');
      await eventually(async () => (await suite.exporter.get('/config')).text.includes('other:'));
      assert.equal((await scrape).all('ifInOctets').length, 2);
      assert.equal((await device.scrape({ module: 'mine' })).status, 400);
    });

    it('of a bad config keeps the old one, and shows in /metrics', async () => {
      suite.exporter.writeConfig('modules:\n  mine:\n    walk: [ifInOctetz]\n');
      const { status, text } = await suite.exporter.reload();
      assert.equal(status, 500);
      assert.match(text, /config\.yml:3.*ifInOctets/);
      assert.equal(await own('mibmeter_config_last_reload_successful'), 0);
      assert.equal((await (await suite.device()).metrics({ module: 'mine' })).all('ifInOctets').length, 2);
      suite.exporter.writeConfig(config);
      await suite.exporter.reload();
      assert.equal(await own('mibmeter_config_last_reload_successful'), 1);
    });

    it('reads secrets and MIBs again', async () => {
      const mib = (name) => `LAB-MIB DEFINITIONS ::= BEGIN
        ${name} OBJECT-TYPE SYNTAX Gauge ACCESS read-only STATUS mandatory ::= { iso 3 6 1 4 1 32473 1 } END`;
      const folder = folderWith({ secret: 'old\n', 'mibs/lab': mib('labBefore') });
      const exporter = await keep(
        startExporter({
          folder,
          config: {
            auths: { public_v2: { community_file: 'secret' } },
            modules: { lab: { walk: ['LAB-MIB'] } },
          },
          args: [`--mibs.dir=${join(folder, 'mibs')}`],
        }),
      );
      const values = { '1.3.6.1.4.1.32473.1.0': { type: 'gauge32', value: 7 } };
      const { address } = await suite.device(values, { community: 'new' });
      writeFileSync(join(folder, 'secret'), 'new\n');
      writeFileSync(join(folder, 'mibs/lab'), mib('labAfter'));
      await exporter.reload();
      assert.deepEqual((await exporter.scrape(address, { module: 'lab' })).metrics.device, { labAfter: 7 });
    });
  });

  describe('allowed targets', () => {
    const auths = { open: { community: 'sesame' }, public_v2: { community: 'public' } };
    const limited = { community: 'sesame', allow_targets: ['127.0.0.2'] };

    it("refuse a target outside the flag's rules before anything is sent, by name too", async () => {
      const exporter = await keep(
        startExporter({ config: { auths }, args: ['--snmp.allow-target=127.0.0.2/31'] }),
      );
      const device = await suite.device();
      for (const host of ['127.0.0.1', 'localhost', '[::ffff:127.0.0.1]']) {
        assert.equal((await exporter.scrape(`${host}:${device.port}`)).status, 403, host);
      }
      assert.equal((await exporter.scrape(device.address, { debug: 'true' })).status, 403);
      assert.equal(device.stats.received, 0);
      assert.doesNotMatch(exporter.output(), /Any caller/);
    });

    it('hold each auth to its own list, and warn of one that has none', async () => {
      const near = { ...limited, allow_targets: ['127.0.0.0/31'] };
      const exporter = await keep(startExporter({ config: { auths: { ...auths, limited, near } } }));
      const device = await suite.device(switchValues(), { community: 'sesame' });
      assert.equal((await exporter.scrape(device.address, { auth: 'limited' })).status, 403);
      assert.equal(device.stats.received, 0);
      assert.equal((await exporter.scrape(device.address, { auth: 'near' })).status, 200);
      assert.match(exporter.output(), /level=warn msg="Any caller.* auths=open\n/);
    });
  });

  describe('limits', () => {
    it('end a scrape at --snmp.max-values', async () => {
      const exporter = await keep(startExporter({ args: ['--snmp.max-values=500'] }));
      const device = await suite.device(switchValues(), { hooks: [endlessTable(IF.ifSpeed)] });
      const { metrics } = await exporter.scrape(device.address);
      assert.equal(metrics.value('snmp_scrape_success'), 0);
      assert.ok(metrics.value('snmp_scrape_pdus_returned') <= 500);
    });

    it('refuse scrapes beyond --snmp.max-scrapes, but let a live device past dead ones', async () => {
      const exporter = await keep(startExporter({ args: ['--snmp.max-scrapes=2'] }));
      const live = await suite.device();
      await exporter.scrape(live.address);
      const dead = await Promise.all([1, 2, 3].map(() => suite.device({}, { hooks: [silence()] })));
      const waiting = dead.slice(0, 2).map(({ address }) => exporter.scrape(address, { timeout: 2 }));
      await eventually(() => dead[0].stats.received > 0 && dead[1].stats.received > 0);
      const refused = await exporter.scrape(dead[2].address);
      assert.deepEqual([refused.status, dead[2].stats.received], [503, 0]);
      assert.match(refused.text, /--snmp\.max-scrapes/);
      assert.equal((await exporter.scrape(live.address)).status, 200);
      assert.deepEqual((await Promise.all(waiting)).map(({ status }) => status).sort(), [500, 503]);
    });
  });
});
