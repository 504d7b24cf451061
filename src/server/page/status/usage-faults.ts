/** Processors, memory, file systems and supplies that are nearly used up. The limits are the bundled alerts'. */
import type { Fault } from '../model.ts';
import { percent } from './hardware-faults.ts';
import { labelOf, type ScrapedSeries } from './series.ts';

export const CPU = { metric: 'system_cpu_utilization_ratio', limit: 0.9 };
export const MEMORY = { metric: 'system_memory_utilization_ratio', limit: 0.95 };
export const FILE_SYSTEM = { metric: 'system_filesystem_utilization_ratio', limit: 0.9 };
export const SUPPLY = { metric: 'printer_supply_level_ratio', limit: 0.1 };

const LASTING_MILLIS = 15 * 60_000;
const LARGEST_IMAGE_BYTES = 4e9;
const MOST_REMEMBERED = 32;

/** When each processor or memory was last within its limit, by metric and `hw_id`. */
export type LastNormal = Map<string, number>;

/** A firmware image is full from the day that it is made. */
export function isImage(ratio: number, totalBytes = 0): boolean {
  return ratio >= 1 && totalBytes <= LARGEST_IMAGE_BYTES;
}

export function usageFaults(scraped: ScrapedSeries, lastNormal: LastNormal, now: number): Fault[] {
  const faults: Fault[] = [];
  const sizeOf = scraped.lookUp('system_filesystem_limit_bytes');
  for (const { labels, value } of scraped.of(FILE_SYSTEM.metric, (ratio) => ratio > FILE_SYSTEM.limit)) {
    if (isImage(value, sizeOf(labels))) continue;
    faults.push({ severity: 'warning', text: `${labelOf(labels, 'hw_name')} is ${percent(value)} full` });
  }
  for (const kind of [CPU, MEMORY]) {
    const [noun, word] = kind === CPU ? ['CPU', 'busy'] : ['Memory', 'full'];
    for (const { labels, value } of scraped.of(kind.metric)) {
      const key = noun + labelOf(labels, 'hw_id');
      if (value <= kind.limit) {
        if (lastNormal.size < MOST_REMEMBERED || lastNormal.has(key)) lastNormal.set(key, now);
        continue;
      }
      // Some processors poll for packets and are always busy, and some systems always fill their memory.
      const hasLasted = now - (lastNormal.get(key) ?? now) >= LASTING_MILLIS;
      const name = labelOf(labels, 'hw_name');
      const subject = name.toLowerCase().includes(noun.toLowerCase()) ? name : `${noun} of ${name}`;
      faults.push({
        severity: hasLasted ? 'warning' : 'note',
        text: `${subject} is ${percent(value)} ${word}`,
      });
    }
  }
  for (const { labels, value } of scraped.of(SUPPLY.metric, (ratio) => ratio <= SUPPLY.limit))
    faults.push({ severity: 'note', text: `${labelOf(labels, 'hw_name')} has ${percent(value)} left` });
  return faults;
}
