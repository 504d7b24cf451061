import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { cleanUpAfterEach } from '../support/exporter.ts';
import { followReadme } from './readme.ts';

const withShell = process.platform === 'win32' ? describe.skip : describe;

withShell("the README's examples", () => {
  const keep = cleanUpAfterEach();

  it('discover a device, and list it for Prometheus', async () => {
    const { device, address, commands, serve } = await followReadme(keep, 'public');
    // The sweep covers only the socket that this test holds.
    const onlyDevice = `--discover ${device.address.replace(':', ' --discovery.port ')}`;
    const line = commands.find((each) => each.includes('--discover '));
    const exporter = await serve(line.replace(/--discover \S+/, onlyDevice));
    const listed = async () =>
      (await (await fetch(`http://${address}/sd`)).json()).flatMap(({ targets }) => targets);
    await exporter.waitUntil(async () => (await listed()).length > 0);
    assert.deepEqual(await listed(), [device.address]);
  });

  it('scrape a device, and serve it at the URL that they name, with no config', async () => {
    const { commands, run, serve } = await followReadme(keep, 'public');
    const scrape = await run(commands.find((line) => line.startsWith('mibmeter scrape')));
    await assert.rejects(
      scrape.waitUntil(() => false),
      /ended:.*^ifInOctets\{/ms,
    );
    assert.equal(scrape.exitCode(), 0);

    const line = commands.find((each) => each.includes('http://'));
    await serve(line);
    assert.match(await (await fetch(/http:\S+/.exec(line)[0])).text(), /^ifInOctets\{/m);
  });

  it('have a scrape job that works with their config, in a file that replaces none of the package', async () => {
    const { files, commands, serve } = await followReadme(keep, 'example');
    const line = commands.find((each) => each.includes('--config.file'));
    const shipped = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).files;
    assert.deepEqual(
      Object.keys(files).filter((name) => shipped.includes(name)),
      [],
    );
    assert.doesNotMatch((await serve(line)).output(), /level=(warn|error)/);

    const [{ metrics_path, params, static_configs, relabel_configs }] = parse(
      files['prometheus.yml'],
    ).scrape_configs;
    const query = new URLSearchParams({ ...params, target: static_configs[0].targets[0] });
    const response = await fetch(`http://${relabel_configs.at(-1).replacement}${metrics_path}?${query}`);
    assert.match(await response.text(), /^dot3StatsFCSErrors\{.*ifName=.*\} 17$/m);
  });
});
