/** Chooses what goes into one request. */

import { compareOids } from '../../common/oid.ts';
import { ColumnWalk } from './column-walk.ts';
import type { ObjectFetch } from './object-fetch.ts';
import type { Shape, Sizes } from './size-limits.ts';

/** Few enough that columns are finished one after another, and enough that a row's values are read together. */
const USUAL_COLUMNS = 5;
/** Keeps a request within one Ethernet frame, as an OID's text is longer than its varbind. */
const MOST_OID_CHARACTERS = 1300;
/** Of a usual SNMPv3 message without its varbinds, and of a usual varbind in a reply. */
const HEADER_BYTES = 170;
const VARBIND_BYTES = 26;

export interface Batch extends Shape {
  readonly fetches: readonly ObjectFetch[];
}

export interface Budget extends Sizes {
  readonly oidCharacters: number;
  /** The columns to read side by side. Fewer leave some for the other requests in flight, and end sooner. */
  readonly share: number;
  /** The same for GETNEXT, where a narrow request wastes a round trip. */
  readonly nextColumns: number;
}

/** What fits in a request and its reply, where the agent has stated its largest message. */
export function messageBudget(maxBytes: number): { values: number; oidCharacters: number } {
  const bytes = maxBytes - HEADER_BYTES;
  return { values: Math.floor(bytes / VARBIND_BYTES), oidCharacters: Math.min(bytes, MOST_OID_CHARACTERS) };
}

/** A request for the most urgent fetch, filled up from the rest of `ready`. Undefined if there is none. */
export function planBatch(ready: readonly ObjectFetch[], budget: Budget): Batch | undefined {
  const [head] = ready;
  if (head === undefined) return undefined;
  const isColumn = head instanceof ColumnWalk;
  if (isColumn && budget.bulkValues !== 1)
    return planBulk(head, head.isolation.alone ? [head] : ready, budget);
  const peers = ready.filter((fetch) => fetch instanceof ColumnWalk === isColumn);
  return isColumn
    ? planPlain('GETNEXT', peers.slice(0, budget.nextColumns), budget)
    : planPlain('GET', peers, budget);
}

/** An agent may hang on a vendor's table that it has never answered for, so that stays among its own kind. */
function mayShare(a: ColumnWalk, b: ColumnWalk): boolean {
  return a.table === b.table || !(a.isUntried || b.isUntried) || enterpriseOf(a) === enterpriseOf(b);
}

function enterpriseOf({ oid }: ColumnWalk): string | undefined {
  return /^1\.3\.6\.1\.4\.1\.(\d+)/.exec(oid)?.[1];
}

/** Only width makes such a request worth while, so fetches that were held to narrow ones catch up first. */
function planPlain(
  operation: Batch['operation'],
  fetches: readonly ObjectFetch[],
  { names, oidCharacters }: Budget,
): Batch {
  const capOf = ({ isolation }: ObjectFetch): number => Math.min(isolation.maxValues, names);
  const size = fetches.reduce((least, fetch) => Math.min(least, capOf(fetch)), names);
  const ordered = size === names ? fetches : fetches.toSorted((a, b) => capOf(a) - capOf(b));
  return toBatch(operation, firstThatFit(ordered, size, oidCharacters), 1);
}

function planBulk(head: ColumnWalk, ready: readonly ObjectFetch[], budget: Budget): Batch {
  const size = Math.min(budget.bulkValues, head.isolation.maxValues);
  const across = Math.min(USUAL_COLUMNS, Math.max(budget.share, Math.round(size / head.expected)));
  const rows = Math.min(head.expected, Math.max(1, Math.floor(size / across)), budget.repetitions);
  const width = Math.min(Math.floor(size / rows), budget.columns);
  const all: ColumnWalk[] = [];
  const urgent: ColumnWalk[] = [];
  let urgentRoom = 0;
  for (const column of ready) {
    if (!(column instanceof ColumnWalk) || (column !== head && !mayJoin(column, head, size, rows))) continue;
    all.push(column);
    if (column.rank > head.rank) continue;
    urgentRoom += column.room;
    if (urgent.push(column) >= width && urgentRoom >= size) break;
  }
  // Less urgent columns only fill the space that the more urgent ones cannot use.
  const chosen = firstThatFit(urgentRoom >= size ? urgent : all, width, budget.oidCharacters);
  let room = 0;
  for (const column of chosen) room = Math.max(room, column.room);
  return toBatch('GETBULK', chosen, Math.min(room, budget.repetitions, Math.floor(size / chosen.length)));
}

function mayJoin(column: ColumnWalk, head: ColumnWalk, size: number, rows: number): boolean {
  const { alone, maxValues } = column.isolation;
  return !alone && maxValues >= size && column.expected >= rows && mayShare(head, column);
}

/** The start of a batch, in `size` values. A GETBULK keeps one column, the form that agents are tested with. */
export function shrinkBatch({ operation, fetches }: Batch, size: number): Batch {
  return operation === 'GETBULK'
    ? toBatch(operation, fetches.slice(0, 1), size)
    : toBatch(operation, fetches.slice(0, size), 1);
}

function toBatch(operation: Batch['operation'], fetches: readonly ObjectFetch[], repetitions: number): Batch {
  const size = fetches.length * repetitions;
  return {
    operation: operation === 'GETBULK' && size === 1 ? 'GETNEXT' : operation,
    // In walk order, a reply's values can be checked against their neighbours.
    fetches: repetitions > 1 ? fetches.toSorted((a, b) => compareOids(a.cursor, b.cursor)) : fetches,
    repetitions,
    size,
  };
}

function firstThatFit<T extends ObjectFetch>(
  fetches: readonly T[],
  most: number,
  oidCharacters: number,
): T[] {
  const chosen: T[] = [];
  let characters = 0;
  for (const fetch of fetches) {
    characters += fetch.cursor.length;
    if (chosen.length >= most || (chosen.length > 0 && characters > oidCharacters)) break;
    chosen.push(fetch);
  }
  return chosen;
}
