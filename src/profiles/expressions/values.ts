/** The values of expressions, and how one kind reads as another. */
import { textReader } from '../../decode/text.ts';

/** An OCTET STRING stays bytes until it is used. Undefined means that the device has no such value. */
export type Operand = number | string | boolean | Buffer | undefined;

const readText = textReader(undefined);
/** Not `1,200` or `1.2.3`, whose meaning is in doubt. */
const LEADING_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?![\d.]|,\d)/i;

const [SPACE, DELETE] = [0x20, 0x7f];
/** Anything but words of ASCII with one space between them. */
const UNTIDY = /[^ -~]|^ | $| {2}/;

/** Text that `+` or `replace` makes longer than this is no value, or a few of them would fill the memory. */
export const LONGEST_TEXT = 2048;

/** Devices pad their text with spaces and NULs. Text that is only padding is no value. */
export function toText(operand: Operand): string | undefined {
  if (operand === undefined || typeof operand === 'string') return operand || undefined;
  if (typeof operand !== 'object') return String(operand);
  const ascii = operand.toString('latin1');
  if (!UNTIDY.test(ascii)) return ascii || undefined;
  // What follows a NUL is the rest of a fixed buffer.
  const end = operand.indexOf(0);
  return tidy(readText(end < 0 ? operand : operand.subarray(0, end)));
}

export function tidy(text: string): string | undefined {
  return (UNTIDY.test(text) ? text.replace(/[\s\p{Cc}]+/gu, ' ').trim() : text) || undefined;
}

/** What firmware shows in a field that the factory did not fill. */
const PLACEHOLDER =
  /^(n\/?a|none|null|unknown|empty|<?not (specified|available|applicable|set|present|supported)>?|unavailable|unspecified|default( string)?|to be filled.*|F{8,}|[-0.*?\s]+|(\\xFF)+)$/i;

/** The text of a model, version or serial number, unless it is a placeholder. */
export function filled(operand: Operand): string | undefined {
  const text = tidy(toText(operand) ?? '');
  return text === undefined || PLACEHOLDER.test(text) ? undefined : text;
}

/** Text gives the number that it starts with, as in `41.5 C`. */
export function toNumber(operand: Operand): number | undefined {
  if (typeof operand === 'number') return Number.isFinite(operand) ? operand : undefined;
  if (typeof operand === 'boolean') return Number(operand);
  const digits = LEADING_NUMBER.exec(toText(operand) ?? '')?.[0];
  return digits === undefined ? undefined : toNumber(Number(digits));
}

export function isPresent(operand: Operand): boolean {
  if (typeof operand !== 'object') return operand !== undefined && operand !== '';
  const first = operand[0] ?? 0;
  return (first > SPACE && first < DELETE) || toText(operand) !== undefined;
}

/** Any value but 0 and false is true. */
export function toTruth(operand: Operand): boolean | undefined {
  return isPresent(operand) ? operand !== 0 && operand !== false : undefined;
}

/** Beside a number, text counts as the number that all of it spells. */
export function areEqual(a: Operand, b: Operand): boolean | undefined {
  if (typeof a === 'number' && typeof b === 'number') return a === b;
  const [left, right] = [toText(a), toText(b)];
  if (left === undefined || right === undefined) return undefined;
  return typeof a === 'number' || typeof b === 'number' ? Number(left) === Number(right) : left === right;
}

/** Drops the noise of floating-point arithmetic, as in 0.30000000000000004, and the sign of a zero. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12));
}
