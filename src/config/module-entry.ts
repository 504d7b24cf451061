/** Tells which form a module is in, and checks it. */
import { isNumericOid } from '../common/oid.ts';
import { checkedEntry, type Entry } from './entry.ts';
import { respelled } from './other-spellings.ts';
import { generatedModuleSchema, type ModuleConfig, mibModuleSchema } from './schema/module-schema.ts';
import { authTolerance, generatedModuleTolerance, mibModuleTolerance } from './tolerance.ts';
import type { Placed, Problems } from './yaml/problems.ts';
import type { Tolerance } from './yaml/validate.ts';
import { isMap, type YamlMap } from './yaml/yaml-values.ts';

/** An ambiguous file has no generated module, but also no key that an snmp.yml could not have. */
export type FileKind = 'generated' | 'ambiguous' | 'own';

export interface ModuleEntry extends Entry<ModuleConfig> {
  /** Set for a module in MIB form. snmp_exporter loads one whatever it walks. */
  readonly fileKind?: FileKind;
}

/** Whether these could be the modules of an snmp.yml, as opposed to a file that mixes both forms. */
export function isGeneratedFile(modules: readonly unknown[]): boolean {
  return (
    modules.some(hasMetrics) &&
    modules.every((module) => hasMetrics(module) || isGeneratedShape(Object(module)))
  );
}

function hasMetrics(module: unknown): boolean {
  return isMap(module) && 'metrics' in module;
}

export function moduleEntry(
  found: Placed<unknown>,
  { file, fileKind }: { file: string; fileKind: FileKind },
  problems: Problems,
): ModuleEntry {
  const value = respelled(found, problems);
  const keys: YamlMap = isMap(value) ? value : {};
  const { place } = found;
  const withAuth =
    (tolerance: Tolerance): Tolerance =>
    (issue, path) =>
      (path[0] === 'auth' ? authTolerance(keys.auth, keys) : tolerance)(issue, path);

  if (hasMetrics(keys) || (isGeneratedShape(keys) && ('get' in keys || isNumericFilterList(keys)))) {
    if (!hasMetrics(keys)) problems.warn(place, 'has no `metrics`, so it exports nothing');
    const module = { value: { metrics: [], ...keys }, place };
    const entry = checkedEntry(
      generatedModuleSchema,
      module,
      file,
      problems,
      withAuth(generatedModuleTolerance),
    );
    return { ...entry, written: found.value };
  }
  // A list of filters is how an snmp.yml gives its dynamic ones.
  const module = Array.isArray(keys.filters) ? { ...keys, filters: { dynamic: keys.filters } } : value;
  const entry = checkedEntry(
    mibModuleSchema,
    { value: module, place },
    file,
    problems,
    withAuth(mibModuleTolerance),
  );
  return { ...entry, written: found.value, fileKind };
}

function isGeneratedShape(module: YamlMap): boolean {
  return Object.keys(module).every((key) => key in generatedModuleSchema.shape);
}

/** The generator's input has its filters under `static` and `dynamic`, and its output has a list. */
function isNumericFilterList({ filters, walk = [] }: YamlMap): boolean {
  return Array.isArray(filters) && [walk].flat().every((entry) => isNumericOid(String(entry)));
}
