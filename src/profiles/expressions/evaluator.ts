/** Works out expressions over what a device has answered so far. */
import { groupBy } from '../../common/group-by.ts';
import { parentOid } from '../../common/oid.ts';
import { FUNCTIONS } from './functions.ts';
import type { Aggregate, Expression, ProfileObject } from './model.ts';
import { isSettledBy, OPERATORS } from './operators.ts';
import { isPresent, type Operand, toNumber, toText, toTruth } from './values.ts';

/** The instances of one object. */
export interface Instances {
  readonly values: ReadonlyMap<string, Operand>;
  /** False when the device may hold more than has arrived. */
  readonly complete: boolean;
}

export interface ObjectSource {
  all(object: ProfileObject): Instances;
  /** Holds the one instance, if the device has it. */
  one(object: ProfileObject, index: string): Instances;
}

export interface Row {
  readonly index: string;
  /** The object that has this row. */
  readonly oid: string;
}

/** For expressions about the whole device. */
export const SCALAR_ROW: Row = { index: '0', oid: '' };

const isScalar = ({ values, complete }: Instances): boolean =>
  complete && values.size === 1 && values.has('0');

export class Evaluator {
  /** Rises whenever a value is needed that has not arrived. A result during which it rose is not to be trusted. */
  unknowns = 0;
  /** Rises whenever the device has an object that is needed. */
  finds = 0;
  readonly #source: ObjectSource;
  /** Results that are the same for every row. */
  readonly #aggregates = new Map<Aggregate, { value: Operand; unknowns: number; finds: number }>();
  readonly #indexesByValue = new Map<string, Map<string | undefined, string>>();
  readonly #rowsByPrefix = new Map<string, ReadonlyMap<string, readonly Row[]>>();

  constructor(source: ObjectSource) {
    this.#source = source;
  }

  /** Each index that any of the objects has. A scalar makes no row beside columns. */
  rowsOf(objects: readonly ProfileObject[]): Row[] {
    if (objects.length === 0) return [SCALAR_ROW];
    const rows = new Map<string, Row>();
    let scalarRow: Row | undefined;
    for (const object of objects) {
      const instances = this.#whole(object);
      if (isScalar(instances)) scalarRow ??= { index: '0', oid: object.oid };
      else
        for (const index of instances.values.keys())
          if (!rows.has(index)) rows.set(index, { index, oid: object.oid });
    }
    return rows.size === 0 && scalarRow ? [scalarRow] : [...rows.values()];
  }

  evaluate(expression: Expression | undefined, row: Row): Operand {
    switch (expression?.is) {
      case 'literal':
        return expression.value;
      case 'index':
        return row.index;
      case 'object':
        return expression.index === undefined
          ? this.#inRow(expression.object, row)
          : this.#inOtherRow(expression.object, toText(this.evaluate(expression.index, row)));
      case 'operator': {
        const left = this.evaluate(expression.left, row);
        const right = isSettledBy(expression.operator, left)
          ? undefined
          : this.evaluate(expression.right, row);
        return OPERATORS[expression.operator](left, right);
      }
      case 'choice': {
        const test = toTruth(this.evaluate(expression.test, row));
        return test === undefined ? undefined : this.evaluate(test ? expression.yes : expression.no, row);
      }
      case 'call':
        return FUNCTIONS[expression.name].apply(
          expression.args.map((argument) => this.evaluate(argument, row)),
          row.index,
        );
      case 'find':
        return this.#find(expression.object, toText(this.evaluate(expression.value, row)));
      case 'aggregate':
        return expression.below === undefined
          ? this.#aggregate(expression)
          : this.#aggregateBelow(expression, toText(this.evaluate(expression.below, row)));
      default:
        return undefined;
    }
  }

  #whole(object: ProfileObject): Instances {
    const instances = this.#source.all(object);
    if (!instances.complete) this.unknowns++;
    if (instances.values.size > 0) this.finds++;
    return instances;
  }

  /** A scalar holds for every row. A column of the row's own table that has only a row 0 is no scalar. */
  #inRow(object: ProfileObject, row: Row): Operand {
    const instances = this.#source.all(object);
    const holdsForAll = isScalar(instances) && parentOid(object.oid) !== parentOid(row.oid);
    return this.#valueAt(instances, holdsForAll ? '0' : row.index);
  }

  /** The index comes from the device, so it is checked before it goes into a request. */
  #inOtherRow(object: ProfileObject, index: string | undefined): Operand {
    const arcs = index?.split('.') ?? [''];
    const isIndex =
      arcs.length <= 100 && arcs.every((arc) => /^(0|[1-9]\d*)$/.test(arc) && Number(arc) < 2 ** 32);
    return isIndex && index !== undefined ? this.#valueAt(this.#source.one(object, index), index) : undefined;
  }

  #valueAt({ values, complete }: Instances, index: string): Operand {
    const value = values.get(index);
    if (value !== undefined) this.finds++;
    else if (!complete) this.unknowns++;
    return value;
  }

  #find(object: ProfileObject, value: string | undefined): Operand {
    if (value === undefined) return undefined;
    const { values } = this.#whole(object);
    const indexes =
      this.#indexesByValue.get(object.oid) ??
      new Map([...values].reverse().map(([index, other]) => [toText(other), index]));
    this.#indexesByValue.set(object.oid, indexes);
    return indexes.get(value);
  }

  #aggregate(aggregate: Aggregate): Operand {
    const { unknowns, finds } = this;
    let result = this.#aggregates.get(aggregate);
    if (result === undefined) {
      const value = this.#combine(aggregate, this.rowsOf(aggregate.rows));
      result = { value, unknowns: this.unknowns - unknowns, finds: this.finds - finds };
      this.#aggregates.set(aggregate, result);
    }
    this.unknowns = unknowns + result.unknowns;
    this.finds = finds + result.finds;
    return result.value;
  }

  #aggregateBelow(aggregate: Aggregate, prefix: string | undefined): Operand {
    if (prefix === undefined) return undefined;
    for (const object of aggregate.rows) this.#whole(object);
    const arcs = prefix.split('.').length;
    const key = `${arcs} ${aggregate.rows.map(({ oid }) => oid).join(' ')}`;
    const groups =
      this.#rowsByPrefix.get(key) ??
      groupBy(this.rowsOf(aggregate.rows), ({ index }) => index.split('.', arcs).join('.'));
    this.#rowsByPrefix.set(key, groups);
    return this.#combine(aggregate, groups.get(prefix) ?? []);
  }

  #combine({ name, of, where }: Aggregate, rows: readonly Row[]): Operand {
    const values: Operand[] = [];
    for (const row of rows) {
      if (where !== undefined && !toTruth(this.evaluate(where, row))) continue;
      const value = this.evaluate(of, row);
      if (!isPresent(value)) continue;
      if (name === 'first') return value;
      values.push(value);
    }
    if (name === 'count') return values.length;
    const numbers = values.flatMap((value) => toNumber(value) ?? []);
    if (numbers.length === 0) return undefined;
    if (name === 'max' || name === 'min') return numbers.reduce((a, b) => Math[name](a, b));
    return numbers.reduce((a, b) => a + b) / (name === 'avg' ? numbers.length : 1);
  }
}
