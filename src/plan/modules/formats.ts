/** How an object's values read, from its syntax and the overrides that apply to it. */
import type { Override, SplitFieldConfig } from '../../config/schema/override-schema.ts';
import {
  type Format,
  type IndexFormat,
  isIntegerType,
  type SplitField,
  SUBTYPES,
  type ValueType,
} from '../../decode/format.ts';
import type { BaseType, IndexPart, MibNode, Syntax } from '../../mib/model.ts';

export type OverrideOf = (node: MibNode) => Override;

const BASE_TYPES: Readonly<Record<BaseType, ValueType>> = {
  Integer32: 'gauge',
  Unsigned32: 'gauge',
  Gauge32: 'gauge',
  TimeTicks: 'gauge',
  Counter32: 'counter',
  Counter64: 'counter',
  IpAddress: 'InetAddressIPv4',
  NetworkAddress: 'InetAddressIPv4',
  OctetString: 'OctetString',
  ObjectIdentifier: 'OctetString',
  Opaque: 'OctetString',
  Bits: 'Bits',
};

/** The conventions that snmp_exporter's generator knows by name. */
const CONVENTION_TYPES = new Map<string, ValueType>([
  ['DisplayString', 'DisplayString'],
  ['PhysAddress', 'PhysAddress48'],
  ['Float', 'Float'],
  ['Double', 'Double'],
  ['DateAndTime', 'DateAndTime'],
  ['NTPTimeStamp', 'NTPTimeStamp'],
  ['InetAddress', 'InetAddress'],
  ['InetAddressIPv4', 'InetAddressIPv4'],
  ['InetAddressIPv6', 'InetAddressIPv6'],
  ['InetAddressIPv4z', 'InetAddressIPv4z'],
  ['InetAddressIPv6z', 'InetAddressIPv6z'],
  ['LldpPortId', 'LldpPortId'],
]);

const SUBTYPE_CONVENTIONS = ['InetAddressType', 'LldpPortIdSubtype'];

/** A hyphen, which SMI allows and Prometheus does not, becomes an underscore. */
export function toSafeName(name: string): string {
  return name.replace(/[^\w:]/g, '_').replace(/^(?=\d)/, '_');
}

/** The overrides of an object's conventions: the nearest on top, and a bare name over a MODULE::name. */
export function conventionOverride(
  { syntax }: MibNode,
  conventions: ReadonlyMap<string, Override>,
): Override {
  const keys = (syntax?.conventions ?? []).flatMap((name, at) => [
    name,
    `${syntax?.conventionModules?.[at]}::${name}`,
  ]);
  return Object.assign({}, ...keys.reverse().map((key) => conventions.get(key)));
}

export function formatOf({ syntax }: MibNode, override: Override): Format {
  const type = override.type ?? typeOf(syntax);
  const hint = override.display_hint === '@mib' ? syntax?.displayHint : override.display_hint;
  return {
    type,
    enums: syntax?.enums,
    displayHint: hint,
    datePattern: override.datetime_pattern,
    charset: override.charset,
    octetsAsText: override.octets_as_text && override.type === undefined && syntax?.base === 'OctetString',
    unsigned: override.unsigned,
    split: override.split?.map(toSplitField),
  };
}

/** As a label, an enumeration reads as its word unless an override says otherwise. */
export function labelFormatOf(node: MibNode, override: Override): Format {
  const format = formatOf(node, override);
  const isEnum = override.type === undefined && format.type === 'gauge' && Boolean(format.enums?.size);
  return isEnum ? { ...format, type: 'EnumAsInfo' } : format;
}

/** An address and the type before it make one label, as in snmp_exporter. */
export function indexFormatsOf(index: readonly IndexPart[], overrideOf: OverrideOf): IndexFormat[] {
  const formats: IndexFormat[] = [];
  for (const [at, { node, implied }] of index.entries()) {
    const format = labelFormatOf(node, overrideOf(node));
    const hasSubtype = SUBTYPES[format.type] !== undefined;
    const merges = hasSubtype && isSubtypeObject(index[at - 1]?.node);
    if (merges) formats.pop();
    // An override may call an integer a string, but in an OID it still takes one arc.
    const type = hasIntegerSyntax(node) && !isIntegerType(format.type) ? 'gauge' : format.type;
    const indexFormat: IndexFormat = {
      ...format,
      type: hasSubtype && !merges ? 'OctetString' : type,
      label: toSafeName(node.name),
      fixedSize: node.syntax?.fixedSize,
      implied,
      isInterface: node.syntax?.conventions.includes('InterfaceIndex') || undefined,
    };
    formats.push(withDistinctSplitLabels(formats, indexFormat, indexFormat.label));
  }
  return formats;
}

export function hasIntegerSyntax({ syntax }: MibNode): boolean {
  return isIntegerType(BASE_TYPES[syntax?.base ?? 'OctetString']);
}

export function isSubtypeObject(node: MibNode | undefined): boolean {
  return node?.syntax?.conventions.some((name) => SUBTYPE_CONVENTIONS.includes(name)) ?? false;
}

/** Prefixes the labels of `format`'s split with `name`, if one of `others` has a split with such a label. */
export function withDistinctSplitLabels<T extends Format>(
  others: readonly Format[],
  format: T,
  name: string,
): T {
  const taken = new Set(others.flatMap((other) => other.split?.map(({ label }) => label) ?? []));
  return format.split?.some(({ label }) => taken.has(label))
    ? { ...format, splitPrefix: `${name}_` }
    : format;
}

export function toSplitField(field: SplitFieldConfig): SplitField {
  return {
    label: field.label,
    radix: field.bits !== undefined ? 2 : field.bytes !== undefined ? 256 : 10,
    from: field.from,
    width: field.bits ?? field.bytes ?? field.digits,
    format: { type: field.type ?? 'OctetString', displayHint: field.display_hint },
    absolute: field.absolute ?? false,
    words: Object.entries(field.values ?? {}).map(([range, word]) => {
      const [low = 0, high = low] = range.split('..').map(Number);
      return { low, high, word };
    }),
    otherwise: field.otherwise,
    when: field.when ?? {},
    unless: field.unless ?? {},
  };
}

function typeOf(syntax: Syntax | undefined): ValueType {
  if (syntax === undefined) return 'OctetString';
  // RFC 2856: a level that is sent as a Counter64, since SMIv2 has no 64-bit gauge.
  if (syntax.conventions.includes('CounterBasedGauge64')) return 'gauge';
  const base = BASE_TYPES[syntax.base];
  if (base !== 'OctetString') return base;
  const named = syntax.conventions.map((name) => CONVENTION_TYPES.get(name)).find(Boolean);
  if (named !== undefined) return named;
  if (syntax.displayHint === '1x:') return 'PhysAddress48';
  return /^\d+[at]$/.test(syntax.displayHint ?? '') ? 'DisplayString' : base;
}
