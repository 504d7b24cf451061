/** Every route. */
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { messageOf } from '../common/errors.ts';
import { stackOf } from '../common/stack-trace.ts';
import { configAsYaml } from '../plan/background.ts';
import { BadRequest } from '../scrape/model.ts';
import { sendPacked, sendText } from './http/respond.ts';
import type { AppParts } from './model.ts';
import { pageHandler } from './page/page.ts';
import { serveMetrics, serveScrape } from './scrape-routes.ts';
import { serviceDiscoveryOf } from './service-discovery.ts';

export function createApp(parts: AppParts): Express {
  const { plans, targets, web, telemetryPath } = parts;
  const app = express().set('etag', false).set('query parser', false).disable('x-powered-by');
  const reload: RequestHandler = (_, response) =>
    plans.reload().then(
      () => sendText(response, 200, 'Reloaded'),
      (error) => sendText(response, 500, `The old config stays in force:\n${messageOf(error)}`),
    );

  const serviceDiscovery = serviceDiscoveryOf(targets, plans);

  app.use(web.guard);
  app.get('/snmp', (request, response) => serveScrape(parts, request, response));
  app.get(telemetryPath, (request, response) => serveMetrics(parts, request, response));
  app.get('/-/healthy', (_, response) => sendText(response, 200, 'Healthy'));
  // Nothing listens until the config and the counter state are loaded.
  app.get('/-/ready', (_, response) => sendText(response, 200, 'Ready'));
  app
    .route('/-/reload')
    .post(reload)
    .put(reload)
    .all((_, response) => sendText(response.set('Allow', 'POST, PUT'), 405, 'A reload needs POST or PUT'));
  app.get('/config', async (_, response) => sendText(response, 200, await configAsYaml(plans.current)));
  app.get('/sd', (_, response) => sendPacked(response, 'application/json', serviceDiscovery()));
  app.use(pageHandler(parts));
  app.use((_, response) => sendText(response, 404, 'Not found; devices are scraped at /snmp?target='));
  return app.use(errorHandler(parts));
}

function errorHandler({ own, log }: AppParts): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    if (error instanceof BadRequest || error instanceof URIError) {
      own.countBadRequest();
      return sendText(response, 400, error.message);
    }
    log.error('A request failed', { path: request.path, err: stackOf(error) });
    if (response.headersSent) response.destroy();
    else sendText(response, 500, "Internal error; see the exporter's log");
  };
}
