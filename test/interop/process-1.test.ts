/** The program as a container's first process, for which Linux takes no default action on a signal. */
import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { CLEAN_ENV, cleanUpAfterEach, folderWith, MAIN } from '../support/exporter.ts';
import { findProgram, startProgram } from '../support/programs.ts';

describe('as process 1', () => {
  const keep = cleanUpAfterEach();

  async function start(...args: string[]) {
    const namespace = ['--map-root-user', '--pid', '--fork', '--kill-child'];
    const command = [...namespace, process.execPath, MAIN, ...args];
    const program = await keep(startProgram(findProgram('unshare', 'util-linux'), command, CLEAN_ENV));
    async function statusAfter(signal: string) {
      process.kill(Number(readFileSync(`/proc/${program.pid}/task/${program.pid}/children`, 'utf8')), signal);
      await assert.rejects(
        program.waitUntil(() => false),
        /ended/,
      );
      return program.exitCode();
    }
    return { ...program, statusAfter };
  }

  for (const [signal, status] of [
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ]) {
    it(`\`scrape\` ends at ${signal}`, async () => {
      const silent = await keep(createSocket('udp4'));
      const asked = once(silent, 'message');
      await once(silent.bind(0, '127.0.0.1'), 'listening');
      const scrape = await start('scrape', `127.0.0.1:${silent.address().port}`);
      await asked;
      assert.equal(await scrape.statusAfter(signal), status);
    });
  }

  it('the exporter still stops in good order', async () => {
    const exporter = await start('--web.listen-address=127.0.0.1:0', `--storage.path=${folderWith()}`);
    await exporter.waitUntil(() => exporter.output().includes('Listening'));
    assert.equal(await exporter.statusAfter('SIGTERM'), 0);
    assert.match(exporter.output(), /Stopping/);
  });
});
