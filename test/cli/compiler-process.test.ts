import assert from 'node:assert/strict';
import { runCli } from '../support/exporter.ts';

describe('compiling the config', () => {
  it('goes on in the program itself when no child process can start', async () => {
    const env = { NODE_OPTIONS: "--import=data:text/javascript,process.execPath='/absent/node'" };
    const { status, stdout } = await runCli(['check'], { env });
    assert.deepEqual([status, stdout.slice(0, 3)], [0, 'OK:']);
  });
});
