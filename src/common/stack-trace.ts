/** Node's own support for source maps would load the whole map at each start. Here that waits for a fault. */
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';

/** The bundle that the build has put this module in. */
const BUNDLE = fileURLToPath(import.meta.url);

let map: SourceMap | undefined;

/** The error's stack, with the files and lines of the source in place of the bundle's. */
export function stackOf(error: unknown): string {
  const stack = (error instanceof Error && error.stack) || String(error);
  try {
    return stack.replace(/(?<=\(|at (?:async )?)(?:\/|\w:).*:(\d+):(\d+)/g, (place, line, column) => {
      if (!place.startsWith(BUNDLE)) return place;
      map ??= new SourceMap(JSON.parse(readFileSync(`${BUNDLE}.map`, 'utf8')));
      const origin = map.findOrigin(Number(line), Number(column));
      return 'fileName' in origin
        ? `${origin.fileName.replace(/^(\.\.\/)+/, '')}:${origin.lineNumber}`
        : place;
    });
  } catch {
    // The fault may be that no file can be opened.
    return stack;
  }
}

/** Node would print a line of the minified bundle, and its places. */
export function showSourceOnCrash(): void {
  process.on('uncaughtException', (error) => {
    if (error instanceof Error) error.stack = stackOf(error);
    console.error(error);
    process.exit(1);
  });
}
