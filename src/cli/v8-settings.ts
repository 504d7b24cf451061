/** V8's defaults suit a browser tab. Each change here is one that `npm run bench` shows to matter. */
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Room for a scrape's values to die young. Left alone, that heap grows to 32 MiB or more for even one device. */
const YOUNG_BYTES_A_SCRAPE = 8 * 2 ** 20;

export function keepHeapSmall(scrapesInFlight: () => number): void {
  // By default, garbage may pile up to four times what is in use.
  setFlagsFromString('--heap-growing-percent=100');
  // With a few scrapes in flight, V8 takes their values for lasting ones and makes them in the old heap.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // So little survives that waking more threads costs more than they save.
  setFlagsFromString('--no-parallel-scavenge');
  // The young heap's limit can be set only on Node's command line, but its growth can be stopped.
  let isFull = false;
  new PerformanceObserver(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    const limit = YOUNG_BYTES_A_SCRAPE * Math.max(1, scrapesInFlight());
    if (isFull === (young?.space_size ?? 0) >= limit) return;
    isFull = !isFull;
    setFlagsFromString(`--semi-space-growth-factor=${isFull ? 1 : 2}`);
  }).observe({ entryTypes: ['gc'] });
}
