/** Reads every list once, for a command. A running exporter follows them in `targets/lists`. */
import { messageOf } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';
import type { ListContent } from '../config/lists/model.ts';
import { readList } from '../config/lists/read-list.ts';
import { authsOf, type Plan } from './model.ts';
import { type ListedTargets, type ListPlan, listedTargets } from './target-lists.ts';

const PROBLEMS_SHOWN = 10;

/** A list that cannot be read has that as its one problem. Each problem starts with the list's name. */
export async function readLists(plan: Plan): Promise<ListedTargets[]> {
  const read = async (list: ListPlan): Promise<[ListPlan, ListContent]> => [
    list,
    await readList(list.source).catch((error) => ({ rows: [], problems: [messageOf(error)] })),
  ];
  const contents = new Map(await Promise.all(plan.lists.map(read)));
  return listedTargets(plan, (list) => contents.get(list)).map(({ list, targets, problems }) => ({
    list,
    targets,
    problems: problems.map((problem) => `${list.source.location}: ${problem}`),
  }));
}

/** The listed target of this name, as a config file would have it. */
export async function findListed(plan: Plan, name: string, log: Logger): Promise<object | false> {
  const lists = await readLists(plan);
  const found = lists.flatMap(({ targets }) => targets).find((target) => target.name === name);
  if (found === undefined) {
    // One of them may be why it is missing.
    for (const { problems } of lists)
      for (const problem of problems.slice(0, PROBLEMS_SHOWN)) log.warn(problem);
    return false;
  }
  const { address, modules, labels, interfaces, intervalMillis } = found;
  const auth = found.auth && authsOf(found).map((each) => each.name);
  return { name, address, auth, modules, labels, interfaces, interval: `${intervalMillis}ms` };
}
