/** The stages in which a scrape reads its modules. Most scrapes have only the one in the middle. */
import type { Fetch, ModulePlan } from '../plan/model.ts';
import { type LabelCache, rowsOf } from './label-cache.ts';
import { ModuleWalk } from './module-walk.ts';
import type { Readings } from './readings.ts';

export interface WalkContext {
  readonly device: string;
  readonly readings: Readings;
  readonly labelCache: LabelCache;
  /** Sent with the first request, whichever stage makes it. */
  readonly opening: readonly Fetch[];
  readonly trace?: (line: string) => void;
}

export async function walkModules(
  modules: readonly ModulePlan[],
  context: WalkContext,
): Promise<ModuleWalk[]> {
  const { device, readings, labelCache, opening } = context;
  const rereadings = readings.afresh();
  const walks = modules.map(
    (module) => new ModuleWalk(module, readings, rereadings, labelCache.get(device, module)),
  );
  const stage = async (groups: readonly (readonly Fetch[])[]): Promise<void> => {
    if (groups.some(({ length }) => length > 0)) await readings.fetch([opening, ...groups]);
  };

  await stage(walks.map((walk) => walk.filterFetches()));
  for (const walk of walks) walk.applyFilters();
  // An overflow count is read before and after its low word, in case that wraps between.
  await stage(walks.map((walk) => walk.overflowFetches()));
  // Labels come first: without them no series of a table can be exported.
  const labels = walks.flatMap((walk) => walk.labelGroups());
  await stage([opening, ...labels, ...walks.flatMap((walk) => walk.valueGroups())]);
  await rereadings.fetch(walks.map((walk) => walk.overflowRefetches()));

  for (const walk of walks) dropStaleLabels(walk, context);
  const uncached = walks.filter(
    ({ plan, cached }) => plan.cacheLabelsMillis !== undefined && cached === undefined,
  );
  await stage(uncached.flatMap((walk) => walk.labelGroups()));
  for (const walk of uncached) labelCache.set(device, walk.plan, (oid) => walk.get(oid), readings);
  return walks;
}

function dropStaleLabels(walk: ModuleWalk, { readings, trace }: WalkContext): void {
  const { cached, plan } = walk;
  if (cached === undefined) return;
  const restarted = cached.freshness.hasRestarted(readings);
  const hasNewRow = [...rowsOf(plan, (oid) => walk.get(oid))].some((row) => !cached.rows.has(row));
  if (restarted || hasNewRow) walk.cached = undefined;
  const reason = restarted ? 'the device restarted' : 'a row is new';
  trace?.(
    `labels of ${plan.name} ${walk.cached ? 'come from the cache' : `are read again, since ${reason}`}`,
  );
}
