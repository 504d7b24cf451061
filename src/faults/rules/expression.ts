/** A rule's expression to a function of one thing. Operators and most functions are those of the profiles. */
import { createRequire } from 'node:module';
import type Jsep from 'jsep';
import { messageOf, UserError } from '../../common/errors.ts';
import { compileRegex } from '../../common/go-regex.ts';
import { didYouMean } from '../../common/nearest.ts';
import { definitionOf, FUNCTIONS, type FunctionName } from '../../profiles/expressions/functions.ts';
import { isSettledBy, negate, OPERATORS, type Operator } from '../../profiles/expressions/operators.ts';
import { type Operand, toNumber, toText } from '../../profiles/expressions/values.ts';

export type Formula = (thing: Thing) => Operand;

/** A value whose earlier reading is kept. With no window, it is compared with the last scrape's. */
export interface Watched {
  readonly key: string;
  readonly value: Formula;
  readonly windowMillis?: number;
}

/** The highest or lowest value of an expression, over the things of a kind or the series of a metric. */
export interface Extreme {
  readonly pick: 'max' | 'min';
  readonly over: string;
  readonly expression: Jsep.Expression;
}

/** Whether one of these faults holds, or did within the given time. */
export interface Explanation {
  readonly faults: readonly string[];
  readonly withinMillis: number;
  /** Then only a fault with a given value of this label counts. */
  readonly label?: string;
}

/** Chooses among a metric's series by the value of a label. */
export type Selector = readonly [label: string, value: Formula];

const FACTS = ['value', 'limit', 'worked', 'mattered', 'gone', 'transient'] as const;

/** One row of a source, in one scrape. */
export interface Thing extends Readonly<Record<(typeof FACTS)[number], Operand>> {
  /** A label of the row, or else the series of that metric that shares its labels. */
  read(name: string): Operand;
  lookUp(metric: string, selector?: Selector, label?: string): Operand;
  compare(watched: Watched): Operand;
  /** Its value, or else the last that it had. */
  recall(watched: Watched): Operand;
  extreme(extreme: Extreme): Operand;
  isExplainedBy(explanation: Explanation, value: Operand): boolean;
}

const OWN_FUNCTIONS: Readonly<Record<string, (operand: Operand) => Operand>> = {
  round: (operand) => {
    const value = toNumber(operand);
    return value === undefined ? undefined : Number(value.toFixed(1));
  },
  letters: (operand) => toText(operand)?.toLowerCase().replace(/[\d ]/g, ''),
};
const CALLABLE = [
  ...[FUNCTIONS, OWN_FUNCTIONS].flatMap(Object.keys),
  ...['rate', 'changed', 'last', 'any', 'max', 'min', 'faulty'],
];

const jsep: typeof Jsep = createRequire(import.meta.url)('jsep');

/** Compiles the expressions of one source, and notes what they use. Its methods throw a UserError. */
export class FormulaCompiler {
  readonly watched = new Map<string, Watched>();
  readonly extremes: Extreme[] = [];
  readonly explanations: Explanation[] = [];
  /** The facts, labels and metrics that have been named. */
  readonly names = new Set<string>();
  readonly #lets: Readonly<Record<string, string>>;
  readonly #open: string[] = [];

  constructor(lets: Readonly<Record<string, string>>) {
    this.#lets = lets;
  }

  compile(text: string): Formula {
    let tree: Jsep.Expression;
    try {
      tree = jsep(text);
    } catch (error) {
      throw new UserError(`"${text}" is not an expression: ${messageOf(error)}`);
    }
    return this.convert(tree);
  }

  readonly convert = (tree: Jsep.Expression): Formula => {
    const node = tree as Jsep.CoreExpression;
    switch (node.type) {
      case 'Literal': {
        const value = literalOf(node);
        return () => value;
      }
      case 'Identifier':
        return this.#named(node.name);
      case 'MemberExpression':
        return node.computed ? this.#lookUp(node) : this.#lookUp(node.object, nameOf(node.property));
      case 'UnaryExpression': {
        const operand = this.convert(node.argument);
        if (node.operator === '!') return (thing) => negate(operand(thing));
        return operation(node.operator, () => 0, operand);
      }
      case 'BinaryExpression':
        return operation(node.operator, this.convert(node.left), this.convert(node.right));
      case 'ConditionalExpression': {
        const [test, yes, no] = [node.test, node.consequent, node.alternate].map(this.convert);
        return (thing) => (test?.(thing) ? yes : no)?.(thing);
      }
      case 'CallExpression':
        return this.#call(nameOf(node.callee), node.arguments);
      default:
        throw new UserError("each must be one expression; put text in quotes, as in 'Fan ' + index");
    }
  };

