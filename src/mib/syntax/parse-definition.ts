/** The grammar of one definition. Clauses may come in any order, and those that no metric needs are passed over. */

import type { Access } from '../model.ts';
import type { Clauses, ObjectDefinition, OidValue, TypeDefinition } from './ast.ts';
import type { Cursor } from './cursor.ts';
import { parseArc, parseIndex, parseList, parseName, parseOidValue, parseType } from './parse-values.ts';
import { CLAUSE_KEYWORDS } from './smi.ts';
import { attempt, MibError } from './source-text.ts';

/** These have SYNTAX and ACCESS clauses that speak of other objects. */
const CONFORMANCE_MACROS = new Set(['MODULE-COMPLIANCE', 'AGENT-CAPABILITIES']);
const ACCESSES: readonly Access[] = [
  'not-accessible',
  'accessible-for-notify',
  'read-only',
  'read-write',
  'read-create',
  'write-only',
];

/** Fills in `definition` from what follows its macro's name. */
export function parseObject(cursor: Cursor, definition: ObjectDefinition): void {
  const { macro, clauses } = definition;
  const body = attempt(() => {
    while (cursor.peek() !== undefined && !cursor.sees('::=')) {
      if (CONFORMANCE_MACROS.has(macro) && !cursor.sees('DESCRIPTION')) cursor.skip();
      else parseClause(cursor, clauses);
    }
    if (macro === 'OBJECT-TYPE' && clauses.syntax === undefined) throw cursor.unexpected('a SYNTAX clause');
  });
  while (cursor.peek() !== undefined && !cursor.sees('::=')) cursor.skip();
  const value = attempt(() => {
    cursor.expect('::=');
    definition.value = macro === 'TRAP-TYPE' ? parseTrapNumber(cursor, clauses) : parseOidValue(cursor);
  });
  definition.error = [body, value].find((outcome) => outcome instanceof MibError);
  if (definition.error === undefined) reportLeftovers(cursor);
}

/** Fills in `definition` from what follows its `::=`. */
export function parseTypeAssignment(cursor: Cursor, definition: TypeDefinition): void {
  const { clauses } = definition;
  const outcome = attempt(() => {
    if (!cursor.accept('TEXTUAL-CONVENTION')) clauses.syntax = parseType(cursor);
    else while (cursor.peek() !== undefined) parseClause(cursor, clauses);
    if (clauses.syntax === undefined) throw cursor.unexpected('a SYNTAX clause');
    reportLeftovers(cursor);
  });
  if (outcome instanceof MibError) definition.error = outcome;
}

function parseClause(cursor: Cursor, clauses: Clauses): void {
  const keyword = cursor.peek()?.text ?? '';
  if (!CLAUSE_KEYWORDS.has(keyword)) {
    cursor.report('warning', 'stray-text', 'is out of place and was ignored');
    skipToNextClause(cursor);
    return;
  }
  cursor.skip();
  if (keyword === 'SYNTAX') clauses.syntax = parseType(cursor);
  else if (keyword === 'ACCESS' || keyword === 'MAX-ACCESS') clauses.access = parseAccess(cursor);
  // A MODULE-IDENTITY goes on to describe each revision.
  else if (keyword === 'DESCRIPTION' && clauses.description === undefined)
    clauses.description = parseText(cursor);
  else if (keyword === 'DISPLAY-HINT') clauses.displayHint = parseText(cursor);
  else if (keyword === 'UNITS') clauses.units = parseText(cursor);
  else if (keyword === 'INDEX') clauses.index = parseIndex(cursor);
  else if (keyword === 'AUGMENTS') clauses.augments = parseIndex(cursor)[0];
  else if (keyword === 'ENTERPRISE') clauses.enterprise = parseEnterprise(cursor);
  else if (keyword === 'OBJECTS' || keyword === 'VARIABLES') {
    clauses.objects = parseList(cursor, () => parseName(cursor, 'a name').name);
  } else skipToNextClause(cursor);
}

function skipToNextClause(cursor: Cursor): void {
  const start = cursor.peek();
  for (let token = start; token !== undefined && !CLAUSE_KEYWORDS.has(token.text); token = cursor.peek()) {
    // An object's clauses end at `::=`; in a textual convention it is one more stray token.
    if (token.text === '::=' && token !== start) return;
    cursor.skip();
  }
}

/** What follows a whole definition is harmless, unless it is another one that was not recognised. */
function reportLeftovers(cursor: Cursor): void {
  let ahead = 0;
  while (cursor.peek(ahead) !== undefined && !cursor.sees('::=', ahead)) ahead++;
  if (cursor.sees('::=', ahead)) cursor.report('error', 'syntax-error', 'starts no known kind of definition');
  else cursor.report('warning', 'stray-text', 'is out of place and was ignored');
}

function parseText(cursor: Cursor): string | undefined {
  const content = cursor.peek()?.content;
  if (content !== undefined) cursor.skip();
  return content;
}

function parseAccess(cursor: Cursor): Access | undefined {
  const word = cursor.peek()?.text.toLowerCase().replaceAll('_', '-');
  const access = ACCESSES.find((known) => known === word);
  if (access !== undefined) cursor.skip();
  return access;
}

function parseEnterprise(cursor: Cursor): OidValue {
  return cursor.sees('{') ? parseOidValue(cursor) : { parent: parseName(cursor, 'an enterprise'), arcs: [] };
}

/** RFC 3584 section 3.1: a trap's OID is its enterprise, a zero and its number. */
function parseTrapNumber(cursor: Cursor, { enterprise }: Clauses): OidValue {
  if (enterprise === undefined) throw cursor.error('syntax-error', 'the trap has no ENTERPRISE clause');
  return { parent: enterprise.parent, arcs: [...enterprise.arcs, 0, parseArc(cursor)] };
}
