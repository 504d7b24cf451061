/** The commands of the systemd unit, run in the order in which systemd runs them. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/common/package.ts';
import { CLEAN_ENV, cleanUpAfterEach, folderWith, MAIN } from '../support/exporter.ts';
import { startProgram } from '../support/programs.ts';

const UNIT = readFileSync(packagePath('deploy/systemd/mibmeter.service'), 'utf8');

function run(key: string, pid: number): void {
  for (const [, command] of UNIT.matchAll(new RegExp(`^${key}=(.*)`, 'gm'))) {
    const expanded = command.replace(/\$\{?MAINPID\}?/, `${pid}`).replaceAll('$$', '$');
    execFileSync('sh', ['-c', expanded], { timeout: 30_000 });
  }
}

describe('the systemd unit', () => {
  const keep = cleanUpAfterEach();

  it('survives a reload that is asked for as it starts', async () => {
    const args = [MAIN, '--web.listen-address=127.0.0.1:0'];
    const env = { ...CLEAN_ENV, XDG_STATE_HOME: folderWith() };
    const exporter = await keep(startProgram(process.execPath, args, env));
    run('ExecStartPost', exporter.pid);
    run('ExecReload', exporter.pid);
    await exporter.waitUntil(
      () => /Listening/.test(exporter.output()) && /reloaded/i.test(exporter.output()),
    );
  });

  it('is restarted after a SIGHUP from elsewhere, which systemd takes for a clean exit', () => {
    assert.match(UNIT, /^RestartForceExitStatus=SIGHUP$/m);
  });
});
