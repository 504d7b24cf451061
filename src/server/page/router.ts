/** The page at /: its files, and the routes under /api that its script calls. */

import type { ServerResponse } from 'node:http';
import express, { type Request, type RequestHandler, Router } from 'express';
import { packagePath } from '../../common/package.ts';
import { parseHostAddress } from '../../locate/addresses.ts';
import { locateHost } from '../../locate/locate.ts';
import { sendPacked, sendText } from '../http/respond.ts';
import { parametersOf } from '../http/scrape-request.ts';
import { Checker } from './checker.ts';
import { Explorer } from './explorer.ts';
import { fleetOf } from './fleet.ts';
import { forgetFaults } from './forget.ts';
import { inventoryHandler } from './inventory.ts';
import { mapOf } from './map.ts';
import { modulesCollecting } from './mibs/collected.ts';
import { MibThread } from './mibs/thread.ts';
import { overviewOf } from './overview.ts';
import type { PageParts } from './page.ts';
import { probe, probeAsText } from './probe.ts';
import type { ScrapeHistory } from './scrape-history.ts';
import { surveyHandler } from './survey.ts';
import { trapsOf } from './traps.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
  // With no policy allowed, the browser refuses every way of turning text into markup.
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

export function pageRouter(parts: PageParts, history: ScrapeHistory): Router {
  const { plans, targets, topology, mibs, recentTraps, demoOutage } = parts;
  const thread = new MibThread(mibs);
  const checker = new Checker(parts, (name) => history.devices.has(name));
  const explorer = new Explorer(parts);
  const fleet = { targets, statuses: history.devices, checker };
  plans.onChange(() => thread.retire());

  const router = Router();
  router.get('/api/overview', (_, response) => sendJson(response, overviewOf(parts)));
  router.get('/api/targets', async (request, response) =>
    sendJson(response, await fleetOf(fleet, parametersOf(request))),
  );
  router.get('/api/map', async (request, response) =>
    sendJson(response, await mapOf(fleet, topology, textOf(request, 'filter'))),
  );
  router.post('/api/inventory', refuseOtherSites('An inventory'), inventoryHandler(parts, history));
  router.post(
    '/api/locate',
    refuseOtherSites('A search for a host'),
    surveyHandler(parts, history, 'Another host is being sought', async (survey, request, response) =>
      sendJson(response, await locateHost(parseHostAddress(textOf(request, 'address')), survey)),
    ),
  );
  router.post('/api/check', refuseOtherSites('A check'), (request, response) => {
    const target = parametersOf(request).get('target');
    if (target === null) checker.checkFleet({ onlyUnchecked: textOf(request, 'only') === 'unchecked' });
    else checker.checkOne(target);
    sendText(response, 202, 'Checking');
  });
  router.delete('/api/check', (_, response) => {
    checker.stop();
    sendText(response, 200, 'Stopped');
  });
  if (demoOutage)
    router.post('/api/outage', refuseOtherSites('An outage'), (request, response) => {
      demoOutage.set(textOf(request, 'on') === 'true');
      sendText(response, 200, demoOutage.isOn ? 'Started' : 'Ended');
    });
  router.delete('/-/faults', (request, response) =>
    sendText(response, ...forgetFaults(history.devices, parametersOf(request))),
  );
  router.get('/api/probe', async (request, response) =>
    sendJson(response, await probe({ ...parts, history }, request, response)),
  );
  router.get('/api/text', async (request, response) =>
    sendText(response, 200, await probeAsText({ ...parts, history }, request, response)),
  );
  router.get('/api/explore', async (request, response) => {
    const answer = await explorer.explore(request, response);
    if ('found' in answer) await sendJson(response, answer.found);
    else sendText(response, answer.status, answer.problem);
  });
  router.get('/api/scrapes', (_, response) => sendJson(response, history.recent.list()));
  router.get('/api/traps', (_, response) => sendJson(response, trapsOf(recentTraps?.(), history.devices)));
  for (const about of ['search', 'object'] as const) {
    router.get(`/api/mibs/${about}`, async (request, response) => {
      const { modules } = plans.current;
      const answer = await thread.ask({ about, text: textOf(request, 'q'), takenNames: [...modules.keys()] });
      if (!('found' in answer)) return sendText(response, answer.status, answer.problem);
      const { found, offered } = answer;
      await sendJson(response, { ...found, collectedBy: offered && modulesCollecting(modules, offered) });
    });
  }
  return router.use(express.static(packagePath('dist/server/page/browser'), { setHeaders, redirect: false }));
}

/** A form or script on another site cannot send this header. */
function refuseOtherSites(subject: string): RequestHandler {
  return (request, response, next) =>
    request.get('X-Requested-With') === undefined
      ? sendText(response, 403, `${subject} needs the header X-Requested-With`)
      : next();
}

function textOf(request: Request, name: string): string {
  return parametersOf(request).get(name)?.trim() ?? '';
}

function sendJson(response: ServerResponse, value: object): Promise<void> {
  response.setHeader('Cache-Control', 'no-store');
  return sendPacked(response, 'application/json; charset=utf-8', Buffer.from(JSON.stringify(value)));
}

function setHeaders(response: ServerResponse): void {
  // A policy from the web config stays, and browsers enforce both.
  response.appendHeader('Content-Security-Policy', POLICY);
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Referrer-Policy', 'no-referrer');
  // A package's files all have one date, whatever its version, so that date cannot tell an old copy.
  response.setHeader('Cache-Control', 'no-store');
}
