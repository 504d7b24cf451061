/** A scrape for the page. It takes the parameters of /snmp, and meets the same allow lists and limits. */

import type { IncomingMessage, ServerResponse } from 'node:http';
import { AUTO } from '../../plan/model.ts';
import type { ModuleOutcome, ScrapeJob } from '../../scrape/model.ts';
import type { Scraper } from '../../scrape/scraper.ts';
import type { TargetList } from '../../targets/target-list.ts';
import { hangUpOf } from '../http/respond.ts';
import { parametersOf, scrapeQueryOf, timeoutMillisOf } from '../http/scrape-request.ts';
import { healthOf } from './health.ts';
import type { AnomalyKind, Probe } from './model.ts';
import { summaryOf } from './recent-scrapes.ts';
import type { ScrapeHistory } from './scrape-history.ts';
import { tablesOf } from './tables.ts';

interface ProbeParts {
  readonly targets: TargetList;
  readonly scraper: Scraper;
  readonly history: ScrapeHistory;
}

export async function probe(
  { targets, scraper, history }: ProbeParts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<Probe> {
  const job = jobOfRequest(targets, request);
  const result = await scraper.scrape(job, {
    ...history.markAsProbe(job),
    isProbe: true,
    timeoutMillis: timeoutMillisOf(request),
    signal: hangUpOf(response),
  });
  const summary = summaryOf(job, result);
  return {
    ...summary,
    address: result.address,
    sysName: result.agent?.sysName,
    anomalyKinds: result.modules.flatMap(anomalyKindsOf),
    status: history.devices.statusAfter(summary, result),
    health: healthOf(result.families, result.judged?.faults ?? []),
    tables: await tablesOf(result.families),
  };
}

/** On the page, an address with no modules means `auto`. */
export function jobOfRequest(targets: TargetList, request: IncomingMessage): ScrapeJob {
  const query = scrapeQueryOf(parametersOf(request));
  const hasModules = Boolean(query.modules?.length) || targets.current.has(query.target);
  return targets.jobOf(hasModules ? query : { ...query, modules: [AUTO] });
}

function anomalyKindsOf({ name, anomalyCounts, anomalies }: ModuleOutcome): AnomalyKind[] {
  return [...anomalyCounts].map(([kind, count]) => ({
    module: name,
    kind,
    count,
    examples: anomalies.filter((anomaly) => anomaly.kind === kind).map(({ detail }) => detail),
  }));
}
