import type { Syntax } from './model.ts';
import type { Scope } from './scope.ts';
import type { ParsedModule, TypeDefinition, TypeExpression } from './syntax/ast.ts';
import { BASE_TYPES } from './syntax/smi.ts';
import { attempt, MibError } from './syntax/source-text.ts';

const BASE_TYPES_IN_LOWER_CASE = new Map([...BASE_TYPES].map(([name, base]) => [name.toLowerCase(), base]));

/** Follows a chain of named types to its base. The nearest hint, enumeration and size win. */
export function resolveSyntax(
  scope: Scope,
  module: ParsedModule,
  type: TypeExpression,
  maxNesting: number,
): Syntax {
  const fail = (code: string, message: string): MibError =>
    new MibError(module.source.error(type.offset, code, message));
  const chain: TypeDefinition[] = [];
  const links = [type];
  for (let link = type; ; ) {
    const base = link.tagged ?? BASE_TYPES.get(link.name);
    if (base !== undefined) return describeChain(base, chain, links);
    if (!isValueType(link)) throw fail('bad-type', `${type.name} is not the type of a value`);

    const next = attempt(() => scope.type(chain.at(-1)?.module ?? module, link));
    if (next instanceof MibError) {
      const misspelt = BASE_TYPES_IN_LOWER_CASE.get(link.name.toLowerCase());
      if (misspelt === undefined) throw next;
      return describeChain(misspelt, chain, links);
    }
    if (next.error !== undefined || next.clauses.syntax === undefined) throw next.error;
    if (chain.includes(next)) throw fail('cycle', `${next.name} is defined in terms of itself`);
    if (chain.push(next) > maxNesting) {
      throw fail('too-deep', `${type.name} goes through more types than --mibs.max-nesting (${maxNesting})`);
    }
    link = next.clauses.syntax;
    links.push(link);
  }
}

export function isValueType({ name }: TypeExpression): boolean {
  return !/^(SEQUENCE|SEQUENCE OF|CHOICE|NULL)$/.test(name);
}

function describeChain(
  base: Syntax['base'],
  chain: readonly TypeDefinition[],
  links: readonly TypeExpression[],
): Syntax {
  const displayHint = chain.find(({ clauses }) => clauses.displayHint)?.clauses.displayHint;
  const enums = links.find((link) => link.enums?.size)?.enums;
  const size = links.find((link) => link.size)?.size;
  const range = links.find((link) => link.range)?.range;
  return {
    base,
    conventions: chain.map(({ name }) => name),
    ...(chain.length > 0 && { conventionModules: chain.map(({ module }) => module.name) }),
    ...(displayHint !== undefined && { displayHint }),
    ...(enums !== undefined && { enums }),
    ...(range !== undefined && { range: { min: range[0], max: range[1] } }),
    ...(size !== undefined && size[0] === size[1] && { fixedSize: size[0] }),
  };
}
