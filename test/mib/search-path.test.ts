import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { openMibTree, systemMibDirs } from '../../src/mib/tree.ts';
import { folderWith } from '../support/exporter.ts';
import { ACME, mib, object, table, treeOf } from './support.ts';

const UCD = '1.3.6.1.4.1.2021';
const namesOf = (nodes) => nodes.map(({ name }) => name);

/** A release of a bundled module that retypes one object, renames one, breaks one, adds one and lacks the rest. */
const OTHER_RELEASE = mib(
  `ucdavis OBJECT IDENTIFIER ::= { enterprises 2021 }
  memory OBJECT IDENTIFIER ::= { ucdavis 4 }
  ${object('memTotalReal', 'memory 5', 'Counter32')}
  ${object('memSpare', 'memory 6')}
  ${object('memTotalSwap', 'memory 3', 'INTEGER {')}
  ${object('memNovel', 'memory 999')}`,
  { name: 'UCD-SNMP-MIB' },
);

describe('the MIB search path', () => {
  it('finds modules by their content, in nested folders, past other files and loops of links', () => {
    const folder = folderWith({
      'a/b/c/README.doc': mib(object('speed', 'acme 1')),
      'a/x.mib': Buffer.alloc(99, 200),
    });
    symlinkSync(folder, join(folder, 'a/loop'));
    symlinkSync(join(folder, 'gone'), join(folder, 'a/dangling'));
    const tree = openMibTree({ dirs: [folder] });
    assert.equal(tree.find('ACME-MIB::speed').oid, `${ACME}.1`);
    assert.deepEqual(tree.diagnostics(), []);
  });

  it('finds every name and a second module in a large file', () => {
    const names = Array.from({ length: 2000 }, (_, at) => `speed${at}`);
    const large = mib(names.map((name, at) => object(name, `acme ${at}`, 'INTEGER { on(1) }\n')).join('\n'));
    const tree = treeOf({ a: large + mib(object('rpm', 'acme 5000'), { name: 'B-MIB' }) });
    assert.deepEqual(
      names.filter((name) => !tree.find(name)),
      [],
    );
    assert.equal(tree.find('rpm').module, 'B-MIB');
  });

  it('parses only the modules that are needed', () => {
    const tree = treeOf({
      a: mib(object('speed', 'acme 1')),
      b: mib(object('bad', 'acme xx'), { name: 'B-MIB' }),
    });
    assert.ok(tree.find('speed'));
    assert.deepEqual(tree.diagnostics(), []);
    tree.find('bad');
    assert.equal(tree.diagnostics().length, 1);
  });

  it('uses the first of two files with one module, and names both', () => {
    const dirs = [1, 2].map((arc) => folderWith({ 'a.txt': mib(object('speed', `acme ${arc}`)) }));
    const tree = openMibTree({ dirs });
    assert.equal(tree.find('speed').oid, `${ACME}.1`);
    const [{ code, message }] = tree.diagnostics();
    assert.equal(code, 'duplicate-module');
    for (const dir of dirs) assert.ok(message.includes(join(dir, 'a.txt')), message);
  });

  it('finds a name between the colour codes of a terminal', () => {
    const tree = treeOf({ a: mib(object('\x1b[32mspeed\x1b[0m', 'acme 1')) });
    assert.equal(tree.find('speed').oid, `${ACME}.1`);
  });

  it('reads MIBDIRS as Net-SNMP does', () => {
    assert.deepEqual(systemMibDirs({ MIBDIRS: ['/a', '/b'].join(delimiter) }), ['/a', '/b']);
    assert.deepEqual(systemMibDirs({ MIBDIRS: '+/a' }), ['/a', ...systemMibDirs({})]);
    assert.ok(systemMibDirs({}).includes('/usr/share/snmp/mibs'));
  });
});

