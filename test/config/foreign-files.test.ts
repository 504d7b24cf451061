import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../src/common/package.ts';
import { folderWith, runCli } from '../support/exporter.ts';
import { LOADED_BY_SNMP_EXPORTER } from './foreign-files.ts';
import { compile, compileFiles } from './support.ts';

describe("snmp_exporter's files", () => {
  it('load, with a warning for each part that cannot work', () => {
    // One compilation for all, so each file's auths and modules get names of their own.
    const files = LOADED_BY_SNMP_EXPORTER.map(([text], at) => [
      `${at}.yml`,
      text.replace(/\b(public_v2|a|b|m):(?= \{|\n)/g, `$1_${at}:`),
    ]);
    const { errors, warnings } = compileFiles(Object.fromEntries(files));
    assert.deepEqual(errors, []);
    for (const [at, [text, expected = /^$/]] of LOADED_BY_SNMP_EXPORTER.entries())
      assert.match(warnings.filter((line) => line.startsWith(`${at}.yml:`)).join('\n'), expected, text);
  });

  it('keep the meaning of their settings', () => {
    const { plan } = compile(`modules:
  a: { metrics: [], timeout: 2500000000, max_repititions: 7 }
  b: { metrics: [], timeout: .5s }`);
    const [a, b] = ['a', 'b'].map((name) => plan.modules.get(name).walk);
    assert.deepEqual([a.timeoutMillis, a.maxValues, b.timeoutMillis], [2500, 7, 500]);
  });

  it('fetch nothing unknown for a module that has lost its `metrics`', () => {
    const { plan } = compile('modules: { a: { metrics: [] }, b: { walk: [1.3.6.1.4.1.32473] } }');
    assert.equal(plan.modules.get('b').fetches.size, 0);
  });

  it('are refused for a wrong protocol that would be used', () => {
    const { errors } = compile(
      'auths: { a: { version: 3, username: u, password: p, priv_password: q, priv_protocol: none } }',
    );
    assert.match(errors.join(), /priv_protocol: must be one of/);
  });

  it('may be given with a level in capitals, and beside a file that is absent', async () => {
    const cwd = folderWith({ 'snmp.yml': 'modules: { m: { metrics: [] } }' });
    const flags = ['--log.level=INFO', '--config.file=snmp.yml', '--config.file=auths.yml'];
    const { status, stderr } = await runCli(['--dry-run', ...flags], { cwd });
    assert.equal(status, 0, stderr);
    assert.match(stderr, /auths.yml: no such file/);
  });
});

describe('a module that has only settings', () => {
  const generated =
    'modules: { acme: { walk: [1.3.6.1.2.1.1], metrics: [{ name: a, oid: 1.3.6.1.2.1.1.3 }] } }';

  it('adds them to the module of its name in another file, or to the bundled one', () => {
    const { plan } = compileFiles({
      'a.yml':
        'modules: { acme: { detect: { sys_object_id: [1.3.6.1.4.1.32473] } }, if_mib: { retries: 9 } }',
      'b.yml': generated,
    });
    const [acme, ifMib] = ['acme', 'if_mib'].map((name) => plan.modules.get(name));
    assert.deepEqual(acme.detect.sysObjectIds, ['1.3.6.1.4.1.32473']);
    assert.equal(acme.tables[0].metrics[0].name, 'a');
    assert.equal(ifMib.walk.retries, 9);
    assert.ok(ifMib.fetches.has('1.3.6.1.2.1.31.1.1.1.6'));
  });

  it('has its faults shown in its own file', () => {
    const { errors } = compileFiles({
      'a.yml': generated,
      'b.yml': '\nmodules: { acme: { detect: { has: [ifTabel] } } }',
    });
    assert.match(errors.join(), /^b.yml:2: modules.acme.detect.has\[0\]: .*"ifTable"/);
  });
});

describe('the bundled config', () => {
  it('is said to be overwritten when a clone has a modules.yml of its own', async () => {
    const clone = folderWith();
    for (const name of ['dist', 'package.json'])
      cpSync(packagePath(name), join(clone, name), { recursive: true });
    for (const name of ['node_modules', 'mibs']) symlinkSync(packagePath(name), join(clone, name));
    writeFileSync(join(clone, 'modules.yml'), 'modules: { uplinks: { extends: [if_mib] } }');
    const run = promisify(execFile)(process.execPath, ['dist/cli/main.js', 'check'], { cwd: clone });
    await assert.rejects(run, /the bundled config has been overwritten.*git checkout modules.yml/);
    assert.deepEqual(compile('x-nothing: 1\nmodules: {}').warnings, []);
  });
});
