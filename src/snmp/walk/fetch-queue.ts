import { compareOids } from '../../common/oid.ts';
import type { Answer, ReadRequest } from '../model.ts';
import type { SessionLog } from '../session/session-log.ts';
import type { AgentState } from './agent-state.ts';
import { ColumnWalk } from './column-walk.ts';
import { ObjectFetch, Rank } from './object-fetch.ts';

/** A column with more rows than this may be endless, so it gets only every other request. */
const LONG_COLUMN_ROWS = 500;

/** The fetches of one `read`, and which of them is to go next. */
export class FetchQueue {
  /** The last read of the same objects fell far short of its end. */
  readonly isShortOfTime: boolean;
  /** Most urgent first. */
  readonly #open: Set<ObjectFetch>;
  readonly #openByRank: number[];
  readonly #fetches: readonly ObjectFetch[];
  readonly #rotating: readonly ObjectFetch[];
  readonly #rotationKey: string;
  readonly #agent: AgentState;
  readonly #log: SessionLog;
  /** The groups whose end the debug trace has yet to report. */
  #untraced: (readonly ObjectFetch[])[];
  readonly #startedAt = performance.now();
  #requests = 0;

  constructor(request: ReadRequest, agent: AgentState, log: SessionLog) {
    const { gets = [], firsts = [], nexts = [], tables = [], priority = [], rotating = [] } = request;
    this.#agent = agent;
    this.#log = log;
    const read = { rows: 0 };
    const toColumns = (oids: readonly string[], firstOnly: boolean): ObjectFetch[] => {
      const table = { rows: 0, last: '', read };
      return oids.map((oid) => new ColumnWalk(oid, log, agent.historyOf(oid), table, firstOnly));
    };
    const nextAfter = (oid: string): ObjectFetch => {
      const column = oid.slice(0, oid.lastIndexOf('.'));
      const fetch = new ColumnWalk(column, log, agent.historyOf(oid), { rows: 0, last: '', read }, true);
      fetch.asked = oid;
      fetch.moveTo(oid.slice(column.length + 1));
      return fetch;
    };
    const groups = tables.map((oids) => toColumns(oids, false));
    this.#fetches = [
      ...gets.map((oid) => new ObjectFetch(oid, log, agent.historyOf(oid))),
      ...toColumns(firsts, true),
      ...nexts.map(nextAfter),
      ...groups.flat(),
    ];
    const unranked = new Map<string, ObjectFetch>();
    for (const fetch of this.#fetches) unranked.set(fetch.asked, fetch);
    const second = takeRanked(unranked, priority, Rank.priority);
    this.#rotating = takeRanked(unranked, rotating, Rank.rotating);
    this.#rotationKey = `${rotating[0]} ${rotating.at(-1)}`;
    const { start = 0, isFarBehind = false } = agent.rotationOf(this.#rotationKey) ?? {};
    this.isShortOfTime = isFarBehind;
    const rotated = [...this.#rotating.slice(start), ...this.#rotating.slice(0, start)];
    this.#open = new Set([...unranked.values(), ...second, ...rotated]);
    this.#openByRank = [unranked.size, second.length, rotated.length];
    this.#untraced = log.trace ? groups.filter((group) => group.length > 0) : [];
  }

  /** The unfinished fetches, most urgent first. */
  get open(): ReadonlySet<ObjectFetch> {
    return this.#open;
  }

  get hasIdle(): boolean {
    for (const { busy } of this.#open) if (!busy) return true;
    return false;
  }

  /** How many fetches of the same rank are unfinished. */
  peersOf({ rank }: ObjectFetch): number {
    return this.#openByRank[rank] ?? 0;
  }

  /** Takes those of these fetches that have ended out of the queue. */
  tidy(fetches: Iterable<ObjectFetch>): void {
    for (const fetch of fetches)
      if (fetch.done && this.#open.delete(fetch)) this.#openByRank[fetch.rank] = this.peersOf(fetch) - 1;
    if (this.#untraced.length > 0) this.#traceTables();
  }

  /** Fetches to choose from, most urgent first. `most` keeps a read of many thousand objects linear. */
  ready(most: number): ObjectFetch[] {
    const now = performance.now();
    const awake: ObjectFetch[] = [];
    const deferred: ObjectFetch[] = [];
    for (const fetch of this.#open) {
      if (!fetch.busy) (fetch.isolation.deferredUntil <= now ? awake : deferred).push(fetch);
      if (awake.length >= most) break;
    }
    if (awake.length === 0)
      return deferred.sort((a, b) => a.isolation.deferredUntil - b.isolation.deferredUntil || 0);
    if (this.#requests++ % 2 === 0) return awake;
    const long = Math.min(LONG_COLUMN_ROWS, this.#log.valueLimit / 50);
    if (this.#log.values <= long) return awake;
    const short = awake.filter((fetch) => !(fetch instanceof ColumnWalk && fetch.mayBeEndless(long)));
    return short.length > 0 ? short : awake;
  }

  /**
   * The agent has said that its MIB ends before `cursor`. Some say so wrongly, so that is believed only
   * of columns for which it lately said the same.
   */
  endMibAt(cursor: string): void {
    for (const fetch of this.#open) {
      const isIdle = !fetch.busy && !fetch.done && fetch instanceof ColumnWalk && fetch.rows === 0;
      if (isIdle && fetch.wasRefused && compareOids(fetch.cursor, cursor) >= 0) fetch.finish();
    }
    this.tidy(this.#open);
  }

  /** An estimate of the values that are still to come. A column of unknown length counts as the longest. */
  valuesLeft(): number {
    const longest = this.#fetches.reduce((most, { cells }) => Math.max(most, cells.length), 1);
    let left = 0;
    for (const fetch of this.#open) left += fetch instanceof ColumnWalk ? fetch.rowsLeft(longest) : 1;
    return left;
  }

  /** The deadline has come. The next read of these objects starts where this one stopped. */
  rotate(): void {
    if (this.#rotating.length === 0) return;
    const unfinished = [...this.#open];
    // A hang took the time, and moving it to the front would cost the objects that do answer.
    if (unfinished.some(({ busy, isolation }) => isolation.hangs || (busy && isolation.isSuspect))) {
      this.#agent.rotate(this.#rotationKey, undefined);
      return;
    }
    const next = unfinished.find(({ rank, isolation }) => rank === Rank.rotating && !isolation.isSuspect);
    const start = this.#agent.rotationOf(this.#rotationKey)?.start;
    const at = next === undefined ? (start ?? 0) : this.#rotating.indexOf(next);
    this.#agent.rotate(this.#rotationKey, {
      // A column that does not end even when it goes first must not keep that place.
      start: at === start && next !== undefined ? (at + 1) % this.#rotating.length : at,
      isFarBehind:
        this.valuesLeft() > this.#log.values / 4 ||
        !this.#rotating.some(({ cells, done }) => done && cells[0]),
    });
  }

  close(): ReadonlyMap<string, Answer> {
    const answers = new Map<string, Answer>();
    for (const fetch of this.#fetches) {
      const { asked, cells, complete, unreadable, anomalies, readAt } = fetch;
      answers.set(asked, { cells, complete, unreadable, anomalies, readAt });
      this.#agent.remember(asked, fetch.toHistory());
    }
    if (this.#rotating.length > 0 && this.#fetches.every(({ complete }) => complete))
      this.#agent.rotate(this.#rotationKey, undefined);
    return answers;
  }

  #traceTables(): void {
    for (const group of this.#untraced.filter((fetches) => fetches.every(({ done }) => done))) {
      this.#untraced = this.#untraced.filter((other) => other !== group);
      const values = group.reduce((sum, { cells }) => sum + cells.length, 0);
      const complete = group.filter((fetch) => fetch.complete).length;
      const millis = (performance.now() - this.#startedAt).toFixed(1);
      this.#log.trace?.(
        `table at ${group[0]?.oid}: ${values} values, ${complete} of ${group.length} columns complete, after ${millis} ms`,
      );
    }
  }
}

function takeRanked(
  unranked: Map<string, ObjectFetch>,
  oids: readonly string[],
  rank: number,
): ObjectFetch[] {
  const taken: ObjectFetch[] = [];
  for (const oid of oids) {
    const fetch = unranked.get(oid);
    if (fetch === undefined) continue;
    unranked.delete(oid);
    fetch.rank = rank;
    taken.push(fetch);
  }
  return taken;
}
