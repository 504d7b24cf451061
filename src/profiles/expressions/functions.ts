/** The functions that expressions may call. */
import { LRUCache } from 'lru-cache';
import type { RE2JS } from 're2js';
import { compileRegex } from '../../common/go-regex.ts';
import { printableReader } from '../../decode/text.ts';
import { negate } from './operators.ts';
import { address, mac } from './typed.ts';
import { areEqual, filled, isPresent, LONGEST_TEXT, type Operand, tidy, toNumber, toText } from './values.ts';

interface Definition {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  /** Its second argument is a regular expression, which must be written out. */
  readonly takesRegex?: boolean;
  readonly apply: (args: readonly Operand[], index: string) => Operand;
}

const ofNumber = (apply: (value: number) => number): Definition => ({
  arity: [1, 1],
  apply: ([operand]) => {
    const value = toNumber(operand);
    return value === undefined ? undefined : toNumber(apply(value));
  },
});

const readPrintable = printableReader(undefined);

export const FUNCTIONS = {
  has: { arity: [1, 1], apply: ([operand]) => isPresent(operand) },
  not: { arity: [1, 1], apply: ([operand]) => negate(operand) },
  oneOf: { arity: [2, 64], apply: (args) => (isPresent(args[0]) ? isAmongTheRest(args) : undefined) },
  except: { arity: [2, 64], apply: (args) => (isAmongTheRest(args) ? undefined : args[0]) },
  pick: { arity: [3, 129], apply: pick },
  number: ofNumber((value) => value),
  abs: ofNumber(Math.abs),
  floor: ofNumber(Math.floor),
  fromFahrenheit: ofNumber((degrees) => ((degrees - 32) * 5) / 9),
  fromMilliwatts: ofNumber((milliwatts) => 10 * Math.log10(milliwatts)),
  unsigned: ofNumber((value) => (value < 0 ? value + 2 ** 32 : value)),
  signed: { arity: [1, 2], apply: ([operand, bits = 32]) => signed(toNumber(operand), Number(bits)) },
  bit: { arity: [2, 2], apply: ([operand, position]) => bit(operand, Number(position)) },
  byte: {
    arity: [2, 2],
    apply: ([bytes, at]) => (typeof bytes === 'object' ? bytes[Number(at)] : undefined),
  },
  hex: { arity: [1, 1], apply: ([operand]) => hex(operand) },
  bytes: {
    arity: [2, 3],
    apply: ([bytes, from, to]) =>
      typeof bytes === 'object' ? bytes.subarray(Number(from), toNumber(to)) : undefined,
  },
  address: { arity: [1, 1], apply: ([operand]) => address(operand) },
  mac: { arity: [1, 1], apply: ([operand]) => mac(operand) },
  filled: { arity: [1, 1], apply: ([operand]) => filled(operand) },
  printable: {
    arity: [1, 1],
    apply: ([operand]) => (typeof operand === 'object' ? tidy(readPrintable(operand) ?? '') : operand),
  },
  match: {
    arity: [2, 2],
    takesRegex: true,
    apply: ([text, pattern]) => match(toText(text), String(pattern)),
  },
  matches: {
    arity: [2, 2],
    takesRegex: true,
    apply: ([text, pattern]) => isPresent(text) && search(toText(text) ?? '', String(pattern)) !== false,
  },
  replace: { arity: [3, 3], takesRegex: true, apply: replace },
  arc: { arity: [1, 1], apply: ([at], index) => toNumber(arcs(index, Number(at), Number(at))) },
  arcs: { arity: [1, 2], apply: ([from, to = -1], index) => arcs(index, Number(from), Number(to)) },
  indexText: { arity: [1, 1], apply: ([from], index) => indexText(index, Number(from)) },
} satisfies Record<string, Definition>;

export type FunctionName = keyof typeof FUNCTIONS;

export function definitionOf(name: FunctionName): Definition {
  return FUNCTIONS[name];
}

function isAmongTheRest(args: readonly Operand[]): boolean {
  for (let at = 1; at < args.length; at++) if (areEqual(args[0], args[at])) return true;
  return false;
}

/** Pairs of a code and its result follow the value. */
function pick(args: readonly Operand[]): Operand {
  for (let at = 1; at + 1 < args.length; at += 2) if (areEqual(args[0], args[at])) return args[at + 1];
  return undefined;
}

function signed(value: number | undefined, bits: number): number | undefined {
  return value !== undefined && value >= 2 ** (bits - 1) ? value - 2 ** bits : value;
}

/** BITS count from the first byte's high end (RFC 3417 section 8), and a number's from its low end. */
function bit(operand: Operand, position: number): boolean | undefined {
  if (typeof operand === 'object') return ((operand[position >> 3] ?? 0) & (0x80 >> (position & 7))) !== 0;
  const value = toNumber(operand);
  return value === undefined ? undefined : ((value >>> position) & 1) === 1;
}

function hex(operand: Operand): string | undefined {
  const digits = typeof operand === 'object' ? operand.toString('hex') : toNumber(operand)?.toString(16);
  return digits?.toUpperCase();
}

/** Arcs count from 1, or back from -1. */
function arcs(index: string, from: number, to: number): string | undefined {
  const all = index.split('.');
  return all.slice(from > 0 ? from - 1 : from, to > 0 ? to : all.length + to + 1).join('.') || undefined;
}

/** A string in an index starts with its length, unless it is IMPLIED (RFC 2578 section 7.7). */
function indexText(index: string, from: number): string | undefined {
  const [length = 0, ...rest] = (arcs(index, from, -1) ?? '').split('.').map(Number);
  return toText(Buffer.from(length <= rest.length ? rest.slice(0, length) : [length, ...rest]));
}

const regexes = new LRUCache<string, RE2JS>({ max: 500, memoMethod: compileRegex });
/** Matching is slow, and devices give the same names at each scrape. */
const results = new LRUCache<string, string | false>({
  maxSize: 2_000_000,
  sizeCalculation: (found, key) => 50 + key.length + (found || '').length,
});

/** The first group that took part, or else the whole match. */
function search(text: string, pattern: string): string | false {
  const key = `${pattern}\n${text}`;
  let found = results.get(key);
  if (found === undefined) {
    const matcher = regexes.memo(pattern).matcher(text);
    const groups = (): (string | null)[] =>
      Array.from({ length: matcher.groupCount() }, (_, at) => matcher.group(at + 1));
    found = matcher.find() && (groups().find((group) => group !== null) ?? matcher.group() ?? '');
    results.set(key, found);
  }
  return found;
}

function match(text: string | undefined, pattern: string): string | undefined {
  return text === undefined ? undefined : tidy(search(text, pattern) || '');
}

function replace([operand, pattern, replacement]: readonly Operand[]): string | undefined {
  const text = toText(operand);
  if (text === undefined || search(text, String(pattern)) === false) return text;
  const inserted = toText(replacement) ?? '';
  if (text.length * inserted.length > LONGEST_TEXT ** 2) return undefined;
  const replaced = regexes.memo(String(pattern)).matcher(text).replaceAll(inserted);
  return replaced.length > Math.max(LONGEST_TEXT, text.length) ? undefined : tidy(replaced);
}
