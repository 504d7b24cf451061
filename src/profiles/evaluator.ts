/** Works out expressions over what a device has answered so far. */
import { groupBy } from '../common/group-by.ts';
import { parentOid } from '../common/oid.ts';
import type { IndexFormat } from '../decode/format.ts';
import type { Column } from '../metrics/column.ts';
import type { Cell } from '../snmp/model.ts';
import { FUNCTIONS } from './expressions/functions.ts';
import type { Aggregate, Expression, ProfileObject } from './expressions/model.ts';
import { isSettledBy, OPERATORS } from './expressions/operators.ts';
import { indexParts } from './expressions/typed.ts';
import { isPresent, type Operand, toNumber, toText, toTruth } from './expressions/values.ts';

export interface ObjectSource {
  all(object: ProfileObject): Column;
  /** Holds the one instance, if the device has it. */
  one(object: ProfileObject, index: string): Column;
}

export interface Row {
  readonly index: string;
  /** The object that has this row, and where among its cells. */
  readonly oid: string;
  readonly position?: number;
}

export interface CounterCell {
  readonly oid: string;
  readonly column: Column;
  readonly cell: Cell;
  /** What the counter rules have made of it. */
  corrected?: number;
  startTime?: number;
}

/** For expressions about the whole device. */
export const SCALAR_ROW: Row = { index: '0', oid: '' };

export function isScalar({ cells, complete }: Column): boolean {
  return complete && cells.length === 1 && cells[0]?.index === '0';
}

function rowsIn({ cells }: Column, oid: string): Row[] {
  const rows: Row[] = [];
  for (const { index } of cells) rows.push({ index, oid, position: rows.length });
  return rows;
}

function notInAny(rows: readonly Row[], columns: readonly Column[]): readonly Row[] {
  let left = rows;
  for (const column of columns) left = left.filter(({ index, position }) => !column.cell(index, position));
  return left;
}

function operandOf({ value }: Cell): Operand {
  return typeof value === 'bigint' ? Number(value) : value;
}

/** What `find` compares. Text ends at a NUL, which a MAC address does not. */
function keyOf(operand: Operand): string | undefined {
  const isMac =
    typeof operand === 'object' && operand.length === 6 && !isPresent(FUNCTIONS.printable.apply([operand]));
  return isMac ? operand.toString('hex') : toText(operand);
}

/** Of equal values, the first counts. */
function indexesByValue({ cells }: Column): Map<string | undefined, string> {
  const indexes = new Map<string | undefined, string>();
  for (const cell of cells.toReversed()) indexes.set(keyOf(operandOf(cell)), cell.index);
  return indexes;
}

export class Evaluator {
  /** Rises whenever a value is needed that has not arrived. A result during which it rose is not to be trusted. */
  unknowns = 0;
  /** Rises whenever the device has an object that is needed. */
  finds = 0;
  readonly #source: ObjectSource;
  /** Results that are the same for every row. */
  readonly #aggregates = new Map<Aggregate, { value: Operand; unknowns: number; finds: number }>();
  readonly #indexesByValue = new Map<string, Map<string | undefined, string>>();
  /** Many readings have the rows of one column. */
  readonly #rowsByColumn = new Map<Column, readonly Row[]>();
  readonly #rowsByPrefix = new Map<string, ReadonlyMap<string, readonly Row[]>>();
  #decoded: { index: string; layout: readonly IndexFormat[]; parts: Operand[] | undefined } | undefined;
  /** While a value's counters are noted or corrected. */
  #counters: CounterCell[] | undefined;

  constructor(source: ObjectSource) {
    this.#source = source;
  }

  /** Each index that any of the objects has. A scalar makes no row beside columns. */
  rowsOf(objects: readonly ProfileObject[]): readonly Row[] {
    if (objects.length === 0) return [SCALAR_ROW];
    const earlier: Column[] = [];
    let rows: readonly Row[] = [];
    let scalar: string | undefined;
    for (const object of objects) {
      const { oid } = object;
      const column = this.#whole(object);
      if (isScalar(column)) scalar ??= oid;
      if (isScalar(column) || column.cells.length === 0) continue;
      const own = this.#rowsByColumn.get(column) ?? rowsIn(column, oid);
      this.#rowsByColumn.set(column, own);
      rows = earlier.length === 0 ? own : rows.concat(notInAny(own, earlier));
      earlier.push(column);
    }
    return rows.length === 0 && scalar ? [{ index: '0', oid: scalar }] : rows;
  }

