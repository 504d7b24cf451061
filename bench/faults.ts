/**
 * What faults cost: the share of a scrape's CPU, the memory for a device, and Prometheus's time for the rules.
 * `npx tsx bench/faults.ts [other-alerts.yml]`
 */
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parse } from 'yaml';
import { defaultsOf } from '../src/cli/flags/flag.ts';
import { SERVE_FLAGS } from '../src/cli/flags/flags.ts';
import { planSourcesOf } from '../src/cli/flags/settings.ts';
import { scraperOf } from '../src/cli/service/scraper.ts';
import { createLogger } from '../src/common/log.ts';
import { openCounterTracker } from '../src/counters/tracker.ts';
import { FaultMonitor } from '../src/faults/monitor.ts';
import { compilePlan } from '../src/plan/compile.ts';
import { jobOf } from '../src/scrape/resolve-query.ts';
import { SnmpClient } from '../src/snmp/client.ts';
import { metricsIn, RULES } from '../test/dashboards/support.ts';
import { folderWith, startExporter } from '../test/support/exporter.ts';
import { startPrometheus } from '../test/support/prometheus.ts';
import { median, millisOf, scrape } from './support/measure.ts';
import { SWITCH, startSwitches, switchData } from './support/switches.ts';

const [SCRAPES, DEVICES] = [1000, 1000];
const [agent] = await startSwitches(1, { data: switchData(SWITCH) });

/** By V8's sampling of the main thread, so that both are measured in the same scrapes. */
async function shareOfCpu(module: string) {
  const folder = folderWith({
    node: `#!/bin/sh\nexec "${process.execPath}" --cpu-prof --cpu-prof-interval=200 --cpu-prof-dir="$(dirname "$0")" "$@"`,
  });
  chmodSync(join(folder, 'node'), 0o755);
  const exporter = await startExporter({ node: join(folder, 'node') });
  for (let at = 0; at < SCRAPES; at++)
    await scrape(`${exporter.url}/snmp?module=${module}&target=${agent.address}`);
  await exporter.stop();
  const file = readdirSync(folder).find((name) => name.endsWith('.cpuprofile'));
  const { nodes, samples } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const [names, parents] = [new Map(), new Map()];
  for (const { id, callFrame, children = [] } of nodes) {
    names.set(id, callFrame.functionName);
    for (const child of children) parents.set(child, id);
  }
  const isJudging = (id) =>
    id !== undefined && (/^(judge|faultFamilies)/.test(names.get(id)) || isJudging(parents.get(id)));
  const busy = samples
    .slice(samples.length / 2)
    .filter((id) => !/^\((idle|program|garbage)/.test(names.get(id)));
  const judging = busy.filter(isJudging).length;
  console.log(
    `module=${module}: judging adds ${((100 * judging) / (busy.length - judging)).toFixed(1)}% to a scrape`,
  );
}

async function memory() {
  setFlagsFromString('--expose-gc');
  const heap = () => runInNewContext('gc')() ?? process.memoryUsage().heapUsed;
  const defaults = defaultsOf(SERVE_FLAGS);
  const log = createLogger('error', 'logfmt');
  const client = new SnmpClient({ maxDevices: 1 });
  const tracker = await openCounterTracker({ maxSeries: Infinity, retentionMillis: Infinity, log });
  const faults = new FaultMonitor(10 * DEVICES);
  const judge = faults.judge.bind(faults);
  let given;
  faults.judge = (...all) => {
    given = all;
    return judge(...all);
  };
  const job = jobOf(compilePlan(planSourcesOf(defaults)).plan, { target: agent.address, modules: ['auto'] });
  await scraperOf(defaults, { client, tracker, faults, log }).scrape(job, { timeoutMillis: 10_000 });
  const [visit, ...rest] = given;
  const before = heap();
  for (let at = 0; at < DEVICES; at++) await judge({ ...visit, device: `switch-${at}` }, ...rest);
  console.log(`A history takes ${((heap() - before) / DEVICES / 1024).toFixed(1)} KiB`);
  await client.close();
}

/** The windows hold only two samples, which favours rules that read long ones. */
async function rules(otherFile: string) {
  const sets = {
    ours: RULES,
    other: parse(readFileSync(otherFile, 'utf8')).groups.flatMap((group) => group.rules),
  };
  const read = new Set(Object.values(sets).flatMap((set) => set.flatMap(({ expr }) => metricsIn(expr))));
  const exporter = await startExporter();
  const { samples } = (await exporter.scrape(agent.address, { module: 'auto' })).metrics;
  await exporter.stop();
  const lines = samples.filter(({ name }) => read.has(name));
  const server = createServer((_, response) => {
    response.setHeader('Content-Type', 'text/plain; version=0.0.4');
    for (let at = 0; at < DEVICES; at++)
      response.write(
        lines
          .map(
            ({ name, key, value }) =>
              `${name}{instance="${at}",${key.slice(name.length + 1, -1)}} ${value}\n`,
          )
          .join(''),
      );
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const static_configs = [{ targets: [`127.0.0.1:${server.address().port}`] }];
  const prometheus = await startPrometheus({
    global: { scrape_interval: '60s', scrape_timeout: '60s' },
    scrape_configs: [{ job_name: 'snmp', honor_labels: true, static_configs }],
  });
  await prometheus.waitUntil(
    async () => (await prometheus.query('count_over_time(up[1h]) > 1')).length,
    300_000,
  );
  for (const [name, set] of Object.entries(sets)) {
    const times = [];
    for (let round = 0; round < 3; round++)
      times.push(
        await millisOf(async () => {
          for (const { expr } of set) await prometheus.query(`count(${expr})`);
        }),
      );
    console.log(`${name}: ${set.length} rules over ${DEVICES} switches take ${median(times).toFixed(0)} ms`);
  }
  await prometheus.stop();
  server.close();
}

if (process.argv[2]) await rules(process.argv[2]);
else {
  for (const module of ['if_mib', 'auto']) await shareOfCpu(module);
  await memory();
}
await agent.close();
