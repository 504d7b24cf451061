/**
 * mibmeter beside snmp_exporter 0.30.1, in turn, on the same simulated switches.
 * Name the parts to run, or none for all: `npm run bench -- cpu latency`.
 */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../src/common/package.ts';
import { folderWith, startExporter } from '../test/support/exporter.ts';
import { parseMetrics } from '../test/support/metrics.ts';
import { startSnmpExporter } from '../test/support/prometheus.ts';
import { startSnmpd } from '../test/support/snmpd.ts';
import { cpuMillis, median, millisOf, residentMiB, scrape } from './support/measure.ts';
import { LARGE_SWITCH, SWITCH, startSwitches, switchData } from './support/switches.ts';

const ROUNDS = 5;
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
const theirModules = readFileSync(packagePath('../shared/snmp_exporter/snmp-0.30.1.yml'), 'utf8');
const [ifMib] = /^ {2}if_mib:\n(?: {4}.*\n)+/m.exec(theirModules);
const theirConfig = `auths: ${JSON.stringify(ourConfig.auths)}\nmodules:\n${ifMib}`;
const data = switchData(SWITCH);

let started = [];

async function keep(starting) {
  const part = await starting;
  started.push(...[part].flat());
  return part;
}

const startOurs = (options = {}) => keep(startExporter({ config: ourConfig, ...options }));
const startTheirs = () =>
  keep(startSnmpExporter(join(folderWith({ 'snmp.yml': theirConfig }), 'snmp.yml'), 'current'));

/** An exporter with a URL for each device, so that no two clients ask the same. */
function side({ pid, url }, devices, parameters = '') {
  return { pid, urls: devices.map(({ address }) => `${url}/snmp?target=${address}${parameters}`) };
}

async function seriesOf({ urls }) {
  const { device } = parseMetrics(await (await fetch(urls[0])).text());
  // Their if_mib has sysUpTime too.
  return Object.keys(device)
    .filter((key) => key !== 'sysUpTime')
    .sort();
}

async function assertSameSeries(ours, theirs) {
  assert.deepEqual(await seriesOf(ours), await seriesOf(theirs));
}

/** Four clients at a time go through the devices. */
async function cpuPerScrape({ pid, urls }, scrapes) {
  const before = cpuMillis(pid);
  const client = async (first) => {
    for (let at = first; at < scrapes; at += 4) await scrape(urls[at % urls.length]);
  };
  await Promise.all([0, 1, 2, 3].map(client));
  return (cpuMillis(pid) - before) / scrapes;
}

/** The median of each measure, taken in turn, after a round to warm up. */
async function inTurn(...measures) {
  const results = measures.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [at, measure] of measures.entries()) results[at].push(await measure());
  }
  return results.map((values) => median(values.slice(1)));
}

function report(work, unit, ours, theirs?) {
  const show = (value) => `${Number(value.toPrecision(3))} ${unit}`.padStart(12);
  const comparison = theirs === undefined ? '' : `${show(theirs)}${(theirs / ours).toFixed(1).padStart(8)}`;
  console.log(`${work.padEnd(58)}${show(ours)}${comparison}`);
}

async function compareCpu(work, ours, theirs, scrapes) {
  await assertSameSeries(ours, theirs);
  const figures = await inTurn(
    () => cpuPerScrape(ours, scrapes),
    () => cpuPerScrape(theirs, scrapes / 5),
  );
  report(work, 'ms', ...figures);
}

/** Scrapes the devices evenly, each once an interval, and gives the most memory seen in the last one. */
async function steadyLoad({ pid, urls }, intervalMillis, intervals) {
  const start = performance.now();
  const scrapes = [];
  let most = 0;
  for (let at = 0; at < urls.length * intervals; at++) {
    await sleep(start + (at * intervalMillis) / urls.length - performance.now());
    scrapes.push(scrape(urls[at % urls.length]));
    if (at >= urls.length * (intervals - 1)) most = Math.max(most, residentMiB(pid));
  }
  await Promise.all(scrapes);
  return most;
}

