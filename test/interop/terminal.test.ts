/** Commands on a pseudo-terminal, which util-linux's `script` gives them. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { startAgent } from '../../src/simulator/agent.ts';
import { text } from '../../src/simulator/values.ts';
import { CLEAN_ENV, folderWith, MAIN, runCli } from '../support/exporter.ts';
import { IF, switchValues } from '../support/lab.ts';
import { parseMetrics } from '../support/metrics.ts';
import { findProgram } from '../support/programs.ts';
import { systemValues } from '../targets/network.ts';

/** Clears the screen in two ways, and reverses the rest of the line. */
const HOSTILE = 'a\x1b[2Jb\u009b2Jc\u202ed';
const ESCAPED = String.raw`a\u001b[2Jb\u009b2Jc\u202ed`;

async function onTerminal(args: string): Promise<string> {
  const command = `'${process.execPath}' '${MAIN}' ${args}; true`;
  const options = { cwd: folderWith(), env: { ...process.env, ...CLEAN_ENV } };
  const script = findProgram('script', 'bsdutils');
  const { stdout } = await promisify(execFile)(script, ['-qc', command, '/dev/null'], options);
  // The progress line's own.
  return stdout.replaceAll('\r\x1b[K', '');
}

describe("a device's text on a terminal", () => {
  let agent;
  let sweep: string;
  before(async () => {
    const values = { ...switchValues(), ...systemValues(HOSTILE), [`${IF.ifAlias}.1`]: text(HOSTILE) };
    agent = await startAgent({ values });
    sweep = `discover 127.0.0.1 --port ${agent.address.split(':')[1]}`;
  });
  after(() => agent.close());

  for (const [name, args] of Object.entries({
    scrape: () => `scrape ${agent.address} --module if_mib`,
    discover: () => sweep,
    'discover as JSON': () => `${sweep} --format json`,
    'an error': () => `check '${HOSTILE}'`,
  })) {
    it(`is escaped by ${name}`, async () => {
      const shown = await onTerminal(args());
      assert.ok(shown.includes(ESCAPED), JSON.stringify(shown));
      assert.doesNotMatch(shown, /[^\r\n -~]/);
    });
  }

  it('reaches a program as the device sent it', async () => {
    const metrics = parseMetrics((await runCli(['scrape', agent.address, '--module=if_mib'])).stdout);
    assert.equal(metrics.value('ifInOctets', { ifAlias: HOSTILE }), 1000);
    const [device] = JSON.parse((await runCli([...sweep.split(' '), '--format=json'])).stdout);
    assert.equal(device.sys_name, HOSTILE);
  });
});
