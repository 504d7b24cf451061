/** OTLP/HTTP. */
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { codeOf, messageOf } from '../common/errors.ts';
import type { Destination } from './destination.ts';
import { type ExportFailure, type ExportResponse, type Transport, USER_AGENT } from './transport.ts';

const RETRYABLE_STATUSES = new Set([429, 502, 503, 504]);
const LARGEST_RESPONSE = 4 * 2 ** 20;

export function openTransport(destination: Destination): Transport {
  const { protocol, url, tls, compression, timeoutMillis } = destination;
  const client = tls ? https : http;
  const agent = new client.Agent({ keepAlive: true, ...tls });
  const headers = {
    'user-agent': USER_AGENT,
    ...destination.headers,
    'content-type': protocol === 'http/json' ? 'application/json' : 'application/x-protobuf',
    ...(compression === 'gzip' && { 'content-encoding': 'gzip' }),
  };
  const send = (body: Uint8Array, signal: AbortSignal): Promise<IncomingMessage> =>
    new Promise((resolve, reject) => {
      let isAnswered = false;
      const request = client.request(url, { method: 'POST', agent, headers, signal }, (response) => {
        isAnswered = true;
        resolve(response);
      });
      request.on('error', (error) => {
        // A collector may close an idle connection just as it is used again.
        const wasIdle = request.reusedSocket && codeOf(error) === 'ECONNRESET';
        if (wasIdle && !isAnswered && !closed) resolve(send(body, signal));
        else reject(error);
      });
      request.end(body);
    });
  let closed = false;

  return {
    async post(plain) {
      const body = compression === 'gzip' ? await promisify(gzip)(plain) : plain;
      const timeout = new AbortController();
      const timer = setTimeout(() => timeout.abort(), timeoutMillis);
      try {
        const response = await send(body, timeout.signal);
        return resultOf(response, await bodyOf(response));
      } catch (error) {
        const message = timeout.signal.aborted ? `no answer in ${timeoutMillis} ms` : causeOf(error);
        return { message, retryable: true };
      } finally {
        clearTimeout(timer);
      }
    },
    close() {
      closed = true;
      agent.destroy();
    },
  };
}

/** As much as arrives. The status has already said whether the collector took the data. */
async function bodyOf(response: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      length += chunk.length;
      if (length > LARGEST_RESPONSE) break;
      chunks.push(chunk);
    }
  } catch {
    // The timeout, or a broken connection, cut it short.
  }
  return Buffer.concat(chunks);
}

function resultOf(response: IncomingMessage, body: Buffer): ExportResponse | ExportFailure {
  const { statusCode = 0, statusMessage = '', headers } = response;
  if (statusCode < 300) return { body };
  const text = body
    .toString()
    .replace(/[^ -~]+/g, ' ')
    .trim();
  return {
    message: `HTTP ${statusCode} ${statusMessage}${text && `: ${text}`}`,
    retryable: RETRYABLE_STATUSES.has(statusCode),
    waitMillis: retryAfterMillis(headers['retry-after']),
  };
}

/** The header holds seconds or a date (RFC 9110, 10.2.3). */
function retryAfterMillis(header = ''): number {
  return /^\d+$/.test(header) ? Number(header) * 1000 : Math.max(0, Date.parse(header) - Date.now() || 0);
}

function causeOf(error: unknown): string {
  const code = codeOf(error) ?? '';
  const advice = code.startsWith('HPE_') ? '; for a gRPC port, set OTEL_EXPORTER_OTLP_PROTOCOL=grpc' : '';
  return (messageOf(error) || code) + advice;
}
