import type { Diagnostic } from '../model.ts';
import type { Token } from './lexer.ts';
import { MibError, type Report, type SourceText } from './source-text.ts';

/** A place among the tokens of one definition. It cannot pass their end, so a mistake cannot spread. */
export class Cursor {
  readonly #tokens: readonly Token[];
  readonly #source: SourceText;
  readonly #report: Report;
  #at = 0;

  /** The first token is the name that is being defined. */
  constructor(tokens: readonly Token[], source: SourceText, report: Report) {
    this.#tokens = tokens;
    this.#source = source;
    this.#report = report;
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#at + ahead];
  }

  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead)?.text === text;
  }

  skip(count = 1): void {
    this.#at += count;
  }

  accept(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.skip();
    return seen;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  take(kind: Token['kind'], wanted: string): Token {
    const token = this.peek();
    if (token?.kind !== kind) throw this.unexpected(wanted);
    this.skip();
    return token;
  }

  unexpected(wanted: string): MibError {
    const token = this.peek();
    const found = token === undefined ? 'the end of the definition' : quote(token);
    return this.error('syntax-error', `expected ${wanted}, found ${found}`);
  }

  error(code: string, message: string): MibError {
    return new MibError(this.#source.error(this.#offset(), code, `${this.#tokens[0]?.text}: ${message}`));
  }

  /** Says something of the next token, if there is one, and goes on. */
  report(severity: Diagnostic['severity'], code: string, predicate: string): void {
    const token = this.peek();
    if (token !== undefined)
      this.#report(this.#source[severity](token.offset, code, `${quote(token)} ${predicate}`));
  }

  #offset(): number {
    return (this.peek() ?? this.#tokens.at(-1))?.offset ?? 0;
  }
}

export function quote(token: Token): string {
  return token.kind === 'string' ? 'a string' : `"${token.text.slice(0, 64)}"`;
}
