/** One profile's file to its compiled form, with a file and line for each fault. */
import { basename, extname } from 'node:path';
import { didYouMean } from '../../common/nearest.ts';
import { isNumericOid, toArcs } from '../../common/oid.ts';
import type { Place, Placed, Problems } from '../../config/yaml/problems.ts';
import { validate } from '../../config/yaml/validate.ts';
import { type FileLimits, readYamlFile } from '../../config/yaml/yaml-file.ts';
import type { IndexFormat } from '../../decode/format.ts';
import type { Expression, ProfileObject } from '../expressions/model.ts';
import type { Let, Scope } from '../expressions/parse.ts';
import { rowObjectsOf } from '../expressions/references.ts';
import { compileReading } from './compile-reading.ts';
import { ExpressionCompiler, HOURLY } from './expression-compiler.ts';
import { HEALTH, IDENTITY_FIELDS, type Kind, type Profile, type Reading } from './model.ts';
import { type ProfileConfig, profileSchema } from './schema.ts';

export interface ProfileFile extends Placed<ProfileConfig> {
  readonly name: string;
}

export interface ProfileContext {
  /** The objects and named expressions of the standard profiles, which every profile may use. */
  readonly shared: Scope;
  readonly kinds: ReadonlyMap<string, Kind>;
  /** Reports a name that no MIB defines. */
  readonly oidOf: (name: Placed<string>) => string | undefined;
  readonly problems: Problems;
}

export function readProfile(file: string, limits: FileLimits, problems: Problems): ProfileFile | undefined {
  const written = readYamlFile(file, limits, problems);
  const checked = written && validate(profileSchema, written, problems);
  return checked && { name: basename(file, extname(file)), value: checked.value, place: checked.place };
}

export function scopeOf(
  { value, place }: ProfileFile,
  { shared, oidOf, problems }: Omit<ProfileContext, 'kinds'>,
): Scope {
  const objects = new Map<string, ProfileObject>(shared.objects);
  const own = new Map([...Object.entries(value.let).map(letOf), ...value.indexes.flatMap(indexPartsOf)]);
  const lets = new Map([...shared.lets, ...own]);
  const addObject = (name: string, written: string, at: Place): void => {
    const oid = isNumericOid(written)
      ? checkedOid(written, at, problems)
      : oidOf({ value: written, place: at });
    if (!/^[a-z]\w*$/.test(name))
      problems.error(at, 'must be a name that starts with a small letter; write a hyphen as _');
    if (name === 'index' || own.has(name)) problems.error(at, `the name "${name}" is taken`);
    objects.set(name, { name, oid: oid ?? '' });
    lets.delete(name);
  };
  for (const [key, written] of Object.entries(value.objects)) {
    if (typeof written === 'string') addObject(key, written, place.at('objects', key));
    else
      for (const [name, oid] of Object.entries(written)) addObject(name, oid, place.at('objects', key, name));
  }
  const partNames = value.indexes.flatMap(Object.keys);
  for (const name of partNames.filter((name, at) => partNames.indexOf(name) < at || name in value.let))
    problems.error(place.at('indexes'), `the name "${name}" is taken`);
  for (const [at, name] of value.cached.entries()) {
    const object = objects.get(name);
    if (object !== undefined) objects.set(name, { ...object, keep: 'minutes' });
    else
      problems.error(
        place.at('cached', at),
        `there is no object "${name}"${didYouMean(name, objects.keys())}`,
      );
  }
  return { objects, lets };
}

function letOf([key, text]: [string, string]): [string, Let] {
  const [name = '', ...parameters] = key.match(/\w+/g) ?? [];
  return [name, { text, parameters }];
}

function indexPartsOf(types: ProfileConfig['indexes'][number]): [string, Let][] {
  const layout = Object.entries(types).map(
    ([label, type]): IndexFormat =>
      type === 'ImpliedString' ? { label, type: 'DisplayString', implied: true } : { label, type },
  );
  return layout.map(({ label }, at) => [label, { is: 'indexPart', layout, at }]);
}

