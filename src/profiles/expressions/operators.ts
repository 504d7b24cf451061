/** A missing value makes the result missing, unless the other side settles it. */
import { times } from '../../common/times.ts';
import { areEqual, isPresent, LONGEST_TEXT, type Operand, toNumber, toText, toTruth } from './values.ts';

type Apply = (left: Operand, right: Operand) => Operand;

const numeric =
  (apply: (a: number, b: number) => number | boolean): Apply =>
  (left, right) => {
    const [a, b] = [toNumber(left), toNumber(right)];
    const result = a === undefined || b === undefined ? undefined : apply(a, b);
    return typeof result === 'number' ? toNumber(result) : result;
  };

const logical =
  (deciding: boolean): Apply =>
  (left, right) => {
    const [a, b] = [toTruth(left), toTruth(right)];
    if (a === deciding || b === deciding) return deciding;
    return a === undefined ? undefined : b;
  };

const add = numeric((a, b) => a + b);
const isText = (operand: Operand): boolean => typeof operand === 'string' || typeof operand === 'object';

function join(left: Operand, right: Operand): Operand {
  // Empty text is otherwise no value, but `name + (suffix ?? '')` should give the name.
  const a = left === '' ? '' : toText(left);
  const b = right === '' ? '' : toText(right);
  return a === undefined || b === undefined || a.length + b.length > LONGEST_TEXT ? undefined : a + b;
}

export const OPERATORS = {
  '+': (left, right) => (isText(left) || isText(right) ? join : add)(left, right),
  '-': numeric((a, b) => a - b),
  '*': numeric(times),
  '/': numeric((a, b) => a / b),
  '%': numeric((a, b) => a % b),
  // Math.pow is a digit off for some powers of ten.
  '**': numeric((a, b) => (a === 10 && Number.isInteger(b) ? Number(`1e${b}`) : a ** b)),
  '&': numeric((a, b) => (a & b) >>> 0),
  '>>': numeric((a, b) => a >>> b),
  '<': numeric((a, b) => a < b),
  '<=': numeric((a, b) => a <= b),
  '>': numeric((a, b) => a > b),
  '>=': numeric((a, b) => a >= b),
  '==': areEqual,
  '!=': (left, right) => negate(areEqual(left, right)),
  '&&': logical(false),
  '||': logical(true),
  '??': (left, right) => (isPresent(left) ? left : right),
} satisfies Record<string, Apply>;

export type Operator = keyof typeof OPERATORS;

/** Whether the right side need not be worked out, nor its objects fetched. */
export function isSettledBy(operator: Operator, left: Operand): boolean {
  if (operator === '??') return isPresent(left);
  return (operator === '&&' || operator === '||') && toTruth(left) === (operator === '||');
}

export function negate(operand: Operand): boolean | undefined {
  const truth = toTruth(operand);
  return truth === undefined ? undefined : !truth;
}
