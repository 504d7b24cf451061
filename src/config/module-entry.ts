/** Tells which form a module is in, and checks it. */
import { isNumericOid } from '../common/oid.ts';
import { checkedEntry, type Entry } from './entry.ts';
import { generatedModuleSchema, type ModuleConfig, mibModuleSchema } from './module-schema.ts';
import { respelled } from './other-spellings.ts';
import type { Placed, Problems } from './problems.ts';
import { authTolerance, generatedModuleTolerance, mibModuleTolerance } from './tolerance.ts';
import type { Tolerance } from './validate.ts';
import { isMap, type YamlMap } from './yaml-values.ts';

export interface ModuleEntry extends Entry<ModuleConfig> {
  /** It stands in a generated file, so snmp_exporter would load it whatever it walks. */
  readonly lacksMetrics?: boolean;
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
  { file, isGenerated }: { file: string; isGenerated: boolean },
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
  const entry = checkedEntry(mibModuleSchema, { value, place }, file, problems, withAuth(mibModuleTolerance));
  return { ...entry, written: found.value, lacksMetrics: isGenerated };
}

function isGeneratedShape(module: YamlMap): boolean {
  return Object.keys(module).every((key) => key in generatedModuleSchema.shape);
}

/** The generator's input has its filters under `static` and `dynamic`, and its output has a list. */
function isNumericFilterList({ filters, walk = [] }: YamlMap): boolean {
  return Array.isArray(filters) && [walk].flat().every((entry) => isNumericOid(String(entry)));
}
