import type { SplitOid } from '../../common/oid.ts';

/** What a request asks for. */
export interface Question {
  readonly operation: 'GET' | 'GETNEXT' | 'GETBULK';
  readonly oids: readonly SplitOid[];
  readonly repetitions: number;
}
