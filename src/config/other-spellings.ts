/** Rewrites a module from the spellings that some release of snmp_exporter takes into those of the schema. */
import { LONGEST_TIMER_MILLIS, parseDuration } from '../common/duration.ts';
import { valueType } from './schema/override-schema.ts';
import { number, regex } from './schema/scalars.ts';
import type { Place, Placed, Problems } from './yaml/problems.ts';
import { isMap, type YamlMap } from './yaml/yaml-values.ts';

const GO_DURATION = /^[+-]?((\d+\.?\d*|\.\d+)(ns|[uµμ]s|ms|s|m|h))+$/;
const LARGEST = { retries: 100, max_repetitions: 10_000 };

export function respelled({ value, place }: Placed<unknown>, problems: Problems): unknown {
  if (!isMap(value)) return value;
  // The first releases had this key misspelt.
  const { max_repititions, ...rest } = value;
  const module: YamlMap = {
    ...(max_repititions !== undefined && { max_repetitions: max_repititions }),
    ...rest,
  };
  rewrite(module, 'timeout', (timeout) => timeoutOf(timeout, place.at('timeout'), problems));
  for (const [key, largest] of Object.entries(LARGEST))
    rewrite(module, key, (count) => countOf(count, largest, place.at(key), problems));
  rewrite(module, 'lookups', (lookups) => eachMap(lookups, mibLookupOf));
  rewrite(module, 'overrides', (overrides) =>
    eachValue(overrides, (override, key) => overrideOf(override, place.at('overrides', key), problems)),
  );
  rewrite(module, 'metrics', (metrics) =>
    eachMap(metrics, (metric, at) => metricOf(metric, place.at('metrics', at), problems)),
  );
  return module;
}

function timeoutOf(written: unknown, place: Place, problems: Problems): unknown {
  // A bare number counts nanoseconds.
  const nanos = number.safeParse(written).data;
  const text = nanos === undefined ? written : `${BigInt(Math.trunc(nanos))}ns`;
  if (typeof text !== 'string' || !GO_DURATION.test(text)) return written;
  const plain = text
    .replace(/^\+/, '')
    .replace(/[µμ]/g, 'u')
    .replace(/(?<!\d)\./g, '0.')
    .replace(/\.(?!\d)/g, '');
  const millis = parseDuration(plain) ?? 0;
  if (millis >= 1 && millis <= LONGEST_TIMER_MILLIS) return plain;
  return problems.warn(place, 'is ignored: must be a duration from 1ms to 24d with its unit, such as 5s');
}

function countOf(written: unknown, largest: number, place: Place, problems: Problems): unknown {
  const count = number.safeParse(written).data;
  if (count === undefined) return written;
  const usable = Math.min(largest, Math.max(0, Math.trunc(count)));
  if (usable !== count)
    problems.warn(place, `must be a whole number from 0 to ${largest}; ${usable} is used`);
  return String(usable);
}

/** In the first generators, a look-up had one source, and took its place. */
function mibLookupOf({ old_index, new_index, ...rest }: YamlMap): YamlMap {
  if (old_index === undefined && new_index === undefined) return rest;
  return { source_indexes: [old_index], lookup: new_index, drop_source_indexes: 'true', ...rest };
}

function overrideOf(written: unknown, place: Place, problems: Problems): unknown {
  if (!isMap(written)) return written;
  const override = withSafeNames(written, place, problems);
  for (const key of ['type', 'name', 'datetime_pattern', 'display_hint'])
    rewrite(override, key, (text) => text || undefined);
  return override;
}

function metricOf(written: YamlMap, place: Place, problems: Problems): YamlMap {
  const withType = (part: YamlMap, at: Place): YamlMap => {
    const problem = part.type ? valueType.safeParse(part.type).error?.issues[0]?.message : undefined;
    if (problem !== undefined) problems.warn(at.at('type'), `is read as OctetString: ${problem}`);
    return part.type && problem === undefined ? part : { ...part, type: 'OctetString' };
  };
  const metric = withType(withSafeNames(written, place, problems), place);
  rewrite(metric, 'datetime_pattern', (text) => text || undefined);
  rewrite(metric, 'regex_extracts', (extracts) =>
    eachValue(extracts, (choices) => eachMap(choices, choiceOf)),
  );
  rewrite(metric, 'indexes', (indexes) =>
    eachMap(indexes, (index, at) => withSafeNames(index, place.at('indexes', at), problems)),
  );
  rewrite(metric, 'lookups', (lookups) =>
    eachMap(lookups, (lookup, at) =>
      withType(withSafeNames(lookup, place.at('lookups', at), problems), place.at('lookups', at)),
    ),
  );
  return metric;
}

/** snmp_exporter searches for `^(?:REGEX)$`, in which brackets such as those of `a)(b` are balanced. */
function choiceOf(written: YamlMap): YamlMap {
  const isSound = (text: unknown): boolean => regex.safeParse(text).success;
  if (!/\).*\(/s.test(String(written.regex)) || isSound(written.regex)) return written;
  const asWhole = `(?s:.*?)(?:^(?:${written.regex})$)(?s:.*)`;
  return isSound(asWhole) ? { ...written, regex: asWhole } : written;
}

/** snmp_exporter takes any name, and writes `_` for each character that Prometheus's classic names lack. */
function withSafeNames(written: YamlMap, place: Place, problems: Problems): YamlMap {
  const safe = (name: unknown, unsafe = /^\d|\W/gu): unknown => {
    if (typeof name !== 'string') return name;
    const renamed = name.replace(unsafe, '_');
    // The SMI allows hyphens, so they are no surprise.
    if (renamed !== name.replaceAll('-', '_'))
      problems.warn(
        place,
        `"${name}" is exported as ${renamed}, since a name may have only ASCII letters, digits and _`,
      );
    return renamed;
  };
  const part = { ...written };
  rewrite(part, 'name', (name) => safe(name, /^\d|[^\w:]/gu));
  rewrite(part, 'labelname', safe);
  rewrite(part, 'labels', (labels) => (Array.isArray(labels) ? labels.map((label) => safe(label)) : labels));
  rewrite(part, 'regex_extracts', (extracts) =>
    isMap(extracts)
      ? Object.fromEntries(
          Object.entries(extracts).map(([suffix, choices]) => [safe(suffix, /\W/gu), choices]),
        )
      : extracts,
  );
  return part;
}

/** Changes a key that is present. Undefined removes it. */
function rewrite(map: YamlMap, key: string, change: (value: unknown) => unknown): void {
  if (map[key] === undefined) return;
  map[key] = change(map[key]);
  if (map[key] === undefined) Reflect.deleteProperty(map, key);
}

// A value of the wrong shape passes through these two, for the schema to report.

function eachMap(list: unknown, change: (item: YamlMap, at: number) => YamlMap): unknown {
  return Array.isArray(list) ? list.map((item, at) => (isMap(item) ? change(item, at) : item)) : list;
}

function eachValue(map: unknown, change: (value: unknown, key: string) => unknown): unknown {
  return isMap(map)
    ? Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value, key)]))
    : map;
}
