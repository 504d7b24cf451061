/** Follows scrapes from the start, and loads the rest of the page when it is first asked for. */
import type { ErrorRequestHandler, RequestHandler } from 'express';
import type { RecentTraps } from '../../common/event.ts';
import type { Logger } from '../../common/log.ts';
import type { FaultMonitor } from '../../faults/monitor.ts';
import type { MibTreeOptions } from '../../mib/tree.ts';
import type { LivePlan } from '../../plan/live-plan.ts';
import { BadRequest } from '../../scrape/model.ts';
import type { Scraper } from '../../scrape/scraper.ts';
import type { TargetList } from '../../targets/target-list.ts';
import type { Topology } from '../../topology/topology.ts';
import { parametersOf } from '../http/scrape-request.ts';
import { refusalOf } from './recent-scrapes.ts';
import { ScrapeHistory } from './scrape-history.ts';

export interface PageParts {
  readonly plans: LivePlan;
  readonly targets: TargetList;
  readonly scraper: Scraper;
  readonly faults: FaultMonitor;
  readonly topology: Topology;
  readonly log: Logger;
  readonly telemetryPath: string;
  readonly mibs: MibTreeOptions;
  /** What the page sends to devices keeps to the same flags as a scrape. */
  readonly snmp: {
    readonly allowTargets: readonly string[];
    readonly sourceAddress?: string;
    readonly maxScrapes: number;
  };
  /** Absent when none are listened for. */
  readonly recentTraps?: () => RecentTraps;
  /** Only the demo has one. */
  readonly demoOutage?: { readonly isOn: boolean; set(isOn: boolean): void };
}

export function pageHandler(parts: PageParts): [RequestHandler, ErrorRequestHandler] {
  const history = new ScrapeHistory(parts.targets, parts.faults, parts.topology);
  parts.scraper.onFinished((job, result) => history.add(job, result));
  let router: Promise<RequestHandler> | undefined;
  const serve: RequestHandler = async (request, response, next) => {
    router ??= import('./router.ts').then(({ pageRouter }) => pageRouter(parts, history));
    (await router)(request, response, next);
  };
  const noteRefusal: ErrorRequestHandler = (error: unknown, request, _response, next) => {
    if (error instanceof BadRequest && request.path === '/snmp')
      history.recent.add(refusalOf(parametersOf(request), error.message));
    next(error);
  };
  return [serve, noteRefusal];
}
