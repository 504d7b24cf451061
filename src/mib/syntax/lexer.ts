import { isBlankCode, isWordCode } from './raw-text.ts';
import { CLAUSE_KEYWORDS } from './smi.ts';
import type { Report, SourceText } from './source-text.ts';

export interface Token {
  readonly kind: 'word' | 'number' | 'string' | 'symbol';
  /** A string's text is in `content`, so that it is never taken for a keyword. */
  readonly text: string;
  readonly content?: string;
  readonly offset: number;
}

const KEYWORD = [...CLAUSE_KEYWORDS].join('|');
const NUMBER = /^-?\d+$/;
const SYMBOL = /:\s?:\s?=|\.\.|'[\da-f ]*'[hb]|./isy;
const MACRO_BODY = /\s*::=\s*BEGIN\b[\s\S]*?(?:^[ \t]*END\b|$(?![\s\S]))/my;

/** What ASN.1 reads as code after a comment's closing `--`, as opposed to more prose or dashes. */
const CODE_AFTER_COMMENT = new RegExp(
  String.raw`^\s*(?:[,;{}]|::=|\(\s*(?:SIZE|-?\d+\s*\.\.)|\d+\s*\}|(?:${KEYWORD}|FROM|INTEGER|OCTET)\s|` +
    String.raw`[\w-]+\s*(?:\(\d+\)\s*(?:[,}]|--|$)|::=|OBJECT-TYPE|OBJECT IDENTIFIER\s*::=))`,
);

/** A quote that is followed by something that may follow a string. */
const CLOSING_QUOTE = String.raw`"(?=(?:\s|--.{0,500}$){0,400}(?:::=|\}|(?:${KEYWORD}|END)(?![\w-])))`;
const SOUND_STRING = new RegExp(`"[^"]*${CLOSING_QUOTE}`, 'my');
const CLAUSE_LINE = String.raw`^[ \t]*(?=::=\s*[{\d]|(?:INDEX|AUGMENTS|DEFVAL)\s*\{|(?:SYNTAX|MAX-ACCESS|ACCESS|STATUS|DESCRIPTION|REFERENCE)\s)`;
const END_OF_BROKEN_STRING = new RegExp(
  `${CLOSING_QUOTE}|${CLAUSE_LINE}|::=\\s*\\{[\\w\\s-]{1,200}\\}`,
  'gm',
);

const PAGE_FOOTER = String.raw`^.{0,120}\[Page \d+ ?\][ \t]*$`;
const PAGE_HEADER = String.raw`^[^"\n]{0,120} {2}[A-Z][a-z]+ (?:\d+, )?(?:19|20)\d\d[ \t]*$`;
const PAGE_BREAK = new RegExp(String.raw`${PAGE_FOOTER}(?:\s*${PAGE_HEADER})?`, 'gm');

/** Blanks the footers and headers of a MIB cut from an RFC, and leaves all else where it was. */
export function blankPageBreaks(text: string): string {
  return text.includes('[Page ') ? text.replace(PAGE_BREAK, (lines) => lines.replace(/./g, ' ')) : text;
}

/** The tokens of one module, from `start` to its END. Comments and macro definitions are left out. */
export function tokenize(source: SourceText, start: number, report: Report): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let at = start;
  while (at < text.length) {
    if (isBlankCode(text.charCodeAt(at))) at++;
    else if (text.startsWith('--', at)) at = endOfComment(text, at);
    else if (text[at] === '"') {
      const { content, end } = readString(source, at, report);
      tokens.push({ kind: 'string', text: '"', content, offset: at });
      at = end;
    } else {
      const token = readToken(text, at);
      if (token.text === 'END') return tokens;
      if (token.text === 'DEFINITIONS') break;
      at += token.text.length;
      const afterMacro = token.text === 'MACRO' ? matchEnd(MACRO_BODY, text, at) : undefined;
      if (afterMacro === undefined) tokens.push(token.text.endsWith('=') ? { ...token, text: '::=' } : token);
      else tokens.pop();
      at = afterMacro ?? at;
    }
  }
  report(source.warning(at, 'missing-end', 'the module has no END; the file may be cut short'));
  return tokens;
}

function readToken(text: string, offset: number): Token {
  let end = offset;
  while (isWordCode(text.charCodeAt(end)) && !text.startsWith('--', end)) end++;
  const word = text.slice(offset, end);
  if (word !== '') return { kind: NUMBER.test(word) ? 'number' : 'word', text: word, offset };
  const symbol = text.slice(offset, matchEnd(SYMBOL, text, offset));
  return { kind: symbol.length > 2 && symbol[0] === "'" ? 'number' : 'symbol', text: symbol, offset };
}

/**
 * ASN.1 ends a comment at the next `--`, but most authors believe that it runs to the end of the line.
 * So it ends early only where it holds some text and code follows it.
 */
function endOfComment(text: string, start: number): number {
  const closed = matchEnd(/--+[ \t]*[^-\s](?:[^-\n]|-(?!-)){0,200}--(?!-)/y, text, start);
  if (
    closed !== undefined &&
    CODE_AFTER_COMMENT.test(text.slice(closed, closed + 100).split('\n', 1)[0] ?? '')
  ) {
    return closed;
  }
  const newline = text.indexOf('\n', start);
  return newline === -1 ? text.length : newline;
}

/** A stray or missing quote would turn the rest of the file inside out, so the end is judged by what follows. */
function readString(source: SourceText, start: number, report: Report): { content: string; end: number } {
  const { text } = source;
  const end = matchEnd(SOUND_STRING, text, start);
  if (end !== undefined) return { content: text.slice(start + 1, end - 1), end };

  END_OF_BROKEN_STRING.lastIndex = start + 1;
  const match = END_OF_BROKEN_STRING.exec(text);
  const stop = match?.index ?? text.length;
  const content = text.slice(start + 1, stop);
  const closed = match?.[0] === '"';
  // Two quotes in a row are ASN.1's way to write one.
  if (closed && !content.replaceAll('""', '').includes('"')) {
    return { content: content.replaceAll('""', '"'), end: stop + 1 };
  }
  const lastQuote = closed ? content.length : content.lastIndexOf('"');
  if (closed || lastQuote === -1) {
    const fault = closed ? 'holds a quote' : 'has no closing quote';
    report(source.warning(start, 'bad-string', `this string ${fault}`));
  }
  if (lastQuote === -1) return { content, end: stop };
  return { content: content.slice(0, lastQuote), end: start + lastQuote + 2 };
}

function matchEnd(sticky: RegExp, text: string, at: number): number | undefined {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : undefined;
}
