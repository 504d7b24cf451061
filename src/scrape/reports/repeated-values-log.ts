import type { Logger } from '../../common/log.ts';
import { memoize } from '../../common/memoize.ts';
import { REPEATED_VALUES } from '../../metrics/repeated-values.ts';
import type { Plan } from '../../plan/model.ts';
import type { ScrapeJob, ScrapeResult } from '../model.ts';

const warnedModulesOf = memoize((_: Plan) => new Set<string>());

/** Warns once for each module until the next reload, since every scrape of the job has the same fault. */
export function logRepeatedValues({ plan, target }: ScrapeJob, { modules }: ScrapeResult, log: Logger): void {
  for (const { name, anomalies } of modules) {
    const example = anomalies.find(({ kind }) => kind === REPEATED_VALUES);
    if (example === undefined || warnedModulesOf(plan).has(name)) continue;
    warnedModulesOf(plan).add(name);
    log.warn(`A scrape gives the same values twice: ${example.detail}`, { target });
  }
}
