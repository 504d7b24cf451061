import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { packagePath } from '../common/package.ts';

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

/** Lets the CommonJS packages among them load Node's own modules. */
const REQUIRE = "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);";

/** An `import` of node:http reads all its exports. From Node 22 on, that loads a WebSocket client of 9 MiB. */
const httpWithoutWebSocket: Plugin = {
  name: 'http',
  setup(bundler): void {
    bundler.onResolve({ filter: /^node:http$/ }, () => ({ path: 'http', namespace: 'builtin' }));
    bundler.onLoad({ filter: /^http$/, namespace: 'builtin' }, () => ({
      contents: "module.exports = process.getBuiltinModule('node:http');",
    }));
  },
};

/**
 * Replaces the program's two entry points with a few large files. Node takes about a millisecond to load each
 * module, and a start needs several hundred.
 */
export async function bundleEntryPoints(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  rmSync(packagePath('dist/chunks'), { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: packagePath('.'),
    entryPoints: ['src/cli/main.ts', 'src/plan/compiler-process.ts'],
    outbase: 'src',
    outdir: 'dist',
    // One level down, as `packagePath` expects.
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys(dependencies).filter((name) => !BUNDLED_PACKAGES.includes(name)),
    plugins: [httpWithoutWebSocket],
    banner: { js: REQUIRE },
    metafile: true,
  });
  writeFileSync(packagePath('dist/chunks/LICENSES.txt'), licensesOf(metafile));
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
