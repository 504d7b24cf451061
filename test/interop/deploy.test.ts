/** The Prometheus settings of the compose file and of docs/tls.md, on a real Prometheus. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { LOOPBACK, makeCertificate, san } from '../server/tls/certificates.ts';
import { cleanUpAfterEach, folderWith, startExporter } from '../support/exporter.ts';
import { startPrometheus } from '../support/prometheus.ts';

const read = (path) => readFileSync(packagePath(path), 'utf8');

async function startGuardedExporter() {
  const [webConfig, job] = [...read('docs/tls.md').matchAll(/```yaml\n(.*?)```/gs)].map(([, block]) => block);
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

describe('Prometheus', () => {
  const keep = cleanUpAfterEach();

  it('scrapes the demo as in the compose file, and an exporter behind TLS and basic auth', async () => {
    const demo = await keep(startExporter({ command: 'demo' }));
    const guarded = await keep(startGuardedExporter());
    const compose = parse(
      read('deploy/compose/prometheus.yml').replaceAll('mibmeter:9116', new URL(demo.url).host),
    );
    const prometheus = await keep(
      startPrometheus({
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
      }),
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
