import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { packagePath } from '../../src/common/package.ts';
import type { MibNode } from '../../src/mib/model.ts';
import { openMibTree } from '../../src/mib/tree.ts';

const ORIGINALS = packagePath('../shared/mibs');
const FOLDERS = [join(ORIGINALS, 'vendor'), join(ORIGINALS, 'standard')];
/** The only copies of these two are among the vendors' files. */
const WILD = ['IEEE8023-LAG-MIB', 'OSPF-TRAP-MIB'];
const LATEST = [...FOLDERS, ...WILD.map((module) => join(ORIGINALS, 'wild', module))];
const COMMON_1991 = join(ORIGINALS, 'other-releases/synoptics-1991/SYNOPTICS-COMMON-MIB.txt');
const RFC_2108 = join(ORIGINALS, 'other-releases/rfc2108/SNMP-REPEATER-MIB.txt');
const MODULES = readdirSync(packagePath('mibs')).map((file) => basename(file, '.mib'));
const NAMED_TYPE = /^\s*([A-Z][\w-]*)\s*::=(?!\s*SEQUENCE)/gm;

const ours = openMibTree({ dirs: [] });
const with1991 = openMibTree({ dirs: [COMMON_1991, ...LATEST] });
const latest = openMibTree({ dirs: LATEST });
const withRfc2108 = openMibTree({ dirs: [RFC_2108, ...LATEST] });

function originalText(module: string) {
  if (WILD.includes(module)) return readFileSync(join(ORIGINALS, 'wild', module), 'latin1');
  const folder = FOLDERS.find((candidate) => readdirSync(candidate).includes(`${module}.txt`));
  assert.ok(folder, `there is no original of ${module}`);
  return readFileSync(
    module === 'SYNOPTICS-COMMON-MIB' ? COMMON_1991 : join(folder, `${module}.txt`),
    'latin1',
  );
}

/** The releases that our module follows, the one that wins first. */
function releasesOf(module: string) {
  // The Ethernet MIB takes its list of models from the later SYNOPTICS-COMMON-MIB.
  const main = { text: originalText(module), tree: module === 'SYNOPTICS-ETHERNET-MIB' ? latest : with1991 };
  return module === 'SNMP-REPEATER-MIB'
    ? [main, { text: readFileSync(RFC_2108, 'latin1'), tree: withRfc2108 }]
    : [main];
}

function defines(text: string, name: string) {
  return new RegExp(`(?<![\\w-])${name}(\\(\\d|\\s+(OBJECT|MODULE-|TRAP-|NOTIFICATION-|--))`).test(text);
}

/** Their originals reach DisplayString or MacAddress through SNMPv2-TC, where ours use the SMIv1 form, with no hint. */
const HINTLESS = ['SK-UPPS-MIB', 'SNMP-REPEATER-MIB'];

function facts(node: MibNode | undefined) {
  assert.ok(node);
  const { name, oid, kind, access, objects } = node;
  // Our Ethernet MIB holds the later list of models itself, so a type's module may differ.
  const syntaxOf = ({ syntax }: MibNode) => ({
    ...syntax,
    conventionModules: undefined,
    // Ranges differ between releases, and only `scaled` heeds them.
    range: undefined,
    ...(HINTLESS.includes(node.module) && { displayHint: undefined }),
  });
  const index = node.index?.map((part) => [part.node.name, part.node.oid, syntaxOf(part.node), part.implied]);
  return { name, oid, kind, access, syntax: syntaxOf(node), index, objects };
}

function namedTypes(text: string) {
  return Array.from(text.matchAll(NAMED_TYPE), ([, name = '']) => name);
}

