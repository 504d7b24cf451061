/**
 * A recorded network loses a switch in its middle, under a real Prometheus and, for pushed devices, vmalert. Its devices
 * are in a line from d8 to d9, and d7 and d9 lie behind d6. Each way to deploy is a job, and all run at once.
 */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isInShard } from '../../src/common/shard.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { DataSet } from '../../src/simulator/data-set.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import { eventually } from '../dashboards/demo.ts';
import { prometheusFile } from '../dashboards/support.ts';
import { folderWith, startExporter } from '../support/exporter.ts';
import { silence } from '../support/faults.ts';
import { startPrometheus, startVictoriaMetrics, startVmalert } from '../support/prometheus.ts';
import { networksFolder } from './devices.ts';

const NAMES = Array.from({ length: 9 }, (_, at) => `d${at + 1}`);
const INTERVAL_SECONDS = 3;
/** As 5 minutes are to scrapes every minute. VictoriaMetrics takes up to 10 s more to find each of two new series. */
const WAITS = { scraped: '15s', pushed: '35s' };
/** One for each of three replicas. */
const SITES = [0, 1, 2].map((index) =>
  [...'abcdefghijklmnop'].find((site) => isInShard(site, { index, count: 3 })),
);

describe("a recorded network's outage", function () {
  this.timeout(240_000);
  const started = [];
  const keep = async (starting) => started[started.push(await starting) - 1];
  after(() => Promise.all(started.map((part) => (part.stop ?? part.close).call(part))));

  it('raises one SnmpDeviceDown, and no other even briefly, however mibmeter is deployed', async () => {
    const data = NAMES.map(
      (name) => new DataSet(readRecording(join(networksFolder(), 'nms17216', `${name}.snmprec`)).values),
    );
    const [first, second, third, namesake] = await Promise.all(
      [1, 2, 3, 4].map(() => Promise.all(data.map((each) => keep(startAgent({ data: each }))))),
    );
    const targetsOf = (agents, site: string, prefix = '') =>
      agents.map(({ address }, at) => ({
        name: prefix + NAMES[at],
        address,
        modules: ['neighbors'],
        labels: { site },
        interval: `${INTERVAL_SECONDS}s`,
      }));
    const own = targetsOf(first, SITES[0]);
    const fleet = [
      ...own,
      ...targetsOf(second, SITES[1], 'second-'),
      ...targetsOf(third, SITES[2], 'third-'),
    ];
    const store = await keep(startVictoriaMetrics({}));
    const push = {
      OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: `${store.url}/opentelemetry/v1/metrics`,
      OTEL_METRIC_EXPORT_INTERVAL: `${1000 * INTERVAL_SECONDS}`,
    };
    const exporters = await Promise.all([
      ...SITES.map(() => keep(startExporter({ config: { targets: fleet } }))),
      keep(startExporter({ config: { targets: own }, env: push })),
      keep(startExporter({ config: { targets: targetsOf(namesake, 'namesake') } })),
    ]);
    const hosts = exporters.map(({ url }) => new URL(url).host);

    /** The devices of one exporter, by their names. */
    const through = (exporter: number, labels = {}, instanceOf = (name: string) => name) =>
      NAMES.map((name) => ({
        targets: [hosts[exporter]],
        labels: { __metrics_path__: '/snmp', __param_target: name, instance: instanceOf(name), ...labels },
      }));
    const jobs = {
      one: through(0),
      renamed: through(0, {}, (name) => `192.0.2.${name.slice(1)}`),
      pair: [...through(0, { replica: 'a' }), ...through(3, { replica: 'b' })],
      sites: [...through(0, { site: 'here' }), ...through(4, { site: 'there' })],
      mibmeter: [{ targets: hosts }],
    };
    const replicas = {
      job_name: 'replicas',
      http_sd_configs: [{ url: `${exporters[0].url}/sd` }],
      relabel_configs: [
        { source_labels: ['site'], action: 'hashmod', modulus: 3, target_label: '__tmp_replica' },
        ...SITES.map((_, index) => ({
          source_labels: ['__tmp_replica'],
          regex: `${index}`,
          target_label: '__address__',
          replacement: hosts[index],
        })),
      ],
    };
    const { rules } = prometheusFile('alerts.yml').groups.find(({ name }) => name === 'snmp-scrapes');
    function ruleFileWith(wait: string) {
      const groups = [
        { name: 'quick', rules: rules.map((rule) => (rule.for ? { ...rule, for: wait } : rule)) },
      ];
      return join(folderWith({ 'alerts.yml': JSON.stringify({ groups }) }), 'alerts.yml');
    }
    const every = `${INTERVAL_SECONDS}s`;
    const [prometheus, vmalert] = await Promise.all([
      keep(
        startPrometheus({
          global: { scrape_interval: every, scrape_timeout: every, evaluation_interval: '1s' },
          rule_files: [ruleFileWith(WAITS.scraped)],
          scrape_configs: [
            replicas,
            ...Object.entries(jobs).map(([job_name, static_configs]) => ({ job_name, static_configs })),
          ],
        }),
      ),
      keep(startVmalert(ruleFileWith(WAITS.pushed), store.url)),
    ]);
    await eventually(async () => {
      assert.equal((await prometheus.query('snmp_topology_info')).length, 9 * 9);
      assert.equal((await prometheus.query('network_link_info{job="replicas"}')).length, 3 * 26);
      assert.equal((await store.query('snmp_topology_info')).length, 9);
    }, 120_000);

    const cut = (agents, numbers: number[]) => {
      for (const [at, agent] of agents.entries()) agent.hooks = numbers.includes(at + 1) ? [silence()] : [];
    };
    cut(first, [6, 7, 9]);
    cut(second, [5, 6, 7, 9]);
    // A whole site, of which d3 has the most neighbours.
    cut(third, [1, 2, 3, 4, 5, 6, 7, 8, 9]);
    // Here d9 is not behind d6, since d7 answers.
    cut(namesake, [6, 9]);

    const textOf = ({ job, instance, replica, site }) =>
      [job, instance, replica ?? (job === 'sites' ? site : [])].flat().join(' ');
    async function firing() {
      const lists = await Promise.all(
        [prometheus, vmalert].map(
          async ({ url }) => (await (await fetch(`${url}/api/v1/alerts`)).json()).data.alerts,
        ),
      );
      return lists
        .flat()
        .filter(({ state, labels }) => state === 'firing' && labels.alertname === 'SnmpDeviceDown')
        .map(
          ({ labels, annotations }) =>
            `${textOf(labels)}: ${/(\d+) more/.exec(annotations.summary)?.[1] ?? 0}`,
        )
        .sort();
    }
    const expected = [
      'one d6: 2',
      'pair d6 a: 2',
      'pair d6 b: 2',
      'renamed 192.0.2.6: 2',
      'replicas d6: 2',
      'replicas second-d5: 3',
      'replicas third-d3: 8',
      'sites d6 here: 2',
      'sites d6 there: 0',
      'sites d9 there: 0',
      'snmp d6: 2',
    ];
    await eventually(async () => assert.deepEqual(await firing(), expected), 90_000);
    await sleep(2000 * INTERVAL_SECONDS);
    assert.deepEqual(await firing(), expected);

    for (const agents of [first, second, third, namesake]) cut(agents, []);
    await eventually(async () => assert.deepEqual(await firing(), []));
    const ever = 'last_over_time(ALERTS{alertname="SnmpDeviceDown", alertstate="firing"}[1h])';
    const fired = [...(await prometheus.query(ever)), ...(await store.query(ever))];
    assert.deepEqual(
      fired.map(({ metric }) => textOf(metric)).sort(),
      expected.map((text) => text.split(':')[0]).sort(),
    );
    assert.doesNotMatch(prometheus.output(), /Evaluating rule failed/);
  });
});
