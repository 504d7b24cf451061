/** The faults that snmp_exporter and its generator load. Here each costs a warning, and the part that it is in. */
import type { z } from 'zod';
import type { Path } from './problems.ts';
import type { Tolerance } from './validate.ts';
import { isMap, NULL_WORDS } from './yaml-values.ts';

/** snmp_exporter checks the shape of a module and its expressions, but not what the values mean. */
export const generatedModuleTolerance: Tolerance = (issue, path) => {
  const [key, , part] = path;
  if (!isAboutMeaning(issue)) return undefined;
  if (key === 'walk' || key === 'get') return path;
  if (key === 'filters') return part === 'oid' || issue.input === undefined ? path.slice(0, 2) : path;
  if (key !== 'metrics') return undefined;
  if (part === 'regex_extracts') return choiceOf(issue, path);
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

/** An auth's level and protocols are checked only where they are used. */
export function authTolerance(auth: unknown, parent?: unknown): Tolerance {
  const keys = { ...(isMap(parent) && { version: parent.version }), ...(isMap(auth) && auth) };
  const has = (key: string): boolean => key in keys || `${key}_file` in keys;
  const isV3 = String(keys.version).endsWith('3');
  const level = String(Reflect.get(keys, 'security_level') ?? '').toLowerCase();
  const isUsed: Readonly<Record<string, boolean>> = {
    security_level: isV3,
    auth_protocol: isV3 && (level === '' ? has('password') : !level.startsWith('noauth')),
    priv_protocol: isV3 && (level === '' ? has('priv_password') : !level.includes('nopriv')),
  };
  return (issue, path) =>
    issue.code === 'invalid_value' && isUsed[String(path.at(-1))] === false ? path : undefined;
}

/** As opposed to an unknown key, or a list where a map belongs, which snmp_exporter refuses too. */
function isAboutMeaning(issue: z.core.$ZodIssue): boolean {
  if (issue.code !== 'invalid_type') return issue.code !== 'unrecognized_keys';
  return issue.input === undefined || NULL_WORDS.includes(String(issue.input));
}

/** A choice with no expression can match nothing. One whose expression is wrong is an error. */
function choiceOf(issue: z.core.$ZodIssue, path: Path): Path | undefined {
  return issue.code === 'invalid_type' ? path.slice(0, 5) : undefined;
}