const parts = {
  async cpu() {
    const devices = await keep(startSwitches(4, { data }));
    const [ours, theirs] = [side(await startOurs(), devices), side(await startTheirs(), devices)];
    await compareCpu('CPU per if_mib scrape', ours, theirs, 300);
  },

  async filter() {
    const exporter = await startOurs();
    for (const copies of [10, 25]) {
      const devices = await keep(startSwitches(1, { data: switchData(SWITCH, copies) }));
      const sides = ['if_mib', ...Object.keys(FILTERS)].map((name) =>
        side(exporter, devices, `&module=${name}`),
      );
      const [plain, ...filtered] = await inTurn(...sides.map((each) => () => cpuPerScrape(each, 1)));
      for (const [at, name] of Object.keys(FILTERS).entries())
        report(`CPU of if_mib on ${copies * 59} ports, filtered to ${name}`, 'times', filtered[at] / plain);
    }
  },

  async latency() {
    const devices = await keep(startSwitches(1, { data, delayMillis: 20 }));
    const exporter = await startOurs();
    const sides = [
      side(exporter, devices),
      side(exporter, devices, '&module=two'),
      side(await startTheirs(), devices),
    ];
    await assertSameSeries(sides[1], sides[2]);
    const [usual, two, theirs] = await inTurn(
      ...sides.map(
        ({ urls }) =>
          () =>
            millisOf(() => scrape(urls[0])),
      ),
    );
    report('Time at a 20 ms round trip', 'ms', usual, theirs);
    report('The same, with max_in_flight: 2', 'ms', two, theirs);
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
    const [ours, theirs] = [
      side(await startOurs(), devices, '&auth=v3'),
      side(await startTheirs(), devices, '&auth=v3'),
    ];
    await compareCpu('CPU per scrape, SNMPv3 authPriv against snmpd', ours, theirs, 100);
  },

  async scale() {
    const measure = async (count, copies) => {
      const load = side(
        await startOurs(),
        await keep(startSwitches(count, { data: switchData(SWITCH, copies) })),
      );
      const { length } = await seriesOf(load);
      return async () => ((await cpuPerScrape(load, 400 / copies)) * 1000) / length;
    };
    const [base, wide, many] = await inTurn(
      await measure(40, 1),
      await measure(40, 10),
      await measure(400, 1),
    );
    report('CPU per series, 40 switches', 'us', base);
    report('  Ten times the interfaces', 'times', wide / base);
    report('  Ten times the devices', 'times', many / base);
  },

  async memory() {
    const devices = await keep(startSwitches(1, { data }));
    const sides = [side(await startOurs({ config: undefined }), devices), side(await startTheirs(), devices)];
    const figures = await Promise.all(sides.map((each) => steadyLoad(each, 500, 120)));
    report('Resident memory, one switch twice a second for a minute', 'MiB', ...figures);
  },

  async fleet() {
    const devices = await keep(startSwitches(1000, { data, delayMillis: 2 }));
    const figures = [];
    for (const start of [startOurs, startTheirs]) {
      const exporter = await start();
      execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', '0', String(exporter.pid)]);
      const memory = await steadyLoad(side(exporter, devices), 60_000, 3);
      figures.push({ memory, load: (cpuMillis(exporter.pid) / 180_000) * 100 });
      await exporter.stop();
    }
    report(
      'Resident memory, 1,000 switches every 60 s on one core',
      'MiB',
      ...figures.map(({ memory }) => memory),
    );
    report('  Share of that core', '%', ...figures.map(({ load }) => load));
  },

  async start() {
    const untilReady = (start) => async () => {
      let exporter;
      const millis = await millisOf(async () => (exporter = await start()));
      await exporter.stop();
      return millis;
    };
    const [ours] = await inTurn(untilReady(() => startOurs({ config: undefined })));
    report('Start to ready, bundled config', 'ms', ours);
  },

  async stall() {
    const exporter = await startOurs({
      env: { NODE_OPTIONS: `--require ${packagePath('bench/support/stalls.cjs')}` },
    });
    const { urls } = side(exporter, await keep(startSwitches(1, { data: switchData(LARGE_SWITCH) })));
    const stalls = () =>
      [...exporter.output().matchAll(/longest stall (\S+)/g)].map(([, millis]) => Number(millis));
    for (let scrapes = 0; scrapes <= 30; scrapes++) {
      if (scrapes > 0) await scrape(urls[0]);
      await sleep(20);
      process.kill(exporter.pid, 'SIGUSR2');
      await exporter.waitUntil(() => stalls().length > scrapes);
    }
    report('Longest event loop stall, 30 scrapes of 459 interfaces', 'ms', Math.max(...stalls().slice(1)));
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
console.log(`${'mibmeter'.padStart(70)}${'theirs'.padStart(12)}${'ratio'.padStart(8)}`);
for (const name of chosen) {
  assert.ok(name in parts, `the parts are ${Object.keys(parts).join(', ')}`);
  await parts[name]();
  await Promise.all(started.map((part) => (part.stop ?? part.close).call(part)));
  started = [];
}
