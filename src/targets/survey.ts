/** Asks many targets at once, for a command or for the page. */
import { UserError } from '../common/errors.ts';
import type { Plan } from '../plan/model.ts';
import type { ScrapeJob, ScrapeOptions, ScrapeResult } from '../scrape/model.ts';
import type { ScrapeQuery } from '../scrape/resolve-query.ts';
import type { Scraper } from '../scrape/scraper.ts';

export interface Survey {
  readonly plan: Plan;
  readonly targets: readonly string[];
  readonly jobOf: (query: ScrapeQuery) => ScrapeJob;
  /** A trial does not count as a check of the device. */
  readonly scrape: (job: ScrapeJob, options?: Pick<ScrapeOptions, 'isTrial'>) => Promise<ScrapeResult>;
  readonly access: Scraper['access'];
  /** How long each device may take. */
  readonly timeoutMillis: number;
  readonly mostAtOnce: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

/** The answers are in the order of `items`. */
export async function askEach<Item, Answer>(
  items: readonly Item[],
  { mostAtOnce, signal, onProgress }: Survey,
  ask: (item: Item) => Promise<readonly Answer[]>,
): Promise<Answer[]> {
  const answers: (readonly Answer[])[] = [];
  const waiting = items.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [at, item] of waiting) {
      if (signal?.aborted) return;
      answers[at] = await ask(item);
      onProgress?.(++done, items.length);
    }
  };
  await Promise.all(Array.from({ length: mostAtOnce }, work));
  return answers.flat();
}

/** The name of the module that is made of these profiles. A user's own module may have taken its usual one. */
export function findModule({ modules }: Plan, profiles: string): string | undefined {
  return [...modules.values()].find((module) => module.profiles === profiles)?.name;
}

export function requireModule(plan: Plan, profiles: string): string {
  const name = findModule(plan, profiles);
  if (name !== undefined) return name;
  throw new UserError(
    `The config has replaced the module ${profiles}; add one of another name with \`profiles: ${profiles}\``,
  );
}
