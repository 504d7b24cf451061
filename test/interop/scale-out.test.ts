/** Three replicas behind the Prometheus job of docs/deploy.md, which also push their --shard by OTLP. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { isInShard } from '../../src/common/shard.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { counter32, timeTicks } from '../../src/simulator/values.ts';
import { startExporter } from '../support/exporter.ts';
import { PROMETHEUS_VERSIONS, startPrometheus } from '../support/prometheus.ts';

const TURN = 2 ** 32;
const REPLICAS = [0, 1, 2];
const VICTIM = 1;
const WAIT_MILLIS = 60_000;

/** Each replica asks under its own user name, so that a device can tell who polls it. */
async function startDevice(number) {
  const perSecond = 1_000_000 + 100_000 * number;
  // Each port's traffic starts just below a wrap, when the test says.
  const ports = [1, 2].map(() => ({ startedAt: undefined, served: new Set() }));
  const octets = (port) => () => {
    const seconds = port.startedAt === undefined ? 0 : (Date.now() - port.startedAt) / 1000;
    const total = TURN - 1000 + Math.floor(seconds * perSecond);
    port.served.add(total);
    return counter32(total % TURN);
  };
  const agent = await startAgent({
    users: REPLICAS.map((index) => ({ username: `replica-${index}` })),
    history: 10_000,
    values: {
      '1.3.6.1.2.1.1.3.0': (millis) => timeTicks(Math.floor(millis / 10)),
      '1.3.6.1.2.1.2.2.1.10.1': octets(ports[0]),
      '1.3.6.1.2.1.2.2.1.10.2': octets(ports[1]),
    },
  });
  const pollers = () => [...new Set(agent.requests.map(({ securityName }) => securityName))];
  const labels = number < 20 ? { site: `site-${number % 5}` } : {};
  return { name: `switch-${number}`, labels, perSecond, ports, agent, pollers };
}

/** The documented job, with its cluster's names led to loopback. */
function documentedJob(exporters) {
  const page = readFileSync(packagePath('docs/deploy.md'), 'utf8');
  const [job] = parse(/```yaml\n(# prometheus\.yml.*?)```/s.exec(page)[1]).scrape_configs;
  const toLoopback = exporters.map(({ url }, index) => ({
    source_labels: ['__address__'],
    regex: `mibmeter-${index}\\.mibmeter:9116`,
    target_label: '__address__',
    replacement: new URL(url).host,
  }));
  const onlyLoopback = { source_labels: ['__address__'], regex: '127\\.0\\.0\\.1:\\d+', action: 'keep' };
  return {
    ...job,
    scrape_interval: '2s',
    scrape_timeout: '1s',
    http_sd_configs: [{ url: `${exporters[0].url}/sd`, refresh_interval: '1s' }],
    relabel_configs: [...job.relabel_configs, ...toLoopback, onlyLoopback],
  };
}

