/** What passes between the thread that serves scrapes and the one that reads MIBs. */
import type { MibArticle, MibSearch } from '../model.ts';

export interface Question {
  readonly about: 'search' | 'object';
  readonly text: string;
  /** Those of the config's modules, which a ready module must not replace. */
  readonly takenNames: readonly string[];
}

export type Answer =
  /** `offered` is the OID of what the article's module would collect. */
  | { readonly found: MibSearch | MibArticle; readonly offered?: string }
  | { readonly status: 404 | 503; readonly problem: string };
