/** The bytes of a state file. See docs/contributing/counter-state.md. A change needs a new FORMAT. */

import { crc32 } from 'node:zlib';
import { SAVED_BYTES } from './records.ts';
import type { SavedSeries } from './state.ts';

export const FORMAT = 1;
export const FILE_HEADER = Buffer.from(`mibmeter counters ${FORMAT}\n`);

/** 0xFF never stands in UTF-8, so no name can pass for the start of a record. */
const MARK = Buffer.from([0xff, 0x4d, 0x4d, 0x43]);
const CHECKSUM_AT = 4;
const TEXT_LENGTH_AT = 8;
const SERIES_LENGTH_AT = 12;
const TEXT_AT = 16;
/** Bounds what one damaged byte can cost. */
const ROWS_PER_RECORD = 4096;

/** The format that a file claims, if its first line is whole. */
export function formatOf(file: Buffer): number | undefined {
  const claim = /^mibmeter counters (\d+)\n/.exec(file.toString('latin1', 0, 64));
  return claim === null ? undefined : Number(claim[1]);
}

export function* encodeRecords({ device, facts, object, rows, bytes }: SavedSeries): Generator<Buffer> {
  for (let from = 0; from < rows.length; from += ROWS_PER_RECORD) {
    const to = from + ROWS_PER_RECORD;
    const text = Buffer.from(JSON.stringify({ device, facts, object, rows: rows.slice(from, to) }));
    const series = bytes.subarray(from * SAVED_BYTES, to * SAVED_BYTES);
    const record = Buffer.concat([MARK, Buffer.alloc(TEXT_AT - MARK.length), text, series]);
    record.writeUInt32LE(text.length, TEXT_LENGTH_AT);
    record.writeUInt32LE(series.length, SERIES_LENGTH_AT);
    record.writeUInt32LE(crc32(record.subarray(TEXT_LENGTH_AT)), CHECKSUM_AT);
    yield record;
  }
}

/** Hands over each sound record, in order, and tells whether the whole file was sound. */
export function decodeFile(file: Buffer, take: (saved: SavedSeries) => void): boolean {
  let sound = formatOf(file) === FORMAT;
  let at = sound ? FILE_HEADER.length : 0;
  while (at !== -1 && at < file.length) {
    const record = decodeRecord(file.subarray(at));
    if (record === undefined) {
      sound = false;
      at = file.indexOf(MARK, at + 1);
    } else {
      take(record.saved);
      at += record.length;
    }
  }
  return sound;
}

function decodeRecord(bytes: Buffer): { saved: SavedSeries; length: number } | undefined {
  if (bytes.length < TEXT_AT || MARK.compare(bytes, 0, MARK.length) !== 0) return undefined;
  const seriesAt = TEXT_AT + bytes.readUInt32LE(TEXT_LENGTH_AT);
  const length = seriesAt + bytes.readUInt32LE(SERIES_LENGTH_AT);
  if (length > bytes.length) return undefined;
  if (crc32(bytes.subarray(TEXT_LENGTH_AT, length)) !== bytes.readUInt32LE(CHECKSUM_AT)) return undefined;
  try {
    const { device, facts, object, rows } = JSON.parse(
      bytes.toString('utf8', TEXT_AT, seriesAt),
    ) as SavedSeries;
    if (rows.length * SAVED_BYTES !== length - seriesAt) return undefined;
    return { saved: { device, facts, object, rows, bytes: bytes.subarray(seriesAt, length) }, length };
  } catch {
    return undefined;
  }
}
