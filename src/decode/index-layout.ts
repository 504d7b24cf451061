/** Finds where each part of an INDEX lies in an OID's suffix (RFC 2578 section 7.7). */
import { type IndexFormat, isIntegerType, SUBTYPES, type ValueType } from './format.ts';

export interface Span {
  /** Where the part's own arcs start, past any subtype and length. */
  readonly contentStart: number;
  readonly end: number;
  /** True for a reading that the MIB does not allow, but that some agents use. */
  readonly irregular?: boolean;
}

const SIZES: Readonly<Partial<Record<ValueType, number>>> = {
  PhysAddress48: 6,
  InetAddressIPv4: 4,
  InetAddressIPv6: 16,
  InetAddressIPv4z: 8,
  InetAddressIPv6z: 20,
};

/** The parts' spans, if some reading of them ends from `least` to `most` arcs in. Regular ones come first. */
export function findSpans(
  formats: readonly IndexFormat[],
  arcs: readonly number[],
  least: number,
  most: number,
): Span[] | undefined {
  return spansFrom(0, 0, { formats, arcs, least, most, deadEnds: undefined });
}

interface Search {
  readonly formats: readonly IndexFormat[];
  readonly arcs: readonly number[];
  readonly least: number;
  readonly most: number;
  /** Most parts have only one reading, so there is seldom one to remember. */
  deadEnds: Set<string> | undefined;
}

function spansFrom(part: number, start: number, search: Search): Span[] | undefined {
  const format = search.formats[part];
  if (format === undefined) return start >= search.least && start <= search.most ? [] : undefined;
  if (search.deadEnds?.has(`${part} ${start}`)) return undefined;
  for (const span of possibleSpans(format, search.arcs, start)) {
    const rest = spansFrom(part + 1, span.end, search);
    if (rest !== undefined) return [span, ...rest];
  }
  search.deadEnds ??= new Set();
  search.deadEnds.add(`${part} ${start}`);
  return undefined;
}

/** Arcs past the end count as zeros. */
export function possibleSpans(format: IndexFormat, arcs: readonly number[], start: number): Span[] {
  if (isIntegerType(format.type)) return [{ contentStart: start, end: start + 1 }];
  const subtypes = SUBTYPES[format.type];
  if (subtypes !== undefined) return subtypedSpans(format, subtypes, arcs, start);
  const first = arcs[start] ?? 0;
  const size = SIZES[format.type] ?? format.fixedSize;
  if (!size) return [format.implied ? toEnd(arcs, start) : sized(start + 1, first)];
  if (first === size) return [sized(start, size), { ...sized(start + 1, size), irregular: true }];
  // An SMIv1 NetworkAddress has a 1 before its IP address (RFC 1212 section 4.1.6).
  if (first === 1 && format.type === 'InetAddressIPv4') return [sized(start, size), sized(start + 1, size)];
  return [sized(start, size)];
}

function subtypedSpans(
  format: IndexFormat,
  subtypes: ReadonlyMap<number, ValueType>,
  arcs: readonly number[],
  start: number,
): Span[] {
  const type = subtypes.get(arcs[start] ?? 0);
  const size = type && SIZES[type];
  const length = arcs[start + 1] ?? 0;
  const withLength = size === undefined || length === size || length === 0 ? [sized(start + 2, length)] : [];
  const without = size === undefined ? toEnd(arcs, start + 1) : sized(start + 1, size);
  if (format.type === 'InetAddressMissingSize' || format.implied) {
    return [without, ...withLength.map((span) => ({ ...span, irregular: true }))];
  }
  return size === undefined ? withLength : [...withLength, { ...without, irregular: true }];
}

function sized(contentStart: number, size: number): Span {
  return { contentStart, end: contentStart + size };
}

function toEnd(arcs: readonly number[], contentStart: number): Span {
  return { contentStart, end: Math.max(contentStart, arcs.length) };
}
