import assert from 'node:assert/strict';
import { startAgent } from '../../src/simulator/agent.ts';
import { integer } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, runCli } from '../support/exporter.ts';
import { ACME, mib, object, SAMPLE } from './support.ts';

/** MIBDIRS keeps the machine's own MIBs out. */
const run = (args: string, files = {}) =>
  runCli(args.split(' '), { cwd: folderWith(files), env: { MIBDIRS: 'system' } });
const FILES = { 'mibs/acme.txt': SAMPLE };

describe('mibmeter mib', () => {
  it('shows an object by its name, and by an OID with an instance', async () => {
    const [byName, byOid] = await Promise.all([
      run('mib show fanState --mibs.dir mibs', FILES),
      run(`mib show .${ACME}.2.1.2.7.97 --mibs.dir mibs`, FILES),
    ]);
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
    const [text, json] = await Promise.all([
      run('mib list ACME-MIB', files),
      run('mib list ACME-MIB --json', files),
    ]);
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
    const { status, stdout } = await run('mib lint a.txt', {
      'a.txt': mib(object('speed', 'fans 1'), { imports }),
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
      assert.doesNotMatch(stderr, /\n\s+at /);
    });
  }
});

describe('other copies of a MIB', () => {
  const started = cleanUpAfterEach();
  const copy = mib(
    `memory OBJECT IDENTIFIER ::= { enterprises 2021 4 }
    ${object('memSpare', 'memory 6')}
    ${object('memNovel', 'memory 999')}`,
    { name: 'UCD-SNMP-MIB' },
  );

  async function memoryScraped(args: string, file: string) {
    const values = { '1.3.6.1.4.1.2021.4.6.0': integer(6), '1.3.6.1.4.1.2021.4.999.0': integer(999) };
    const { address } = await started(startAgent({ values }));
    const { stdout } = await run(`scrape ${address} ${args}`, { [file]: copy });
    return stdout.match(/^mem[A-Za-z]+ .*/gm);
  }

  it("in MIBDIRS leave a bundled module as it is, and add to a user's", async () => {
    assert.deepEqual(await memoryScraped('--module ucd', 'system/ucd'), ['memAvailReal 6']);
    assert.deepEqual(await memoryScraped('--walk UCD-SNMP-MIB', 'system/ucd'), [
      'memAvailReal 6',
      'memNovel 999',
    ]);
  });

  it("in --mibs.dir keep a bundled module's names, and give a user's their own", async () => {
    assert.ok((await memoryScraped('--module ucd --mibs.dir mibs', 'mibs/ucd')).includes('memAvailReal 6'));
    assert.deepEqual(await memoryScraped('--walk UCD-SNMP-MIB --mibs.dir mibs', 'mibs/ucd'), [
      'memSpare 6',
      'memNovel 999',
    ]);
  });
});
