import { AUTO } from '../../plan/model.ts';
import type { ScrapeJob, ScrapeResult } from '../../scrape/model.ts';
import type { TargetList, Targets } from '../../targets/target-list.ts';
import type { Query, ScrapeSummary, Scrapes } from './model.ts';

const MOST_RECENT = 100;
const MOST_FAILURES = 200;

/** A few facts about each of the latest scrapes. It holds no series, and no plan. */
export class RecentScrapes {
  readonly #recent: ScrapeSummary[] = [];
  /** One for each target, oldest first, so that a dead device cannot crowd out the others. */
  readonly #failures = new Map<string, ScrapeSummary>();
  readonly #ofConfigured = new Map<string, ScrapeSummary>();
  readonly #probes = new WeakSet<ScrapeJob>();
  readonly #targets: TargetList;

  constructor(targets: TargetList) {
    this.#targets = targets;
    targets.onChange((current) => this.#keepOnly(current));
  }

  add(job: ScrapeJob, result: ScrapeResult): void {
    if (result.cause?.code === 'aborted' && this.#probes.has(job)) return;
    const summary = summaryOf(job, result);
    if (this.#recent.push(summary) > MOST_RECENT) this.#recent.shift();
    if (this.#targets.current.has(job.target)) this.#ofConfigured.set(job.target, summary);
    if (summary.outcome === 'success') return;
    this.#failures.delete(job.target);
    this.#failures.set(job.target, summary);
    const [oldest = ''] = this.#failures.keys();
    if (this.#failures.size > MOST_FAILURES) this.#failures.delete(oldest);
  }

  /** Leaving the page cuts its probe short, which is no failure of the device. */
  markAsProbe(job: ScrapeJob): void {
    this.#probes.add(job);
  }

  #keepOnly(targets: Targets): void {
    for (const name of this.#ofConfigured.keys()) if (!targets.has(name)) this.#ofConfigured.delete(name);
  }

  lastOf(configuredTarget: string): ScrapeSummary | undefined {
    return this.#ofConfigured.get(configuredTarget);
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
    auth: job.auth.name,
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

function queryOf({ plan, target, auth, credentials, modules, auto }: ScrapeJob): Query {
  const contextOf = (of: typeof credentials): string => (of.version === 3 ? of.context : '');
  return {
    target,
    module: [...(auto ? [AUTO] : []), ...modules.map(({ name }) => name)].join(),
    // Credentials from flags or from within a module have no name that a request could give.
    ...(plan.auths.get(auth.name) === auth && { auth: auth.name }),
    ...(contextOf(credentials) !== contextOf(auth.credentials) && { snmp_context: contextOf(credentials) }),
  };
}
