import assert from 'node:assert/strict';
import { join } from 'node:path';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';

/** Sends the signal at a fixed moment: as the program begins to read its own code. */
const HANG_UP = `
  const fs = require('node:fs');
  const { openSync } = fs;
  fs.openSync = (path, ...rest) => {
    if (String(path).endsWith('main.cjs')) process.kill(process.pid, 'SIGHUP');
    return openSync(path, ...rest);
  };`;

describe('a SIGHUP while the program loads', () => {
  const keep = cleanUpAfterEach();
  const env = { NODE_OPTIONS: `--require=${join(folderWith({ 'hup.cjs': HANG_UP }), 'hup.cjs')}` };

  it('leaves the exporter running', async () => {
    const exporter = await keep(startExporter({ env }));
    assert.equal((await exporter.get('/-/ready')).status, 200);
  });

  it('ends any other command, as the loss of its terminal should', async () => {
    const cwd = folderWith({ 'a.snmprec': '1.3.6.1.2.1.1.5.0|4|a\n' });
    const { status } = await runCli(['simulate', 'a.snmprec', '--listen-address=127.0.0.1:0'], { cwd, env });
    assert.equal(status, 'SIGHUP');
  });
});
