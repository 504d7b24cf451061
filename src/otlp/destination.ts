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
import { type ProxyRoute, proxyRouteOf } from './proxy.ts';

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
  readonly proxy?: ProxyRoute;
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
/** gRPC's own ways to name a server. In `dns:4317`, though, `dns` is a host. */
const GRPC_TARGET = /^(dns|unix|ipv4|ipv6):(?!\d+$)./;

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
  const [headers = [], replaced = []] = env
    .variables(...names('HEADERS'))
    .map((set) => headersOf(set, protocol));
  if (replaced.some(([name]) => !headers.some(([own]) => own === name)))
    env.warn(`${names('HEADERS').join(' replaces all of ')}; repeat the headers that ${signal} need`);
  const isTarget = isGrpcTarget(url);
  const isPlain = isTarget ? isInsecure : url.protocol === 'http:';
  const proxy = proxyFor(env, url, protocol);
  const secrets = secretsOf(
    proxy ? [url, proxy.url] : [url],
    headers.map(([, value]) => value),
  );
  return {
    signal,
    protocol,
    url,
    shownUrl: isTarget ? url.href : url.origin + url.pathname,
    proxy,
    tls: isPlain ? undefined : certificates,
    headers: Object.fromEntries(headers),
    compression: env.choice(names('COMPRESSION'), ['none', 'gzip']),
    timeoutMillis: env.millis(names('TIMEOUT'), 10_000) || LONGEST_TIMER_MILLIS,
    hideSecrets: (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, '<secret>'), text),
  };
}

/** Whether the gRPC library reads this endpoint itself, as it does `dns:///host:4317`. */
export function isGrpcTarget({ protocol }: URL): boolean {
  return protocol !== 'http:' && protocol !== 'https:';
}

export function hostAndPortOf({ protocol, hostname, port }: URL): string {
  return `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
}

function proxyFor(env: Environment, url: URL, protocol: Protocol): ProxyRoute | undefined {
  // The default endpoint is on this host, and would be another host to a proxy.
  if (url.protocol === 'unix:' || (url.protocol === 'http:' && url.hostname === 'localhost'))
    return undefined;
  const server = isGrpcTarget(url) ? URL.parse(`https://${url.pathname}`) : url;
  const kind = protocol === 'grpc' ? 'grpc' : url.protocol === 'https:' ? 'https' : 'http';
  return server ? proxyRouteOf(env, hostAndPortOf(server), kind) : undefined;
}

function urlOf(endpoint: Variable | undefined, signal: Signal, protocol: Protocol, isInsecure: boolean): URL {
  const isGrpc = protocol === 'grpc';
  const fallback = `http://localhost:${isGrpc ? 4317 : 4318}`;
  const { name = 'OTEL_EXPORTER_OTLP_ENDPOINT', value = fallback } = endpoint ?? {};
  const isTarget = GRPC_TARGET.test(value);
  const lacksScheme = isGrpc && !isTarget && !value.includes('://');
  const text = lacksScheme ? `${isInsecure ? 'http' : 'https'}://${value}` : value;
  if (isTarget && !isGrpc)
    throw new UserError(`${name} is a gRPC target; set OTEL_EXPORTER_OTLP_PROTOCOL=grpc`);
  if (!(isTarget || /^https?:\/\//i.test(text)) || !URL.canParse(text)) {
    throw new UserError(`${name} must be a URL such as ${fallback}`);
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
function secretsOf(urls: readonly URL[], headerValues: readonly string[]): string[] {
  const inUrls = urls.flatMap(({ username, password, searchParams }) => {
    const login = [username, password].map((part) => percentDecode(part));
    const basic = username || password ? [Buffer.from(login.join(':')).toString('base64')] : [];
    return [username, password, ...login, ...basic, ...searchParams.values()];
  });
  const tokens = headerValues.map((value) => value.replace(/^\S+ +/, ''));
  return [...headerValues, ...tokens, ...inUrls]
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
