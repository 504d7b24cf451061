import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Problems } from '../../src/config/yaml/problems.ts';
import { readYamlFile } from '../../src/config/yaml/yaml-file.ts';
import { folderWith } from '../support/exporter.ts';
import { compile, compileFiles, LIMITS } from './support.ts';

function read(content: string | Buffer, limits = {}) {
  const problems = new Problems();
  const file = join(folderWith({ 'a.yml': content }), 'a.yml');
  const value = readYamlFile(file, { ...LIMITS, ...limits }, problems)?.value;
  return { value, errors: [...problems.errors].join('\n').replaceAll(file, '') };
}

describe('config files as people save them', () => {
  const clean = '# Zürich\nsite:\n  name: Zürich\n  ports: [1, 2]\n';
  const utf16 = Buffer.from(`\uFEFF${clean}`, 'utf16le');
  const alike = {
    'a byte-order mark': `\uFEFF${clean}`,
    'UTF-16': utf16,
    'big-endian UTF-16': Buffer.from(utf16).swap16(),
    'Latin-1': Buffer.from(clean, 'latin1'),
    'CRLF and a Ctrl-Z': `${clean.replaceAll('\n', '\r\n')}\x1a`,
    'tabs after colons and at the ends of lines': clean.replaceAll(': ', ':\t').replaceAll('\n', '\t\n'),
    'JSON that is indented with tabs': JSON.stringify(
      { site: { name: 'Zürich', ports: [1, 2] } },
      null,
      '\t',
    ),
    'document markers': `---\n${clean}---\n`,
    'keys with no value': `${clean}  room:\n  rack: ~\n`,
    'a closing bracket below its key': 'site:\n  name: Zürich\n  ports: [\n    1, 2,\n  ]\n',
    'merge keys': 'site:\n  name: Zürich\n  <<: [{ name: Bern, ports: [1, 2] }, { ports: [3] }]\n',
  };
  for (const [title, content] of Object.entries(alike)) {
    it(`may have ${title}`, () =>
      assert.deepEqual(read(content), {
        value: { site: { name: 'Zürich', ports: ['1', '2'] } },
        errors: '',
      }));
  }

  const laughs = Array.from({ length: 30 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`);
  const refused = {
    'a tab for indentation': ['a:\n\tb: 1', /^:2:1: is indented with a tab/],
    'no-break spaces for indentation': ['a:\n\u00a0\u00a0b: 1', /^:2:1: has a no-break/],
    'a no-break space after a colon': ['a:\u00a01', /^:1:1: has a no-break/],
    'a Markdown fence': ['```yaml\na: 1\n```', /^:1:1: is a Markdown fence/],
    'a key twice': ['a: 1\nb: 2\na: 3', /^:3:1: this key stands twice/],
    'a bare @mib': ['display_hint: @mib', /^:1:15: .*needs single quotes/],
    'a template that was not filled in': ['a: {{ name }}', /^:1:\d: .*needs single quotes/],
    'an alias that holds itself': ['a: &a { b: *a }', /^:1:12: this alias has no anchor before it/],
    'aliases that multiply': [`a0: &a0 x\n${laughs.join('\n')}`, /raise --config.max-file-bytes/],
    'too many bytes': [
      clean,
      /^: is larger than 10 bytes; raise --config.max-file-bytes$/,
      { maxFileBytes: 10 },
    ],
    'too many levels': ['a: [[[1]]]', /^:1:7: .*raise --config.max-nesting$/, { maxNesting: 3 }],
    'too many levels through an alias': ['a: &a [[1]]\nb: [*a]', /^:2:5: .*max-nesting$/, { maxNesting: 3 }],
    'megabytes of open brackets, at the first that is too deep': [
      '['.repeat(8e6),
      /^:1:6\d: .*max-nesting$/,
      { maxFileBytes: 1e7 },
    ],
    'megabytes of nested lists': ['- '.repeat(4e6), /^:1:1\d\d: .*max-nesting$/, { maxFileBytes: 1e7 }],
    'megabytes of closing brackets': [']'.repeat(8e6), /^:1:1: this is out of place/, { maxFileBytes: 1e7 }],
    'megabytes of a flat list, long before its end': [
      `[${'a,'.repeat(4e6)}`,
      /^:1:1\d{5}: has far more short values/,
      { maxFileBytes: 1e7 },
    ],
    'megabytes of blank lines': ['\n'.repeat(8e6), /far more short values or lines/, { maxFileBytes: 1e7 }],
    'megabytes of values with no commas': [
      `[${'"a" '.repeat(2e6)}`,
      /far more short values/,
      { maxFileBytes: 1e7 },
    ],
    'more levels than the stack has': ['['.repeat(20_000) + ']'.repeat(20_000), /nested (too deeply|deeper)/],
  };
  for (const [title, [content, message, limits]] of Object.entries(refused)) {
    it(`are refused, with the cause, for ${title}`, () => {
      const { value, errors } = read(content, limits);
      assert.equal(value, undefined);
      assert.match(errors, message);
    });
  }

  it('are warned of when empty, or when their code page is a guess', () => {
    const { warnings } = compileFiles({
      'a.yml': '',
      'b.yml': Buffer.from('# Zürich\nauths: { a: { community: Zürich } }', 'latin1'),
    });
    assert.match(warnings.join('\n'), /^a.yml: is empty\nb.yml:2: is read as Latin-1.*$/);
  });

  it('may spell versions and protocols as other tools do', () => {
    const { plan } = compile(`auths:
      old: { version: 2c }
      new: { version: v3, username: u, security_level: AUTHPRIV, auth_protocol: sha-256, password: p,
             priv_protocol: aes-128, priv_password: q }`);
    assert.deepEqual(plan.auths.get('old').credentials, { version: 2, community: 'public' });
    const { auth, priv } = plan.auths.get('new').credentials;
    assert.deepEqual([auth.protocol, priv.protocol], ['SHA256', 'AES']);
  });

  it('are laid over the bundled one, whose auths then go', () => {
    const { plan } = compileFiles({
      'a.yml': 'auths: { own: { community: c } }',
      'b.yml': 'modules: { if_mib: { walk: [ifMtu] } }',
      'c.yml': '# Nothing yet\n',
    });
    assert.deepEqual([...plan.auths.keys()], ['own']);
    const { tables, detect } = plan.modules.get('if_mib');
    assert.deepEqual(
      tables.flatMap(({ metrics }) => metrics.map(({ name }) => name)),
      ['ifMtu'],
    );
    assert.ok(detect.has.length > 0 && plan.modules.has('system'));
  });
});
