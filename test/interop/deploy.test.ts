/** The Prometheus settings of deploy/ and of docs/security.md, on a real Prometheus. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { LOOPBACK, makeCertificate, san } from '../server/tls/certificates.ts';
import { cleanUpAfterEach, folderWith, startExporter } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { PROMETHEUS_VERSIONS, startPrometheus } from '../support/prometheus.ts';

const read = (path) => readFileSync(packagePath(path), 'utf8');

async function startGuardedExporter() {
  const [webConfig, job] = [...read('docs/security.md').matchAll(/```yaml\n(# .*?)```/gs)].map(
    ([, block]) => block,
  );
  const ca = makeCertificate('ca');
  const server = makeCertificate('server', { issuer: ca, sans: LOOPBACK });
  const client = makeCertificate('client', { issuer: ca, sans: [san.dns('prometheus.example.org')] });
  const folder = folderWith({
    'web.yml': webConfig,
    'ca.crt': ca.cert,
    'server.crt': server.cert,
    'server.key': server.key,
    'prometheus.crt': client.cert,
    'prometheus.key': client.key,
    'mibmeter-password': 'change-me\n',
  });
  const exporter = await startExporter({ args: [`--web.config.file=${join(folder, 'web.yml')}`] });
  const static_configs = [{ targets: [new URL(exporter.url).host] }];
  return { ...exporter, job: { ...parse(job.replaceAll('_file: ', `_file: ${folder}/`)), static_configs } };
}

for (const version of PROMETHEUS_VERSIONS)
  describe(`Prometheus ${version}`, () => {
    const keep = cleanUpAfterEach();

    it("asks for each target's own modules with deploy/prometheus/prometheus.yml, and else for `auto`", async () => {
      const { address } = await keep(startAgent({ values: switchValues() }));
      const exporter = await keep(
        startExporter({ config: { targets: [{ name: 'own', address, modules: ['system'] }] } }),
      );
      const shipped = read('deploy/prometheus/prometheus.yml').replaceAll(
        'localhost:9116',
        new URL(exporter.url).host,
      );
      const [job] = parse(shipped).scrape_configs;
      const static_configs = [{ targets: [address] }, { targets: [address], labels: { instance: 'named' } }];
      const prometheus = await keep(
        startPrometheus({ scrape_configs: [{ ...job, static_configs }] }, version),
      );
      await prometheus.waitUntil(async () => (await prometheus.query('up == 1')).length === 3, 40_000);
      const { data } = await (await fetch(`${prometheus.url}/api/v1/targets`)).json();
      const asked = data.activeTargets.map(({ labels, scrapeUrl }) => [
        labels.instance,
        new URL(scrapeUrl).searchParams.getAll('module'),
      ]);
      assert.deepEqual(Object.fromEntries(asked), { own: ['system'], [address]: ['auto'], named: ['auto'] });
      assert.deepEqual(await prometheus.query('ifInOctets{instance="own"}'), []);
    });

    it('scrapes the demo as in the compose file, and an exporter behind TLS and basic auth', async () => {
      const demo = await keep(startExporter({ command: 'demo' }));
      const guarded = await keep(startGuardedExporter());
      const compose = parse(
        read('deploy/compose/prometheus.yml').replaceAll('mibmeter:9116', new URL(demo.url).host),
      );
      const prometheus = await keep(
        startPrometheus(
          {
            global: { scrape_interval: '2s' },
            scrape_configs: [
              ...compose.scrape_configs,
              { ...guarded.job, job_name: 'guarded' },
              { ...guarded.job, job_name: 'no-password', basic_auth: undefined },
              {
                ...guarded.job,
                job_name: 'no-certificate',
                tls_config: { ca_file: guarded.job.tls_config.ca_file },
              },
            ],
          },
          version,
        ),
      );
      const devices = JSON.parse((await demo.get('/sd')).text).length;
      const expected = { snmp: devices, mibmeter: 1, guarded: 1, 'no-password': 0, 'no-certificate': 0 };
      let seen;
      await prometheus
        .waitUntil(async () => {
          const jobs = await prometheus.query('sum by (job) (max_over_time(up[5m]))');
          seen = Object.fromEntries(jobs.map(({ metric, value }) => [metric.job, Number(value[1])]));
          return isDeepStrictEqual(seen, expected);
        }, 60_000)
        .catch(() => undefined);
      assert.deepEqual(seen, expected);
    }).timeout(120_000);
  });
