/** Every route. Only the page needs Express, which costs 6 MiB and a tenth of a second, so it loads on first use. */
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { ErrorRequestHandler } from 'express';
import { messageOf } from '../common/errors.ts';
import { configAsYaml } from '../plan/background.ts';
import { BadRequest } from '../scrape/model.ts';
import { sendPacked, sendText } from './http/respond.ts';
import type { AppParts } from './model.ts';
import { pageHandler } from './page/page.ts';
import { serveMetrics, serveScrape } from './scrape-routes.ts';
import { serviceDiscoveryOf } from './service-discovery.ts';

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

export function createApp(parts: AppParts): RequestListener {
  const getRoutes = getRoutesOf(parts);
  const page = pageOf(parts);
  const route: Handler = (request, response) => {
    const path = routeKeyOf(pathOf(request));
    if (path === '/-/reload') return reload(parts, request, response);
    const isGet = request.method === 'GET' || request.method === 'HEAD';
    return ((isGet && getRoutes.get(path)) || page)(request, response);
  };
  return async (request, response) => {
    try {
      if (await parts.web.guard(request, response)) await route(request, response);
    } catch (error) {
      sendError(parts, error, request, response);
    }
  };
}

function getRoutesOf(parts: AppParts): ReadonlyMap<string, Handler> {
  const { plans, targets, telemetryPath } = parts;
  const serviceDiscovery = serviceDiscoveryOf(targets, plans);
  // Of two with the same path, the later one wins.
  return new Map<string, Handler>([
    ['/-/healthy', (_, response) => sendText(response, 200, 'Healthy')],
    // Nothing listens until the config and the counter state are loaded.
    ['/-/ready', (_, response) => sendText(response, 200, 'Ready')],
    ['/config', async (_, response) => sendText(response, 200, await configAsYaml(plans.current))],
    ['/sd', (_, response) => sendPacked(response, 'application/json', serviceDiscovery())],
    [routeKeyOf(telemetryPath), (request, response) => serveMetrics(parts, request, response)],
    ['/snmp', (request, response) => serveScrape(parts, request, response)],
  ]);
}

async function reload(
  { plans }: AppParts,
  { method }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (method !== 'POST' && method !== 'PUT')
    return sendText(response.setHeader('Allow', 'POST, PUT'), 405, 'A reload needs POST or PUT');
  await plans.reload().then(
    () => sendText(response, 200, 'Reloaded'),
    (error) => sendText(response, 500, `The old config stays in force:\n${messageOf(error)}`),
  );
}

/** It also answers every path that has no route. */
function pageOf(parts: AppParts): Handler {
  const page = pageHandler(parts);
  const onError: ErrorRequestHandler = (error, request, response, _next) =>
    sendError(parts, error, request, response);
  let app: Promise<RequestListener> | undefined;
  return async (request, response) => {
    app ??= import('express').then(({ default: express }) =>
      express()
        .set('etag', false)
        .set('query parser', false)
        .disable('x-powered-by')
        .use(page)
        .use((_, response) => sendText(response, 404, 'Not found; devices are scraped at /snmp?target='))
        .use(onError),
    );
    (await app)(request, response);
  };
}

/** Prometheus sends the whole URL when it takes the exporter for a proxy (RFC 9112, 3.2.2). */
function pathOf({ url = '' }: IncomingMessage): string {
  return /^(?:https?:\/\/[^/?]*)?([^?#]*)/i.exec(url)?.[1] ?? '';
}

/** Case and a closing slash make no difference. */
function routeKeyOf(path: string): string {
  return path.toLowerCase().replace(/\/$/, '');
}

function sendError(
  { own, log }: AppParts,
  error: unknown,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  if (error instanceof BadRequest || error instanceof URIError) {
    own.countBadRequest();
    sendText(response, 400, error.message);
    return;
  }
  log.error('A request failed', {
    path: pathOf(request),
    err: error instanceof Error ? error.stack : `${error}`,
  });
  if (response.headersSent) response.destroy();
  else sendText(response, 500, "Internal error; see the exporter's log");
}
