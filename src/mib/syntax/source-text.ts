import type { Diagnostic } from '../model.ts';

/** The text of one file, which turns offsets into lines and columns. */
export class SourceText {
  readonly file: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  error(offset: number, code: string, message: string): Diagnostic {
    return { severity: 'error', code, message, file: this.file, ...this.#positionOf(offset) };
  }

  warning(offset: number, code: string, message: string): Diagnostic {
    return { ...this.error(offset, code, message), severity: 'warning' };
  }

  #positionOf(offset: number): { line: number; column: number } {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)];
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#lineStarts[low] ?? 0) + 1 };
  }
}

export type Report = (diagnostic: Diagnostic) => void;

/** Abandons one definition. It never leaves the compiler. */
export class MibError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

/** What `work` returns, or the MibError that it throws. */
export function attempt<T>(work: () => T): T | MibError {
  try {
    return work();
  } catch (error) {
    if (error instanceof MibError) return error;
    throw error;
  }
}
