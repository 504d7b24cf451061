import { compareOids } from '../../common/oid.ts';
import type { Reading, ReadRequest } from '../model.ts';
import type { SessionLog } from '../session/session-log.ts';
import type { AgentState } from './agent-state.ts';
import { ColumnWalk } from './column-walk.ts';
import { ObjectFetch } from './object-fetch.ts';

/** A column with more rows than this may be endless, so it gets only every other request. */
const LONG_COLUMN_ROWS = 500;

/** The fetches of one `read`, and which of them is to go next. */
export class FetchQueue {
  /** The unfinished fetches as of the last `tidy`, most urgent first. */
  open: readonly ObjectFetch[];
  readonly #fetches: readonly ObjectFetch[];
  readonly #agent: AgentState;
  readonly #log: SessionLog;
  /** The groups whose end is still to be told. */
  #untraced: (readonly ObjectFetch[])[];
  readonly #startedAt = performance.now();
  #turns = 0;

  constructor(
    { gets = [], firsts = [], nexts = [], tables = [] }: ReadRequest,
    agent: AgentState,
    log: SessionLog,
  ) {
    this.#agent = agent;
    this.#log = log;
    const toColumns = (oids: readonly string[], firstOnly: boolean): ObjectFetch[] => {
      const table = { rows: 0, last: '' };
      return oids.map((oid) => new ColumnWalk(oid, log, agent.historyOf(oid), table, firstOnly));
    };
    const toNext = (oid: string): ObjectFetch => {
      const parent = oid.slice(0, oid.lastIndexOf('.'));
      const fetch = new ColumnWalk(parent, log, agent.historyOf(oid), { rows: 0, last: '' }, true);
      return Object.assign(fetch, { asked: oid, cursor: oid });
    };
    const groups = tables.map((oids) => toColumns(oids, false));
    this.#fetches = [
      ...gets.map((oid) => new ObjectFetch(oid, log, agent.historyOf(oid))),
      ...toColumns(firsts, true),
      ...nexts.map(toNext),
      ...groups.flat(),
    ];
    this.open = this.#fetches;
    this.#untraced = log.trace ? groups.filter((group) => group.length > 0) : [];
  }

  tidy(): void {
    if (!this.open.some(({ done }) => done)) return;
    this.open = this.open.filter(({ done }) => !done);
    this.#traceTables();
  }

  /** The fetches to choose from, most urgent first. */
  ready(): ObjectFetch[] {
    const now = performance.now();
    const awake = this.open.filter((fetch) => !fetch.busy && !fetch.done && fetch.restsUntil <= now);
    if (awake.length === 0) {
      const resting = this.open.filter((fetch) => !fetch.busy && !fetch.done);
      return resting.sort((a, b) => a.restsUntil - b.restsUntil || 0);
    }
    if (this.#turns++ % 2 === 0) return awake;
    const long = Math.min(LONG_COLUMN_ROWS, this.#log.valueLimit / 50);
    const short = awake.filter((fetch) => !(fetch instanceof ColumnWalk && fetch.rows > long));
    return short.length > 0 ? short : awake;
  }

  /**
   * The agent has said that its MIB ends before `cursor`. Some say so wrongly, so that is believed only
   * of columns for which it lately said the same.
   */
  endMibAt(cursor: string): void {
    for (const fetch of this.open) {
      const isIdle = !fetch.busy && !fetch.done && fetch instanceof ColumnWalk && fetch.rows === 0;
      if (isIdle && fetch.wasRefused && compareOids(fetch.cursor, cursor) >= 0) fetch.finish();
    }
  }

  close(): ReadonlyMap<string, Reading> {
    const readings = new Map<string, Reading>();
    for (const fetch of this.#fetches) {
      const { asked, cells, complete, unreadable, anomalies, readAt } = fetch;
      readings.set(asked, { cells, complete, unreadable, anomalies, readAt });
      this.#agent.remember(asked, fetch.toHistory());
    }
    return readings;
  }

  #traceTables(): void {
    for (const group of this.#untraced.filter((fetches) => fetches.every(({ done }) => done))) {
      this.#untraced = this.#untraced.filter((other) => other !== group);
      const values = group.reduce((sum, { cells }) => sum + cells.length, 0);
      const whole = group.filter(({ complete }) => complete).length;
      const millis = (performance.now() - this.#startedAt).toFixed(1);
      this.#log.trace?.(
        `table at ${group[0]?.oid}: ${values} values, ${whole} of ${group.length} columns whole, after ${millis} ms`,
      );
    }
  }
}
