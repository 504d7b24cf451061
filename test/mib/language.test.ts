import assert from 'node:assert/strict';
import { describeNode } from '../../src/mib/describe.ts';
import { ACME, mib, object, SAMPLE, treeOf } from './support.ts';

const indexOf = (node) => node.index.map((part) => [part.node.name, part.implied]);

describe('SMIv2', () => {
  const tree = treeOf({ 'acme.txt': SAMPLE });

  it('lists a module in OID order, each object with its kind', () => {
    assert.deepEqual(
      tree.nodesOf('ACME-MIB').map(({ name, oid, kind }) => `${name} ${oid.replace(ACME, '')} ${kind}`),
      [
        'acme  branch',
        'fanFailed .0.1 notification',
        'acmeHeat .1 scalar',
        'fanTable .2 table',
        'fanEntry .2.1 row',
        'fanName .2.1.1 column',
        'fanState .2.1.2 column',
        'fanFaults .2.1.3 column',
        'fanAddress .2.1.4 column',
        'fanStatsTable .3 table',
        'fanStatsEntry .3.1 row',
        'fanTurns .3.1.1 column',
      ],
    );
    assert.deepEqual(tree.diagnostics(), []);
  });

  it('follows a chain of conventions to its hint, base and size', () => {
    assert.deepEqual(tree.find('acmeHeat').syntax, {
      base: 'Integer32',
      conventions: ['Temperature', 'Tenths'],
      conventionModules: ['ACME-MIB', 'ACME-MIB'],
      displayHint: 'd-1',
      range: { min: -1000, max: 1000 },
    });
    assert.deepEqual(tree.find('fanAddress').syntax, {
      base: 'OctetString',
      conventions: ['MacAddress'],
      conventionModules: ['SNMPv2-TC'],
      displayHint: '1x:',
      fixedSize: 6,
    });
    assert.equal(tree.find('fanName').syntax.fixedSize, undefined);
  });

  it('keeps units, access and the first description', () => {
    const { units, access, description } = tree.find('acmeHeat');
    assert.deepEqual(
      [units, access, description],
      ['°C', 'read-only', 'The heat at the inlet -- not the outlet.'],
    );
    assert.equal(tree.find('acme').description, 'Fans.');
  });

  it('reads enumerations, BITS and the objects of a notification', () => {
    assert.deepEqual(describeNode(tree.find('fanState')).enums, { '-1': 'absent', 1: 'on', 2: 'off' });
    const { type, enums } = describeNode(tree.find('fanFaults'));
    assert.deepEqual([type, enums], ['Bits', { 0: 'stuck', 1: 'slow' }]);
    assert.deepEqual(tree.find('fanFailed').objects, ['fanState', 'fanFaults']);
  });

  it('gives columns their index, also through AUGMENTS', () => {
    for (const column of ['fanState', 'fanTurns']) {
      assert.deepEqual(indexOf(tree.find(column)), [
        ['ifIndex', false],
        ['fanName', true],
      ]);
    }
  });

  it('finds objects by OID in a tree that has compiled nothing', () => {
    assert.equal(treeOf({ a: SAMPLE }).locate(`${ACME}.2.1.2.7.97`).name, 'fanState');
    assert.deepEqual(
      treeOf({ a: SAMPLE })
        .subtree(`${ACME}.3`)
        .map(({ name }) => name),
      ['fanStatsTable', 'fanStatsEntry', 'fanTurns'],
    );
  });

  it('knows interface types that are newer than those of the net-snmp package', () => {
    assert.equal(tree.find('ifType').syntax.enums.get(250), 'gpon');
  });

  it('reads several modules from one file, and imports from a later one', () => {
    const first = mib(object('speed', 'fans 1'), { name: 'FAN-MIB', imports: 'fans FROM ACME-MIB' });
    const both = treeOf({ all: first + mib('fans OBJECT IDENTIFIER ::= { acme 9 }') });
    assert.equal(both.find('FAN-MIB::speed').oid, `${ACME}.9.1`);
  });
});

describe('SMIv1', () => {
  const tree = treeOf({
    old: `OLD-MIB DEFINITIONS ::= BEGIN
      IMPORTS Counter, Gauge, NetworkAddress FROM RFC1155-SMI OBJECT-TYPE FROM RFC-1212
        TRAP-TYPE FROM RFC-1215 snmp FROM RFC1213-MIB;
      old OBJECT IDENTIFIER ::= { iso org(3) dod(6) 1 4 1 acme(32473) 5 }
      hostTable OBJECT-TYPE SYNTAX SEQUENCE OF HostEntry ACCESS not-accessible STATUS mandatory ::= { old 1 }
      hostEntry OBJECT-TYPE SYNTAX HostEntry ACCESS not-accessible STATUS mandatory
        INDEX { INTEGER, NetworkAddress } ::= { hostTable 1 }
      HostEntry ::= SEQUENCE { hostFrames Counter, hostLoad Gauge }
      hostFrames OBJECT-TYPE SYNTAX Counter ACCESS read-only STATUS mandatory ::= { hostEntry 1 }
      hostLoad OBJECT-TYPE SYNTAX Gauge ACCESS read-only STATUS mandatory ::= { hostEntry 2 }
      hostDown TRAP-TYPE ENTERPRISE old VARIABLES { hostLoad } ::= 3
      peerLost TRAP-TYPE ENTERPRISE snmp ::= 5
      END`,
  });

  it('gives types their SMIv2 names', () => {
    assert.deepEqual(
      ['hostFrames', 'hostLoad'].map((name) => tree.find(name).syntax.base),
      ['Counter32', 'Gauge32'],
    );
  });

  it('takes bare types as an index (RFC 1212 section 4.1.6)', () => {
    assert.deepEqual(
      tree.find('hostLoad').index.map(({ node }) => node.syntax.base),
      ['Integer32', 'NetworkAddress'],
    );
  });

  it('names the arcs of an OID value', () => {
    assert.equal(tree.find('OLD-MIB::acme').oid, ACME);
  });

  it('gives traps the OIDs of RFC 3584 section 3.1', () => {
    assert.equal(tree.locate('1.3.6.1.6.3.1.1.5.6').name, 'peerLost');
    assert.equal(tree.locate(`${ACME}.5.0.3`).name, 'hostDown');
    assert.deepEqual(tree.find('hostDown').objects, ['hostLoad']);
  });
});
