/** Follows scrapes from the start, and loads the rest of the page when it is first asked for. */
import type { RequestHandler } from 'express';
import type { DeviceEvent } from '../../common/event.ts';
import type { Logger } from '../../common/log.ts';
import type { FaultMonitor } from '../../faults/monitor.ts';
import type { MibTreeOptions } from '../../mib/tree.ts';
import type { LivePlan } from '../../plan/live-plan.ts';
import type { Scraper } from '../../scrape/scraper.ts';
import type { TargetList } from '../../targets/target-list.ts';
import type { Topology } from '../../topology/topology.ts';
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
  /** The latest traps, newest first. Absent when none are listened for. */
  readonly recentEvents?: () => readonly DeviceEvent[];
}

export function pageHandler(parts: PageParts): RequestHandler {
  const history = new ScrapeHistory(parts.targets, parts.faults, parts.topology);
  parts.scraper.onFinished((job, result) => history.add(job, result));
  let router: Promise<RequestHandler> | undefined;
  return async (request, response, next) => {
    router ??= import('./router.ts').then(({ pageRouter }) => pageRouter(parts, history));
    (await router)(request, response, next);
  };
}
