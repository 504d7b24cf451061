/**
 * Finds the running exporter in /proc. It is not always process 1: an init program or a shell may
 * have started it, and a container may share its process ids with a pod or with the host.
 */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { packagePath } from '../common/package.ts';

export interface ExporterProcess {
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

/** The first one in this container, or the first that is `ancestor` or descends from it. */
export function findExporterProcess(ancestor?: string): ExporterProcess | undefined {
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  for (const pid of pids.sort((a, b) => Number(a) - Number(b))) {
    try {
      const args = exporterArgsOf(pid);
      if (args === undefined || (ancestor !== undefined && !descendsFrom(pid, ancestor))) continue;
      const pairs = listOf(pid, 'environ').map((entry) => entry.split(/=(.*)/s, 2));
      return { args, env: Object.fromEntries(pairs) };
    } catch {
      // The process has ended, or is another user's.
    }
  }
  return undefined;
}

function exporterArgsOf(pid: string): string[] | undefined {
  const [program = '', ...words] = listOf(pid, 'cmdline');
  if (!basename(program).startsWith('node') || !isSameFile(`/proc/${pid}/root`, '/')) return undefined;
  const main = packagePath('dist/cli/main.js');
  const at = words.findIndex((word) =>
    isSameFile(isAbsolute(word) ? word : `/proc/${pid}/cwd/${word}`, main),
  );
  return at < 0 ? undefined : words.slice(at + 1);
}

function descendsFrom(pid: string, ancestor: string): boolean {
  if (pid === ancestor) return true;
  const parent = /^PPid:\s+([1-9]\d*)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  return parent !== undefined && descendsFrom(parent, ancestor);
}

function listOf(pid: string, file: 'cmdline' | 'environ'): string[] {
  return readFileSync(`/proc/${pid}/${file}`, 'utf8').split('\0').slice(0, -1);
}

function isSameFile(path: string, other: string): boolean {
  const [a, b] = [path, other].map((each) => statSync(each, { throwIfNoEntry: false }));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}
