/** The stages in which a scrape reads its modules. Most scrapes have only the one in the middle. */
import type { Fetch, ModulePlan } from '../../plan/model.ts';
import type { Answers, ReadOrder } from '../answers/answers.ts';
import type { LabelCache } from '../device/label-cache.ts';
import { ModuleWalk } from './module-walk.ts';

export interface WalkContext {
  readonly device: string;
  readonly answers: Answers;
  readonly labelCache: LabelCache;
  /** Sent with the first request, whichever stage makes it. */
  readonly opening: readonly Fetch[];
  readonly trace?: (line: string) => void;
}

export async function walkModules(
  modules: readonly ModulePlan[],
  context: WalkContext,
): Promise<ModuleWalk[]> {
  const { device, answers, labelCache, opening } = context;
  const repeated = answers.afresh();
  const walks = modules.map(
    (module) => new ModuleWalk(module, answers, repeated, labelCache.get(device, module)),
  );
  const stage = async (groups: readonly (readonly Fetch[])[], order?: ReadOrder): Promise<void> => {
    if (groups.some(({ length }) => length > 0)) await answers.fetch([opening, ...groups], order);
  };

  await stage(walks.map((walk) => walk.filterFetches()));
  for (const walk of walks) walk.applyFilters();
  // An overflow count is read before and after its low word, in case that wraps between.
  await stage(walks.map((walk) => walk.overflowFetches()));
  const labels = walks.flatMap((walk) => walk.labelGroups());
  const values = walks.flatMap((walk) => walk.valueGroups());
  await stage([opening, ...labels, ...values], orderOf(walks, opening, labels, values));
  await repeated.fetch(walks.map((walk) => walk.overflowRefetches()));

  const outdated = walks.filter((walk) => dropOutdatedLabels(walk, context));
  await stage(outdated.flatMap((walk) => walk.labelGroups()));
  for (const walk of outdated) walk.forgetColumns();
  for (const walk of walks) walk.cached?.store((oid) => walk.get(oid), answers);
  return walks;
}

/** Labels, then the priority columns, then replacements for cached labels, and then the rest in rotation. */
function orderOf(
  walks: readonly ModuleWalk[],
  opening: readonly Fetch[],
  labels: readonly Fetch[][],
  values: readonly Fetch[][],
): ReadOrder {
  const placed = new Set<string>();
  place(placed, [opening, ...walks.map((walk) => walk.urgentLabelFetches())]);
  const priority = place(placed, [...walks.map((walk) => walk.priorityFetches()), ...labels]);
  return { priority, rotating: place(placed, values) };
}

/** Gives the OIDs that had no place yet. */
function place(placed: Set<string>, groups: readonly (readonly Fetch[])[]): string[] {
  const oids: string[] = [];
  for (const group of groups)
    for (const { oid } of group) if (placed.size < placed.add(oid).size) oids.push(oid);
  return oids;
}

function dropOutdatedLabels(walk: ModuleWalk, { answers, trace }: WalkContext): boolean {
  const { cached, plan } = walk;
  if (cached === undefined || cached.isEmpty) return false;
  const reason = cached.check((oid) => walk.get(oid), answers);
  trace?.(
    `labels of ${plan.name} ${reason ? `are read again, since ${reason}` : 'come from the cache while they are fresh'}`,
  );
  return reason !== undefined;
}
