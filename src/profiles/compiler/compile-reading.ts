import { didYouMean } from '../../common/nearest.ts';
import { isBelow, parentOid } from '../../common/oid.ts';
import { SYSTEM_GROUP } from '../../common/system-group.ts';
import type { Place, Placed, Problems } from '../../config/yaml/problems.ts';
import type { Expression } from '../expressions/model.ts';
import type { KeepRule } from '../expressions/parse.ts';
import { nodesOf, objectsOf, rowObjectsOf } from '../expressions/references.ts';
import { type ExpressionCompiler, HOURLY } from './expression-compiler.ts';
import { ID_LABEL, type Kind, LIMIT_TYPES, MEANINGS, type Meaning, type Reading, STATES } from './model.ts';
import type { ReadingConfig } from './schema.ts';

/** An enumeration's word and number, as a MIB writes them. */
const NAMED_NUMBER = /^([\w-]+) ?\((-?\d+)\)$/;
const AMOUNTS = ['value', 'used', 'free', 'total'] as const;

type Written = readonly (readonly [name: string, text: string | undefined, place: Place])[];

export function compileReading(
  { value: config, place }: Placed<ReadingConfig>,
  kind: Kind,
  compiler: ExpressionCompiler,
): Reading {
  checkKeys(config, kind, place, compiler.problems);
  const below = (key: 'values' | 'labels'): Written =>
    Object.entries(config[key]).map(([name, text]) => [name, text, place.at(key, name)]);
  const each = (written: Written, as: 'expression' | 'label', keep: KeepRule): [string, Expression][] =>
    written.flatMap(([name, text, at]) => {
      const expression = compiler[as](text, at, kind.cached ? () => 'never' : keep);
      return expression === undefined ? [] : [[name, expression] as [string, Expression]];
    });
  const keyed = (...keys: ((typeof AMOUNTS)[number] | 'rows' | 'id' | Condition)[]): Written =>
    keys.map((key) => [key, config[key], place.at(key)]);

  // What scales a value is read with it. Only the search for a row may use what is kept.
  const ofValues: KeepRule = ({ keep }, isSearched) => (isSearched ? keep : undefined);
  const amounts = each(keyed(...AMOUNTS), 'expression', ofValues);
  const values = [...amounts, ...each(below('values'), 'expression', ofValues)];
  const listed = each(keyed('rows'), 'expression', ({ keep }) => keep);
  const givers = [listed, amounts, values].find(({ length }) => length);
  const rows = rowObjectsOf(givers?.map(([, expression]) => expression) ?? []);
  // A row's own table is read with it too, so that a name never stands beside another row's value.
  const isOwn = (oid: string): boolean => rows.some((row) => parentOid(row.oid) === parentOid(oid));
  const ofConditions: KeepRule = ({ oid, keep }) => (isOwn(oid) ? undefined : keep);
  const ofLabels: KeepRule = ({ oid }) => (isOwn(oid) ? undefined : 'minutes');

  const conditions = each(keyed('when', 'unless', 'disabled', 'transient'), 'expression', ofConditions);
  const { when, ...others } = Object.fromEntries(conditions);
  const allNames: Written = (config.name ?? []).map((text, at) => ['name', text, place.at('name', at)]);
  const names = each([...allNames.slice(0, 1), ...keyed('id')], 'label', ofLabels);
  const otherNames = each(allNames.slice(1), 'label', ofLabels).map(([, name]) => name);
  const written: Written = [
    ['ifName', config.interface, place.at('interface')],
    ['storage_kind', config.storage && `'${config.storage}'`, place.at('storage')],
    ...below('labels'),
  ];
  const isInfo = ([name]: Written[number]): boolean => kind.info?.labels.includes(name) ?? false;
  const info = each(written.filter(isInfo), 'label', ofConditions);
  const labels = each(
    written.filter((label) => !isInfo(label)),
    'label',
    ofLabels,
  );
  const limits = LIMIT_TYPES.flatMap((type) => {
    const limit = compiler.expression(config.limits?.[type], place.at('limits', type), HOURLY);
    return limit === undefined ? [] : [[type, limit] as const];
  });
  const all = [...values, ...(givers ?? []), ...conditions, ...names, ...labels, ...info, ...limits].map(
    ([, expression]) => expression,
  );
  const isAboutDevice = when !== undefined && dependsOnDeviceAlone(when);
  return {
    kind: kind.name,
    rows,
    objects: objectsOf([...all, ...otherNames]),
    columns: rowObjectsOf(all),
    idPrefix: idPrefixOf(values.length > 0 ? values : (givers ?? [])) ?? kind.name,
    ...Object.fromEntries(names),
    otherNames,
    labels,
    info,
    values,
    tracked: values.flatMap(([key, value]) =>
      kind.metrics[key]?.isCounter && !joinsHalves(value) ? key : [],
    ),
    limits,
    [isAboutDevice ? 'whenDevice' : 'when']: when,
    ...others,
    codes: codesOf(config, kind, place, compiler.problems),
    fallback: config.fallback ?? false,
    partial: config.partial ?? false,
  };
}

