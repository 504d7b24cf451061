import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { CABLES, MEMBERS, OUTAGE } from '../../src/simulator/demo/campus.ts';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { startExporter } from '../support/exporter.ts';
import { goldenOf } from './golden.ts';

const BUNDLED = Object.keys(parse(readFileSync(packagePath('modules.yml'), 'utf8')).modules);
const EVERYWHERE = ['system', 'health', 'if_mib'];
const MODULES = {
  'core-switch': [
    'etherlike',
    'entity_sensor',
    'lldp',
    'bgp4',
    'routing',
    'redundancy',
    'switching',
    'neighbors',
  ],
  'access-stack': ['ntn_qos', 's5_chassis', 'lldp', 'switching', 'neighbors'],
  'system-5000': ['s5_chassis', 's5_ethernet', 's5_tokenring', 'neighbors'],
  'synoptics-ethernet': [
    'synoptics_chassis',
    'synoptics_ethernet',
    'synoptics_ieee8023',
    'synoptics_ethernet_nodes',
    'synoptics_traffic_pages',
    'neighbors',
  ],
  'synoptics-ring': ['synoptics_chassis', 'synoptics_tokenring', 'neighbors'],
  'workshop-hub': ['repeater'],
  'upps-gateway': ['sk_upps', 'routing', 'neighbors'],
  'file-server': ['host_resources', 'ucd'],
  'rack-ups': ['ups_mib'],
  'office-printer': ['host_resources', 'printer_mib'],
  'edge-firewall': ['redundancy', 'vpn', 'lldp', 'neighbors'],
  'backup-nas': ['host_resources', 'ucd'],
  'wan-router': ['inventory', 'routing', 'lldp', 'neighbors'],
  'warehouse-ups': ['ups_mib'],
  'warehouse-switch': ['routing', 'redundancy', 'switching', 'inventory', 'lldp', 'neighbors'],
  'dock-switch': ['s5_chassis', 'switching', 'lldp', 'neighbors'],
  'wifi-controller': ['wireless', 'inventory'],
  'load-balancer': ['load_balancer', 'host_resources'],
  'gate-radio': ['wireless', 'host_resources'],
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

  it('shows each cable as one link, and the routers that share none', () => {
    const links = Object.entries(first).flatMap(([name, metrics]) =>
      metrics
        .all('network_link_info')
        .map(({ labels }) => `${labels.layer} ${name} ${labels.neighbor_target}`),
    );
    const pairs = [
      ...CABLES.filter(([, [far]]) => !MEMBERS[far].station).map(([[near], [far]]) => [2, near, far]),
      [3, 'core-switch', 'wan-router'],
      [3, 'wan-router', 'upps-gateway'],
    ];
    assert.deepEqual(
      links.sort(),
      pairs.flatMap(([layer, a, b]) => [`${layer} ${a} ${b}`, `${layer} ${b} ${a}`]).sort(),
    );
  });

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

  async function faultsOf(name: string, severity: string) {
    const faults = (await exporter.scrape(name)).metrics.all('snmp_fault');
    const held = faults.filter(({ labels, value }) => value === 1 && labels.severity === severity);
    return held.map(({ labels }) => `${labels.fault} ${labels.part}`);
  }

  it('has failures that are faults, and no mere notes', async () => {
    fleet.startFailures();
    for (const [name, fault] of [
      ['edge-firewall', 'vpn_tunnel_down branch-south'],
      ['edge-firewall', 'ha_out_of_sync Member firewall-b'],
      ['warehouse-switch', 'stack_ring_broken Ring'],
      ['wifi-controller', 'access_point_down meeting-room'],
      ['load-balancer', 'pool_member_down 192.0.2.83:8443 in shop'],
    ])
      assert.ok((await faultsOf(name, 'warning')).includes(fault), fault);
  });

  it('has an outage with one cause', async () => {
    fleet.startOutage();
    await Promise.all(OUTAGE.map((name) => exporter.scrape(name, { timeout: 2 })));
    assert.ok((await faultsOf('core-switch', 'warning')).includes('link_down po1'));
    assert.ok((await faultsOf('wan-router', 'note')).includes('ospf_neighbor_down 192.0.2.2 on Te0/2'));
    const unreachable = (await exporter.get('/metrics')).metrics.all('mibmeter_target_unreachable');
    assert.deepEqual(
      new Map(unreachable.map(({ labels }) => [labels.target, labels.behind])),
      new Map(OUTAGE.slice(1).map((name) => [name, 'warehouse-switch'])),
    );
  });
});
