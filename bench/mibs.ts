/**
 * What MIBs add to the start: `npx tsx bench/mibs.ts [FOLDER]`, after `npm run build`.
 * The large folder holds 10,000 renamed copies of the MIBs in FOLDER, or of the bundled ones.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../src/common/package.ts';
import { findHeaders } from '../src/mib/syntax/raw-text.ts';

const FILES = 10_000;
const RUNS = Number(process.env.RUNS ?? 3);
const WANTED = `WANTED-MIB DEFINITIONS ::= BEGIN
IMPORTS enterprises, Counter32 FROM SNMPv2-SMI;
wanted OBJECT IDENTIFIER ::= { enterprises 32473 }
wantedCount OBJECT-TYPE SYNTAX Counter32 MAX-ACCESS read-only STATUS current ::= { wanted 1 }
END`;

const QUESTIONS = {
  'every bundled module': 'tree.bundledModuleNames().every((name) => tree.nodesOf(name))',
  'MODULE::name': "tree.find('WANTED-MIB::wantedCount')",
  'a bare name': "tree.find('wantedCount')",
  'a numeric OID': "tree.locate('1.3.6.1.4.1.32473.1.0').syntax && tree.subtree('1.3.6.1.4.1.32473').length",
  'a standard OID': "tree.locate('1.3.6.1.2.1.2.2').kind === 'table' && tree.subtree('1.3.6.1.2.1.2').length",
  'a misspelt name': "!tree.find('wantedCuont') && tree.explainMissing('wantedCuont')",
};

/** Each copy renames its modules and its imports of them alike, so that it is as much work as the original. */
function fill(folder: string, samples: string): number {
  const texts = readdirSync(samples).map((file) => readFileSync(join(samples, file), 'latin1'));
  const modules = new Set(texts.flatMap((text) => findHeaders(text).map(({ name }) => name)));
  let bytes = 0;
  for (let file = 0; file < FILES; file++) {
    const copy = Math.floor(file / texts.length);
    const rename = (word: string) => (modules.has(word) ? `${word}-${copy}` : word);
    const text = texts[file % texts.length].replace(/(?<![\w-])[A-Z][\w-]+/g, rename);
    mkdirSync(join(folder, `${copy}`), { recursive: true });
    writeFileSync(join(folder, `${copy}`, `${file}.txt`), text, 'latin1');
    bytes += text.length;
  }
  return bytes;
}

/** The median of several fresh processes, as a start has no warm code. */
function measure(dir: string, question: string): { ms: number; cpuMs: number; megabytes: number } {
  const script = `
    const { openMibTree } = await import(${JSON.stringify(packagePath('dist/mib/tree.js'))});
    const [start, before] = [performance.now(), process.cpuUsage()];
    const tree = openMibTree({ dirs: [${JSON.stringify(dir)}] });
    if (!(${question})) throw new Error('not found');
    const { user, system } = process.cpuUsage(before);
    console.log(JSON.stringify({ ms: performance.now() - start, cpuMs: (user + system) / 1000, megabytes: process.resourceUsage().maxRSS / 1024 }));`;
  const run = () =>
    JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }));
  return Array.from({ length: RUNS }, run).sort((a, b) => a.ms - b.ms)[RUNS >> 1];
}

const root = mkdtempSync(join(tmpdir(), 'mibmeter-bench-'));
try {
  const alone = join(root, 'wanted.txt');
  writeFileSync(alone, WANTED);
  const bytes = fill(root, process.argv[2] ?? packagePath('mibs'));
  console.log(`${FILES} files, ${Math.round(bytes / 2 ** 20)} MiB`);
  const rows = Object.entries(QUESTIONS).map(([asked, question]) => {
    const [few, many] = [measure(alone, question), measure(root, question)];
    const [ms, added, cpu, peak] = [few.ms, many.ms - few.ms, many.cpuMs - few.cpuMs, many.megabytes].map(
      Math.round,
    );
    return {
      asked,
      'one file, ms': ms,
      'added by the folder, ms': added,
      'added CPU, ms': cpu,
      'peak MiB': peak,
    };
  });
  console.table(rows);
} finally {
  rmSync(root, { recursive: true });
}
