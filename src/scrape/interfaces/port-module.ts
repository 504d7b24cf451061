/** Which columns of a module have a row for each interface, and for which ports a level of detail needs each. */
import { IF_MIB, isOfIfTables } from '../../common/if-mib.ts';
import { memoize } from '../../common/memoize.ts';
import { parentOid } from '../../common/oid.ts';
import { indexReader } from '../../decode/index-labels.ts';
import type { Column } from '../../metrics/column.ts';
import type { EssentialRule, EssentialRules } from '../../plan/interfaces.ts';
import type { MetricPlan, ModulePlan, TablePlan } from '../../plan/model.ts';
import { companionsOf, isCounter } from '../../plan/modules/fetches.ts';

export type ColumnOf = (oid: string) => Column;

/** Gives the ifIndex of each row that has one. */
type PortOf = (columnOf: ColumnOf) => (index: string) => string | undefined;

export interface PortColumn extends EssentialRule {
  /** Absent where a row's index is just its ifIndex. */
  readonly portOf?: PortOf;
}

export interface PortModule {
  /** Without the metrics that are never kept. */
  readonly plan: ModulePlan;
  readonly columns: ReadonlyMap<string, PortColumn>;
  readonly needsState: boolean;
  /** The columns that it looks up for every chosen port, at each scrape. */
  readonly labelOids: readonly string[];
  /** That of its interfaces' names. */
  readonly charset?: string;
}

const trimmers = memoize((rules: EssentialRules) => ({
  essential: memoize((module: ModulePlan) => trim(module, rules, true)),
  full: memoize((module: ModulePlan) => trim(module, rules, false)),
}));

export function portModuleOf(
  module: ModulePlan,
  rules: EssentialRules,
  detail: 'essential' | 'full',
): PortModule {
  return trimmers(rules)[detail](module);
}

function trim(module: ModulePlan, rules: EssentialRules, isEssential: boolean): PortModule {
  const columns = new Map<string, PortColumn>();
  /** What another kind of row looks up, and what says which port a row is of. */
  const whole = new Set<string>();
  const read = new Set(module.tables.flatMap(({ metrics }) => metrics.map(({ oid }) => oid)));
  const ruleFor = (metric: MetricPlan): EssentialRule => {
    if (!isEssential) return { when: 'always' };
    // A port that is down may still have a state or a light level, but its counters stand still.
    const rule = ruleOf(metric.oid, rules) ?? { when: isCounter(metric) ? 'up' : 'always' };
    return rule.unless && !read.has(rule.unless.oid) ? { ...rule, unless: undefined } : rule;
  };
  const tables = module.tables.flatMap((table): TablePlan[] => {
    const source = portSourceOf(table, rules);
    const [only, ...others] = table.indexes;
    const isByPort = source !== undefined && others.length === 0 && source === only?.label;
    const own = table.lookups.filter(({ sources }) => isByPort && sources.join() === source);
    for (const lookup of table.lookups) if (!own.includes(lookup)) whole.add(lookup.oid);
    if (source === undefined) return [table];

    const portOf = isByPort ? undefined : portReaderOf(table, source);
    const need = (oids: readonly string[], { when, unless }: EssentialRule): void => {
      for (const oid of oids) {
        const known = columns.get(oid);
        columns.set(
          oid,
          known ? { when: known.when === 'up' ? when : 'always', portOf } : { when, unless, portOf },
        );
      }
    };
    const metrics = table.metrics.flatMap((metric): MetricPlan[] => {
      const rule = ruleFor(metric);
      const { when, isInternal } = rule;
      if (when === 'never') return [];
      need([metric.oid, ...companionsOf(metric)], rule);
      for (const lookup of own) need([lookup.oid, ...companionsOf(lookup)], { when });
      if (isCounter(metric) && table.discontinuity?.scalar === false)
        need([table.discontinuity.oid], { when });
      return [isInternal ? { ...metric, isInternal } : metric];
    });
    return metrics.length === 0 ? [] : [{ ...table, metrics }];
  });
  const exported = new Set(tables.flatMap(({ metrics }) => metrics.map(({ oid }) => oid)));
  for (const oid of whole) {
    const column = columns.get(oid);
    if (column !== undefined && exported.has(oid))
      columns.set(oid, { when: 'always', portOf: column.portOf });
    else columns.delete(oid);
  }
  const lookups = tables.flatMap((table) => table.lookups);
  const uncached = module.cacheLabelsMillis === undefined ? lookups.map(({ oid }) => oid) : [];
  return {
    plan: columns.size === 0 && tables.length === module.tables.length ? module : { ...module, tables },
    columns,
    needsState: [...columns.values()].some(({ when }) => when === 'up'),
    labelOids: uncached.filter((oid) => columns.get(oid)?.when === 'always'),
    charset: lookups.find(({ oid }) => oid === IF_MIB.ifAlias)?.format.charset,
  };
}

function ruleOf(oid: string, rules: EssentialRules): EssentialRule | undefined {
  return rules.get(oid) ?? (oid.includes('.') ? ruleOf(parentOid(oid), rules) : undefined);
}

/** The index, or else the look-up, whose value is the ifIndex of the table's rows. */
function portSourceOf({ indexes, lookups, metrics }: TablePlan, rules: EssentialRules): string | undefined {
  const intoIfTables = lookups.flatMap(({ oid, sources }) => (isOfIfTables(oid) ? sources : []));
  const index = indexes.find(
    ({ label, isInterface }) => isInterface || label === 'ifIndex' || intoIfTables.includes(label),
  );
  const wholeIndex = indexes.map(({ label }) => label).join();
  const lookup = lookups.find(
    ({ name, sources }) => intoIfTables.includes(name) && sources.length > 0 && sources.join() === wholeIndex,
  );
  // A generated module does not say what its indexes are, but the rules name only tables of interfaces.
  const isListed = metrics.some(({ oid }) => ruleOf(oid, rules) !== undefined);
  return index?.label ?? lookup?.name ?? (isListed ? indexes[0]?.label : undefined);
}

function portReaderOf({ indexes, lookups }: TablePlan, source: string): PortOf {
  const lookup = lookups.find(({ name }) => name === source);
  // An ifIndex of 0 stands for none.
  if (lookup !== undefined && !indexes.some(({ label }) => label === source))
    return (columnOf) => {
      const column = columnOf(lookup.oid);
      return (index) => (column.number(index) || undefined)?.toString();
    };
  const read = indexReader(indexes);
  return () => (index) => {
    const arcs = read(index).parts.find(({ label }) => label === source)?.arcs;
    return arcs === '0' ? undefined : arcs;
  };
}