describe('the bundled MIBs', () => {
  it('compile without a diagnostic', () => {
    for (const module of MODULES) assert.ok(ours.nodesOf(module), module);
    const own = ours.diagnostics().filter(({ file }) => file.startsWith(packagePath('mibs')));
    assert.deepEqual(own, []);
  });

  describe('agree with the originals on every node of', () => {
    for (const module of MODULES) {
      it(module, () => {
        const releases = releasesOf(module);
        for (const node of ours.nodesOf(module) ?? []) {
          // A tree fills an original's gaps from our copy, which must not be compared with itself:
          // so the original's text has to define the name, and the node found has to be in other words.
          const release = releases.find(({ text }) => defines(text, node.name));
          assert.ok(release, `the original has no ${node.name}`);
          const original = release.tree.find(`${module}::${node.name}`);
          if (node.kind !== 'branch') assert.notEqual(original?.description, node.description, node.name);
          assert.deepEqual(facts(node), facts(original));
          if (original?.units) assert.ok(node.units, `${node.name} lacks its units`);
        }
      });
    }
  });

  it('agree with the originals on every named type, whether or not an object uses it', () => {
    const types = MODULES.filter((module) => module !== 'SYNOPTICS-ETHERNET-MIB').flatMap((module) =>
      namedTypes(readFileSync(packagePath(`mibs/${module}.mib`), 'utf8')).map((type) => ({ module, type })),
    );
    assert.ok(types.some(({ type }) => type === 'IpxAddress'));
    const folder = mkdtempSync(join(tmpdir(), 'mibmeter-types-'));
    try {
      types.forEach(({ module, type }, n) => {
        writeFileSync(
          join(folder, `USER-${n}.mib`),
          `USER-${n} DEFINITIONS ::= BEGIN
           IMPORTS OBJECT-TYPE, experimental FROM SNMPv2-SMI ${type} FROM ${module};
           user OBJECT-TYPE SYNTAX ${type} MAX-ACCESS read-only STATUS current DESCRIPTION "" ::= { experimental ${n} }
           END`,
        );
      });
      const onOurs = openMibTree({ dirs: [folder] });
      const onOriginals = openMibTree({ dirs: [folder, COMMON_1991, ...LATEST] });
      types.forEach(({ module, type }, n) => {
        assert.ok(namedTypes(originalText(module)).includes(type), `${module} has no ${type}`);
        const syntax = onOurs.find(`USER-${n}::user`)?.syntax;
        assert.equal(syntax?.conventions[0], type);
        const original = onOriginals.find(`USER-${n}::user`)?.syntax;
        // IANA keeps adding interface types, and our list is the newer one.
        const known = new Map([...(syntax.enums ?? [])].filter(([number]) => original?.enums?.has(number)));
        assert.deepEqual(type === 'IANAifType' ? { ...syntax, enums: known } : syntax, original);
      });
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('hold every row of objects.tsv, with its OID, access, convention, enums and index', () => {
    const rows = readFileSync(join(ORIGINALS, 'objects.tsv'), 'utf8').split('\n').slice(1).filter(Boolean);
    assert.equal(rows.length, 1108);
    for (const row of rows) {
      const [module, name, oid, syntax = '', convention, access, index] = row.split('\t');
      const node = ours.find(`${module}::${name}`);
      assert.ok(node, `${module}::${name} is not bundled`);
      assert.deepEqual([name, node.oid, node.access], [name, oid, access]);
      if (convention) assert.equal(node.syntax?.conventions[0], convention, name);
      const words = Array.from(node.syntax?.enums ?? [], ([number, word]) => `${word}(${number})`);
      assert.deepEqual(words, syntax.match(/[\w-]+\(-?\d+\)/g) ?? [], name);
      if (index && !index.startsWith('AUGMENTS'))
        assert.equal(node.index?.map((part) => part.node.name).join(', '), index, name);
    }
  });

  it('define the 25 traps of SYNOPTICS-TRAP-MIB and SNMP-REPEATER-MIB', () => {
    const modules = ['SYNOPTICS-TRAP-MIB', 'SNMP-REPEATER-MIB'];
    const expected = modules.flatMap((module) =>
      Array.from(originalText(module).matchAll(/^\s*([a-z]\w*)\s+TRAP-TYPE/gm), ([, name]) => name),
    );
    const traps = modules
      .flatMap((module) => ours.nodesOf(module) ?? [])
      .filter(({ kind }) => kind === 'notification');
    assert.equal(expected.length, 25);
    const names = new Set<unknown>(traps.map(({ name }) => name));
    assert.deepEqual(
      expected.filter((name) => !names.has(name)),
      [],
    );
    // RFC 3584 section 3.1: a specific trap goes under its enterprise, a generic one under snmpTraps.
    assert.equal(ours.find('SYNOPTICS-TRAP-MIB::stationBeacons')?.oid, '1.3.6.1.4.1.45.0.14');
    assert.equal(ours.find('SYNOPTICS-TRAP-MIB::linkDown')?.oid, '1.3.6.1.6.3.1.1.5.3');
  });
});
