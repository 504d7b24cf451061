/** A parsed expression, as plain data. */
import type { IndexFormat } from '../../decode/format.ts';
import type { FunctionName } from './functions.ts';
import type { Operator } from './operators.ts';

/**
 * For an object that is not read at each scrape: its values serve until the next probe, or for an hour. `never` is for
 * the kinds whose finished parts are kept instead.
 */
export type Keep = 'minutes' | 'hour' | 'never';

export interface ProfileObject {
  readonly name: string;
  readonly oid: string;
  readonly keep?: Keep;
}

export const AGGREGATES = ['sum', 'avg', 'max', 'min', 'count', 'first'] as const;

export type Expression =
  | { readonly is: 'literal'; readonly value: string | number | boolean }
  | { readonly is: 'index' }
  | { readonly is: 'indexPart'; readonly layout: readonly IndexFormat[]; readonly at: number }
  /** An expression in the row that `index` gives. */
  | { readonly is: 'at'; readonly index: Expression; readonly of: Expression }
  /** The object's value in the current row, or in the row that `index` gives. */
  | { readonly is: 'object'; readonly object: ProfileObject; readonly index?: Expression }
  | {
      readonly is: 'operator';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly is: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly is: 'call'; readonly name: FunctionName; readonly args: readonly Expression[] }
  /** The index of the first row in which the object has the value. */
  | { readonly is: 'find'; readonly object: ProfileObject; readonly value: Expression }
  | Aggregate;

/** One value from all the rows of `rows` for which `where` holds. */
export interface Aggregate {
  readonly is: 'aggregate';
  readonly name: (typeof AGGREGATES)[number];
  readonly rows: readonly ProfileObject[];
  readonly of: Expression;
  readonly where?: Expression;
  /** Only the rows whose index starts with this one. */
  readonly below?: Expression;
}
