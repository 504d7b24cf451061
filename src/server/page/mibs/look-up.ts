/** Finds one object, in whichever way a MIB, a manual or snmpwalk writes it. */
import { isNumericOid } from '../../../common/oid.ts';
import type { MibNode, MibTree } from '../../../mib/model.ts';
import { readBundledIndex } from '../../../profiles/compiler/catalog.ts';
import { ENTERPRISES, enterpriseOf, vendorOf } from '../../../profiles/vendors.ts';

/** A qualified name, an OID, or a name with arcs or an index. The value of a walk's line may follow. */
const OBJECT =
  /^([\w-]+::[a-z][^\s|]*|\.?\d+(\.\d+){2,}\.?|\.?[a-z][\w-]*(\.[a-z][\w-]*)*(\.[\d"']|\[)[^\s|]*)(?=[\s|]|$)/i;
const ADD_MIB = 'to --mibs.dir, and reload';

/** The start of a search that names one object. Undefined for a search by words. */
export function objectIn(query: string): string | undefined {
  return OBJECT.exec(query)?.[0] ?? /^\S+(?= = )/.exec(query)?.[0];
}

/** In any case, and with or without an instance. Where there is no such object, the result says why. */
export function lookUp(tree: MibTree, wanted: string): MibNode | string {
  const [path = '', module] = wanted
    .replace(/\.?["'[].*|\.$/, '')
    .split('::')
    .reverse();
  const steps = path
    .replace(/^\./, '')
    .replace(/^iso\b/i, '1')
    .split('.');
  // After a qualified name, a word is part of the index, as in ipAddressIfIndex.ipv4.
  const at = module ? 0 : steps.findLastIndex((step) => !/^\d+$/.test(step));
  const name = steps[at];
  if (name === undefined) return locate(tree, steps.join('.'));
  const node = nodeNamed(tree, name, module && moduleNamed(tree, module));
  if (node === undefined) return tree.explainMissing(module ? `${module}::${name}` : name);
  const arcs = steps.slice(at + 1);
  return arcs.length === 0 || node.syntax ? node : locate(tree, [node.oid, ...arcs].join('.'));
}

export function moduleNamed(tree: MibTree, name: string): string {
  const names = tree.moduleNames();
  return names.includes(name) ? name : (names.find((other) => isSame(other, name)) ?? name);
}

function nodeNamed(tree: MibTree, name: string, module: string | undefined): MibNode | undefined {
  const found = tree.find(module ? `${module}::${name}` : name);
  if (found !== undefined) return found;
  // `find` also leaves out an object whose type is unknown, but its article can say what is wrong.
  const modules = module ? [module] : tree.bundledModuleNames();
  return modules.flatMap((each) => tree.nodesOf(each) ?? []).find((node) => isSame(node.name, name));
}

/** A branch far above the OID, such as `enterprises`, is not what was asked for. */
function locate(tree: MibTree, oid: string): MibNode | string {
  const node = isNumericOid(oid) ? tree.locate(oid) : undefined;
  if (node !== undefined && (node.oid === oid || node.kind !== 'branch' || node.problem)) return node;
  const enterprise = enterpriseOf(oid);
  if (enterprise === undefined) return `No MIB here defines ${oid}. Add its MIB ${ADD_MIB}`;
  const vendor =
    vendorOf({ summaries: readBundledIndex().summaries, kinds: new Map(), own: new Map() }, oid) ??
    `the owner of ${ENTERPRISES}.${enterprise}`;
  return `No MIB here defines ${oid}. Add the MIBs of ${vendor} ${ADD_MIB}`;
}

const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
