import assert from 'node:assert/strict';
import { compile } from '../config/support.ts';
import { folderWith } from '../support/exporter.ts';
import { ACME, mib, object, table, treeOf } from './support.ts';

function compiled(files: Record<string, string>, walk: string[]) {
  const mibs = { dirs: [folderWith(files)], systemDirs: [] };
  const { plan, errors, warnings } = compile(JSON.stringify({ modules: { m: { walk } } }), { mibs });
  assert.deepEqual(errors, []);
  const metrics = plan.modules.get('m').tables.flatMap((each) => each.metrics);
  return { metrics: metrics.map(({ name, oid }) => `${name} ${oid}`), warnings };
}

// The OIDs are those that Net-SNMP's snmptranslate gives.
describe('a name that one MIB defines twice', () => {
  it('means the first object, and the second is found by its OID', () => {
    const files = { a: mib(`${object('heat', 'acme 1')}\n${object('heat', 'acme 2')}`) };
    assert.deepEqual(compiled(files, ['heat']).metrics, [`heat ${ACME}.1`]);
    assert.deepEqual(compiled(files, [`${ACME}.2`]).metrics, [`heat ${ACME}.2`]);
  });

  it('has its children below the last definition, with a warning', () => {
    const text = `ACME-MIB DEFINITIONS ::= BEGIN
      acme MODULE-IDENTITY DESCRIPTION "" ::= { enterprises 32473 100 1 }
      acme OBJECT IDENTIFIER ::= { enterprises 32473 }
      ${object('heat', 'acme 1')} END`;
    const { metrics, warnings } = compiled({ a: text }, ['acme']);
    assert.deepEqual(metrics, [`heat ${ACME}.1`]);
    assert.match(warnings.join(), /a:3: acme is defined again at another OID/);
  });

  it('does not become its own ancestor', () => {
    const tree = treeOf({
      a: mib(`fans OBJECT IDENTIFIER ::= { acme 1 } acme OBJECT IDENTIFIER ::= { fans 2 }`),
    });
    assert.equal(tree.find('fans').oid, `${ACME}.1`);
  });
});

describe("two vendors' MIBs of one name", () => {
  const vendor = (arc: number) => ({
    [`${arc}/smi`]: mib(`root OBJECT IDENTIFIER ::= { acme ${arc} }`, { name: 'ROOT-SMI' }),
    [`${arc}/pdu`]: `PDU-MIB DEFINITIONS ::= BEGIN IMPORTS root FROM ROOT-SMI;
      ${object('load', 'root 1')} ${object(`only${arc}`, 'root 2')} END`,
  });
  const files = { ...vendor(1), ...vendor(2) };

  it('are both used, each with the imports in its own folder', () => {
    const { metrics, warnings } = compiled(files, ['PDU-MIB::load', `${ACME}.2.1`, 'only2']);
    assert.deepEqual(metrics, [`load ${ACME}.1.1`, `load ${ACME}.2.1`, `only2 ${ACME}.2.2`]);
    assert.match(warnings.join(), /PDU-MIB is in both .*1.pdu.* and .*2.pdu/);
  });

  it('each give their own look-up columns', () => {
    const columns = (arc: number) =>
      mib(
        [
          table('outlet', `acme ${arc}`, 'INDEX { number }'),
          ...['number', 'label', 'load'].map((name, at) => object(name, `outletEntry ${at + 1}`)),
        ].join('\n'),
      );
    const m = { walk: [`${ACME}.2.1.3`], lookups: [{ source_indexes: ['number'], lookup: 'label' }] };
    const mibs = { dirs: [folderWith({ a: columns(1), b: columns(2) })], systemDirs: [] };
    const { plan } = compile(JSON.stringify({ modules: { m } }), { mibs });
    assert.equal(plan.modules.get('m').tables[0].lookups[0].oid, `${ACME}.2.1.2`);
  });

  it('cost no warning while the config takes nothing from them', () => {
    const rivals = {
      c: mib(object('ifName', 'acme 9')),
      d: mib('', { name: 'UPS-MIB' }),
      e: mib(' ', { name: 'UPS-MIB' }),
    };
    assert.deepEqual(compiled({ ...files, ...rivals }, ['ifName']).warnings, []);
  });
});
