/** Rows written by name become instances with OIDs and types, through the MIB tree. */
import { isNumericOid, parentOid } from '../../common/oid.ts';
import type { IndexPart, MibNode, MibTree } from '../../mib/model.ts';
import type { Value } from '../../snmp/model.ts';
import * as values from '../values.ts';
import type { Cell, DemoDevice, Fixed, Row } from './model.ts';

export type Instance = (seconds: number) => Value;

const STANDARD_MIBS = [
  'SNMPv2',
  'IF',
  'IP',
  'LLDP',
  'BRIDGE',
  'Q-BRIDGE',
  'OSPF',
  'IEEE8023-LAG',
  'POWER-ETHERNET',
];

export class Instances {
  readonly #tree: MibTree;
  readonly #mibs: readonly string[];

  constructor(tree: MibTree, device: DemoDevice) {
    this.#tree = tree;
    this.#mibs = [...device.mibs, ...STANDARD_MIBS.map((name) => `${name}-MIB`)];
  }

  node(name: string): MibNode {
    for (const mib of this.#mibs) {
      const node = this.#tree.find(`${mib}::${name}`);
      if (node !== undefined) return node;
    }
    throw new Error(`none of ${this.#mibs.join(', ')} defines ${name}`);
  }

  /** Only the cells that the rows name, by OID. */
  given(rows: readonly Row[]): Map<string, Instance> {
    return new Map(
      rows.flatMap(({ index, cells }) =>
        Object.entries(cells).map(([name, cell]) =>
          isNumericOid(name)
            ? instanceByOid(name, index, cell)
            : this.#instance(this.node(name), index, cell),
        ),
      ),
    );
  }

  /** With the index columns and idle counters that go with them. */
  all(rows: readonly Row[]): Map<string, Instance> {
    return new Map([...rows.flatMap((row) => this.#implied(row)), ...this.given(rows)]);
  }

  #implied({ index, cells }: Row): [string, Instance][] {
    const nodes = Object.keys(cells).flatMap((name) => (isNumericOid(name) ? [] : this.node(name)));
    const parents = new Map(nodes.map(({ oid, module }) => [parentOid(oid), module]));
    const siblings = [...parents].flatMap(
      ([parent, module]) => this.#tree.nodesOf(module)?.filter(({ oid }) => parentOid(oid) === parent) ?? [],
    );
    return siblings.flatMap((node) => {
      const position = node.index?.findIndex((part) => part.node.oid === node.oid) ?? -1;
      const cell = node.syntax?.base.startsWith('Counter') ? 0 : index[position];
      return cell === undefined || node.access === 'not-accessible'
        ? []
        : [this.#instance(node, index, cell)];
    });
  }

  #instance(node: MibNode, index: readonly Fixed[], cell: Cell): [string, Instance] {
    if (index.length !== (node.index?.length ?? 0)) throw new Error(`${node.name} has another index`);
    const suffix = node.index?.map((part, at) => arcsOf(part, index[at] ?? 0)).join('.') ?? '0';
    return [`${node.oid}.${suffix}`, instanceOf(cell, (given) => this.#value(node, given))];
  }

  #value({ name, syntax }: MibNode, given: Fixed): Value {
    if (Buffer.isBuffer(given)) return values.octets(given);
    if (typeof given === 'number') return numberValue(syntax?.base, given);
    if (syntax?.base === 'OctetString') return values.text(given);
    if (syntax?.base === 'IpAddress') return values.ipAddress(given);
    if (syntax?.base === 'ObjectIdentifier')
      return values.oid(isNumericOid(given) ? given : this.node(given).oid);
    const [number] = [...(syntax?.enums ?? [])].find(([, word]) => word === given) ?? [];
    if (number === undefined) throw new Error(`${name} has no value "${given}"`);
    return values.integer(number);
  }
}

function instanceByOid(oid: string, index: readonly Fixed[], cell: Cell): [string, Instance] {
  const suffix = index.map((part) => (Buffer.isBuffer(part) ? part.join('.') : part)).join('.') || '0';
  const valueFor = (given: Fixed): Value =>
    typeof given === 'number' ? numberValue(undefined, given) : values.octets(Buffer.from(given));
  return [`${oid}.${suffix}`, instanceOf(cell, valueFor)];
}

function instanceOf(cell: Cell, valueFor: (given: Fixed) => Value): Instance {
  return (seconds) => {
    const given = typeof cell === 'function' ? cell(seconds) : cell;
    return typeof given === 'object' && !Buffer.isBuffer(given) ? given : valueFor(given);
  };
}

function numberValue(base: string | undefined, number: number): Value {
  const whole = Math.floor(number);
  switch (base) {
    case 'Counter32':
      return values.counter32(whole % 2 ** 32);
    case 'Counter64':
      return values.counter64(whole);
    case 'TimeTicks':
      return values.timeTicks(whole % 2 ** 32);
    case 'Gauge32':
    case 'Unsigned32':
      return values.gauge(Math.min(whole, 2 ** 32 - 1));
    case 'Opaque':
      return values.float(Math.fround(number));
    default:
      return values.integer(whole);
  }
}

/** RFC 2578 section 7.7. */
function arcsOf({ node }: IndexPart, part: Fixed): string {
  if (!Buffer.isBuffer(part)) return String(part);
  return (node.syntax?.fixedSize === undefined ? [part.length, ...part] : part).join('.');
}
