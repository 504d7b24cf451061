import { clipped } from '../../faults/review.ts';
import { AUTO } from '../../plan/model.ts';
import type { ScrapeJob, ScrapeResult } from '../../scrape/model.ts';
import type { Query, ScrapeSummary, Scrapes } from './model.ts';

const MOST_RECENT = 100;
const MOST_FAILURES = 200;

/** A few facts about each of the latest scrapes. It holds no series, and no plan. */
export class RecentScrapes {
  readonly #recent: ScrapeSummary[] = [];
  /** One for each target, oldest first, so that a dead device cannot crowd out the others. */
  readonly #failures = new Map<string, ScrapeSummary>();

  add(summary: ScrapeSummary): void {
    if (this.#recent.push(summary) > MOST_RECENT) this.#recent.shift();
    if (summary.outcome === 'success') return;
    this.#failures.delete(summary.target);
    this.#failures.set(summary.target, summary);
    const [oldest = ''] = this.#failures.keys();
    if (this.#failures.size > MOST_FAILURES) this.#failures.delete(oldest);
  }

  /** Newest first. */
  list(): Scrapes {
    return { recent: this.#recent.toReversed(), failures: [...this.#failures.values()].reverse() };
  }
}

export function summaryOf(job: ScrapeJob, result: ScrapeResult): ScrapeSummary {
  const { modules, families, cause, failed, startedAt, durationSeconds } = result;
  let anomalies = 0;
  for (const { anomalyCounts } of modules) for (const count of anomalyCounts.values()) anomalies += count;
  return {
    target: job.target,
    auth: (result.auth ?? job.auth).name,
    query: queryOf(job),
    modules: modules.map(({ name }) => name),
    outcome: failed ? 'failed' : cause ? 'partial' : 'success',
    cause: cause?.message,
    startedAt,
    durationSeconds,
    series: families.reduce((sum, { origin, values }) => sum + (origin ? values.length : 0), 0),
    anomalies,
  };
}

/** A request to /snmp that was not understood, so that no device was asked. */
export function refusalOf(parameters: URLSearchParams, cause: string): ScrapeSummary {
  const given = (name: string): string => clipped(parameters.getAll(name).join());
  const [target, auth, module] = [given('target'), given('auth'), given('module')];
  return {
    target,
    auth,
    query: { target, auth, module },
    modules: [module],
    outcome: 'refused',
    cause: clipped(cause),
    startedAt: Date.now(),
    durationSeconds: 0,
    series: 0,
    anomalies: 0,
  };
}

export function queryOf({ plan, target, auth, credentials, fallbacks, modules, auto }: ScrapeJob): Query {
  const contextOf = (of: typeof credentials): string => (of.version === 3 ? of.context : '');
  return {
    target,
    module: [...(auto ? [AUTO] : []), ...modules.map(({ name }) => name)].join(),
    // Credentials from flags or from within a module have no name that a request could give.
    ...(!fallbacks && plan.auths.get(auth.name) === auth && { auth: auth.name }),
    ...(contextOf(credentials) !== contextOf(auth.credentials) && { snmp_context: contextOf(credentials) }),
  };
}