describe('scaling out, with Prometheus 2 and 3 scraping side by side', function () {
  this.timeout(4 * WAIT_MILLIS);
  const collector = createServer((request, response) => request.resume().on('end', () => response.end()));
  let devices = [];
  let exporters = [];
  const servers = [];

  function startReplica(index, earlier = undefined) {
    const targets = devices.map(({ name, labels, agent }) => ({
      name,
      labels,
      address: agent.address,
      auth: 'own',
      modules: ['octets'],
      interval: '2s',
    }));
    return startExporter({
      config: {
        auths: { own: { version: 3, username: `replica-${index}` } },
        modules: { octets: { walk: ['ifInOctets'] } },
        targets,
      },
      args: [`--shard=${index}/${REPLICAS.length}`, '--shard.by=site'],
      env: { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}` },
      ...(earlier && { folder: earlier.folder, port: Number(new URL(earlier.url).port) }),
    });
  }

  async function waitForSeries(query, count) {
    for (const prometheus of servers)
      await prometheus
        .waitUntil(async () => (await prometheus.query(query)).length === count, WAIT_MILLIS)
        .catch((cause) => assert.fail(new Error(`${query} never had ${count} series`, { cause })));
  }
  const waitForSamples = (port) => {
    const fresh = `timestamp(ifInOctets{ifIndex="${port}"}) > ${Date.now() / 1000}`;
    return waitForSeries(`changes((${fresh})[1m:1s]) >= 2`, 30);
  };
  function homeOf(name) {
    const key = devices.find((device) => device.name === name).labels.site ?? name;
    return REPLICAS.find((index) => isInShard(key, { index, count: REPLICAS.length }));
  }
  const assertOnePollerEach = () =>
    assert.deepEqual(
      devices.map(({ pollers }) => pollers()),
      devices.map(({ name }) => [`replica-${homeOf(name)}`]),
    );

  before(async () => {
    await once(collector.listen(0, '127.0.0.1'), 'listening');
    devices = await Promise.all(Array.from({ length: 30 }, (_, number) => startDevice(number)));
    exporters = await Promise.all(REPLICAS.map((index) => startReplica(index)));
  });

  after(async () => {
    await Promise.all([...servers, ...exporters].map((program) => program.stop()));
    await Promise.all(devices.map(({ agent }) => agent.close()));
    collector.close().closeAllConnections();
  });

  it('has each device pushed by exactly one replica', async () => {
    await exporters[0].waitUntil(() => devices.every(({ pollers }) => pollers().length > 0));
    assertOnePollerEach();
  });

  it("has Prometheus's hashmod choose the replica that --shard does", async () => {
    const config = { scrape_configs: [documentedJob(exporters)] };
    for (const version of PROMETHEUS_VERSIONS) servers.push(await startPrometheus(config, version));
    await waitForSeries('ifInOctets', 60);
    for (const prometheus of servers) {
      const { data } = await (await fetch(`${prometheus.url}/api/v1/targets`)).json();
      assert.equal(data.activeTargets.length, 30);
      for (const { labels, scrapeUrl } of data.activeTargets) {
        assert.equal(new URL(scrapeUrl).origin, exporters[homeOf(labels.instance)].url);
      }
    }
    assert.equal(new Set(devices.map(({ name }) => homeOf(name))).size, REPLICAS.length);
    assertOnePollerEach();
  });

  it('keeps rates right when a replica is killed and restarted', async () => {
    const startTraffic = (port) => {
      for (const { ports } of devices) ports[port - 1].startedAt = Date.now();
    };
    // Port 1 wraps before the kill, and port 2 while the replica is down.
    startTraffic(1);
    await waitForSamples(1);
    process.kill(exporters[VICTIM].pid, 'SIGKILL');
    await exporters[VICTIM].stop();
    startTraffic(2);
    const orphans = devices.map(({ name }) => name).filter((name) => homeOf(name) === VICTIM);
    await waitForSeries(`up{instance=~"${orphans.join('|')}"} == 0`, orphans.length);
    exporters[VICTIM] = await startReplica(VICTIM, exporters[VICTIM]);
    await waitForSamples(2);
    for (const prometheus of servers) await assertTrueCounters(prometheus);
    assertOnePollerEach();
  });

  async function assertTrueCounters(prometheus) {
    const deviceOf = ({ instance }) => devices.find(({ name }) => name === instance);
    const histories = await prometheus.query('ifInOctets[10m]');
    assert.equal(histories.length, 60);
    for (const { metric, values } of histories) {
      const { served } = deviceOf(metric).ports[metric.ifIndex - 1];
      const untrue = values.filter(([, value]) => !served.has(Number(value)));
      assert.ok(values.at(-1)[1] > TURN, `${metric.instance} port ${metric.ifIndex} lost its wrap`);
      assert.deepEqual(untrue, [], `${metric.instance} port ${metric.ifIndex}`);
    }
    for (const { metric, values } of histories.filter(({ metric }) => metric.ifIndex === '1')) {
      const times = values.filter(([, value]) => value > TURN).map(([time]) => time);
      const seconds = times.at(-1) - times[0];
      const range = `[${Math.round(seconds * 1000) + 1}ms] @ ${times.at(-1)}`;
      const [{ value }] = await prometheus.query(
        `rate(ifInOctets{instance="${metric.instance}",ifIndex="1"}${range})`,
      );
      // A sample bears the time when its scrape began, which is up to a timeout before the reading.
      const error = value[1] / deviceOf(metric).perSecond - 1;
      assert.ok(Math.abs(error) < 1.5 / seconds, `${metric.instance} is off by ${error} over ${seconds} s`);
    }
  }
});
