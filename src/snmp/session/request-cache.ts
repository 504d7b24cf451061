/**
 * Every scrape of a device sends the requests of the last, and writing them afresh takes a tenth of its
 * time. So an SNMPv1 or v2c request is kept, and sent again under a new id.
 */
import { LRUCache } from 'lru-cache';
import type { SplitOid } from '../../common/oid.ts';
import { readInteger, type Span, Tag } from '../codec/ber.ts';
import { Fields } from '../codec/fields.ts';
import type { CommunityCredentials } from '../model.ts';
import type { Question } from './question.ts';

export interface WrittenRequest {
  readonly bytes: Buffer;
  /** What pairs it with its reply. */
  readonly id: number;
}

interface CachedRequest extends CommunityCredentials, Question {
  readonly bytes: Buffer;
  readonly idAt: number;
}

const MOST_BYTES = 8 * 2 ** 20;
/** An estimate of what a kept request costs, with the text of its OIDs. */
const BYTES = { request: 400, perByte: 4 };
/** Those that take exactly four bytes. */
const IDS = { least: 2 ** 23, count: 2 ** 31 - 2 ** 23, bytes: 4 };
const FNV_PRIME = 16_777_619;

/** By `hashOf`. Of two requests with the same hash, the later stays. */
const kept = new LRUCache<number, CachedRequest>({
  maxSize: MOST_BYTES,
  sizeCalculation: ({ bytes }) => BYTES.request + BYTES.perByte * bytes.length,
});

/** Undefined unless the same was asked before, with the same credentials. */
export function repeatRequest(
  credentials: CommunityCredentials,
  question: Question,
): WrittenRequest | undefined {
  const earlier = kept.get(hashOf(credentials, question));
  if (earlier === undefined || !isSame(earlier, credentials, question)) return undefined;
  const bytes = Buffer.allocUnsafe(earlier.bytes.length);
  const id = IDS.least + Math.floor(Math.random() * IDS.count);
  bytes.set(earlier.bytes);
  bytes.writeInt32BE(id, earlier.idAt);
  return { bytes, id };
}

export function keepRequest(
  credentials: CommunityCredentials,
  question: Question,
  bytes: Buffer,
): WrittenRequest {
  const place = placeOfId(bytes);
  if (place.end - place.start === IDS.bytes) {
    const { version, community } = credentials;
    const { operation, oids, repetitions } = question;
    // A view would keep the writer's whole buffer alive, and a pooled copy a whole pool.
    const copy = Buffer.alloc(bytes.length, bytes);
    const request = { version, community, operation, oids, repetitions, bytes: copy, idAt: place.start };
    kept.set(hashOf(credentials, question), request);
  }
  return { bytes, id: readInteger(bytes, place) };
}

/** A key of text would have to be built and hashed anew for each request, which is slower. */
export function hashOf(
  { version, community }: CommunityCredentials,
  { operation, oids, repetitions }: Question,
): number {
  let hash = withText(withText(4 * repetitions + version, community), operation);
  for (let at = 0; at < oids.length; at++) {
    const { root, index } = oids[at] as SplitOid;
    hash = withText(withText(hash, root), index);
  }
  return hash;
}

/** FNV-1a, with a step for the end of the text. */
function withText(start: number, text: string): number {
  let hash = start;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return Math.imul(hash, FNV_PRIME);
}

function isSame(
  earlier: CachedRequest,
  { version, community }: CommunityCredentials,
  question: Question,
): boolean {
  const { operation, oids, repetitions } = question;
  if (earlier.version !== version || earlier.community !== community) return false;
  if (earlier.operation !== operation || earlier.repetitions !== repetitions) return false;
  if (earlier.oids.length !== oids.length) return false;
  for (let at = 0; at < oids.length; at++) {
    const before = earlier.oids[at] as SplitOid;
    const now = oids[at] as SplitOid;
    if (before.root !== now.root || before.index !== now.index) return false;
  }
  return true;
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
