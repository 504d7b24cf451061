/** How to read one object's values. Plain data, so that a plan can pass between processes. */

/** The names are those of snmp_exporter's `type` key, but for LldpChassisId and the addresses with a zone. */
export const VALUE_TYPES = [
  'gauge',
  'counter',
  'Float',
  'Double',
  'DisplayString',
  'OctetString',
  'PhysAddress48',
  'InetAddressIPv4',
  'InetAddressIPv6',
  'InetAddressIPv4z',
  'InetAddressIPv6z',
  'InetAddress',
  'InetAddressMissingSize',
  'LldpPortId',
  'LldpChassisId',
  'DateAndTime',
  'ParseDateAndTime',
  'NTPTimeStamp',
  'EnumAsInfo',
  'EnumAsStateSet',
  'Bits',
] as const;

export type ValueType = (typeof VALUE_TYPES)[number];

export interface Format {
  readonly type: ValueType;
  readonly enums?: ReadonlyMap<number, string>;
  readonly displayHint?: string;
  readonly datePattern?: string;
  readonly charset?: string;
  /** An OctetString shows as text where it is printable. */
  readonly octetsAsText?: boolean;
  /** A negative INTEGER is a large unsigned one. */
  readonly unsigned?: boolean;
  readonly split?: readonly SplitField[];
  /** Goes before the labels of `split`, where the row already has labels of those names. */
  readonly splitPrefix?: string;
}

export interface IndexFormat extends Format {
  readonly label: string;
  readonly fixedSize?: number;
  readonly implied?: boolean;
  /** Its MIB says that it is an ifIndex. */
  readonly isInterface?: boolean;
}

/** One label cut from a packed number or string. */
export interface SplitField {
  readonly label: string;
  /** Of a number, counted from its low end. A string is always cut in bytes, from its start. */
  readonly radix: 2 | 10 | 256;
  readonly from: number;
  /** Without it, the field takes all that is left. */
  readonly width?: number;
  /** How bytes read. */
  readonly format: Format;
  readonly absolute: boolean;
  readonly words: readonly { readonly low: number; readonly high: number; readonly word: string }[];
  /** The word for a number that `words` lacks. It ends the split, since the rest then has no meaning. */
  readonly otherwise?: string;
  readonly when: Readonly<Record<string, readonly string[]>>;
  readonly unless: Readonly<Record<string, readonly string[]>>;
}

export type Label = readonly [name: string, value: string];

const INET_TYPES = new Map<number, ValueType>([
  [1, 'InetAddressIPv4'],
  [2, 'InetAddressIPv6'],
  [3, 'InetAddressIPv4z'],
  [4, 'InetAddressIPv6z'],
  [16, 'DisplayString'],
]);

/** Types whose reading is chosen by the value of the object before them (RFC 4001, IEEE 802.1AB). */
export const SUBTYPES: Readonly<Partial<Record<ValueType, ReadonlyMap<number, ValueType>>>> = {
  InetAddress: INET_TYPES,
  InetAddressMissingSize: INET_TYPES,
  LldpPortId: new Map([
    [1, 'DisplayString'],
    [2, 'DisplayString'],
    [3, 'PhysAddress48'],
    [5, 'DisplayString'],
    [7, 'DisplayString'],
  ]),
  LldpChassisId: new Map([
    [1, 'DisplayString'],
    [2, 'DisplayString'],
    [3, 'DisplayString'],
    [4, 'PhysAddress48'],
    [6, 'DisplayString'],
    [7, 'DisplayString'],
  ]),
};

const INTEGER_TYPES: readonly ValueType[] = ['gauge', 'counter', 'EnumAsInfo', 'EnumAsStateSet'];

export function isIntegerType(type: ValueType): boolean {
  return INTEGER_TYPES.includes(type);
}
