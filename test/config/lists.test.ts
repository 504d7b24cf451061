import assert from 'node:assert/strict';
import { readLists } from '../../src/plan/read-lists.ts';
import { cleanUpAfterEach } from '../support/exporter.ts';
import { startListServer } from '../targets/list-server.ts';
import { compile, compileFiles } from './support.ts';

const auths = { public_v2: {}, core: { community: 'example' } };

async function listed(files, entry = {}, config = {}) {
  const lists = 'url' in entry ? [entry] : Object.keys(files).map((file) => ({ file, ...entry }));
  const { plan, errors } = compileFiles({
    ...files,
    'a.yml': JSON.stringify({ auths, target_lists: lists, ...config }),
  });
  assert.deepEqual(errors, []);
  const read = await readLists(plan);
  return {
    targets: read.flatMap(({ targets }) =>
      targets.map(({ name, address, auth, modules, labels }) => [
        name,
        address,
        auth?.name,
        String(modules),
        labels,
      ]),
    ),
    problems: read.flatMap(({ list, problems }) =>
      problems.map((text) => text.slice(list.source.location.length + 2)),
    ),
  };
}
const csv = (text, entry = {}, config = {}) => listed({ 'd.csv': text }, entry, config);

describe('a list in CSV', () => {
  const clean =
    'address,name,auth,modules,rack_unit\n192.0.2.1,a,core,"if_mib,system",07\n192.0.2.2,,,,Büro\n';
  const targets = [
    ['a', '192.0.2.1', 'core', 'if_mib,system', { rack_unit: '07' }],
    ['192.0.2.2', '192.0.2.2', 'public_v2', 'auto', { rack_unit: 'Büro' }],
  ];
  const forms = {
    'as it should be': clean,
    'from Excel': `\uFEFF${clean.replaceAll('\n', '\r\n')},,,,\r\n`,
    'with semicolons': `sep=;\n${clean.replaceAll(',', ';').replace('"if_mib;system"', 'if_mib,system')}`,
    'with tabs and spaces': clean.replaceAll(',', ' \t'),
    'with a title and a comment': `Our devices, all sites\n\n${clean}# 192.0.2.3,old\n`,
    'with other spellings': clean.replace('address', 'ADDRESS').replace('rack_unit', 'Rack Unit,,'),
    'joined from two files': clean.replace('192.0.2.2', `${clean.split('\n')[0]}\n192.0.2.2`),
  };
  for (const [form, text] of Object.entries(forms))
    it(`reads ${form}`, async () => assert.deepEqual(await csv(text), { targets, problems: [] }));

  it('may be a single column, and takes the rest from its entry', async () => {
    const entry = {
      auth: 'core',
      modules: ['system'],
      labels: { site: 'lab' },
      columns: { address: 'Primary IP' },
    };
    assert.deepEqual((await csv('primary ip\n2001:db8::1', entry)).targets, [
      ['2001:db8::1', '2001:db8::1', 'core', 'system', { site: 'lab' }],
    ]);
  });

  it('loses only its bad rows, each named by its line', async () => {
    const rows = [
      'name,address,modules,note',
      'a,192.0.2.1,,"two\nlines"',
      'b,192.0.2.2,,"never closed',
      'c,192.0.2.3',
      'd,192.0.2.4,,"closed"',
      'e,192.0.2.5,,one,too many',
      'f,,,',
      'g,192.0.2.7/24',
      'h,192.0.2.8,ifmib',
      'a,192.0.2.9',
      'own,192.0.2.10',
      'same,192.0.2.12',
    ];
    const own = [
      { name: 'own', address: '192.0.2.11' },
      { name: 'same', address: '192.0.2.12' },
    ];
    const { targets, problems } = await csv(rows.join('\n'), {}, { targets: own });
    assert.deepEqual(
      targets.map(([name, , , , { note }]) => [name, note]),
      [
        ['a', 'two\nlines'],
        ['c', undefined],
        ['d', 'closed'],
      ],
    );
    const expected = [
      /^line 4: .*quote/,
      /^line 7: has more cells/,
      /^line 8: has no address/,
      /^line 9: .*192.0.2.7\/24/,
      /^line 10: .*did you mean "if_mib"/,
      /^line 11: line 2 is also named "a"/,
      /^line 12: the target at 192.0.2.11 is also named "own"/,
    ];
    assert.equal(problems.length, expected.length, problems.join('\n'));
    for (const [at, pattern] of expected.entries()) assert.match(problems[at], pattern);
  });

  it('makes no label of a secret', async () => {
    const { targets, problems } = await csv('address,SNMP Community\n192.0.2.1,hunter2');
    assert.deepEqual(targets[0][4], {});
    assert.match(String(problems), /^line 1: the column "snmp_community" would put a secret in a label/);
  });

  it('is refused whole where it could be misread', async () => {
    const refusal = async (...given) => {
      const { targets, problems } = await csv(...given);
      assert.deepEqual(targets, []);
      return String(problems);
    };
    assert.match(await refusal(Buffer.from(clean, 'latin1')), /is not UTF-8/);
    assert.match(await refusal('192.0.2.1,a\n'), /has no header with the column "address"/);
    assert.match(await refusal('address,Site,site\n192.0.2.1,a,b'), /two columns named "site"/);
    assert.match(await refusal(clean, { columns: { rack: 'rackunit' } }), /did you mean "rack_unit"/);
  });
});

