/** A list in the form of Prometheus's HTTP and file service discovery. */
import * as z from 'zod';
import { UserError } from '../../common/errors.ts';
import { Pacer } from '../../common/pacer.ts';
import type { ListContent, ListSource, Row } from './model.ts';
import { labelProblem, rowOf } from './row.ts';

const USUAL_COLUMNS = {
  address: '__address__',
  name: 'instance',
  auth: '__param_auth',
  modules: '__param_module',
};

const groupSchema = z.object({
  targets: z.array(z.string()).nullable(),
  labels: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).nullable()).nullish(),
});

export async function readTargetGroups(
  groups: unknown,
  renamed: ListSource['columns'],
): Promise<ListContent> {
  if (!Array.isArray(groups))
    throw new UserError(
      'is not in the form of service discovery, which is [{ "targets": [...], "labels": {...} }]',
    );
  const columns = { ...USUAL_COLUMNS, ...renamed };
  const rows: Row[] = [];
  const problems = new Set<string>();
  const isRead = (name: string): boolean => {
    if (Object.values(columns).includes(name)) return true;
    // As in Prometheus, these are only there to be chosen from.
    if (name.startsWith('__')) return false;
    const problem = labelProblem(name);
    if (problem) problems.add(`the label "${name}" ${problem}`);
    return problem === undefined;
  };
  const pacer = new Pacer();
  for (const [at, written] of groups.entries()) {
    const group = groupSchema.safeParse(written).data;
    if (group === undefined)
      problems.add(`entry ${at + 1}: must have a list of \`targets\`, and \`labels\` with single values`);
    const labels = Object.entries(group?.labels ?? {})
      .filter(([name, value]) => value !== null && value !== '' && isRead(name))
      .map(([name, value]) => [name, String(value)] as const);
    for (const target of group?.targets ?? []) {
      if (pacer.isDue) await pacer.rest();
      const cells = new Map([['__address__', target], ['instance', target], ...labels]);
      // These two stand for the target itself, so they are no labels where `columns` names others.
      for (const name of ['__address__', 'instance'])
        if (!Object.values(columns).includes(name)) cells.delete(name);
      rows.push(rowOf(`entry ${at + 1} (${target})`, cells, columns));
    }
  }
  return { rows, problems: [...problems] };
}
