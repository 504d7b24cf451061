/** One row of a reading to the part that it describes. */
import { groupBy } from '../common/group-by.ts';
import type { Label } from '../decode/format.ts';
import type { Note } from '../metrics/model.ts';
import {
  ID_LABEL,
  type Kind,
  type LimitType,
  type Named,
  type Reading,
  type State,
} from './compiler/model.ts';
import type { CounterCell, Evaluator, Row } from './evaluator.ts';
import type { Expression } from './expressions/model.ts';
import { rounded, tidy, toNumber, toText, toTruth } from './expressions/values.ts';
import { isInRange, limitsOf } from './limits.ts';

/** A thing that a device has, such as a fan, a peer or a tunnel. */
export interface Part {
  readonly kind: Kind;
  readonly reading: Reading;
  readonly row: Row;
  /** Absent where it is neither exported nor written, since the row then tells parts apart. */
  readonly id?: string;
  readonly name: string;
  /** Without its id and name. */
  readonly labels: readonly Label[];
  readonly info: readonly Label[];
  /** By the key of the kind's metric. */
  readonly values: Values;
  /** What its tracked values were worked out from, in the order of the reading's `tracked`. */
  readonly counters: readonly (CounterCell[] | undefined)[];
  readonly state?: State;
  readonly limits: readonly (readonly [LimitType, number])[];
  /** A part that is `left_out` gives no series. */
  readonly remark?: 'left_out' | 'transient';
  /** What is wrong with what the device says of it. */
  readonly anomaly?: Readonly<Parameters<Note>>;
}

type Values = Partial<Record<string, number>>;

/** Most lists of a part are empty, and a table may have thousands. */
const NONE: readonly never[] = [];

/** Undefined for a part that is absent, and for one of which some value has not arrived. */
export function partOf(kind: Kind, reading: Reading, row: Row, evaluator: Evaluator): Part | undefined {
  const { unknowns } = evaluator;
  if (reading.when !== undefined && !holds(reading.when, row, evaluator)) return undefined;
  if (holds(reading.unless, row, evaluator)) return undefined;
  const values: Values = {};
  const counters: (CounterCell[] | undefined)[] = reading.tracked.map(() => undefined);
  const { finds } = evaluator;
  let code: string | undefined;
  let hasState = false;
  for (const [key, expression] of reading.values) {
    const tracked = reading.tracked.indexOf(key);
    const read: CounterCell[] | undefined = tracked < 0 ? undefined : [];
    const operand = read
      ? evaluator.evaluateCounters(expression, row, read)
      : evaluator.evaluate(expression, row);
    if (key === 'value' && reading.codes !== undefined) {
      if (operand === undefined && evaluator.finds === finds) return undefined;
      code = toText(operand)?.toLowerCase();
      hasState = true;
      continue;
    }
    const value = toNumber(operand);
    if (value === undefined) continue;
    values[key] = rounded(value);
    // A code for "unknown" must not reach the counter rules, which would take it for a count.
    if (read !== undefined) counters[tracked] = read.slice();
  }
  if (kind.metrics.used !== undefined) completeSpace(values);
  const [meaning, word] =
    (code !== undefined && Object.hasOwn(reading.codes ?? {}, code) && reading.codes?.[code]) || [];
  if (meaning === 'absent' || (!hasState && isEmpty(reading, values))) return undefined;
  const state = meaning === 'left_out' ? undefined : meaning;
  if (state !== undefined) values.value = Number(state !== 'failed');

  const isScalar = row.index === '0';
  const labels = labelsOf(reading.labels, row, evaluator);
  const id =
    textOf(reading.id, row, evaluator) ??
    (kind.labels.includes(ID_LABEL)
      ? isScalar
        ? reading.idPrefix
        : `${reading.idPrefix}.${row.index}`
      : undefined);
  const name =
    textOf(reading.name, row, evaluator) ??
    labels.find(([label]) => label === 'ifName')?.[1] ??
    (isScalar ? kind.noun : `${kind.noun} ${row.index}`);
  let info = labelsOf(reading.info, row, evaluator);
  if (word && kind.info?.labels.includes('state') && !info.some(([label]) => label === 'state'))
    info = [...info, ['state', word]];
  const implausible = dropImplausible(kind, values);
  const isLeftOut =
    (hasState && state === undefined) ||
    implausible?.key === 'value' ||
    holds(reading.disabled, row, evaluator);
  const remark = isLeftOut ? 'left_out' : holds(reading.transient, row, evaluator) ? 'transient' : undefined;
  if (evaluator.unknowns > unknowns) return undefined;

  let anomaly: Part['anomaly'];
  if (implausible !== undefined)
    anomaly = [
      'implausible_value',
      `${kind.name} of ${id ?? name} is ${implausible.value}, which no working sensor gives; it is left out`,
    ];
  else if (code !== undefined && meaning === undefined)
    anomaly = [
      'unlisted_state',
      `${kind.name} of ${id ?? name} is ${code}, which its profile does not list; it is left out`,
    ];
  // Limits can take a long walk, and the value does not wait for them.
  const found = isLeftOut || reading.limits.length === 0 ? NONE : limitsOf(kind, reading, row, evaluator);
  const limits = evaluator.unknowns > unknowns ? NONE : found;
  return { kind, reading, row, id, name, labels, info, values, counters, state, limits, remark, anomaly };
}

