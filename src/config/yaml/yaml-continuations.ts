/**
 * YAML wants the later lines of a quoted or bracketed value to be indented further than its key.
 * snmp_exporter's parser does not, so files in use lack that indentation.
 */

/** A key or list item whose value starts with a quote or a bracket. */
const OPENING = /^( *(?:- +)*(?:[\w-]+: +)?)(?=["'[{])/gm;
/** Quoted text, a bracket, a comment or plain text. */
const PIECE = /"(?:[^"\\]|\\.)*"|'[^']*'|[[\]{}]|#[^\n]*|[^\s[\]{},:]+|[\s,:]+/sy;
/** A value that runs on for longer than this has a quote or a bracket missing. */
const LONGEST_VALUE = 2 ** 16;
const DEEPEST_INDENT = 64;

export function withContinuationsIndented(text: string): string {
  let [result, done] = ['', 0];
  for (const { 1: lead = '', index } of text.matchAll(OPENING)) {
    if (index < done) continue;
    const start = index + lead.length;
    const length = lengthOfValue(text.slice(start, start + LONGEST_VALUE));
    if (length === undefined) break;
    const value = text.slice(start, start + length);
    // A key inside quotes shows that a closing quote is missing, and that the value has swallowed other lines.
    if (/^["']/.test(value) && /\n *(- +)?\w+:\s/.test(value)) break;
    result +=
      text.slice(done, start) +
      value.replaceAll('\n', `\n${' '.repeat(Math.min(lead.length + 1, DEEPEST_INDENT))}`);
    done = start + length;
  }
  return result + text.slice(done);
}

function lengthOfValue(text: string): number | undefined {
  let depth = 0;
  PIECE.lastIndex = 0;
  for (let match = PIECE.exec(text); match !== null; match = PIECE.exec(text)) {
    if (match[0] === '[' || match[0] === '{') depth++;
    if (match[0] === ']' || match[0] === '}') depth--;
    // Two single quotes stand for one.
    if (depth === 0 && text[PIECE.lastIndex] !== "'") return PIECE.lastIndex;
  }
  return undefined;
}
