/** Output for a person at a terminal. */
import { escapeControls } from '../common/log.ts';

const BAR_WIDTH = 24;
const REDRAW_MILLIS = 100;

/**
 * How a command prints whatever may hold text from a device or a file. Only tabs and line ends pass as they are.
 * The escapes are JSON's own, so JSON keeps its meaning.
 */
export function print(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(text.replace(/[^\t\r\n]+|\r(?!\n)/g, escapeControls));
}

/** Aligns the columns. Text from a device cannot start a new line or steer the terminal. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map((cell) => escapeControls(cell) || '-'));
  const widths = (cells[0] ?? []).map((_, at) =>
    cells.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0),
  );
  const lines = cells.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '));
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}

/** One line on standard error that is written over and over. It shows only on a terminal. */
export class ProgressLine {
  readonly #stream = process.stderr;
  #drawnAt = -Infinity;

  show(text: string): void {
    if (!this.#stream.isTTY || performance.now() - this.#drawnAt < REDRAW_MILLIS) return;
    this.#drawnAt = performance.now();
    this.#stream.write(`\r\x1b[K${escapeControls(text).slice(0, (this.#stream.columns || 80) - 1)}`);
  }

  showBar(done: number, total: number, text: string): void {
    const filled = Math.floor((BAR_WIDTH * done) / total);
    this.show(`[${'#'.repeat(filled).padEnd(BAR_WIDTH, '.')}] ${done}/${total} ${text}`);
  }

  clear(): void {
    if (this.#stream.isTTY) this.#stream.write('\r\x1b[K');
  }
}
