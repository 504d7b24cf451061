/** The stages in which a scrape reads its modules. Most scrapes have only the one in the middle. */
import type { Fetch, ModulePlan } from '../../plan/model.ts';
import type { Answers, ReadOrder } from '../answers/answers.ts';
import { OPENING } from '../answers/system-objects.ts';
import { CachedLabels } from '../device/label-cache.ts';
import type { DeviceRecord } from '../device/record.ts';
import { ModuleWalk } from './module-walk.ts';

export interface WalkContext {
  readonly record: DeviceRecord;
  readonly answers: Answers;
  readonly trace?: (line: string) => void;
}

export async function walkModules(
  modules: readonly ModulePlan[],
  context: WalkContext,
): Promise<ModuleWalk[]> {
  const { record, answers } = context;
  const repeated = answers.afresh();
  const walks = modules.map(
    (module) =>
      new ModuleWalk(
        module,
        answers,
        repeated,
        module.cacheLabelsMillis === undefined ? undefined : new CachedLabels(module, record.labels),
      ),
  );
  const stage = async (groups: readonly (readonly Fetch[])[], order?: ReadOrder): Promise<void> => {
    if (groups.some(({ length }) => length > 0)) await answers.fetch([OPENING, ...groups], order);
  };

  await stage(walks.map((walk) => walk.filterFetches()));
  for (const walk of walks) walk.applyFilters();
  // An overflow count is read before and after its low word, in case that wraps between.
  await stage(walks.map((walk) => walk.overflowFetches()));
  const labels = walks.flatMap((walk) => walk.labelGroups());
  const values = walks.flatMap((walk) => walk.valueGroups());
  await stage([OPENING, ...labels, ...values], orderOf(walks, labels, values));
  await repeated.fetch(walks.map((walk) => walk.overflowRefetches()));

  const outdated = walks.filter((walk) => dropOutdatedLabels(walk, context));
  await stage(outdated.flatMap((walk) => walk.labelGroups()));
  for (const walk of outdated) walk.forgetColumns();
  for (const walk of walks) walk.cached?.store((oid) => walk.get(oid));
  return walks;
}

/** Labels, then the priority columns, then replacements for cached labels, and then the rest in rotation. */
function orderOf(
  walks: readonly ModuleWalk[],
  labels: readonly Fetch[][],
  values: readonly Fetch[][],
): ReadOrder {
  const placed = new Set<string>();
  place(placed, [OPENING, ...walks.map((walk) => walk.urgentLabelFetches())]);
  const priority = place(placed, [...walks.map((walk) => walk.priorityFetches()), ...labels]);
  return { priority, rotating: place(placed, values) };
}

/** Gives the OIDs that had no place yet. */
function place(placed: Set<string>, groups: readonly (readonly Fetch[])[]): string[] {
  const oids: string[] = [];
  for (const group of groups)
    for (const { oid } of group) {
      if (!placed.has(oid)) oids.push(oid);
      placed.add(oid);
    }
  return oids;
}

function dropOutdatedLabels(walk: ModuleWalk, { trace }: WalkContext): boolean {
  const { cached, plan } = walk;
  if (cached === undefined || cached.isEmpty) return false;
  const isOutdated = cached.hasNewRow((oid) => walk.get(oid));
  trace?.(
    `labels of ${plan.name} ${isOutdated ? 'are read again, since a row is new' : 'come from the cache while they are fresh'}`,
  );
  return isOutdated;
}
