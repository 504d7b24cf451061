import assert from 'node:assert/strict';
import { State } from '../../deploy/grafana/source/device-state.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { text } from '../../src/simulator/values.ts';
import { eventually, scrapeDemo } from '../dashboards/demo.ts';
import { ask, checkPanels } from '../dashboards/panels.ts';
import { routerJob, startRouter } from '../dashboards/router.ts';
import { DASHBOARDS, interpolate, metricsIn, panelsOf, queryOf, WINDOWS } from '../dashboards/support.ts';
import { startExporter } from '../support/exporter.ts';
import { freePort } from '../support/programs.ts';
import { snmpJob } from '../support/prometheus.ts';

const SYS_DESCR = '1.3.6.1.2.1.1.1.0';
const EVERYTHING = { ...WINDOWS, job: '.*', instance: '.+', interface: '.*' };

describe('the dashboards, on Prometheus 2 and 3, which scrape the demo', function () {
  this.timeout(120_000);
  let demo;
  let essential;
  let sidecars = [];
  let servers;
  let switchAddress;
  let silentAddress;
  let quirky;
  let router;
  const hostOf = ({ url }) => new URL(url).host;

  before(async () => {
    demo = await startExporter({ command: 'demo' });
    essential = await startExporter({ command: 'demo', args: ['--interfaces.detail=essential'] });
    const listed = JSON.parse((await demo.get('/sd')).text);
    switchAddress = listed.find(({ targets }) => targets[0] === 'core-switch').labels.__meta_mibmeter_address;
    silentAddress = `127.0.0.1:${await freePort()}`;
    const addresses = [switchAddress, silentAddress];
    sidecars = await Promise.all(
      addresses.map((address) => startExporter({ args: [`--target=${address}`] })),
    );
    quirky = await startAgent({ values: new Map([[SYS_DESCR, text('Ends in a NUL\0')]]) });
    router = await startRouter();
    servers = await scrapeDemo(demo, [
      routerJob(demo.url, router.address),
      {
        ...snmpJob(
          essential.url,
          listed.flatMap(({ targets }) => targets),
        ),
        job_name: 'essential',
        scrape_interval: '12s',
      },
      {
        ...snmpJob(essential.url, [router.address], { module: ['health'] }),
        job_name: 'essential-router',
        static_configs: [{ targets: [router.address], labels: { job: 'essential' } }],
      },
      { ...snmpJob(demo.url, [quirky.address], { module: ['system'] }), job_name: 'quirky' },
      { ...snmpJob(demo.url, addresses, { module: ['auto'], auth: ['public_v2'] }), job_name: 'readme' },
      // The last target stands for another program of the same job, which is down.
      { job_name: 'pods', static_configs: [{ targets: [...sidecars.map(hostOf), silentAddress] }] },
    ]);
  });
  after(() =>
    Promise.all([
      quirky?.close(),
      router?.close(),
      ...[servers, demo, essential, ...sidecars].map((program) => program?.stop()),
    ]),
  );

  function checkDashboard(name: string, job: string, without: string[] = []) {
    it(`${name}: has data in every variable, panel, legend and column, for the job ${job}`, () =>
      servers.onEach(({ url }) => checkPanels(url, name, job, without)));
  }

  for (const name of Object.keys(DASHBOARDS)) checkDashboard(name, name === 'exporter' ? 'mibmeter' : 'snmp');
  for (const job of ['readme', 'pods']) {
    checkDashboard('interfaces', job);
    checkDashboard('fleet', job);
  }
  for (const [name, dashboard] of Object.entries(DASHBOARDS)) {
    const needMore = panelsOf(dashboard).filter(({ description }) => description?.includes('detail: full'));
    if (name !== 'exporter')
      checkDashboard(
        name,
        'essential',
        needMore.map(({ title }) => title),
      );
  }
  checkDashboard('exporter', 'pods', ['Traps by sender', 'Traps received', 'Traps dropped']);

  const eventuallyOnEach = (check) => servers.onEach((prometheus) => eventually(() => check(prometheus)));

  /** A query's result, as each series' value under the values of these labels. */
  async function resultOf(prometheus, query: string, variables: object, ...labels: string[]) {
    const result = await prometheus.query(interpolate(query, { ...EVERYTHING, ...variables }));
    const keyOf = (metric) => labels.flatMap((label) => metric[label] ?? []).join(' | ');
    return Object.fromEntries(result.map(({ metric, value }) => [keyOf(metric), Number(value[1])]));
  }

  it('names only metrics that are exported, in every branch of a query', () =>
    eventuallyOnEach(async (prometheus) => {
      const targets = Object.values(DASHBOARDS)
        .flatMap(panelsOf)
        .flatMap((panel) => panel.targets);
      const named = new Set(targets.flatMap(({ expr }) => metricsIn(expr)));
      assert.ok(named.has('ifInOctets'));
      // The test that draws the dashboards has an outage.
      named.delete('mibmeter_target_unreachable');
      const present = await resultOf(
        prometheus,
        'group by (__name__) ({job=~"snmp|mibmeter|quirky"})',
        {},
        '__name__',
      );
      assert.deepEqual(
        [...named].filter((name) => !(name in present)),
        [],
      );
    }));

  it('tells a complete device from a silent one, behind /snmp and behind a sidecar', () =>
    eventuallyOnEach(async (prometheus) => {
      const query = queryOf('fleet', 'Devices', 'Scrape');
      assert.deepEqual(await resultOf(prometheus, query, { job: ['readme', 'pods'] }, 'instance'), {
        [switchAddress]: State.well,
        [silentAddress]: State.down,
        [hostOf(sidecars[0])]: State.well,
        [hostOf(sidecars[1])]: State.down,
      });
    }));

  it('counts the anomalies of a device that has some', () =>
    eventuallyOnEach(async (prometheus) => {
      const query = queryOf('fleet', 'Modules', 'Anomalies');
      assert.deepEqual(await resultOf(prometheus, query, { job: ['quirky'] }, 'module'), { system: 1 });
    }));

  for (const job of ['snmp', 'essential'])
    it(`names the neighbour of each port that has one, for the job ${job}`, () =>
      eventuallyOnEach(async (prometheus) => {
        const query = queryOf('device', 'Interfaces', 'Neighbour');
        const found = await resultOf(
          prometheus,
          query,
          { job: [job], instance: 'core-switch' },
          'ifIndex',
          'neighbor_name',
        );
        for (const pair of ['3 | access-stack', '4 | file-server']) assert.ok(pair in found, pair);
      }));

  it("keeps the graphs of 2,000 switches of 50 ports under Prometheus's limit of 50 million samples", () =>
    eventuallyOnEach(async ({ url, query }) => {
      // Until then, some steps have no rate.
      const [{ value }] = await query('count(rate(ifHCInOctets{job="snmp"}[30s] offset 15s))');
      assert.equal(value[1], (await query('count(ifHCInOctets{job="snmp"})'))[0].value[1]);
      const devices = (await query('up{job="snmp"}')).length;
      const graphs = ['fleet', 'interfaces', 'network'].flatMap((name) => panelsOf(DASHBOARDS[name]));
      for (const { title, targets, maxDataPoints = 1000 } of graphs.filter(
        ({ type }) => type === 'timeseries',
      )) {
        // Grafana rounds the step, which can add half as many again.
        const [end, step] = [Date.now() / 1000, `${Math.round(15_000 / (1.5 * maxDataPoints))}ms`];
        const variables = { ...EVERYTHING, job: 'snmp', __range: '15s', __interval: step };
        const span = { start: String(end - 15), end: String(end), step, stats: 'all' };
        const { stats } = await ask(url, 'query_range', {
          query: interpolate(targets[0].expr, variables),
          ...span,
        });
        const growth = /\b(if|dot3)[A-Z]\w+\{/.test(targets[0].expr) ? 100_000 / value[1] : 2000 / devices;
        assert.ok(stats.samples.peakSamples * growth < 50e6, `${title}: ${stats.samples.peakSamples}`);
      }
    }));

  it("lists the demo's faults, and no others", () =>
    eventuallyOnEach(async (prometheus) => {
      const variables = { job: ['snmp'] };
      const faults = await resultOf(
        prometheus,
        queryOf('fleet', 'Faults'),
        variables,
        'instance',
        'fault',
        'part',
      );
      // The gateway's errors hover about the threshold.
      const steady = Object.entries(faults).filter(([fault]) => !/^upps-gateway \| link_errors/.test(fault));
      assert.deepEqual(Object.fromEntries(steady), {
        'access-stack | fan_failed | Fan 2': 2,
        'backup-nas | disk_failed | Disk 3': 2,
        'synoptics-ethernet | fan_failed | Chassis fan': 2,
        'core-switch | bgp_session_down | 203.0.113.1': 1,
        'router | temperature_warning | xe-0/0/1': 1,
        'router | optical_power_out_of_range | xe-0/0/1': 1,
        'core-switch | link_errors | eth5': 1,
        'dock-switch | poe_budget_high | PoE supply 1': 1,
        'edge-firewall | ha_out_of_sync | Member firewall-b': 1,
        'edge-firewall | vpn_tunnel_down | branch-south': 1,
        'load-balancer | pool_member_down | 192.0.2.83:8443 in shop': 1,
        'warehouse-switch | port_error_disabled | Gi2/0/6': 1,
        'warehouse-switch | stack_ring_broken | Ring': 1,
        'wifi-controller | access_point_down | meeting-room': 1,
        'file-server | disk_almost_full | /srv': 1,
        'synoptics-ethernet | hub_port_errors | Port 3.2': 1,
        'synoptics-ethernet | port_partitioned | Port 2.4': 1,
        'system-5000 | power_supply_failed | Supply 2': 2,
        'system-5000 | hub_port_errors | Port 2.3': 1,
        'system-5000 | port_partitioned | Port 2.4': 1,
        'upps-gateway | fddi_ring_wrapped | FDDI adapter': 1,
        'wan-router | power_supply_failed | PSU 2': 1,
        'wan-router | temperature_warning | Outlet': 1,
        'wan-router | optical_power_out_of_range | Te0/2 Receive Power Sensor': 1,
        'warehouse-ups | ups_on_battery | UPS': 2,
        'workshop-hub | hub_port_errors | Port 1.3': 1,
        'workshop-hub | port_partitioned | Port 1.4': 1,
      });
    }));
});
