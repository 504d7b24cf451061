import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Metafile } from 'esbuild';
import { packagePath } from '../common/package.ts';

const ENTRY_POINTS = ['cli/main', 'plan/compiler-process'];

/** The packages that every start loads, which are some 300 modules. The others stay in node_modules. */
const BUNDLED_PACKAGES = [
  '@opentelemetry/api',
  'commander',
  'express',
  'lru-cache',
  'prom-client',
  'yaml',
  'zod',
];

const BANNER = `'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;`;

/**
 * Joins each of the program's two entry points into one file, since Node takes about a millisecond to load a module
 * and a start needs several hundred. They are CommonJS: an `import` of one of Node's own modules reads all its
 * exports, which loads TLS, a WebSocket client and more.
 */
export async function bundleEntryPoints(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  const { metafile, outputFiles } = await build({
    absWorkingDir: packagePath('.'),
    entryPoints: ENTRY_POINTS.map((path) => `src/${path}.ts`),
    // One level down, as `packagePath` expects.
    outdir: 'dist/bundle',
    entryNames: '[name]',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    format: 'cjs',
    define: { 'import.meta.url': 'bundleUrl' },
    supported: { 'dynamic-import': false },
    platform: 'node',
    target: 'node20',
    external: Object.keys(dependencies).filter((name) => !BUNDLED_PACKAGES.includes(name)),
    banner: { js: BANNER },
    // Node keeps the text in memory. Names stay, for stack traces.
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    // For `common/stack-trace.ts`.
    sourcemap: 'external',
    sourcesContent: false,
    metafile: true,
    write: false,
  });
  mkdirSync(packagePath('dist/bundle'), { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, toAscii(text));
  writeFileSync(packagePath('dist/bundle/LICENSES.txt'), licensesOf(metafile));
  for (const path of ENTRY_POINTS) writeLauncher(path);
}

/** The page loads nothing from elsewhere, so its script takes in the packages that it uses. */
export async function bundlePage(): Promise<void> {
  const folder = packagePath('dist/server/page/browser');
  cpSync(packagePath('src/server/page/assets'), folder, { recursive: true });
  const { metafile } = await build({
    absWorkingDir: packagePath('.'),
    entryPoints: ['src/server/page/browser/main.ts'],
    outdir: folder,
    bundle: true,
    format: 'esm',
    target: 'es2023',
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
  });
  writeFileSync(join(folder, 'LICENSES.txt'), licensesOf(metafile));
}

/** Puts the bundle in the place of the entry point. */
function writeLauncher(path: string): void {
  const launcher = packagePath(`dist/${path}.js`);
  writeFileSync(
    launcher,
    `#!/usr/bin/env node
import { runBundle } from '../common/bundle.js';
runBundle(process.getBuiltinModule('node:url').fileURLToPath(new URL('../bundle/${basename(path)}.cjs', import.meta.url)));
`,
  );
  chmodSync(launcher, 0o755);
}

/** esbuild leaves other characters in regular expressions, and a single one doubles the memory of the whole text. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The licenses of the packages whose code has been copied. */
function licensesOf({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const texts = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(packagePath(folder)).find((name) => /^licen[cs]e/i.test(name));
    if (file === undefined) throw new Error(`${folder} is bundled, but has no license file`);
    return `==== ${folder} ====\n\n${readFileSync(join(packagePath(folder), file), 'utf8')}`;
  });
  return texts.join('\n');
}
