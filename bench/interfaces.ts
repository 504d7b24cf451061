/**
 * What `auto` costs with `detail: essential`, on whole walks of switches:
 *
 *   npm run build && npx tsx bench/interfaces.ts [--devices N] [size] [cpu] [memory]
 *
 * With no part named, all are run.
 */
import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { packagePath } from '../src/common/package.ts';
import { walksFolder } from '../test/corpus/devices.ts';
import { startExporter } from '../test/support/exporter.ts';
import { cpuPerScrape, inTurn, loadOf } from './support/load.ts';
import { cpuMillis, residentMiB } from './support/measure.ts';
import { startTheirIfMib } from './support/snmp-exporter.ts';
import { LARGE_SWITCH, SWITCH, startSwitches, switchData } from './support/switches.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { devices: { type: 'string', default: '10000' } },
});

const SWITCHES = [
  SWITCH,
  LARGE_SWITCH,
  ...['avaya-vsp', 'cisco-c3750', 'dlink-des3038', 'hpe-procurve-516733-b21'].map((name) =>
    packagePath(`../shared/walks/${name}.snmprec.gz`),
  ),
  ...['brocade-icx6430-24', 'cisco-n5000', 'h3c-comware-7-1-075', 'huawei-s5720', 'ruijie-n18010'].map(
    (name) => join(walksFolder(), `${name}.snmprec`),
  ),
];
const FLEET_ROUNDS = 2;
const INTERVAL_MILLIS = 60_000;

const nameOf = (file: string) => basename(file).replace(/\.snmprec.*/, '');
const startOurs = (detail: string) => startExporter({ args: [`--interfaces.detail=${detail}`] });
const autoLoadOf = (exporter, devices) => loadOf(exporter, devices, '&module=auto');
const stopAll = (parts) => Promise.all(parts.map((part) => (part.stop ?? part.close).call(part)));

function printRow(name: string, ...cells: (string | number)[]) {
  const texts = cells.map((cell) => (Number.isInteger(cell) ? cell : (cell.toFixed?.(1) ?? cell)));
  console.log(name.padEnd(26) + texts.map((text) => String(text).padStart(11)).join(''));
}

/** Of a scrape after the first ones, which also probe the device. Values are those in the agent's replies. */
async function sizeOf(exporter, data) {
  let values = 0;
  const count = ({ varbinds }) => {
    values += varbinds.length;
  };
  const [agent] = await startSwitches(1, { data, hooks: [{ reply: count }] });
  const scrape = async () => (await exporter.scrape(agent.address, { module: 'auto', timeout: 60 })).metrics;
  await scrape();
  await scrape();
  values = 0;
  const metrics = await scrape();
  await agent.close();
  assert.ok(metrics.all('snmp_scrape_success').every(({ value }) => value === 1));
  return [
    metrics.samples.filter(({ name }) => /^(if|dot3)[A-Z]/.test(name)).length,
    values,
    metrics.samples.length,
  ];
}

const parts = {
  async size() {
    const exporters = await Promise.all(['full', 'essential'].map(startOurs));
    const print = (name, [full, essential]) =>
      printRow(name, ...full.flatMap((figure, at) => [figure, essential[at], figure / essential[at]]));
    printRow('', ...['if series', 'values', 'all series'].flatMap((name) => [name, 'essential', 'ratio']));
    const totals = exporters.map(() => [0, 0, 0]);
    for (const file of SWITCHES) {
      const data = switchData(file);
      const sizes = await Promise.all(exporters.map((exporter) => sizeOf(exporter, data)));
      print(nameOf(file), sizes);
      for (const [at, size] of sizes.entries()) totals[at] = totals[at].map((sum, each) => sum + size[each]);
    }
    print('All', totals);
    await stopAll(exporters);
  },

  async cpu() {
    const [ours, theirs] = await Promise.all([startOurs('essential'), startTheirIfMib()]);
    // Four clients must not share a walk, so each has a device of its own.
    const fleets = await Promise.all(SWITCHES.map((file) => startSwitches(4, { data: switchData(file) })));
    await cpuPerScrape(autoLoadOf(ours, fleets.flat()), 1100);
    printRow('CPU ms a scrape', 'auto', 'theirs', 'ratio');
    const totals = [0, 0];
    for (const [at, devices] of fleets.entries()) {
      const millis = await inTurn([
        () => cpuPerScrape(autoLoadOf(ours, devices), 40),
        () => cpuPerScrape(loadOf(theirs, devices), 8),
      ]);
      printRow(nameOf(SWITCHES[at]), ...millis, millis[1] / millis[0]);
      for (const side of totals.keys()) totals[side] += millis[side];
    }
    printRow('All', ...totals, totals[1] / totals[0]);
    await stopAll([ours, theirs, ...fleets.flat()]);
  },

  /** The devices are configured targets, as a fleet's are. Each round goes as fast as the machine allows. */
  async memory() {
    const devices = await startSwitches(Number(options.devices), { data: switchData(SWITCH) });
    const targets = devices.map(({ address }) => ({ address }));
    const exporter = await startExporter({ config: { interfaces: { detail: 'essential' }, targets } });
    printRow(`${devices.length} switches`, 'seconds', 'CPU ms', 'cores/60 s', 'MiB', 'peak MiB');
    for (let round = 1; round <= FLEET_ROUNDS; round++) {
      const [start, before] = [performance.now(), cpuMillis(exporter.pid)];
      const millis = await cpuPerScrape(loadOf(exporter, devices), devices.length);
      const cores = (cpuMillis(exporter.pid) - before) / INTERVAL_MILLIS;
      const memory = ['VmRSS', 'VmHWM'].map((field) => residentMiB(exporter.pid, field));
      printRow(`Round ${round}`, (performance.now() - start) / 1000, millis, cores, ...memory);
    }
    await stopAll([exporter, ...devices]);
  },
};

for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) await parts[name]();
