import { Column } from '../../metrics/column.ts';
import type { Fetch } from '../../plan/model.ts';
import type { Answer, Cell, Connection, ReadRequest, WalkOptions } from '../../snmp/model.ts';

const NOT_READ: Answer = { cells: [], complete: false, unreadable: [], anomalies: [] };

export type ReadOrder = Pick<ReadRequest, 'priority' | 'rotating'>;

/** What one scrape has read. Nothing is fetched twice, which is how its modules share columns. */
export class Answers {
  /** They change once `auto` has chosen its modules. */
  options: WalkOptions;
  /** On the clock of `performance.now()`. Nothing here was read earlier. */
  readonly startedAt = performance.now();
  /** The modules of profiles share one. */
  enterpriseSearch: Promise<boolean> | undefined;
  readonly #connection: Connection;
  readonly #byHow: Record<Fetch['how'], Map<string, Answer>> = {
    walk: new Map(),
    first: new Map(),
    next: new Map(),
    get: new Map(),
  };

  constructor(connection: Connection, options: WalkOptions) {
    this.#connection = connection;
    this.options = options;
  }

  /** Answers of the same conversation that start empty, to read something again. */
  afresh(): Answers {
    return new Answers(this.#connection, this.options);
  }

  /** Each group holds columns that are likely to have the same rows. Earlier groups are fetched first. */
  async fetch(groups: readonly (readonly Fetch[])[], order?: ReadOrder): Promise<void> {
    const wanted = new Map<string, Fetch['how']>();
    // An OID may stand in a request only once, so a second way of fetching it waits for the next.
    const postponed: Fetch[] = [];
    const oidsTo: Record<'get' | 'first' | 'next', string[]> = { get: [], first: [], next: [] };
    const tables: string[][] = [];
    for (const group of groups) {
      const table: string[] = [];
      for (const fetch of group) {
        const { how, oid } = fetch;
        if (this.#byHow[how].has(oid) || wanted.get(oid) === how) continue;
        if (wanted.has(oid)) {
          postponed.push(fetch);
          continue;
        }
        wanted.set(oid, how);
        if (how === 'walk') table.push(oid);
        else oidsTo[how].push(oid);
      }
      if (table.length > 0) tables.push(table);
    }
    if (wanted.size === 0) return;
    const request = {
      gets: oidsTo.get,
      firsts: oidsTo.first,
      nexts: oidsTo.next,
      tables,
      priority: order?.priority,
      rotating: order?.rotating,
    };
    const answers = await this.#connection.read(request, this.options);
    for (const [oid, how] of wanted) {
      // Profiles can run beside the other modules, and so may have asked for the same column.
      if (!this.#byHow[how].get(oid)?.complete) this.#byHow[how].set(oid, answers.get(oid) ?? NOT_READ);
    }
    await this.fetch([postponed]);
  }

  of({ how, oid }: Fetch): Answer {
    return this.#byHow[how].get(oid) ?? NOT_READ;
  }

  /** The cells that `fetches` brought, with their indexes counted from the object's own OID. */
  column(object: string, fetches: readonly Fetch[]): Column {
    const [only] = fetches;
    if (fetches.length === 1 && only?.oid === object) {
      const { cells, complete, readAt } = this.of(only);
      return new Column(cells, complete, readAt);
    }
    const cells = new Map<string, Cell>();
    let [complete, first, last] = [true, Infinity, -Infinity];
    for (const fetch of fetches) {
      const answer = this.of(fetch);
      complete &&= answer.complete;
      first = Math.min(first, answer.readAt?.first ?? first);
      last = Math.max(last, answer.readAt?.last ?? last);
      for (const cell of answer.cells) {
        const index = (cell.index === '' ? fetch.oid : `${fetch.oid}.${cell.index}`).slice(object.length + 1);
        cells.set(index, { type: cell.type, value: cell.value, index } as Cell);
      }
    }
    return new Column([...cells.values()], complete, first === Infinity ? undefined : { first, last });
  }
}
