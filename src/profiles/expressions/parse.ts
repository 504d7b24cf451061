/** An expression's text to a tree that can reach nothing but a profile's objects. */
import { createRequire } from 'node:module';
import type Jsep from 'jsep';
import { messageOf, UserError } from '../../common/errors.ts';
import { compileRegex } from '../../common/go-regex.ts';
import { didYouMean } from '../../common/nearest.ts';
import { definitionOf, FUNCTIONS, type FunctionName } from './functions.ts';
import { AGGREGATES, type Aggregate, type Expression, type Keep, type ProfileObject } from './model.ts';
import { OPERATORS, type Operator } from './operators.ts';
import { nodesOf, rowObjectsOf } from './references.ts';

/** The names that a profile's expressions may use. */
export interface Scope {
  readonly objects: ReadonlyMap<string, ProfileObject>;
  readonly lets: ReadonlyMap<string, Let>;
}

/** A named expression, or a named part of an index. */
export type Let = { readonly text: string; readonly parameters: readonly string[] } | Expression;

/** Says how long an object's values serve. It `isSearched` where `find` looks through it. */
export type KeepRule = (object: ProfileObject, isSearched: boolean) => Keep | undefined;

const jsep: typeof Jsep = createRequire(import.meta.url)('jsep');

const LONGEST_EXPRESSION = 2000;
/** Both count the named expressions that it uses. */
const MOST_NODES = 1000;
const DEEPEST = 40;
const CALLABLE = [...Object.keys(FUNCTIONS), ...AGGREGATES, 'find', 'at'];

/** Throws a UserError. */
export function parseExpression(text: string, scope: Scope, keepOf: KeepRule): Expression {
  return new Parser(scope, keepOf).parse(text);
}

class Parser {
  readonly #scope: Scope;
  readonly #keepOf: KeepRule;
  readonly #openLets: string[] = [];
  /** Those of the named expression that is being parsed. */
  #arguments: ReadonlyMap<string, Expression> = new Map();
  #nodes = 0;
  #depth = 0;

  constructor(scope: Scope, keepOf: KeepRule) {
    this.#scope = scope;
    this.#keepOf = keepOf;
  }

  parse(text: string): Expression {
    if (text.length > LONGEST_EXPRESSION)
      throw new UserError(`is longer than ${LONGEST_EXPRESSION} characters`);
    let tree: Jsep.Expression;
    try {
      tree = jsep(text);
    } catch (error) {
      throw new UserError(`is not an expression: ${messageOf(error)}`);
    }
    return this.#convert(tree);
  }

