import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../src/common/package.ts';
import { text } from '../../src/simulator/values.ts';
import { folderWith, runCli } from '../support/exporter.ts';
import { lab } from '../support/lab.ts';
import { LOADED_BY_SNMP_EXPORTER } from './foreign-files.ts';
import { compile, compileFiles } from './support.ts';

describe("snmp_exporter's files", () => {
  it('load, with a warning for each part that cannot work', () => {
    // One compilation for all, so each file's auths and modules get names of their own.
    const files = LOADED_BY_SNMP_EXPORTER.map(([text], at) => [
      `${at}.yml`,
      text.replace(/\b(public_v2|a|b|m):(?= \{|\n)/g, `$1_${at}:`),
    ]);
    const { errors, warnings } = compileFiles(Object.fromEntries(files), { expandEnvironment: true });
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
      'auths: { a: { version: 3, username: u, security_level: authPriv, password: p, priv_password: q, priv_protocol: none } }',
    );
    assert.match(errors.join(), /priv_protocol: must be one of/);
  });

  it('have the cases that read differently here listed in the manual', () => {
    const cases = readFileSync(packagePath('docs/migrating.md'), 'utf8')
      .match(/^\|[^|]+/gm)
      .join('\n');
    const known = [
      /`scale`.* with `regex_extracts`/,
      /`Integer`/,
      /`Owner ::= DisplayString`/,
      /`--config.file` is absent/,
    ];
    for (const difference of known) assert.match(cases, difference);
  });

  it('may be given with a level in capitals, and beside a file that is absent', async () => {
    const cwd = folderWith({ 'snmp.yml': '{ auths: { a: {} }, modules: { m: { walk: [acme] } } }' });
    const flags = ['--log.level=INFO', '--config.file=snmp.yml', '--config.file=auths.yml'];
    const { status, stderr } = await runCli(['--dry-run', ...flags], { cwd });
    assert.equal(status, 0, stderr);
    assert.match(stderr, /auths.yml: no such file/);
  });
});

describe('the parts of an snmp.yml that cannot work', () => {
  const auths = `auths:
  public_v2: {}
  quoted: { community: "it\\'s \\\\'" }
  unset: { community: '\${MIBMETER_TEST_UNSET}' }
  dollar: { community: $sesame }
  misspelt: { version: 3, username: u, password: p, auth_protocol: SHA265 }
`;
  const typos = `${auths}modules:
  nothing: { walk: [sysNaem] }
  some: { walk: [sysNaem, sysName] }`;
  const generated = `modules:
  generated:
    walk: [1.3.6.1.2.1.1]
    metrics:
      - { name: infinite, oid: 1.3.6.1.2.1.1.5, type: DisplayString, scale: .inf }
      - name: sysName
        oid: 1.3.6.1.2.1.1.5
        type: DisplayString
        regex_extracts: { Start: [{ regex: 'x)|(\\d' }], End: [{ regex: 'l)|(x', value: 7 }], None: [{ regex: 'a)(b' }] }`;
  const second = join(folderWith({ 'snmp.yml': generated }), 'snmp.yml');
  const suite = lab({
    config: typos,
    args: ['--config.expand-environment-variables', `--config.file=${second}`],
  });
  const values = { '1.3.6.1.2.1.1.5.0': text('lab 41') };

  it('are left out, and the rest is served', async () => {
    const { address } = await suite.device(values, { community: "it's \\'" });
    const scrape = (module: string) => suite.exporter.scrape(address, { auth: 'quoted', module });
    assert.equal((await scrape('some')).metrics.value('sysName'), 1);
    const series = (await scrape('generated')).text.match(/^(?!snmp_|#).+/gm);
    assert.deepEqual(series, ['sysNameStart 1', 'sysNameEnd 7']);
  });

  it('refuse a request that needs them, with the cause, and nothing is sent', async () => {
    const device = await suite.device(values, { history: 10 });
    const causes = [
      [{ auth: 'unset' }, /Auth 'unset' cannot be used: .*config.yml:4: .*MIBMETER_TEST_UNSET is not set/],
      [
        { auth: 'dollar' },
        /config.yml:5: auths.dollar.community: is an environment variable that is not set\s*$/,
      ],
      [{ auth: 'misspelt' }, /config.yml:6: auths.misspelt.auth_protocol: must be one of/],
      [{ module: 'nothing' }, /Module 'nothing' cannot be used: .*config.yml:8: .*did you mean "sysName"/],
    ] as const;
    for (const [parameters, cause] of causes) {
      const { status, text } = await suite.exporter.scrape(device.address, parameters);
      assert.equal(status, 400);
      assert.match(text, cause);
    }
    assert.deepEqual(device.requests, []);
  });

  it('fail `mibmeter check` when they look like mistakes', async () => {
    const { status, stderr } = await runCli(['check', '--config.expand-environment-variables'], {
      cwd: folderWith({ 'snmp.yml': typos }),
    });
    assert.equal(status, 1);
    assert.deepEqual(
      stderr.match(/^snmp.yml:\d+/gm),
      [4, 5, 6, 8, 9].map((line) => `snmp.yml:${line}`),
    );
  });

  it('are errors in a config that snmp_exporter would refuse too', () => {
    const errorsOf = (config: string) => compile(config, { expandEnvironment: true }).errors.join('\n');
    assert.match(errorsOf('modules: { m: { walk: [sysNaem] } }'), /"sysName"/);
    assert.match(errorsOf(`${auths}modules: { m: { walk: [sysNaem], lookups: [] } }`), /"sysName"/);
    for (const user of [
      'targets: [{ address: 192.0.2.1, auth: unset }]',
      'discovery: [{ networks: [192.0.2.0/30], auths: [unset] }]',
      'traps: { auths: [unset] }',
    ])
      assert.match(errorsOf(auths + user), /^a.yml:7: .*the auth "unset" cannot be used/);
    assert.match(errorsOf('auths: { a: { allow_targets:192.0.2.0/24 } }'), /needs a colon/);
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
