import assert from 'node:assert/strict';
import { defaultsOf } from '../../src/cli/flags/flag.ts';
import { SERVE_FLAGS } from '../../src/cli/flags/flags.ts';
import { serveSourcesOf } from '../../src/cli/flags/settings.ts';
import { compilePlan } from '../../src/plan/compile.ts';
import { readDefaultPlan } from '../../src/plan/precompiled.ts';
import { folderWith } from '../support/exporter.ts';

const sourcesWith = (settings = {}) => serveSourcesOf({ ...defaultsOf(SERVE_FLAGS), ...settings });

describe("the build's plan for a start with no config", () => {
  it('is the one that such a start would compile', () => {
    const plan = readDefaultPlan(sourcesWith());
    assert.ok(plan.modules.has('if_mib'));
    assert.deepEqual(plan, structuredClone(compilePlan(sourcesWith()).plan));
  });

  const additions = {
    configFiles: ['own.yml'],
    mibDirs: ['mibs'],
    profileDirs: ['profiles'],
    target: '192.0.2.1',
    discover: [['192.0.2.0/24']],
  };
  for (const [setting, value] of Object.entries(additions)) {
    it(`is not used with ${setting}`, () => {
      assert.equal(readDefaultPlan(sourcesWith({ [setting]: value })), undefined);
    });
  }

  it('is not used when the current folder has a config', () => {
    const before = process.cwd();
    process.chdir(folderWith({ 'snmp.yml': 'modules: {}' }));
    try {
      assert.equal(readDefaultPlan(sourcesWith()), undefined);
    } finally {
      process.chdir(before);
    }
  });
});