  readonly #convert = (node: Jsep.Expression): Expression => {
    if (++this.#nodes > MOST_NODES) throw new UserError(`has more than ${MOST_NODES} terms`);
    if (++this.#depth > DEEPEST) throw new UserError(`is nested more than ${DEEPEST} deep`);
    const expression = this.#expressionOf(node as Jsep.CoreExpression);
    this.#depth--;
    return expression;
  };

  #expressionOf(node: Jsep.CoreExpression): Expression {
    switch (node.type) {
      case 'Literal':
        return literalOf(node);
      case 'Identifier':
        return this.#named(node.name);
      case 'MemberExpression':
        if (!node.computed) throw new UserError('has a dot after a name; write another row as name[index]');
        return { is: 'object', object: this.#object(node.object), index: this.#convert(node.property) };
      case 'UnaryExpression':
        return this.#unary(node);
      case 'BinaryExpression':
        if (!Object.hasOwn(OPERATORS, node.operator)) throw unknownOperator(node.operator);
        return operation(node.operator as Operator, this.#convert(node.left), this.#convert(node.right));
      case 'ConditionalExpression':
        return {
          is: 'choice',
          test: this.#convert(node.test),
          yes: this.#convert(node.consequent),
          no: this.#convert(node.alternate),
        };
      case 'CallExpression':
        return this.#call(node);
      default:
        throw new UserError("must be one expression; put text in quotes, as in 'Fan ' + index");
    }
  }

  #named(name: string, args: readonly Jsep.Expression[] = []): Expression {
    if (name === 'index') return { is: 'index' };
    const argument = this.#arguments.get(name);
    if (argument !== undefined) this.#nodes += [...nodesOf([argument])].length;
    if (argument !== undefined) return argument;
    const named = this.#scope.lets.get(name);
    if (named === undefined) return { is: 'object', object: this.#object({ type: 'Identifier', name }) };
    if ('is' in named) return named;
    const { text, parameters } = named;
    checkArity(name, args, [parameters.length, parameters.length]);
    const outer = this.#arguments;
    const inner = new Map(args.map((node, at) => [parameters[at] ?? '', this.#convert(node)]));
    if (this.#openLets.includes(name)) throw new UserError(`"${name}" is defined by itself`);
    this.#arguments = inner;
    this.#openLets.push(name);
    const expression = this.parse(text);
    this.#openLets.pop();
    this.#arguments = outer;
    return expression;
  }

  #object({ type, name }: Jsep.Expression, isSearched = false): ProfileObject {
    const { objects, lets } = this.#scope;
    const argument = this.#arguments.get(String(name));
    if (argument?.is === 'object' && argument.index === undefined) return argument.object;
    if (type !== 'Identifier' || typeof name !== 'string' || lets.has(name) || argument)
      throw new UserError('needs the name of an object before [ and in find()');
    const object = objects.get(name);
    if (object !== undefined) return { ...object, keep: this.#keepOf(object, isSearched) };
    const advice = didYouMean(name, ['index', ...objects.keys(), ...lets.keys()]) || '; add it to `objects`';
    throw new UserError(`there is no object "${name}"${advice}`);
  }

  #unary({ operator, argument }: Jsep.UnaryExpression): Expression {
    const operand = this.#convert(argument);
    if (operator === '!') return { is: 'call', name: 'not', args: [operand] };
    if (operator !== '-') throw unknownOperator(operator);
    if (operand.is === 'literal') return { is: 'literal', value: -Number(operand.value) };
    return operation('-', { is: 'literal', value: 0 }, operand);
  }

  #call({ callee, arguments: args }: Jsep.CallExpression): Expression {
    const name = callee.type === 'Identifier' ? String(callee.name) : '';
    if (!CALLABLE.includes(name) && this.#scope.lets.has(name)) return this.#named(name, args);
    if (!CALLABLE.includes(name))
      throw new UserError(`there is no function "${name}"${didYouMean(name, CALLABLE)}`);
    const [first, second] = args;
    const aggregate = AGGREGATES.find((other) => other === name);
    if (aggregate !== undefined) {
      checkArity(name, args, [1, 3]);
      return aggregateOf(aggregate, args.map(this.#convert));
    }
    if (name === 'find' || name === 'at') checkArity(name, args, [2, 2]);
    if (name === 'at' && first && second)
      return { is: 'at', index: this.#convert(first), of: this.#convert(second) };
    if (name === 'find' && first && second)
      return { is: 'find', object: this.#object(first, true), value: this.#convert(second) };
    const { arity, takesRegex } = definitionOf(name as FunctionName);
    checkArity(name, args, arity);
    if (name === 'pick' && args.length % 2 === 0) throw new UserError('pick() needs a result for each code');
    const converted = args.map(this.#convert);
    if (takesRegex) checkRegex(name, converted[1]);
    return { is: 'call', name: name as FunctionName, args: converted };
  }
}

/** Text keeps its backslashes, which regular expressions need and jsep would drop. */
function literalOf({ value, raw }: Jsep.Literal): Expression {
  if (typeof value === 'number' || typeof value === 'boolean') return { is: 'literal', value };
  if (typeof value === 'string') return { is: 'literal', value: raw.slice(1, -1) };
  throw new UserError(`has ${raw}, which is neither a number nor text`);
}

function operation(operator: Operator, left: Expression, right: Expression): Expression {
  return { is: 'operator', operator, left, right };
}

function unknownOperator(operator: string): UserError {
  return new UserError(`has ${operator}, but the operators are ! ? : ${Object.keys(OPERATORS).join(' ')}`);
}

function aggregateOf(name: Aggregate['name'], [of, where, below]: readonly Expression[]): Aggregate {
  const own = rowObjectsOf([of]);
  const rows = own.length > 0 ? own : rowObjectsOf([where]);
  if (of === undefined || rows.length === 0)
    throw new UserError(`${name}() needs a column to take rows from`);
  return { is: 'aggregate', name, rows, of, where, below };
}

function checkArity(name: string, { length }: readonly unknown[], [least, most]: readonly number[]): void {
  if (length >= (least ?? 0) && length <= (most ?? 0)) return;
  throw new UserError(
    `${name}() takes ${least === most ? least : `${least} to ${most}`} arguments, not ${length}`,
  );
}

function checkRegex(name: string, pattern: Expression | undefined): void {
  if (pattern?.is !== 'literal') throw new UserError(`${name}() needs its regular expression in quotes`);
  try {
    compileRegex(String(pattern.value));
  } catch (error) {
    throw new UserError(`${messageOf(error)} (regular expressions have Go's syntax)`);
  }
}