function checkedOid(written: string, place: Place, problems: Problems): string | undefined {
  const arcs = toArcs(written.replace(/^\./, ''));
  const [first = 0, second = 0] = arcs;
  if (arcs.length < 3 || arcs.length > 120 || first > 2 || second > 39 || arcs.some((arc) => arc >= 2 ** 32))
    return problems.error(place, `${written} is not the OID of an object`);
  if (arcs.at(-1) === 0) return problems.error(place, 'ends in an instance; leave out the last .0');
  return arcs.join('.');
}

export function compileProfile(file: ProfileFile, context: ProfileContext): Profile {
  const { name, value, place } = file;
  const compiler = new ExpressionCompiler(scopeOf(file, context), context.problems);
  // One with parameters is checked where it is used.
  for (const [key, text] of Object.entries(value.let))
    if (!key.includes('(')) compiler.expression(text, place.at('let', key), HOURLY);
  const kindOf = (written: string, at: Place): Kind | undefined =>
    context.kinds.get(written) ??
    [...context.kinds.values()].find((kind) => fold(kind.name) === fold(written)) ??
    context.problems.error(at, `there is no kind "${written}"${didYouMean(written, context.kinds.keys())}`);
  const enterprises = value.enterprises ?? [];
  if (enterprises.length > 0 && value.vendor === undefined) context.problems.error(place, 'needs `vendor`');
  const device = IDENTITY_FIELDS.map((field) => {
    const sources = (value.device[field] ?? []).flatMap(
      (text, at) => compiler.label(text, place.at('device', field, at), HOURLY) ?? [],
    );
    return [field, sources.map((source) => fromFirstRow(source))] as const;
  });
  const readings = value.readings.flatMap((reading, at) => {
    const kind = kindOf(reading.kind, place.at('readings', at, 'kind'));
    return kind ? compileReading({ value: reading, place: place.at('readings', at) }, kind, compiler) : [];
  });
  if (readings.length === value.readings.length)
    warnOfSharedIds(readings, place.at('readings'), context.problems);
  const without = (value.without ?? []).flatMap(
    (kind, at) => kindOf(kind, place.at('without', at))?.name ?? [],
  );
  const modules = [...readings.map(({ kind }) => kind), ...without].flatMap(
    (kind) => context.kinds.get(kind)?.module ?? [],
  );
  const namesDevice =
    Object.keys(value.device).length > 0 || (modules.length === 0 && enterprises.length > 0);
  const when = compiler.expression(value.when, place.at('when'), HOURLY);
  return {
    name,
    vendor: value.vendor,
    enterprises,
    generic: value.generic ?? false,
    hasCondition: when !== undefined,
    modules: [...new Set(namesDevice ? [HEALTH, ...modules] : modules)],
    lastChange: compiler.expression(value.last_change, place.at('last_change'), () => undefined),
    when: when && fromFirstRow(when, when),
    roots: Array.isArray(value.roots) ? value.roots.map((root) => [root, root]) : Object.entries(value.roots),
    without,
    device: Object.fromEntries(device),
    readings,
  };
}

const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

/** Two readings of one object, such as two numbers in one text, get the same default id, and the second is lost. */
function warnOfSharedIds(readings: readonly Reading[], place: Place, problems: Problems): void {
  const keys = readings.map(({ kind, idPrefix, id, when, whenDevice, unless }) =>
    JSON.stringify([kind, id ?? idPrefix, when, whenDevice, unless]),
  );
  for (const [at, key] of keys.entries()) {
    const first = keys.indexOf(key);
    if (first < at && !readings[at]?.fallback && readings[at]?.id === undefined)
      problems.warn(
        place.at(at),
        `has the hw_id of readings[${first}], so its parts are left out; give it an \`id\``,
      );
  }
}

/** An expression about the whole device may name a column, and then takes the first row that gives a value. */
function fromFirstRow(of: Expression, where?: Expression): Expression {
  const rows = rowObjectsOf([of]);
  return rows.length === 0 ? of : { is: 'aggregate', name: 'first', rows, of, where };
}
