import type { RequestListener, Server } from 'node:http';
import type { SecureContextOptions } from 'node:tls';
import type { RequestHandler } from 'express';

export interface WebConfig {
  readonly scheme: 'http' | 'https';
  /** Runs before every route. */
  readonly guard: RequestHandler;
  createServer(app: RequestListener): Server;
}

/** What one version of the file says. */
export interface WebSettings {
  readonly tls: TlsSettings | undefined;
  readonly headers: ReadonlyMap<string, string>;
  /** bcrypt hashes by user name. With none, no password is asked for. */
  readonly users: ReadonlyMap<string, string>;
  readonly rateLimit: RateLimit | undefined;
}

export interface TlsSettings {
  readonly context: SecureContextOptions;
  readonly clients: ClientPolicy;
}

/** How to treat clients' certificates. */
export interface ClientPolicy {
  readonly requested: boolean;
  readonly required: boolean;
  readonly verified: boolean;
  readonly allowedSans?: readonly string[];
}

export interface RateLimit {
  readonly intervalMillis: number;
  readonly burst: number;
}
