/** Stands in for a numeric OID that no MIB defines, so that overrides, look-ups and filters apply to it too. */
import type { Override } from '../../config/schema/override-schema.ts';
import type { MibNode } from '../../mib/model.ts';

const NO_MIB = '';

/** Whatever follows the OID, in dotted form. */
const REST_OF_OID: MibNode = {
  name: 'index',
  module: NO_MIB,
  oid: '',
  kind: 'column',
  description: '',
  syntax: { base: 'ObjectIdentifier', conventions: [] },
};

export function untypedNode(oid: string): MibNode {
  return {
    name: `oid_${oid.replaceAll('.', '_')}`,
    module: NO_MIB,
    oid,
    kind: 'column',
    description: '',
    syntax: { base: 'OctetString', conventions: [] },
    index: [{ node: REST_OF_OID, implied: true }],
  };
}

export function isUntyped({ module }: MibNode): boolean {
  return module === NO_MIB;
}

/** How such a node and its index read, unless the module says otherwise. */
export function untypedOverride(node: MibNode): Override {
  return node === REST_OF_OID ? { display_hint: '1d.' } : { octets_as_text: true };
}
