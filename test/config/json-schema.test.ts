import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';
import { packagePath } from '../../src/common/package.ts';
import { jsonSchemaText } from '../../src/config/schema/json-schema.ts';

const read = (file: string) => readFileSync(packagePath(file), 'utf8');

function propertiesOf(schema): [string, { description?: string }][] {
  if (typeof schema !== 'object') return [];
  return [...Object.entries(schema.properties ?? {}), ...Object.values(schema).flatMap(propertiesOf)];
}

describe('modules.schema.json', () => {
  const schema = JSON.parse(read('modules.schema.json'));

  it('is current', () => assert.ok(read('modules.schema.json') === jsonSchemaText(), 'run `npm run schema`'));

  it('describes every key, as the manual does', () => {
    const properties = propertiesOf(schema);
    const pages = readdirSync(new URL('../../docs', import.meta.url)).filter((name) => name.endsWith('.md'));
    const manual = [...pages, 'contributing/faults.md'].map((name) => read(`docs/${name}`)).join('\n');
    assert.ok(properties.length > 100);
    const lacking = properties.filter(
      ([key, { description }]) => !description || !manual.includes(`\`${key}\``),
    );
    assert.deepEqual(
      lacking.map(([key]) => key),
      [],
    );
  });

  it('takes sound configs as an editor reads them, and not wrong ones', () => {
    const validator = z.fromJSONSchema(schema);
    const issuesOf = (text: string) => validator.safeParse(parse(text, { merge: true })).error?.issues;
    assert.equal(issuesOf(read('modules.yml')), undefined);
    assert.equal(issuesOf(read('test/config/every-key.yml')), undefined);
    assert.ok(issuesOf('modules: { m: { wlak: [ifTable] } }'));
    assert.ok(issuesOf('auths: { a: { version: 4 } }'));
  });
});
