/** Cuts a module into definitions first and parses each alone, so that one bad object costs only that object. */

import type { ObjectDefinition, ParsedModule, TypeDefinition } from './ast.ts';
import { Cursor, quote } from './cursor.ts';
import { type Token, tokenize } from './lexer.ts';
import { parseObject, parseTypeAssignment } from './parse-definition.ts';
import type { Header } from './raw-text.ts';
import { settleRepeats } from './repeated-names.ts';
import { CLAUSE_KEYWORDS, isBuiltIn, OBJECT_MACROS } from './smi.ts';
import type { Report, SourceText } from './source-text.ts';

const TYPE_ASSIGNMENT = '::=';
/** Clauses whose value may be the last word before `::=`. */
const ONE_WORD_CLAUSES = new Set(['STATUS', 'ACCESS', 'MAX-ACCESS', 'ENTERPRISE']);

/** How a definition opens: its macro, and the number of tokens that the name and the macro take. */
interface Opening {
  readonly macro: string;
  readonly length: number;
}

export function parseModule(
  source: SourceText,
  header: Header,
  maxNesting: number,
  report: Report,
): ParsedModule {
  const tokens = tokenize(source, header.body, report);
  const module: ParsedModule = {
    name: header.name,
    offset: header.offset,
    source,
    imports: new Map(),
    objects: new Map(),
    repeats: [],
    types: new Map(),
    isSmiV2:
      header.name === 'SNMPv2-SMI' || tokens.some(({ text }) => /^M(AX-ACCESS|ODULE-IDENTITY)$/.test(text)),
  };
  const starts = findDefinitions(tokens);
  parseImports(tokens.slice(0, starts[0]?.at), module, report);
  starts.forEach(({ at, opening }, position) => {
    const own = tokens.slice(at, starts[position + 1]?.at);
    addDefinition(parseDefinition(own, opening, module, maxNesting, report), report);
  });
  settleRepeats(module, report);
  addNamedArcs(module);
  return module;
}

function findDefinitions(tokens: readonly Token[]): { at: number; opening: Opening }[] {
  const starts = [];
  for (let at = 0; at < tokens.length; ) {
    const opening = openingAt(tokens, at);
    if (opening !== undefined) starts.push({ at, opening });
    at += opening?.length ?? 1;
  }
  return starts;
}

function openingAt(tokens: readonly Token[], at: number): Opening | undefined {
  const name = tokens[at];
  if (name?.kind !== 'word' || CLAUSE_KEYWORDS.has(name.text)) return undefined;
  const previous = tokens[at - 1]?.text ?? '';
  const second = tokens[at + 1]?.text ?? '';
  const third = tokens[at + 2];
  if (OBJECT_MACROS.has(second)) {
    const isImport = name.text === 'IMPORTS' || previous === 'FROM' || /^(,|FROM)$/.test(third?.text ?? '');
    return isImport ? undefined : { macro: second, length: 2 };
  }
  if (second === 'OBJECT' && third?.text === 'IDENTIFIER') {
    const fourth = tokens[at + 3]?.text;
    return fourth === '::=' || fourth === '{' ? { macro: 'OBJECT IDENTIFIER', length: 3 } : undefined;
  }
  if (second === '::=' && (third?.kind === 'word' || third?.text === '[')) {
    return ONE_WORD_CLAUSES.has(previous) ? undefined : { macro: TYPE_ASSIGNMENT, length: 2 };
  }
  // Straight after another definition's OID, a forgotten macro name can be told from what follows it.
  if (previous !== '}' || tokens[at - 2]?.kind !== 'number') return undefined;
  if (second === 'SYNTAX') return { macro: 'OBJECT-TYPE', length: 1 };
  return second === '::=' ? { macro: 'OBJECT IDENTIFIER', length: 1 } : undefined;
}

/** Reads what stands before the first definition. Punctuation is ignored, as it is so often wrong. */
function parseImports(tokens: readonly Token[], module: ParsedModule, report: Report): void {
  const words = tokens.filter((token) => token.kind === 'word');
  const start = words.findIndex((word) => word.text === 'IMPORTS');
  if (start === -1) return;
  let names: Token[] = [];
  words.slice(start).forEach((word, position) => {
    if (words[start + position - 1]?.text === 'FROM') {
      const from = { name: word.text, offset: word.offset };
      for (const { text, offset } of names) {
        if (!module.imports.has(text)) module.imports.set(text, { name: text, offset, from });
      }
      names = [];
    } else if (word.text !== 'FROM' && word.text !== 'IMPORTS') names.push(word);
  });
  const [stray] = names;
  if (stray)
    report(module.source.warning(stray.offset, 'stray-text', `${quote(stray)} has no FROM after it`));
}

function parseDefinition(
  tokens: readonly Token[],
  { macro, length }: Opening,
  module: ParsedModule,
  maxNesting: number,
  report: Report,
): ObjectDefinition {
  const cursor = new Cursor(tokens, module.source, report);
  const { text: name, offset } = cursor.take('word', 'a name');
  const definition: ObjectDefinition = { name, offset, module, macro, clauses: {} };
  cursor.skip(length - 1);
  if (nestingOf(tokens) > maxNesting) {
    definition.error = cursor.error(
      'too-deep',
      `brackets nest deeper than --mibs.max-nesting (${maxNesting})`,
    );
  } else if (macro === TYPE_ASSIGNMENT) parseTypeAssignment(cursor, definition);
  else parseObject(cursor, definition);
  return definition;
}

function addDefinition(definition: ObjectDefinition, report: Report): void {
  const { name, offset, module, macro, error } = definition;
  if (error) report(error.diagnostic);
  const known: Map<string, TypeDefinition> = macro === TYPE_ASSIGNMENT ? module.types : module.objects;
  const earlier = known.get(name);
  if (earlier === undefined || earlier.error) known.set(name, definition);
  else if (macro !== TYPE_ASSIGNMENT) module.repeats.push(definition);
  else
    report(
      module.source.warning(offset, 'duplicate-name', `${name} is defined again; the first one is used`),
    );
}

/** `{ enterprises acme(99) 1 }` defines `acme` on its way. */
function addNamedArcs(module: ParsedModule): void {
  for (const { value } of [...module.objects.values()]) {
    for (const { name, offset, depth } of value?.namedArcs ?? []) {
      if (module.objects.has(name) || module.imports.has(name) || isBuiltIn(name)) continue;
      const own = { parent: value?.parent, arcs: value?.arcs.slice(0, depth) ?? [] };
      module.objects.set(name, { name, offset, module, macro: 'OBJECT IDENTIFIER', clauses: {}, value: own });
    }
  }
}

function nestingOf(tokens: readonly Token[]): number {
  let [depth, deepest] = [0, 0];
  for (const { text } of tokens) {
    if (text === '{' || text === '(') deepest = Math.max(deepest, ++depth);
    else if (text === '}' || text === ')') depth--;
  }
  return deepest;
}
