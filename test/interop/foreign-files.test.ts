import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { LOADED_BY_SNMP_EXPORTER } from '../config/foreign-files.ts';
import { folderWith } from '../support/exporter.ts';
import { currentPeer } from '../support/programs.ts';

describe('the odd files that mibmeter takes because snmp_exporter does', function () {
  this.timeout(300_000);

  it('are loaded by its current release', () => {
    for (const [text] of LOADED_BY_SNMP_EXPORTER) {
      const flags = [
        '--dry-run',
        '--log.level=INFO',
        '--config.expand-environment-variables',
        `--config.file=${join(folderWith({ 'a.yml': text }), 'a.yml')}`,
        '--config.file=absent.yml',
      ];
      const { status, stderr } = spawnSync(currentPeer('prometheus-snmp-exporter'), flags, {
        encoding: 'utf8',
      });
      assert.equal(status, 0, `${text}\n${stderr}`);
    }
  });
});
