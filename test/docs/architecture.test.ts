import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';

const layers = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `([\w/]+)` /gm)].map(
  ([, name]) => name,
);
const folderOf = (file: string) => file.split(sep)[0];
const layerOf = (file: string) => layers.indexOf(dirname(file));
/** A folder's model.ts holds the types that its subfolders share. */
const isParentModel = (imported: string, file: string) =>
  basename(imported) === 'model.ts' && file.startsWith(dirname(imported) + sep);
const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.ts'),
);
const imports = files.flatMap((file) =>
  [...readFileSync(join('src', file), 'utf8').matchAll(/(?:from |import\(|\.url\)\()'([^']+)'/g)].map(
    ([, name]) => ({
      file,
      name,
    }),
  ),
);

describe('the architecture', () => {
  it('lists every folder', () =>
    assert.deepEqual([...new Set(files.map(dirname))].sort(), layers.toSorted()));

  it('has imports that run one way', () => {
    const backward = imports.filter(({ file, name }) => {
      const imported = join(dirname(file), name);
      return name.startsWith('.') && layerOf(imported) > layerOf(file) && !isParentModel(imported, file);
    });
    assert.deepEqual(backward, []);
  });

  it('keeps net-snmp inside src/snmp', () => {
    const users = imports.filter(({ name }) => name === 'net-snmp').map(({ file }) => folderOf(file));
    assert.deepEqual([...new Set(users)], ['snmp']);
  });
});
