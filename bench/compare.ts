/**
 * mibmeter beside snmp_exporter 0.30.1, on the same simulated switches:
 *
 *   npm run bench -- [--node PROGRAM]... [--recording FILE] [PART]...
 *
 * Each Node gets a column of its own. With no part named, all are run.
 */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { packagePath } from '../src/common/package.ts';
import { CLEAN_ENV, folderWith, MAIN, startExporter } from '../test/support/exporter.ts';
import { parseMetrics } from '../test/support/metrics.ts';
import { currentPeer, freePort, startProgram } from '../test/support/programs.ts';
import { startSnmpExporter } from '../test/support/prometheus.ts';
import { startSnmpd } from '../test/support/snmpd.ts';
import {
  cpuPerScrape,
  inTurn,
  type Load,
  loadOf,
  mostMiBUnderLoad,
  roundsOf,
  shareOfCoreInTurns,
} from './support/load.ts';
import { millisOf, request, residentMiB, scrape } from './support/measure.ts';
import { LARGE_SWITCH, SWITCH, startSwitches, switchData } from './support/switches.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: 'string', multiple: true, default: [process.execPath] },
    recording: { type: 'string', default: SWITCH },
  },
});
const nodes = options.node;
// Node 20 would parse every root certificate at each start, and nothing here uses TLS.
delete process.env.NODE_EXTRA_CA_CERTS;
const data = switchData(options.recording);

/** The scrapes that are reported apart, counted in rounds of a hundred. */
const STAGES = {
  'scrapes 1 to 200': [0, 2],
  'scrapes 201 to 500': [2, 5],
  'scrapes 1,001 to 1,500': [10, 15],
};
const ROUND_SCRAPES = 100;
const V3 = {
  username: 'bench',
  security_level: 'authPriv',
  auth_protocol: 'SHA',
  password: 'maplesyrup',
  priv_protocol: 'AES',
  priv_password: 'blueberries',
  context_name: 'switch',
};
/** Patterns for ifIndex, by how many rows they pass. */
const FILTERS = { all: '.', most: '[^0]$', half: '[13579]$' };
const ourConfig = {
  auths: { public_v2: { community: 'public' }, v3: { version: 3, ...V3 } },
  modules: {
    two: { extends: ['if_mib'], max_in_flight: 2 },
    ...Object.fromEntries(
      Object.entries(FILTERS).map(([name, pattern]) => [
        name,
        {
          extends: ['if_mib'],
          filters: { dynamic: [{ oid: 'ifIndex', targets: ['ifTable', 'ifXTable'], values: [pattern] }] },
        },
      ]),
    ),
  },
};
const THEIR_FILE = packagePath('../shared/snmp_exporter/snmp-0.30.1.yml');
const [ifMib] = /^ {2}if_mib:\n(?: {4}.*\n)+/m.exec(readFileSync(THEIR_FILE, 'utf8'));
const theirConfig = `auths: ${JSON.stringify(ourConfig.auths)}\nmodules:\n${ifMib}`;

let started = [];

async function keep(starting) {
  const part = await starting;
  started.push(...[part].flat());
  return part;
}

const startOurs = (node, options = {}) => keep(startExporter({ node, ...options }));
const startTheirs = () =>
  keep(startSnmpExporter(join(folderWith({ 'snmp.yml': theirConfig }), 'snmp.yml'), 'current'));

/** Ours on each Node, and then theirs, once it is seen that they give the same series. */
async function startAll(devices, { config = undefined, parameters = '' } = {}): Promise<Load[]> {
  const exporters = await Promise.all([...nodes.map((node) => startOurs(node, { config })), startTheirs()]);
  const loads = exporters.map((exporter) => loadOf(exporter, devices, parameters));
  const theirSeries = await seriesOf(loads.at(-1));
  for (const load of loads.slice(0, -1)) assert.deepEqual(await seriesOf(load), theirSeries);
  return loads;
}

async function seriesOf({ urls }: Load) {
  const { device } = parseMetrics(await (await fetch(urls[0])).text());
  // Their if_mib has sysUpTime too.
  return Object.keys(device)
    .filter((key) => key !== 'sysUpTime')
    .sort();
}

/** One figure for each Node, and then theirs if there is one. */
function report(work: string, unit: string, figures: number[]) {
  const theirs = figures[nodes.length];
  const ratios = theirs === undefined ? [] : figures.slice(0, -1).map((ours) => (theirs / ours).toFixed(1));
  printRow(work, [...figures.map((value) => `${Number(value.toPrecision(3))} ${unit}`), ...ratios]);
}

