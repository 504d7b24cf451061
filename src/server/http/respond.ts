import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gzip, gzipSync } from 'node:zlib';

/**
 * On metrics, level 2 takes a fraction of the default's time: no more than level 1, for a fifth fewer bytes.
 * Lines repeat their neighbours, so a small hash table finds as much, and sooner.
 */
const GZIP = { level: 2, memLevel: 6, chunkSize: 64 * 1024 };
/** A compressor holds its first chunk until the next full garbage collection, so a hundred of them pile up. */
const GZIP_IN_PLACE = { ...GZIP, chunkSize: 8 * 1024 };
/** A smaller body takes less time to pack than to hand to another thread. */
const PACK_IN_PLACE_BYTES = 2 ** 20;

/** Messages may quote a device or a caller, so no browser may take them for markup. */
export function sendText(response: ServerResponse, status: number, text: string): void {
  response
    .writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', 'X-Content-Type-Options': 'nosniff' })
    .end(text.endsWith('\n') ? text : `${text}\n`);
}

export async function sendPacked(response: ServerResponse, type: string, body: Buffer): Promise<void> {
  const packs = acceptsGzip(response.req);
  const sent = packs ? await pack(body) : body;
  response
    .writeHead(200, {
      'Content-Type': type,
      'Content-Length': sent.length,
      'X-Content-Type-Options': 'nosniff',
      Vary: 'Accept-Encoding',
      ...(packs && { 'Content-Encoding': 'gzip' }),
    })
    .end(sent);
}

/** Aborts when the caller hangs up before it has its answer. */
export function hangUpOf(response: ServerResponse): AbortSignal {
  const hangUp = new AbortController();
  response.once('close', () => {
    if (!response.writableEnded) hangUp.abort();
  });
  return hangUp.signal;
}

function pack(body: Buffer): Buffer | Promise<Buffer> {
  return body.length < PACK_IN_PLACE_BYTES ? gzipSync(body, GZIP_IN_PLACE) : promisify(gzip)(body, GZIP);
}

function acceptsGzip({ headers }: IncomingMessage): boolean {
  return /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(headers['accept-encoding'] ?? '');
}
