import { UserError } from '../common/errors.ts';
import { WALK_MODULE } from '../config/walk-module.ts';
import { openCounterTracker } from '../counters/tracker.ts';
import { toPrometheusText } from '../metrics/prometheus-text.ts';
import { loadPlan } from '../plan/live-plan.ts';
import { DEFAULT_MODULE } from '../plan/model.ts';
import type { ScrapeJob, ScrapeResult } from '../scrape/model.ts';
import { DebugTrace } from '../scrape/reports/debug-trace.ts';
import { logOutcome } from '../scrape/reports/outcome-log.ts';
import { jobOf } from '../scrape/resolve-query.ts';
import { SnmpClient } from '../snmp/client.ts';
import type { ValuesOf } from './flags/flag.ts';
import type { SCRAPE_FLAGS } from './flags/flags.ts';
import { flagConfigOf, loggerOf, planSourcesOf } from './flags/settings.ts';
import { scraperOf } from './service/scraper.ts';
import { print } from './terminal.ts';

export async function scrape(target: string, settings: ValuesOf<typeof SCRAPE_FLAGS>): Promise<void> {
  const log = loggerOf(settings);
  const plan = await loadPlan(planSourcesOf(settings, flagConfigOf(target, settings, DEFAULT_MODULE)), log);
  const job = jobOf(plan, { target });
  const client = new SnmpClient({ ...settings, maxDevices: 1 });
  const tracker = await openCounterTracker({ maxSeries: Infinity, retentionMillis: Infinity, log });
  const scraper = scraperOf({ ...settings, maxScrapes: 1, maxDevices: 1 }, { client, tracker, log });
  const debugTrace = settings.debug ? new DebugTrace(job) : undefined;
  const result = await scraper.scrape(job, {
    timeoutMillis: settings.timeoutMillis,
    trace: debugTrace?.add,
    isOneOff: true,
  });
  client.close();
  await tracker.close();
  if (debugTrace !== undefined) print(debugTrace.finish(result));
  if (result.failed) throw new UserError(`Cannot scrape ${target}: ${result.cause?.message}`);
  logOutcome(job, result, log);
  for (const subject of lackingIn(job, result, settings.walk))
    log.warn(`${target} has no values for ${subject}`);
  if (debugTrace !== undefined) return;
  const metrics = await toPrometheusText(result.families);
  // The format has no escape for control characters, so a program that reads it gets the labels of /snmp.
  if (process.stdout.isTTY) print(metrics.toString());
  else process.stdout.write(metrics);
}

/** The `--walk` entries and the named modules of which the device has nothing. */
function lackingIn(job: ScrapeJob, { families, modules }: ScrapeResult, walk: readonly string[]): string[] {
  const exported = new Set(families.map(({ origin }) => origin?.metric.oid));
  return job.modules.flatMap(({ name, walkEntries }) => {
    const outcome = modules.find((other) => other.name === name);
    if (!outcome?.complete) return [];
    if (name !== WALK_MODULE || walk.length === 0) return outcome.values === 0 ? [`the module ${name}`] : [];
    return walk.filter((entry) => !walkEntries?.get(entry)?.some((oid) => exported.has(oid)));
  });
}