/** Parts that share a name take `name` instead, where it differs among them. They wait for it, as for any label. */
export function tellApart(parts: readonly Part[], name: Expression, evaluator: Evaluator): Part[] {
  const renamed = new Map<Part, Part[]>();
  for (const alike of groupBy(parts, (part) => part.name).values()) {
    if (alike.length === 1) continue;
    const { unknowns } = evaluator;
    const others = alike.map((part) => ({ ...part, name: textOf(name, part.row, evaluator) ?? part.name }));
    const isAwaited = evaluator.unknowns > unknowns;
    if (isAwaited || others.some((other) => other.name !== others[0]?.name))
      for (const [at, part] of alike.entries()) renamed.set(part, isAwaited ? [] : others.slice(at, at + 1));
  }
  return parts.flatMap((part) => renamed.get(part) ?? part);
}

/** A row needs its `value` if the reading has one, or else any other. */
function isEmpty({ values: written }: Reading, values: Values): boolean {
  const needsValue = ['value', 'used', 'free', 'total'].includes(written[0]?.[0] ?? '');
  return needsValue ? values.value === undefined : written.length > 0 && Object.keys(values).length === 0;
}

function holds(condition: Expression | undefined, row: Row, evaluator: Evaluator): boolean {
  return condition !== undefined && toTruth(evaluator.evaluate(condition, row)) === true;
}

function textOf(expression: Expression | undefined, row: Row, evaluator: Evaluator): string | undefined {
  const operand = evaluator.evaluate(expression, row);
  return typeof operand === 'string' ? tidy(operand) : toText(operand);
}

function labelsOf(written: Named, row: Row, evaluator: Evaluator): readonly Label[] {
  if (written.length === 0) return NONE;
  const labels: Label[] = [];
  for (const [name, expression] of written) {
    const text = textOf(expression, row, evaluator);
    if (text !== undefined) labels.push([name, text]);
  }
  return labels;
}

/** Gives the first value that it has dropped. */
function dropImplausible({ metrics }: Kind, values: Values): { key: string; value: number } | undefined {
  let first: { key: string; value: number } | undefined;
  for (const key in metrics) {
    const value = values[key];
    if (value === undefined || isInRange(metrics[key], value)) continue;
    first ??= { key, value };
    values[key] = undefined;
  }
  return first;
}

/** Any two amounts give the rest. A size of 0 is an empty drive. */
function completeSpace(values: Values): void {
  const { value, used, free } = values;
  const total = values.total ?? (used === undefined || free === undefined ? 0 : used + free);
  values.total = total > 0 ? total : undefined;
  values.used = total > 0 ? (used ?? (free === undefined ? undefined : total - free)) : undefined;
  values.value = value ?? (values.used === undefined ? undefined : rounded(values.used / total));
}