function printRow(work: string, cells: string[]) {
  console.log(work.padEnd(64) + cells.map((cell) => cell.padStart(12)).join(''));
}

/** For each of the STAGES, the CPU that a scrape takes in each load. */
async function cpuByStage(measures: (() => Promise<number>)[]): Promise<[string, number[]][]> {
  const results = await roundsOf(measures, Math.max(...Object.values(STAGES).flat()));
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
  return Object.entries(STAGES).map(([name, span]) => [name, results.map((all) => mean(all.slice(...span)))]);
}

/** Theirs is slow, and costs no less once it is warm, so it gets a fifth of the scrapes. */
function cpuMeasuresOf(loads: Load[], scrapes: number) {
  return loads.map((load, at) => () => cpuPerScrape(load, at < nodes.length ? scrapes : scrapes / 5));
}

async function millisUntilReady(program: string, args: string[], path: string): Promise<number> {
  const address = `127.0.0.1:${await freePort()}`;
  const env = { ...CLEAN_ENV, XDG_STATE_HOME: folderWith() };
  const start = performance.now();
  const running = startProgram(program, [...args, `--web.listen-address=${address}`], env);
  while (!(await request(`http://${address}${path}`).catch(() => undefined))) {
    assert.equal(running.exitCode(), null, running.output());
    await sleep(5);
  }
  const millis = performance.now() - start;
  await running.stop();
  return millis;
}

/** Runs a measure that theirs has no part in. It gives its figures by name. */
async function reportForEachNode(unit: string, measure: (node: string) => Promise<Record<string, number>>) {
  const results = [];
  for (const node of nodes) results.push(await measure(node));
  for (const work of Object.keys(results[0]))
    report(
      work,
      unit,
      results.map((figures) => figures[work]),
    );
}

