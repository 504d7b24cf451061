/** Which proxy the usual variables give for a collector. The same rules hold for every protocol. */
import { isIP } from 'node:net';
import { unescape as percentDecode } from 'node:querystring';
import { allowedBy } from '../common/allow-list.ts';
import type { Environment } from './environment.ts';

export interface ProxyRoute {
  readonly url: URL;
  /** `user:password`. */
  readonly login?: string;
  /** The `host:port` that the proxy is asked for. */
  readonly collector: string;
}

/** `collector` is `host:port`. Undefined for a direct connection. */
export function proxyRouteOf(
  env: Environment,
  collector: string,
  kind: 'http' | 'https' | 'grpc',
): ProxyRoute | undefined {
  const isGrpc = kind === 'grpc';
  const read = (...names: string[]): ReturnType<Environment['variables']> =>
    env.variables(...names.flatMap((name) => [name, name.toUpperCase()]));
  // gRPC always tunnels, so its libraries take the proxy for HTTPS even without TLS.
  const [proxy] = isGrpc ? read('grpc_proxy', 'https_proxy', 'http_proxy') : read(`${kind}_proxy`);
  const [exceptions] = isGrpc ? read('no_grpc_proxy', 'no_proxy') : read('no_proxy');
  if (proxy === undefined || isListed(collector, exceptions?.value ?? '')) return undefined;
  const url = URL.parse(proxy.value.includes('://') ? proxy.value : `http://${proxy.value}`);
  const schemes = isGrpc ? ['http:'] : ['http:', 'https:'];
  if (url === null || !schemes.includes(url.protocol)) {
    env.warn(`Ignoring ${proxy.name}: it must be a URL that starts with ${schemes.join(' or ')}`);
    return undefined;
  }
  const login = url.username ? percentDecode(`${url.username}:${url.password}`) : undefined;
  return { url, login, collector };
}

/** An entry is `*`, an address, a CIDR range, or a domain with all below it. It may end in a port. */
function isListed(collector: string, list: string): boolean {
  const port = collector.slice(collector.lastIndexOf(':'));
  const bare = (text: string): string =>
    (text.endsWith(port) && !isIP(text) ? text.slice(0, -port.length) : text).replace(/[[\]]|^\*?\./g, '');
  const host = bare(collector);
  const entries = list.match(/[\w*.:/[\]-]+/g)?.map(bare) ?? [];
  const rules = entries.flatMap((entry) => [entry, `*.${entry}`]);
  return entries.includes('*') || allowedBy([], rules, host)(host);
}
