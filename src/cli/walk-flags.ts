import { DEFAULT_WALK_OPTIONS } from '../scrape/walk-options.ts';
import type { WalkOptions } from '../snmp/model.ts';
import { count, single, type ValuesOf } from './flag.ts';

export const WALK_FLAGS = {
  concurrency: single('snmp.module-concurrency <n>', 'requests in flight per device, if above 2', count, '1'),
};

/** For the modules that set nothing themselves. */
export function walkDefaultsOf({ concurrency }: ValuesOf<typeof WALK_FLAGS>): WalkOptions {
  return { ...DEFAULT_WALK_OPTIONS, maxInFlight: Math.max(concurrency, DEFAULT_WALK_OPTIONS.maxInFlight) };
}
