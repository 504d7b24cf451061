/** What the bundled profiles cost: start time, memory at rest, and requests to the recorded devices. */
import { startAgent } from '../src/simulator/agent.ts';
import { readRecording } from '../src/simulator/recording.ts';
import { recordingFiles } from '../test/corpus/devices.ts';
import { startExporter } from '../test/support/exporter.ts';

const quantile = (numbers: number[], share: number) =>
  numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length * share)];

// The index is all that a start reads of the profiles, and all that a plan keeps until a device is scraped.
const { readBundledIndex, profileOf } = await import('../dist/profiles/compiler/catalog.js');
const heap = () => {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
};
const [heapBefore, startedAt] = [heap(), performance.now()];
const catalog = { summaries: structuredClone(readBundledIndex().summaries), own: new Map() };
const millis = performance.now() - startedAt;
const heapAtRest = heap();
for (const { name } of catalog.summaries) profileOf(catalog, name);
console.log(
  `${catalog.summaries.length} profiles add ${millis.toFixed(1)} ms to the start and ${(heapAtRest - heapBefore).toFixed(2)} MiB at rest`,
);
console.log(`With every one of them in use: ${(heap() - heapBefore).toFixed(1)} MiB`);

const exporter = await startExporter();
const counts = { first: [], later: [] };
for (const [at, file] of recordingFiles().entries()) {
  const host = `127.3.${Math.floor(at / 250)}.${(at % 250) + 1}`;
  const agent = await startAgent({ values: readRecording(file).values, host });
  const requests = async () => {
    const before = agent.stats.received;
    await exporter.scrape(agent.address, { module: 'health' });
    return agent.stats.received - before;
  };
  counts.first.push(await requests());
  counts.later.push(await requests());
  await agent.close();
}
await exporter.stop();
for (const [scrape, numbers] of Object.entries(counts)) {
  console.log(
    `Requests in a ${scrape} scrape of ${numbers.length} devices: median ${quantile(numbers, 0.5)}, 90th percentile ${quantile(numbers, 0.9)}`,
  );
}
