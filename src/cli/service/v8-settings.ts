/** V8's defaults suit a browser tab. Each change here is one that `npm run bench` shows to matter. */
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import type { Scraper } from '../../scrape/scraper.ts';

/** Room for a scrape's values to die young. Left alone, that heap grows to 32 MiB or more for even one device. */
const YOUNG_BYTES = { least: 4 * 2 ** 20, most: 32 * 2 ** 20, perSeries: 2000, perFleetByte: 1 / 3 };
/** The old heap without any device. The rest is what is kept of the fleet. */
const PROGRAM_BYTES = 12 * 2 ** 20;
/** The weight of the last scrape in the usual number of series in flight. A burst must not grow the heap. */
const SMOOTHING = 0.1;

/** Before the exporter's code is loaded. */
export function tuneForStart(): void {
  // Node 24's middle compiler takes 7 MiB, to save under a tenth of the CPU. Node 20 has it off already.
  setFlagsFromString('--no-maglev');
  // Compiling less into each function saves a tenth of the CPU of the first few hundred scrapes.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=500');
  setFlagsFromString('--no-turbo-inline-array-builtins');
  // Most of what a start allocates lasts, which would make Node 24 grow the young heap past its limit for good.
  setFlagsFromString('--semi-space-growth-factor=1');
}

/** Follows `tuneForStart`, once the exporter listens. */
export function tuneForScrapes(scraper: Scraper): void {
  // By default, garbage may pile up to four times what is in use.
  setFlagsFromString('--heap-growing-percent=10');
  // With a few scrapes in flight, V8 takes their values for lasting ones and makes them in the old heap.
  setFlagsFromString('--no-allocation-site-pretenuring');

  let usualSeries = 0;
  scraper.onFinished((_, { families }) => {
    const series = families.reduce((sum, { values }) => sum + values.length, 0);
    // The values of the other scrapes in flight are alive at every collection, so they count double.
    usualSeries += SMOOTHING * (series * Math.max(1, 2 * scraper.inFlight) - usualSeries);
  });
  limitYoungHeap((oldBytes) => {
    // A large fleet is scraped often, and a little more memory saves most of its collections.
    const wanted = Math.max(
      YOUNG_BYTES.perSeries * usualSeries,
      YOUNG_BYTES.perFleetByte * (oldBytes - PROGRAM_BYTES),
    );
    return Math.min(Math.max(wanted, YOUNG_BYTES.least), YOUNG_BYTES.most);
  });
}

/** The young heap's limit can be set only on Node's command line, but its growth can be stopped. */
function limitYoungHeap(limitBytes: (oldBytes: number) => number): void {
  let isFull = true;
  new PerformanceObserver(() => {
    const { young, old } = heapBytes();
    if (isFull === young >= limitBytes(old)) return;
    isFull = !isFull;
    setFlagsFromString(`--semi-space-growth-factor=${isFull ? 1 : 2}`);
  }).observe({ entryTypes: ['gc'] });
}

function heapBytes(): { young: number; old: number } {
  const spaces = getHeapSpaceStatistics();
  const [young, old] = ['new_space', 'old_space'].map((name) =>
    spaces.find(({ space_name }) => space_name === name),
  );
  // The young heap has two halves. Its `space_size` leaves out the idle one at times, and each loses a little to headers.
  const half = (young?.space_used_size ?? 0) + (young?.space_available_size ?? 0);
  return { young: 2 * 2 ** Math.round(Math.log2(half)), old: old?.space_used_size ?? 0 };
}
