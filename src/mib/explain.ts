import { didYouMean } from '../common/nearest.ts';
import { WHERE_TO_GET_MIBS } from './advice.ts';
import { formatDiagnostic } from './describe.ts';
import type { Diagnostic } from './model.ts';
import type { NodeResolver } from './node-resolver.ts';
import type { SearchPath } from './search-path.ts';
import type { ParsedModule } from './syntax/ast.ts';
import { MibError } from './syntax/source-text.ts';

/** A suggestion is looked for in this many modules at most, beyond those that are already parsed. */
const MAX_MODULES_FOR_SUGGESTION = 100;

/** Why `name` or `MODULE::name` has no node. */
export function explainMissing(
  name: string,
  path: SearchPath,
  resolver: NodeResolver,
  diagnostics: () => readonly Diagnostic[],
): string {
  const [, prefix = '', rest] = /^([\w-]+)(?::|:{3,}|[./ ]|;;?)([a-zA-Z][\w-]*(?:\.\d+)*)$/.exec(name) ?? [];
  if (path.has(prefix)) return `no MIB defines "${name}"; did you mean "${prefix}::${rest}"?`;
  const [first = '', second] = name.split('::');
  const [module, member] = second === undefined ? [undefined, first] : [first, second];
  const copiesOf = (modules: readonly string[]): ParsedModule[] =>
    modules.flatMap((each) => [...path.copiesOf(each)]);
  const copies = copiesOf(module === undefined ? path.modulesDefining(member) : [module]);
  if (module !== undefined && copies.length === 0) {
    const advice = adviceFor(module, path.moduleNames(), 'file');
    return `no MIB module is named "${module}"${advice}${skippedFiles(diagnostics())}`;
  }
  for (const copy of copies) {
    const definition = copy.objects.get(member);
    const outcome = definition && resolver.resolve(definition);
    if (outcome instanceof MibError)
      return `"${name}" could not be compiled: ${formatDiagnostic(outcome.diagnostic)}`;
    if (copy.types.has(member)) return `"${name}" is a type in ${copy.name}, not an object`;
  }
  if (module !== undefined) {
    const elsewhere = copiesOf(path.modulesDefining(member)).find((copy) => copy.objects.has(member));
    const advice = elsewhere
      ? `; did you mean "${elsewhere.name}::${member}"?`
      : didYouMean(member, namesIn(copies));
    return `${module} has no object named "${member}"${advice}`;
  }
  const modules = path.moduleNames();
  const nearby = [
    ...copies,
    ...path.parsedModules(),
    ...copiesOf(modules.slice(0, MAX_MODULES_FOR_SUGGESTION)),
  ];
  const advice = adviceFor(name, new Set([...namesIn(nearby), ...modules]), 'MIB');
  return `no MIB defines "${name}"${advice}${skippedFiles(diagnostics())}`;
}

/** Names in MIBs differ by few letters, so a close one may well be something else. */
export function adviceFor(name: string, known: Iterable<string>, what: 'file' | 'MIB'): string {
  const suggestion = didYouMean(name, known);
  return `${suggestion ? `${suggestion} If not,` : ';'} add its ${what} to --mibs.dir (${WHERE_TO_GET_MIBS})`;
}

function namesIn(modules: readonly ParsedModule[]): string[] {
  return [...new Set(modules)].flatMap((module) => [...module.objects.keys()]);
}

function skippedFiles(diagnostics: readonly Diagnostic[]): string {
  const skipped = diagnostics.find(({ code }) => code === 'skipped-file');
  return skipped === undefined ? '' : ` (${skipped.file} was ${skipped.message})`;
}
