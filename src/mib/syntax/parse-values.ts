/** The grammar of types, OID values and lists. */

import type { BaseType } from '../model.ts';
import type { IndexReference, OidValue, Reference, TypeExpression } from './ast.ts';
import type { Cursor } from './cursor.ts';
import type { Token } from './lexer.ts';
import { APPLICATION_TAGS, CLAUSE_KEYWORDS, MAX_ARCS, ROOT_ARCS } from './smi.ts';

const LARGEST_ARC = 2 ** 32 - 1;
const SECOND_WORDS = new Map([
  ['OCTET', 'STRING'],
  ['BIT', 'STRING'],
  ['OBJECT', 'IDENTIFIER'],
  ['SEQUENCE', 'OF'],
]);

export function parseType(cursor: Cursor): TypeExpression {
  const tagged = parseTag(cursor);
  const { name, offset } = parseTypeName(cursor);
  if (name === 'SEQUENCE OF') cursor.take('word', 'the type of a row');
  // A row's members repeat what its columns say, and are often wrong.
  if (name === 'SEQUENCE' || name === 'CHOICE') {
    while (cursor.peek() !== undefined && !cursor.accept('}')) cursor.skip();
    return { name, offset };
  }
  const enums = cursor.sees('{') ? parseNamedNumbers(cursor) : undefined;
  const constraint = cursor.sees('(') || cursor.sees('SIZE') ? parseConstraint(cursor) : undefined;
  return { name, offset, tagged, enums, ...constraint };
}

function parseTag(cursor: Cursor): BaseType | undefined {
  if (!cursor.accept('[')) return undefined;
  const isApplication = cursor.accept('APPLICATION');
  cursor.accept('UNIVERSAL');
  const tag = numberOf(cursor.take('number', 'a tag'));
  cursor.expect(']');
  cursor.accept('IMPLICIT');
  return isApplication ? APPLICATION_TAGS.get(tag) : undefined;
}

function parseTypeName(cursor: Cursor): Reference {
  const first = cursor.peek()?.text.toUpperCase() ?? '';
  const second = SECOND_WORDS.get(first);
  if (second === undefined || cursor.peek(1)?.text.toUpperCase() !== second)
    return parseName(cursor, 'a type');
  const { offset } = cursor.take('word', 'a type');
  cursor.skip();
  return { name: `${first} ${second}`, offset };
}

/** A name, or `MODULE.name`, whose module IMPORTS gives as well. */
export function parseName(cursor: Cursor, wanted: string): Reference {
  if (cursor.sees('.', 1) && cursor.peek(2)?.kind === 'word') cursor.skip(2);
  if (CLAUSE_KEYWORDS.has(cursor.peek()?.text ?? '')) throw cursor.unexpected(wanted);
  const { text, offset } = cursor.take('word', wanted);
  return { name: text, offset };
}

function parseNamedNumbers(cursor: Cursor): Map<number, string> {
  const entries = parseList(cursor, (): [number, string] => {
    const label = parseLabel(cursor);
    cursor.expect('(');
    const value = numberOf(cursor.take('number', 'a number'));
    cursor.expect(')');
    return [value, label];
  });
  const enums = new Map<number, string>();
  for (const [value, label] of entries) if (!enums.has(value)) enums.set(value, label);
  return enums;
}

/** Vendors write labels such as `802.11a`, `n/a` and `half duplex`, which are several tokens. */
function parseLabel(cursor: Cursor): string {
  let label = '';
  let end = Number.POSITIVE_INFINITY;
  for (let token = cursor.peek(); token !== undefined && isLabelPart(token); token = cursor.peek()) {
    label += token.offset > end ? ` ${token.text}` : token.text;
    end = token.offset + token.text.length;
    cursor.skip();
  }
  if (label === '') throw cursor.unexpected('a name');
  return label;
}

function isLabelPart(token: Token): boolean {
  return token.kind === 'symbol' ? './+&'.includes(token.text) : token.kind !== 'string';
}

/** Gives the outer bounds of a SIZE, or of a range of values. */
function parseConstraint(cursor: Cursor): Pick<TypeExpression, 'size' | 'range'> {
  const isSize = cursor.accept('SIZE') || cursor.sees('SIZE', 1);
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  let depth = 0;
  do {
    const token = cursor.peek();
    if (token === undefined || CLAUSE_KEYWORDS.has(token.text)) throw cursor.unexpected('")"');
    if (token.text === '(') depth++;
    if (token.text === ')') depth--;
    if (token.text === 'MIN') least = isSize ? 0 : Number.NEGATIVE_INFINITY;
    if (token.text === 'MAX') most = Number.POSITIVE_INFINITY;
    if (token.kind === 'number')
      [least, most] = [Math.min(least, numberOf(token)), Math.max(most, numberOf(token))];
    cursor.skip();
  } while (depth > 0);
  return least <= most ? { [isSize ? 'size' : 'range']: [least, most] } : {};
}

export function parseIndex(cursor: Cursor): IndexReference[] {
  let count = 0;
  return parseList(cursor, () => {
    if (++count > MAX_ARCS) throw cursor.error('bad-index', `the INDEX has more than ${MAX_ARCS} parts`);
    return { implied: cursor.accept('IMPLIED'), ...parseType(cursor) };
  });
}

/** Items in braces. Commas are taken as they come: doubled, trailing or missing. */
export function parseList<T>(cursor: Cursor, parseItem: () => T): T[] {
  const items: T[] = [];
  cursor.expect('{');
  while (!cursor.accept('}')) {
    if (!cursor.accept(',')) items.push(parseItem());
  }
  return items;
}

/** `{ parent 1 2 }`, `{ iso org(3) 6 }` or `{ 1 3 6 }`. */
export function parseOidValue(cursor: Cursor): OidValue {
  cursor.expect('{');
  const first =
    cursor.peek()?.kind === 'word' && !cursor.sees('(', 1) ? parseName(cursor, 'a name') : undefined;
  const root = first && ROOT_ARCS.get(first.name);
  const parent = root === undefined ? first : undefined;
  const arcs = root === undefined ? [] : [root];
  const named = [];
  for (let token = cursor.peek(); token?.text !== '}'; token = cursor.peek()) {
    if (cursor.accept(',') || cursor.accept('.')) continue;
    const depth = arcs.push(parseComponent(cursor));
    if (depth > MAX_ARCS) throw cursor.error('bad-oid', `the OID has more than ${MAX_ARCS} arcs`);
    if (token?.kind === 'word') named.push({ name: token.text, offset: token.offset, depth });
  }
  if (parent === undefined && (arcs[0] ?? 3) > 2) throw cursor.error('bad-oid', 'the OID has no parent');
  cursor.skip();
  return { parent, arcs, namedArcs: named.filter(({ depth }) => depth < arcs.length) };
}

function parseComponent(cursor: Cursor): number {
  if (!cursor.sees('(', 1)) return parseArc(cursor);
  cursor.skip(2);
  const arc = parseArc(cursor);
  cursor.expect(')');
  return arc;
}

export function parseArc(cursor: Cursor): number {
  const token = cursor.peek();
  if (token?.kind !== 'number') throw cursor.unexpected('a number');
  const arc = numberOf(token);
  if (!(arc >= 0 && arc <= LARGEST_ARC))
    throw cursor.error('bad-oid', `an arc must be from 0 to ${LARGEST_ARC}`);
  cursor.skip();
  return arc;
}

function numberOf({ text }: Token): number {
  if (text[0] !== "'") return Number(text);
  return Number.parseInt(`0${text.slice(1, -2).replaceAll(' ', '')}`, /h$/i.test(text) ? 16 : 2);
}
