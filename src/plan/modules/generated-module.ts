/** Compiles a module in generated form: the form of snmp_exporter's snmp.yml, which needs no MIB. */
import { groupBy } from '../../common/group-by.ts';
import { isAtOrBelow, isBelow, isWalkable, parentOid } from '../../common/oid.ts';
import type { GeneratedMetricConfig, GeneratedModuleConfig } from '../../config/schema/module-schema.ts';
import type { Format, ValueType } from '../../decode/format.ts';
import type { Fetch, LookupPlan, MetricPlan, TablePlan } from '../model.ts';
import { withDiscontinuity } from './discontinuity.ts';
import { Fetches } from './fetches.ts';
import { toSafeName } from './formats.ts';
import { extractsOf, subtypeOidOf } from './metric.ts';

type TextSettings = Pick<GeneratedModuleConfig, 'charset' | 'octets_as_text'>;

interface WrittenFormat {
  readonly type?: ValueType;
  readonly enum_values?: Readonly<Record<string, string>>;
  readonly display_hint?: string;
  readonly datetime_pattern?: string;
}

export function compileGeneratedModule(module: GeneratedModuleConfig): {
  tables: TablePlan[];
  fetches: Fetches;
} {
  const fetches = new Fetches();
  const addFetches = (oid: string | undefined, scalar?: GeneratedMetricConfig): void => {
    if (oid === undefined) return;
    fetches.add(
      oid,
      coverageOf(oid, module, scalar).filter((fetch) => isWalkable(fetch.oid)),
    );
  };
  const groups = groupBy(module.metrics, ({ oid, indexes, lookups }) =>
    JSON.stringify([parentOid(oid), indexes, lookups]),
  );
  const tables = [...groups.values()].map((written) => {
    const table = tableOf(written, module);
    for (const [at, { oid, subtypeOid }] of table.metrics.entries()) {
      for (const each of [oid, subtypeOid])
        addFetches(each, table.indexes.length === 0 ? written[at] : undefined);
    }
    for (const { oid, subtypeOid } of table.lookups) for (const each of [oid, subtypeOid]) addFetches(each);
    fetches.followWithDiscontinuity(table);
    return table;
  });
  return { tables, fetches };
}

/** snmp_exporter sees of an object only what the module's `walk` and `get` lists bring. */
function coverageOf(
  oid: string,
  module: GeneratedModuleConfig,
  scalar: GeneratedMetricConfig | undefined,
): Fetch[] {
  if (module.walk.some((root) => isAtOrBelow(oid, root))) {
    if (scalar === undefined) return [{ how: 'walk', oid }];
    // The generator names objects, and ends HELP with their OID. An entry by hand may name an instance.
    const mayBeInstance = !scalar.help?.endsWith(` - ${oid}`);
    return mayBeInstance
      ? [
          { how: 'get', oid },
          { how: 'first', oid },
        ]
      : [{ how: 'first', oid }];
  }
  const roots = module.walk.filter((root) => isBelow(root, oid));
  const instances = [...module.get.filter((instance) => isAtOrBelow(instance, oid)), ...roots];
  return [
    ...instances.map((instance): Fetch => ({ how: 'get', oid: instance })),
    ...roots.map((root): Fetch => ({ how: 'walk', oid: root })),
  ];
}

function tableOf(
  written: readonly [GeneratedMetricConfig, ...GeneratedMetricConfig[]],
  settings: TextSettings,
): TablePlan {
  const [first] = written;
  const lookups = first.lookups.flatMap(({ labels, labelname, oid, ...rest }): LookupPlan[] => {
    if (labels.length === 0 || oid === undefined) return [];
    const format = formatOf(rest, settings);
    return [{ name: labelname, oid, sources: labels, format, subtypeOid: subtypeOidOf(oid, format) }];
  });
  // The generator lists the result of a chained look-up among the indexes, though no OID holds it.
  const isChained = (label: string): boolean =>
    lookups
      .find(({ name, sources }) => name === label || sources.includes(label))
      ?.sources.includes(label) === false;
  const lastReal = first.indexes.findLastIndex(({ labelname }, at) => at === 0 || !isChained(labelname));
  const indexes = first.indexes.slice(0, lastReal + 1).map((index) => ({
    ...formatOf(index, settings),
    label: index.labelname,
    fixedSize: index.fixed_size,
    implied: index.implied,
  }));
  const rowKind = indexes.map(({ label }) => label).join() || parentOid(first.oid);
  const table: TablePlan = {
    name: parentOid(first.oid),
    rowKind,
    indexes,
    lookups,
    dropped: first.lookups.filter(({ labels }) => labels.length === 0).map(({ labelname }) => labelname),
    hidden: [],
    metrics: written.map((metric) => metricOf(metric, settings)),
  };
  return withDiscontinuity(table, [rowKind], []);
}

function metricOf(metric: GeneratedMetricConfig, settings: TextSettings): MetricPlan {
  const format = formatOf(metric, settings);
  return {
    name: toSafeName(metric.name),
    oid: metric.oid,
    format,
    subtypeOid: subtypeOidOf(metric.oid, format),
    help: metric.help ?? metric.oid,
    scale: metric.scale || 1,
    offset: metric.offset ?? 0,
    extracts: extractsOf(metric.regex_extracts),
  };
}

function formatOf(written: WrittenFormat, settings: TextSettings): Format {
  const words = written.enum_values && Object.entries(written.enum_values);
  return {
    type: written.type ?? 'OctetString',
    enums: words && new Map(words.map(([number, word]) => [Number(number), word])),
    displayHint: written.display_hint,
    datePattern: written.datetime_pattern,
    charset: settings.charset,
    octetsAsText: settings.octets_as_text,
  };
}
