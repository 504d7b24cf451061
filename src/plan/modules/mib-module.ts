/** Compiles a module in MIB form: the form of snmp_exporter's generator.yml. */
import { groupBy } from '../../common/group-by.ts';
import { parentOid } from '../../common/oid.ts';
import type { MibNode } from '../../mib/model.ts';
import type { MetricPlan, TablePlan } from '../model.ts';
import { type DiscontinuityObject, withDiscontinuity } from './discontinuity.ts';
import { companionsOf, type Fetches, instanceFetches } from './fetches.ts';
import { filteredColumns } from './filters.ts';
import { indexFormatsOf, toSafeName, withDistinctSplitLabels } from './formats.ts';
import { type AppliedLookup, applyLookups, reportUnapplied } from './lookups.ts';
import { type ModuleContext, metricOf } from './metric.ts';
import { type ModuleSpec, placeEach } from './module-spec.ts';
import { fetchesOf, type Selection, select } from './selection.ts';
import { isUntyped } from './untyped-node.ts';

interface CompiledTable {
  readonly table: TablePlan;
  readonly lookups: readonly AppliedLookup[];
}

/** The instances to which static filters hold a column, if any do. */
type InstancesOf = (oid: string) => readonly string[] | undefined;

export function compileMibModule(
  spec: ModuleSpec,
  context: ModuleContext,
): Pick<Selection, 'fetches' | 'walkEntries'> & { tables: TablePlan[] } {
  const { nodes, fetches, walkEntries } = select(spec.walk, context);
  const discontinuities = spec.discontinuity
    .flatMap((written) => context.names.value(written) ?? [])
    .map((node) => ({ oid: node.oid, rowKind: rowKindOf(node) }));
  const exported = new Set(nodes.map(({ oid }) => oid));
  const compiled = [
    ...groupBy(nodes, (node) => (isUntyped(node) ? `${node.oid}.` : parentOid(node.oid))).values(),
  ].map((columns) => compileTable(columns, spec, { discontinuities, exported }, context));
  const tables = compiled.map(({ table }) => table);
  const instancesOf = staticFiltersOf(spec, tables, context);
  for (const each of compiled) restrictRows(each, fetches, instancesOf);
  for (const each of compiled) fetchSupportingColumns(each, fetches);

  const applied = new Set(compiled.flatMap(({ lookups }) => lookups.map(({ written }) => written)));
  const unapplied = spec.lookups.filter((written) => !applied.has(written));
  reportUnapplied(unapplied, labelsOf(tables), context);
  context.overrides.reportUnused(context.names, context.problems);
  return { tables, fetches, walkEntries };
}

/** The names of the tables' indexes and look-ups. */
export function labelsOf(tables: readonly TablePlan[]): Set<string> {
  return new Set(
    tables.flatMap(({ indexes, lookups }) => [
      ...indexes.map(({ label }) => label),
      ...lookups.map(({ name }) => name),
    ]),
  );
}

function compileTable(
  columns: readonly [MibNode, ...MibNode[]],
  spec: ModuleSpec,
  {
    discontinuities,
    exported,
  }: { discontinuities: readonly DiscontinuityObject[]; exported: ReadonlySet<string> },
  context: ModuleContext,
): CompiledTable {
  const [first] = columns;
  const index = first.index ?? [];
  const indexes = indexFormatsOf(index, (node) => context.overrides.ofLabel(node));
  const lookups = applyLookups(spec.lookups, indexes, first, exported, context);
  for (const { node } of index) {
    const renamed = exported.has(node.oid) ? undefined : context.overrides.placeOf(node, 'name');
    if (renamed) context.problems.warn(renamed, 'has no effect: the label of an index keeps its name');
  }
  const labelFormats = [...indexes, ...lookups.map(({ plan }) => plan.format)];
  const holder = holderOf(first);
  const metrics = withoutJoinedParts(columns.map((node) => metricOf(node, context)));
  const table: TablePlan = {
    name: context.names.beside(first, holder)?.name ?? holder,
    rowKind: (isUntyped(first) ? undefined : rowKindOf(first)) ?? holder,
    indexes,
    lookups: lookups.map(({ plan }) => plan),
    dropped: lookups.flatMap(({ plan, written }) => (written.value.drop_source_indexes ? plan.sources : [])),
    hidden: index
      .filter(({ node }) => context.overrides.of(node).drop_label)
      .map(({ node }) => toSafeName(node.name)),
    metrics: metrics.map((metric) => ({
      ...metric,
      format: withDistinctSplitLabels(labelFormats, metric.format, metric.name),
    })),
  };
  const sameRows = lookups.filter((lookup) => usesWholeIndex(lookup, table));
  const rowKinds = [table.rowKind, ...sameRows.flatMap(({ node }) => rowKindOf(node) ?? [])];
  return { table: withDiscontinuity(table, rowKinds, discontinuities), lookups };
}

/** The OID of an object's table or group. */
function holderOf(node: MibNode): string {
  if (isUntyped(node)) return node.oid;
  return node.kind === 'column' ? parentOid(parentOid(node.oid)) : parentOid(node.oid);
}

/** An overflow count and a Counter64 twin are exported under the name of their low word alone. */
function withoutJoinedParts(metrics: readonly MetricPlan[]): MetricPlan[] {
  const parts = new Set(metrics.flatMap(({ join }) => [join?.overflowOid, join?.counter64Oid]));
  return metrics.filter(({ oid }) => !parts.has(oid));
}

function rowKindOf({ index }: MibNode): string | undefined {
  return index?.map(({ node }) => toSafeName(node.name)).join();
}

function usesWholeIndex({ plan }: AppliedLookup, { indexes }: TablePlan): boolean {
  return plan.instance === undefined && plan.sources.join() === indexes.map(({ label }) => label).join();
}

function staticFiltersOf(
  spec: ModuleSpec,
  tables: readonly TablePlan[],
  { names, problems }: ModuleContext,
): InstancesOf {
  const filters = spec.staticFilters.map(({ value, place }) => ({
    columns: filteredColumns(placeEach(value.targets, place.at('targets')), tables, names, problems),
    indices: value.indices,
  }));
  return (oid) => filters.findLast(({ columns }) => columns.has(oid))?.indices;
}

/** As in snmp_exporter's generator, a filter on a look-up column also holds for the metrics that it labels. */
function restrictRows({ table, lookups }: CompiledTable, fetches: Fetches, instancesOf: InstancesOf): void {
  const labelOids = lookups.filter((lookup) => usesWholeIndex(lookup, table)).map(({ plan }) => plan.oid);
  for (const { oid } of table.metrics) {
    const instances = [oid, ...labelOids].map(instancesOf).find(Boolean);
    if (instances !== undefined) fetches.byObject.set(oid, instanceFetches(oid, instances));
  }
}

/** Look-ups, the columns that a value is read or scaled by, and the discontinuity object. */
function fetchSupportingColumns({ table, lookups }: CompiledTable, fetches: Fetches): void {
  for (const lookup of lookups) {
    const { plan, node } = lookup;
    if (usesWholeIndex(lookup, table)) for (const { oid } of table.metrics) fetches.follow(plan.oid, oid);
    else fetches.add(plan.oid, fetchesOf(node, plan.instance ?? ''));
  }
  for (const object of [...table.metrics, ...table.lookups]) {
    for (const companion of companionsOf(object)) fetches.follow(companion, object.oid);
  }
  fetches.followWithDiscontinuity(table);
}
