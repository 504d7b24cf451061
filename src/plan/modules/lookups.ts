/** The look-ups of a module that apply to one table. */
import { didYouMean } from '../../common/nearest.ts';
import type { Format, IndexFormat } from '../../decode/format.ts';
import type { MibNode } from '../../mib/model.ts';
import type { LookupPlan } from '../model.ts';
import { hasIntegerSyntax, labelFormatOf, toSafeName, withDistinctSplitLabels } from './formats.ts';
import { fitsIndex } from './lookup-index.ts';
import { checkHint, type ModuleContext, subtypeOidOf, withKnownSubtype } from './metric.ts';
import type { ModuleSpec } from './module-spec.ts';

type Written = ModuleSpec['lookups'][number];

export interface AppliedLookup {
  readonly plan: LookupPlan;
  readonly node: MibNode;
  readonly written: Written;
}

/** `exported` are the OIDs of the module's metrics. */
export function applyLookups(
  lookups: readonly Written[],
  indexes: readonly IndexFormat[],
  column: MibNode,
  exported: ReadonlySet<string>,
  context: ModuleContext,
): AppliedLookup[] {
  const applied = new Map<string, AppliedLookup>();
  for (const written of lookups) {
    const { source_indexes, lookup, display_hint } = written.value;
    const sources = source_indexes.map(labelOf);
    if (!sources.every((source) => applied.has(source) || indexes.some(({ label }) => label === source)))
      continue;
    const place = written.place.at('lookup');
    const named = context.names.namedValue({ value: lookup, place }, column);
    if (named === undefined) continue;
    const { node } = named;
    const instance = sources.length > 0 ? undefined : named.instance || (node.kind === 'scalar' ? '0' : '');
    if (instance === '') {
      context.problems.warn(
        place,
        `has no effect: a column needs \`source_indexes\`, or a row as in ${node.name}.1`,
      );
      continue;
    }
    const sourceNodes = sources.flatMap(
      (source) => applied.get(source)?.node ?? indexNodesOf(source, column, indexes),
    );
    // Text that a look-up has read may hold a whole index.
    const isOpen = sources.some((source) => applied.has(source)) && !sourceNodes.every(hasIntegerSyntax);
    if (sources.length > 0 && !isOpen && !fitsIndex(sourceNodes, node)) {
      const index = node.index?.map((part) => part.node.name).join(', ');
      const cause = index ? `the index of ${node.name} is [${index}]` : `${node.name} has no index`;
      context.problems.warn(
        written.place.at('source_indexes'),
        `gives an empty label on every row: ${cause}`,
      );
    }
    const override = { ...context.overrides.ofLabel(node), ...(display_hint && { display_hint }) };
    const taken = [
      ...indexes.map(({ label }) => label),
      ...[...applied].filter(([key]) => key !== toSafeName(node.name)).map(([, { plan }]) => plan.name),
    ];
    // In snmp_exporter's generator, `name` renames a metric and leaves its label alone.
    const name = toSafeName((exported.has(node.oid) ? undefined : override.name) ?? node.name);
    if (name !== toSafeName(node.name) && taken.includes(name))
      context.problems.error(
        context.overrides.placeOf(node, 'name') ?? place,
        `the rows already have a label "${name}"`,
      );
    if (display_hint !== undefined)
      checkHint(node, display_hint, written.place.at('display_hint'), context.problems);
    const own = withKnownSubtype(labelFormatOf(node, override), node, override, context.names);
    const others: Format[] = [
      ...indexes.filter(({ label }) => label !== name),
      ...[...applied.values()].filter(({ plan }) => plan.name !== name).map(({ plan }) => plan.format),
    ];
    const format = withDistinctSplitLabels(others, own, name);
    const plan = {
      name,
      oid: node.oid,
      format,
      sources: sources.map((source) => applied.get(source)?.plan.name ?? source),
      instance,
      subtypeOid: subtypeOidOf(node.oid, format),
    };
    applied.set(toSafeName(node.name), { plan, node, written });
  }
  return [...applied.values()];
}

/** A look-up that fits no table is harmless, unless the cause is a misspelt name. */
export function reportUnapplied(
  lookups: readonly Written[],
  knownLabels: ReadonlySet<string>,
  { names, problems }: ModuleContext,
): void {
  for (const { value, place } of lookups) {
    for (const [at, source] of value.source_indexes.entries()) {
      if (knownLabels.has(labelOf(source)) || names.exists(source)) continue;
      const advice = didYouMean(source, knownLabels);
      problems.warn(
        place.at('source_indexes', at),
        `has no effect: no table has an index "${source}"${advice}`,
      );
    }
    if (!names.exists(value.lookup)) problems.warn(place.at('lookup'), names.explainMissing(value.lookup));
  }
}

/** An address's label stands for its type too, where that has no label of its own. */
function indexNodesOf(label: string, column: MibNode, indexes: readonly IndexFormat[]): MibNode[] {
  const nodes = column.index?.map(({ node }) => node) ?? [];
  const at = nodes.findIndex(({ name }) => toSafeName(name) === label);
  const before = nodes[at - 1];
  const isMerged = before !== undefined && !indexes.some((index) => index.label === toSafeName(before.name));
  return nodes.slice(isMerged ? at - 1 : at, at + 1);
}

function labelOf(source: string): string {
  return toSafeName(source.replace(/^.*::/, ''));
}
