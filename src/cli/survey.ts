import { UserError } from '../common/errors.ts';
import { openCounterTracker } from '../counters/tracker.ts';
import { jobOf } from '../scrape/resolve-query.ts';
import { SnmpClient } from '../snmp/client.ts';
import type { Survey } from '../targets/survey.ts';
import { defaultsOf, type ValuesOf } from './flags/flag.ts';
import { SERVE_FLAGS } from './flags/flags.ts';
import type { FLEET_FLAGS } from './flags/inventory-flags.ts';
import { loggerOf } from './flags/settings.ts';
import { readKnownTargets } from './known-targets.ts';
import { scraperOf } from './service/scraper.ts';
import { ProgressLine } from './terminal.ts';

const MOST_AT_ONCE = 32;

/** Over the `named` targets, or else all. `problems` say why some may be missing. */
export async function runSurvey<Result>(
  named: readonly string[],
  given: ValuesOf<typeof FLEET_FLAGS>,
  work: (survey: Survey) => Promise<Result>,
): Promise<{ result: Result; problems: readonly string[] }> {
  const settings = { ...defaultsOf(SERVE_FLAGS), ...given, maxDevices: MOST_AT_ONCE };
  const log = loggerOf(settings);
  const { plan, targets, problems } = await readKnownTargets(named, settings, log);
  const names = [...new Set(named.length > 0 ? named : targets.keys())];
  if (names.length === 0)
    throw new UserError(
      [
        ...problems,
        "There are no targets; name some addresses, or give the exporter's --config.file or --discover",
      ].join('\n'),
    );
  const client = new SnmpClient(settings);
  const tracker = await openCounterTracker({ maxSeries: Infinity, retentionMillis: Infinity, log });
  const scraper = scraperOf({ ...settings, sampleCounters: false }, { client, tracker, log });
  const progress = new ProgressLine();
  const { timeoutMillis } = given;
  const result = await work({
    plan,
    targets: names,
    jobOf: (query) => jobOf(plan, query, targets),
    scrape: (job) => scraper.scrape(job, { timeoutMillis, isOneOff: true }),
    access: scraper.access,
    timeoutMillis,
    mostAtOnce: MOST_AT_ONCE,
    onProgress: (done, total) => progress.showBar(done, total, 'devices'),
  }).finally(() => {
    progress.clear();
    client.close();
    return tracker.close();
  });
  return { result, problems };
}
