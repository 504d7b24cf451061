/** One request at a time through the SDK's exporter for a protocol, which is loaded on first use. */
import { type ExportResult, ExportResultCode } from '@opentelemetry/core';
import type { ReadableLogRecord } from '@opentelemetry/sdk-logs';
import type { ResourceMetrics } from '@opentelemetry/sdk-metrics';
import { VERSION } from '../common/package.ts';
import type { Destination, Protocol } from './destination.ts';
import { type ExportFailure, grpcFailureOf, watchHttpRefusals } from './export-failure.ts';

export interface BatchSender<Request> {
  /** Resolves to undefined when the collector took the request. */
  send(request: Request): Promise<ExportFailure | undefined>;
  close(): void;
}

interface Exporter<Request> {
  export(request: Request, done: (result: ExportResult) => void): void;
  shutdown(): Promise<void>;
}

type Loaders<Request> = Record<Protocol, () => Promise<new (options: object) => Exporter<Request>>>;

export const METRIC_EXPORTERS: Loaders<ResourceMetrics> = {
  'http/protobuf': async () =>
    (await import('@opentelemetry/exporter-metrics-otlp-proto')).OTLPMetricExporter,
  'http/json': async () => (await import('@opentelemetry/exporter-metrics-otlp-http')).OTLPMetricExporter,
  grpc: async () => (await import('@opentelemetry/exporter-metrics-otlp-grpc')).OTLPMetricExporter,
};

export const LOG_EXPORTERS: Loaders<ReadableLogRecord[]> = {
  'http/protobuf': async () => (await import('@opentelemetry/exporter-logs-otlp-proto')).OTLPLogExporter,
  'http/json': async () => (await import('@opentelemetry/exporter-logs-otlp-http')).OTLPLogExporter,
  grpc: async () => (await import('@opentelemetry/exporter-logs-otlp-grpc')).OTLPLogExporter,
};

const LONGEST_MESSAGE = 300;

export function senderOf<Request>(destination: Destination, loaders: Loaders<Request>): BatchSender<Request> {
  const { protocol, url, compression, timeoutMillis, hideSecrets } = destination;
  // The export queue limits the requests in flight.
  const options = {
    url,
    compression,
    timeoutMillis,
    concurrencyLimit: Infinity,
    userAgent: `mibmeter/${VERSION}`,
  };
  const refusalOf = protocol === 'grpc' ? grpcFailureOf : watchHttpRefusals(new URL(url));
  let loading: Promise<Exporter<Request>> | undefined;
  return {
    async send(request) {
      loading ??= loaders[protocol]().then((Exporter) => new Exporter(options));
      const exporter = await loading;
      const { code, error } = await new Promise<ExportResult>((done) => exporter.export(request, done));
      if (code === ExportResultCode.SUCCESS) return undefined;
      const refusal = refusalOf(error);
      return { ...refusal, message: hideSecrets(refusal.message).slice(0, LONGEST_MESSAGE) };
    },
    close() {
      loading?.then((exporter) => exporter.shutdown()).catch(() => undefined);
    },
  };
}
