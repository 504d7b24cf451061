/** The faults that snmp_exporter and its generator load. Here each costs a warning, and the part that it is in. */
import type { z } from 'zod';
import type { Path } from './yaml/problems.ts';
import type { Tolerance } from './yaml/validate.ts';
import { isMap, NULL_WORDS } from './yaml/yaml-values.ts';

const NOT_FINITE = /^[+-]?\.(inf|nan)$/i;

/** snmp_exporter checks the shape of a module, but not what the values mean. */
export const generatedModuleTolerance: Tolerance = (issue, path) => {
  const [key, , part] = path;
  if (!isAboutMeaning(issue)) return undefined;
  if (key === 'walk' || key === 'get') return path;
  if (key === 'filters') return part === 'oid' || issue.input === undefined ? path.slice(0, 2) : path;
  if (key !== 'metrics') return undefined;
  // Without an expression that cannot be read, a later one could match and give the wrong number.
  if (part === 'regex_extracts') return choiceOf(issue, path) ?? path.slice(0, 2);
  if (part === 'lookups') return path.slice(0, 4);
  // Without one of its indexes, a metric's other labels would be misread.
  return part === 'enum_values' || part === 'datetime_pattern' ? path : path.slice(0, 2);
};

export const mibModuleTolerance: Tolerance = (issue, path) => {
  const [key, , part] = path;
  if (!isAboutMeaning(issue)) return undefined;
  if (key === 'filters') return issue.input === undefined ? path.slice(0, 3) : path;
  if (key !== 'overrides') return undefined;
  if (part === 'regex_extracts') return choiceOf(issue, path);
  return part === 'datetime_pattern' ? path : undefined;
};

/**
 * An auth's level and protocols are checked only where they are used. With no level, snmp_exporter uses no protocol.
 * mibmeter would, so a wrong one costs the whole auth. `module` is given for a module's own auth.
 */
export function authTolerance(auth: unknown, module?: unknown): Tolerance {
  const keys = { ...(isMap(module) && { version: module.version }), ...(isMap(auth) && auth) };
  const has = (key: string): boolean => key in keys || `${key}_file` in keys;
  const isV3 = String(keys.version).endsWith('3');
  const level = String(Reflect.get(keys, 'security_level') ?? '').toLowerCase();
  const isUsed: Readonly<Record<string, boolean>> = {
    security_level: isV3,
    auth_protocol: isV3 && (level === '' ? has('password') : !level.startsWith('noauth')),
    priv_protocol: isV3 && (level === '' ? has('priv_password') : !level.includes('nopriv')),
  };
  return (issue, path) => {
    // snmp_exporter takes any number that rounds down to a version.
    if (path[0] === 'version' && Number(issue.input) >= 1 && Number(issue.input) < 4) return [];
    const used = issue.code === 'invalid_value' ? isUsed[String(path.at(-1))] : undefined;
    if (used === false) return path;
    return used && level === '' && module === undefined ? [] : undefined;
  };
}

/** As opposed to an unknown key, or a list where a map belongs, which snmp_exporter refuses too. */
function isAboutMeaning(issue: z.core.$ZodIssue): boolean {
  if (issue.code !== 'invalid_type') return issue.code !== 'unrecognized_keys';
  const { input } = issue;
  if (input === undefined || typeof input === 'number') return true;
  return NULL_WORDS.includes(String(input)) || NOT_FINITE.test(String(input));
}

/** A choice with no expression can match nothing. */
function choiceOf(issue: z.core.$ZodIssue, path: Path): Path | undefined {
  return issue.code === 'invalid_type' ? path.slice(0, 5) : undefined;
}
