import { compileRegex } from '../../common/go-regex.ts';
import { memoize } from '../../common/memoize.ts';
import { isAtOrBelow } from '../../common/oid.ts';
import { labelReader } from '../../decode/label-text.ts';
import { Column, type Columns } from '../../metrics/column.ts';
import type { Fetch, FilterPlan, ModulePlan, ObjectPlan } from '../../plan/model.ts';
import { companionsOf, instanceFetches } from '../../plan/modules/fetches.ts';
import type { Answer } from '../../snmp/model.ts';
import type { Answers } from '../answers/answers.ts';
import type { CachedLabels } from '../device/label-cache.ts';
import type { PortRows } from '../interfaces/port-rows.ts';

/** From this many rows on, a walk costs much less than a GET of each. */
const MANY_ROWS = 100;

const readAsText = labelReader({ type: 'DisplayString' });
const patternsOf = memoize(({ patterns }: FilterPlan) => patterns.map(compileRegex));

const joinedMetricsOf = memoize(({ tables }: ModulePlan) =>
  tables.flatMap(({ metrics }) => metrics.filter(({ join }) => join !== undefined)),
);

/** The objects of each table that give its labels, its values, and the times of its counters' restarts. */
const objectsOf = memoize(({ tables }: ModulePlan) => {
  const withCompanions = (object: ObjectPlan): string[] => [object.oid, ...companionsOf(object)];
  return tables.map(({ lookups, metrics, discontinuity }) => ({
    labels: lookups.flatMap(withCompanions),
    values: metrics.flatMap(withCompanions),
    discontinuity: discontinuity === undefined ? [] : [discontinuity.oid],
  }));
});

const neededObjectsOf = memoize((plan: ModulePlan) =>
  objectsOf(plan).flatMap(({ labels, values }) => [...labels, ...values]),
);

/** The objects that the module's `priority` names, in its order, with the columns that they need. */
const priorityObjectsOf = memoize(({ tables, priority = [] }: ModulePlan) => {
  const metrics = tables.flatMap((table) => table.metrics);
  const named = priority.flatMap((root) => metrics.filter(({ oid }) => isAtOrBelow(oid, root)));
  return named.flatMap((metric) => [metric.oid, ...companionsOf(metric)]);
});

/** One module's part in one scrape: what it needs fetched at each stage, and then its columns. */
export class ModuleWalk implements Columns {
  readonly plan: ModulePlan;
  /** Its fresh label columns are not fetched, and the others stand in for what does not arrive. */
  readonly cached: CachedLabels | undefined;
  readonly #answers: Answers;
  readonly #repeated: Answers;
  readonly #portRows: PortRows | undefined;
  readonly #filtered = new Map<string, readonly Fetch[]>();
  /** For filtered objects that are walked, the rows to keep. */
  readonly #filteredRows = new Map<string, ReadonlySet<string>>();
  readonly #columns = new Map<string, Column>();

  constructor(
    plan: ModulePlan,
    answers: Answers,
    repeated: Answers,
    cached?: CachedLabels,
    portRows?: PortRows,
  ) {
    this.#portRows = portRows;
    this.plan = plan;
    this.#answers = answers;
    this.#repeated = repeated;
    this.cached = cached;
  }

  filterFetches(): Fetch[] {
    return this.plan.filters.map(({ oid }) => ({ how: 'walk', oid }));
  }

  /** Holds each filter's targets to the rows that match, once the filter's own column is read. */
  applyFilters(): void {
    const allowed = new Map<string, string[]>();
    // A row may be filtered out because the agent is slow or hangs on it, so then it is never asked for.
    const narrowed = new Set<string>();
    for (const filter of this.plan.filters) {
      const matches = (text: string): boolean =>
        patternsOf(filter).some((pattern) => pattern.matcher(text).find());
      const { cells, complete, unreadable } = this.#answers.of({ how: 'walk', oid: filter.oid });
      const rows = new Set(cells.filter((cell) => matches(readAsText(cell) ?? '')).map(({ index }) => index));
      const passesAll = complete && rows.size === cells.length + unreadable.length;
      for (const target of filter.targets) {
        if (!passesAll || allowed.has(target)) narrowed.add(target);
        allowed.set(target, allowed.get(target)?.filter((index) => rows.has(index)) ?? [...rows]);
      }
    }
    for (const [target, rows] of allowed) {
      const isWalked = rows.length >= MANY_ROWS && !narrowed.has(target);
      if (isWalked) this.#filteredRows.set(target, new Set(rows));
      this.#filtered.set(target, isWalked ? [{ how: 'walk', oid: target }] : instanceFetches(target, rows));
    }
  }

