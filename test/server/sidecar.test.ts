import assert from 'node:assert/strict';
import { join } from 'node:path';
import { startAgent } from '../../src/simulator/agent.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { silence } from '../support/faults.ts';
import { switchValues } from '../support/lab.ts';

describe('sidecar mode', () => {
  const keep = cleanUpAfterEach();

  it('serves the device beside its own metrics, and stays 200 when the device is down', async () => {
    const device = await keep(startAgent({ values: switchValues() }));
    const args = [`--target=${device.address}`, '--module=if_mib', '--auth=public_v1'];
    const exporter = await keep(startExporter({ args }));
    const up = (await exporter.get('/metrics')).metrics;
    assert.equal(up.value('ifInOctets', { ifName: 'eth2' }), 2000);
    assert.equal(up.value('snmp_packets_total'), device.stats.received);
    device.hooks = [silence()];
    const headers = { 'X-Prometheus-Scrape-Timeout-Seconds': '0.3' };
    const down = (await exporter.get('/metrics', { headers })).metrics;
    assert.equal(down.value('snmp_scrape_success', { module: 'if_mib' }), 0);
    assert.deepEqual(down.all('ifInOctets'), []);
  });

  it('takes SNMPv3 credentials from variables and files, and sends them to no other target', async () => {
    const user = {
      username: 'monitor',
      auth: { protocol: 'SHA', password: 'maplesyrup' },
      priv: { protocol: 'AES256', password: 'blueberries' },
    };
    const device = await keep(startAgent({ values: switchValues(), users: [user], versions: [3] }));
    const other = await keep(startAgent({ values: switchValues(), users: [user], history: 100 }));
    const env = {
      MIBMETER_TARGET: device.address,
      MIBMETER_SNMP_USERNAME: 'monitor',
      MIBMETER_SNMP_AUTH_PROTOCOL: 'SHA',
      MIBMETER_SNMP_PASSWORD: 'maplesyrup',
      MIBMETER_SNMP_PRIV_PROTOCOL: 'AES256',
      MIBMETER_SNMP_PRIV_PASSWORD_FILE: join(folderWith({ priv: 'blueberries\n' }), 'priv'),
    };
    const exporter = await keep(startExporter({ env }));
    const { metrics } = await exporter.get('/metrics');
    assert.equal(metrics.value('ifInOctets', { ifName: 'eth1' }), 1000);
    assert.equal(metrics.value('sysName', { sysName: 'lab-switch' }), 1);
    await exporter.scrape(other.address);
    assert.deepEqual([...new Set(other.requests.map(({ securityName }) => securityName))], ['public']);
    assert.doesNotMatch((await exporter.get('/config')).text + exporter.output(), /maplesyrup|blueberries/);
  });

  it('refuses an unknown module, and its flags without a target', async () => {
    const unknown = await runCli(['--target=127.0.0.1:1', '--module=if_mob', '--dry-run']);
    assert.match(unknown.stderr, /--module.*if_mob.*if_mib/);
    const aimless = await runCli(['--module=if_mib', '--dry-run']);
    assert.match(aimless.stderr, /need a --target/);
    assert.deepEqual([unknown.status, aimless.status], [1, 1]);
  });
});
