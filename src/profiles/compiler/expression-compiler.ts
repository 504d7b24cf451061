import { UserError } from '../../common/errors.ts';
import type { Place, Problems } from '../../config/yaml/problems.ts';
import type { Expression } from '../expressions/model.ts';
import { parseExpression, type Scope } from '../expressions/parse.ts';

/** No object's name starts with a capital (RFC 2578 section 3.1), so such text needs no quotes. */
const PLAIN_TEXT = /^[A-Z][^'"]*$/;

/** Parses the expressions of one profile, and reports each fault at its place. */
export class ExpressionCompiler {
  readonly problems: Problems;
  readonly #scope: Scope;

  constructor(scope: Scope, problems: Problems) {
    this.#scope = scope;
    this.problems = problems;
  }

  /** For what is read at each scrape. */
  live(text: string | undefined, place: Place): Expression | undefined {
    return this.#parse(text, place, false);
  }

  /** For what rarely changes. */
  cached(text: string | undefined, place: Place): Expression | undefined {
    return this.#parse(text, place, true);
  }

  label(text: string | undefined, place: Place): Expression | undefined {
    return text !== undefined && PLAIN_TEXT.test(text)
      ? { is: 'literal', value: text }
      : this.cached(text, place);
  }

  #parse(text: string | undefined, place: Place, cached: boolean): Expression | undefined {
    try {
      return text === undefined ? undefined : parseExpression(text, this.#scope, cached);
    } catch (error) {
      if (error instanceof UserError) return this.problems.error(place, error.message);
      throw error;
    }
  }
}
