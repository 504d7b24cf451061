/** Schemas for single values. YAML gives each as text, and these read it. */
import * as z from 'zod';
import { DURATION_PATTERN, LONGEST_TIMER_MILLIS, parseDuration } from '../../common/duration.ts';
import { messageOf } from '../../common/errors.ts';
import { compileRegex } from '../../common/go-regex.ts';
import { didYouMean } from '../../common/nearest.ts';

const BOOLEANS = new Map([
  ...['true', 'yes', 'y', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', 'off'].map((word) => [word, false] as const),
]);

/** Lets `schema` see text as what `read` makes of it. */
export function fromText<T extends z.ZodType>(
  read: (text: string) => unknown,
  schema: T,
): z.ZodType<z.output<T>> {
  return z.preprocess((value) => (typeof value === 'string' ? read(value) : value), schema);
}

/** Templates and the generator write '' for what is not set. */
export function optionalOrEmpty<T extends z.ZodType>(
  schema: T,
): z.ZodOptional<z.ZodType<z.output<T> | undefined>> {
  return fromText((text) => text || undefined, schema.optional()).optional();
}

/** A string with a check whose result, if any, is the error message. */
export function checkedText(problemOf: (text: string) => string | undefined): z.ZodString {
  return z.string().superRefine((text, context) => {
    const message = problemOf(text);
    if (message !== undefined) context.addIssue({ code: 'custom', message });
  });
}

function toNumber(text: string): number | string {
  // YAML 1.1 allows 1_000 and -0x10.
  const digits = text.replace(/^[+-](?=[\d.])|(?<=[\d_])_/g, '');
  const number = text.startsWith('-') ? -Number(digits) : Number(digits);
  return text.trim() === '' || Number.isNaN(number) ? text : number;
}

export const boolean = fromText(
  (text) => BOOLEANS.get(text.toLowerCase()) ?? text,
  z.boolean('must be true or false'),
);

export const number = fromText(toNumber, z.number('must be a number'));

export function integer(min: number, max: number): z.ZodType<number> {
  const message = `must be a whole number from ${min} to ${max}`;
  return fromText(toNumber, z.int(message).min(min, message).max(max, message));
}

/** In milliseconds. */
export const duration = z
  .string()
  .regex(DURATION_PATTERN, 'must be a duration with its unit, such as 500ms, 5s or 1m30s')
  .transform((text) => parseDuration(text) ?? 0)
  .refine((millis) => millis >= 1 && millis <= LONGEST_TIMER_MILLIS, 'must be from 1ms to 24d');

/** One of `words`, whatever its case, hyphens and underscores: `sha-256` is `SHA256`. */
export function oneOf<const T extends string>(
  words: readonly T[],
  aliases: Readonly<Record<string, T>> = {},
): z.ZodType<T> {
  const fold = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const spellings = new Map([
    ...words.map((word) => [fold(word), word] as const),
    ...Object.entries(aliases).map(([alias, word]) => [fold(alias), word] as const),
  ]);
  const error = ({ input }: { input?: unknown }): string =>
    `must be one of ${words.join(', ')}${typeof input === 'string' ? didYouMean(input, words) : ''}`;
  return fromText((text) => spellings.get(fold(text)) ?? text, z.enum(words, { error }));
}

/** A map with these keys and no others. An unknown key is named with the one that was likely meant. */
export function keys<T extends z.ZodRawShape>(shape: T): z.ZodObject<T, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => `unknown key${didYouMean(key, Object.keys(shape))}`).join('\n')
        : undefined,
  });
}

export const labelName = z
  .string()
  .regex(
    /^(?!__)[a-zA-Z_]\w*$/,
    'must be a label name: letters, digits and _, not starting with a digit or __',
  );

export const metricName = z
  .string()
  .regex(/^[a-zA-Z_:][\w:-]*$/, 'must be a metric name: letters, digits and _, not starting with a digit');

export const numericOid = z
  .string()
  .regex(/^\.?\d+(\.\d+)+$/, 'must be a numeric OID, such as 1.3.6.1.2.1.2')
  .transform((text) => text.replace(/^\./, ''));

/** Editors read a bare 1 as a number, where we read it as text. */
export const textOrNumber = z.string().meta({ type: ['string', 'number', 'boolean'] });

export const names = z.array(textOrNumber);

export const regex = checkedText((pattern) => {
  try {
    compileRegex(pattern);
    return undefined;
  } catch (error) {
    return `${messageOf(error)} (expressions have Go's syntax)`;
  }
}).meta({ type: ['string', 'number', 'boolean'] });

export const charset = checkedText((name) => {
  try {
    new TextDecoder(name);
    return undefined;
  } catch {
    return `"${name}" is not a known character set; examples are latin1, gb2312 and shift_jis`;
  }
});
