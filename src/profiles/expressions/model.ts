/** A parsed expression, as plain data. */
import type { FunctionName } from './functions.ts';
import type { Operator } from './operators.ts';

export interface ProfileObject {
  readonly name: string;
  readonly oid: string;
  /** It rarely changes, so it is read once an hour and not at each scrape. */
  readonly cached: boolean;
}

export const AGGREGATES = ['sum', 'avg', 'max', 'min', 'count', 'first'] as const;

export type Expression =
  | { readonly is: 'literal'; readonly value: string | number | boolean }
  | { readonly is: 'index' }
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
