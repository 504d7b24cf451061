/** Prometheus and its companions on loopback, each with a config of its own. */
import { join } from 'node:path';
import { folderWith } from './exporter.ts';
import { currentPeer, findProgram, freePort, startProgram } from './programs.ts';

/** For `for (const version of PROMETHEUS_VERSIONS) describe(...)`. 2 is the installed one, and 3 the current. */
export const PROMETHEUS_VERSIONS = [2, 3] as const;
export type PrometheusVersion = (typeof PROMETHEUS_VERSIONS)[number];

export function promtoolPath(version: PrometheusVersion): string {
  return version === 2 ? findProgram('promtool', 'prometheus') : currentPeer('promtool');
}

/** `config` is prometheus.yml as an object. Scrapes are a second apart unless it says otherwise. */
export async function startPrometheus(config: object, version: PrometheusVersion = 2) {
  const global = { scrape_interval: '1s', scrape_timeout: '1s', evaluation_interval: '1s' };
  const folder = folderWith({ 'prometheus.yml': JSON.stringify({ global, ...config }) });
  const path = version === 2 ? findProgram('prometheus') : currentPeer('prometheus');
  const server = await startListening(path, '/-/ready', [
    `--config.file=${join(folder, 'prometheus.yml')}`,
    `--storage.tsdb.path=${join(folder, 'data')}`,
  ]);
  return { ...server, query: queryAt(server.url) };
}

/** `config` is the scrape config, as for Prometheus. Its queries see a sample about a second after the scrape. */
export async function startVictoriaMetrics(config: object) {
  const global = { scrape_interval: '1s', scrape_timeout: '1s' };
  const folder = folderWith({ 'scrape.yml': JSON.stringify({ global, ...config }) });
  const args = [
    `-promscrape.config=${join(folder, 'scrape.yml')}`,
    `-storageDataPath=${join(folder, 'data')}`,
    '-search.latencyOffset=1ms',
    '-search.disableCache',
  ];
  const server = await startListening(currentPeer('victoria-metrics'), '/health', args, '-httpListenAddr');
  return { ...server, query: queryAt(server.url) };
}

/** It evaluates every second on that VictoriaMetrics, and writes its results there. */
export function startVmalert(ruleFile: string, storeUrl: string) {
  const args = [
    `-rule=${ruleFile}`,
    `-datasource.url=${storeUrl}`,
    `-remoteWrite.url=${storeUrl}`,
    ...[
      '-notifier.blackhole',
      '-evaluationInterval=1s',
      '-rule.evalDelay=0s',
      '-remoteWrite.flushInterval=1s',
    ],
  ];
  return startListening(
    join(currentPeer('victoria-metrics'), '../vmalert'),
    '/health',
    args,
    '-httpListenAddr',
  );
}

/** `config` is alertmanager.yml as an object. */
export function startAlertmanager(config: object) {
  const folder = folderWith({ 'alertmanager.yml': JSON.stringify(config) });
  const path = currentPeer('prometheus-alertmanager');
  // Debian's build reads its templates from a fixed path, so it gets a mount namespace that has them there.
  const script = 'mount --bind "$0" /usr/share/prometheus && exec "$@"';
  const templates = join(path, '../../share/prometheus');
  return startListening(findProgram('unshare', 'util-linux'), '/-/ready', [
    ...['--map-root-user', '--mount', 'sh', '-c', script, templates, path],
    `--config.file=${join(folder, 'alertmanager.yml')}`,
    `--storage.path=${join(folder, 'data')}`,
    '--cluster.listen-address=',
  ]);
}

/** The installed release is 0.21, and the current one 0.30.1 or later. */
export function startSnmpExporter(configFile: string, release: 'installed' | 'current' = 'installed') {
  const path = (release === 'current' ? currentPeer : findProgram)('prometheus-snmp-exporter');
  return startListening(path, '/metrics', [`--config.file=${configFile}`, '--log.level=error']);
}

/** A scrape job that asks the exporter at `url` for each device. */
export function snmpJob(url: string, targets: string[], params: Record<string, string[]> = {}) {
  return {
    job_name: 'snmp',
    metrics_path: '/snmp',
    params,
    static_configs: [{ targets }],
    relabel_configs: [
      { source_labels: ['__address__'], target_label: '__param_target' },
      { source_labels: ['__param_target'], target_label: 'instance' },
      { target_label: '__address__', replacement: new URL(url).host },
    ],
  };
}

/** Gives the result of an instant query: `{ metric, value }` each, or `{ metric, values }` for a range. */
function queryAt(url: string) {
  return async (query: string) => {
    const response = await fetch(`${url}/api/v1/query`, {
      method: 'POST',
      body: new URLSearchParams({ query }),
    });
    const { data, error } = await response.json();
    if (error) throw new Error(`${query}: ${error}`);
    return data.result;
  };
}

async function startListening(
  path: string,
  readyPath: string,
  args: string[],
  addressFlag = '--web.listen-address',
) {
  const address = `127.0.0.1:${await freePort()}`;
  const program = startProgram(path, [...args, `${addressFlag}=${address}`]);
  const url = `http://${address}`;
  await program.waitUntil(async () => (await fetch(url + readyPath)).ok);
  return { ...program, url };
}
