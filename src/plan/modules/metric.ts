import type { Override } from '../../config/schema/override-schema.ts';
import type { Place, Problems } from '../../config/yaml/problems.ts';
import { type Format, isIntegerType, SUBTYPES, type ValueType } from '../../decode/format.ts';
import { isNumberType } from '../../decode/number.ts';
import type { MibNode } from '../../mib/model.ts';
import type { ExtractPlan, MetricPlan, RecordsPlan } from '../model.ts';
import { previousOid } from './fetches.ts';
import { formatOf, isSubtypeObject, toSafeName, toSplitField } from './formats.ts';
import type { Names } from './names.ts';
import type { Overrides } from './overrides.ts';
import { type Sibling, scaledOf } from './scaled.ts';
import { isUntyped } from './untyped-node.ts';

export interface ModuleContext {
  readonly place: Place;
  readonly names: Names;
  readonly overrides: Overrides;
  readonly problems: Problems;
}

/** Beyond this many, an enumeration's words would swamp HELP. */
const MOST_WORDS_IN_HELP = 40;

export function metricOf(node: MibNode, context: ModuleContext): MetricPlan {
  const override = context.overrides.of(node);
  const format = withKnownSubtype(formatOf(node, override), node, override, context.names);
  const placeOf = (key: keyof Override): Place => context.overrides.placeOf(node, key) ?? context.place;
  const siblingFor =
    (section: 'join' | 'scaled'): Sibling =>
    (key, name) =>
      name === undefined ? undefined : findSibling(node, name, placeOf(section).at(key), context);
  if (format.type === 'ParseDateAndTime' && format.datePattern === undefined) {
    context.problems.warn(
      placeOf('type'),
      'gives no series: ParseDateAndTime needs a `datetime_pattern` beside it',
    );
  }
  if (override.join !== undefined && format.type !== 'counter') {
    context.problems.error(placeOf('join'), `${node.name} is not a counter; add \`type: counter\``);
  }
  if (override.regex_extracts !== undefined && !isText(format.type)) {
    context.problems.warn(
      placeOf('regex_extracts'),
      `has no effect on a ${format.type}; add \`type: DisplayString\``,
    );
  }
  const hintPlace = context.overrides.placeOf(node, 'display_hint');
  if (hintPlace !== undefined) checkHint(node, override.display_hint, hintPlace, context.problems);
  const rescaled = Boolean(override.scale) && override.scale !== 1;
  const unit = override.unit ?? (rescaled ? undefined : unitOf(node));
  return {
    name: toSafeName(override.name ?? node.name),
    oid: node.oid,
    format,
    subtypeOid: subtypeOidOf(node.oid, format),
    help: override.help ?? helpOf(node, format, override.unit),
    unit,
    untyped: isUntyped(node) && override.type === undefined,
    scale: override.scale || 1,
    offset: override.offset ?? 0,
    extracts: extractsOf(override.regex_extracts),
    records: override.records && recordsOf(override.records, node),
    scaled:
      override.scaled && scaledOf(override.scaled, siblingFor('scaled'), placeOf('scaled'), context.problems),
    join: override.join && {
      overflowOid: siblingFor('join')('overflow', override.join.overflow)?.oid,
      counter64Oid: siblingFor('join')('counter64', override.join.counter64)?.oid,
    },
  };
}

/** An address reads by the object before it only if that one holds its type, or an override says so. */
export function withKnownSubtype(format: Format, node: MibNode, override: Override, names: Names): Format {
  if (SUBTYPES[format.type] === undefined || override.type !== undefined) return format;
  return isSubtypeObject(names.beside(node, previousOid(node.oid)))
    ? format
    : { ...format, type: 'OctetString' };
}

export function checkHint(node: MibNode, hint: string | undefined, place: Place, problems: Problems): void {
  if (hint === '@mib' && node.syntax?.displayHint === undefined) {
    problems.warn(place, `has no effect: the MIB gives ${node.name} no DISPLAY-HINT`);
  }
}

function isText(type: ValueType): boolean {
  return !isNumberType(type) && !isIntegerType(type) && type !== 'Bits';
}

export function subtypeOidOf(oid: string, format: Format): string | undefined {
  return SUBTYPES[format.type] && previousOid(oid);
}

export function extractsOf(written: Override['regex_extracts']): ExtractPlan[] | undefined {
  const extracts = Object.entries(written ?? {}).map(([suffix, choices]) => ({ suffix, choices }));
  return extracts.length > 0 ? extracts : undefined;
}

function unitOf({ units, syntax }: MibNode): string | undefined {
  return units ?? (syntax?.base === 'TimeTicks' ? 'centiseconds' : undefined);
}

function helpOf({ description, oid }: MibNode, { type, enums }: Format, unit: string | undefined): string {
  const sentence = description.split('. ', 1)[0]?.replace(/\.$/, '');
  const words = type === 'gauge' && enums !== undefined && enums.size <= MOST_WORDS_IN_HELP ? [...enums] : [];
  const notes = [...(unit ? [`in ${unit}`] : []), ...words.map(([number, word]) => `${number}=${word}`)];
  return `${sentence ? `${sentence} - ` : ''}${oid}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
}

function findSibling(node: MibNode, name: string, place: Place, context: ModuleContext): MibNode | undefined {
  const sibling = context.names.value({ value: name, place }, node);
  if (sibling === undefined || sibling.index?.length === node.index?.length) return sibling;
  return context.problems.error(place, `${sibling.name} does not have the rows of ${node.name}`);
}

function recordsOf({ size, labels, metrics }: NonNullable<Override['records']>, node: MibNode): RecordsPlan {
  return {
    size,
    labels: { type: 'OctetString', split: labels.map(toSplitField) },
    metrics: metrics.map((metric) => ({
      ...metric,
      name: toSafeName(metric.name),
      help: `${metric.help ?? `A field of the records in ${node.name}`} - ${node.oid}`,
    })),
  };
}
