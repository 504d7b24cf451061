/** OTLP/HTTP. */
import http, { type IncomingMessage, type RequestOptions } from 'node:http';
import https from 'node:https';
import { urlToHttpOptions } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { HttpsProxyAgent } from 'hpagent';
import { codeOf, messageOf } from '../common/errors.ts';
import type { Destination } from './destination.ts';
import { type ExportFailure, type ExportResponse, type Transport, USER_AGENT } from './transport.ts';

const RETRYABLE_STATUSES = new Set([429, 502, 503, 504]);
const LARGEST_RESPONSE = 4 * 2 ** 20;
const MARKUP = /^\s*<[!?a-z]/i;

interface Route extends RequestOptions {
  readonly agent: http.Agent;
  readonly headers: Record<string, string>;
}

export function openTransport(destination: Destination): Transport {
  const { protocol, compression, timeoutMillis } = destination;
  const route = routeOf(destination);
  const client = route.protocol === 'https:' ? https : http;
  const type = protocol === 'http/json' ? 'application/json' : 'application/x-protobuf';
  const headers = {
    ...route.headers,
    'user-agent': USER_AGENT,
    ...destination.headers,
    'content-type': type,
    ...(compression === 'gzip' && { 'content-encoding': 'gzip' }),
  };
  const send = (body: Uint8Array, signal: AbortSignal): Promise<IncomingMessage> =>
    new Promise((resolve, reject) => {
      let isAnswered = false;
      const request = client.request({ ...route, method: 'POST', headers, signal }, (response) => {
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
        return resultOf(response, await bodyOf(response), type);
      } catch (error) {
        const message = timeout.signal.aborted ? `no answer in ${timeoutMillis} ms` : causeOf(error);
        return { message, retryable: true };
      } finally {
        clearTimeout(timer);
      }
    },
    close() {
      closed = true;
      route.agent.destroy();
    },
  };
}

function routeOf({ url, tls, proxy, timeoutMillis }: Destination): Route {
  const direct = urlToHttpOptions(url);
  if (proxy && tls) {
    const tunnel = { proxy: proxy.url, timeout: timeoutMillis };
    return { ...direct, headers: {}, agent: new HttpsProxyAgent({ keepAlive: true, ...tls, ...tunnel }) };
  }
  const { Agent } = (proxy?.url ?? url).protocol === 'https:' ? https : http;
  const agent = new Agent({ keepAlive: true, ...tls });
  if (proxy === undefined) return { ...direct, headers: {}, agent };
  // Plain HTTP needs no tunnel: the proxy is asked for the whole URL (RFC 9112, 3.2.2).
  const login = proxy.login && {
    'proxy-authorization': `Basic ${Buffer.from(proxy.login).toString('base64')}`,
  };
  const headers = { host: url.host, ...login };
  return {
    ...urlToHttpOptions(proxy.url),
    path: url.origin + direct.path,
    auth: direct.auth,
    headers,
    agent,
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

function resultOf(response: IncomingMessage, body: Buffer, type: string): ExportResponse | ExportFailure {
  const { statusCode = 0, statusMessage = '', headers } = response;
  const isSuccess = statusCode < 300;
  if (isSuccess && MARKUP.test(body.toString())) {
    const message = `HTTP ${statusCode} with a web page, such as a login page; check the endpoint and its credentials`;
    return { message, retryable: false };
  }
  const text = body
    .toString()
    .replace(/[^ -~]+/g, ' ')
    .trim();
  if (isSuccess) {
    // The specification has the response in the type of the request. Some receivers take the data and say "OK".
    const isOtlp = text === '' || headers['content-type']?.startsWith(type);
    return { body, doubt: isOtlp ? undefined : `its answer is not OTLP, so the data may be lost: ${text}` };
  }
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
