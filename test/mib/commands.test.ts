import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { runProgram } from '../../src/cli/program.ts';
import { compile } from '../config/support.ts';
import { folderWith, runCli } from '../support/exporter.ts';
import { ACME, mib, object, SAMPLE } from './support.ts';

/** Runs a command in this process, which is many times cheaper than starting one. */
async function run(args: string, files = {}) {
  const result = { status: 0, stdout: '', stderr: '' };
  const { env } = process;
  const cwd = process.cwd();
  // MIBDIRS keeps the machine's own MIBs out.
  process.env = { MIBDIRS: 'system' };
  process.chdir(folderWith(files));
  for (const stream of ['stdout', 'stderr'])
    mock.method(process[stream], 'write', (text) => {
      result[stream] += text;
    });
  try {
    await runProgram(args.split(' '));
  } catch (error) {
    // tsx loads a second copy of the class for a dynamic import, so instanceof would miss it.
    if (error.constructor.name !== 'UserError') throw error;
    result.status = 1;
    result.stderr += error.message;
  } finally {
    mock.reset();
    process.chdir(cwd);
    process.env = env;
  }
  return result;
}

const FILES = { 'mibs/acme.txt': SAMPLE };

describe('mibmeter mib', () => {
  it('shows an object by its name, and by an OID with an instance', async () => {
    const byName = await run('mib show fanState --mibs.dir mibs', FILES);
    const byOid = await run(`mib show .${ACME}.2.1.2.7.97 --mibs.dir mibs`, FILES);
    assert.equal(
      byName.stdout,
      `Name         ACME-MIB::fanState
OID          ${ACME}.2.1.2
Kind         column
Syntax       Integer32
Values       absent(-1), on(1), off(2)
Access       read-write
Index        ifIndex, IMPLIED fanName
Description  Its state.
`,
    );
    assert.equal(byOid.stdout, `${byName.stdout}Instance     7.97\n`);
  });

  it('lists a module from MIBDIRS as text and as JSON', async () => {
    const files = { 'system/acme': SAMPLE };
    const text = await run('mib list ACME-MIB', files);
    const json = await run('mib list ACME-MIB --json', files);
    assert.match(text.stdout, /^acmeHeat +1\.3\.6\.1\.4\.1\.32473\.1 +scalar +Temperature$/m);
    const nodes = JSON.parse(json.stdout);
    assert.deepEqual([nodes.length, nodes[0].name, nodes[0].oid], [12, 'acme', ACME]);
  });

  it('passes a sound file, whose imports lie beside it', async () => {
    const fan = mib(object('rpm', 'fanEntry 9'), {
      name: 'FAN-MIB',
      imports: 'enterprises FROM SNMPv2-SMI fanEntry FROM ACME-MIB',
    });
    const { status, stdout } = await run('mib lint mibs/fan.txt', { ...FILES, 'mibs/fan.txt': fan });
    assert.deepEqual([status, stdout], [0, '0 errors, 0 warnings\n']);
  });

  it('names every missing import with its place, used or not', async () => {
    const imports = 'enterprises FROM SNMPv2-SMI\n  fans FROM ACME-SMI\n  Rpm FROM ACME-TC';
    const { status, stdout } = await runCli(['mib', 'lint', 'a.txt'], {
      cwd: folderWith({ 'a.txt': mib(object('speed', 'fans 1'), { imports }) }),
      env: { MIBDIRS: 'system' },
    });
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^a\.txt:3:13: error: .*ACME-SMI.*\[missing-import\]\na\.txt:4:12: error: .*ACME-TC/,
    );
  });

  it('keeps control characters in a MIB off the terminal', async () => {
    const { stdout } = await run('mib show fanState --mibs.dir mibs', {
      'mibs/a': SAMPLE.replace('Its state.', 'Its \x1b[2J\b\b state.'),
    });
    assert.match(stdout, /Its .+ state/);
    assert.ok(!stdout.includes('\x1b') && !stdout.includes('\b'));
  });

  const FAILURES = {
    'mib show fanStat --mibs.dir mibs': /did you mean "fanState"/,
    'mib show 1.3.6.1.4.1.32473.1': /no MIB defines 1\.3\.6\.1\.4\.1\.32473\.1, which is below .*enterprises/,
    'mib list ACME-MIb --mibs.dir mibs': /did you mean "ACME-MIB"/,
    'mib list IF-MIB --mibs.dir gone': /gone does not exist/,
    'mib lint page.html': /page\.html:1:1: error: the file holds no MIB module/,
    'mib lint mibs/acme.txt --mibs.max-file-bytes 100': /acme\.txt.*over --mibs\.max-file-bytes/,
  };
  for (const [args, message] of Object.entries(FAILURES)) {
    it(`fails with the cause on ${args}`, async () => {
      const { status, stdout, stderr } = await run(args, { ...FILES, 'page.html': '<html></html>' });
      assert.equal(status, 1);
      assert.match(stdout + stderr, message);
    });
  }
});

describe('other copies of a MIB', () => {
  const copy = mib(
    `memory OBJECT IDENTIFIER ::= { enterprises 2021 4 }
    ${object('memSpare', 'memory 6')}
    ${object('memNovel', 'memory 999')}`,
    { name: 'UCD-SNMP-MIB' },
  );

  /** The names under which the bundled module and a user's export the two objects. */
  function namesWith(mibs: object) {
    const { plan } = compile('modules: { own: { walk: [UCD-SNMP-MIB] } }', { mibs });
    const namesIn = (module: string) =>
      plan.modules
        .get(module)
        .tables.flatMap(({ metrics }) => metrics)
        .filter(({ oid }) => /\.2021\.4\.(6|999)$/.test(oid))
        .map(({ name }) => name);
    return { bundled: namesIn('ucd'), own: namesIn('own') };
  }

  it("in MIBDIRS leave a bundled module as it is, and add to a user's", () => {
    assert.deepEqual(namesWith({ dirs: [], systemDirs: [folderWith({ copy })] }), {
      bundled: ['memAvailReal'],
      own: ['memAvailReal', 'memNovel'],
    });
  });

  it("in --mibs.dir keep a bundled module's names, and give a user's their own", () => {
    const { bundled, own } = namesWith({ dirs: [folderWith({ copy })] });
    assert.deepEqual([bundled[0], own], ['memAvailReal', ['memSpare', 'memNovel']]);
  });

  it('in --mibs.dir add their objects to a branch that a bundled module walks, as no other MIB does', () => {
    const addsTo = (name: string) => {
      const text = mib(object('ifNovel', '1 3 6 1 2 1 2 99'), { name });
      const { plan } = compile('auths: {}', { mibs: { dirs: [folderWith({ text })] } });
      const metrics = plan.modules.get('if_mib').tables.flatMap((table) => table.metrics);
      return metrics.some((metric) => metric.name === 'ifNovel');
    };
    assert.deepEqual([addsTo('IF-MIB'), addsTo('ACME-MIB')], [true, false]);
  });
});
