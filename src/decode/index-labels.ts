/** A row's index as labels. */
import { toArcs } from '../common/oid.ts';
import type { Value } from '../snmp/model.ts';
import { type IndexFormat, isIntegerType, type Label, SUBTYPES } from './format.ts';
import { findSpans, possibleSpans, type Span } from './index-layout.ts';
import { labelReader } from './label-text.ts';
import { splitter } from './split.ts';

export interface IndexValue {
  readonly label: string;
  readonly text: string;
  /** The part as it stands in the OID, for look-ups. */
  readonly arcs: string;
  /** What the part's `split` adds. */
  readonly extra: readonly Label[];
}

export interface DecodedIndex {
  readonly parts: readonly IndexValue[];
  readonly oddity?: 'irregular' | 'short' | 'undecodable';
}

export type IndexReader = (suffix: string) => DecodedIndex;

type PartReader = (arcs: readonly number[], start: number, span: Span) => IndexValue;

/** Enough for an IPv6 address of zeros; more would mean that a length was misread. */
const MOST_MISSING_ARCS = 20;

export function indexReader(formats: readonly IndexFormat[]): IndexReader {
  const readers = formats.map(partReader);
  const readParts = (arcs: readonly number[], spans: readonly Span[]): IndexValue[] => {
    const parts: IndexValue[] = [];
    let start = 0;
    for (const span of spans) {
      parts.push((readers[parts.length] as PartReader)(arcs, start, span));
      start = span.end;
    }
    return parts;
  };

  return (suffix) => {
    if (formats.length === 0) return { parts: [] };
    const arcs = toArcs(suffix);
    const exact = findSpans(formats, arcs, arcs.length, arcs.length);
    if (exact !== undefined) {
      const parts = readParts(arcs, exact);
      return exact.some((span) => span.irregular) ? { parts, oddity: 'irregular' } : { parts };
    }
    const short = findSpans(formats, arcs, arcs.length + 1, arcs.length + MOST_MISSING_ARCS);
    if (short !== undefined) {
      return { parts: readParts([...arcs, ...Array(MOST_MISSING_ARCS).fill(0)], short), oddity: 'short' };
    }
    const leading = leadingSpans(formats, arcs);
    const raw = arcs.slice(leading.at(-1)?.end ?? 0).join('.');
    const rest = formats
      .slice(leading.length)
      .map(({ label }, at) => ({ label, text: at === 0 ? raw : '', arcs: at === 0 ? raw : '', extra: [] }));
    return { parts: [...readParts(arcs, leading), ...rest], oddity: 'undecodable' };
  };
}

/** The parts that fit as the MIB has them. The last is never among them, so that it can take what is left. */
function leadingSpans(formats: readonly IndexFormat[], arcs: readonly number[]): Span[] {
  const spans: Span[] = [];
  for (const format of formats.slice(0, -1)) {
    const [span] = possibleSpans(format, arcs, spans.at(-1)?.end ?? 0);
    if (span === undefined || span.end >= arcs.length) break;
    spans.push(span);
  }
  return spans;
}

function partReader(format: IndexFormat): PartReader {
  const { label } = format;
  const [readLabel, split] = [labelReader(format), splitter(format)];
  const subtypes = SUBTYPES[format.type];
  return (arcs, start, { contentStart, end }) => {
    const subtype = arcs[start] ?? 0;
    // snmp_exporter shows an address of an unknown type whole: type, length and octets.
    const content = arcs.slice(subtypes === undefined || subtypes.has(subtype) ? contentStart : start, end);
    const value = toValue(format, content);
    const text = (value && readLabel(value, subtype)) ?? content.join('.');
    return { label, text, arcs: arcs.slice(start, end).join('.'), extra: value ? split(value) : [] };
  };
}

/** Undefined for arcs that are no octets, as those of an OBJECT IDENTIFIER may be. */
function toValue(format: IndexFormat, content: readonly number[]): Value | undefined {
  if (isIntegerType(format.type)) return { type: 'gauge32', value: content[0] ?? 0 };
  return content.every((arc) => arc <= 0xff) ? { type: 'octets', value: Buffer.from(content) } : undefined;
}
