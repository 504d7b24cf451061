/** The demo, scraped by Prometheus 2 and 3 with the config that ships. */
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../src/common/package.ts';
import type { Exporter } from '../support/exporter.ts';
import { PROMETHEUS_VERSIONS, startPrometheus } from '../support/prometheus.ts';
import { prometheusFile } from './support.ts';

/** What the demo fleet and the router raise, apart from traps and rates of errors. */
export const DEMO_ALERTS = [
  'SnmpAccessPointDown wifi-controller',
  'SnmpBgpSessionDown core-switch',
  'SnmpDiskAlmostFull file-server',
  'SnmpDiskFailed backup-nas',
  'SnmpFanFailed access-stack',
  'SnmpFanFailed synoptics-ethernet',
  'SnmpFddiRingWrapped upps-gateway',
  'SnmpHaOutOfSync edge-firewall',
  'SnmpOpticalPowerOutOfRange router',
  'SnmpOpticalPowerOutOfRange wan-router',
  'SnmpPoeBudgetHigh dock-switch',
  'SnmpPoolMemberDown load-balancer',
  'SnmpPortErrorDisabled warehouse-switch',
  'SnmpPortPartitioned synoptics-ethernet',
  'SnmpPortPartitioned system-5000',
  'SnmpPortPartitioned workshop-hub',
  'SnmpPowerSupplyFailed system-5000',
  'SnmpPowerSupplyFailed wan-router',
  'SnmpStackRingBroken warehouse-switch',
  'SnmpTemperatureWarning router',
  'SnmpTemperatureWarning wan-router',
  'SnmpUpsOnBattery warehouse-ups',
  'SnmpVpnTunnelDown edge-firewall',
];

/** Some of their sentences, which annotations put together from other series. */
export const DEMO_SUMMARIES = [
  'core-switch: BGP session with 203.0.113.1 is down: hold timer expired',
  'warehouse-ups: On battery (14 min left)',
];

/** Starts a Prometheus of each version. Only the exporter's address and the pace differ from the file. */
export async function scrapeDemo(demo: Exporter, furtherJobs: object[] = []) {
  const shipped = JSON.stringify(prometheusFile('prometheus.yml'));
  const config = JSON.parse(shipped.replaceAll('localhost:9116', new URL(demo.url).host));
  const quick = {
    global: { scrape_interval: '8s', scrape_timeout: '8s', evaluation_interval: '2s' },
    rule_files: config.rule_files.map((name) => packagePath(`deploy/prometheus/${name}`)),
    scrape_configs: [...config.scrape_configs, ...furtherJobs],
  };
  const servers = await Promise.all(PROMETHEUS_VERSIONS.map((version) => startPrometheus(quick, version)));
  return {
    stop: () => Promise.all(servers.map((server) => server.stop())),
    /** Runs a check on all of them at once, and names the version in its error. */
    onEach: (check: (prometheus: (typeof servers)[number]) => Promise<unknown>) =>
      Promise.all(
        servers.map((server, at) =>
          check(server).catch((error) => {
            throw Object.assign(error, {
              message: `Prometheus ${PROMETHEUS_VERSIONS[at]}: ${error.message}`,
            });
          }),
        ),
      ),
  };
}

/** Tries a check again until scrapes have caught up with it. If they never do, its own error is thrown. */
export async function eventually(check: () => Promise<void>, timeoutMillis = 45_000): Promise<void> {
  const deadline = performance.now() + timeoutMillis;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await sleep(500);
    }
  }
}
