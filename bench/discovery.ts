/**
 * The exporter sweeps 65,536 addresses of an in-memory network, while a switch on loopback is scraped through it.
 * A second exporter with no sweep is scraped beside it, since scrapes alone raise the resident memory at first.
 * Usage: npm run build && npx tsx bench/discovery.ts [packets a second]
 */
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { startAgent } from '../src/simulator/agent.ts';
import { type Exporter, startExporter } from '../test/support/exporter.ts';
import { switchValues } from '../test/support/lab.ts';
import { cpuMillis, median, millisOf, residentMiB, scrape } from './support/measure.ts';

const RATE = Number(process.argv[2] ?? 1000);
/** Until the reload has settled. */
const RELOAD_MILLIS = 2000;

const device = await startAgent({ values: switchValues(48) });
const start = () =>
  startExporter({
    config: { targets: [] },
    args: [`--discovery.rate=${RATE}`, '--snmp.source-address=127.0.0.1'],
    env: { NODE_OPTIONS: `--import=${new URL('support/memory-network.mjs', import.meta.url)}` },
  });
const [control, exporter] = await Promise.all([start(), start()]);

// The range is swept only once a sweep of one socket that we hold has been seen to stay in memory.
const witness = await startAgent({ host: '127.0.0.2' });
exporter.writeConfig({ discovery: [{ networks: [witness.host], port: witness.port, auths: ['public_v2'] }] });
await Promise.all([control.reload(), exporter.reload()]);
await exporter.waitUntil(() => exporter.output().includes('msg=Swept'), 60_000);
assert.ok(
  exporter.output().includes('the network is in memory') && witness.stats.received === 0,
  'sweeps use real sockets',
);

exporter.writeConfig({
  discovery: [{ networks: ['127.64.0.0-127.64.255.255'], port: witness.port, auths: ['public_v2'] }],
});
await Promise.all([control.reload(), exporter.reload()]);
await sleep(RELOAD_MILLIS);

/** Scrapes up to ten times a second until the sweep has ended. */
async function measure({ pid, url }: Exporter) {
  const [startedAt, cpuBefore] = [performance.now(), cpuMillis(pid)];
  const times: number[] = [];
  let peakMiB = 0;
  while (!exporter.output().includes('addresses=65536')) {
    times.push(await millisOf(() => scrape(`${url}/snmp?target=${device.address}`)));
    peakMiB = Math.max(peakMiB, residentMiB(pid));
    await sleep(100);
  }
  return {
    scrapes: times.length,
    'median ms': median(times).toFixed(1),
    'p99 ms': times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)].toFixed(1),
    'CPU %': ((100 * (cpuMillis(pid) - cpuBefore)) / (performance.now() - startedAt)).toFixed(1),
    'peak MiB': peakMiB.toFixed(1),
  };
}

const [idle, sweeping] = await Promise.all([measure(control), measure(exporter)]);

const { metrics } = await exporter.get('/metrics');
const [swept, devices, seconds, packets] = [
  'addresses_swept',
  'devices',
  'sweep_duration_seconds',
  'packets_total',
].map((name) => metrics.value(`mibmeter_discovery_${name}`));
process.kill(exporter.pid, 'SIGUSR2');
const busiest = () => /busiest second (\d+)/.exec(exporter.output())?.[1];
await exporter.waitUntil(busiest);
assert.equal(devices, 256);
console.table({ 'no sweep': idle, sweeping });
console.log(`${swept} addresses in ${seconds} s; found ${devices} of 256 devices`);
console.log(
  `${(packets / seconds).toFixed(0)} packets a second, ${busiest()} in the busiest; the limit is ${RATE}`,
);
console.log(`added ${(sweeping['peak MiB'] - idle['peak MiB']).toFixed(1)} MiB`);
await Promise.all([control.stop(), exporter.stop(), device.close(), witness.close()]);