type Condition = 'when' | 'unless' | 'disabled' | 'transient';

function checkKeys(config: ReadingConfig, kind: Kind, place: Place, problems: Problems): void {
  const { value, used, ...others } = kind.metrics;
  const labels = [...kind.labels, ...(kind.info?.labels ?? [])];
  const amounts = AMOUNTS.filter((key) => key !== 'value' && config[key] !== undefined);
  const misplaced = [
    ...(used ? [] : amounts),
    ...(value ? [] : ['value']),
    ...(kind.limits ? [] : ['limits']),
    ...(labels.includes('storage_kind') ? [] : ['storage']),
    // The first release took these on every kind.
    ...(labels.includes('ifName') || labels.length === 0 ? [] : ['interface']),
    ...(kind.nameLabel || labels.length === 0 ? [] : ['name']),
    ...(value?.states ? [] : MEANINGS),
  ];
  for (const key of misplaced.filter((key) => key in config))
    problems.error(place.at(key), `does not apply to the kind ${kind.name}`);
  const known = {
    values: Object.keys(others).filter((key) => key !== 'total'),
    labels: labels.filter((label) => label !== ID_LABEL && label !== kind.nameLabel),
  };
  for (const key of ['values', 'labels'] as const)
    for (const name of Object.keys(config[key]).filter((name) => !known[key].includes(name)))
      problems.error(
        place.at(key, name),
        `the ${key} of the kind ${kind.name} are [${known[key].join(', ')}]${didYouMean(name, known[key])}`,
      );
  if (config.value !== undefined || (used && amounts.length >= 2) || Object.keys(config.values).length)
    return;
  if (value) problems.error(place, `needs \`value\`${used ? ', or two of `used`, `free` and `total`' : ''}`);
  else if (config.rows === undefined) problems.error(place, `needs \`${kind.info ? 'rows' : 'values'}\``);
}

function dependsOnDeviceAlone(expression: Expression): boolean {
  const usesRow = [...nodesOf([expression])].some(
    (node) =>
      node.is === 'index' ||
      node.is === 'indexPart' ||
      (node.is === 'call' && /^(arcs?|indexText)$/.test(node.name)),
  );
  return !usesRow && objectsOf([expression]).every(({ oid }) => isBelow(oid, SYSTEM_GROUP));
}

/** A counter that comes as two halves already counts its wraps. */
function joinsHalves(expression: Expression): boolean {
  return [...nodesOf([expression])].some((node) =>
    node.is === 'literal'
      ? node.value === 2 ** 32
      : node.is === 'operator' &&
        node.operator === '**' &&
        node.right.is === 'literal' &&
        node.right.value === 32,
  );
}

/** The first object that is named, with its row if that is fixed. It does not depend on which objects a device has. */
function idPrefixOf(values: Reading['values']): string | undefined {
  const first = [...nodesOf(values.map(([, value]) => value))].find((node) => node.is === 'object');
  return first?.index?.is === 'literal' ? `${first.object.name}.${first.index.value}` : first?.object.name;
}

/** With no codes listed, the value is a meaning's own name, or true or false for a binary state. */
function codesOf(config: ReadingConfig, kind: Kind, place: Place, problems: Problems): Reading['codes'] {
  const states = kind.metrics.value?.states;
  if (states === undefined) return undefined;
  const hasCodes = STATES.some((state) => config[state]);
  const codes = new Map<string, [Meaning, string]>();
  if (!hasCodes && states === 'binary') codes.set('true', ['ok', '']).set('false', ['failed', '']);
  for (const meaning of MEANINGS) {
    for (const [at, written] of (config[meaning] ?? (hasCodes ? [] : [meaning])).entries()) {
      const [, word = written, code = written.toLowerCase()] = NAMED_NUMBER.exec(written) ?? [];
      const [other] = codes.get(code) ?? [meaning];
      if (other !== meaning)
        problems.error(place.at(meaning, at), `${written} is already listed as ${other}`);
      codes.set(code, [meaning, word]);
    }
  }
  return Object.fromEntries(codes);
}
