import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startAgent } from '../../src/simulator/agent.ts';
import { text } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, startExporter } from '../support/exporter.ts';
import { compile, compileFiles } from './support.ts';

describe('secrets in a config', () => {
  const keep = cleanUpAfterEach();

  it('reach the device as written, from a file or from a variable, and are not shown', async () => {
    const asWritten = ['0123', '1e5', 'no', 'null', '0x1F', '1.50'];
    const config = `auths:
${asWritten.map((community, at) => `  plain${at}: { community: ${community} }`).join('\n')}
  file: { community_file: secret.txt }
  variable: { community: 'a-\${WORD}-$$' }
  v3: { version: 3, username: $WHO, password: $WORD, priv_password: 00000001 }`;
    const folder = folderWith({ 'secret.txt': '\uFEFFfrom a file\r\n' });
    const env = { WHO: 'monitor', WORD: 'sesame$WHO' };
    const exporter = await keep(
      startExporter({ config, folder, env, args: ['--config.expand-environment-variables'] }),
    );
    const assertAnswered = async (auth: string, options: object) => {
      const agent = await keep(startAgent({ values: { '1.3.6.1.2.1.1.5.0': text('lab') }, ...options }));
      const { metrics } = await exporter.scrape(agent.address, { auth, module: 'system' });
      assert.equal(metrics.value('sysName'), 1);
    };
    for (const [at, community] of asWritten.entries()) await assertAnswered(`plain${at}`, { community });
    await assertAnswered('file', { community: 'from a file' });
    await assertAnswered('variable', { community: 'a-sesame$WHO-$' });
    const [auth, priv] = [
      { protocol: 'MD5', password: 'sesame$WHO' },
      { protocol: 'DES', password: '00000001' },
    ];
    await assertAnswered('v3', { users: [{ username: 'monitor', auth, priv }] });

    writeFileSync(join(folder, 'secret.txt'), 'from a new file');
    await exporter.reload();
    await assertAnswered('file', { community: 'from a new file' });

    const shown = (await exporter.get('/config')).text;
    assert.equal(shown.match(/<secret>/g).length, asWritten.length + 3);
    assert.doesNotMatch(
      shown + exporter.output().replace(/time=\S+|:\d+/g, ''),
      /0123|1e5|0x1F|from a|sesame|00000001/,
    );
  });

  it('are never repeated in an error, and never cut short in silence', () => {
    const values = [
      ...[...'@`%!*&#|>[]{},'].map((first) => `${first}sesame`),
      ...['!!sesame', '"se\\qsesame"', "'se'sesame", '"sesame', 'se: sesame', '- sesame', '[sesame]'],
      ...['"se"#sesame', "'se'#sesame"],
    ];
    const lines = [
      ...values.map((value) => `auths:\n  a:\n    password: ${value}\n`),
      'auths:\n  a:\n    community: #sesame\n    version: 1\n',
      'auths:\n  a:\n    community:\n      ]sesame\n',
      'auths:\n  a:\n    version: 2\n    community:sesame\n',
      'auths: { a: { community:sesame } }',
      'auths: { a: { community: se,sesame } }',
      'auths: { a: { community sesame: } }',
    ];
    const { errors, warnings } = compileFiles(
      Object.fromEntries(lines.map((line, at) => [`${at}.yml`, line.replace('a:', `a${at}:`)])),
    );
    const messages = [...errors, ...warnings];
    for (const [at, line] of lines.entries())
      assert.ok(
        messages.some((message) => message.startsWith(`${at}.yml:`)),
        line,
      );
    assert.doesNotMatch(messages.join('\n'), /sesame/);
  });

  it('may be left empty by a template', () => {
    const { plan, warnings } = compile(`auths:
  a:
    community: c
    password: # none
    auth_protocol: ''
  b: { version: 3, username: u, password: p, priv_password: , community: }`);
    assert.equal(plan.auths.get('a').credentials.community, 'c');
    assert.deepEqual(warnings, ['a.yml:6: auths.b.priv_password: is empty']);
  });

  it('name the variable or file that is missing', () => {
    const { errors, warnings } = compile(
      `auths:
  a: { community: '\${MIBMETER_TEST_UNSET}' }
  b: { community: se$sesame }
  c: { community_file: absent }
  d: { username: u }`,
      { expandEnvironment: true, strict: true },
    );
    assert.deepEqual(errors, [
      'a.yml:2: auths.a.community: the environment variable MIBMETER_TEST_UNSET is not set; write $$ for a plain $',
      'a.yml:4: auths.c.community_file: cannot read absent (ENOENT)',
    ]);
    assert.deepEqual(warnings, [
      'a.yml:3: auths.b.community: a variable in it is not set, and stays as written; write $$ for a plain $',
      'a.yml:5: auths.d: has a username but not `version: 3`, so it uses the community "public"',
    ]);
  });

  it('are warned of when they look like a variable without the flag, or have curly quotes', () => {
    const { plan, warnings } = compile("auths: { a: { community: '${HOME}' }, b: { community: “sesame” } }");
    assert.equal(plan.auths.get('a').credentials.community, '${HOME}');
    assert.match(warnings[0], /add --config.expand-environment-variables/);
    assert.match(warnings[1], /has curly quotes/);
  });

  it('let a trap come at each level from that of its auth up', () => {
    const { plan } = compile(`
auths: { a: { version: 3, username: u, security_level: authNoPriv, password: p, priv_password: q } }
traps: { auths: [a] }`);
    const passwords = plan.traps.auths.map(({ credentials }) => [
      credentials.auth?.password,
      credentials.priv?.password,
    ]);
    assert.deepEqual(passwords, [
      ['p', undefined],
      ['p', 'q'],
    ]);
  });
});
