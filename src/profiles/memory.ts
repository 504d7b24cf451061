/** What earlier scrapes have learned of one device, for one module. */
import { crc32 } from 'node:zlib';
import { unlessSame } from '../common/same-list.ts';
import type { Fetch } from '../plan/model.ts';
import type { Profile, Reading } from './compiler/model.ts';
import type { Row } from './evaluator.ts';
import { KeptColumns, type KeptParts } from './kept.ts';

export const HOUR_MILLIS = 3_600_000;

export interface ReadingMemory {
  /** A checksum of its rows' indexes, once it has had any. */
  rows?: number;
  /** When it last gave a part. */
  gaveAt?: number;
  /** For a kind that is `cached`. */
  kept?: KeptParts;
}

export class ProfileMemory {
  readonly columns = new KeptColumns();
  /** Objects whose only instance is 0, which a GET reads for less than a walk. False for one that has had others. */
  scalars: Map<string, boolean> | undefined;
  /** Those that each scrape reads: all that ever had rows, or are not yet known to have none. The rest wait for a probe. */
  readonly readings = new Map<Reading, ReadingMemory>();
  /** What the last scrape read, apart from what is kept. The next one asks for it all at once. */
  liveFetches: readonly Fetch[] = [];
  /** Those that may suit the device, in order of precedence. */
  candidates: readonly Profile[] = [];
  /** When a scrape last looked for what the device lacks, and when one will at the latest. */
  probedAt = -Infinity;
  probeAt = -Infinity;
  /** The values of the profiles' `last_change`. */
  lastChange = '';

  /** After a restart or a reload, only the knowledge that a reading has had rows is still of use. */
  constructor(earlier?: ProfileMemory) {
    for (const [reading, { rows }] of earlier?.readings ?? [])
      if (rows !== undefined) this.readings.set(reading, { rows });
  }

  /** Drops what is no longer asked for, so that the memory follows the device's live rows. */
  startProbe(now: number, candidates: readonly Profile[]): void {
    this.candidates = unlessSame(this.candidates, candidates);
    const current = new Set(candidates.flatMap(({ readings }) => readings));
    for (const reading of this.readings.keys()) if (!current.has(reading)) this.readings.delete(reading);
    this.columns.drop((_, { readAt }) => now - readAt > 2 * HOUR_MILLIS);
  }

  noteLastChange(lastChange: string): boolean {
    if (lastChange === this.lastChange) return false;
    this.lastChange = lastChange;
    this.columns.drop(() => true);
    for (const known of this.readings.values()) known.kept = undefined;
    return true;
  }

  /** When a part comes or goes, others may have moved, and what is kept for its reading no longer fits. */
  noteRows(reading: Reading, known: ReadingMemory, rows: readonly Row[]): boolean {
    const before = known.rows;
    known.rows = crc32(rows.map(({ index }) => index).join(' '));
    if (before === undefined || before === known.rows) return false;
    const oids = new Set(reading.objects.map(({ oid }) => oid));
    this.columns.drop((key) => oids.has(key.split('[')[0] ?? ''));
    return true;
  }
}
