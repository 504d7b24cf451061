/** The steps of docs/recipes.md. NetBox and LibreNMS are stood in for by servers that answer as they do. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { cleanUpAfterEach, folderWith, startExporter } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { currentPeer } from '../support/programs.ts';
import { startAlertmanager, startPrometheus } from '../support/prometheus.ts';
import { startListServer } from '../targets/list-server.ts';

const read = (path) => readFileSync(packagePath(path), 'utf8');
const blockOf = (title) =>
  new RegExp(`## ${title}\n.*?\`\`\`\\w+\n(.*?)\`\`\``, 's').exec(read('docs/recipes.md'))[1];

/** Runs a recipe's commands against `url` in place of the server that they name. */
function follow(title, url, cwd = folderWith()) {
  const script = blockOf(title).replace(/https?:\/\/[\w.:]+/g, new URL(url).origin);
  const PATH = `${dirname(currentPeer('prometheus-alertmanager'))}:${process.env.PATH}`;
  return promisify(execFile)('bash', ['-eo', 'pipefail', '-c', script], { cwd, env: { PATH, TOKEN: 'abc' } });
}

describe('the recipes', () => {
  const keep = cleanUpAfterEach();
  const labelsOn = async (exporter) =>
    JSON.parse((await exporter.get('/sd')).text).map(({ labels }) => labels);

  it('take targets from NetBox', async () => {
    const { address } = await keep(startAgent({ values: switchValues() }));
    const labels = {
      __meta_netbox_primary_ip: address,
      __meta_netbox_site_slug: 'north',
      __meta_netbox_status: 'active',
    };
    const netbox = await keep(startListServer('Bearer nbt_a.b', [{ targets: ['Core 1'], labels }]));
    const config = blockOf('Targets from NetBox').replace(/https:\/\/[\w.]+/, new URL(netbox.url).origin);
    const exporter = await keep(
      startExporter({ config, folder: folderWith({ 'netbox-token': 'nbt_a.b\n' }) }),
    );
    assert.deepEqual(
      (await labelsOn(exporter)).map(({ instance, site }) => [instance, site]),
      [['Core 1', 'north']],
    );
    assert.equal((await exporter.scrape('Core 1')).metrics.value('ifInOctets', { ifName: 'eth2' }), 2000);
  });

  it('take devices from LibreNMS', async () => {
    const devices = [
      { hostname: '127.0.0.1', os: 'ios', location: 'Hall "B", row 2', community: 'secret' },
      { hostname: '127.0.0.2', os: 'ping', location: null },
      { hostname: '::1', os: 'linux', location: null },
    ];
    const librenms = await keep(startListServer(undefined, { status: 'ok', devices }));
    const folder = folderWith();
    await follow('Coming from LibreNMS', librenms.url, folder);
    const exporter = await keep(
      startExporter({ folder, config: { target_lists: [{ file: 'devices.csv' }] } }),
    );
    assert.deepEqual(
      (await labelsOn(exporter)).map(({ instance, location }) => [instance, location]),
      [
        ['127.0.0.1', 'Hall "B", row 2'],
        ['::1', undefined],
      ],
    );
  });

  it('give one notification from a pair, also with one exporter down, and none during maintenance', async () => {
    const dead = await keep(startAgent({ hooks: [{ request: () => 'drop' }] }));
    const live = await keep(startAgent({ values: switchValues() }));
    const targets = [
      { name: 'core-1', address: dead.address },
      { name: 'core-2', address: live.address },
    ];
    const { templates, ...routes } = parse(read('deploy/alertmanager/alertmanager.yml'));
    const alertmanager = await keep(startAlertmanager(routes));
    const rules = folderWith({
      'alerts.yml': read('deploy/prometheus/alerts.yml').replace(/ for: \w+/g, ' for: 0s'),
    });
    const startReplica = async (replica) => {
      const exporter = await keep(startExporter({ config: { targets } }));
      const shipped = read('deploy/prometheus/prometheus.yml').replaceAll(
        'localhost:9116',
        new URL(exporter.url).host,
      );
      const { global } = parse(blockOf('A redundant pair').replace(': a ', `: ${replica} `));
      const config = {
        global: { ...global, scrape_interval: '2s', evaluation_interval: '1s' },
        scrape_configs: parse(shipped).scrape_configs,
        rule_files: [join(rules, 'alerts.yml')],
        alerting: { alertmanagers: [{ static_configs: [{ targets: [new URL(alertmanager.url).host] }] }] },
      };
      await keep(startPrometheus(config));
      return exporter;
    };
    const [a] = await Promise.all(['a', 'b'].map(startReplica));
    const downAlerts = async (query) => {
      const groups = await (
        await fetch(`${alertmanager.url}/api/v2/alerts/groups?filter=alertname=SnmpDeviceDown&${query}`)
      ).json();
      return groups
        .map(
          ({ labels, alerts }) => `${labels.instance}: ${alerts.map(({ labels }) => labels.replica).sort()}`,
        )
        .sort()
        .join('; ');
    };
    const sent = () => downAlerts('inhibited=false&silenced=false');

    await alertmanager.waitUntil(async () => (await sent()) === 'core-1: a,b', 40_000);
    await a.stop();
    await alertmanager.waitUntil(
      async () => (await downAlerts('')).includes('core-2: a') && (await sent()) === 'core-1: b',
    );
    await follow('Planned maintenance', alertmanager.url);
    assert.equal(await sent(), '');
  });
});
