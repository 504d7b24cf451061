import type { LivePlan } from '../../plan/live-plan.ts';
import type { Plan } from '../../plan/model.ts';
import type { ListWatcher, ListWatcherOptions } from '../../targets/lists/list-watcher.ts';

/** Loads the readers of lists when a config first has one: at the start, or at a reload. */
export async function watchListsWhenUsed(
  options: ListWatcherOptions & { readonly plans: LivePlan },
): Promise<Pick<ListWatcher, 'close'>> {
  const { plans, targets } = options;
  let watcher: ListWatcher | undefined;
  const follow = async (plan: Plan): Promise<void> => {
    if (plan.lists.length > 0)
      watcher ??= new (await import('../../targets/lists/list-watcher.ts')).ListWatcher(options);
    await watcher?.follow(plan);
    if (watcher !== undefined) targets.updateListed(watcher);
  };
  const starting = follow(plans.current).then(() => watcher?.forgetOthers(plans.current));
  plans.beforeChange((plan) => starting.then(() => follow(plan)));
  plans.onChange((plan) => void watcher?.forgetOthers(plan));
  await starting;
  return { close: async () => watcher?.close() };
}
