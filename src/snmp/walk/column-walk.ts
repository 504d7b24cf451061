import { compareOids, isBelow } from '../../common/oid.ts';
import { encodeArcs, readArcs, Tag } from '../codec/ber.ts';
import { nameOf, type Varbind } from '../codec/pdu.ts';
import { isException } from '../codec/values.ts';
import type { SessionLog } from '../session/session-log.ts';
import { type FetchHistory, ObjectFetch } from './object-fetch.ts';

/** Replies in a row that may bring nothing new before a column is taken to go round in a circle. */
const MOST_STALLS = 4;
const LAST_ARC = 2 ** 32 - 1;
const NO_SUCH_NAME = 'noSuchName';

/** What the columns of a group know together. */
export interface TableExtent {
  /** The most rows in any column that has ended, which the others are likely to have too. */
  rows: number;
  /** The last index of that column. */
  last: string;
  /** The most rows in any column of the whole read, as far as is known. */
  readonly read: { rows: number };
}

/** The walk of one subtree, which need not be a true column. */
export class ColumnWalk extends ObjectFetch {
  readonly table: TableExtent;
  /** So that a name can be matched without decoding it. BER cannot encode a single arc. */
  readonly #prefix: readonly number[] | undefined;
  readonly #firstOnly: boolean;
  #rows = 0;
  #latest = '';
  #highest = '';
  /** Kept only once rows have come out of order; until then, a higher index is a new one. */
  #seen: Set<string> | undefined;
  #rowsBeforeReply = 0;
  #stalls = 0;
  #isUnsorted = false;
  /** The error that followed the latest row, while it is checked whether that only means the end. */
  #endingError: string | undefined;

