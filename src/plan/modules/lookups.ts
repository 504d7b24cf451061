/** The look-ups of a module that apply to one table. */
import { didYouMean } from '../../common/nearest.ts';
import type { Format, IndexFormat } from '../../decode/format.ts';
import type { MibNode } from '../../mib/model.ts';
import type { LookupPlan } from '../model.ts';
import { labelFormatOf, toSafeName, withDistinctSplitLabels } from './formats.ts';
import { checkHint, type ModuleContext, subtypeOidOf, withKnownSubtype } from './metric.ts';
import type { ModuleSpec } from './module-spec.ts';

type Written = ModuleSpec['lookups'][number];

export interface AppliedLookup {
  readonly plan: LookupPlan;
  readonly node: MibNode;
  readonly written: Written;
}

export function applyLookups(
  lookups: readonly Written[],
  indexes: readonly IndexFormat[],
  column: MibNode,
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
    const name = toSafeName(node.name);
    const override = { ...context.overrides.ofLabel(node), ...(display_hint && { display_hint }) };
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
      sources,
      instance,
      subtypeOid: subtypeOidOf(node.oid, format),
    };
    applied.set(name, { plan, node, written });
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

function labelOf(source: string): string {
  return toSafeName(source.replace(/^.*::/, ''));
}
