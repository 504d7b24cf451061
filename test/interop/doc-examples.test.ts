/** What the docs say to put in prometheus.yml, given to Prometheus 2 and 3. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { followReadme } from '../docs/readme.ts';
import { cleanUpAfterEach, folderWith } from '../support/exporter.ts';
import { PROMETHEUS_VERSIONS, promtoolPath, startPrometheus } from '../support/prometheus.ts';

const read = (path) => readFileSync(packagePath(path), 'utf8');
const pages = ['README.md', ...readdirSync(packagePath('docs')).map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith('.md'),
);

/** An example is for both versions, unless its first line names one, as in `# prometheus.yml, for Prometheus 3.5`. */
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n# prometheus\.yml([^\n]*)\n(.*?)^```/gms)].map(([, note, block]) => ({
    page,
    since: Number(/Prometheus (\d)/.exec(note)?.[1] ?? 2),
    config: note.includes('inside a scrape job')
      ? { scrape_configs: [{ job_name: 'snmp', ...parse(block) }] }
      : parse(block),
  })),
);
const files = ['deploy/prometheus/prometheus.yml', 'deploy/compose/prometheus.yml'].map((page) => ({
  page,
  since: 2,
  config: parse(read(page)),
}));

for (const version of PROMETHEUS_VERSIONS) {
  describe(`Prometheus ${version} and the docs`, () => {
    const keep = cleanUpAfterEach();

    for (const { page, config } of [...examples, ...files].filter(({ since }) => since <= version)) {
      it(`loads the ${Object.keys(config).join(' and ')} of ${page}`, () => {
        const cwd = folderWith({ 'prometheus.yml': JSON.stringify(config) });
        const args = ['check', 'config', '--syntax-only', 'prometheus.yml'];
        const { status, stderr } = spawnSync(promtoolPath(version), args, { cwd, encoding: 'utf8' });
        assert.equal(status, 0, stderr);
      });
    }

    it("stores a device's series after the README's steps", async () => {
      const { files, commands, serve } = await followReadme(keep, 'example');
      await serve(commands.find((line) => line.includes('--config.file')));
      const prometheus = await keep(startPrometheus(parse(files['prometheus.yml']), version));
      await prometheus.waitUntil(
        async () => (await prometheus.query('dot3StatsFCSErrors{ifName!=""} == 17')).length === 1,
      );
    });
  });
}
