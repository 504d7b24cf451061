/** Holds every bundled profile against the vendors' MIBs. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { openMibTree } from '../../src/mib/tree.ts';
import { profileOf, readBundledIndex } from '../../src/profiles/compiler/catalog.ts';
import { STATES } from '../../src/profiles/compiler/model.ts';
import { nodesOf } from '../../src/profiles/expressions/references.ts';
import { mibsFolder } from './devices.ts';

const FOLDER = packagePath('profiles');

const profiles = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yml'))
  .map((file) => {
    const options = { schema: 'failsafe', customTags: ['merge'], maxAliasCount: -1 };
    const { objects = {} } = parse(readFileSync(join(FOLDER, file), 'utf8'), options);
    return { file, objects: Object.entries(objects).flatMap(objectsBelow) };
  });

/** Objects stand below the name of their MIB, unless none was at hand. */
function objectsBelow([key, below]) {
  if (typeof below === 'string') return [{ name: key, oid: below, mib: 'none' }];
  return Object.entries(below).map(([name, oid]) => ({ name, oid, mib: key }));
}

/** Profiles write a hyphen as _, and start every name with a small letter. */
const fold = (name: string) => name.replaceAll('-', '_').toLowerCase();

const isCall = (node, name: string) => node.is === 'call' && node.name === name;

/** The objects and literals whose value an expression can pass on, each with the codes that `except` takes out. */
function outcomesOf(node, excepted = []) {
  const among = (nodes) => nodes.flatMap((each) => outcomesOf(each, excepted));
  if (node.is === 'object' || node.is === 'literal') return [{ ...node, excepted }];
  if (node.is === 'choice') return among([node.yes, node.no]);
  if (node.is === 'at' || (node.is === 'aggregate' && !['sum', 'avg', 'count'].includes(node.name)))
    return among([node.of]);
  if (node.operator === '??') return among([node.left, node.right]);
  if (isCall(node, 'pick')) return among(node.args.filter((_, at) => at > 0 && at % 2 === 0));
  if (!isCall(node, 'except')) return [];
  const [operand, ...codes] = node.args;
  return outcomesOf(operand, [...excepted, ...codes.map(({ value }) => `${value}`)]);
}

/** Each place where a state is looked up: the lists of a reading, and every `pick` in its value. */
function lookupsOf({ values, codes }) {
  const value = Object.fromEntries(values).value;
  if (!value || !codes) return [];
  const picks = [...nodesOf([value])].filter((node) => isCall(node, 'pick'));
  return [
    { outcomes: outcomesOf(value), listed: Object.keys(codes) },
    ...picks.map(({ args }) => ({
      outcomes: outcomesOf(args[0]),
      listed: args.filter((_, at) => at % 2 === 1).map(({ value }) => `${value}`.toLowerCase()),
    })),
  ];
}

/** Some MIBs give a plain integer, and name its codes only in the description. */
function statesIn({ syntax, description = '' }) {
  if (syntax?.enums?.size) return [...syntax.enums].map(([code, word]) => ({ code: `${code}`, word }));
  const described = [...description.matchAll(/([A-Za-z][\w-]*) ?\((\d+|0x\w+)\)/g)];
  if (described.length < 2 || syntax?.base === 'OCTET STRING') return [];
  return described.map(([, word, code]) => ({ code: `${Number(code)}`, word, isDescribed: true }));
}

describe('the bundled profiles, against the MIBs', function () {
  this.timeout(600_000);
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

  const readings = readBundledIndex().summaries.flatMap(({ name }) =>
    profileOf({ own: new Map() }, name).readings.map((reading) => ({ profile: name, ...reading })),
  );

  function statesOf(profile: string, { name, oid }) {
    const own = profiles.filter(({ file }) => basename(file, '.yml') === profile);
    const object = [...own, ...profiles]
      .flatMap(({ objects }) => objects)
      .find((object) => object.name === name && object.oid === oid);
    return object.mib === 'none' ? [] : definitionsOf(object).flatMap(statesIn);
  }

  it('list only states that the MIB has', () => {
    let checked = 0;
    const faults = readings.flatMap((reading) => {
      const objects = lookupsOf(reading)[0]?.outcomes ?? [];
      const states = objects.map(({ object }) => (object ? statesOf(reading.profile, object) : []));
      if (states.length === 0 || states.some((own) => own.length === 0 || own[0].isDescribed)) return [];
      const known = states.flat().flatMap(({ code, word }) => [`${code}(${code})`, `${word}(${code})`]);
      const codes = Object.entries(reading.codes)
        .filter(([, [meaning]]) => STATES.includes(meaning))
        .map(([code, [, word]]) => `${word}(${code})`);
      checked += codes.length;
      return codes
        .filter((code) => !known.includes(code))
        .map((code) => `${reading.profile}: ${reading.idPrefix} has no state ${code}`);
    });
    assert.deepEqual(faults, []);
    assert.ok(checked > 1000, `${checked} states`);
  });

  it('give a meaning to every state that the MIB has', () => {
    let checked = 0;
    const faults = readings.flatMap((reading) =>
      lookupsOf(reading).flatMap(({ outcomes, listed }) =>
        outcomes.flatMap(({ object, value, excepted }) => {
          // Empty text is how an expression gives no value.
          const own = value === '' ? [] : [{ code: `${value}`.toLowerCase(), word: 'the result' }];
          const states = object ? statesOf(reading.profile, object) : own;
          checked += states.length;
          return states
            .filter(({ code }) => !listed.includes(code) && !excepted.includes(code))
            .map(
              ({ code, word }) =>
                `${reading.profile}: ${object?.name ?? reading.idPrefix} lacks ${word}(${code})`,
            );
        }),
      ),
    );
    assert.deepEqual(faults, []);
    assert.ok(checked > 2000, `${checked} states`);
  });
});
