/** The dashboards as Grafana's own packages draw them, on the demo's fleet before and during its outage. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../src/common/package.ts';
import { CABLES, MEMBERS } from '../../src/simulator/demo/campus.ts';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { eventually } from '../dashboards/demo.ts';
import { ask } from '../dashboards/panels.ts';
import { DASHBOARDS, opened } from '../dashboards/support.ts';
import { folderWith, startExporter } from '../support/exporter.ts';
import { snmpJob, startPrometheus } from '../support/prometheus.ts';

const SCRAPE_SECONDS = 6;

/** Gives each view's tables and figures by their titles. The tool fails on any error in a query or in the browser. */
async function draw(prometheusUrl: string, views: Record<string, [dashboard: object, query: string]>) {
  const cwd = folderWith();
  mkdirSync(join(cwd, 'deploy/grafana'), { recursive: true });
  symlinkSync(packagePath('node_modules'), join(cwd, 'node_modules'));
  for (const [name, [dashboard]] of Object.entries(views))
    writeFileSync(join(cwd, `deploy/grafana/${name}.json`), JSON.stringify(dashboard));
  const args = Object.entries(views).map(([name, [, query]]) => `${name}?${query}`);
  await promisify(execFile)(packagePath('../shared/tools/draw-dashboards'), [prometheusUrl, cwd, ...args], {
    cwd,
  }).catch(({ stdout, stderr }) => assert.fail(stdout + stderr));
  const read = (name: string) => [name, JSON.parse(readFileSync(join(cwd, `${name}.json`), 'utf8'))];
  return Object.fromEntries(Object.keys(views).map(read));
}

function assertFalling(loads: number[]) {
  assert.ok(loads[0] > loads.at(-1) && loads.every((load) => load > 0), String(loads));
  assert.deepEqual(
    loads,
    loads.toSorted((a, b) => b - a),
  );
}

