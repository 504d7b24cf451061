import assert from 'node:assert/strict';
import { folderWith, runCli } from '../support/exporter.ts';
import { compile, compileFiles } from './support.ts';

function assertLines(lines: readonly string[], patterns: readonly RegExp[]) {
  assert.equal(lines.length, patterns.length, lines.join('\n'));
  for (const [at, pattern] of patterns.entries()) assert.match(lines[at], pattern);
}

describe('a wrong config', () => {
  it('has every fault listed at once, with its file, line and key and the nearest name', async () => {
    const config = `auths:
  core:
    comunity: hidden
  secure: { version: 3, username: u, security_level: authPriv, password: hidden }
  odd: { version: 3, username: u, password: hidden, auth_protocol: SHA265 }
modules:
  ports:
    timeout: soon
    max_repetition: 10
    walk:
      - ifTabel
      - IF-MIB::ifXTable
    lookups:
      - { source_indexes: [ifIndex], lookup: ifNmae }
  more:
    extends: [if_mbi]
    overrides:
      ifType: { type: EnumAsInfos }
targets:
  - { address: 192.0.2.1, auth: coer, modules: [port] }
trap: {}
`;
    const { status, stdout, stderr } = await runCli(['check'], {
      cwd: folderWith({ 'modules.yml': config }),
    });
    assert.deepEqual([status, stdout], [1, '']);
    assertLines(stderr.trim().split('\n'), [
      /^modules.yml:3: auths.core.comunity: unknown key; did you mean "community"\?$/,
      /^modules.yml:4: auths.secure: authPriv needs `priv_password`/,
      /^modules.yml:5: auths.odd.auth_protocol: must be one of MD5, .*did you mean "SHA2\d\d"/,
      /^modules.yml:8: modules.ports.timeout: must be a duration/,
      /^modules.yml:9: modules.ports.max_repetition: .*"max_repetitions"/,
      /^modules.yml:11: modules.ports.walk\[0\]: .*"ifTabel".*"ifTable"/,
      /^modules.yml:14: modules.ports.lookups\[0\].lookup: .*"ifNmae".*"ifName"/,
      /^modules.yml:16: modules.more.extends\[0\]: .*"if_mib"/,
      /^modules.yml:18: modules.more.overrides.ifType.type: .*did you mean "EnumAsInfo"/,
      /^modules.yml:20: targets\[0\].auth: .*"core"/,
      /^modules.yml:20: targets\[0\].modules\[0\]: .*"ports"/,
      /^modules.yml:21: trap: .*"traps"/,
    ]);
    assert.doesNotMatch(stderr, /hidden/);
  });

  it('names the cause of each fault in a module', () => {
    const { errors } = compile(`modules:
  a: { extends: [b] }
  b: { extends: [a] }
  generated: { metrics: [] }
  child: { extends: [generated] }
  scalar: { walk: sysName }
  unknown: { walk: [3.1] }
  regex: { walk: [sysName], overrides: { sysName: { regex_extracts: { A: [{ regex: '(?=a)' }] } } } }
  hint: { walk: [sysName], overrides: { sysName: { display_hint: 0x } } }
  join: { walk: [ifMtu], overrides: { ifMtu: { join: { overflow: ifSpeed } } } }
  table: { walk: [ifMtu], lookups: [{ source_indexes: [ifIndex], lookup: ifXTable }] }
  keys: { metrics: [{ name: a, oid: 1.3.6, type: gauge, scael: 2 }] }
`);
    assertLines(errors, [
      /:2: .* extends this module in turn/,
      /:3: .* extends this module in turn/,
      /:5: .* cannot be extended/,
      /:6: modules.scalar.walk: must be a list/,
      /:7: .* SNMP has no OID 3.1/,
      /:8: .*regex: .* Go's syntax/,
      /:9: .*display_hint: must be @mib or a DISPLAY-HINT/,
      /:10: .* ifMtu is not a counter/,
      /:11: .* ifXTable is a table/,
      /:12: modules.keys.metrics\[0\].scael: unknown key; did you mean "scale"/,
    ]);
  });

  it('is only warned of keys that have no effect', () => {
    const { errors, warnings } = compile(`modules:
  m:
    walk: [ifMtu, ifSpecific]
    lookups: [{ source_indexes: [ifIndx], lookup: ifName }]
    filters: { static: [{ targets: [ifSpeed], indices: [1] }] }
    overrides:
      ifMut: { scale: 2 }
      ifMtu: { regex_extracts: { A: [{ regex: (.*) }] } }
      ifSpecific: { display_hint: '@mib' }
`);
    assert.deepEqual(errors, []);
    assertLines(warnings.sort(), [
      /:4: .* has no effect.*did you mean "ifIndex"/,
      /:5: .* has no effect: the module reads no such column/,
      /:7: .* has no effect.*did you mean "ifMtu"/,
      /:8: .* has no effect on a gauge/,
      /:9: .* has no effect: the MIB gives ifSpecific no DISPLAY-HINT/,
    ]);
  });

  it('points at the anchor of a merged key, and at both files that have one name', () => {
    const { errors } = compileFiles({
      'a.yml': 'x-slow: &slow\n  retries: many\nmodules:\n  m: { <<: *slow, walk: [sysName] }',
      'b.yml': '\nmodules: { m: { walk: [sysName] } }',
    });
    assertLines(errors, [
      /^a.yml:2: modules.m.retries: must be a whole number/,
      /^b.yml:2: .* defined at a.yml:4/,
    ]);
  });

  it('has a misspelt override named beside faults in other overrides and look-ups', () => {
    const { errors, warnings } = compile(`modules:
  m:
    walk: [[ifType], ifMtu, ifSpede]
    lookups: [{ source_indexes: ifIndex }, { source_indexes: [ifIndex], lookup: ifNmae }]
    overrides:
      ifMut: { scale: 2 }
      ifMtu: { scale: twice }`);
    assertLines(errors, [
      /:3: modules.m.walk\[0\]: must be a single value/,
      /:3: modules.m.walk\[2\]: .*"ifSpeed"/,
      /:4: modules.m.lookups\[0\].lookup: is missing/,
      /:4: modules.m.lookups\[0\].source_indexes: must be a list/,
      /:4: modules.m.lookups\[1\].lookup: .*"ifName"/,
      /:7: .*scale: must be a number/,
    ]);
    assertLines(warnings, [/:6: modules.m.overrides.ifMut: .*did you mean "ifMtu"/]);
  });

  it('has the right spelling of MODULE::name suggested', () => {
    const { errors } = compile(
      "modules: { m: { walk: ['IF-MIB:ifTable', IF-MIB.ifTable, 'IF-MIB:ifMtu.1'] } }",
    );
    assertLines(errors, [/mean "IF-MIB::ifTable"/, /mean "IF-MIB::ifTable"/, /mean "IF-MIB::ifMtu"/]);
  });

  it('may be missing, or a folder', () => {
    assertLines(compileFiles({}, { configFiles: [folderWith()] }).errors, [/: is a folder/]);
    assertLines(compileFiles({}, { configFiles: ['no/such.yml'] }).errors, [/^no\/such.yml: no such file$/]);
  });
});
