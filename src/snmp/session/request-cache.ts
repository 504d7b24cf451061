/**
 * Every scrape of a device sends the requests of the last, and writing them afresh takes a sixth of its
 * CPU. So an SNMPv1 or v2c request is kept, and sent again under a new id.
 */
import { LRUCache } from 'lru-cache';
import { readInteger, type Span, Tag } from '../codec/ber.ts';
import { Fields } from '../codec/fields.ts';
import type { CommunityCredentials } from '../model.ts';
import type { Question } from './question.ts';

export interface WrittenRequest {
  readonly bytes: Buffer;
  /** What pairs it with its reply. */
  readonly id: number;
}

const MOST_BYTES = 8 * 2 ** 20;
/** An estimate of what a kept request costs, with the text of its OIDs. */
const BYTES = { request: 400, perByte: 4 };
/** Those that take exactly four bytes. */
const IDS = { least: 2 ** 23, count: 2 ** 31 - 2 ** 23, bytes: 4 };

const kept = new LRUCache<string, { readonly bytes: Buffer; readonly idAt: number }>({
  maxSize: MOST_BYTES,
  sizeCalculation: ({ bytes }) => BYTES.request + BYTES.perByte * bytes.length,
});

/** Calls `write` unless the same was asked before, with the same credentials. */
export function repeatOrWrite(
  { version, community }: CommunityCredentials,
  { operation, oids, repetitions }: Question,
  write: () => Buffer | undefined,
): WrittenRequest | undefined {
  const key = [version, operation, repetitions, oids.join(), community].join(' ');
  const earlier = kept.get(key);
  if (earlier !== undefined) {
    const bytes = Buffer.from(earlier.bytes);
    const id = IDS.least + Math.floor(Math.random() * IDS.count);
    bytes.writeInt32BE(id, earlier.idAt);
    return { bytes, id };
  }
  const bytes = write();
  if (bytes === undefined) return undefined;
  const place = placeOfId(bytes);
  // A view would keep the writer's whole buffer alive, and a pooled copy a whole pool.
  if (place.end - place.start === IDS.bytes)
    kept.set(key, { bytes: Buffer.alloc(bytes.length, bytes), idAt: place.start });
  return { bytes, id: readInteger(bytes, place) };
}

function placeOfId(message: Buffer): Span {
  const fields = new Fields(message);
  fields.enter(Tag.sequence);
  fields.integer();
  fields.octets();
  fields.enter(message[fields.offset] ?? 0);
  const end = fields.enter(Tag.integer);
  return { start: fields.offset, end };
}
