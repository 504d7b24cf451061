/** One profile's file to its compiled form, with a file and line for each fault. */
import { basename, extname } from 'node:path';
import { didYouMean } from '../../common/nearest.ts';
import { isNumericOid, toArcs } from '../../common/oid.ts';
import type { Place, Placed, Problems } from '../../config/yaml/problems.ts';
import { validate } from '../../config/yaml/validate.ts';
import { type FileLimits, readYamlFile } from '../../config/yaml/yaml-file.ts';
import type { Expression, ProfileObject } from '../expressions/model.ts';
import type { Scope } from '../expressions/parse.ts';
import { rowObjectsOf } from '../expressions/references.ts';
import { compileReading } from './compile-reading.ts';
import { ExpressionCompiler } from './expression-compiler.ts';
import { IDENTITY_FIELDS, type Profile, type ProfileReading } from './model.ts';
import { type ProfileConfig, profileSchema } from './schema.ts';

export interface ProfileFile extends Placed<ProfileConfig> {
  readonly name: string;
}

export interface ProfileContext {
  /** The objects and named expressions of the standard profiles, which every profile may use. */
  readonly shared: Scope;
  /** Reports a name that no MIB defines. */
  readonly oidOf: (name: Placed<string>) => string | undefined;
  readonly problems: Problems;
}

export function readProfile(file: string, limits: FileLimits, problems: Problems): ProfileFile | undefined {
  const written = readYamlFile(file, limits, problems);
  const checked = written && validate(profileSchema, written, problems);
  return checked && { name: basename(file, extname(file)), value: checked.value, place: checked.place };
}

export function scopeOf({ value, place }: ProfileFile, { shared, oidOf, problems }: ProfileContext): Scope {
  const objects = new Map<string, ProfileObject>(shared.objects);
  const lets = new Map([...shared.lets, ...Object.entries(value.let)]);
  for (const [name, written] of Object.entries(value.objects)) {
    const at = place.at('objects', name);
    const oid = isNumericOid(written)
      ? checkedOid(written, at, problems)
      : oidOf({ value: written, place: at });
    if (name === 'index' || Object.hasOwn(value.let, name)) problems.error(at, `the name "${name}" is taken`);
    objects.set(name, { name, oid: oid ?? '', cached: false });
    lets.delete(name);
  }
  for (const [at, name] of value.cached.entries()) {
    const object = objects.get(name);
    if (object !== undefined) objects.set(name, { ...object, cached: true });
    else
      problems.error(
        place.at('cached', at),
        `there is no object "${name}"${didYouMean(name, objects.keys())}`,
      );
  }
  return { objects, lets };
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
  for (const [key, text] of Object.entries(value.let)) compiler.live(text, place.at('let', key));
  const enterprises = value.enterprises ?? [];
  if (enterprises.length > 0 && value.vendor === undefined) context.problems.error(place, 'needs `vendor`');
  const device = IDENTITY_FIELDS.map((field) => {
    const sources = (value.device[field] ?? []).flatMap(
      (text, at) => compiler.label(text, place.at('device', field, at)) ?? [],
    );
    return [field, sources.map((source) => fromFirstRow(source))] as const;
  });
  const readings = value.readings.map((reading, at) =>
    compileReading({ value: reading, place: place.at('readings', at) }, compiler),
  );
  warnOfSharedIds(readings, place.at('readings'), context.problems);
  const when = compiler.cached(value.when, place.at('when'));
  return {
    name,
    vendor: value.vendor,
    enterprises,
    generic: value.generic ?? false,
    hasCondition: when !== undefined,
    when: when && fromFirstRow(when, when),
    roots: value.roots,
    without: value.without ?? [],
    device: Object.fromEntries(device),
    readings,
  };
}

/** Two readings of one object, such as two numbers in one text, get the same default id, and the second is lost. */
function warnOfSharedIds(readings: readonly ProfileReading[], place: Place, problems: Problems): void {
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
