/** What a request asks for. */
export interface Question {
  readonly operation: 'GET' | 'GETNEXT' | 'GETBULK';
  readonly oids: readonly string[];
  readonly repetitions: number;
}
