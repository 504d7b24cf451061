/** Reads what a caller asks of a scrape. Each mistake is a BadRequest that names its parameter. */
import type { IncomingMessage } from 'node:http';
import { BadRequest } from '../../scrape/model.ts';
import type { ScrapeQuery } from '../../scrape/resolve-query.ts';

const TIMEOUT_HEADER = 'X-Prometheus-Scrape-Timeout-Seconds';
const DEFAULT_TIMEOUT_MILLIS = 30_000;
const LONGEST_TIMEOUT_MILLIS = 86_400_000;
/** Left for rendering and sending: this share of the timeout, up to a limit. */
const MARGIN = { share: 0.2, mostMillis: 500 };

export function parametersOf({ url = '' }: IncomingMessage): URLSearchParams {
  return new URLSearchParams(url.includes('?') ? url.slice(url.indexOf('?')) : '');
}

export function scrapeQueryOf(parameters: URLSearchParams): ScrapeQuery {
  const target = single(parameters, 'target');
  if (target === undefined) throw new BadRequest("The 'target' parameter is missing");
  return {
    target,
    modules: parameters.getAll('module').flatMap((names) => names.split(',').filter(Boolean)),
    auth: single(parameters, 'auth'),
    authFallback: isOn(parameters, 'auth_fallback'),
    context: single(parameters, 'snmp_context'),
    engineId: single(parameters, 'snmp_engineid'),
  };
}

export function isOn(parameters: URLSearchParams, name: string): boolean {
  const value = single(parameters, name) ?? 'false';
  if (/^(true|t|1|false|f|0)$/i.test(value)) return /^[t1]/i.test(value);
  throw new BadRequest(`The '${name}' parameter must be true or false`);
}

/** How long the caller waits for its answer. A bad header gives no number above zero. */
export function patienceMillisOf({ headers }: IncomingMessage): number {
  const header = headers[TIMEOUT_HEADER.toLowerCase()];
  return header ? Math.min(Number(header) * 1000, LONGEST_TIMEOUT_MILLIS) : DEFAULT_TIMEOUT_MILLIS;
}

export function timeoutMillisOf(request: IncomingMessage): number {
  if (!request.headers[TIMEOUT_HEADER.toLowerCase()]) return DEFAULT_TIMEOUT_MILLIS;
  const millis = patienceMillisOf(request);
  if (millis > 0) return millis - Math.min(millis * MARGIN.share, MARGIN.mostMillis);
  throw new BadRequest(`The ${TIMEOUT_HEADER} header must be a number above zero`);
}

function single(parameters: URLSearchParams, name: string): string | undefined {
  const [value, ...others] = parameters.getAll(name);
  if (others.length > 0) throw new BadRequest(`The '${name}' parameter must be given only once`);
  return value || undefined;
}
