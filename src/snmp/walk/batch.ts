/** Chooses what goes into one request. */

import { compareOids } from '../../common/oid.ts';
import { ColumnWalk } from './column-walk.ts';
import type { Shape } from './limits.ts';
import type { ObjectFetch } from './object-fetch.ts';

/** Few enough that columns are finished in turn, and enough that a row's values are read together. */
const USUAL_COLUMNS = 5;
/** Keeps a request within one Ethernet frame, as an OID's text is longer than its varbind. */
const MOST_OID_CHARACTERS = 1300;

export interface Batch extends Shape {
  readonly fetches: readonly ObjectFetch[];
}

export interface Budget {
  /** OIDs in a GET or GETNEXT. */
  readonly names: number;
  /** Values in a GETBULK, which is used only for more than one. */
  readonly bulkValues: number;
  readonly columns: number;
  readonly repetitions: number;
  /** This request's share of the unfinished columns, which leaves some for the others in flight. */
  readonly share: number;
}

/** A request for the most urgent fetch, filled up from the rest of `ready`. Undefined if there is none. */
export function planBatch(ready: readonly ObjectFetch[], budget: Budget): Batch | undefined {
  const [head] = ready;
  if (head === undefined) return undefined;
  const peers = ready.filter((fetch) => fetch instanceof ColumnWalk === head instanceof ColumnWalk);
  if (!(head instanceof ColumnWalk)) return planPlain('GET', peers, budget);
  if (budget.bulkValues === 1) return planPlain('GETNEXT', peers, budget);
  const size = Math.min(budget.bulkValues, head.cap);
  const columns = peers
    .filter((fetch) => fetch instanceof ColumnWalk)
    .filter(({ alone, cap }) => !alone && cap >= size);
  return planBulk(head, head.alone ? [head] : columns, size, budget);
}

/** Only width makes such a request worth while, so fetches that were held to narrow ones catch up first. */
function planPlain(operation: Batch['operation'], fetches: readonly ObjectFetch[], { names }: Budget): Batch {
  const capOf = ({ cap }: ObjectFetch): number => Math.min(cap, names);
  const size = fetches.reduce((least, fetch) => Math.min(least, capOf(fetch)), names);
  const ordered = size === names ? fetches : fetches.toSorted((a, b) => capOf(a) - capOf(b));
  return toBatch(operation, firstThatFit(ordered, size), 1);
}

function planBulk(head: ColumnWalk, columns: readonly ColumnWalk[], size: number, budget: Budget): Batch {
  const rows = Math.min(head.expected, Math.ceil(size / USUAL_COLUMNS), budget.repetitions);
  const longEnough = columns.filter(({ expected }) => expected >= rows);
  const fitsInOne = longEnough.reduce((sum, { expected }) => sum + expected, 0) <= size;
  const width = Math.min(Math.floor(size / rows), budget.columns);
  const chosen = firstThatFit(longEnough, fitsInOne ? width : Math.min(width, budget.share));
  const room = Math.max(...chosen.map((column) => column.room));
  return toBatch('GETBULK', chosen, Math.min(room, budget.repetitions, Math.floor(size / chosen.length)));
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

function firstThatFit<T extends ObjectFetch>(fetches: readonly T[], most: number): T[] {
  const chosen: T[] = [];
  let characters = 0;
  for (const fetch of fetches) {
    characters += fetch.cursor.length;
    if (chosen.length >= most || (chosen.length > 0 && characters > MOST_OID_CHARACTERS)) break;
    chosen.push(fetch);
  }
  return chosen;
}
