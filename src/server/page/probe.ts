/** A scrape for the page. It takes the parameters of /snmp, and meets the same allow lists and limits. */

import type { IncomingMessage, ServerResponse } from 'node:http';
import { AUTO } from '../../plan/model.ts';
import type { ModuleOutcome } from '../../scrape/model.ts';
import type { Scraper } from '../../scrape/scraper.ts';
import type { TargetList } from '../../targets/target-list.ts';
import { hangUpOf } from '../http/respond.ts';
import { parametersOf, scrapeQueryOf, timeoutMillisOf } from '../http/scrape-request.ts';
import type { AnomalyKind, Probe } from './model.ts';
import { type RecentScrapes, summaryOf } from './recent-scrapes.ts';
import { tablesOf } from './tables.ts';

interface ProbeParts {
  readonly targets: TargetList;
  readonly scraper: Scraper;
  readonly scrapes: RecentScrapes;
}

export async function probe(
  { targets, scraper, scrapes }: ProbeParts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<Probe> {
  const query = scrapeQueryOf(parametersOf(request));
  const hasModules = Boolean(query.modules?.length) || targets.current.has(query.target);
  const job = targets.jobOf(hasModules ? query : { ...query, modules: [AUTO] });
  scrapes.markAsProbe(job);
  const result = await scraper.scrape(job, {
    timeoutMillis: timeoutMillisOf(request),
    signal: hangUpOf(response),
    withSysName: true,
  });
  return {
    ...summaryOf(job, result),
    address: result.address,
    sysName: result.sysName,
    anomalyKinds: result.modules.flatMap(anomalyKindsOf),
    tables: await tablesOf(result.families),
  };
}

function anomalyKindsOf({ name, anomalyCounts, anomalies }: ModuleOutcome): AnomalyKind[] {
  return [...anomalyCounts].map(([kind, count]) => ({
    module: name,
    kind,
    count,
    examples: anomalies.filter((anomaly) => anomaly.kind === kind).map(({ detail }) => detail),
  }));
}