  #named(name: string): Formula {
    const text = Object.hasOwn(this.#lets, name) ? this.#lets[name] : undefined;
    if (text === undefined) {
      this.names.add(name);
      const fact = FACTS.find((other) => other === name);
      return fact === undefined ? (thing) => thing.read(name) : (thing) => thing[fact];
    }
    if (this.#open.includes(name)) throw new UserError(`"${name}" is defined by itself`);
    this.#open.push(name);
    const formula = this.compile(text);
    this.#open.pop();
    return formula;
  }

  /** `metric`, or `metric[label == value]`. */
  #lookUp(tree: Jsep.Expression, label?: string): Formula {
    const node = tree as Jsep.CoreExpression;
    const metric = nameOf(node.type === 'MemberExpression' ? node.object : node);
    this.names.add(metric);
    if (node.type !== 'MemberExpression') return (thing) => thing.lookUp(metric, undefined, label);
    const selector = this.#selector(node.property, `a series of ${metric} as in ${metric}[label == 'text']`);
    return (thing) => thing.lookUp(metric, selector, label);
  }

  #selector(tree: Jsep.Expression, usage: string): Selector {
    const test = tree as Jsep.CoreExpression;
    if (test.type !== 'BinaryExpression' || test.operator !== '==') throw new UserError(`choose ${usage}`);
    return [nameOf(test.left), this.convert(test.right)];
  }

  #call(name: string, args: readonly Jsep.Expression[]): Formula {
    if (!CALLABLE.includes(name))
      throw new UserError(`there is no function "${name}"${didYouMean(name, CALLABLE)}`);
    const [first, second] = args;
    if (first === undefined) throw new UserError(`${name}() needs an argument`);
    if (name === 'rate' || name === 'changed' || name === 'last') {
      const watched = this.#watch(first, name === 'rate' ? millisOf(second) : undefined);
      return name === 'last' ? (thing) => thing.recall(watched) : (thing) => thing.compare(watched);
    }
    if (name === 'faulty') return this.#explanation(args);
    if (name === 'any' || name === 'max' || name === 'min') {
      const expression = second ?? { type: 'Identifier', name: 'value' };
      const extreme: Extreme = { pick: name === 'min' ? name : 'max', over: nameOf(first), expression };
      this.extremes.push(extreme);
      return name === 'any' ? (thing) => Boolean(thing.extreme(extreme)) : (thing) => thing.extreme(extreme);
    }
    const formulas = args.map(this.convert);
    const own = OWN_FUNCTIONS[name];
    if (own !== undefined) return (thing) => own(formulas[0]?.(thing));
    const { apply, takesRegex } = definitionOf(name as FunctionName);
    if (takesRegex && second?.type !== 'Literal')
      throw new UserError(`${name}() needs its regular expression in quotes`);
    if (takesRegex) this.#patterns.push(String(literalOf(second as Jsep.Literal)));
    return (thing) => {
      const operands = new Array<Operand>(formulas.length);
      for (let at = 0; at < operands.length; at++) operands[at] = formulas[at]?.(thing);
      return apply(operands, '');
    };
  }

  readonly #patterns: string[] = [];

  /** Apart from compiling, since it loads a library that many scrapes do not need. */
  checkPatterns(): void {
    try {
      for (const pattern of this.#patterns) compileRegex(pattern);
    } catch (error) {
      throw new UserError(`${messageOf(error)} (regular expressions have Go's syntax)`);
    }
  }

  #watch(tree: Jsep.Expression, windowMillis?: number): Watched {
    const key = JSON.stringify([tree, windowMillis]);
    const watched = this.watched.get(key) ?? { key, value: this.convert(tree), windowMillis };
    this.watched.set(key, watched);
    return watched;
  }

  #explanation(args: readonly Jsep.Expression[]): Formula {
    const time = args.find(({ type }) => type === 'Literal');
    const test = args.find(({ type }) => type === 'BinaryExpression');
    const [label, wanted] = test
      ? this.#selector(test, "a fault as in faulty(link_down, part == 'text')")
      : [];
    const explanation = {
      label,
      faults: args.filter((arg) => arg !== time && arg !== test).map(nameOf),
      withinMillis: time === undefined ? 0 : millisOf(time),
    };
    this.explanations.push(explanation);
    return (thing) => thing.isExplainedBy(explanation, wanted?.(thing));
  }
}

function operation(symbol: string, left: Formula, right: Formula): Formula {
  if (!Object.hasOwn(OPERATORS, symbol)) throw new UserError(`there is no operator ${symbol}`);
  const operator = symbol as Operator;
  const apply = OPERATORS[operator];
  const deciding = operator === '&&' ? false : operator === '||' ? true : null;
  return (thing) => {
    const first = left(thing);
    // Most tests of most things end at their first term.
    if (first === deciding) return first;
    return apply(first, isSettledBy(operator, first) ? undefined : right(thing));
  };
}

/** Text keeps its backslashes, for regular expressions. */
function literalOf({ value, raw }: Jsep.Literal): Operand {
  return typeof value === 'number' || typeof value === 'boolean' ? value : raw.slice(1, -1);
}

function nameOf({ type, name }: Jsep.Expression): string {
  if (type !== 'Identifier') throw new UserError('has something else where a name must stand');
  return String(name);
}

function millisOf(seconds: Jsep.Expression | undefined): number {
  if (typeof seconds?.value !== 'number')
    throw new UserError('needs a number of seconds, as in rate(x, 300)');
  return seconds.value * 1000;
}
