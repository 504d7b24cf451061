import { UserError } from '../common/errors.ts';
import { openCounterTracker } from '../counters/tracker.ts';
import { toPrometheusText } from '../metrics/prometheus-text.ts';
import { loadPlan } from '../plan/live-plan.ts';
import { DEFAULT_MODULE } from '../plan/model.ts';
import { DebugTrace } from '../scrape/debug-trace.ts';
import { logOutcome } from '../scrape/outcome-log.ts';
import { jobOf } from '../scrape/resolve-query.ts';
import { SnmpClient } from '../snmp/client.ts';
import type { ValuesOf } from './flag.ts';
import type { SCRAPE_FLAGS } from './flags.ts';
import { scraperOf } from './scraper.ts';
import { flagConfigOf, loggerOf, planSourcesOf } from './settings.ts';

export async function scrape(target: string, settings: ValuesOf<typeof SCRAPE_FLAGS>): Promise<void> {
  const log = loggerOf(settings);
  const plan = await loadPlan(planSourcesOf(settings, flagConfigOf(target, settings, DEFAULT_MODULE)), log);
  const job = jobOf(plan, { target });
  const client = new SnmpClient({ maxDevices: 1, sourceAddress: settings.sourceAddress });
  const tracker = await openCounterTracker({ maxSeries: Infinity, retentionMillis: Infinity, log });
  const scraper = scraperOf({ ...settings, maxScrapes: 1, maxDevices: 1 }, { client, tracker, log });
  const debugTrace = settings.debug ? new DebugTrace(job) : undefined;
  const result = await scraper.scrape(job, { timeoutMillis: settings.timeoutMillis, trace: debugTrace?.add });
  client.close();
  await tracker.close();
  if (debugTrace !== undefined) process.stdout.write(debugTrace.finish(result));
  if (result.failed) throw new UserError(`Cannot scrape ${target}: ${result.cause?.message}`);
  logOutcome(job, result, log);
  if (debugTrace === undefined) process.stdout.write(await toPrometheusText(result.families));
}
