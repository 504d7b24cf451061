/** Encodes requests with the SDK's serializers, and sends them over a transport that is loaded on first use. */
import {
  type ISerializer,
  JsonLogsSerializer,
  JsonMetricsSerializer,
  ProtobufLogsSerializer,
  ProtobufMetricsSerializer,
} from '@opentelemetry/otlp-transformer';
import type { ReadableLogRecord } from '@opentelemetry/sdk-logs';
import type { ResourceMetrics } from '@opentelemetry/sdk-metrics';
import type { Destination } from './destination.ts';
import type { ExportFailure, Transport } from './transport.ts';

export interface BatchSender<Request> {
  /** Resolves to undefined when the collector took the request. */
  send(request: Request): Promise<ExportFailure | undefined>;
  close(): void;
}

/** A collector may take a request and still leave some of it out, or give a warning. */
export type OnPartialSuccess = (rejected: number, message: string) => void;

interface Response {
  readonly partialSuccess?: {
    readonly rejectedDataPoints?: number;
    readonly rejectedLogRecords?: number;
    readonly errorMessage?: string;
  };
}

export type Serializers<Request> = Readonly<Record<'json' | 'protobuf', ISerializer<Request, Response>>>;

export const METRIC_SERIALIZERS: Serializers<ResourceMetrics> = {
  json: JsonMetricsSerializer,
  protobuf: ProtobufMetricsSerializer,
};

export const LOG_SERIALIZERS: Serializers<ReadableLogRecord[]> = {
  json: JsonLogsSerializer,
  protobuf: ProtobufLogsSerializer,
};

const LONGEST_MESSAGE = 300;

export function senderOf<Request>(
  destination: Destination,
  serializers: Serializers<Request>,
  onPartialSuccess: OnPartialSuccess,
): BatchSender<Request> {
  const serializer = serializers[destination.protocol === 'http/json' ? 'json' : 'protobuf'];
  const shown = (message: string): string => destination.hideSecrets(message).slice(0, LONGEST_MESSAGE);
  let loading: Promise<Transport> | undefined;
  let hasDoubted = false;
  return {
    async send(request) {
      const body = serializer.serializeRequest(request);
      if (body === undefined) return { message: 'the request cannot be encoded', retryable: false };
      loading ??= loadTransport(destination);
      const result = await (await loading).post(body);
      if (!('body' in result)) return { ...result, message: shown(result.message) };
      if (result.doubt !== undefined && !hasDoubted) onPartialSuccess(0, shown(result.doubt));
      hasDoubted = result.doubt !== undefined;
      const partial = partialSuccessIn(result.body, serializer);
      // In JSON, a 64-bit number is a string.
      const rejected = Math.max(0, Number(partial?.rejectedDataPoints ?? partial?.rejectedLogRecords) || 0);
      const message = String(partial?.errorMessage ?? '');
      if (rejected > 0 || message !== '') onPartialSuccess(rejected, shown(message));
      return undefined;
    },
    close() {
      loading?.then((transport) => transport.close()).catch(() => undefined);
    },
  };
}

async function loadTransport(destination: Destination): Promise<Transport> {
  const { openTransport } = await (destination.protocol === 'grpc'
    ? import('./grpc-transport.ts')
    : import('./http-transport.ts'));
  return openTransport(destination);
}

function partialSuccessIn(
  body: Uint8Array,
  serializer: ISerializer<never, Response>,
): Response['partialSuccess'] {
  try {
    return serializer.deserializeResponse(body).partialSuccess;
  } catch {
    // Some receivers answer with plain text. The transport has reported that.
    return undefined;
  }
}
