import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { isDeepStrictEqual, promisify } from 'node:util';
import { startCollector } from '../otlp/collector.ts';
import { V3 } from '../snmp/support.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { findProgram } from '../support/programs.ts';
import { PROMETHEUS_VERSIONS, startPrometheus } from '../support/prometheus.ts';
import { hasIpv6Loopback, type Snmpd, startSnmpd } from '../support/snmpd.ts';
import { startAgentsOnOnePort } from '../targets/loopback.ts';
import { systemValues, V3_AUTH } from '../targets/network.ts';
import { LINK_DOWN, trap, withCommunity } from '../traps/wire.ts';

const auths = {
  old: { version: 1 },
  core: { community: 'core' },
  secure: V3_AUTH,
};
const device = (name, options = {}) => ({ values: { ...switchValues(), ...systemValues(name) }, ...options });

describe('one discovery entry', function () {
  this.timeout(180_000);
  const keep = cleanUpAfterEach();

  for (const version of PROMETHEUS_VERSIONS) {
    it(`leads Prometheus ${version} to scrape every device, and up falls when one goes silent`, async () => {
      const { agents, network, port } = await keep(
        startAgentsOnOnePort(
          device('hub', { versions: [1] }),
          device('edge', { versions: [2], community: 'core' }),
          device('spine', { versions: [3], users: [V3] }),
        ),
      );
      const entry = {
        networks: [network],
        port,
        auths: Object.keys(auths),
        name_from: 'sys_name',
        sweep_interval: '2s',
      };
      const config = { auths, discovery: [entry], traps: { auths: ['core'] } };
      const exporter = await keep(startExporter({ config, args: ['--traps.listen-address=127.0.0.1:0'] }));
      const host = new URL(exporter.url).host;
      const devices = {
        job_name: 'snmp',
        scrape_interval: '2s',
        scrape_timeout: '2s',
        http_sd_configs: [{ url: `${exporter.url}/sd`, refresh_interval: '1s' }],
        relabel_configs: [
          { source_labels: ['__meta_mibmeter_sys_object_id'], target_label: 'product' },
          { target_label: '__address__', replacement: host },
        ],
      };
      const own = { job_name: 'mibmeter', static_configs: [{ targets: [host] }] };
      const prometheus = await keep(startPrometheus({ scrape_configs: [devices, own] }, version));
      async function gives(query, expected) {
        let found: object;
        const matches = async () => {
          const series = await prometheus.query(query);
          found = Object.fromEntries(series.map(({ metric, value }) => [metric.instance, Number(value[1])]));
          return isDeepStrictEqual(found, expected);
        };
        await prometheus.waitUntil(matches, 40_000).catch(() => undefined);
        assert.deepEqual(found, expected, `${query} gave ${JSON.stringify(found)}\n${exporter.output()}`);
      }
      await gives('ifInOctets{ifName="eth2",product="1.3.6.1.4.1.32473.1"}', {
        hub: 2000,
        edge: 2000,
        spine: 2000,
      });

      const socket = await keep(createSocket('udp4').bind(0, agents[1].host));
      const [, trapPort] = /Receiving traps\W+address\W+127\.0\.0\.1:(\d+)/.exec(exporter.output());
      socket.send(withCommunity(trap(LINK_DOWN), 'core'), Number(trapPort), '127.0.0.1');
      await gives(
        'up and on (instance) label_replace(snmp_traps_total, "instance", "$1", "target", "(.*)")',
        { edge: 1 },
      );

      agents[1].hooks = [{ request: () => 'drop' }];
      await gives('mibmeter_discovery_addresses_answered', {
        [host]: 2,
      });
      await gives('up{job="snmp"}', { hub: 1, edge: 0, spine: 1 });
    });
  }

  it('has each device pushed by exactly one shard', async () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    const { network, port } = await keep(startAgentsOnOnePort(...names.map((name) => device(name))));
    const config = { discovery: [{ networks: [network], port, name_from: 'sys_name', interval: '2s' }] };
    const collectors = [await keep(startCollector()), await keep(startCollector())];
    const exporters = [];
    for (const [at, { env }] of collectors.entries())
      exporters.push(await keep(startExporter({ config, env, args: [`--shard=${at}/2`] })));
    const pushed = () =>
      collectors.map(({ pushes }) =>
        [...new Set(pushes.map(({ resource }) => resource['service.instance.id']))].filter((id) =>
          names.includes(id),
        ),
      );
    await exporters[0].waitUntil(() => new Set(pushed().flat()).size === names.length, 60_000);
    assert.deepEqual(pushed().flat().sort(), names);
    assert.ok(pushed().every(({ length }) => length > 0));
  });
});

describe("Net-SNMP's snmpd", function () {
  this.timeout(180_000);
  let snmpd: Snmpd;
  before(async () => {
    snmpd = await startSnmpd({ users: [V3], config: ['sysName lab-server'] });
  });
  after(() => snmpd?.stop());

  it('is discovered once on IPv4 and IPv6, with the SNMPv3 auth that works', async () => {
    const config = { auths: { wrong: { ...auths.secure, password: 'not this one' }, secure: auths.secure } };
    const networks = ['127.0.0.1', ...(hasIpv6Loopback ? ['::1'] : [])];
    const args = [
      'discover',
      ...networks,
      `--port=${snmpd.port}`,
      '--auth=wrong',
      '--auth=secure',
      '--format=json',
    ];
    const { stdout } = await runCli(args, { cwd: folderWith({ 'modules.yml': JSON.stringify(config) }) });
    assert.deepEqual(
      JSON.parse(stdout).map((found) => [found.name, found.auth, 1 + found.other_addresses.length]),
      [['lab-server', 'secure', networks.length]],
    );
  });

  it('is explored whole, with the rows that snmpwalk counts', async () => {
    const found = JSON.parse((await runCli(['explore', snmpd.address, '--format=json'])).stdout);
    assert.equal(found.shortfall, null);
    const flags = ['-v2c', '-c', 'public', '-m', '', '-Onq', '-t', '5', snmpd.address, '1.3'];
    const { stdout } = await promisify(execFile)(findProgram('snmpbulkwalk', 'snmp'), flags, {
      maxBuffer: 2 ** 26,
    });
    const oids = [...stdout.matchAll(/^\.(1\.3\.[\d.]+) (?!No more variables)/gm)].map(([, oid]) => oid);
    const listed = [...found.tables, ...found.groups, ...found.unknown_subtrees];
    assert.ok(oids.length > 500);
    assert.deepEqual(
      oids.filter((oid) => !listed.some((item) => `${oid}.`.startsWith(`${item.oid}.`))),
      [],
    );
    for (const [table, column] of [
      ['ifTable', '1.3.6.1.2.1.2.2.1.1.'],
      ['sysORTable', '1.3.6.1.2.1.1.9.1.2.'],
    ]) {
      const { rows } = found.tables.find(({ name }) => name === table);
      assert.equal(rows, oids.filter((oid) => oid.startsWith(column)).length);
    }
  });
});
