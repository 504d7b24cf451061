/**
 * One attempt to hand an encoded request to a collector. Only the export queue retries. The SDK's exporters
 * are not used: over HTTP they retry on a schedule that cannot be set, and hide the status and `Retry-After` of a
 * failure; over gRPC they take no channel options, which a proxy and a quick reconnection need.
 */
import { VERSION } from '../common/package.ts';

export interface Transport {
  /** Resolves within the destination's timeout. */
  post(body: Uint8Array): Promise<ExportResponse | ExportFailure>;
  close(): void;
}

export interface ExportResponse {
  readonly body: Uint8Array;
  /** Why it may not have come from a collector. */
  readonly doubt?: string;
}

/** By the sections "Failures" and "Throttling" of the OTLP specification. */
export interface ExportFailure {
  readonly message: string;
  readonly retryable: boolean;
  /** How long the collector asked to be left alone. */
  readonly waitMillis?: number;
}

export const USER_AGENT = `mibmeter/${VERSION}`;
