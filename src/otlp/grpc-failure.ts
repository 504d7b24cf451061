/** What a failed gRPC call means, by the sections "Failures" and "Throttling" of the OTLP specification. */
import { codeOf, messageOf } from '../common/errors.ts';
import type { ExportFailure } from './transport.ts';

/** CANCELLED, DEADLINE_EXCEEDED, ABORTED, OUT_OF_RANGE, UNAVAILABLE and DATA_LOSS. */
const RETRYABLE_GRPC = new Set([1, 4, 10, 11, 14, 15]);
const RESOURCE_EXHAUSTED = 8;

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
