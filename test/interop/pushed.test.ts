/** The dashboards and alerts on a VictoriaMetrics with its default settings, to which the demo fleet is pushed. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { integer } from '../../src/simulator/values.ts';
import { DEMO_ALERTS, DEMO_SUMMARIES, eventually } from '../dashboards/demo.ts';
import { checkPanels } from '../dashboards/panels.ts';
import { startRouter } from '../dashboards/router.ts';
import { DASHBOARDS, prometheusFile, RULES } from '../dashboards/support.ts';
import { folderWith, startExporter } from '../support/exporter.ts';
import { freePort } from '../support/programs.ts';
import { startVictoriaMetrics, startVmalert } from '../support/prometheus.ts';

describe('devices that are pushed to VictoriaMetrics', function () {
  this.timeout(180_000);
  let fleet;
  let router;
  let store;
  let pusher;
  let vmalert;

  before(async () => {
    [fleet, router, store] = await Promise.all([startFleet(), startRouter(), startVictoriaMetrics({})]);
    const targets = [...fleet.targets, { name: 'router', address: router.address, modules: ['auto'] }];
    const trapsAddress = `127.0.0.1:${await freePort()}`;
    pusher = await startExporter({
      config: {
        targets: targets.map((target) => ({ ...target, interval: '5s' })),
        traps: { auths: ['public_v2'] },
      },
      args: [`--traps.listen-address=${trapsAddress}`],
      env: {
        OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: `${store.url}/opentelemetry/v1/metrics`,
        OTEL_METRIC_EXPORT_INTERVAL: '2000',
      },
    });
    fleet.sendTraps(trapsAddress, 1000);

    const folder = folderWith({ 'alerts.yml': JSON.stringify(prometheusFile('alerts.yml')) });
    vmalert = await startVmalert(join(folder, 'alerts.yml'), store.url);
    for (const working of [
      'ha_in_sync',
      'vpn_tunnel_up',
      'stack_ring_redundant',
      'wireless_ap_up',
      'lb_member_up',
    ])
      await eventually(async () => assert.notDeepEqual(await store.query(working), []));
    fleet.startFailures();
  });
  after(async () => {
    await Promise.all([pusher?.stop(), vmalert?.stop()]);
    await Promise.all([store?.stop(), fleet?.close(), router?.close()]);
  });

  /** The alerts that are pending or firing. */
  async function raised() {
    const { data } = await (await fetch(`${vmalert.url}/api/v1/alerts`)).json();
    return data.alerts.map(({ name, labels }) => `${name} ${labels.instance}`).sort();
  }

  for (const name of Object.keys(DASHBOARDS)) {
    it(`give data to every variable, panel, legend and column of ${name}`, () =>
      checkPanels(store.url, name, name === 'exporter' ? 'mibmeter' : 'snmp'));
  }

  it('raise the alerts that they raise when scraped', () =>
    eventually(async () => {
      // These depend on when a trap came, on rates over 15 minutes, and on how busy the first polls were.
      const steady = (await raised()).filter(
        (alert) => !/^(SnmpTrapReceived|SnmpScrapePartial|\w+Errors) /.test(alert),
      );
      assert.deepEqual(steady, DEMO_ALERTS);
      const { data } = await (await fetch(`${vmalert.url}/api/v1/alerts`)).json();
      const summaries = data.alerts.map(({ annotations }) => annotations.summary);
      for (const summary of DEMO_SUMMARIES) assert.ok(summaries.includes(summary), summaries.join('\n'));
    }));

  it('end an alert as soon as its fault ends, though no pushed series goes stale', async () => {
    router.set('1.3.6.1.4.1.2636.3.60.1.1.1.1.8.1', integer(40));
    await eventually(async () => assert.ok(!(await raised()).includes('SnmpTemperatureWarning router')));
  });

  it('raise an alert when one of them dies', async () => {
    await router.close();
    router = undefined;
    await eventually(async () => {
      const down = (await raised()).filter((alert) => alert.startsWith('SnmpDeviceDown'));
      assert.deepEqual(down, ['SnmpDeviceDown router']);
    });
  });

  it('raise an alert when the pusher stops', async () => {
    const { expr } = RULES.find(({ alert }) => alert === 'MibmeterPushStopped');
    assert.deepEqual(await store.query(expr), []);
    await pusher.stop();
    const body = new URLSearchParams({ query: expr, time: String(Math.round(Date.now() / 1000) + 360) });
    const { data } = await (await fetch(`${store.url}/api/v1/query`, { method: 'POST', body })).json();
    assert.deepEqual(
      data.result.map(({ metric, value }) => [metric, value[1]]),
      [[{ job: 'mibmeter' }, '1']],
    );
  });
});
