/** Holds every bundled profile against the vendors' MIBs. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { openMibTree } from '../../src/mib/tree.ts';
import { mibsFolder } from './devices.ts';

const FOLDER = packagePath('profiles');

const profiles = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yml'))
  .map((file) => {
    const options = { schema: 'failsafe', customTags: ['merge'], maxAliasCount: -1 };
    const { objects = {}, readings = [] } = parse(readFileSync(join(FOLDER, file), 'utf8'), options);
    return { file, objects: Object.entries(objects).flatMap(objectsBelow), readings };
  });

/** Objects stand below the name of their MIB, unless none was at hand. */
function objectsBelow([key, below]) {
  if (typeof below === 'string') return [{ name: key, oid: below, mib: 'none' }];
  return Object.entries(below).map(([name, oid]) => ({ name, oid, mib: key }));
}

/** Profiles write a hyphen as _, and start every name with a small letter. */
const fold = (name: string) => name.replaceAll('-', '_').toLowerCase();

describe('the bundled profiles, against the MIBs', function () {
  this.timeout(600_000);
  const standard = profiles
    .filter(({ file }) => file.startsWith('standard'))
    .flatMap(({ objects }) => objects);
  const trees = new Map();
  const treeOf = (folder: string) =>
    trees.get(folder) ?? trees.set(folder, openMibTree({ dirs: [folder] })).get(folder);

  /** Vendors reuse each other's module names, so a module is also looked for in each folder that has such a file. */
  function definitionsOf({ name, oid, mib }) {
    const among = (tree) =>
      (tree.allNodesOf(mib) ?? []).filter((node) => node.oid === oid && fold(node.name) === fold(name));
    const found = among(treeOf(mibsFolder()));
    if (found.length > 0) return found;
    const files = readdirSync(mibsFolder(), { recursive: true, encoding: 'utf8' });
    const holders = files.filter(
      (file) => file.includes('/') && file.toUpperCase().includes(`/${mib.toUpperCase()}`),
    );
    return holders.flatMap((file) => among(treeOf(join(mibsFolder(), file.split('/')[0]))));
  }

  it('give each object the name and OID that its MIB does', () => {
    const named = profiles.flatMap(({ file, objects }) =>
      objects.filter(({ mib }) => mib !== 'none').map((object) => ({ file, ...object })),
    );
    assert.ok(named.length > 1000, `${named.length} objects`);
    assert.deepEqual(
      named.filter((object) => !object.mib || definitionsOf(object).length === 0),
      [],
    );
  });

  it('list only states that the MIB has', () => {
    let checked = 0;
    const faults = profiles.flatMap(({ file, objects, readings }) =>
      readings.flatMap(({ value = '', ok = [], degraded = [], failed = [] }) => {
        // The value is an object, or several that stand in for each other.
        const names = value.split('??').map((part) => /^\s*(\w+)(\[.*\])?\s*$/.exec(part)?.[1]);
        const sources = [...objects, ...standard].filter(
          ({ name, mib }) => names.includes(name) && mib !== 'none',
        );
        const enums = sources.flatMap(definitionsOf).flatMap(({ syntax }) => [...(syntax?.enums ?? [])]);
        const known = enums.flatMap(([number, word]) => [`${number}`, `${word}(${number})`]);
        const codes = known.length > 0 && names.every(Boolean) ? [...ok, ...degraded, ...failed] : [];
        checked += codes.length;
        return codes
          .filter((code) => !known.includes(code))
          .map((code) => `${file}: ${value} has no state ${code}`);
      }),
    );
    assert.deepEqual(faults, []);
    assert.ok(checked > 500, `${checked} states`);
  });
});