describe('the dashboards, drawn', function () {
  this.timeout(600_000);
  let fleet;
  let exporter;
  let prometheus;
  let drawn;

  /** A time range at whose end this query has a result. A scrape is dated by its start, so the last seconds can change. */
  async function rangeWhen(query: string) {
    let to = 0;
    await eventually(async () => {
      const time = Math.floor(Date.now() / 1000) - SCRAPE_SECONDS - 1;
      assert.notDeepEqual(
        (await ask(prometheus.url, 'query', { query, time: String(time) })).result,
        [],
        query,
      );
      to = time * 1000;
    }, 300_000);
    return `from=${to - 300_000}&to=${to}&var-scrape_interval=10s`;
  }

  before(async () => {
    fleet = await startFleet();
    const config = { targets: fleet.targets };
    exporter = await startExporter({ config });
    const names = fleet.targets.map(({ name }) => name);
    for (const name of [...names, ...names]) await exporter.scrape(name);
    fleet.startFailures();
    prometheus = await startPrometheus({
      global: { scrape_interval: `${SCRAPE_SECONDS}s`, scrape_timeout: `${SCRAPE_SECONDS}s` },
      scrape_configs: [
        snmpJob(exporter.url, names),
        {
          ...snmpJob(exporter.url, ['backup-nas', 'wan-router'], { module: ['if_mib'] }),
          job_name: 'second',
        },
        { job_name: 'mibmeter', static_configs: [{ targets: [new URL(exporter.url).host] }] },
      ],
    });
    const usual = await rangeWhen(
      'count(sum_over_time(up[20s]) >= 2 and up == 1) == 22 and min(snmp_scrape_success) == 1',
    );
    fleet.startOutage();
    const all = Object.entries(DASHBOARDS).map(([name, dashboard]) => [name, [opened(dashboard), usual]]);
    // The outage takes a while to show, so the time before it is drawn meanwhile.
    const [before, outage] = await Promise.all([
      draw(prometheus.url, {
        ...Object.fromEntries(all),
        device: [opened(DASHBOARDS.device), `${usual}&var-instance=wan-router`],
      }),
      rangeWhen(
        'count(up == 0) == 8 and count(max by (instance) (up) == 0) == 7 and count(mibmeter_target_unreachable) == 6 and count(ifOperStatus{job="snmp", ifName=~"eth8|Te0/2"} == 2) == 2',
      ).finally(() => exporter.stop()),
    ]);
    const during = await draw(prometheus.url, {
      outage: [DASHBOARDS.health, outage],
      unreachable: [DASHBOARDS.device, `${outage}&var-instance=backup-nas`],
    });
    drawn = { ...before, ...during };
  });
  after(() => Promise.all([exporter?.stop(), prometheus?.stop(), fleet?.close()]));

  /** Each row's cells under these headings, before any sort by a heading. */
  function rowsOf(view: string, title: string, headings: string): string[] {
    const { columns, rows } = drawn[view][title];
    const places = headings.split(' | ').map((heading) => columns.indexOf(heading));
    assert.ok(!places.includes(-1), `${title} has ${columns}`);
    return rows.map((row) => places.map((at) => row[at]).join(' | '));
  }

  for (const name of Object.keys(DASHBOARDS)) {
    it(`${name}: has tables in one piece, with headings, and with no row twice`, () => {
      const tables = Object.entries(drawn[name]).filter(([, { columns }]) => columns);
      assert.ok(tables.length > 0);
      for (const [title, { frames, columns, rows }] of tables) {
        assert.equal(frames, 1, title);
        assert.deepEqual(
          columns.filter((heading) => /^([a-z]|Value\b|Time$)/.test(heading)),
          [],
          title,
        );
        assert.deepEqual(
          rows.filter((row) => row[0] === '-' || row.includes('NaN')),
          [],
          title,
        );
        assert.equal(new Set(rows.map(String)).size, rows.length, title);
      }
    });
  }

  for (const [view, title, headings, ...expected] of [
    ['health', 'Faults', 'Device | Severity | What is wrong', 'backup-nas | Critical | Disk 3 failed'],
    [
      'health',
      'Devices',
      'Device | State | Disk',
      'backup-nas | Critical | 60.0%',
      'rack-ups | No faults | ',
    ],
    ['health', 'Inventory', 'Part | Serial', 'Switch 2 | DEMO0011'],
    ['device', 'Identity', 'Vendor | Serial', 'Cisco | DEMO0005'],
    ['device', 'Parts', 'Part | State', 'PSU 2 | Failed'],
    ['device', 'Readings', 'Of | Now | Unit', 'Te0/3 Receive Power Sensor | -40 | dBm received'],
    [
      'device',
      'Interfaces',
      'Interface | State | Neighbour',
      'Te0/2 | Up | warehouse-switch',
      'Te0/3 | Down | ',
    ],
    [
      'network',
      'Links',
      'Port | Neighbour | Its port | Speed | Kind',
      'eth10 | wan-router | Te0/1 | 10 Gb/s | Routed',
    ],
    [
      'network',
      'BGP peers',
      'Peer | AS | State | Last error',
      '203.0.113.1 | 64501 | Down | hold timer expired',
    ],
    ['network', 'OSPF, IS-IS and BFD', 'Protocol | Neighbour | State', 'IS-IS | 1920.0000.2001 | Up'],
    ['network', 'Tunnels', 'Tunnel | State', 'branch-south | Down', 'cloud | Up'],
    ['redundancy', 'Stacks', 'Member | Role | Ring', '2 | standby | Open'],
    ['redundancy', 'Pairs and clusters', 'Member | Role | Config', 'firewall-b | Standby | Out of sync'],
    ['redundancy', 'Spanning tree', 'Device | Root port | Blocked', 'dock-switch | 1/1 | 1'],
    ['redundancy', 'Pools', 'Pool | Up | Down', 'shop | 2 | 1'],
    ['wireless', 'PoE supplies', 'Device | Taken | Budget', 'warehouse-switch | 66.6% | 370 W'],
    ['interfaces', 'Neighbours', 'Port | Neighbour | Address', 'eth5 | workshop-switch | 192.0.2.40'],
    ['fleet', 'Devices', 'Device | Scrape | Location', 'wan-router | Complete | factory'],
    ['hubs', 'Ports', 'Device | Board.port | State', 'workshop-hub | 1.4 | Partitioned'],
    ['rings', 'FDDI adapters', 'Adapter | State | Port 2 error rate', 'FDDI adapter | wrapped | 1e-7'],
    ['qos', 'Policy targets', 'Target | Out of profile', '2 | 12.5%'],
    ['hosts', 'UPS', 'Device | Source | Would last', 'warehouse-ups | battery | 14 mins'],
    ['exporter', 'Exporters', 'State | Config', 'Up | Loaded'],
    [
      'outage',
      'Not answering',
      'Device | State | Behind',
      'warehouse-switch | Down | -',
      'system-5000 | Unreachable | warehouse-switch',
    ],
    [
      'unreachable',
      'Identity',
      'Unreachable behind | Vendor | Location',
      'warehouse-switch | Synology | warehouse',
    ],
  ]) {
    it(`${view}: ${title} has the cells of the fleet's data`, () => {
      const rows = rowsOf(view, title, headings);
      for (const row of expected) assert.ok(rows.includes(row), rows.join('\n'));
    });
  }

  it('has a device once, though two jobs scrape it', () => {
    assert.deepEqual(rowsOf('health', 'Devices', 'Device'), fleet.targets.map(({ name }) => name).sort());
    assert.equal(drawn.health['All devices (stat)'], '19');
    assert.deepEqual(rowsOf('device', 'Interfaces', 'Interface'), [
      'Te0/1',
      'Te0/2',
      'Te0/3',
      'Et0/4',
      'Et0/5',
    ]);
  });

  it('has each link once, with its load', () => {
    const cables = CABLES.filter(([, [far]]) => !MEMBERS[far].station);
    assert.equal(rowsOf('network', 'Links', 'Kind').filter((kind) => kind === 'Cable').length, cables.length);
    assertFalling(rowsOf('network', 'Links', 'Load').slice(0, 10).map(Number.parseFloat));
  });

  it('puts the worst first, and a dark port last', () => {
    const light = rowsOf('health', 'Light levels', 'Transceiver | Now');
    assert.deepEqual(
      light.map((row) => row.slice(0, 5)),
      ['Te0/2', 'Te0/1', 'Te0/3'],
    );
    assert.match(light[2], /-40\.0 dBm$/);
    assert.equal(rowsOf('health', 'Temperatures', 'Sensor')[0], 'Outlet');
    assert.equal(rowsOf('wireless', 'Access points', 'Access point | State')[0], 'meeting-room | Down');
  });

  it('puts first the interface that is busiest in either direction', () => {
    const loads = rowsOf('interfaces', 'Interfaces', 'Load in | Load out')
      .slice(0, 20)
      .map((row) => Math.max(...row.split(' | ').map(Number.parseFloat)));
    assertFalling(loads);
  });

  it("opens no empty table on a router's dashboard", () => {
    for (const { title } of DASHBOARDS.device.panels.filter(({ type }) => type === 'table'))
      assert.ok(drawn.device[title].rows.length > 0, title);
  });

  it('counts unreachable devices apart from the one that is down', () => {
    assert.deepEqual([drawn.outage['Down (stat)'], drawn.outage['Unreachable (stat)']], ['1', '6']);
  });

  it("opens a device's own dashboard from its name", () => {
    assert.match(drawn.health.Devices.link, /^\/d\/mibmeter-device\?var-instance=access-stack&/);
  });
});
