/**
 * The graph of 10,000 switches and 30,000 links: its memory, and the longest that it holds the event loop when 1,000
 * fall silent. Run with `node --expose-gc --import tsx bench/topology.ts [PHONES ON EACH SWITCH]`.
 */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { Registry } from 'prom-client';
import { registerTopologyMetrics } from '../src/topology/own-metrics.ts';
import { GraphStore } from '../src/topology/store.ts';
import { folderWith } from '../test/support/exporter.ts';
import { seededRandom } from '../test/support/faults.ts';
import { Network } from '../test/topology/network.ts';
import { millisOf } from './support/measure.ts';

const [DEVICES, LINKS, SITE] = [10_000, 30_000, 1000];
const random = seededRandom(1);
const below = (limit: number) => Math.floor(random() * limit);

/** Each site is a tree with further links inside it, and hangs from switch 0 by its first. */
const cables = Array.from({ length: DEVICES - 1 }, (_, at): [number, number] => {
  const [number, place] = [at + 1, (at + 1) % SITE];
  return [place === 0 ? 0 : number - place + below(place), number];
});
while (cables.length < LINKS) {
  const first = SITE * below(DEVICES / SITE);
  const [a, b] = [first + below(SITE), first + below(SITE)];
  if (a !== b) cables.push([a, b]);
}

function heapMiB(): number {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

const folder = folderWith();
const network = new Network(DEVICES, cables, new GraphStore(folder, console));
network.phonesEach = Number(process.argv[2] ?? 0);

async function scrapeAll(): Promise<void> {
  network.now += 10_000;
  for (let number = 0; number < DEVICES; number++) {
    network.scrape([number]);
    await setImmediate();
  }
}

async function report(what: string, work: () => Promise<unknown>): Promise<void> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await sleep(5);
  const millis = await millisOf(work);
  await sleep(5);
  delays.disable();
  console.log(`${what}: ${millis.toFixed(0)} ms, longest stall ${(delays.max / 1e6).toFixed(0)} ms`);
}

const before = heapMiB();
await network.restart();
const registry = new Registry();
registerTopologyMetrics(network.topology, registry, false);
await scrapeAll();
await scrapeAll();
await report('a round of scrapes, with the making of their series', scrapeAll);
console.log(`memory: ${(heapMiB() - before).toFixed(1)} MiB`);

network.dead = new Set(Array.from({ length: SITE }, (_, at) => 3 * SITE + at));
await report('an outage, with /metrics and the file', async () => {
  await scrapeAll();
  await registry.metrics();
  await network.topology.close();
});
console.log(`unreachable: ${network.topology.unreachable().size}`);
await report('all links', async () => console.log(`links: ${(await network.topology.links()).length}`));
await report('all neighbours that are not monitored', () => network.topology.unmonitored());
console.log(`file: ${(statSync(join(folder, 'topology.jsonl')).size / 2 ** 20).toFixed(1)} MiB`);
await report('a start', () => network.restart());