describe('a list in the form of service discovery', () => {
  const keep = cleanUpAfterEach();

  it("reads snmp_exporter's file_sd, in JSON and in YAML", async () => {
    const labels = { __param_auth: 'core', __param_module: 'if_mib,system', __meta_x: 'y', site: 'lab' };
    const { targets, problems } = await listed({
      'sd.json': JSON.stringify([{ targets: ['192.0.2.1', 'not one'], labels }, { targets: '192.0.2.2' }]),
      'sd.yaml': '- targets: [192.0.2.3]\n  labels: { instance: c, rack: 07 }',
    });
    assert.deepEqual(targets, [
      ['192.0.2.1', '192.0.2.1', 'core', 'if_mib,system', { site: 'lab' }],
      ['c', '192.0.2.3', 'public_v2', 'auto', { rack: '07' }],
    ]);
    assert.match(
      problems.join('\n'),
      /^entry 2: must have a list.*\nentry 1 \(not one\): target "not one" is not/,
    );
  });

  it('says what is wrong with a server, and never its token', async () => {
    const server = await keep(startListServer('Token abc', '<html>Log in</html>'));
    const problemWith = async (token) =>
      String(
        (await listed({ token }, { url: server.url, token_file: 'token', token_type: 'Token' })).problems,
      );
    assert.match(await problemWith('abc'), /^is not JSON/);
    assert.match(await problemWith('abc\ndef'), /^needs \S+ to hold a token and nothing else$/);
    server.groups = { count: 0, results: [] };
    assert.match(await problemWith('abc'), /^is not in the form of service discovery/);
    server.groups = `[${' '.repeat(2 ** 20)}]`;
    assert.match(await problemWith('abc'), /^is larger than --config.max-file-bytes/);
  });
});

describe('an entry of target_lists', () => {
  it('is checked', () => {
    const entries = [
      '{ auth: core }',
      '{ url: "https://me:pw@localhost/" }',
      '{ file: a, auth: cor, token_file: t }',
    ];
    const { errors } = compile(
      `auths: { core: {} }\ntarget_lists:\n${entries.map((entry) => `  - ${entry}\n`).join('')}`,
    );
    const text = errors.join('\n');
    for (const part of [
      /:3.*needs either/,
      /:4.*no user or password/,
      /:5.*did you mean "core"/,
      /:5.*only for a `url`/,
    ])
      assert.match(text, part);
  });
});
