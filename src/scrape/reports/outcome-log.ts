import type { Logger } from '../../common/log.ts';
import type { ScrapeJob, ScrapeResult } from '../model.ts';
import { logRepeatedValues } from './repeated-values-log.ts';

export function logOutcome(job: ScrapeJob, result: ScrapeResult, log: Logger, what = 'scrape'): void {
  logRepeatedValues(job, result, log);
  const { target, auth } = job;
  const { modules, cause, failed, durationSeconds } = result;
  const module = modules.map(({ name }) => name).join(',');
  const fields = { target, auth: auth.name, module, duration_seconds: durationSeconds, err: cause?.message };
  if (cause === undefined || cause.code === 'aborted') log.debug(`Finished a ${what}`, fields);
  else log.warn(failed ? `A ${what} failed` : `A ${what} is incomplete`, fields);
}
