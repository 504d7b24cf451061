/** The page at /: its files, and the routes under /api that its script calls. */

import type { ServerResponse } from 'node:http';
import express, { type Request, Router } from 'express';
import type { DeviceEvent } from '../../common/event.ts';
import type { Logger } from '../../common/log.ts';
import { packagePath } from '../../common/package.ts';
import type { MibTreeOptions } from '../../mib/tree.ts';
import type { LivePlan } from '../../plan/live-plan.ts';
import type { Scraper } from '../../scrape/scraper.ts';
import type { TargetList } from '../../targets/target-list.ts';
import { sendPacked, sendText } from '../http/respond.ts';
import { parametersOf } from '../http/scrape-request.ts';
import { MibThread } from './mibs/thread.ts';
import type { Traps } from './model.ts';
import { fleetOf, overviewOf } from './overview.ts';
import { probe } from './probe.ts';
import { RecentScrapes } from './recent-scrapes.ts';

export interface PageParts {
  readonly plans: LivePlan;
  readonly targets: TargetList;
  readonly scraper: Scraper;
  readonly log: Logger;
  readonly telemetryPath: string;
  readonly mibs: MibTreeOptions;
  /** The latest traps, newest first. Absent when none are listened for. */
  readonly recentEvents?: () => readonly DeviceEvent[];
}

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

export function pageRouter({
  plans,
  targets,
  scraper,
  telemetryPath,
  mibs,
  recentEvents,
}: PageParts): Router {
  const scrapes = new RecentScrapes(targets);
  const thread = new MibThread(mibs);
  scraper.onFinished((job, result) => scrapes.add(job, result));
  plans.onChange(() => thread.retire());

  const router = Router();
  router.get('/api/overview', (_, response) => sendJson(response, overviewOf(plans, telemetryPath)));
  router.get('/api/targets', async (request, response) =>
    sendJson(response, await fleetOf(targets.current, scrapes, textOf(request, 'filter'))),
  );
  router.get('/api/probe', async (request, response) =>
    sendJson(response, await probe({ targets, scraper, scrapes }, request, response)),
  );
  router.get('/api/scrapes', (_, response) => sendJson(response, scrapes.list()));
  router.get('/api/traps', (_, response) =>
    sendJson(response, {
      listening: recentEvents !== undefined,
      events: recentEvents?.() ?? [],
    } satisfies Traps),
  );
  for (const about of ['search', 'object'] as const) {
    router.get(`/api/mibs/${about}`, async (request, response) => {
      const takenNames = [...plans.current.modules.keys()];
      const answer = await thread.ask({ about, text: textOf(request, 'q'), takenNames });
      if ('found' in answer) await sendJson(response, answer.found);
      else sendText(response, answer.status, answer.problem);
    });
  }
  return router.use(express.static(packagePath('dist/server/page/browser'), { setHeaders, redirect: false }));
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
