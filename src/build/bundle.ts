import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { packagePath } from '../common/package.ts';

/**
 * Replaces the program's two entry points with a few large files. Node takes about a millisecond to load each
 * module, and a start needs several hundred. Packages stay outside, so that npm can update them.
 */
export async function bundleEntryPoints(): Promise<void> {
  rmSync(packagePath('dist/chunks'), { recursive: true, force: true });
  await build({
    entryPoints: ['src/cli/main.ts', 'src/plan/compiler-process.ts'].map(packagePath),
    outbase: packagePath('src'),
    outdir: packagePath('dist'),
    // One level down, as `packagePath` expects.
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
  });
}
