/** The alerts on a first install: every recorded device is scraped once, and Prometheus 2 and 3 evaluate the rules on that. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { startAgent } from '../../src/simulator/agent.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import { metricsIn, RULES } from '../dashboards/support.ts';
import { cleanUpAfterEach, folderWith, startExporter } from '../support/exporter.ts';
import { PROMETHEUS_VERSIONS, type PrometheusVersion, startPrometheus } from '../support/prometheus.ts';
import { recordingsFolder } from './devices.ts';

/** How many alerts each device raises. The judgement that its owner would want them is model-labelled. */
const WANTED = {
  SnmpBatteryFailed: { cyberpower_cp1000pfclcd: 1, poweralert_2: 1 },
  // On bypass, so its load is not protected.
  SnmpComponentDegraded: { 'generex-ups_cs141': 1 },
  SnmpComponentFailed: { 'ibm-imm_x3550m3': 1, 'junos_mx5t-isis': 1 },
  // A fire system's fault contact, an open door, and a wet cable.
  SnmpDeviceAlarm: { apc_emu: 1, apc_smx750i: 1, 'hwg-wld_600415': 1 },
  // One disk of 450 GiB, which is mounted in five places.
  SnmpDiskAlmostFull: { procera: 1 },
  SnmpFanFailed: { timos_7705: 1 },
  // 14 A on its input, which the PDU itself reports as over its warning limit.
  SnmpNearlyOverloaded: { eatonpdu_2: 1 },
  SnmpOpticalPowerOutOfRange: { aos7: 1, iosxr_asr9001: 1, 'ocnos_s9510-28dc-b': 4 },
  // Each runs on one supply, so these are warnings.
  SnmpPowerSupplyFailed: {
    aos7: 1,
    'arris-apex': 1,
    'fiberhome-switch': 1,
    'fs-ruijie_s3410': 1,
    hirschmann: 1,
    ios_ie2000: 1,
    'iosxe_c8500-20x6c': 3,
    routeros_crs317: 1,
    'sophos-xg_xgs2100': 1,
  },
};

const READ_BY_RULES = new Set(['snmp_device_info', ...RULES.flatMap(({ expr }) => metricsIn(expr))]);

describe('the alerts on the recorded devices', function () {
  this.timeout(900_000);
  const keep = cleanUpAfterEach();

  /** The lines of every device's scrape that the rules read, with the recording's name as `instance`, and the page's faults. */
  async function scrapeAll() {
    const exporter = await keep(startExporter());
    // A name with @ is a further SNMP context of a device, and no device of its own.
    const files = readdirSync(recordingsFolder()).filter((file) => !file.includes('@'));
    const waiting = files.entries();
    const scrapes = [];
    const names = new Map<string, string>();
    async function work() {
      for (const [at, file] of waiting) {
        // An address each, so that nothing learned about one device is applied to the next.
        const host = `127.3.${Math.floor(at / 250)}.${(at % 250) + 1}`;
        const agent = await startAgent({
          values: readRecording(join(recordingsFolder(), file)).values,
          host,
        });
        const { metrics } = await exporter.scrape(agent.address, { module: 'auto', timeout: 120 });
        await agent.close();
        names.set(agent.address, file.replace('.snmprec', ''));
        const instance = `instance="${names.get(agent.address)}"`;
        const lines = metrics.samples
          .filter(({ name }) => READ_BY_RULES.has(name))
          .map(({ name, key, value }) => `${name}{${instance},${key.slice(name.length + 1, -1)}} ${value}\n`);
        scrapes.push(lines.join(''));
      }
    }
    await Promise.all([work(), work(), work()]);
    const faults: string[] = [];
    for (let page = 1; page <= Math.ceil(files.length / 100); page++) {
      for (const device of JSON.parse((await exporter.get(`/api/targets?page=${page}`)).text).devices)
        faults.push(...device.faults.map(({ severity }) => `${names.get(device.name)} ${severity}`));
    }
    return { scrapes, faultsOnPage: faults.filter((fault) => !fault.endsWith('note')) };
  }

  it('are only those that their owners would want, and those that the page shows', async () => {
    const { scrapes, faultsOnPage } = await scrapeAll();
    assert.ok(scrapes.length > 1600);
    const server = createServer((_, response) =>
      response.setHeader('Content-Type', 'text/plain; version=0.0.4').end(scrapes.join('')),
    );
    await once((await keep(server)).listen(0, '127.0.0.1'), 'listening');
    const rules = [
      ...RULES.map(({ for: _, ...rule }) => rule),
      { record: 'evaluated', expr: 'count(snmp_device_info)' },
    ];
    const folder = folderWith({ 'rules.yml': JSON.stringify({ groups: [{ name: 'all', rules }] }) });
    async function checkOn(version: PrometheusVersion) {
      const prometheus = await keep(
        startPrometheus(
          {
            global: { scrape_interval: '15s', scrape_timeout: '15s', evaluation_interval: '5s' },
            rule_files: [join(folder, 'rules.yml')],
            scrape_configs: [
              {
                job_name: 'snmp',
                honor_labels: true,
                static_configs: [{ targets: [`127.0.0.1:${server.address().port}`] }],
              },
            ],
          },
          version,
        ),
      );
      // The first evaluation that sees any data may have begun before it came.
      await prometheus.waitUntil(
        async () => (await prometheus.query('count_over_time(evaluated[5m]) > 1')).length,
        180_000,
      );
      assert.doesNotMatch(prometheus.output(), /Evaluating rule failed/);

      const raised = {};
      for (const { metric, value } of await prometheus.query('count by (alertname, instance) (ALERTS)')) {
        raised[metric.alertname] = { ...raised[metric.alertname], [metric.instance]: Number(value[1]) };
      }
      assert.deepEqual(raised, WANTED);
      const alerts = await prometheus.query('ALERTS');
      assert.deepEqual(
        faultsOnPage.sort(),
        alerts.map(({ metric }) => `${metric.instance} ${metric.severity}`).sort(),
      );
      assert.deepEqual(
        await prometheus.query('ALERTS{alertname="SnmpPowerSupplyFailed", severity="critical"}'),
        [],
      );
    }
    await Promise.all(PROMETHEUS_VERSIONS.map(checkOn));
  });
});
