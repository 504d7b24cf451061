import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/common/package.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';

/** An environment in which one of Node's own functions throws. */
function breaking(module: string, name: string) {
  const folder = folderWith({
    'fault.cjs': `require('node:${module}').${name} = () => { throw new Error('a planted fault'); };`,
  });
  return { NODE_OPTIONS: `--require ${join(folder, 'fault.cjs')}` };
}

/** The line of the source that a function's frame names. */
function lineOf(name: string, output: string): string {
  const frame = new RegExp(`at (?:async |Object\\.)?${name} \\((src/\\S+\\.ts):(\\d+)\\)`).exec(output);
  assert.ok(frame, output);
  assert.match(output, /a planted fault/);
  return readFileSync(packagePath(frame[1]), 'utf8').split('\n')[Number(frame[2]) - 1];
}

describe('a stack trace names the function, file and line of the source', () => {
  const keep = cleanUpAfterEach();

  it('when the exporter crashes', async () => {
    const env = breaking('perf_hooks', 'PerformanceObserver.prototype.observe');
    const { status, stderr } = await runCli(['--web.listen-address=127.0.0.1:0'], { env });
    assert.equal(status, 1);
    assert.match(lineOf('runExporter', stderr), /await start\(/);
    assert.match(lineOf('runProgram', stderr), /parseAsync\(/);
  });

  it('when the process that compiles the config crashes', async () => {
    const args = ['--web.listen-address=127.0.0.1:0', '--config.file=own.yml'];
    const cwd = folderWith({ 'own.yml': 'modules: { own: { walk: [sysUpTime] } }' });
    const { status, stderr } = await runCli(args, { cwd, env: breaking('v8', 'serialize') });
    assert.equal(status, 1);
    assert.match(lineOf('serializeModule', stderr), /serialize\(/);
  });

  it('when a request fails', async () => {
    const exporter = await keep(startExporter({ env: breaking('zlib', 'gzipSync') }));
    assert.equal((await exporter.get('/sd')).status, 500);
    await exporter.waitUntil(() => exporter.output().includes('A request failed'));
    assert.match(lineOf('pack', exporter.output()), /gzipSync\(/);
  });
});