const parts = {
  async start() {
    const config = join(folderWith({ 'own.yml': JSON.stringify(ourConfig) }), 'own.yml');
    const ours = (args) => nodes.map((node) => () => millisUntilReady(node, [MAIN, ...args], '/-/ready'));
    const theirs = () =>
      millisUntilReady(
        currentPeer('prometheus-snmp-exporter'),
        [`--config.file=${THEIR_FILE}`],
        '/-/healthy',
      );
    report('Start to ready, bundled config', 'ms', await inTurn([...ours([]), theirs]));
    report('  With four modules of the user', 'ms', await inTurn(ours([`--config.file=${config}`])));
  },

  async cpu() {
    const loads = await startAll(await keep(startSwitches(4, { data })));
    for (const [stage, figures] of await cpuByStage(cpuMeasuresOf(loads, ROUND_SCRAPES)))
      report(`CPU a scrape of if_mib, ${stage}`, 'ms', figures);
    report(
      '  Resident memory after those',
      'MiB',
      loads.map(({ pid }) => residentMiB(pid)),
    );
  },

  async health() {
    const devices = await keep(startSwitches(4, { data }));
    await reportForEachNode('times', async (node) => {
      const loads = [];
      for (const module of ['if_mib', 'auto'])
        loads.push(loadOf(await startOurs(node), devices, `&module=${module}`));
      const series = await Promise.all(loads.map(async (load) => (await seriesOf(load)).length));
      const perSeries = (load, at) => async () => (await cpuPerScrape(load, ROUND_SCRAPES)) / series[at];
      const stages = await cpuByStage(loads.map(perSeries));
      return Object.fromEntries(
        stages.map(([stage, [plain, auto]]) => [`CPU a series of auto over if_mib, ${stage}`, auto / plain]),
      );
    });
  },

  async memory() {
    const loads = await startAll(await keep(startSwitches(1, { data })));
    const figures = await Promise.all(loads.map((load) => mostMiBUnderLoad(load, 500, 120)));
    report('Resident memory, one switch twice a second for a minute', 'MiB', figures);
  },

  /** All of them at once, with the switches, would need more than two cores. */
  async fleet() {
    const loads = await startAll(await keep(startSwitches(1000, { data, delayMillis: 2 })));
    const run = async (load, at) => {
      // Each is at another place in the list of switches.
      await sleep(at * 1020);
      return mostMiBUnderLoad(load, 60_000, 3);
    };
    const ours = await Promise.all(loads.slice(0, -1).map(run));
    const shares = await shareOfCoreInTurns(loads, 60_000);
    report('Resident memory, 1,000 switches every 60 s', 'MiB', [
      ...ours,
      residentMiB(loads.at(-1).pid, 'VmHWM'),
    ]);
    report(
      '  Share of a core',
      '%',
      shares.map((share) => share * 100),
    );
  },

  async latency() {
    const loads = await startAll(await keep(startSwitches(1, { data, delayMillis: 20 })), {
      config: ourConfig,
    });
    const timeOf = (url) => () => millisOf(() => scrape(url));
    const urls = loads.map((load) => load.urls[0]);
    const usual = await inTurn(urls.map(timeOf));
    const two = await inTurn(urls.slice(0, -1).map((url) => timeOf(`${url}&module=two`)));
    report('Time at a 20 ms round trip', 'ms', usual);
    report('  With max_in_flight: 2', 'ms', [...two, usual.at(-1)]);
  },

  /** snmpd does the SNMPv3, and has the switch's values from a simulator behind it. */
  async v3() {
    const user = {
      username: V3.username,
      auth: { protocol: V3.auth_protocol, password: V3.password },
      priv: { protocol: V3.priv_protocol, password: V3.priv_password },
    };
    const devices = [];
    for (const { address } of await keep(startSwitches(4, { data }))) {
      const config = [`proxy -Cn ${V3.context_name} -v 2c -c public ${address} .1.3`];
      devices.push(await keep(startSnmpd({ users: [user], config })));
    }
    const loads = await startAll(devices, { config: ourConfig, parameters: '&auth=v3' });
    report('CPU a scrape, SNMPv3 authPriv against snmpd', 'ms', await inTurn(cpuMeasuresOf(loads, 100)));
  },

  async filter() {
    for (const copies of [10, 25]) {
      const devices = await keep(startSwitches(1, { data: switchData(options.recording, copies) }));
      await reportForEachNode('times', async (node) => {
        const exporter = await startOurs(node, { config: ourConfig });
        const loads = ['if_mib', ...Object.keys(FILTERS)].map((name) =>
          loadOf(exporter, devices, `&module=${name}`),
        );
        const [plain, ...filtered] = await inTurn(loads.map((load) => () => cpuPerScrape(load, 1)));
        return Object.fromEntries(
          Object.keys(FILTERS).map((name, at) => [
            `CPU of if_mib on ${copies} times the ports, filtered to ${name}`,
            filtered[at] / plain,
          ]),
        );
      });
    }
  },

  scale: () =>
    reportForEachNode('times', async (node) => {
      const measure = async (count, copies) => {
        const devices = await keep(startSwitches(count, { data: switchData(options.recording, copies) }));
        const load = loadOf(await startOurs(node), devices);
        const { length } = await seriesOf(load);
        return async () => (await cpuPerScrape(load, 400 / copies)) / length;
      };
      const [base, wide, many] = await inTurn([
        await measure(40, 1),
        await measure(40, 10),
        await measure(400, 1),
      ]);
      return {
        'CPU a series, with ten times the interfaces': wide / base,
        'CPU a series, with ten times the devices': many / base,
      };
    }),

  stall: () =>
    reportForEachNode('ms', async (node) => {
      const exporter = await startOurs(node, {
        env: { NODE_OPTIONS: `--require ${packagePath('bench/support/stalls.cjs')}` },
      });
      const { urls } = loadOf(exporter, await keep(startSwitches(1, { data: switchData(LARGE_SWITCH) })));
      const stalls = () =>
        [...exporter.output().matchAll(/longest stall (\S+)/g)].map(([, millis]) => Number(millis));
      for (let scrapes = 0; scrapes <= 30; scrapes++) {
        if (scrapes > 0) await scrape(urls[0]);
        await sleep(20);
        process.kill(exporter.pid, 'SIGUSR2');
        await exporter.waitUntil(() => stalls().length > scrapes);
      }
      return { 'Longest event loop stall, 30 scrapes of 459 interfaces': Math.max(...stalls().slice(1)) };
    }),
};

const versions = nodes.map((node) => execFileSync(node, ['--version'], { encoding: 'utf8' }).trim());
printRow('', [...versions, 'theirs', ...nodes.map(() => 'ratio')]);
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  assert.ok(name in parts, `the parts are ${Object.keys(parts).join(', ')}`);
  await parts[name]();
  await Promise.all(started.map((part) => (part.stop ?? part.close).call(part)));
  started = [];
}
