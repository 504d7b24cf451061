import { readSource } from './files.ts';
import type { Diagnostic } from './model.ts';
import type { NodeResolver } from './node-resolver.ts';
import { isValueType, resolveSyntax } from './resolve-syntax.ts';
import type { Scope } from './scope.ts';
import { parseModule } from './syntax/parser.ts';
import { findHeaders } from './syntax/raw-text.ts';
import { attempt, MibError, type Report } from './syntax/source-text.ts';

/**
 * Compiles every module in `file` by itself, whatever other copies of it the search path holds.
 * Gives the errors that cost it definitions, some of which may lie in the modules that it imports.
 */
export function lintFile(
  file: string,
  scope: Scope,
  resolver: NodeResolver,
  maxNesting: number,
  report: Report,
): Diagnostic[] {
  const source = readSource(file, report);
  const headers = findHeaders(source.text);
  if (headers.length === 0) {
    report(
      source.error(
        0,
        'no-module',
        'the file holds no MIB module: "NAME DEFINITIONS ::= BEGIN" was not found',
      ),
    );
  }
  return headers.flatMap((header) => {
    const module = parseModule(source, header, maxNesting, report);
    const objects = [...module.objects.values(), ...module.repeats].map((object) => resolver.resolve(object));
    const types = [...module.types.values()]
      .filter(({ clauses }) => clauses.syntax !== undefined && isValueType(clauses.syntax))
      .map((type) => attempt(() => resolveSyntax(scope, module, type, maxNesting)));
    const causes = [...objects, ...types].flatMap((outcome) =>
      outcome instanceof MibError ? [outcome.diagnostic] : [],
    );
    for (const cause of causes) report(cause);
    scope.checkImports(module);
    return causes;
  });
}
