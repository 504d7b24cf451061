import assert from 'node:assert/strict';
import { join } from 'node:path';
import { openMibTree } from '../../../src/mib/tree.ts';
import { articleOf } from '../../../src/server/page/mibs/article.ts';
import { folderWith, runCli } from '../../support/exporter.ts';

describe('ready modules', () => {
  const tree = openMibTree({ dirs: [] });

  it('pass `mibmeter check` for every bundled table, appended to a config', async () => {
    const tables = tree
      .bundledModuleNames()
      .flatMap((module) => tree.nodesOf(module).filter(({ kind }) => kind === 'table'));
    const yamls = tables.flatMap(({ module, name }) => articleOf(tree, `${module}::${name}`, []).yaml ?? []);
    assert.ok(yamls.length > 150);
    const modules = yamls.map((yaml, at) => yaml.replace('modules:\n  ', `$&m${at}_`));
    const own =
      'modules:\n  own: { walk: [sysName] }\ntargets:\n  - { address: 127.0.0.1, modules: [own, m0_x] }\n';
    const first = /m0_\w+/.exec(modules[0])[0];
    const folder = folderWith({ 'all.yml': own.replace('m0_x', first) + modules.join('') });
    const { status, stderr } = await runCli(['check', `--config.file=${join(folder, 'all.yml')}`]);
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /has no effect|no MIB defines/);
  });

  it('are refused, with the line, when one is appended twice', async () => {
    const cwd = folderWith({ 'modules.yml': 'modules:\n  a: { walk: [sysName] }\n'.repeat(2) });
    assert.match((await runCli(['check'], { cwd })).stderr, /modules.yml:4:3: this key stands twice/);
  });

  it("label an interface's rows with its name", () => {
    assert.match(
      articleOf(tree, 'ifHCInOctets', []).yaml,
      /source_indexes: \[ifIndex\]\n +lookup: IF-MIB::ifName/,
    );
  });

  it('are not offered for what cannot be read', () => {
    assert.deepEqual(
      [articleOf(tree, 'linkDown', []).title, articleOf(tree, 'linkDown', []).yaml],
      ['linkDown', undefined],
    );
  });
});
