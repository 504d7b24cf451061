/** Reads single words out of MIB text without lexing it, which would be too slow for a whole folder. */

import type { Reference } from './ast.ts';

const [NEWLINE, RETURN, HYPHEN] = [10, 13, 45];
/** Bounds each look backwards, so that a file with one endless line stays cheap. */
const LONGEST_LINE = 500;
const HEADER_REST =
  /DEFINITIONS(?:\s+[A-Z]+\s+TAGS)?(?:\s|--.{0,500}$){0,200}::=(?:\s|--.{0,500}$){0,200}BEGIN/my;

/** Searching for DEFINITIONS from its F is several times quicker, as MIBs have few of them. */
const HEADER_LANDMARK = 'FINITIONS';

const WORD_CODES = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w-]/.test(String.fromCharCode(code))),
);

export function isWordCode(code: number): boolean {
  return code < 128 && WORD_CODES[code] === 1;
}

/** White space, with the no-break spaces and stray marks that web pages and editors leave. */
export function isBlankCode(code: number): boolean {
  return code <= 32 || code > 126;
}

export interface Header extends Reference {
  /** The offset just after BEGIN. */
  readonly body: number;
}

/** Each `NAME DEFINITIONS ::= BEGIN`, whatever text surrounds the modules. */
export function findHeaders(text: string): Header[] {
  const headers: Header[] = [];
  for (let at = text.indexOf(HEADER_LANDMARK, 2); at !== -1; at = text.indexOf(HEADER_LANDMARK, at + 1)) {
    HEADER_REST.lastIndex = at - 2;
    if (!HEADER_REST.test(text) || commentStart(text, at) !== -1) continue;
    let end = codeEndBefore(text, at - 2);
    // ASN.1 lets an OID stand between a module's name and DEFINITIONS.
    const oid =
      text[end - 1] !== '}' ? null : /\{[^{}]*\}$/.exec(text.slice(Math.max(0, end - LONGEST_LINE), end));
    if (oid !== null) end = codeEndBefore(text, end - oid[0].length);
    const offset = wordStart(text, end);
    if (offset < end)
      headers.push({ name: ownCopy(text.slice(offset, end)), offset, body: HEADER_REST.lastIndex });
  }
  return headers;
}

/** Where the last code before `offset` ends, passing over blanks and comments. */
export function codeEndBefore(text: string, offset: number): number {
  let end = offset;
  for (;;) {
    let crossedLine = false;
    for (; end > 0 && isBlankCode(text.charCodeAt(end - 1)); end--) {
      crossedLine ||= isLineEnd(text.charCodeAt(end - 1));
    }
    const comment = crossedLine ? commentStart(text, end) : -1;
    if (comment === -1) return end;
    end = comment;
  }
}

export function wordStart(text: string, end: number): number {
  let start = end;
  while (start > 0 && start > end - LONGEST_LINE && isWordCode(text.charCodeAt(start - 1))) start--;
  return start;
}

/** The offset of the first `--` on the line before `offset`, or -1. */
export function commentStart(text: string, offset: number): number {
  let found = -1;
  for (let at = offset - 1; at > 0 && at > offset - LONGEST_LINE; at--) {
    const code = text.charCodeAt(at);
    if (isLineEnd(code)) break;
    if (code === HYPHEN && text.charCodeAt(at - 1) === HYPHEN) found = at - 1;
  }
  return found;
}

function isLineEnd(code: number): boolean {
  return code === NEWLINE || code === RETURN;
}

/** A slice of a string keeps all of that string alive; a copy does not. */
function ownCopy(text: string): string {
  return Buffer.from(text).toString();
}
