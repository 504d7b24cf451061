import type { IncomingMessage, ServerResponse } from 'node:http';
import { contextAdvice } from '../config/credentials.ts';
import type { Family } from '../metrics/model.ts';
import { PROMETHEUS_TEXT_TYPE, toPrometheusText } from '../metrics/prometheus-text.ts';
import type { AuthPlan } from '../plan/model.ts';
import type { Failure } from '../scrape/model.ts';
import { DebugTrace } from '../scrape/reports/debug-trace.ts';
import { jobOf } from '../scrape/resolve-query.ts';
import { hangUpOf, sendPacked, sendText } from './http/respond.ts';
import { isOn, parametersOf, scrapeQueryOf, timeoutMillisOf } from './http/scrape-request.ts';
import type { AppParts } from './model.ts';

const REFUSALS: Partial<Record<Failure['code'], number>> = {
  'bad-target': 400,
  'not-allowed': 403,
  busy: 503,
};

const warnedOfContext = new WeakSet<AuthPlan>();

export async function serveScrape(
  { targets, scraper, log }: AppParts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const parameters = parametersOf(request);
  const query = scrapeQueryOf(parameters);
  const job = targets.jobOf(query);
  if (query.context && job.credentials.version !== 3 && !warnedOfContext.has(job.auth)) {
    warnedOfContext.add(job.auth);
    log.warn(`snmp_context ${contextAdvice(query.context)}`, { target: job.target, auth: job.auth.name });
  }
  const debugTrace = isOn(parameters, 'debug') ? new DebugTrace(job) : undefined;
  const result = await scraper.scrape(job, {
    timeoutMillis: timeoutMillisOf(request),
    signal: hangUpOf(response),
    trace: debugTrace?.add,
    debugPackets: isOn(parameters, 'snmp_debug_packets'),
  });
  const refusal = result.cause && REFUSALS[result.cause.code];
  // The debug trace of a failure is itself a success, so that `curl -f` and browsers show it.
  if (debugTrace !== undefined) return sendText(response, refusal ?? 200, debugTrace.finish(result));
  if (result.failed) {
    return sendText(response, refusal ?? 500, `Cannot scrape ${job.target}: ${result.cause?.message}`);
  }
  await sendPacked(response, PROMETHEUS_TEXT_TYPE, await toPrometheusText(result.families));
}

export async function serveMetrics(
  parts: AppParts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { registry } = parts.own;
  const families = await sidecarFamilies(parts, request, response);
  // Prometheus refuses a whole response in which one name has two definitions.
  const device = await toPrometheusText(families.filter(({ name }) => !registry.getSingleMetric(name)));
  await sendPacked(
    response,
    PROMETHEUS_TEXT_TYPE,
    Buffer.concat([device, Buffer.from(await registry.metrics())]),
  );
}

async function sidecarFamilies(
  { plans: { current: plan }, scraper }: AppParts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<readonly Family[]> {
  if (plan.flagTarget === undefined) return [];
  const options = { timeoutMillis: timeoutMillisOf(request), signal: hangUpOf(response) };
  return (await scraper.scrape(jobOf(plan, { target: plan.flagTarget.name }), options)).families;
}
