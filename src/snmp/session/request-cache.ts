/**
 * Every scrape of a device sends the requests of the last, and writing them afresh takes a tenth of its
 * time. So an SNMPv1 or v2c request is kept, and sent again under a new id.
 */
import { LRUCache } from 'lru-cache';
import { readInteger, type Span, Tag } from '../codec/ber.ts';
import { Fields } from '../codec/fields.ts';

export interface WrittenRequest {
  readonly bytes: Buffer;
  /** What pairs it with its reply. */
  readonly id: number;
}

interface CachedRequest {
  readonly bytes: Buffer;
  readonly idAt: number;
}

const MOST_BYTES = 8 * 2 ** 20;
/** What a kept request costs beside its bytes and its key. */
const OVERHEAD_BYTES = 400;
/** Those that take exactly four bytes. */
const IDS = { least: 2 ** 23, count: 2 ** 31 - 2 ** 23, bytes: 4 };

const kept = new LRUCache<string, CachedRequest>({
  maxSize: MOST_BYTES,
  sizeCalculation: ({ bytes }, key) => bytes.length + key.length + OVERHEAD_BYTES,
});

/** `key` must tell apart all requests that differ in more than their id. */
export function writeOrRepeat(key: string, write: () => Buffer | undefined): WrittenRequest | undefined {
  const earlier = kept.get(key);
  if (earlier !== undefined) {
    const bytes = Buffer.allocUnsafe(earlier.bytes.length);
    const id = IDS.least + Math.floor(Math.random() * IDS.count);
    bytes.set(earlier.bytes);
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
