import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { buildProgram } from '../../src/cli/program.ts';
import { compileFiles } from '../config/support.ts';

const filesOf = (folder: string) => readdirSync(folder).map((name) => `${folder}/${name}`);
const pages = ['README.md', 'CONTRIBUTING.md', ...filesOf('docs'), ...filesOf('docs/contributing')]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
const textOf = (path: string) => pages.find((page) => page.path === path).text;
const commandsOf = (command) => [command, ...command.commands.flatMap(commandsOf)];
const flags = commandsOf(buildProgram()).flatMap(({ options }) => options.map(({ long }) => long));

/** As GitHub makes them from headings. */
function anchorsOf(text: string): string[] {
  return [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe('the manual', () => {
  it('has every flag', () => {
    const missing = flags.filter(
      (flag) => !flag.startsWith('--no-') && !textOf('docs/cli.md').includes(`\`${flag}\``),
    );
    assert.deepEqual(missing, []);
  });

  it('has every bundled module, and their number', () => {
    const modules = Object.keys(parse(readFileSync('modules.yml', 'utf8')).modules);
    const lists = ['modules', 'network', 'legacy-devices'].map((name) => textOf(`docs/${name}.md`)).join();
    assert.deepEqual(
      modules.filter((name) => !lists.includes(`\`${name}\``) && !lists.includes(`## ${name}\n`)),
      [],
    );
    assert.equal(Number(/(\d+) modules/.exec(textOf('docs/modules.md'))[1]), modules.length);
  });

  it('names no flag of ours that does not exist', () => {
    const named = pages.flatMap(
      ({ text }) => text.match(/--(snmp|web|storage|mibs|config|traps|log)\.[a-z0-9.-]*\w/g) ?? [],
    );
    const prometheusFlags = ['--storage.tsdb.path', '--web.enable-otlp-receiver'];
    assert.deepEqual(
      named.filter((flag) => ![...flags, ...prometheusFlags].includes(flag)),
      [],
    );
  });

  it('has no broken link, and no page that the README or CONTRIBUTING.md leaves out', () => {
    for (const { path, text } of pages) {
      for (const [link, file, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
        const target = file === '' ? path : join(dirname(path), file);
        assert.ok(existsSync(target), `${path} ${link}`);
        if (anchor !== '') assert.ok(anchorsOf(textOf(target)).includes(anchor), `${path} ${link}`);
      }
      const index = path.startsWith('docs/contributing/') ? 'CONTRIBUTING.md' : 'README.md';
      assert.ok(path === index || textOf(index).includes(`(${path})`), path);
    }
  });

  // A block whose first line is a comment with a file's name belongs to that other file.
  for (const { path, text } of pages) {
    const blocks = [...text.matchAll(/^```yaml\n(?!#[^\n]*\w\.ya?ml)(.*?)^```/gms)].map(([, block]) => block);
    if (blocks.length === 0) continue;
    it(`has config examples in ${path} that pass \`mibmeter check\``, () => {
      for (const block of blocks) {
        const config = block.replace(/(?<=_file: )[^\s,}]+/g, 'secret').replace(/\$\{\w+\}/g, 'long-enough');
        const { errors, warnings } = compileFiles({ 'a.yml': config, secret: 'long enough' });
        assert.deepEqual([...errors, ...warnings], [], block);
      }
    });
  }
});