  overflowFetches(): Fetch[] {
    return this.#fetchesOfAll(joinedMetricsOf(this.plan).flatMap(({ join }) => join?.overflowOid ?? []));
  }

  /** The overflow counts that matter, since some row has no Counter64 twin. */
  overflowRefetches(): Fetch[] {
    const needed = joinedMetricsOf(this.plan).flatMap(({ oid, join }) => {
      if (join?.overflowOid === undefined || this.get(join.overflowOid).cells.length === 0) return [];
      const twins = join.counter64Oid === undefined ? Column.ABSENT : this.get(join.counter64Oid);
      return this.get(oid).cells.every(({ index }) => twins.cell(index)) ? [] : join.overflowOid;
    });
    return this.#fetchesOfAll(needed);
  }

  labelGroups(): Fetch[][] {
    return objectsOf(this.plan).map(({ labels }) => this.#fetchesOfAll(labels));
  }

  /** The labels without which no series can be exported, or whose replacement can wait no longer. */
  urgentLabelFetches(): Fetch[] {
    const labels = objectsOf(this.plan).flatMap(({ labels }) => labels);
    return this.#fetchesOfAll(labels.filter((oid) => !this.cached?.canWait(oid)));
  }

  priorityFetches(): Fetch[] {
    return this.#fetchesOfAll(priorityObjectsOf(this.plan));
  }

  valueGroups(): Fetch[][] {
    return objectsOf(this.plan).map(({ values, discontinuity }) =>
      this.#fetchesOfAll([...values, ...discontinuity]),
    );
  }

  /** What is needed only where another column has turned out to lack a value. */
  standInGroups(): Fetch[][] {
    this.#portRows?.chooseStandIns(this.#fetched);
    return this.#portRows === undefined ? [] : this.valueGroups();
  }

  /** All that the module's series depend on. Discontinuity times only help, so they do not count. */
  answers(): Answer[] {
    const answers = new Set<Answer>(this.#portRows?.portAnswers);
    for (const fetch of this.filterFetches()) answers.add(this.#answers.of(fetch));
    for (const fetch of this.#fetchesOfAll(neededObjectsOf(this.plan))) answers.add(this.#answers.of(fetch));
    return [...answers, ...this.overflowRefetches().map((fetch) => this.#repeated.of(fetch))];
  }

  get(oid: string): Column {
    const known = this.#columns.get(oid);
    if (known !== undefined) return known;
    const read = this.#portRows?.narrow(oid, this.#fetched) ?? this.#fetched(oid);
    const column = this.cached?.columnOf(oid, read) ?? read;
    this.#columns.set(oid, column);
    return column;
  }

  /** To be called when more has been fetched. */
  forgetColumns(): void {
    this.#columns.clear();
  }

  reread(oid: string): Column {
    return this.#columnIn(this.#repeated, oid);
  }

  readonly #fetched = (oid: string): Column => this.#columnIn(this.#answers, oid);

  #columnIn(answers: Answers, oid: string): Column {
    const column = answers.column(oid, this.#fetchesOf(oid));
    const rows = this.#filteredRows.get(oid);
    if (rows === undefined) return column;
    return new Column(
      column.cells.filter(({ index }) => rows.has(index)),
      column.complete,
      column.readAt,
    );
  }

  #fetchesOfAll(objects: readonly string[]): Fetch[] {
    const all: Fetch[] = [];
    for (const oid of objects) for (const fetch of this.#fetchesOf(oid)) all.push(fetch);
    return all;
  }

  #fetchesOf(oid: string): readonly Fetch[] {
    if (this.cached?.isFresh(oid)) return [];
    const planned = this.#filtered.get(oid) ?? this.plan.fetches.get(oid) ?? [];
    return this.#portRows?.fetchesOf(oid, planned) ?? planned;
  }
}