  constructor(
    oid: string,
    log: SessionLog,
    history: FetchHistory | undefined,
    table: TableExtent,
    firstOnly: boolean,
  ) {
    super(oid, log, history);
    this.table = table;
    this.#firstOnly = firstOnly;
    table.read.rows = Math.max(table.read.rows, history?.rows ?? 0);
    this.#prefix = oid.includes('.') ? encodeArcs(oid) : undefined;
    if (this.#prefix === undefined) this.moveTo('0');
  }

  get rows(): number {
    return this.#rows;
  }

  override toHistory(): FetchHistory | undefined {
    return super.toHistory(this.complete && !this.#firstOnly ? this.#rows : undefined);
  }

  /** Whether it has passed `rows`, and also the length that it had last time. */
  mayBeEndless(rows: number): boolean {
    return this.#rows > Math.max(rows, this.history?.rows ?? this.table.rows);
  }

  /** The rows that are likely still to come. `guess` is its length if nothing is known of that. */
  rowsLeft(guess: number): number {
    const likely = this.#firstOnly ? 1 : (this.history?.rows ?? (this.table.rows || guess));
    return Math.max(0, likely - this.#rows);
  }

  get isUntried(): boolean {
    return this.#rows === 0 && !this.isLengthKnown;
  }

  get isLengthKnown(): boolean {
    return this.#knownRest() !== undefined;
  }

  /** The values that it probably still needs, with the one that shows its end. */
  get expected(): number {
    return this.#knownRest() ?? this.#guessRest(this.#rows === 0 ? 1 : Math.max(5, this.#rows));
  }

  /** The most that is worth asking for when a request has space to spare. */
  get room(): number {
    return this.#knownRest() ?? this.#guessRest(Math.max(10, 5 * this.#rows));
  }

  /** Whether a name lies before the subtree, where no answer to this column's request can be. */
  isBehind(bytes: Buffer, varbind: Varbind): boolean {
    if (isException(varbind) || this.#hasPrefix(bytes, varbind) || this.#isPlainlyPast(bytes, varbind))
      return false;
    return compareOids(nameOf(bytes, varbind), this.oid) <= 0;
  }

  holds(bytes: Buffer, varbind: Varbind): boolean {
    return this.#hasPrefix(bytes, varbind) && !isException(varbind);
  }

  /** Whether a name lies after the one that was asked for, as it does from an agent that sorts. */
  isAhead(bytes: Buffer, varbind: Varbind): boolean {
    if (isException(varbind)) return true;
    const index = this.#indexOf(bytes, varbind);
    if (index === undefined) return !this.isBehind(bytes, varbind);
    return compareOids(index, this.cursor.slice(this.oid.length + 1)) > 0;
  }

  /** Takes the next varbind that a reply holds for this column. */
  take(bytes: Buffer, varbind: Varbind): void {
    const index = this.#indexOf(bytes, varbind);
    const error = this.#endingError;
    const atEndOfMib = varbind.tag === Tag.endOfMibView;
    if (error !== undefined && !(atEndOfMib && error === NO_SUCH_NAME)) this.#failWith(error);
    else if (atEndOfMib) this.finish();
    else if (index !== undefined) this.#takeRow(bytes, varbind, index);
    else if (this.isBehind(bytes, varbind))
      this.fail('walk_loop', 'the agent went back to an earlier object');
    else this.finish();
  }

  /** Chooses where to go on from, once a reply's varbinds have been taken. */
  advance(): void {
    this.#stalls = this.#rows > this.#rowsBeforeReply ? 0 : this.#stalls + 1;
    this.#rowsBeforeReply = this.#rows;
    if (this.done) return;
    // Only GETNEXT can show that the fault is the column's, and not that of the agent's GETBULK.
    if (this.#stalls > 0) this.isolation.onError(1);
    else this.isolation.onRows();
    // An unsorted agent goes on from its latest row. If that leads nowhere, the highest may.
    this.moveTo(this.#stalls === MOST_STALLS - 1 ? this.#highest : this.#latest);
    if (this.#stalls >= MOST_STALLS)
      this.fail('walk_loop', `the agent keeps returning index ${this.#latest}`);
  }

  /** It means the end of the MIB (RFC 1157, 4.1.3), unless something turns out to follow this subtree. */
  override takeNoSuchName(): void {
    if (this.#rows === 0) super.takeNoSuchName();
    else if (this.#endingError === NO_SUCH_NAME) this.finish();
    else if (this.#endingError === undefined) this.#checkEnd(NO_SUCH_NAME);
    else this.#failWith(this.#endingError);
  }

  /** The error may be that of the object after this subtree. If so, asking past the last row fails alike. */
  override takeError(problem: string): void {
    if (this.#endingError === undefined && this.#rows > 0) this.#checkEnd(problem);
    else if (this.#endingError === problem && this.#hasRowsOfTable()) this.finish();
    else this.#failWith(this.#endingError ?? problem);
  }

  override finish(): void {
    super.finish();
    if (this.#rows > this.table.rows) Object.assign(this.table, { rows: this.#rows, last: this.#highest });
    this.table.read.rows = Math.max(this.table.read.rows, this.#rows);
  }

  #knownRest(): number | undefined {
    if (this.#firstOnly || this.#endingError !== undefined) return 1;
    const likely = this.history?.rows ?? (this.#rows > 0 ? this.table.rows : -1);
    return this.#rows <= likely ? likely - this.#rows + 1 : undefined;
  }

  /** Values past a column's end cost a slow agent time, so a guess stops where other columns have ended. */
  #guessRest(guess: number): number {
    const { rows } = this.table.read;
    return rows > 0 && rows >= this.#rows ? Math.min(guess, rows - this.#rows + 1) : guess;
  }

  #checkEnd(error: string): void {
    this.#endingError = error;
    const last = `${this.oid.includes('.') ? LAST_ARC : 39}`;
    this.moveTo(compareOids(this.#highest, last) > 0 ? this.#highest : last);
    // It waits for the other columns, whose rows it may need to compare with its own.
    this.isolation.onDoubtfulEnd();
  }

  #hasRowsOfTable(): boolean {
    return this.#rows === this.table.rows && this.#highest === this.table.last;
  }

  #failWith(error: string): void {
    const place = this.#rows === 0 ? 'for the first row' : `after index ${this.#latest}`;
    this.fail('agent_error', `the agent answered with ${error} ${place}`);
  }

  #takeRow(bytes: Buffer, varbind: Varbind, index: string): void {
    this.#latest = index;
    if (!this.#isNew(index)) return;
    this.#rows++;
    if (isException(varbind)) {
      // A row without a value still counts, or an endless run of them would never meet the limit.
      this.#seen ??= this.#indexesSoFar();
      this.#seen.add(index);
      this.admit(index, 0);
    } else if (this.store(bytes, varbind, index) && this.#firstOnly) {
      super.finish();
    }
  }

  #isNew(index: string): boolean {
    if (this.#rows === 0 || compareOids(index, this.#highest) > 0) {
      this.#highest = index;
      this.#seen?.add(index);
      return true;
    }
    if (!this.#isUnsorted) this.note('out_of_order', `index ${index} came after ${this.#highest}`);
    this.#isUnsorted = true;
    this.#seen ??= this.#indexesSoFar();
    if (this.#seen.has(index)) return false;
    this.#seen.add(index);
    return true;
  }

  #indexesSoFar(): Set<string> {
    return new Set([...this.cells.map(({ index }) => index), ...this.unreadable]);
  }

  #indexOf(bytes: Buffer, varbind: Varbind): string | undefined {
    if (this.#hasPrefix(bytes, varbind))
      return readArcs(bytes, varbind.nameStart + (this.#prefix?.length ?? 0), varbind.nameEnd);
    if (this.#isPlainlyPast(bytes, varbind)) return undefined;
    // The same arcs may have been encoded with padding.
    const oid = nameOf(bytes, varbind);
    return isBelow(oid, this.oid) ? oid.slice(this.oid.length + 1) : undefined;
  }

  /** Whether the bytes alone show that a name lies after the subtree, as they do where most columns end. */
  #isPlainlyPast(bytes: Buffer, { nameStart: start, nameEnd: end }: Varbind): boolean {
    const prefix = this.#prefix ?? [];
    for (let at = 0; at < prefix.length && start + at < end; at++) {
      const byte = bytes[start + at] as number;
      // Below 0x80, both bytes end their arcs.
      if (byte !== prefix[at]) return byte > (prefix[at] as number) && byte < 0x80;
    }
    return false;
  }

  #hasPrefix(bytes: Buffer, { nameStart: start, nameEnd: end }: Varbind): boolean {
    const prefix = this.#prefix;
    if (prefix === undefined || end - start <= prefix.length) return false;
    for (let at = prefix.length - 1; at >= 0; at--) if (bytes[start + at] !== prefix[at]) return false;
    return true;
  }
}
