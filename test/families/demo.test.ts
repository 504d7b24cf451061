import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { startExporter } from '../support/exporter.ts';
import { goldenOf } from './golden.ts';

const BUNDLED = Object.entries(parse(readFileSync(packagePath('modules.yml'), 'utf8')).modules).flatMap(
  ([name, { profiles }]) =>
    profiles && !['routing', 'inventory', 'neighbors'].includes(profiles) ? [] : name,
);
const EVERYWHERE = ['system', 'health', 'if_mib'];
const MODULES = {
  'core-switch': ['etherlike', 'entity_sensor', 'lldp', 'bgp4', 'routing', 'neighbors'],
  'access-stack': ['ntn_qos', 's5_chassis'],
  'system-5000': ['s5_chassis', 's5_ethernet', 's5_tokenring'],
  'synoptics-ethernet': [
    'synoptics_chassis',
    'synoptics_ethernet',
    'synoptics_ieee8023',
    'synoptics_ethernet_nodes',
    'synoptics_traffic_pages',
    'neighbors',
  ],
  'synoptics-ring': ['synoptics_chassis', 'synoptics_tokenring'],
  'workshop-hub': ['repeater'],
  'upps-gateway': ['sk_upps'],
  'file-server': ['host_resources', 'ucd'],
  'rack-ups': ['ups_mib'],
  'office-printer': ['host_resources', 'printer_mib'],
  'edge-firewall': [],
  'backup-nas': ['host_resources', 'ucd'],
  'wan-router': ['inventory'],
  'warehouse-ups': ['ups_mib'],
};
const WRAPPING = {
  'core-switch': 'ifInOctets',
  'system-5000': 's5EnBStatGoodOctets',
  'synoptics-ethernet': 's3EnetTrafPageBytes',
  'synoptics-ring': 's3TrRingOctetsRxOk',
  'workshop-hub': 'rptrMonitorPortReadableOctets',
  'upps-gateway': 'ifInOctets',
};

describe('the demo fleet', () => {
  let seconds = 0;
  let fleet;
  let exporter;
  const first = {};
  before(async () => {
    fleet = await startFleet(() => seconds);
    exporter = await startExporter({ config: { targets: fleet.targets } });
    // The links come with the second round.
    for (const { name } of [...fleet.targets, ...fleet.targets])
      first[name] = (await exporter.scrape(name)).metrics;
  });
  after(() => Promise.all([exporter?.stop(), fleet?.close()]));

  it('has a device for every bundled module', () => {
    assert.deepEqual(Object.keys(first), Object.keys(MODULES));
    assert.deepEqual(new Set([...EVERYWHERE, ...Object.values(MODULES).flat()]), new Set(BUNDLED));
  });

  for (const [name, modules] of Object.entries(MODULES)) {
    it(`${name} gives its modules whole, and the series of its golden file`, () => {
      const metrics = first[name];
      const outcomes = metrics.all('snmp_scrape_success').map(({ labels, value }) => [labels.module, value]);
      assert.deepEqual(new Map(outcomes), new Map([...EVERYWHERE, ...modules].map((module) => [module, 1])));
      for (const { key, value } of metrics.all('snmp_scrape_anomalies')) assert.equal(value, 0, key);
      const golden = goldenOf(name);
      for (const [key, value] of golden.series) assert.equal(metrics.series.get(key), value, key);
      for (const [metric, type] of golden.types) assert.equal(metrics.types.get(metric), type, metric);
    });
  }

  it('keeps its series, and no counter falls, while some wrap within two minutes', async () => {
    const latest = { ...first };
    for (seconds = 40; seconds <= 120; seconds += 40) {
      for (const name of Object.keys(MODULES)) {
        const { metrics } = await exporter.scrape(name);
        assert.deepEqual(Object.keys(metrics.device), Object.keys(first[name].device));
        for (const { name: metric, key, value } of metrics.samples) {
          if (metrics.types.get(metric) === 'counter') assert.ok(value >= latest[name].series.get(key), key);
        }
        latest[name] = metrics;
      }
    }
    for (const [name, metric] of Object.entries(WRAPPING)) {
      assert.ok(
        latest[name].all(metric).some(({ value }) => value > 2 ** 32),
        `no ${metric} of ${name} has wrapped`,
      );
    }
  });

  it('never has auto choose the tables of stations', async () => {
    const { metrics } = await exporter.scrape('synoptics-ethernet', { module: 'auto' });
    assert.deepEqual(
      metrics.all('snmp_scrape_success').map(({ labels }) => labels.module),
      [
        'system',
        'health',
        'neighbors',
        'if_mib',
        'synoptics_chassis',
        'synoptics_ethernet',
        'synoptics_ieee8023',
      ],
    );
  });
});
