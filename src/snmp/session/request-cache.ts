/**
 * Every scrape of a device sends the requests of the last, and writing them afresh takes a tenth of its
 * time. So an SNMPv1 or v2c request is kept, and sent again under a new id.
 */
import { LRUCache } from 'lru-cache';
import { Tag } from '../codec/ber.ts';
import { Fields } from '../codec/fields.ts';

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
export function writeOrRepeat(key: string, write: () => Buffer | undefined): Buffer | undefined {
  const earlier = kept.get(key);
  if (earlier !== undefined) {
    const bytes = Buffer.from(earlier.bytes);
    bytes.writeInt32BE(IDS.least + Math.floor(Math.random() * IDS.count), earlier.idAt);
    return bytes;
  }
  const bytes = write();
  const idAt = bytes && placeOfId(bytes);
  // A view would keep the writer's whole buffer alive, and a pooled copy a whole pool.
  if (bytes !== undefined && idAt !== undefined)
    kept.set(key, { bytes: Buffer.alloc(bytes.length, bytes), idAt });
  return bytes;
}

/** Undefined for an id that happens to be shorter. */
function placeOfId(message: Buffer): number | undefined {
  const fields = new Fields(message);
  fields.enter(Tag.sequence);
  fields.integer();
  fields.octets();
  fields.enter(message[fields.offset] ?? 0);
  const end = fields.enter(Tag.integer);
  return fields.sound && end - fields.offset === IDS.bytes ? fields.offset : undefined;
}