  /** Adds the counters that it reads to the list. Those that are in it already count with their corrected values. */
  evaluateCounters(expression: Expression, row: Row, counters: CounterCell[]): Operand {
    this.#counters = counters;
    const result = this.evaluate(expression, row);
    this.#counters = undefined;
    return result;
  }

  evaluate(expression: Expression | undefined, row: Row): Operand {
    switch (expression?.is) {
      case 'literal':
        return expression.value;
      case 'index':
        return row.index;
      case 'indexPart':
        return this.#indexParts(expression.layout, row.index)?.[expression.at];
      case 'at': {
        const index = toText(this.evaluate(expression.index, row));
        return index === undefined ? undefined : this.evaluate(expression.of, { index, oid: '' });
      }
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
        return FUNCTIONS[expression.name].apply(this.#evaluateEach(expression.args, row), row.index);
      case 'find':
        return this.#find(expression.object, keyOf(this.evaluate(expression.value, row)));
      case 'aggregate':
        return expression.below === undefined
          ? this.#aggregate(expression)
          : this.#aggregateBelow(expression, toText(this.evaluate(expression.below, row)));
      default:
        return undefined;
    }
  }

  /** A closure in `evaluate` would cost each of its calls an allocation. */
  #evaluateEach(expressions: readonly Expression[], row: Row): Operand[] {
    const operands = new Array<Operand>(expressions.length);
    for (let at = 0; at < operands.length; at++) operands[at] = this.evaluate(expressions[at], row);
    return operands;
  }

  #indexParts(layout: readonly IndexFormat[], index: string): Operand[] | undefined {
    // The names of one layout have a copy of it each, and its first name tells it from the others.
    if (this.#decoded?.index !== index || this.#decoded.layout[0]?.label !== layout[0]?.label)
      this.#decoded = { index, layout, parts: indexParts(layout, index) };
    return this.#decoded.parts;
  }

  #whole(object: ProfileObject): Column {
    const column = this.#source.all(object);
    if (!column.complete) this.unknowns++;
    if (column.cells.length > 0) this.finds++;
    return column;
  }

  /** A scalar holds for every row. A column of the row's own table that has only a row 0 is no scalar. */
  #inRow(object: ProfileObject, row: Row): Operand {
    const column = this.#source.all(object);
    const holdsForAll = isScalar(column) && parentOid(object.oid) !== parentOid(row.oid);
    return this.#valueAt(object, column, holdsForAll ? '0' : row.index, row.position);
  }

  #inOtherRow(object: ProfileObject, index: string | undefined): Operand {
    return index === undefined ? undefined : this.#valueAt(object, this.#source.one(object, index), index);
  }

  #valueAt({ oid }: ProfileObject, column: Column, index: string, position?: number): Operand {
    const cell = column.cell(index, position);
    if (cell === undefined) {
      if (!column.complete) this.unknowns++;
      return undefined;
    }
    this.finds++;
    if (this.#counters === undefined || (cell.type !== 'counter32' && cell.type !== 'counter64'))
      return operandOf(cell);
    for (const known of this.#counters)
      if (known.oid === oid && known.cell.index === index) return known.corrected ?? operandOf(cell);
    this.#counters.push({ oid, column, cell, corrected: undefined, startTime: undefined });
    return operandOf(cell);
  }

  #find(object: ProfileObject, value: string | undefined): Operand {
    if (value === undefined) return undefined;
    const column = this.#whole(object);
    const indexes = this.#indexesByValue.get(object.oid) ?? indexesByValue(column);
    this.#indexesByValue.set(object.oid, indexes);
    return indexes.get(value);
  }

  #aggregate(aggregate: Aggregate): Operand {
    const { unknowns, finds } = this;
    let result = this.#counters ? undefined : this.#aggregates.get(aggregate);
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
