/** Shares out the files that the process may open, so that silent devices and idle callers cannot use them up. */
import { existsSync, readFileSync } from 'node:fs';

const LIMITS = '/proc/self/limits';

export interface FileShares {
  readonly files: number;
  /** The scrape of a silent device holds its caller's connection and two UDP sockets. */
  readonly scrapes: number;
  /** Connections that stay open between requests. As many files again are left for everything else. */
  readonly keptConnections: number;
}

/** Only Linux tells the limit. Node has already raised it as far as it may. */
export function fileShares(): FileShares {
  const limits = existsSync(LIMITS) ? readFileSync(LIMITS, 'utf8') : '';
  const files = Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  return { files, scrapes: Math.floor(files / 4), keptConnections: Math.floor(files / 8) };
}
