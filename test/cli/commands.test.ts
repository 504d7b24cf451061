import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildProgram } from '../../src/cli/program.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { counter64, hex, integer, ipAddress, oid, text } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, MAIN, runCli, startExporter } from '../support/exporter.ts';
import { errorAt, silence } from '../support/faults.ts';
import { IF, switchValues } from '../support/lab.ts';
import { parseMetrics } from '../support/metrics.ts';
import { startProgram } from '../support/programs.ts';

describe('the command line', () => {
  const keep = cleanUpAfterEach();

  describe('flags', () => {
    it('gives the version of the package', async () => {
      const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
      assert.equal((await runCli(['--version'])).stdout, `mibmeter, version ${version}\n`);
    });

    it("shows the commands and serve's flags under --help", async () => {
      const { status, stdout } = await runCli(['--help']);
      assert.equal(status, 0);
      for (const word of ['scrape', 'simulate', '--storage.path', 'Examples:'])
        assert.ok(stdout.includes(word), word);
    });

    it('has examples in the help of every command', () => {
      for (const command of buildProgram().commands.flatMap((each) => [each, ...each.commands])) {
        let help = '';
        command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
        assert.match(help, /Examples:\n {2}mibmeter /, command.name());
      }
    });

    it('lists every bad value, under the name by which it was given', async () => {
      const env = { MIBMETER_SHARD: '3/3' };
      const { status, stderr } = await runCli(['--snmp.counter32=wide', '--snmp.max-values=0'], { env });
      assert.equal(status, 1);
      assert.deepEqual(stderr.match(/^\S+(?=:)/gm).sort(), [
        '--snmp.counter32',
        '--snmp.max-values',
        'MIBMETER_SHARD',
      ]);
    });

    it('suggests the nearest flag and command', async () => {
      assert.match((await runCli(['--config.fil=x'])).stderr, /--config\.file/);
      assert.match((await runCli(['scarpe'])).stderr, /scrape/);
    });

    it('lets a flag win over its variable, and stand before the command', async () => {
      const cwd = folderWith({ 'a.yml': 'modules: {}', 'b.yml': 'modules: {}' });
      const env = { MIBMETER_CONFIG_FILE: 'a.yml' };
      assert.match((await runCli(['check'], { cwd, env })).stdout, /^OK: a\.yml /);
      assert.match((await runCli(['--config.file', 'b.yml', 'check'], { cwd, env })).stdout, /^OK: b\.yml /);
    });
  });

  describe('scrape', () => {
    it('walks a table with no config, and keeps no state', async () => {
      const { address } = await keep(startAgent({ values: switchValues(), community: '0123' }));
      const cwd = folderWith();
      const args = ['scrape', address, '--walk', 'ifInOctets', '--snmp.community', '0123'];
      const { status, stdout, stderr } = await runCli(args, { cwd });
      assert.deepEqual([status, stderr, readdirSync(cwd)], [0, '', []]);
      assert.deepEqual(parseMetrics(stdout).device, {
        'ifInOctets{ifIndex="1"}': 1000,
        'ifInOctets{ifIndex="2"}': 2000,
      });
    });

    it('exports a Counter64 modulo 2^53 unless told not to', async () => {
      const values = { [`${IF.ifHCInOctets}.1`]: counter64(2n ** 60n + 1024n) };
      const { address } = await keep(startAgent({ values }));
      const read = async (...args) =>
        parseMetrics((await runCli(['scrape', address, ...args])).stdout).value('ifHCInOctets');
      assert.equal(await read(), 1024);
      assert.equal(await read('--no-snmp.wrap-large-counters'), 2 ** 60 + 1024);
    });

    it('fails with the cause, after the debug trace if that is asked for', async () => {
      const { address } = await keep(startAgent({ hooks: [silence()] }));
      const { status, stdout, stderr } = await runCli(['scrape', address, '--timeout=200ms', '--debug']);
      assert.equal(status, 1);
      assert.match(stdout, /^Likely cause: /m);
      assert.match(stderr, /^Cannot scrape 127\.0\.0\.1:\d+: .*community.*\n$/);
    });
  });

  describe('record and simulate', () => {
    const values = {
      '1.0.8802.1.1.2.1.3.3.0': text('lldp'),
      '1.3.6.1.2.1.1.2.0': oid('1.3.6.1.4.1.32473'),
      [`${IF.ifPhysAddress}.2`]: hex('00 00 5e 00 53 0a'),
      [`${IF.ifPhysAddress}.10`]: text('a|b'),
      '1.3.6.1.2.1.4.20.1.1.192.0.2.1': ipAddress('192.0.2.1'),
      [`${IF.ifHCInOctets}.1`]: counter64(2n ** 64n - 1n),
      '1.3.6.1.4.1.32473.1.0': integer(-5),
    };
    const recording = `1.0.8802.1.1.2.1.3.3.0|4|lldp
1.3.6.1.2.1.1.2.0|6|1.3.6.1.4.1.32473
1.3.6.1.2.1.2.2.1.6.2|4x|00005e00530a
1.3.6.1.2.1.2.2.1.6.10|4|a|b
1.3.6.1.2.1.4.20.1.1.192.0.2.1|64|192.0.2.1
1.3.6.1.2.1.31.1.1.1.6.1|70|18446744073709551615
1.3.6.1.4.1.32473.1.0|2|-5
`;

    it('records all that a device serves', async () => {
      const { address } = await keep(startAgent({ values }));
      assert.equal((await runCli(['record', address])).stdout, recording);
    });

    it('keeps the old file when nothing arrives, and what did arrive when the walk fails', async () => {
      const device = await keep(startAgent({ values, hooks: [silence()] }));
      const cwd = folderWith({ out: 'old' });
      const record = (timeout) =>
        runCli(['record', device.address, '--output=out', `--timeout=${timeout}`], { cwd });
      assert.equal((await record('200ms')).status, 1);
      assert.equal(readFileSync(join(cwd, 'out'), 'utf8'), 'old');
      device.hooks = [errorAt('1.3.6.1.4.1.32473.1.0')];
      assert.match((await record('20s')).stderr, /ends early, after 6 values/);
      assert.equal(readFileSync(join(cwd, 'out'), 'utf8'), recording.replace(/.*\n$/, ''));
    });

    it('replays a gzipped recording', async () => {
      const file = join(folderWith({ 'a.snmprec.gz': gzipSync(recording) }), 'a.snmprec.gz');
      const simulator = await keep(
        startProgram(process.execPath, [MAIN, 'simulate', file, '--listen-address=127.0.0.1:0']),
      );
      await simulator.waitUntil(() => simulator.output().includes('udp://'));
      const [address] = /udp:\S+/.exec(simulator.output());
      assert.equal((await runCli(['record', address])).stdout, recording);
    });

    it('names a recording that is missing', async () => {
      const { status, stderr } = await runCli(['simulate', 'absent.snmprec']);
      assert.deepEqual([status, /^.*absent\.snmprec.*\n$/.test(stderr)], [1, true]);
    });
  });

  describe('demo', () => {
    let demo;
    before(async () => {
      demo = await startExporter({ command: 'demo' });
      await demo.waitUntil(() => demo.output().includes('Ctrl-C'));
    });
    after(() => demo?.stop());

    it('prints a URL that serves moving counters, and keeps no state', async () => {
      const [path] = /\/snmp\?\S+/.exec(demo.output());
      const total = async () =>
        (await demo.get(path)).metrics.all('ifInOctets').reduce((sum, { value }) => sum + value, 0);
      const first = await total();
      await demo.waitUntil(async () => (await total()) > first);
      assert.deepEqual(readdirSync(demo.folder), []);
    });

    it('receives a trap as soon as it starts', async () => {
      const traps = async () => (await demo.get('/metrics')).metrics.all('snmp_traps_total');
      await demo.waitUntil(async () => (await traps()).length > 0);
      assert.equal((await traps())[0].labels.trap, 'linkDown');
    });
  });
});
