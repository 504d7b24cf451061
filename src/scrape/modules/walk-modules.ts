/** The stages in which a scrape reads its modules. Most scrapes have only the one in the middle. */
import { keyOfChoice, slotOf } from '../../plan/interfaces.ts';
import type { Fetch, ModulePlan } from '../../plan/model.ts';
import type { Answers, ReadOrder } from '../answers/answers.ts';
import { OPENING } from '../answers/system-objects.ts';
import { CachedLabels } from '../device/label-cache.ts';
import type { DeviceRecord } from '../device/record.ts';
import { portModuleOf } from '../interfaces/port-module.ts';
import { PortRows } from '../interfaces/port-rows.ts';
import { type Ports, readPorts } from '../interfaces/ports.ts';
import type { ScrapeJob } from '../model.ts';
import { ModuleWalk } from './module-walk.ts';

export interface WalkContext {
  readonly job: Pick<ScrapeJob, 'plan' | 'interfaces' | 'credentials'>;
  readonly record: DeviceRecord;
  readonly answers: Answers;
  readonly trace?: (line: string) => void;
}

export interface Walked {
  /** In step with the modules. */
  readonly walks: readonly ModuleWalk[];
  /** Absent when no interface is left out, nor any of its columns. */
  readonly ports?: Ports;
}

export async function walkModules(modules: readonly ModulePlan[], context: WalkContext): Promise<Walked> {
  const { job, record, answers, trace } = context;
  const { interfaces } = job;
  const repeated = answers.afresh();
  const trimmed = keyOfChoice(interfaces)
    ? modules.map((module) => portModuleOf(module, job.plan.essential, interfaces.detail))
    : [];
  const ports = await readPorts(interfaces, trimmed, answers);
  if (ports !== undefined) trace?.(`${ports.chosen.length} of ${ports.verdicts.size} interfaces are chosen`);
  const isV1 = job.credentials.version === 1;
  const portRows = trimmed.map(({ columns }) =>
    ports && columns.size > 0
      ? new PortRows(columns, { ports, answers, lengths: record.columnLengths, isV1 })
      : undefined,
  );
  const walks = modules.map((module, at) => {
    const plan = trimmed[at]?.plan ?? module;
    const cached =
      plan.cacheLabelsMillis === undefined
        ? undefined
        : new CachedLabels(plan, record.labels, slotOf(plan, interfaces));
    return new ModuleWalk(plan, answers, repeated, cached, portRows[at]);
  });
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
  await stage(walks.flatMap((walk) => walk.standInGroups()));
  await repeated.fetch(walks.map((walk) => walk.overflowRefetches()));

  const outdated = walks.filter((walk) => dropOutdatedLabels(walk, context));
  await stage(outdated.flatMap((walk) => walk.labelGroups()));
  for (const walk of outdated) walk.forgetColumns();
  for (const walk of walks) walk.cached?.store((oid) => walk.get(oid));
  for (const rows of portRows) rows?.noteLengths();
  return { walks, ports };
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
