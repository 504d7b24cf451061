/** Parses YAML, but stops at once on text that would take the parser minutes and gigabytes. */
import { Composer, CST, type Document, Lexer, LineCounter, Parser } from 'yaml';
import { withContinuationsIndented } from './yaml-continuations.ts';
import { type Fault, tooDeep } from './yaml-faults.ts';

export interface ParsedDocuments {
  readonly documents: readonly Document.Parsed[];
  /** Why the text was not read to its end. */
  readonly stop?: Fault;
  /** What was parsed. It has the lines of the file. */
  readonly text: string;
  readonly lines: LineCounter;
}

/** Besides its collections, the parser's stack holds the document and the scalar that is being read. */
const OTHER_STACK_ENTRIES = 3;
/** Each stray token becomes an Error with a stack trace, and only the first few are shown. */
const MOST_STRAY_TOKENS = 1000;

/**
 * The parser needs about a kilobyte for each entry of a list or map, and a real config has one in 20 bytes or more.
 * Beyond the first few, entries may be no denser than this. Nor may lines, quoted values, brackets, anchors and tags.
 */
const LEAST_BYTES_PER_ENTRY = 8;
const FREE_ENTRIES = 50_000;
const ENTRY_MARKS = new Set([',', '-', '?', ':']);
const TOO_DENSE = 'has far more short values or lines than a config can have';

const UNDER_INDENTED = /^Missing closing ["']quote|must be sufficiently indented/;

export function parseDocuments(text: string, maxNesting: number): ParsedDocuments {
  const parsed = parse(text, maxNesting);
  if (!errorsOf(parsed).some(({ message }) => UNDER_INDENTED.test(message))) return parsed;
  const indented = parse(withContinuationsIndented(text), maxNesting);
  return errorsOf(indented).length === 0 && indented.stop === undefined ? indented : parsed;
}

function errorsOf({ documents }: ParsedDocuments): Error[] {
  return documents.flatMap(({ errors }) => errors);
}

function parse(text: string, maxNesting: number): ParsedDocuments {
  const lines = new LineCounter();
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  let [strays, entries, others] = [0, 0, 0];
  lines.addNewLine(0);
  for (const lexeme of lexemesOf(text)) {
    for (const token of parser.next(lexeme)) {
      tokens.push(token);
      if (token.type === 'error' || token.type === 'document') strays++;
    }
    if (ENTRY_MARKS.has(lexeme)) entries++;
    else if (/^[\r\n"'[{&*!]/.test(lexeme)) others++;
    const isTooDeep = parser.stack.length > maxNesting + OTHER_STACK_ENTRIES;
    if (isTooDeep || Math.max(entries, others) > FREE_ENTRIES + parser.offset / LEAST_BYTES_PER_ENTRY) {
      const message = isTooDeep ? tooDeep(maxNesting) : TOO_DENSE;
      return { text, lines, documents: [], stop: { offset: parser.offset - lexeme.length, message } };
    }
    if (strays > MOST_STRAY_TOKENS) break;
  }
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  return { text, lines, documents: [...composer.compose([...tokens, ...parser.end()])] };
}

/** snmp_exporter's parser takes `\'` between double quotes for a single quote, which YAML does not. */
function* lexemesOf(text: string): Generator<string> {
  let previous = '';
  for (const lexeme of new Lexer().lex(text)) {
    const isQuoted = lexeme[0] === '"' && previous !== CST.SCALAR;
    const read = isQuoted ? lexeme.replace(/\\./gs, (pair) => (pair === "\\'" ? "'" : pair)) : lexeme;
    yield read;
    // What follows keeps its offset.
    if (read !== lexeme) yield ' '.repeat(lexeme.length - read.length);
    previous = lexeme;
  }
}
