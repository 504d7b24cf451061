/** Processors, memory, file systems and supplies that are nearly used up. The limits are the bundled alerts'. */
import type { StorageKind } from '../../../profiles/compiler/model.ts';
import type { Fault } from '../model.ts';
import { percent } from './hardware-faults.ts';
import { labelOf, type ScrapedSeries, type Series } from './series.ts';

export const CPU = { metric: 'system_cpu_utilization_ratio', limit: 0.9 };
export const MEMORY = { metric: 'system_memory_utilization_ratio', limit: 0.95 };
export const FILE_SYSTEM = { metric: 'system_filesystem_utilization_ratio', limit: 0.9 };
export const SUPPLY = { metric: 'printer_supply_level_ratio', limit: 0.1 };

const LASTING_MILLIS = 15 * 60_000;
const LARGEST_IMAGE_BYTES = 4e9;
const MOST_REMEMBERED = 32;
const STORAGE_REMARKS: Readonly<Record<string, string>> = {
  block_volume: 'Blocks ever written',
  circular: 'Overwrites its oldest data',
} satisfies Record<StorageKind, string>;

/** What earlier scrapes have shown, by `hw_id`. */
export class UsageMemory {
  /** When each processor or memory was last within its limit. */
  readonly lastNormalAt = new Map<string, number>();
  /** The least that each volume that may be an image has held. */
  readonly leastUsed = new Map<string, number>();
}

export interface Volume extends Series {
  /** Why it is no fault of its own when it is full. */
  readonly exemption?: string;
  /** Firmware partitions and mounted discs are full from the day that they are made. */
  readonly mayBeImage: boolean;
  readonly size?: number;
}

export function volumesOf(scraped: ScrapedSeries): Volume[] {
  const sizeOf = scraped.lookUp('system_filesystem_limit_bytes');
  const duplicates = new Map(
    scraped
      .of('system_filesystem_duplicate_info')
      .map(({ labels }) => [labelOf(labels, 'hw_id'), `Same as ${labelOf(labels, 'same_as')}`]),
  );
  return scraped.of(FILE_SYSTEM.metric).map(({ labels, value }) => {
    const size = sizeOf(labels);
    const isNamedLikeDisc = /^\/aha$|\/(iso|cdrom|dvd)$/.test(labelOf(labels, 'hw_name'));
    return {
      labels,
      value,
      size,
      exemption: STORAGE_REMARKS[labelOf(labels, 'storage_kind')] ?? duplicates.get(labelOf(labels, 'hw_id')),
      mayBeImage: size === undefined ? value === 1 : size < LARGEST_IMAGE_BYTES || isNamedLikeDisc,
    };
  });
}

export function usageFaults(scraped: ScrapedSeries, memory: UsageMemory, now: number): Fault[] {
  const supplies = scraped.of(SUPPLY.metric, (ratio) => ratio <= SUPPLY.limit);
  return [
    ...fullVolumes(scraped, memory),
    ...overloads(scraped, memory, now),
    ...supplies.map(
      ({ labels, value }): Fault => ({
        severity: 'note',
        text: `${labelOf(labels, 'hw_name')} has ${percent(value)} left`,
      }),
    ),
  ];
}

function fullVolumes(scraped: ScrapedSeries, { leastUsed }: UsageMemory): Fault[] {
  return volumesOf(scraped).flatMap(({ labels, value, size, exemption, mayBeImage }): Fault | [] => {
    const id = labelOf(labels, 'hw_id');
    const least = Math.min(value, leastUsed.get(id) ?? value);
    // A volume of unknown size looks like an image only once it is full.
    if (mayBeImage || size === undefined) remember(leastUsed, id, least);
    const hasFilled = !mayBeImage || least <= FILE_SYSTEM.limit || value - least >= 0.01;
    if (exemption !== undefined || value <= FILE_SYSTEM.limit || (!hasFilled && value >= 1)) return [];
    return {
      severity: hasFilled ? 'warning' : 'note',
      text: `${labelOf(labels, 'hw_name')} is ${percent(value)} full`,
    };
  });
}

/** Some processors poll for packets and are always busy, and some systems always fill their memory. */
function overloads(scraped: ScrapedSeries, { lastNormalAt }: UsageMemory, now: number): Fault[] {
  return [CPU, MEMORY].flatMap((kind) => {
    const [noun, word, saysSo] =
      kind === CPU ? ['CPU', 'busy', /cpu/i] : ['Memory', 'full', /memory|\bRAM\b/i];
    return scraped.of(kind.metric).flatMap(({ labels, value }): Fault | [] => {
      const key = noun + labelOf(labels, 'hw_id');
      if (value <= kind.limit) {
        remember(lastNormalAt, key, now);
        return [];
      }
      const hasLasted = now - (lastNormalAt.get(key) ?? now) >= LASTING_MILLIS;
      const name = labelOf(labels, 'hw_name');
      const subject = saysSo.test(name) ? name : `${noun} of ${name}`;
      return { severity: hasLasted ? 'warning' : 'note', text: `${subject} is ${percent(value)} ${word}` };
    });
  });
}

function remember(values: Map<string, number>, key: string, value: number): void {
  if (values.size < MOST_REMEMBERED || values.has(key)) values.set(key, value);
}
