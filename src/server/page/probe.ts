/** A scrape for the page. It takes the parameters of /snmp, and meets the same allow lists and limits. */

import type { IncomingMessage, ServerResponse } from 'node:http';
import { isHolding } from '../../faults/findings.ts';
import { toPrometheusText } from '../../metrics/prometheus-text.ts';
import { AUTO } from '../../plan/model.ts';
import type { ModuleOutcome, ScrapeJob, ScrapeResult } from '../../scrape/model.ts';
import { DebugTrace } from '../../scrape/reports/debug-trace.ts';
import type { TargetList } from '../../targets/target-list.ts';
import { hangUpOf } from '../http/respond.ts';
import { isOn, parametersOf, scrapeQueryOf, timeoutMillisOf } from '../http/scrape-request.ts';
import { bySeverity } from './common/states.ts';
import type { AnomalyKind, Probe } from './model.ts';
import type { PageParts } from './page.ts';
import { summaryOf } from './recent-scrapes.ts';
import type { ScrapeHistory } from './scrape-history.ts';
import { healthOf } from './summary/health.ts';
import { hubPortTable } from './summary/hub-ports.ts';
import { interfaceTable } from './summary/interfaces.ts';
import { kindTables } from './summary/kinds.ts';
import { tablesOf } from './tables.ts';

type ProbeParts = Pick<PageParts, 'targets' | 'scraper' | 'topology'> & { readonly history: ScrapeHistory };
type Exchange = readonly [IncomingMessage, ServerResponse];

export async function probe(parts: ProbeParts, ...exchange: Exchange): Promise<Probe> {
  const job = jobOfRequest(parts.targets, exchange[0]);
  const result = await scrape(parts, job, exchange);
  const { devices } = parts.history;
  const summary = summaryOf(job, result);
  const faults = result.judged?.faults.filter(isHolding) ?? [];
  const tables = await tablesOf(result.families);
  return {
    ...summary,
    address: result.address,
    sysName: result.agent?.sysName,
    anomalyKinds: result.modules.flatMap(anomalyKindsOf),
    status: devices.statusAfter(summary, result),
    health: healthOf(result.families, faults),
    summary: [
      ...hubPortTable(result.families, faults, job.plan.faults),
      ...interfaceTable(tables, faults, parts.topology.linksOf(job.target), (name) => devices.queryOf(name)),
      ...kindTables(job.plan, result, faults),
    ].sort((a, b) => bySeverity(a.faulty, b.faulty)),
    tables,
  };
}

/** What /snmp would give, or with `debug` its trace. Unlike a scrape there, it is not taken for monitoring. */
export async function probeAsText(parts: ProbeParts, ...exchange: Exchange): Promise<string> {
  const job = jobOfRequest(parts.targets, exchange[0]);
  const trace = isOn(parametersOf(exchange[0]), 'debug') ? new DebugTrace(job) : undefined;
  const result = await scrape(parts, job, exchange, trace);
  if (trace !== undefined) return trace.finish(result);
  if (result.failed) return `Cannot scrape ${job.target}: ${result.cause?.message}`;
  return String(await toPrometheusText(result.families));
}

function scrape(
  { scraper, history }: ProbeParts,
  job: ScrapeJob,
  [request, response]: Exchange,
  trace?: DebugTrace,
): Promise<ScrapeResult> {
  // A link cannot send the header that Prometheus does.
  request.headers['x-prometheus-scrape-timeout-seconds'] ??=
    parametersOf(request).get('timeout') ?? undefined;
  return scraper.scrape(job, {
    ...history.markAsProbe(job),
    isProbe: true,
    timeoutMillis: timeoutMillisOf(request),
    signal: hangUpOf(response),
    trace: trace?.add,
  });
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
