/** Hands a reply's varbinds, or its error, to the fetches that asked. */

import { compareNames, nameOf, type Pdu, Status, statusName, type Varbind } from '../codec/pdu.ts';
import { isException } from '../codec/values.ts';
import type { SessionLog } from '../session/session-log.ts';
import type { Batch } from './batch.ts';
import type { ColumnWalk } from './column-walk.ts';
import type { ObjectFetch } from './object-fetch.ts';

/** tooBig, or the empty list that some agents send in its place. */
export function isTooBig({ status, varbinds }: Pdu): boolean {
  return status === Status.tooBig || (status === Status.noError && varbinds.length === 0);
}

/** False when the reply was of no use. */
export function applyReply(batch: Batch, pdu: Pdu, log: SessionLog): boolean {
  if (pdu.status !== Status.noError || pdu.varbinds.length === 0) {
    applyError(batch, pdu);
    return false;
  }
  if (pdu.torn || pdu.varbinds.length < batch.fetches.length) {
    log.note('reply_cut', `a reply ended after ${pdu.varbinds.length} of ${batch.size} values`);
  }
  if (batch.operation !== 'GET') return applyRows(batch, pdu);
  applyInstances(batch, pdu);
  return true;
}

/** Only an error for a single value is believed, since agents name the wrong position, or none. */
function applyError(batch: Batch, pdu: Pdu): void {
  const { fetches, size } = batch;
  if (size > 1) {
    const named =
      isTooBig(pdu) || pdu.errorIndex < 1 ? undefined : fetches[(pdu.errorIndex - 1) % fetches.length];
    isolate(batch, named);
    return;
  }
  const problem = pdu.status === Status.noError ? 'no readable value' : statusName(pdu.status);
  for (const fetch of fetches) {
    if (pdu.status === Status.noSuchName) fetch.takeNoSuchName();
    else fetch.takeError(problem);
  }
}

function isolate({ fetches, size }: Batch, suspect: ObjectFetch | undefined): void {
  for (const fetch of fetches) fetch.isolation.onError(fetch === suspect ? 1 : Math.ceil(size / 2));
}

function applyInstances(batch: Batch, pdu: Pdu): void {
  const names = pdu.varbinds.map((varbind) => nameOf(pdu.bytes, varbind));
  for (let position = 0; position < batch.fetches.length; position++) {
    const fetch = batch.fetches[position] as ObjectFetch;
    const found = names[position] === fetch.oid ? position : names.indexOf(fetch.oid);
    const zeroAdded = found < 0 && names[position] === `${fetch.oid}.0`;
    const varbind = pdu.varbinds[zeroAdded ? position : found];
    if (varbind !== undefined) {
      if (zeroAdded) fetch.note('oid_mismatch', 'the agent answered with .0 added');
      takeInstance(fetch, pdu, varbind);
    } else if (batch.size === 1) {
      fetch.fail('oid_mismatch', `the agent answered for ${names[0]} instead`);
    } else if (position < names.length) {
      fetch.isolation.onError(1);
    }
  }
}

function takeInstance(fetch: ObjectFetch, { bytes }: Pdu, varbind: Varbind): void {
  if (isException(varbind) || fetch.store(bytes, varbind, '')) fetch.finish();
}

/** RFC 3416, 4.2.3: values come row by row, and the list may stop anywhere. */
function applyRows(batch: Batch, pdu: Pdu): boolean {
  const { bytes } = pdu;
  const columns = batch.fetches as readonly ColumnWalk[];
  const varbinds = pdu.varbinds.length > batch.size ? pdu.varbinds.slice(0, batch.size) : pdu.varbinds;
  if (!isInPlace(batch, columns, bytes, varbinds)) return false;

  // A short row may lack a value in its middle, and the next column's would then pass for a column's end.
  const wholeRowsEnd = varbinds.length - (varbinds.length % columns.length);
  let isUseful = false;
  for (let slot = 0; slot < columns.length && slot < varbinds.length; slot++) {
    const column = columns[slot] as ColumnWalk;
    const rowsBefore = column.rows;
    let at = slot;
    for (; at < varbinds.length && !column.done; at += columns.length) {
      const varbind = varbinds[at] as Varbind;
      if (at >= wholeRowsEnd && !column.holds(bytes, varbind)) break;
      column.take(bytes, varbind);
    }
    if (at === slot) column.isolation.onError(varbinds.length);
    else column.advance();
    isUseful ||= at === slot || column.done || column.rows > rowsBefore;
  }
  return isUseful;
}

/** False, once the columns at fault are isolated, if the varbinds cannot be read by position. */
function isInPlace(
  batch: Batch,
  columns: readonly ColumnWalk[],
  bytes: Buffer,
  varbinds: readonly Varbind[],
): boolean {
  const isGrid = columns.length > 1 && batch.repetitions > 1;
  const misplaced = isGrid ? columns.filter((_, slot) => isOutOfTurn(columns, slot, bytes, varbinds)) : [];
  for (const column of misplaced) column.isolation.onMisplaced();
  if (misplaced.length > 0) return false;
  const behind = columns.find((column, at) => varbinds[at] && column.isBehind(bytes, varbinds[at]));
  if (behind === undefined || batch.size === 1) return true;
  isolate(batch, behind);
  return false;
}

/**
 * Whether a column's values are not each the very next after the one above. Either the agent does not sort
 * them, or its reply has another layout, and reading it by position would skip rows.
 */
function isOutOfTurn(
  columns: readonly ColumnWalk[],
  slot: number,
  bytes: Buffer,
  varbinds: readonly Varbind[],
): boolean {
  const column = columns[slot] as ColumnWalk;
  let above: Varbind | undefined;
  for (let at = slot; at < varbinds.length; at += columns.length) {
    const varbind = varbinds[at] as Varbind;
    if (isException(varbind)) continue;
    if (!follows(column, bytes, varbind, above)) return true;
    if (slot > 0) {
      // The column to the left started earlier, so it can catch up with this one, but never come between.
      const left = varbinds[at - 1] as Varbind;
      const mayCatchUp = !isException(left) && !columns[slot - 1]?.holds(bytes, left);
      if (mayCatchUp && follows(column, bytes, left, above) && compareNames(bytes, left, varbind) !== 0)
        return true;
    }
    above = varbind;
  }
  return false;
}

function follows(column: ColumnWalk, bytes: Buffer, varbind: Varbind, above: Varbind | undefined): boolean {
  return above === undefined ? column.isAhead(bytes, varbind) : compareNames(bytes, varbind, above) > 0;
}