describe('one name in two modules', () => {
  const files = { a: mib(object('speed', 'acme 1')), b: mib(object('speed', 'acme 2'), { name: 'B-MIB' }) };

  it('is settled by the module, without a warning', () => {
    const tree = treeOf(files);
    assert.equal(tree.find('B-MIB::speed').oid, `${ACME}.2`);
    assert.equal(tree.find('speed', ['B-MIB']).oid, `${ACME}.2`);
    assert.deepEqual(tree.diagnostics(), []);
  });

  it('is otherwise taken from the first, with a warning', () => {
    const tree = treeOf(files);
    assert.equal(tree.find('speed').oid, `${ACME}.1`);
    assert.match(tree.diagnostics()[0].message, /taken as ACME-MIB::speed.*write B-MIB::speed/);
  });

  it("means MIB-II's object, where that is one of them", () => {
    const tree = treeOf({ a: mib(object('sysName', 'acme 1')) });
    assert.equal(tree.find('sysName').oid, '1.3.6.1.2.1.1.5');
    assert.equal(tree.find('sysName', ['ACME-MIB']).oid, `${ACME}.1`);
  });

  it("means the user's SMIv1 object before a different bundled one", () => {
    const tree = treeOf({ a: mib(object('memTotalReal', 'acme 1').replace('MAX-ACCESS', 'ACCESS')) });
    assert.equal(tree.find('memTotalReal').oid, `${ACME}.1`);
  });
});

describe("a user's copy of a bundled module", () => {
  const tree = treeOf({ ucd: OTHER_RELEASE });

  it('wins', () => {
    assert.equal(tree.find('UCD-SNMP-MIB::memTotalReal').syntax.base, 'Counter32');
    assert.equal(tree.find('memNovel').oid, `${UCD}.4.999`);
    assert.equal(tree.locate(`${UCD}.4.6.0`).name, 'memSpare');
  });

  it('gets what it lacks, or has broken, from ours', () => {
    assert.equal(tree.find('UCD-SNMP-MIB::laLoadInt').oid, `${UCD}.10.1.5`);
    assert.equal(tree.find('UCD-SNMP-MIB::memTotalSwap').oid, `${UCD}.4.3`);
  });

  it('does not rename the metrics of bundled modules', () => {
    const named = (nodes) => namesOf(nodes.filter(({ oid }) => oid === `${UCD}.4.6`));
    assert.deepEqual(named(tree.nodesOf('UCD-SNMP-MIB')), ['memAvailReal', 'memSpare']);
    assert.deepEqual(named(tree.allNodesOf('UCD-SNMP-MIB')), ['memSpare', 'memAvailReal']);
  });
});

describe("the system's MIB folders", () => {
  const withSystem = (files, dirs = []) => openMibTree({ dirs, systemDirs: [folderWith(files)] });

  it('never change a bundled module', () => {
    const tree = withSystem({ ucd: OTHER_RELEASE, smi: 'SNMPv2-SMI DEFINITIONS ::= BEGIN END' });
    tree.find('memNovel');
    assert.deepEqual(tree.nodesOf('UCD-SNMP-MIB'), openMibTree({ dirs: [] }).nodesOf('UCD-SNMP-MIB'));
    assert.equal(tree.find('memTotalReal').syntax.base, 'Integer32');
    assert.equal(tree.locate(`${UCD}.4.6.0`).name, 'memAvailReal');
    assert.deepEqual(namesOf(tree.subtree(`${UCD}.4.6`)), ['memAvailReal']);
  });

  it('supply the objects that a bundled module lacks', () => {
    const tree = () => withSystem({ ucd: OTHER_RELEASE });
    assert.equal(tree().find('memNovel').oid, `${UCD}.4.999`);
    assert.equal(tree().locate(`${UCD}.4.999.0`).name, 'memNovel');
    assert.ok(namesOf(tree().subtree(`${UCD}.4`)).includes('memNovel'));
    assert.ok(namesOf(tree().allNodesOf('UCD-SNMP-MIB')).includes('memNovel'));
  });

  it("supply whole modules, and the imports of the user's", () => {
    const own = mib(object('rpm', 'fanEntry 2'), { name: 'FAN-MIB', imports: 'fanEntry FROM ACME-MIB' });
    const base = mib(`${table('fan', 'acme 1', 'INDEX { fanIndex }')}\n${object('fanIndex', 'fanEntry 1')}`);
    const tree = withSystem({ base }, [folderWith({ own })]);
    assert.equal(tree.find('rpm').index[0].node.oid, `${ACME}.1.1.1`);
    assert.equal(tree.nodesOf('ACME-MIB').length, 4);
  });

  it("lose an OID to the user's module, even one in SMIv1", () => {
    const own = mib(object('ours', 'acme 1').replace('MAX-ACCESS', 'ACCESS'), { name: 'OWN-MIB' });
    const tree = withSystem({ a: mib(object('theirs', 'acme 1')) }, [folderWith({ own })]);
    assert.deepEqual(namesOf(tree.subtree(ACME)), ['acme', 'ours']);
  });
});
