import { UserError } from '../../common/errors.ts';
import type { Place, Problems } from '../../config/yaml/problems.ts';
import type { Expression } from '../expressions/model.ts';
import { type KeepRule, parseExpression, type Scope } from '../expressions/parse.ts';

/** No object's name starts with a capital (RFC 2578 section 3.1), so such text needs no quotes. */
const PLAIN_TEXT = /^[A-Z][^'"]*$/;

export const HOURLY: KeepRule = () => 'hour';

/** Parses the expressions of one profile, and reports each fault at its place. */
export class ExpressionCompiler {
  readonly problems: Problems;
  readonly #scope: Scope;

  constructor(scope: Scope, problems: Problems) {
    this.#scope = scope;
    this.problems = problems;
  }

  label(text: string | undefined, place: Place, keepOf: KeepRule): Expression | undefined {
    return text !== undefined && PLAIN_TEXT.test(text)
      ? { is: 'literal', value: text }
      : this.expression(text, place, keepOf);
  }

  expression(text: string | undefined, place: Place, keepOf: KeepRule): Expression | undefined {
    try {
      return text === undefined ? undefined : parseExpression(text, this.#scope, keepOf);
    } catch (error) {
      if (error instanceof UserError) return this.problems.error(place, error.message);
      throw error;
    }
  }
}
