import { UserError } from '../common/errors.ts';
import { isAtOrBelow } from '../common/oid.ts';
import { exploreDevice } from '../explore/explore.ts';
import type { Exploration } from '../explore/model.ts';
import type { MibNode, MibTree } from '../mib/model.ts';
import { openMibTree } from '../mib/tree.ts';
import { loadPlan } from '../plan/live-plan.ts';
import { AUTO, type Plan } from '../plan/model.ts';
import { jobOf } from '../scrape/resolve-query.ts';
import { readyModuleOf } from '../server/page/mibs/ready-module.ts';
import { SnmpError } from '../snmp/model.ts';
import type { ValuesOf } from './flags/flag.ts';
import type { EXPLORE_FLAGS } from './flags/flags.ts';
import { flagConfigOf, loggerOf, mibOptionsOf, planSourcesOf } from './flags/settings.ts';
import { stopSignal } from './service/signals.ts';
import { formatTable, ProgressLine, print } from './terminal.ts';

type Settings = ValuesOf<typeof EXPLORE_FLAGS>;

export async function explore(target: string, names: readonly string[], settings: Settings): Promise<void> {
  if (settings.format === 'yaml' && names.length === 0)
    throw new UserError(
      `--format yaml needs the tables to collect, as in: mibmeter explore ${target} ifXTable --format yaml`,
    );
  const plan = await loadPlan(
    planSourcesOf(settings, flagConfigOf(target, settings, AUTO)),
    loggerOf(settings),
  );
  const tree = openMibTree(mibOptionsOf(settings));
  const named = names.map((name) => nodeNamed(name, tree));
  const stop = new AbortController();
  void stopSignal().then(() => stop.abort());
  const progress = new ProgressLine();
  const onRequest = (requests: number): void => progress.show(`${requests} requests`);
  const whole = await exploreDevice(jobOf(plan, { target }), {
    ...settings,
    tree,
    signal: stop.signal,
    onRequest,
  })
    .catch((error) => {
      throw error instanceof SnmpError ? new UserError(`Cannot explore ${target}: ${error.message}`) : error;
    })
    .finally(() => progress.clear());
  const found = named.length === 0 ? whole : within(named, whole);
  if (settings.format === 'yaml') print(moduleOf(named, tree, plan));
  else print(settings.format === 'json' ? toJson(found) : toText(found));

  const notes = found.shortfall
    ? [`The list is incomplete, because ${found.shortfall}. See --timeout and --max-requests.`]
    : named
        .filter((node) => isEmpty(within([node], found)))
        .map(({ name }) => `${target} has no values for ${name}.`);
  notes.push(`Explored ${target} with ${found.requests} requests in ${found.durationSeconds.toFixed(1)} s.`);
  print(`${notes.join('\n')}\n`, process.stderr);
}

function nodeNamed(name: string, tree: MibTree): MibNode {
  const node = tree.find(name);
  if (node === undefined) throw new UserError(tree.explainMissing(name));
  if (node.kind === 'table' || node.kind === 'branch') return node;
  throw new UserError(
    `${name} is a ${node.kind}; name a table or a group, as \`mibmeter explore\` lists them`,
  );
}

function within(roots: readonly MibNode[], found: Exploration): Exploration {
  const isWanted = ({ oid }: { oid: string }): boolean => roots.some((root) => isAtOrBelow(oid, root.oid));
  return {
    ...found,
    tables: found.tables.filter(isWanted),
    groups: found.groups.filter(isWanted),
    unknownSubtrees: found.unknownSubtrees.filter(isWanted),
  };
}

function isEmpty({ tables, groups, unknownSubtrees }: Exploration): boolean {
  return tables.length + groups.length + unknownSubtrees.length === 0;
}

function moduleOf(roots: readonly MibNode[], tree: MibTree, plan: Plan): string {
  const parts = roots.map((root) => ({ root, within: tree.subtree(root.oid, [root.module]) }));
  const secret = parts.find((part) => readyModuleOf([part], []) === undefined);
  if (secret !== undefined)
    throw new UserError(
      `${secret.root.name} has nothing to collect: its objects are secret or cannot be read`,
    );
  return readyModuleOf(parts, [...plan.modules.keys()]) ?? '';
}

function toText({ tables, groups, unknownSubtrees }: Exploration): string {
  const auto = ({ collectedBy }: { collectedBy: readonly string[] }): string => collectedBy.join(', ');
  const sections = [
    [
      ['TABLE', 'MIB', 'ROWS', 'AUTO'],
      ...tables.map((table) => [
        table.name,
        table.mib,
        `${table.rows}${table.rowsAreExact ? '' : '+'}`,
        auto(table),
      ]),
    ],
    [
      ['GROUP', 'MIB', 'SCALARS', 'AUTO'],
      ...groups.map((group) => [group.name, group.mib, String(group.scalars), auto(group)]),
    ],
    [
      ['SUBTREE WITH NO MIB', 'BELOW', 'VENDOR', 'AUTO'],
      ...unknownSubtrees.map((subtree) => {
        const { oid, below = '', vendor, enterprise } = subtree;
        return [
          oid,
          below,
          vendor ?? (enterprise === undefined ? '' : `enterprise ${enterprise}`),
          auto(subtree),
        ];
      }),
    ],
  ];
  return sections
    .filter(({ length }) => length > 1)
    .map(formatTable)
    .join('\n');
}

function toJson(found: Exploration): string {
  const inSnakeCase = (_: string, value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value ?? null;
    const entries = Object.entries(value).map(([key, field]) => [
      key.replace(/[A-Z]/g, '_$&').toLowerCase(),
      field,
    ]);
    return Object.fromEntries(entries);
  };
  return `${JSON.stringify(found, inSnakeCase, 2)}\n`;
}
