import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { packagePath } from '../../src/common/package.ts';
import { DEMO_ALERTS, DEMO_SUMMARIES, eventually, scrapeDemo } from '../dashboards/demo.ts';
import { routerJob, startRouter } from '../dashboards/router.ts';
import { filesIn, metricsIn, RULES } from '../dashboards/support.ts';
import { startExporter } from '../support/exporter.ts';
import { PROMETHEUS_VERSIONS, promtoolPath } from '../support/prometheus.ts';

describe('the alerts', () => {
  for (const version of PROMETHEUS_VERSIONS) {
    const promtool = (...args: string[]) =>
      promisify(execFile)(promtoolPath(version), args, { cwd: packagePath('deploy/prometheus') });

    it(`pass the checks of promtool ${version}, and their own tests`, async () => {
      await promtool('check', 'config', '--lint-fatal', 'prometheus.yml');
      await promtool('test', 'rules', ...filesIn('deploy/prometheus', '.test.yml').keys());
    }).timeout(180_000);
  }
});

describe('the alerts, on the demo and a router, on Prometheus 2 and 3', function () {
  this.timeout(90_000);
  let demo;
  let router;
  let servers;
  before(async () => {
    demo = await startExporter({ command: 'demo' });
    router = await startRouter();
    servers = await scrapeDemo(demo, [routerJob(demo.url, router.address)]);
  });
  after(() => Promise.all([servers?.stop(), demo?.stop(), router?.close()]));

  const expectSeries = (query: string) =>
    servers.onEach((prometheus) =>
      eventually(async () => assert.notDeepEqual(await prometheus.query(query), [], query)),
    );

  it('name only metrics that the demo has', async () => {
    const metrics = new Set(RULES.flatMap(({ expr }) => metricsIn(expr)));
    for (const known of ['up', 'snmp_fault', 'snmp_traps_total']) assert.ok(metrics.has(known), known);
    // Only an exporter that pushes has this one. The tests of pushed devices cover it.
    metrics.delete('mibmeter_otlp_targets');
    // Nor has the demo lost its memory.
    metrics.delete('snmp_fault:fired');
    // The demo has no list of targets either. The tests of lists cover these.
    for (const name of ['last_read_successful', 'problems']) metrics.delete(`mibmeter_target_list_${name}`);
    // Nor an outage, which test/corpus/outage.test.ts has.
    for (const name of metrics) if (/unreachable|:down$/.test(name)) metrics.delete(name);
    for (const metric of metrics) await expectSeries(metric);
  });

  it('raise one alert for each fault, and no others', () =>
    servers.onEach((prometheus) =>
      eventually(async () => {
        // Errors take some time to add up.
        const raised = await prometheus.query('ALERTS{alertname!~".*Errors|SnmpTrapReceived"}');
        assert.notDeepEqual(await prometheus.query('ALERTS{alertname="SnmpTrapReceived"}'), []);
        assert.deepEqual(
          raised.map(({ metric }) => `${metric.alertname} ${metric.instance}`).sort(),
          DEMO_ALERTS,
        );
        const { data } = await (await fetch(`${prometheus.url}/api/v1/alerts`)).json();
        const summaries = data.alerts.map(({ annotations }) => annotations.summary);
        for (const summary of DEMO_SUMMARIES) assert.ok(summaries.includes(summary), summaries.join('\n'));
      }),
    ));
});
