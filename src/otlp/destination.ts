/**
 * Where a signal goes. A bad endpoint, header or certificate is an error: to ignore it would send
 * the data to the wrong place, or without its credentials.
 */
import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { unescape as percentDecode } from 'node:querystring';
import { createSecureContext } from 'node:tls';
import { LONGEST_TIMER_MILLIS } from '../common/duration.ts';
import { messageOf, UserError } from '../common/errors.ts';
import { type Environment, pairsOf, type Variable } from './environment.ts';

export type Signal = 'metrics' | 'logs';

const PROTOCOLS = ['http/protobuf', 'http/json', 'grpc'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export interface Destination {
  readonly signal: Signal;
  readonly protocol: Protocol;
  readonly url: URL;
  /** The URL without its credentials and query. */
  readonly shownUrl: string;
  /** Absent when the connection is plain. */
  readonly tls?: Certificates;
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly compression: 'none' | 'gzip';
  readonly timeoutMillis: number;
  /** For text from the collector, which may quote the credentials that it refuses. */
  hideSecrets(text: string): string;
}

/** In PEM. */
export interface Certificates {
  readonly ca?: Buffer;
  readonly cert?: Buffer;
  readonly key?: Buffer;
}

/** Hiding anything shorter would garble ordinary words and numbers. */
const SHORTEST_SECRET = 4;

/** The signal's own variable, which wins, and the general one. */
export function exporterVariableNames(signal: Signal, suffix: string): string[] {
  return [`OTEL_EXPORTER_OTLP_${signal.toUpperCase()}_${suffix}`, `OTEL_EXPORTER_OTLP_${suffix}`];
}

export function destinationOf(env: Environment, signal: Signal): Destination {
  const names = (suffix: string): string[] => exporterVariableNames(signal, suffix);
  const read = (suffix: string): Variable | undefined => env.variables(...names(suffix))[0];
  const protocol = env.choice(names('PROTOCOL'), PROTOCOLS);
  const isInsecure = env.isTrue(names('INSECURE'));
  const url = urlOf(read('ENDPOINT'), signal, protocol, isInsecure);
  const certificates = certificatesOf(read('CERTIFICATE'), read('CLIENT_CERTIFICATE'), read('CLIENT_KEY'));
  const headers = env
    .variables(...names('HEADERS'))
    .reverse()
    .flatMap((set) => headersOf(set, protocol));
  const secrets = secretsOf(
    url,
    headers.map(([, value]) => value),
  );
  const isPlain = url.protocol === 'http:' || (url.protocol === 'unix:' && isInsecure);
  return {
    signal,
    protocol,
    url,
    shownUrl: `${url.protocol}//${url.host}${url.pathname}`,
    tls: isPlain ? undefined : certificates,
    headers: Object.fromEntries(headers),
    compression: env.choice(names('COMPRESSION'), ['none', 'gzip']),
    timeoutMillis: env.millis(names('TIMEOUT'), 10_000) || LONGEST_TIMER_MILLIS,
    hideSecrets: (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, '<secret>'), text),
  };
}

function urlOf(endpoint: Variable | undefined, signal: Signal, protocol: Protocol, isInsecure: boolean): URL {
  const { name = 'OTEL_EXPORTER_OTLP_ENDPOINT', value = '' } = endpoint ?? {};
  const isGrpc = protocol === 'grpc';
  const text = isGrpc && !value.includes('://') ? `${isInsecure ? 'http' : 'https'}://${value}` : value;
  if (!(isGrpc ? /^(https?|unix):\/\// : /^https?:\/\//i).test(text) || !URL.canParse(text)) {
    throw new UserError(`${name} must be a URL such as http://localhost:${isGrpc ? 4317 : 4318}`);
  }
  const url = new URL(text);
  if (isGrpc && (url.username || url.password)) {
    throw new UserError(`${name}: gRPC takes no credentials in the URL; use OTEL_EXPORTER_OTLP_HEADERS`);
  }
  if (!isGrpc && name === 'OTEL_EXPORTER_OTLP_ENDPOINT') {
    url.pathname = `${url.pathname.replace(/\/$/, '')}/v1/${signal}`;
  }
  return url;
}

function headersOf(set: Variable, protocol: Protocol): [string, string][] {
  const namePattern = protocol === 'grpc' ? /^[\w.-]+(?<!-bin)$/i : /^[\w!#$%&'*+.^`|~-]+$/;
  return pairsOf(set).map(([name, value], at) => {
    if (namePattern.test(name) && /^[ -~]+$/.test(value)) return [name.toLowerCase(), value];
    throw new UserError(`${set.name}: entry ${at + 1} needs a header's name, and a value in printable ASCII`);
  });
}

/** Longest first, so that no part of one is left by hiding another. */
function secretsOf({ username, password, searchParams }: URL, headerValues: readonly string[]): string[] {
  const login = [username, password].map((part) => percentDecode(part));
  const basic = username || password ? [Buffer.from(login.join(':')).toString('base64')] : [];
  const tokens = headerValues.map((value) => value.replace(/^\S+ +/, ''));
  return [...headerValues, ...tokens, username, password, ...login, ...basic, ...searchParams.values()]
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length);
}

function certificatesOf(authority?: Variable, certificate?: Variable, key?: Variable): Certificates {
  if ((certificate === undefined) !== (key === undefined)) {
    throw new UserError(
      'OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE and OTEL_EXPORTER_OTLP_CLIENT_KEY go together',
    );
  }
  if (key?.value.includes('-----'))
    throw new UserError(`${key.name} must be a file's path, not the key itself`);
  const trusted =
    authority &&
    explain(authority.name, () => {
      const ca = readFileSync(authority.value);
      new X509Certificate(ca.toString());
      return { ca };
    });
  const own =
    certificate &&
    key &&
    explain(`${certificate.name} and ${key.name}`, () => {
      const pair = { cert: readFileSync(certificate.value), key: readFileSync(key.value) };
      createSecureContext(pair);
      return pair;
    });
  return { ...trusted, ...own };
}

function explain<T>(names: string, load: () => T): T {
  try {
    return load();
  } catch (error) {
    throw new UserError(`${names}: cannot be loaded as PEM: ${messageOf(error)}`);
  }
}
