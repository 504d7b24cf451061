/** What a failed request means, by the sections "Failures" and "Throttling" of the OTLP specification. */
import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { codeOf, messageOf } from '../common/errors.ts';

export interface ExportFailure {
  readonly message: string;
  readonly retryable: boolean;
  /** How long the collector asked to be left alone. */
  readonly waitMillis?: number;
}

const RETRYABLE_HTTP = new Set([429, 502, 503, 504]);
/** CANCELLED, DEADLINE_EXCEEDED, ABORTED, OUT_OF_RANGE, UNAVAILABLE and DATA_LOSS. */
const RETRYABLE_GRPC = new Set([1, 4, 10, 11, 14, 15]);
const RESOURCE_EXHAUSTED = 8;

/**
 * The SDK retries HTTP until its timeout, and then reports neither the status nor Retry-After.
 * So those are read from the responses as they pass.
 */
export function watchHttpRefusals(url: URL): (error: unknown) => ExportFailure {
  let busy = { status: 0, until: 0 };
  subscribe('http.client.response.finish', (event) => {
    const { request, response } = event as { request: ClientRequest; response: IncomingMessage };
    const status = response.statusCode ?? 0;
    if (!RETRYABLE_HTTP.has(status)) return;
    if (request.getHeader('host') !== url.host || request.path !== url.pathname + url.search) return;
    const after = response.headers['retry-after'] ?? '';
    busy = {
      status,
      until: /^\d+$/.test(after) ? Date.now() + Number(after) * 1000 : Date.parse(after) || 0,
    };
  });
  return (error) => {
    const code = codeOf(error) ?? '';
    const { name, data = '' } = Object(error) as { name?: string; data?: string };
    if (/^\d+$/.test(code)) {
      const body = data.replace(/[^ -~]+/g, ' ').trim();
      return { message: `HTTP ${code} ${messageOf(error)}${body && `: ${body}`}`, retryable: false };
    }
    const advice = code.startsWith('HPE_') ? '; for a gRPC port, set OTEL_EXPORTER_OTLP_PROTOCOL=grpc' : '';
    const message =
      name === 'OTLPExporterError' ? `HTTP ${busy.status}` : (messageOf(error) || code) + advice;
    return { message, retryable: true, waitMillis: Math.max(0, busy.until - Date.now()) };
  };
}

/** The SDK does not retry gRPC at all. */
export function grpcFailureOf(error: unknown): ExportFailure {
  const code = Number(codeOf(error));
  const { metadata } = Object(error) as { metadata?: { get(key: string): unknown[] } };
  const [status] = metadata?.get('grpc-status-details-bin') ?? [];
  const waitMillis = Buffer.isBuffer(status) ? retryDelayOf(status) : undefined;
  const retryable = RETRYABLE_GRPC.has(code) || (code === RESOURCE_EXHAUSTED && waitMillis !== undefined);
  return { message: messageOf(error), retryable, waitMillis };
}

/** Follows google.rpc.Status.details (3) to an Any that holds a RetryInfo, whose field 1 is a Duration. */
function retryDelayOf(status: Buffer): number | undefined {
  const retryInfo = fieldsOf(status, 3).find((any) =>
    String(fieldsOf(any, 1)[0]).endsWith('/google.rpc.RetryInfo'),
  );
  if (retryInfo === undefined) return undefined;
  const [duration] = fieldsOf(fieldsOf(retryInfo, 2)[0], 1);
  const [seconds, nanos] = [1, 2].map((field) => Number(fieldsOf(duration, field)[0]) || 0);
  return (seconds ?? 0) * 1000 + (nanos ?? 0) / 1e6;
}

/** The values of one field of a protobuf message that holds only varints and strings of bytes. */
function fieldsOf(message: Buffer | number | undefined, wanted: number): (Buffer | number)[] {
  if (!Buffer.isBuffer(message)) return [];
  const found: (Buffer | number)[] = [];
  let at = 0;
  const varint = (): number => {
    let value = 0;
    for (let weight = 1, byte = 0x80; byte >= 0x80; weight *= 0x80) {
      byte = message[at++] ?? 0;
      value += (byte & 0x7f) * weight;
    }
    return value;
  };
  while (at < message.length) {
    const [tag, number] = [varint(), varint()];
    const isBytes = (tag & 7) === 2;
    if (tag >> 3 === wanted) found.push(isBytes ? message.subarray(at, at + number) : number);
    if (isBytes) at += number;
  }
  return found;
}
