import { isBelow } from '../../common/oid.ts';
import { SYSTEM_GROUP } from '../../common/system-group.ts';
import type { Place, Placed, Problems } from '../../config/yaml/problems.ts';
import type { Expression } from '../expressions/model.ts';
import { nodesOf, objectsOf, rowObjectsOf } from '../expressions/references.ts';
import type { ExpressionCompiler } from './expression-compiler.ts';
import { HW_STATUS, kindDefinitionOf } from './kinds.ts';
import { LIMIT_TYPES, type ProfileReading, STATES, type State } from './model.ts';
import type { ReadingConfig } from './schema.ts';

/** An enumeration's word and number, as a MIB writes them. */
const NAMED_NUMBER = /^([\w-]+) ?\((-?\d+)\)$/;

export function compileReading(
  { value: config, place }: Placed<ReadingConfig>,
  compiler: ExpressionCompiler,
): ProfileReading {
  checkKeys(config, place, compiler.problems);
  const [value, used, free, total, rows, when, unless] = (
    ['value', 'used', 'free', 'total', 'rows', 'when', 'unless'] as const
  ).map((key) => compiler.live(config[key], place.at(key)));
  const [name, id, port] = (['name', 'id', 'interface'] as const).map((key) =>
    compiler.label(config[key], place.at(key)),
  );
  const limits = LIMIT_TYPES.flatMap((type) => {
    const limit = compiler.cached(config.limits?.[type], place.at('limits', type));
    return limit === undefined ? [] : [[type, limit] as const];
  });
  const amounts = [value, used, free, total];
  const all = [...amounts, rows, when, unless, name, id, port, ...limits.map(([, limit]) => limit)];
  const isAboutDevice = when !== undefined && dependsOnDeviceAlone(when);
  return {
    kind: config.kind,
    rows: rowObjectsOf(rows === undefined ? amounts : [rows]),
    objects: objectsOf(all).map((object) => object.name),
    columns: rowObjectsOf(all),
    idPrefix: idPrefixOf(amounts) ?? config.kind,
    value,
    used,
    free,
    total,
    name,
    id,
    interface: port,
    whenDevice: isAboutDevice ? when : undefined,
    when: isAboutDevice ? undefined : when,
    unless,
    states:
      kindDefinitionOf(config.kind).metric === HW_STATUS
        ? statesOf(config, place, compiler.problems)
        : undefined,
    limits: limits.length > 0 ? Object.fromEntries(limits) : undefined,
    storage: config.storage,
    fallback: config.fallback ?? false,
    partial: config.partial ?? false,
  };
}

function checkKeys(config: ReadingConfig, place: Place, problems: Problems): void {
  const { metric, bytes, limitMetric } = kindDefinitionOf(config.kind);
  const amounts = (['used', 'free', 'total'] as const).filter((key) => config[key] !== undefined);
  const misplaced = [
    ...(bytes ? [] : amounts),
    ...(limitMetric || !config.limits ? [] : ['limits']),
    ...(config.kind === 'filesystem' || !config.storage ? [] : ['storage']),
    ...(metric === HW_STATUS ? [] : STATES.filter((state) => config[state])),
  ];
  for (const key of misplaced) problems.error(place.at(key), `does not apply to the kind ${config.kind}`);
  if (config.value === undefined && (!bytes || amounts.length < 2))
    problems.error(place, bytes ? 'needs `value`, or two of `used`, `free` and `total`' : 'needs `value`');
}

function dependsOnDeviceAlone(expression: Expression): boolean {
  const objects = objectsOf([expression]);
  const usesRow = [...nodesOf([expression])].some(
    (node) => node.is === 'index' || (node.is === 'call' && /^(arcs?|indexText)$/.test(node.name)),
  );
  return !usesRow && objects.every(({ oid }) => isBelow(oid, SYSTEM_GROUP));
}

/** The first object that is named, with its row if that is fixed. It does not depend on which objects a device has. */
function idPrefixOf(amounts: readonly (Expression | undefined)[]): string | undefined {
  const first = [...nodesOf(amounts)].find((node) => node.is === 'object');
  return first?.index?.is === 'literal' ? `${first.object.name}.${first.index.value}` : first?.object.name;
}

/** With no codes listed, the value is the state's own name. */
function statesOf(config: ReadingConfig, place: Place, problems: Problems): Record<string, State> {
  const hasCodes = STATES.some((state) => config[state]);
  const states = new Map<string, State>();
  for (const state of STATES) {
    for (const [at, written] of (hasCodes ? (config[state] ?? []) : [state]).entries()) {
      const code = NAMED_NUMBER.exec(written)?.[2] ?? written.toLowerCase();
      const other = states.get(code) ?? state;
      if (other !== state) problems.error(place.at(state, at), `${written} is already listed as ${other}`);
      states.set(code, state);
    }
  }
  return Object.fromEntries(states);
}
